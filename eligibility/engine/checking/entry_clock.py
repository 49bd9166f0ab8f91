"""A code's entry hours as moments, worked out once a day so that an order's time is only compared with them."""

from bisect import bisect_right
from collections.abc import Hashable
from datetime import UTC, date, datetime
from functools import cache, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from ..book.hours import Timing
from ..book.rulebook import Rulebook
from ..market.products import Code
from ..market.vocabulary import Venue
from .breakpoints import NANOSECONDS, Breakpoints

SECONDS_A_DAY = 86_400
_EPOCH = date(1970, 1, 1)
_DAYS_KEPT = 2048


class EntryWindow(NamedTuple):
    """A period in which an order passes by the clock. It includes its start and not its end."""

    starts: datetime
    ends: datetime

    @property
    def in_utc(self) -> tuple[str, str]:
        """Such as 2026-12-21T22:46:00Z."""
        return f"{self.starts:%Y-%m-%dT%H:%M:%S}Z", f"{self.ends:%Y-%m-%dT%H:%M:%S}Z"


class ClockDay(NamedTuple):
    """One day in UTC, cut wherever an order's trade date or timing changes. Moments are in epoch seconds."""

    # One more than there are readings: the last is the day's end.
    edges: tuple[int, ...]
    readings: tuple[tuple[date, Timing], ...]

    def at(self, moment: float) -> tuple[date, Timing]:
        return self.readings[bisect_right(self.edges, moment) - 1]


class EntryClock:
    def __init__(self, book: Rulebook) -> None:
        self._book, self._breakpoints = book, Breakpoints(book)
        self._first_codes: dict[Hashable, Code] = {}
        self._first_alike = cache(self._find_first_alike)
        self._day = lru_cache(_DAYS_KEPT)(self._cut)
        self._windows = lru_cache(_DAYS_KEPT)(self._find_windows)

    def day(self, code: Code, venue: Venue, epoch_day: int) -> ClockDay:
        return self._day(self._first_alike(code), venue, epoch_day)

    def windows(self, code: Code, venue: Venue, trade_date: date) -> tuple[EntryWindow, ...] | None:
        """Empty where the hours are not on record, and None at a venue that has no entry hours."""
        return self._windows(self._first_alike(code), venue, trade_date)

    def _find_windows(self, code: Code, venue: Venue, trade_date: date) -> tuple[EntryWindow, ...] | None:
        if not self._book.hours_on(code, venue, trade_date):
            return None if venue.is_negotiated else ()
        # A trade date starts on the one before it, in a time zone that may be a day from UTC.
        first, last = ((day - _EPOCH).days for day in (self._book.calendar.shift(trade_date, -1), trade_date))
        days = (self.day(code, venue, number) for number in range(first - 1, last + 2))
        parts = (part for day in days for part in zip(day.readings, pairwise(day.edges), strict=True))
        runs = groupby(parts, key=lambda part: part[0] == (trade_date, Timing.OPEN))
        open_runs = ([edges for _, edges in run] for is_open, run in runs if is_open)
        return tuple(EntryWindow(_moment(run[0][0]), _moment(run[-1][1])) for run in open_runs)

    def _find_first_alike(self, code: Code) -> Code:
        """Most codes keep the same hours as many others, and share their days."""
        book = self._book
        rows = (*book.hours_of(code), *book.special_hours_of(code), *book.early_closes_of(code))
        return self._first_codes.setdefault((code.reference_time, rows), code)

    def _cut(self, code: Code, venue: Venue, epoch_day: int) -> ClockDay:
        starts, ends = epoch_day * SECONDS_A_DAY, (epoch_day + 1) * SECONDS_A_DAY
        changes = (each // NANOSECONDS for each in self._breakpoints.moments(code.root, [_moment(starts).date()]))
        edges = [starts, *sorted(each for each in changes if starts < each < ends)]
        runs = [(next(run), reading) for reading, run in groupby(edges, lambda edge: self._read(code, venue, edge))]
        return ClockDay((*(edge for edge, _ in runs), ends), tuple(reading for _, reading in runs))

    def _read(self, code: Code, venue: Venue, seconds: int) -> tuple[date, Timing]:
        book, moment = self._book, _moment(seconds)
        trade_date = book.trade_date(moment, code)
        session = book.session(code, venue, trade_date)
        return trade_date, session.timing(moment, book.calendar) if session else Timing.NOT_CHECKED


def _moment(seconds: int) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)
