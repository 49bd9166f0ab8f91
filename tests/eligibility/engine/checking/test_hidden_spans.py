"""Hide a known span, and hold the lean against what the span says. docs/record.md has the counts that this prints."""

from collections import Counter
from dataclasses import replace
from itertools import islice

import pytest

from eligibility.engine.checking.check import Checker
from eligibility.engine.checking.orders import Order
from tests.support import day

EVERY = 20
MONTHS = 8
SPREADS = ((0, 1), (1, 2), (0, 2), (0, 3))


def orders(book, first, last):
    """Flat Globex orders on every 20th trade date, for each code with a calendar that is listed in the span."""
    days = list(book.calendar.business_days(first, last))[::EVERY]
    for code in book.codes:
        if code.has_calendar and code.type != "mo" and any(book.rules_on(code, each) for each in days):
            for each in days:
                months = list(islice(code.rolling.spot_month(each).onward(code.product.listed_months), MONTHS))
                yield from (Order(code.symbol(month), each) for month in months)
                yield from (Order(code.symbol(months[near], months[far]), each) for near, far in SPREADS)


def outcomes(book, first, last):
    kept = (each for each in book.coverage if not first <= each.period.first <= each.period.last <= last)
    knowing, guessing = Checker(book), Checker(replace(book, coverage=tuple(kept)))
    counts, allowed = Counter(), set()
    for order in orders(book, first, last):
        verdict, guess = knowing.check(order).verdict, guessing.check(order)
        if verdict != "unknown" and guess.verdict == "unknown":
            counts[{verdict: "right", None: "silent"}.get(guess.likely, f"wrongly {guess.likely}")] += 1
            if (verdict, guess.likely) == ("ineligible", "eligible"):
                allowed.add((order.symbol, order.trade_date))
    return counts, allowed


def seventh_months_of_crude(book, first, last):
    """CLT had month 7 on 2013-10-18 and in 2021, and lacked it from 2013-11-18 to 2016-01-26."""
    [code] = book.by_root["CLT"]
    days = list(book.calendar.business_days(first, last))[::EVERY]
    return {(code.symbol(code.rolling.spot_month(each).plus(6)), each) for each in days}


@pytest.mark.parametrize(
    ("first", "last", "most_wrong", "most_silent"),
    [
        ("2009-09-14", "2011-11-07", 0, 1),
        ("2013-01-28", "2013-10-18", 0.02, 0.1),
        ("2013-11-18", "2016-01-26", 0.01, 0.3),
        ("2025-07-28", "2026-07-24", 0, 0.25),
    ],
)
def test_the_lean_allows_nothing_refused_but_crudes_seventh_month(record, first, last, most_wrong, most_silent):
    counts, allowed = outcomes(record.book, day(first), day(last))
    print(first, last, counts.total(), dict(counts))
    assert counts.total() > 500
    assert allowed == (seventh_months_of_crude(record.book, day(first), day(last)) if first == "2013-11-18" else set())
    assert counts["wrongly ineligible"] <= most_wrong * counts.total()
    assert counts["silent"] <= most_silent * counts.total()
