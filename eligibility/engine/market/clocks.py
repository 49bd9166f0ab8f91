"""Times of day and days of the year, as staff write them."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from .months import BY_NAME, NAMES
from .prose import ordinal, quoted

CHICAGO = ZoneInfo("America/Chicago")
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_WEEKDAY = "|".join(name[:3] for name in WEEKDAYS)
_TIME = r"[0-9]{2}:[0-9]{2}(?::[0-9]{2})?"
_CLOCK_RANGE = re.compile(rf"(?:({_WEEKDAY})(?:-({_WEEKDAY}))? )?({_TIME}) ?- ?({_TIME})(?: (\S+))?", re.IGNORECASE)
_FIXED_DAY = re.compile(r"([a-z]+) ([0-9]{1,2})", re.IGNORECASE)
_MOVING_DAY = re.compile(rf"(day after )?([1-4])(?:st|nd|rd|th) ({_WEEKDAY})[a-z]* of ([a-z]+)", re.IGNORECASE)


def clock_words(clock: time) -> str:
    return f"{clock:%H:%M:%S}" if clock.second else f"{clock:%H:%M}"


def zone_words(zone: ZoneInfo) -> str:
    return f"{zone.key.rpartition('/')[2].replace('_', ' ')} time"


@dataclass(frozen=True)
class ClockRange:
    """A part of the day, on some days of the week. It includes its start and not its end."""

    weekdays: range
    starts: time
    ends: time
    zone: ZoneInfo

    def __contains__(self, moment: datetime) -> bool:
        local = moment.astimezone(self.zone)
        return local.weekday() in self.weekdays and self.starts <= local.time() < self.ends

    @property
    def words(self) -> str:
        hours = f"from {clock_words(self.starts)} until {clock_words(self.ends)} {zone_words(self.zone)}"
        first, last = WEEKDAYS[self.weekdays[0]], WEEKDAYS[self.weekdays[-1]]
        if len(self.weekdays) == len(WEEKDAYS):
            return hours
        return f"{hours} on {first}" if first == last else f"{hours}, {first} to {last}"


def parse_clock_ranges(text: str) -> tuple[ClockRange, ...]:
    """Read "08:30-13:30" or "Mon-Fri 08:30-09:30; Sat 08:00-09:45 Europe/London". Times are Chicago's by default."""
    return tuple(map(_stretch, _clauses(text)))


def _stretch(clause: str) -> ClockRange:
    if not (match := _CLOCK_RANGE.fullmatch(clause)):
        raise ValueError(f"{quoted(clause)} is not a part of the day. Write it like “Mon-Fri 08:30-09:30”.")
    first_day, last_day, starts, ends, zone = match.groups()
    weekdays = range(_weekday(first_day or "Mon"), _weekday(last_day or first_day or "Sun") + 1)
    try:
        clock_range = ClockRange(
            weekdays, time.fromisoformat(starts), time.fromisoformat(ends), ZoneInfo(zone or CHICAGO.key)
        )
    except (KeyError, OSError, ValueError):
        raise ValueError(f"{quoted(clause)} has a time or a time zone that does not exist.") from None
    if not weekdays or clock_range.starts >= clock_range.ends:
        raise ValueError(f"In {quoted(clause)} the start must come first. The week runs from Monday to Sunday.")
    return clock_range


@dataclass(frozen=True)
class FixedDay:
    month: int
    day: int

    def falls_on(self, day: date) -> bool:
        return (day.month, day.day) == (self.month, self.day)

    @property
    def words(self) -> str:
        return f"{NAMES[self.month - 1]} {self.day}"


@dataclass(frozen=True)
class MovingDay:
    """Such as the fourth Thursday of November, or the day after it."""

    month: int
    weekday: int
    week: int
    is_day_after: bool

    def falls_on(self, day: date) -> bool:
        anchor = day - timedelta(days=self.is_day_after)
        return (anchor.month, anchor.weekday(), (anchor.day + 6) // 7) == (self.month, self.weekday, self.week)

    @property
    def words(self) -> str:
        anchor = f"the {ordinal(self.week)} {WEEKDAYS[self.weekday]} of {NAMES[self.month - 1]}"
        return f"the day after {anchor}" if self.is_day_after else anchor


YearlyDay = FixedDay | MovingDay


def parse_yearly_days(text: str) -> tuple[YearlyDay, ...]:
    """Read "Dec 24; day after 4th Thu of Nov"."""
    return tuple(map(_yearly_day, _clauses(text)))


def _yearly_day(clause: str) -> YearlyDay:
    fixed, moving = _FIXED_DAY.fullmatch(clause), _MOVING_DAY.fullmatch(clause)
    if fixed and fixed[1].upper() in BY_NAME and 1 <= int(fixed[2]) <= 31:
        return FixedDay(BY_NAME[fixed[1].upper()], int(fixed[2]))
    if moving and moving[4].upper() in BY_NAME:
        return MovingDay(BY_NAME[moving[4].upper()], _weekday(moving[3]), int(moving[2]), bool(moving[1]))
    raise ValueError(f"{quoted(clause)} is not a day of the year. Write “Dec 24” or “day after 4th Thu of Nov”.")


def _weekday(name: str) -> int:
    return [each[:3] for each in WEEKDAYS].index(name.title())


def _clauses(text: str) -> list[str]:
    return [" ".join(clause.split()) for clause in text.replace("–", "-").split(";") if clause.strip()]
