"""What a firm's log of security status messages shows of an order's time."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, date, datetime, timedelta
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from ..book.hours import EntryHours, Timing
from ..market.calendars import NEW_YORK, Calendar
from ..market.products import Code

UNIX_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
MICROSECOND = timedelta(microseconds=1)

TradeDate = Callable[[datetime], date]


class Status(IntEnum):
    """FIX tag 326. A halt (2) neither opens nor closes order entry, so it is not here."""

    CLOSED = 4
    OPEN = 17
    NOT_AVAILABLE = 18
    PRE_OPEN = 21
    POST_CLOSE = 26


OPENINGS = (Status.PRE_OPEN, Status.OPEN)
PAST_A_CLOSE = (Timing.BARRED, Timing.AFTER_EARLY_CLOSE, Timing.DISPUTED_CLOSE)


def epoch_nanoseconds(moment: datetime, nanoseconds: int = 0) -> int:
    return (moment - UNIX_EPOCH) // MICROSECOND * 1000 + nanoseconds


class StatusMessage(NamedTuple):
    received: datetime
    names: frozenset[str]
    status: Status
    # Beyond the microsecond of `received`.
    nanoseconds: int = 0
    # The one product of the group that the message is for, if it is not for all.
    asset: str = ""

    @property
    def instant(self) -> int:
        return epoch_nanoseconds(self.received, self.nanoseconds)


class StatusLog:
    """The status messages that a firm received, each naming a group or a product code.

    `groups` has the group of any code, in place of the one on record.
    """

    def __init__(self, messages: Iterable[StatusMessage], groups: Mapping[str, str] | None = None) -> None:
        self._groups = groups or {}
        self._by_name: dict[str, list[StatusMessage]] = defaultdict(list)
        for message in messages:
            for name in message.names:
                self._by_name[name].append(message)
        self._timelines: dict[Code, tuple[list[int], list[StatusMessage]]] = {}

    def group_of(self, code: Code) -> str:
        """Empty if it is not known."""
        return self._groups.get(code.code, code.status_group)

    def unmatched(self, codes: Iterable[Code]) -> set[str]:
        """The names that are only in messages for none of these codes."""
        matched = {name for code in codes for message in self._timeline(code)[1] for name in message.names}
        return self._by_name.keys() - matched

    def pre_open_after(self, code: Code, moment: datetime, nanoseconds: int = 0) -> StatusMessage | None:
        """The code's first pre-open at or after a moment. Its time is `received`, or `instant` to the nanosecond."""
        instants, messages = self._timeline(code)
        later = messages[bisect_left(instants, epoch_nanoseconds(moment, nanoseconds)) :]
        return next((message for message in later if message.status is Status.PRE_OPEN), None)

    def turning_moments(self, code: Code) -> list[int]:
        """The times of a code's messages, in order, as nanoseconds since 1970."""
        return self._timeline(code)[0]

    def timing(
        self, code: Code, moment: datetime, calendar: Calendar, nanoseconds: int = 0, hours: EntryHours | None = None
    ) -> Timing:
        """`nanoseconds` are those beyond the moment's microsecond. `hours` say when the code's trade date turns."""
        trade_date: TradeDate = partial(hours.trade_date, calendar=calendar) if hours else calendar.trade_date
        instants, messages = self._timeline(code)
        index = bisect_right(instants, epoch_nanoseconds(moment, nanoseconds))
        last = messages[index - 1] if index else None
        following = messages[index] if index < len(messages) else None
        day = trade_date(moment)

        if last and last.status not in OPENINGS:
            last_day = trade_date(last.received)
            reopening = next((each.received for each in messages[index:] if each.status in OPENINGS), None)
            is_unbroken = reopening and (
                trade_date(reopening) <= calendar.shift(last_day, 1) or _same_sitting(reopening, moment, trade_date)
            )
            return Timing.BEFORE_PRE_OPEN if is_unbroken or day == last_day else Timing.LOG_ENDS_CLOSED

        if last and trade_date(last.received) == day:
            # Past that evening, only a later message shows that the close had not come.
            is_followed = following and trade_date(following.received) == day
            is_shown = is_followed or _same_sitting(last.received, moment, trade_date)
            return Timing.OPEN if is_shown else Timing.NOT_CHECKED

        # A session that starts with a pre-open was closed earlier that evening, whether or not the close was logged.
        if following and following.status is Status.PRE_OPEN and _same_sitting(following.received, moment, trade_date):
            return Timing.BEFORE_PRE_OPEN
        return Timing.NOT_CHECKED

    def _timeline(self, code: Code) -> tuple[list[int], list[StatusMessage]]:
        if code not in self._timelines:
            named = (message for name in (self.group_of(code), code.code) for message in self._by_name.get(name, ()))
            own = (message for message in named if message.asset in ("", code.code, code.product.symbol))
            messages = sorted(own, key=lambda message: message.instant)
            self._timelines[code] = [message.instant for message in messages], messages
        return self._timelines[code]


def _same_sitting(first: datetime, second: datetime, trade_date: TradeDate) -> bool:
    same_day = first.astimezone(NEW_YORK).date() == second.astimezone(NEW_YORK).date()
    return same_day and trade_date(first) == trade_date(second)


def combine(clock: Timing, log: Timing) -> Timing:
    """A log shows when the pre-open came, but cannot lift a bar that the clock sets, or a doubt about the close."""
    if log is Timing.BEFORE_PRE_OPEN or (clock not in PAST_A_CLOSE and log is not Timing.NOT_CHECKED):
        return log
    return clock
