"""The days that entry hours, an early close or one day's schedule would give, while they are still being typed."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta

from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.calendars import DAY
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Venue
from eligibility.record import values
from eligibility.record.builder import Builder

from .drawn_days import DrawnDay, draw_day
from .typed import Typed, first_day, part_of, read_row, terms_for

# Long enough for any day of the year to fall on a trade date.
SEARCHED = timedelta(days=366 * 8)


@dataclass
class HoursPreview:
    errors: list[str] = field(default_factory=list)
    # The codes whose days are alike share a drawing.
    groups: list[tuple[tuple[DrawnDay, ...], list[Code]]] = field(default_factory=list)


def preview_entry_hours(state: State, typed: Typed, on: str = "") -> HoursPreview:
    """The usual week, from Sunday to Saturday."""
    row, errors = read_row(state, models.EntryHours, typed)
    if errors:
        return HoursPreview(errors)
    hours = part_of("hours", values.hours(row, state))
    book = replace(_book(state, row.codes), hours=(hours,), early_closes=(), special_hours=())
    day = first_day(book, typed, on)
    sunday = day - timedelta(day.isoweekday() % 7)
    week = tuple(draw_day(book, book.codes[0], hours.venue, sunday + timedelta(count)) for count in range(7))
    return HoursPreview([], [(week, list(book.codes))])


def preview_early_close(state: State, typed: Typed, on: str = "") -> HoursPreview:
    """The next trade date on which it falls, as it stands until that day's schedule is entered."""
    row, errors = read_row(state, models.EarlyClose, typed)
    if errors:
        return HoursPreview(errors)
    early_close = part_of("early_closes", values.early_close(row, state))
    book = replace(_book(state, row.codes), early_closes=(early_close,), special_hours=())
    first = first_day(book, typed, on)
    day = next(filter(early_close.falls_on, book.calendar.business_days(first, first + SEARCHED)), None)
    return _on_globex(book, [day]) if day else HoursPreview(["Days: None of them falls on a trade date."])


def preview_special_hours(state: State, typed: Typed, on: str = "") -> HoursPreview:
    """The day, and the evening before it."""
    row, errors = read_row(state, models.SpecialHours, typed)
    if errors:
        return HoursPreview(errors)
    special, book = part_of("special_hours", values.special_hours(row, state)), _book(state, row.codes)
    edited = state.get(models.SpecialHours, typed.get("key"))
    replaced = {row.day, edited.day} if edited else {row.day}
    others = (each for each in book.special_hours if each.day not in replaced)
    return _on_globex(replace(book, special_hours=(special, *others)), [row.day - DAY, row.day])


def _book(state: State, keys: Sequence[str]) -> Rulebook:
    return terms_for(state, map(Builder(state).code, (code for code in state.all(models.Code) if code.key in keys)))


def _on_globex(book: Rulebook, days: Sequence[date]) -> HoursPreview:
    alike = grouped(book.codes, lambda code: tuple(draw_day(book, code, Venue.GLOBEX, day) for day in days))
    return HoursPreview([], list(alike.items()))
