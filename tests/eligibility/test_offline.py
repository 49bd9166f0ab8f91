"""The rulebook file, and the answers that a program gets from it."""

import doctest
import json
import pickle
import subprocess
import sys
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from advisories.publishing import revisions
from eligibility.engine.book.hours import Timing
from eligibility.engine.book.rulebook_file import FORMAT_VERSION, write_rulebook
from eligibility.engine.checking.orders import Order
from eligibility.engine.checking.replies import checked
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import CalendarDay, Rule
from eligibility.offline import BadInput, BadRulebook, load
from eligibility.record.builder import rulebook_file
from tests.edges import OUTCOMES, add_special_days, edge_orders
from tests.support import ROOT, add, edit, shared_rows

URL = "/api/v1/rulebook/"
EDITIONS = (date(2010, 10, 18), date(2015, 5, 20), date(2015, 12, 1), date(2026, 7, 20), date(2026, 11, 1))


@pytest.fixture(scope="module")
def content(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return rulebook_file(revisions.newest())


@pytest.fixture
def rules(db, content):
    return load(content)


@pytest.fixture
def path(db, content, tmp_path):
    (tmp_path / "rulebook.json").write_bytes(content)
    return tmp_path / "rulebook.json"


def as_json(result):
    return json.loads(json.dumps(dict(result), default=lambda each: str(each) if type(each) is date else dict(each)))


@st.composite
def orders(draw, record):
    """Mostly near what is listed, so that every term of a rule comes into play."""
    day = draw(st.sampled_from(EDITIONS)) + timedelta(draw(st.integers(0, 70)))
    rows = record.listing(record.book.calendar.on_or_after(day)).rows
    code = draw(st.sampled_from([row.code for row in rows] or record.book.codes))
    near = code.product.spot_month(day).plus(draw(st.integers(-1, 3)))
    far = near.plus(draw(st.integers(1, 3)))
    symbol = draw(st.sampled_from([code.symbol(near), code.symbol(near, far), code.root]))
    moment = datetime(day.year, day.month, day.day, tzinfo=UTC) + timedelta(minutes=draw(st.integers(0, 1439)))
    price = st.decimals(-50, 500, places=2) | st.sampled_from(["447'2", "112-16+"])
    optional = {
        "venue": st.sampled_from(["globex", "block", "pit", "efp", "EFR", "floor?"]),
        "ticks": st.integers(-12, 12),
        "price": st.sampled_from([Decimal("-0.02"), "0.25", "0.001", 0, "0'2", "-0'005", "MKT"]),
        "quantity": st.integers(0, 300),
    }
    fields = draw(st.fixed_dictionaries({}, optional=optional))
    fields |= draw(st.sampled_from([{"date": day}, {"date": str(day)}, {"time": moment}, {"date": day, "position": 2}]))
    fields |= {"type": "mo"} if code.type == "mo" else {}
    return {"symbol": symbol, **fields}, {"settlement": draw(price), "far_settlement": draw(price)}


def assert_answered_alike(client, rules, order, prices):
    for route, fields in ("check", order), ("price", order | prices):
        reply = client.get(f"/api/v1/{route}/", fields)
        try:
            answer = 200, as_json(getattr(rules, route)(**fields))
        except BadInput as error:
            answer = 400, {field: [message] for field, message in error.errors.items()}
        assert answer == (reply.status_code, reply.json())


@settings(max_examples=300)
@given(data=st.data())
def test_the_file_answers_as_the_api_does(client, record, rules, data):
    assert_answered_alike(client, rules, *data.draw(orders(record)))


def test_the_file_carries_prices_block_times_crypto_hours_and_special_days(client):
    add_special_days()
    rules, outcomes = load(client.get(URL).content), set()

    @settings(max_examples=5)
    @given(st.randoms(use_true_random=True))
    def agree(pick):
        for order in edge_orders(pick, 10):
            assert_answered_alike(client, rules, order, {"settlement": "4.50", "far_settlement": "4.60"})
            answer = rules.check(**order)
            outcomes.add((answer.reason, answer.likely))

    agree()
    assert outcomes >= OUTCOMES
    assert rules.check("NGTG27", time="2026-12-23T12:44:59-06:00").reason == "ok"
    assert rules.check("NGTG27", time="2026-12-23T12:45:00-06:00").reason == "outside_entry_hours"


def test_every_worked_case_gets_the_verdict_of_the_filings(rules):
    cases = shared_rows("check_cases.csv")
    terms = ("venue", "ticks", "quantity")
    answers = [rules.check(case["symbol"], date=case["trade_date"], **{t: case[t] for t in terms}) for case in cases]
    assert [answer.verdict for answer in answers] == [case["expected"] for case in cases]


@pytest.mark.parametrize("day", ["2010-11-03", "2015-07-15", "2020-04-20", "2026-12-22"])
def test_a_plain_order_is_answered_as_the_engine_answers_it_on_each_side_of_every_limit(rules, record, day):
    day = date.fromisoformat(day)
    codes = [code for code in record.book.codes if code.code]
    for code, venue in product(codes, ("globex", "block")):
        symbol = code.symbol(code.product.spot_month(day).plus(1))
        case = record.checker.check_for(Order(symbol, day, Venue(venue)))
        reach, least = case.max_ticks, max(*case.quantity_steps, 1, 2)
        for ticks, quantity in product((-reach - 1, -reach, reach, reach + 1), (None, least - 1, least)):
            answer = rules.check(symbol, date=day, venue=venue, ticks=ticks, quantity=quantity)
            assert answer == checked(case.answer(ticks, quantity, Timing.NOT_GIVEN), rules.revision)


def test_a_spread_is_priced_from_python_values(rules):
    prices = {"settlement": Decimal("3.916"), "far_settlement": Decimal("1E+1")}
    trade = rules.price("NGTN15-NGTQ15", date=date(2015, 6, 10), ticks=3, **prices)
    assert [Decimal(leg.price) for leg in trade.legs] == [Decimal("3.919"), 10]


def test_an_order_without_a_date_is_for_the_current_trade_date(rules):
    before = rules.book.calendar.trade_date(datetime.now(UTC))
    assert before <= rules.check("CLT").trade_date <= rules.check("CLT", date="").trade_date <= rules.today()


@pytest.mark.parametrize(
    ("fields", "at_fault"),
    [
        ({"ticks": True}, {"ticks"}),
        ({"ticks": -10_000}, {"ticks"}),
        ({"quantity": 10**9}, {"quantity"}),
        ({"ticks": [1]}, {"ticks"}),
        ({"ticks": 1.5, "quantity": 0}, {"ticks", "quantity"}),
        ({"time": datetime(2015, 6, 10, 9)}, {"time"}),
        ({"qty": 1}, {"quantity"}),
        ({"revision": 1}, {"revision"}),
    ],
)
def test_a_bad_field_is_named_even_after_a_like_order_passed(rules, fields, at_fault):
    assert rules.check("CLTN15", date="2015-06-10", ticks=1).verdict == "eligible"
    with pytest.raises(BadInput) as caught:
        rules.check("CLTN15", date="2015-06-10", **fields)
    assert caught.value.errors.keys() == at_fault


def test_a_caller_cannot_alter_the_next_answer(rules):
    answer = rules.check("CLTN15", date="2015-06-10")
    answer.sources.clear()
    with pytest.raises(AttributeError):
        answer.verdict = "ineligible"
    assert "RA1509-4" in rules.check("CLTN15", date="2015-06-10").sources


def test_a_result_can_be_sent_to_another_process(rules):
    answer = rules.check("CLTN15", date="2015-06-22")
    assert pickle.loads(pickle.dumps(answer)).reason == "last_trading_day"


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda good: b"", "is empty"),
        (lambda good: good[: len(good) // 2], "cut short"),
        (lambda good: good.replace(b"Crude", b"Cr\xffde"), "damaged"),
        (lambda good: good.replace(b'"max_ticks":10', b'"max_ticks":99'), "edited"),
        (lambda good: good.replace(b'"revision":', b'"revision":9'), "edited"),
        (lambda good: good.replace(b'"checksum"', b'"sum"'), "checksum"),
        (lambda good: json.dumps({"format_version": FORMAT_VERSION + 1}).encode(), "later format"),
        (lambda good: b"<html>Sign in</html>", "not JSON"),
        (lambda good: b"[" * 100_000, "not JSON"),
        (lambda good: b'{"results": []}', "not a rulebook"),
        (lambda good: write_rulebook({"calendars": []}, 1, ""), "cannot read"),
    ],
)
def test_a_spoilt_file_is_refused_with_its_name_and_the_cause(path, spoil, cause):
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(BadRulebook, match=rf"rulebook\.json .*{cause}"):
        load(path)


def test_a_file_may_be_indented_and_saved_again(path):
    text = json.dumps(json.loads(path.read_bytes()), indent=2, sort_keys=True, ensure_ascii=False)
    path.write_text(text, encoding="utf-8-sig", newline="\r\n")
    assert load(str(path)).check("CLTN15", date="2015-06-22").reason == "last_trading_day"


def test_it_needs_only_the_standard_library(path):
    program = f"""
from eligibility.offline import load
rules = load({str(path)!r})
print(rules.check("CLTG7", time="2026-12-22T14:00-06:00").reason)
print(rules.price("CLTN5", date="2015-06-10", ticks=3, settlement="61.43").legs[0].price)
"""
    # -S leaves out every installed package, and -E any path that would bring one back.
    result = subprocess.run([sys.executable, "-SE", "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert (result.stdout.split(), result.stderr) == (["outside_entry_hours", "61.46"], "")


def test_the_manual_shows_what_happens(path, monkeypatch):
    monkeypatch.chdir(path.parent)
    failed, attempted = doctest.testfile(str(ROOT / "docs/offline.md"), module_relative=False)
    assert attempted > failed == 0


def test_the_file_names_its_publication(client, api):
    publication, rules = api("publications")["results"][-1], load(client.get(URL).content)
    assert (rules.revision, rules.digest) == (publication["revision"], publication["digest"])


def test_the_etag_holds_until_the_next_publication(db, client, clock):
    held = {"If-None-Match": client.get(URL)["ETag"]}
    clock(datetime(2027, 3, 1, tzinfo=UTC))
    assert client.get(URL, headers=held).status_code == 304
    edit(Rule, "CLT-2026", max_ticks=2)
    fresh = client.get(URL, headers=held)
    assert load(fresh.content).check("CLTG7", date="2026-12-22", ticks=3).reason == "ticks_out_of_range"


def test_a_holiday_that_staff_add_is_in_later_files_only(db, client, content):
    add(CalendarDay, "mourning", calendar="US", day="2026-12-22", is_business_day=False, note="")
    assert load(client.get(URL).content).check("CLTG7", date="2026-12-22").reason == "not_a_trade_date"
    assert client.get(URL, {"revision": load(content).revision}).content == content


def test_a_revision_that_does_not_exist_is_refused(api):
    assert list(api("rulebook", 400, revision=9999)) == ["revision"]
