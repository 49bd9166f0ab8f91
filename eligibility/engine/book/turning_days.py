"""The trade dates on which a code's answers can change, apart from the rolling of its months."""

from collections.abc import Callable, Iterator
from datetime import date
from itertools import chain
from typing import NamedTuple, Protocol

from ..market.products import Code
from ..market.vocabulary import Period
from .minimums import DatedMinimum, LegCounting
from .rulebook import Rulebook


class Dated(Protocol):
    @property
    def period(self) -> Period: ...


class NameUsed(NamedTuple):
    """One of a product's former names."""

    period: Period


class _Days(NamedTuple):
    period: Period


def turning_days(book: Rulebook, code: Code, counts: Callable[[Dated], bool] = lambda row: True) -> set[date]:
    """The days on which a dated row that concerns the code starts, or has just stopped. `counts` chooses the rows.

    A rule for 2027-01-11 through Friday 2027-01-29 gives 2027-01-11 and Monday 2027-02-01. A row that has no first
    day on record gives none for its start.
    """
    periods = {row.period for row in _dated_rows(book, code) if counts(row)}
    starts = {book.calendar.on_or_after(period.first) for period in periods if period.first != date.min}
    return starts | {book.day_after(period) for period in periods if not period.is_open}


def _dated_rows(book: Rulebook, code: Code) -> Iterator[Dated]:
    yield code
    yield from chain[Dated](book.rules_of(code), book.coverage_index.of(code), book.coverage_of(code.product.exchange))
    yield from chain[Dated](book.caveats_of(code), book.hours_of(code), book.early_closes_of(code), book.leg_pricing)
    minimums: list[DatedMinimum | LegCounting] = [*book.minimums_of(code), *book.leg_counting]
    yield from minimums
    yield from (_Days(Period(each.period.first, each.known_until)) for each in minimums if each.known_until)
    special_days = (book.calendar.on_or_after(each.day) for each in book.special_hours_of(code))
    yield from (_Days(Period(day, day)) for day in special_days)
    yield from (NameUsed(Period(date.min, last_day)) for last_day, _ in code.product.former_names)
