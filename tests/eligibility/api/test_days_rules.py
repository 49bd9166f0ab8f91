"""The gates here are those of the manual, and know nothing but /instruments.csv."""

import csv
import random
import re
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
from django.db import connection
from hypothesis import given, settings
from hypothesis import strategies as st

from eligibility.engine.checking.orders import read_order
from tests.support import ROOT

MANUAL = dict(re.findall(r"```(python|sql)\n(.*?)```", (ROOT / "docs/gateways.md").read_text(), re.DOTALL))
DAYS = {
    "an ordinary day": "2026-12-22",
    "a weekend's sessions": "2026-12-21",
    "the day after Thanksgiving": "2026-11-27",
    "a published early close": "2026-12-24",
    "a customary early close": "2027-11-26",
    "after a Friday holiday": "2026-12-28",
    "after a Monday holiday": "2027-01-19",
    "Chicago's clocks go forward": "2027-03-15",
    "London's clocks go forward": "2027-03-29",
    "London's clocks have gone back, and Chicago's not": "2026-10-28",
    "Chicago's clocks go back": "2026-11-02",
    "the pit and Matched Orders": "2015-06-22",
    "a gap for all but metals": "2025-10-01",
}
SECOND = timedelta(seconds=1)


def lines_of(client, **query):
    response = client.get("/instruments.csv", query)
    assert response.status_code == 200, response.text
    return response.text.splitlines()


def gate_of(lines):
    manual = {}
    exec(MANUAL["python"], manual)
    return manual["load_gate"](lines)


def orders_near(book, rules, day, pick):
    """Orders for a trade date, most of them at an edge of some rule. They take in every code, listed or not."""
    by_code = {}
    for rule in rules:
        by_code.setdefault(rule["code"] or rule["product"], []).append(rule)
    edges = sorted(
        {datetime.fromisoformat(rule[end]) for rule in rules for end in ("entry_from", "entry_to") if rule[end]}
    )
    midnight = datetime.fromisoformat(day).replace(tzinfo=UTC)
    while True:
        code = pick.choice(book.codes)
        rule = pick.choice(by_code.get(code.root, rules))
        months = [f"{code.root}{pick.choice('FGHJKMNQUVXZ')}{midnight.year % 100 + pick.randrange(3)}" for _ in "ab"]
        symbol = pick.choices([rule["symbol"], months[0], "-".join(months)], [6, 3, 1])[0]
        own_edges = [datetime.fromisoformat(rule[end]) for end in ("entry_from", "entry_to") if rule[end]]
        at_an_edge = pick.choice(pick.choice([own_edges or edges, edges])) - pick.choice([0, 1]) * SECOND
        time = pick.choice([at_an_edge, midnight + pick.randrange(-4 * 86_400, 86_400) * SECOND])
        reach, minimum = int(rule["max_ticks"] or 50), int(rule["min_quantity"] or 100)
        price = Decimal(rule["tick"] or 1) * pick.choice(
            [0, 0, 1, reach, -reach, reach + 1, -reach - 1, Decimal("0.5")]
        )
        venue = pick.choice(["globex", "globex", "block", rule["venue"]])
        if (
            str(book.trade_date(time, book.code_of(symbol, midnight.date(), is_matched_order=is_mo(book, symbol))))
            == day
        ):
            quantity = max(minimum - pick.choice([0, 0, 1]), 1)
            yield {"symbol": symbol, "venue": venue, "time": time, "price": price, "quantity": quantity}


def is_mo(book, symbol):
    return any(code.type == "mo" for code in book.by_root.get(symbol.split("-")[0][:-3], ()))


def is_eligible(record, order):
    """The whole order is read and judged by its hours, so this shares nothing with the entry windows."""
    kind = {"type": "mo"} if is_mo(record.book, order["symbol"]) else {}
    return record.checker.check(read_order(order | kind, record.book, None)).verdict == "eligible"


@pytest.mark.parametrize("day", DAYS.values(), ids=DAYS)
def test_a_gate_from_the_file_passes_only_what_is_eligible_and_on_globex_all_of_it(client, record, day):
    lines = lines_of(client, date=day)
    passes, rules, passed = gate_of(lines), list(csv.DictReader(lines)), set()

    @settings(max_examples=15, deadline=None)
    @given(seed=st.integers())
    def agrees(seed):
        orders = orders_near(record.book, rules, day, random.Random(seed))
        for order in (next(orders) for _ in range(100)):
            gate, check = passes(day, **order), is_eligible(record, order)
            assert gate == check if order["venue"] == "globex" else gate <= check, order
            passed.add((order["venue"], gate))

    agrees()
    assert {("globex", True), ("globex", False), ("block", False)} <= passed


@pytest.mark.parametrize("day", DAYS.values(), ids=DAYS)
def test_the_quick_check_of_a_real_order_gives_the_answer_of_the_full_one(client, record, day):
    orders = orders_near(record.book, list(csv.DictReader(lines_of(client, date=day))), day, random.Random(524))
    for order in (next(orders) for _ in range(400)):
        quick = record.checker.plain(day=None, ticks=None, **order)
        assert quick == record.checker.check(read_order(order, record.book, None)) or is_mo(
            record.book, order["symbol"]
        )


@pytest.mark.postgresql
def test_the_sql_join_stops_the_orders_that_the_gate_does(client, record):
    day = "2026-12-21"
    lines = lines_of(client, date=day)
    rules, passes = list(csv.DictReader(lines)), gate_of(lines)
    drawn = orders_near(record.book, rules, day, random.Random(524))
    orders = [next(drawn) for _ in range(500)]
    with connection.cursor() as cursor:
        cursor.execute(
            "CREATE TEMPORARY TABLE day_rules (trade_date date, symbol text, code text, product text, type text, "
            "venue text, tick numeric, max_ticks integer, min_quantity integer, entry_from timestamptz, "
            "entry_to timestamptz, revision integer, last_verified date)"
        )
        cursor.execute(
            "CREATE TEMPORARY TABLE orders "
            "(id integer, trade_date date, symbol text, venue text, sent timestamptz, price numeric, quantity integer)"
        )
        cells = [[cell or None for cell in rule.values()] for rule in rules]
        cursor.executemany(f"INSERT INTO day_rules VALUES ({', '.join(['%s'] * 13)})", cells)
        sent = [each | {"time": f"{each['time']:%FT%TZ}"} for each in orders]
        cells = [[number, day, *order.values()] for number, order in enumerate(sent)]
        cursor.executemany("INSERT INTO orders VALUES (%s, %s, %s, %s, %s, %s, %s)", cells)
        cursor.execute(MANUAL["sql"])
        stopped = {number for (number,) in cursor.fetchall()}
    assert stopped == {number for number, order in enumerate(orders) if not passes(day, **order)}
    assert 50 < len(stopped) < 450


@pytest.mark.parametrize(
    ("code", "day", "windows"),
    [
        ("CLT", "2026-12-22", ["2026-12-21T22:46:00Z", "2026-12-22T19:30:00Z"]),
        # Sunday's pre-open is at 16:00 Chicago time, which is then on summer time.
        ("CLT", "2027-03-15", ["2027-03-14T21:01:00Z", "2027-03-15T18:30:00Z"]),
        # The London marker closes at 16:30 there, where it is still winter.
        ("CLL", "2027-03-16", ["2027-03-15T21:50:00Z", "2027-03-16T16:30:00Z"]),
        ("LET", "2026-12-22", ["2026-12-22T14:00:00Z", "2026-12-22T19:00:00Z"]),
    ],
)
def test_entry_windows_are_the_published_hours_in_utc(api, code, day, windows):
    venues = api("instruments", date=day, code=code)["results"][0]["venues"]
    assert [moment for window in venues["globex"]["entry_windows"] for moment in window.values()] == windows
    assert venues["block"]["entry_windows"] is None


def test_hours_that_are_not_on_record_give_no_window_and_no_row(api, client):
    venues = api("instruments", date="2015-06-10", code="CLT")["results"][0]["venues"]
    assert (venues["pit"]["entry_windows"], venues["pit"]["tick"]) == ([], "0.01")
    assert {rule["venue"] for rule in csv.DictReader(lines_of(client, date="2015-06-10", code="CLT"))} == {
        "globex",
        "block",
    }


def test_codes_with_no_calendar_are_named(api, check):
    reply = api("instruments", date="2026-12-22")
    in_table = {row["code"] for row in api("table", date="2026-12-22")["results"]}
    # These have a calendar, but an order in them is at best unknown.
    in_table -= {"NKQ", "NIQ"}
    assert set(reply["without_calendar"]) == in_table - {each["code"] for each in reply["results"]} != set()
    assert {check(f"{code}H27", "2026-12-22").verdict for code in reply["without_calendar"]} <= {
        "unknown",
        "ineligible",
    }


def test_a_range_holds_each_trade_dates_file(client):
    header, *rows = lines_of(client, product="CL", **{"from": "2026-12-23", "to": "2026-12-28"})
    singles = [lines_of(client, product="CL", date=day) for day in ("2026-12-23", "2026-12-24", "2026-12-28")]
    assert [header, *rows] == [singles[0][0], *(line for single in singles for line in single[1:])]
    year = lines_of(client, code="GCD", venue="globex", **{"from": "2027-01-04", "to": "2028-01-04"})
    assert [date.fromisoformat(line[:10]) for line in (year[1], year[-1])] == [date(2027, 1, 4), date(2028, 1, 4)]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("from=2027-01-04&to=2028-02-01", "a year at most"),
        ("from=2027-01-04", "required"),
        ("date=2027-01-04&to=2027-01-08", "either date, or from and to"),
        ("start=2027-01-04&to=2027-01-08", "Call this field “from”, not “start”"),
        ("dat=2027-01-04", "Call this field “date”, not “dat”"),
    ],
)
def test_a_bad_range_is_refused_with_its_cause(client, query, cause):
    response = client.get(f"/instruments.csv?{query}")
    assert (response.status_code, cause in response.text) == (400, True)
