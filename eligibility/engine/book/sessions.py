"""The days that depart from the usual hours, and a code's hours on one trade date."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from ..market.calendars import DAY, Calendar
from ..market.clocks import YearlyDay, clock_words, zone_words
from ..market.prose import counted, series
from ..market.vocabulary import Certainty, Period
from .hours import EntryHours, Timing


@dataclass(frozen=True, eq=False)
class EarlyClose:
    """Days on which Globex has closed early in other years. It is a pattern, so it never decides an order."""

    codes: frozenset[str]
    period: Period
    days: tuple[YearlyDay, ...]
    zone: ZoneInfo
    closes: time | None = None
    earlier_by: timedelta = timedelta()
    certainty: Certainty = Certainty.INFERRED
    sources: tuple[str, ...] = ()

    def falls_on(self, day: date) -> bool:
        return day in self.period and any(each.falls_on(day) for each in self.days)

    def closing(self, day: date, usual: EntryHours) -> datetime:
        return datetime.combine(day, self.closes, self.zone) if self.closes else usual.closing(day) - self.earlier_by

    @property
    def words(self) -> str:
        days = series(day.words for day in self.days)
        if self.closes:
            return f"at {clock_words(self.closes)} {zone_words(self.zone)} on {days}"
        return f"{counted(self.earlier_by.seconds // 60, 'minute')} early on {days}"


@dataclass(frozen=True, eq=False)
class SpecialHours:
    """The published Globex schedule of one day. Without `closes`, the day has no session."""

    codes: frozenset[str]
    day: date
    zone: ZoneInfo
    closes: time | None = None
    opens: time | None = None
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()

    def timing(self, moment: datetime, usual: EntryHours) -> Timing | None:
        """None for a moment that belongs to another day's session."""
        if self.closes:
            opening, closing = self._opening(usual), datetime.combine(self.day, self.closes, self.zone)
            if opening <= moment < closing:
                return usual.timing_since(moment, opening)
        return Timing.BARRED if usual.session_of(moment) == self.day else None

    def _opening(self, usual: EntryHours) -> datetime:
        if not (self.opens and self.closes):
            return usual.opening(self.day)
        return datetime.combine(self.day - DAY if self.opens > self.closes else self.day, self.opens, self.zone)

    @property
    def words(self) -> str:
        return self.words_for(str(self.day))

    def words_for(self, day: str) -> str:
        if not self.closes:
            return f"there is no session on {day}"
        opens = f"opens at {clock_words(self.opens)} and " if self.opens else ""
        return f"the session of {day} {opens}closes at {clock_words(self.closes)} {zone_words(self.zone)}"


@dataclass(frozen=True, slots=True)
class Session:
    """A code's hours at one venue on one trade date, which takes in any holiday just before it."""

    day: date
    usual: EntryHours
    specials: tuple[SpecialHours, ...] = ()
    early_close: EarlyClose | None = None

    def timing(self, moment: datetime, calendar: Calendar) -> Timing:
        for special in self.specials:
            if timing := special.timing(moment, self.usual):
                return timing
        timing = self.usual.timing(moment, calendar)
        return Timing.AFTER_EARLY_CLOSE if timing is Timing.OPEN and self._is_past_early_close(moment) else timing

    def _is_past_early_close(self, moment: datetime) -> bool:
        if not self.early_close:
            return False
        day = self.usual.session_of(moment)
        return self.early_close.falls_on(day) and self.early_close.closing(day, self.usual) <= moment

    @property
    def words(self) -> str:
        if not self.specials:
            return self.usual.words
        return f"usually {self.usual.words}, but {series(special.words for special in self.specials)}"
