"""The minutes of trading in a future from which its settlement, or a marker, is made."""

from dataclasses import dataclass
from datetime import date, datetime, time
from typing import NamedTuple
from zoneinfo import ZoneInfo

from ..market.clocks import zone_words
from ..market.vocabulary import Certainty, Period, weakest
from .sessions import Session


class DaysPeriod(NamedTuple):
    """A settlement or marker period on one trade date. It includes its start and not its end."""

    starts: datetime
    ends: datetime
    certainty: Certainty
    sources: tuple[str, ...]
    # Why it is not at its usual time.
    note: str = ""

    @property
    def words(self) -> str:
        return f"{self.starts:%H:%M:%S} to {self.ends:%H:%M:%S} {zone_words(ZoneInfo(str(self.starts.tzinfo)))}"


@dataclass(frozen=True, eq=False)
class SettlementPeriod:
    """For the codes that trade at one settlement or marker, such as CLT, or CLL and BZL."""

    codes: frozenset[str]
    period: Period
    zone: ZoneInfo
    starts: time
    ends: time
    # Whether it is only for an expiring month on its last trading day, in place of the usual period.
    is_for_last_day: bool = False
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()

    @property
    def words(self) -> str:
        when = f"{self.starts:%H:%M:%S} to {self.ends:%H:%M:%S} {zone_words(self.zone)}"
        return f"{when} for an expiring month on its last trading day" if self.is_for_last_day else when

    def on(self, day: date, session: Session | None) -> DaysPeriod:
        """When the code closes early, the period keeps its length and ends at that close."""
        starts, ends = (datetime.combine(day, clock, self.zone) for clock in (self.starts, self.ends))
        usual = DaysPeriod(starts, ends, self.certainty, self.sources)
        close = _early_close(day, session) if session else None
        if not close or close.ends >= ends:
            return usual
        ends = close.ends.astimezone(self.zone)
        certainty = weakest((self.certainty, close.certainty, Certainty.INFERRED))
        return DaysPeriod(ends - (usual.ends - usual.starts), ends, certainty, self.sources + close.sources, close.note)


def _early_close(day: date, session: Session) -> DaysPeriod | None:
    """The day's own close or, failing a schedule, its customary one."""
    for special in session.specials:
        if special.day == day and special.closes:
            close = datetime.combine(day, special.closes, special.zone)
            return DaysPeriod(close, close, special.certainty, special.sources, "The market closed early that day.")
    if (custom := session.early_close) and custom.falls_on(day):
        close = custom.closing(day, session.usual)
        note = "That day's schedule is not on record, so the period was taken to end at the customary early close."
        return DaysPeriod(close, close, custom.certainty, custom.sources, note)
    return None
