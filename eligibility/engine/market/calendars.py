"""Business days, and the trade date of a moment."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime, time, timedelta
from functools import cache, lru_cache
from pathlib import Path
from zoneinfo import ZoneInfo

from .vocabulary import Term

DAY = timedelta(days=1)
NEW_YORK = ZoneInfo("America/New_York")
NEXT_TRADE_DATE_HOUR = 17
USUAL_TURN = (time(NEXT_TRADE_DATE_HOUR), NEW_YORK)
HOLIDAY_LISTS = Path(__file__).parents[2] / "data" / "holidays"

# Each year's holidays, as months and days: {"2015": "0101 0119 0216"}.
HolidayList = Mapping[str, str]


class Holidays(Term):
    """The published holiday lists on which a calendar can be based."""

    NYSE = "XNYS", "New York Stock Exchange holidays"
    ENGLAND = "GB-ENG", "Bank holidays in England"
    NONE = "none", "None: weekends only"


@cache
def bundled_holidays(base: Holidays) -> HolidayList:
    """A list that ships with the portal. It never changes, so that no upgrade can alter a revision's answers."""
    if base is Holidays.NONE:
        return {}
    lines = (HOLIDAY_LISTS / f"{base}.txt").read_text(encoding="ascii").splitlines()
    return dict(line.split(" ", 1) for line in lines if not line.startswith("#"))


@lru_cache(maxsize=1024)
def _days_of(year: int, days: str) -> frozenset[date]:
    return frozenset(date(year, int(day[:2]), int(day[2:])) for day in days.split())


class Calendar:
    """Weekdays less holidays. `exceptions` says for single days whether they are business days."""

    def __init__(self, name: str, base: Holidays | HolidayList, exceptions: Mapping[date, bool] | None = None) -> None:
        self.name = name
        listed = bundled_holidays(base) if isinstance(base, Holidays) else base
        self._holidays = {int(year): days for year, days in listed.items()}
        self._exceptions = exceptions or {}

    def is_business_day(self, day: date) -> bool:
        if day in self._exceptions:
            return self._exceptions[day]
        return day.weekday() < 5 and day not in _days_of(day.year, self._holidays.get(day.year, ""))

    @lru_cache(maxsize=8192)  # noqa: B019 A calendar is small, and every code asks about the same few days.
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

    def trade_date(self, moment: datetime, turn: tuple[time, ZoneInfo] = USUAL_TURN) -> date:
        """`turn` is the time of day at which the next trade date starts."""
        starts, zone = turn
        local = moment.astimezone(zone)
        day = local.date() + DAY if local.time() >= starts else local.date()
        return day if self.is_business_day(day) else self.shift(day, 1)


class JointCalendar(Calendar):
    """Days that are business days in two places at once, or in either."""

    def __init__(self, first: Calendar, second: Calendar, *, either: bool = False) -> None:
        self.name = f"{first.name} {'or' if either else 'and'} {second.name}"
        self._calendars = (first, second)
        self._combine = any if either else all

    def is_business_day(self, day: date) -> bool:
        return self._combine(calendar.is_business_day(day) for calendar in self._calendars)
