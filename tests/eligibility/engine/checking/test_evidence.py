"""“Eligible” means that everything an order states was checked and passed."""

import random
from collections import Counter
from datetime import date, time, timedelta
from decimal import Decimal

import pytest

from tests.eligibility.engine import terms
from tests.eligibility.engine.terms import at

DAY = timedelta(days=1)
HOLIDAYS = {date(2026, 11, 26), date(2026, 12, 25), date(2027, 1, 1)}
HALF_DAYS = {date(2026, 11, 27), date(2026, 12, 24)}
DAYS = ("2026-08-07", "2026-08-10", "2026-10-27", "2026-11-02", "2026-11-27", "2026-12-24", "2026-12-28", "2026-12-31")


@pytest.mark.parametrize(
    ("symbol", "fields", "reason", "likely"),
    [
        ("HHTG7", {"date": "2026-12-22", "venue": "block", "quantity": 1}, "no_record", "ineligible"),
        ("CLTG7", {"date": "2026-12-22", "price": "0.15"}, "ticks_out_of_range", None),
        ("HHTG7", {"time": at("2026-12-24 13:00")}, "no_record", "ineligible"),
        ("ZCTH7", {"time": at("2026-12-22 14:00")}, "outside_entry_hours", None),
        ("LETG7", {"time": at("2026-12-22 03:00")}, "outside_entry_hours", None),
        ("CLLG7", {"time": at("2026-12-22 12:00")}, "outside_entry_hours", None),
    ],
)
def test_a_listed_month_is_not_enough(check, symbol, fields, reason, likely):
    answer = check(symbol, **fields)
    assert (answer.reason, answer.likely) == (reason, likely)


def test_what_an_order_leaves_out_is_unchecked(check):
    assert check("CLT", "2026-12-22").unchecked == ("month", "entry_hours")
    assert check("CLTG7", "2026-12-22", venue="block").unchecked == ("block_minimum",)
    assert check("CLTG7", time=at("2026-12-22 09:00")).unchecked == ()


@pytest.mark.parametrize(("symbol", "hint"), [("CTLG27", "meant CLT."), ("CLG27", "CLT")])
def test_a_code_that_is_not_listed_suggests_the_one_that_was_meant(check, symbol, hint):
    answer = check(symbol, "2026-12-22")
    assert (answer.reason, hint in answer.message) == ("code_not_listed", True)


def price_passes(code, legs, price):
    tick, most = terms.TICKS.get(code, (None, 0))
    if legs == 2:
        tick = terms.SPREAD_TICKS.get(code, tick)
    return bool(tick) and price % Decimal(tick) == 0 and abs(price) <= most * Decimal(tick)


def size_passes(code, legs, quantity, moment):
    figures = terms.CURRENT_MINIMUMS | terms.LAST_KNOWN_MINIMUMS | terms.GRAIN_MINIMUMS | terms.TREASURY_MINIMUMS
    figures |= terms.INFERRED_MINIMUMS
    if code not in figures or (legs == 2 and code in f"{terms.TREASURIES} {terms.CRYPTO}".split()):
        return False
    part = 1
    if code in terms.TREASURY_MINIMUMS and moment:
        part = 4 if moment.weekday() >= 5 or moment.hour >= 16 else 2 if moment.hour < 7 else 1
    return quantity * legs >= figures[code] / part


def time_passes(code, moment):
    if code == "TBT" and moment.date() in HALF_DAYS and time(12) <= moment.time() < time(15):
        return False
    if code in terms.CRYPTO.split():
        is_daily_break = moment.weekday() < 5 and time(15) <= moment.time() < time(15, 1, 30)
        return not is_daily_break and not (moment.weekday() == 5 and time(2) <= moment.time() < time(3, 45, 30))
    days = [day for day in (moment.date(), moment.date() + DAY) if day.weekday() < 5 and day not in HOLIDAYS]
    return any(opens <= moment < closes for day in days for opens, closes in sessions(code, day))


def sessions(code, day):
    noon, eve, is_monday = at(f"{day} 12:00"), day - DAY, day.weekday() == 0
    is_november = day.month == 11
    early = at(f"{day} 12:05") if is_november and code not in terms.TREASURIES.split() else noon
    if code in terms.LIVESTOCK.split():
        yield at(f"{day} 08:00"), early if day in HALF_DAYS else at(f"{day} 13:00")
    if code in terms.TAM_CLOSES:
        clock, zone = terms.TAM_CLOSES[code]
        yield at(f"{eve} {'16:00' if is_monday else '16:50'}"), at(f"{day} {clock}", zone)
    if code in terms.TAS_CLOSES:
        clock, zone = terms.TAS_CLOSES[code]
        closes = at(f"{day} {clock}", zone)
        if day in HALF_DAYS and code in f"{terms.GRAINS} {terms.TREASURIES}".split():
            closes = early
        elif day in HALF_DAYS and not is_november:
            closes -= timedelta(hours=1)
        yield at(f"{eve} {'16:01' if is_monday else '16:46'}"), closes


def random_order(chance, record):
    day = chance.choice(DAYS)
    row = chance.choice(
        [row for row in record.listing(date.fromisoformat(day)).rows if row.code.type in ("tas", "tam")]
    )
    # Copper's later months have a lower minimum, so only the nearest month is drawn.
    legs = chance.choice([row.months[:1], *sorted(row.spreads)[:1]])
    fields = {"symbol": row.code.symbol(*legs) or row.code.root, "venue": chance.choice(("globex", "block"))}
    if chance.random() < 0.7:
        fields["time"] = at(day) + timedelta(minutes=5 * chance.randrange(-12 * 30, 12 * 16))
    else:
        fields["date"] = day
    if chance.random() < 0.5:
        tick = Decimal(terms.TICKS.get(row.code.root, ("0.01",))[0])
        fields["price"] = tick * Decimal(chance.choice(("0.5", "1", "-4", "5", "10", "-11", "20", "21", "41")))
    if chance.random() < 0.7:
        fields["quantity"] = chance.choice((1, 5, 10, 20, 25, 50, 100, 150, 300, 500, 5000)) - chance.randrange(2) or 1
    return row.code.root, len(legs) or 1, fields


def test_no_order_is_eligible_with_a_stated_term_unjudged(record, check):
    chance, judged = random.Random(524), Counter()
    for _ in range(6000):
        code, legs, fields = random_order(chance, record)
        answer = check(**fields)
        assert answer.likely is None or answer.verdict == "unknown"
        passes = {}
        if "price" in fields:
            passes["price"] = price_passes(code, legs, fields["price"])
        if "quantity" in fields and fields["venue"] == "block":
            passes["block_minimum"] = size_passes(code, legs, fields["quantity"], fields.get("time"))
        if "time" in fields and fields["venue"] == "globex":
            passes["entry_hours"] = time_passes(code, fields["time"])
        if answer.verdict == "eligible":
            assert all(passes.values()), fields
            assert passes.keys().isdisjoint(answer.unchecked), fields
            judged.update(passes.keys())
    assert min(judged[term] for term in ("price", "block_minimum", "entry_hours")) > 200
