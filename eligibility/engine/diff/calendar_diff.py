"""The days on which a change of calendar can give a code other contracts, although no rule changes."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import takewhile

from ..book.rulebook import Rulebook
from ..market.months import Month
from ..market.products import Code, Product

# A first and a last day.
Window = tuple[date, date]

AROUND = timedelta(days=45)
# A contract may expire this many months before its own.
EARLIEST_EXPIRY = 3


def moved_days(book: Rulebook, old: Code, new: Code, windows: Sequence[Window]) -> list[Window]:
    """Each window, narrowed to the days that matter. For one moved expiry, those are the weeks around it."""
    periods = [rule.period for rule in book.rules_of(new) if not rule.without_calendar]
    found = []
    for first, last in windows if periods else ():
        first, last = max(first, min(each.first for each in periods)), min(last, max(each.last for each in periods))
        if _shape(old.rolling) != _shape(new.rolling):
            found.append((first, last))
        elif days := list(_moved(old.rolling, new.rolling, first, last)):
            found.append((max(first, min(days) - AROUND), min(last, max(days) + AROUND)))
    return [(first, last) for first, last in found if first <= last]


def _shape(product: Product) -> tuple[object, ...]:
    return product.listed_months, product.has_calendar, len(product.readings)


def _moved(old: Product, new: Product, first: date, last: date) -> Iterator[date]:
    final = Month.of(last).plus(EARLIEST_EXPIRY)
    for month in takewhile(lambda each: each <= final, Month.of(first).plus(-1).onward()):
        for was, now in zip(old.readings, new.readings, strict=True):
            before, after = ((each.last_trading_day(month), each.roll_day(month)) for each in (was, now))
            if before != after:
                yield from filter(None, (*before, *after))
