"""Business days, and the trade date of a moment."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from .terms import Term

DAY = timedelta(days=1)
NEW_YORK = ZoneInfo("America/New_York")
NEXT_TRADE_DATE_HOUR = 17


class Holidays(Term):
    """The published holiday lists on which a calendar can be based."""

    NYSE = "XNYS", "New York Stock Exchange holidays"
    ENGLAND = "GB-ENG", "Bank holidays in England"
    NONE = "none", "None: weekends only"


@cache
def _holidays(base: Holidays, year: int) -> frozenset[date]:
    import holidays  # Slow to import, and not every command needs it.

    if base is Holidays.NONE:
        return frozenset()
    country, _, region = base.partition("-")
    if region:
        return frozenset(holidays.country_holidays(country, subdiv=region, years=year))
    return frozenset(holidays.financial_holidays(base.value, years=year))


class Calendar:
    """Weekdays less holidays. `exceptions` says for single days whether they are business days."""

    def __init__(self, name: str, base: Holidays, exceptions: Mapping[date, bool] | None = None) -> None:
        self.name = name
        self._base = base
        self._exceptions = exceptions or {}

    def is_business_day(self, day: date) -> bool:
        if day in self._exceptions:
            return self._exceptions[day]
        return day.weekday() < 5 and day not in _holidays(self._base, day.year)

    def shift(self, day: date, count: int) -> date:
        """Count business days from a day that need not be one; backwards when negative."""
        step = DAY if count > 0 else -DAY
        for _ in range(abs(count)):
            day += step
            while not self.is_business_day(day):
                day += step
        return day

    def on_or_before(self, day: date) -> date:
        return self.shift(day + DAY, -1)

    def on_or_after(self, day: date) -> date:
        return self.shift(day - DAY, 1)

    def business_days(self, first: date, last: date) -> Iterator[date]:
        day = self.on_or_after(first)
        while day <= last:
            yield day
            day = self.shift(day, 1)

    def trade_date(self, moment: datetime) -> date:
        local = moment.astimezone(NEW_YORK)
        day = local.date() + DAY if local.hour >= NEXT_TRADE_DATE_HOUR else local.date()
        return day if self.is_business_day(day) else self.shift(day, 1)


class JointCalendar(Calendar):
    """Days that are business days in two places at once."""

    def __init__(self, first: Calendar, second: Calendar) -> None:
        self.name = f"{first.name} and {second.name}"
        self._calendars = (first, second)

    def is_business_day(self, day: date) -> bool:
        return all(calendar.is_business_day(day) for calendar in self._calendars)
