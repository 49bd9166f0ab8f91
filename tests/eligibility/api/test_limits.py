"""Rule 589, clause by clause. The prior settlement is 50, and the levels are 10, 20, 30 and 40."""

import csv
import io
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import accumulate, pairwise

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given, settings
from hypothesis import strategies as st

from eligibility.engine.rule589 import replay as engine
from eligibility.models import LimitGroup, LimitTerms
from tests.support import act, add, errors_of, newest_draft, page_at, pdf_text, shared, submit

CRUDE = {
    "date": "2015-06-10",
    "product": "CL",
    "lead_month": "2015-07",
    "prior_settlement": "50",
    "levels": [10, 20, 30, 40],
}
GOLD = {"date": "2015-06-10", "product": "GC", "first_intent_day": "2015-05-28", "last_delivery_day": "2015-06-30"}


@pytest.fixture
def post(db, client):
    def post(*quotes, **fields):
        rows = [dict(zip(("time", "bid", "offer", "venue"), quote, strict=False)) for quote in quotes]
        return client.post("/api/v1/limits/replay/", CRUDE | {"quotes": rows} | fields, "application/json").json()

    return post


@pytest.fixture
def replay(post):
    return lambda *quotes, **fields: [f"{e['time'][11:16]} {e['kind']}" for e in post(*quotes, **fields)["events"]]


@pytest.fixture
def gold(db):
    add(LimitGroup, "GC", primary="GC", family="metals", effective_from="2015-06-01")
    add(LimitTerms, "GC", group="GC", monitoring=120, halt=120, effective_from="2015-06-01")


def test_the_table_is_that_of_15_140r(api):
    lines = shared("filings/003_22726b86045ed59c.txt").read_text().splitlines()
    filed = [tuple(line.split("\t")) for line in lines if line.count("\t") == 3][1:]
    groups = api("limits", date="2015-06-01")["results"]
    ours = [
        (each["name"], each["chapter"], ", ".join(each["codes"]), "Primary" if each["is_primary"] else group["primary"])
        for group in groups
        for each in group["contracts"]
    ]
    assert (len(ours), sorted(ours)) == (41, sorted(filed))
    assert {group["primary"]: len(group["codes"]) for group in groups} == {"HO": 11, "RB": 11, "NG": 33, "CL": 27}
    assert {group["levels"] for group in groups} == {None}


def test_a_group_is_found_by_any_code_and_is_dated(api, client):
    assert api("limits", code="ln3", date="2016-01-26")["primary"] == "NG"
    assert [api("limits", code="LN3", date=day)["last_known"] for day in ("2016-01-26", "2016-01-27")] == [False, True]
    api("limits", 404, code="LN3", date="2015-05-29")
    assert "LN3 halts with NG" in client.get("/limits/?code=LN3").text
    assert "/limits/?code=HH" in client.get("/products/HH/").text
    assert client.get("/search/?q=LN3").context["hits"][0].entry.title.startswith("Natural Gas Financial Weekly")


def test_the_table_downloads(db, client):
    assert len(list(csv.DictReader(client.get("/limits.csv").text.splitlines()))) == 41
    assert openpyxl.load_workbook(io.BytesIO(client.get("/limits.xlsx").content)).active.max_row == 42
    assert "LN1, LN2" in pdf_text(client.get("/limits.pdf").content)


def test_589_a_each_month_has_limits_about_its_own_prior_settlement(api):
    limits = api(
        "limits/levels", product="CL", date="2015-06-10", month="2015-09", prior_settlement="5.25", levels="10,20,30,40"
    )
    assert [(each["lower"], each["upper"]) for each in limits["limits"]][::3] == [
        ("-4.75", "15.25"),
        ("-34.75", "45.25"),
    ]


def test_589_b_i_only_a_bid_at_the_upper_or_an_offer_at_the_lower_limit_triggers(replay):
    assert replay(("10:00", "59.99", "60"), ("10:10", "40", "40.01")) == []
    assert replay(("10:00", "60", None))[0] == replay(("10:00", None, "40"))[0] == "10:00 trigger"


def test_589_b_i_the_limits_widen_without_a_halt_if_the_market_leaves_them(replay):
    assert replay(("10:00", "60", None), ("10:02", "59", "59.1")) == ["10:00 trigger", "10:02 expand"]


def test_589_b_i_the_whole_group_halts_if_the_market_is_at_the_limit_after_two_minutes(post, replay):
    quotes = ("10:00", "60", None), ("10:01", "59", "59.1"), ("10:01:59", "60", None), ("10:02:01", "59", None)
    assert replay(*quotes)[:2] == ["10:00 trigger", "10:02 halt"]
    assert {"CL", "QM", "LO"} <= set(post(*quotes)["codes"])


def test_589_b_ii_trading_reopens_after_two_minutes_a_level_wider(post):
    event = post(("2015-06-10T14:00:00Z", "60", None))["events"][-1]
    assert (event["time"], event["kind"], event["lower"], event["upper"]) == (
        "2015-06-10T14:04:00+00:00",
        "expand",
        "30",
        "70",
    )


def test_589_b_iii_the_fourth_trigger_ends_the_limits_after_its_own_halt(replay):
    events = replay(*((f"1{n}:00", str(60 + 10 * n), None) for n in range(5)))
    assert events[8:] == ["12:04 expand", "13:00 trigger", "13:02 halt", "13:04 limits_off"]


def test_589_b_iv_a_metals_contract_does_not_lead_on_its_last_trading_day(gold, post):
    assert (
        "not the lead"
        in post(("10:00", "60", None), product="GC", date="2015-06-26", lead_month="2015-06")["lead_month"][0]
    )


def test_589_b_iv_an_expiring_metals_contract_has_no_limits_in_its_delivery_period(gold, replay):
    assert replay(("10:00", "99", None), **GOLD, lead_month="2015-06") == []
    assert replay(("10:00", "60", None), **GOLD | {"first_intent_day": "2015-06-11"}, lead_month="2015-06") != []


def test_589_b_iv_nothing_halts_or_widens_in_the_last_five_minutes_of_that_period(gold, replay):
    late = {**GOLD, "lead_month": "2015-08", "closing_time": "13:30"}
    assert replay(("13:23", "60", None), **late) == ["13:23 trigger"]
    assert replay(("13:22", "60", None), **late) == ["13:22 trigger", "13:24 halt", "13:26 resume"]
    assert replay(("13:23", "60", None), **late | {"date": "2015-07-01"})[-1] == "13:27 expand"


def test_589_b_v_an_energy_contract_has_no_limits_all_of_its_expiration_day(replay):
    assert replay(("09:00", "99", None), date="2015-06-22") == []
    assert replay(("09:00", "60", None), date="2015-06-19") != []
    assert replay(("09:00", "60", None), date="2015-06-22", lead_month="2015-08") != []


def test_589_c_i_the_floor_locks_but_never_triggers(replay):
    assert replay(("10:00", "60", None, "floor"), ("10:05", "60", None, "floor")) == ["10:00 floor_locked"]


def test_589_c_ii_the_floor_halts_with_globex(post):
    events = post(("10:00", "60", None), ("10:03", "60", None, "floor"))["events"]
    assert [each["kind"] for each in events] == ["trigger", "halt", "expand"]
    assert "on Globex and the floor" in events[1]["message"]


def test_589_c_iii_the_floor_reopens_with_the_wider_limits(replay):
    assert replay(("10:00", "60", None), ("10:05", "65", None, "floor"), ("10:06", "70", None, "floor"))[3:] == [
        "10:06 floor_locked"
    ]


@pytest.mark.parametrize(
    ("actions", "events"),
    [
        (
            [("09:50", "halt"), ("10:10", "resume")],
            ["09:50 halt", "10:10 resume", "10:10 trigger", "10:12 halt", "10:14 expand"],
        ),
        ([("10:03", "resume")], ["10:00 trigger", "10:02 halt", "10:03 resume", "10:03 expand"]),
        ([("09:50", "change", "15")], ["09:50 limits_changed"]),
        ([("10:01", "remove")], ["10:00 trigger", "10:01 limits_off"]),
    ],
)
def test_589_the_exchange_may_act_at_its_discretion(replay, actions, events):
    rows = [dict(zip(("time", "action", "distance"), action, strict=False)) for action in actions]
    assert replay(("10:00", "60", None), actions=rows) == events


@settings(max_examples=200)
@given(st.lists(st.tuples(st.integers(0, 300), st.integers(0, 100), st.booleans()), max_size=40))
def test_without_discretion_limits_only_widen_and_there_are_at_most_four_triggers(steps):
    start, minutes = datetime(2015, 6, 10, 13, tzinfo=UTC), timedelta(minutes=2)
    times = accumulate((timedelta(seconds=wait) for wait, _, _ in steps), initial=start)
    quotes = [
        engine.Quote(time, Decimal(bid), Decimal(bid + 1), floor)
        for time, (_, bid, floor) in zip(times, steps, strict=False)
    ]
    terms = engine.ReplayTerms(Decimal(50), [*map(Decimal, CRUDE["levels"])], minutes, minutes)
    events = engine.replay(terms, quotes)
    kinds = [event.kind for event in events]
    assert kinds.count("trigger") == kinds.count("expand") + kinds.count("limits_off") <= 4
    assert ("limits_off" in kinds) == (kinds.count("trigger") == 4)
    assert [event.time for event in events] == sorted(event.time for event in events)
    for earlier, later in pairwise([terms.opening_band, *(event.band for event in events)]):
        assert later is None or (later.lower <= earlier.lower and later.upper >= earlier.upper)


@pytest.mark.parametrize(
    ("quotes", "fields", "field", "message"),
    [
        ([("10:01", "50", "51"), ("10:00", "50", "51")], {}, "quotes", "Row 2: Its time is earlier"),
        ([("10:00", "52", "51")], {}, "quotes", "Row 1: The bid, 52, is above the offer, 51"),
        ([("2015-06-11T10:00Z", "50", "51")], {}, "quotes", "belongs to trade date 2015-06-11"),
        ([("10:00", "50", "51")], {"levels": [10, 20, 20, 40]}, "levels", "level 3 is 20"),
        ([("10:00", "50", "51")], {"levels": None}, "levels", "not on record"),
        ([("10:00", "50", "51")], {"lead_month": "2015-06"}, "lead_month", "had expired"),
        ([("10:00", "50", "51")], {"actions": [{"time": "10:00", "action": "resume"}]}, "actions", "not halted"),
    ],
)
def test_bad_input_names_its_row_or_field(post, quotes, fields, field, message):
    assert message in post(*quotes, **fields)[field][0]


def test_staff_enter_levels_and_periods_through_an_amendment(publisher, replay):
    url, terms = (
        "/admin/eligibility/limitterms/CL-2015/change-from/",
        {"effective_from": "2015-06-10", "reason": "A test"},
    )
    assert "must rise" in errors_of(submit(publisher, url, levels="4, 3, 2, 1", **terms))["levels"]
    submit(publisher, url, levels="1, 2, 3, 4", halt="300", destination="new", **terms)
    assert "1, 2, 3, 4" in pdf_text(publisher.get(f"/admin/publishing/amendment/{newest_draft().pk}/pack.pdf").content)
    act(publisher, newest_draft(), "publish")
    assert replay(("10:00", "51", None), levels=None) == ["10:00 trigger", "10:02 halt", "10:07 expand"]


@pytest.mark.parametrize(
    "given",
    [
        {"quotes": "10:00 60"},
        {"quotes": "Time;Bid;Ask\n10:00;60,00;"},
        {"file": b"Quotes\r\nTime (CT)\tBid\tOffer\r\n6/10/2015 9:00 AM\t60\t\r\n"},
    ],
)
def test_the_page_takes_typed_or_uploaded_quotes(db, client, given):
    given = {name: SimpleUploadedFile("q.txt", each) if name == "file" else each for name, each in given.items()}
    page = client.post("/limits/", CRUDE | {"levels": "10 20 30 40"} | given).text
    assert all(text in page for text in ("10:04:00", "widen to 30 to 70", '<rect class="halt"'))
    assert "Made up" not in page


def test_the_page_opens_with_an_example_that_says_it_is_made_up(db, client):
    page = client.get("/limits/").text
    assert all(text in page for text in ("Made up", "Trigger 4", "no limits for the rest of the day"))


@pytest.mark.parametrize(("date", "is_said"), [("2019-03-29", False), ("2019-04-01", True)])
def test_from_april_2019_every_answer_says_at_second_hand_that_limits_are_dynamic(api, client, post, date, is_said):
    terms = {"date": date, "product": "CL", "lead_month": "2019-06", "prior_settlement": "50", "levels": "1,2,3,4"}
    sheet = openpyxl.load_workbook(io.BytesIO(client.get(f"/limits.xlsx?date={date}").content)).active
    pages = ("/limits/", "/limits.csv", "/rules/589/", "/products/CL/")
    answers = [
        api("limits", code="CL", date=date)["caveats"],
        api("limits/levels", month="2019-06", **terms)["notes"],
        post(("10:00", "50", "50"), date=date, lead_month="2019-06")["notes"],
        client.post("/limits/", terms | {"quotes": "10:00, 50, 50"}).text.partition('id="result"')[2],
        pdf_text(client.get(f"/limits.pdf?date={date}").content),
        list(sheet.values),
        *(page_at(client, f"{path}?date={date}").text for path in pages),
    ]
    assert all(answers)
    assert ["second-hand account, dynamic limits replaced" in str(each) for each in answers] == [is_said] * 10
