"""When an order may be entered, by the clock."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from enum import IntEnum, auto
from functools import cached_property
from zoneinfo import ZoneInfo

from ..market.calendars import DAY, Calendar
from ..market.clocks import ClockRange, clock_words, zone_words
from ..market.vocabulary import FIRST_DATE, Certainty, Period, Venue

MONDAY, SATURDAY = 0, 5


class Timing(IntEnum):
    """What is known of an order's time."""

    NOT_GIVEN = auto()
    NOT_CHECKED = auto()
    OPEN = auto()
    BARRED = auto()
    BEFORE_PRE_OPEN = auto()
    PRE_OPEN_MINUTE = auto()
    HOLIDAY = auto()
    LOG_ENDS_CLOSED = auto()
    AFTER_EARLY_CLOSE = auto()
    DISPUTED_CLOSE = auto()


@dataclass(frozen=True, eq=False)
class EntryHours:
    """The usual week. A session is named for the day on which it closes, and may open the evening before."""

    codes: frozenset[str]
    venue: Venue
    period: Period
    zone: ZoneInfo
    opens: time
    closes: time
    sunday_opens: time | None = None
    random_start: timedelta = timedelta()
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()
    opens_zone: ZoneInfo | None = None
    other_bars: tuple[ClockRange, ...] = ()
    trades_weekends: bool = False
    # A later close that another document gives.
    disputed_close: time | None = None
    trade_date_turns: time | None = None

    @cached_property
    def is_overnight(self) -> bool:
        return datetime.combine(FIRST_DATE, self.opens, self.opens_zone or self.zone) >= self.closing(FIRST_DATE)

    @property
    def turns_before_the_close(self) -> bool:
        """Whether the end of a session belongs to the next trade date."""
        return self.trade_date_turns is not None and self.trade_date_turns < self.closes

    def session_of(self, moment: datetime) -> date:
        """The day of the next close, whether or not that day has a session."""
        local = moment.astimezone(self.zone)
        return local.date() + DAY if local.time() >= self.closes else local.date()

    def opening(self, session: date) -> datetime:
        zone = self.opens_zone or self.zone
        if not self.is_overnight:
            return datetime.combine(session, self.opens, zone)
        if self.trades_weekends and (session - DAY).weekday() >= SATURDAY:
            # With weekend trading, only a weekday's close starts a bar.
            return self.closing(session - DAY)
        opens = self.sunday_opens if self.sunday_opens and session.weekday() == MONDAY else self.opens
        return datetime.combine(session - DAY, opens, zone)

    def closing(self, session: date) -> datetime:
        return datetime.combine(session, self.closes, self.zone)

    def timing(self, moment: datetime, calendar: Calendar) -> Timing:
        session = self.session_of(moment)
        eve = session - DAY
        other_close = self.disputed_close and datetime.combine(eve, self.disputed_close, self.zone)
        if other_close and moment < other_close and calendar.is_business_day(eve):
            return Timing.DISPUTED_CLOSE
        timing = self.timing_since(moment, self.opening(session))
        if timing is Timing.BARRED or calendar.is_business_day(session):
            return timing
        if session.weekday() >= SATURDAY:
            return timing if self.trades_weekends else Timing.BARRED
        # Globex runs a short session on some holidays and none on others. A day session is simply shut.
        return Timing.HOLIDAY if self.is_overnight else Timing.BARRED

    def timing_since(self, moment: datetime, opening: datetime) -> Timing:
        """A moment's timing in a session that has not closed."""
        if any(moment in bar for bar in self.other_bars) or moment < opening:
            return Timing.BARRED
        return Timing.PRE_OPEN_MINUTE if moment < opening + self.random_start else Timing.OPEN

    def trade_date(self, moment: datetime, calendar: Calendar) -> date:
        if not self.trade_date_turns:
            return calendar.trade_date(moment)
        return calendar.trade_date(moment, (self.trade_date_turns, self.zone))

    @cached_property
    def words(self) -> str:
        return ", and barred ".join([self._session_words(), *(bar.words for bar in self.other_bars)])

    def _session_words(self) -> str:
        opens, closes = clock_words(self.opens), clock_words(self.closes)
        opens_place, closes_place = zone_words(self.opens_zone or self.zone), zone_words(self.zone)
        # The place is named once, after the second time, when both keep one clock.
        is_one_clock = opens_place == closes_place
        if not self.is_overnight:
            return f"open from {opens}{'' if is_one_clock else f' {opens_place}'} until {closes} {closes_place}"
        if is_one_clock and opens == closes:
            return "not barred at any set time"
        bar = f"barred from {closes}{'' if is_one_clock else f' {closes_place}'} until {opens} {opens_place}"
        if self.trades_weekends:
            return f"{bar} on weekdays"
        return f"{bar}, and from Friday's close until {clock_words(self.sunday_opens or self.opens)} on Sunday"
