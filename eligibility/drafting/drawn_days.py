"""A code's day in Chicago time, cut into the spans in which an order gets one answer."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from itertools import groupby
from typing import NamedTuple

from eligibility.engine.book.hours import EntryHours, Timing
from eligibility.engine.book.rulebook import Rulebook, distance
from eligibility.engine.market.calendars import DAY, NEW_YORK, NEXT_TRADE_DATE_HOUR
from eligibility.engine.market.clocks import CHICAGO, clock_words
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Venue

MINUTES_A_DAY = 24 * 60
# No run of holidays and weekends puts a day further than this from its trade date.
DAYS_NEAR = 7
LABELS = {
    Timing.OPEN: "Open",
    Timing.BARRED: "Barred",
    Timing.NOT_CHECKED: "Unknown: no usual hours are on record",
    Timing.PRE_OPEN_MINUTE: "Unknown: random start",
    Timing.HOLIDAY: "Unknown: holiday",
    Timing.AFTER_EARLY_CLOSE: "Unknown, likely barred",
    Timing.DISPUTED_CLOSE: "Unknown: the close is disputed",
}


class Reading(NamedTuple):
    timing: Timing
    # None while orders are barred.
    trade_date: date | None


class Span(NamedTuple):
    starts: time
    # None at the end of the day.
    ends: time | None
    timing: Timing
    trade_date: date | None

    @property
    def hours(self) -> str:
        return f"{clock_words(self.starts)}–{clock_words(self.ends) if self.ends else '24:00'}"

    @property
    def label(self) -> str:
        return LABELS[self.timing]

    @property
    def shade(self) -> str:
        return {Timing.OPEN: "open", Timing.BARRED: "barred"}.get(self.timing, "unknown")

    @property
    def first_minute(self) -> int:
        return self.starts.hour * 60 + self.starts.minute

    @property
    def minutes(self) -> int:
        last = self.ends.hour * 60 + self.ends.minute if self.ends else MINUTES_A_DAY
        return max(last - self.first_minute, 1)


class DrawnDay(NamedTuple):
    day: date
    spans: tuple[Span, ...]


def draw_day(book: Rulebook, code: Code, venue: Venue, day: date) -> DrawnDay:
    """The engine is asked at each moment at which its answer could turn."""
    turns = {each.astimezone(UTC) for near in (day - DAY, day, day + DAY) for each in _turns(book, code, near)}
    moments = sorted(each for each in turns if each.astimezone(CHICAGO).date() == day)
    runs = groupby(moments, lambda moment: _reading(book, code, venue, moment))
    starts = [(next(run).astimezone(CHICAGO).time(), reading) for reading, run in runs]
    ends = [*(start for start, _ in starts[1:]), None]
    return DrawnDay(day, tuple(Span(start, end, *reading) for (start, reading), end in zip(starts, ends, strict=True)))


def _reading(book: Rulebook, code: Code, venue: Venue, moment: datetime) -> Reading:
    trade_date = book.trade_date(moment, code)
    session = book.session(code, venue, trade_date)
    timing = session.timing(moment, book.calendar) if session else Timing.NOT_CHECKED
    return Reading(timing, None if timing is Timing.BARRED else trade_date)


def _turns(book: Rulebook, code: Code, day: date) -> Iterator[datetime]:
    yield datetime.combine(day, time(), CHICAGO)
    yield datetime.combine(day, time(NEXT_TRADE_DATE_HOUR), NEW_YORK)
    for hours in book.hours_of(code):
        if distance(hours.period, day) <= DAYS_NEAR:
            yield from _turns_under(hours, book, code, day)


def _turns_under(hours: EntryHours, book: Rulebook, code: Code, day: date) -> Iterator[datetime]:
    specials = [each for each in book.special_hours_of(code) if abs(each.day - day) <= timedelta(DAYS_NEAR)]
    clocks = [(clock, hours.zone) for clock in (hours.closes, hours.disputed_close, hours.trade_date_turns)]
    clocks += [(clock, bar.zone) for bar in hours.other_bars for clock in (bar.starts, bar.ends)]
    clocks += [(each.closes, each.zone) for each in specials]
    yield from (datetime.combine(day, clock, zone) for clock, zone in clocks if clock)
    yield from (early.closing(day, hours) for early in book.early_closes_of(code))
    openings = [hours.opening(day), *(datetime.combine(day, each.opens, each.zone) for each in specials if each.opens)]
    for opening in openings:
        yield from (opening, opening + hours.random_start)
