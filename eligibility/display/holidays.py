"""The coming holidays for which Globex's schedule is not yet on record."""

from calendar import FRIDAY, MONDAY, SATURDAY, THURSDAY
from datetime import date
from typing import NamedTuple

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.calendars import DAY
from eligibility.engine.market.clocks import FixedDay, MovingDay, YearlyDay
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Venue

# The calendars hold dates alone. These only name a day, and never make it a holiday.
_HOLIDAYS: dict[YearlyDay, str] = {
    FixedDay(1, 1): "New Year's Day",
    MovingDay(1, MONDAY, 3, is_day_after=False): "Martin Luther King Jr. Day",
    MovingDay(2, MONDAY, 3, is_day_after=False): "Presidents' Day",
    FixedDay(6, 19): "Juneteenth",
    FixedDay(7, 4): "Independence Day",
    MovingDay(9, MONDAY, 1, is_day_after=False): "Labor Day",
    MovingDay(11, THURSDAY, 4, is_day_after=False): "Thanksgiving",
    FixedDay(12, 25): "Christmas Day",
}
_EARLY_CLOSES: dict[YearlyDay, str] = {
    FixedDay(7, 3): "the day before Independence Day",
    MovingDay(11, THURSDAY, 4, is_day_after=True): "the day after Thanksgiving",
    FixedDay(12, 24): "Christmas Eve",
    FixedDay(12, 31): "New Year's Eve",
}


class Holiday(NamedTuple):
    """`name` is empty if it is not known. `codes` are those that lack a schedule for the day."""

    day: date
    name: str
    codes: tuple[Code, ...]


def holidays_without_schedule(book: Rulebook, today: date, days: int = 60) -> list[Holiday]:
    """From today on: each weekday that is no trade date, or on which some codes usually close early."""
    coming = (today + number * DAY for number in range(days + 1))
    holidays = (Holiday(day, _name(book, day), _lacking(book, day)) for day in coming if _is_holiday(book, day))
    return [holiday for holiday in holidays if holiday.codes]


def _is_holiday(book: Rulebook, day: date) -> bool:
    closes_early = any(each.falls_on(day) for each in book.early_closes)
    return day.weekday() < SATURDAY and (closes_early or not book.calendar.is_business_day(day))


def _lacking(book: Rulebook, day: date) -> tuple[Code, ...]:
    """A holiday's session belongs to the next trade date, so that date's codes are the ones that need a schedule."""
    trade_date = book.calendar.on_or_after(day)
    return tuple(
        code
        for code in book.codes
        if any(Venue.GLOBEX in rule.venues for rule in book.rules_on(code, trade_date))
        and book.hours_on(code, Venue.GLOBEX, trade_date)
        and all(each.day != day for each in book.special_hours_of(code))
    )


def _name(book: Rulebook, day: date) -> str:
    if book.calendar.is_business_day(day):
        return next((name for yearly, name in _EARLY_CLOSES.items() if yearly.falls_on(day)), "")
    if day.weekday() == MONDAY and date(day.year, 5, 25) <= day <= date(day.year, 5, 31):
        return "Memorial Day"
    if day.weekday() == FRIDAY and date(day.year, 3, 20) <= day <= date(day.year, 4, 23):
        return "Good Friday"
    # A holiday that falls on a weekend is kept on the nearest weekday.
    weekend = {FRIDAY: day + DAY, MONDAY: day - DAY}.get(day.weekday(), day)
    return next((name for yearly, name in _HOLIDAYS.items() if yearly.falls_on(day) or yearly.falls_on(weekend)), "")
