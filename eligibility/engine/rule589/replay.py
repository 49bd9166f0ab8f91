"""One day's lead-month quotes, taken through Rule 589."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from ..market.prose import counted
from ..market.vocabulary import BadInput, Term
from .limits import LEVELS, Band


class Quote(NamedTuple):
    """The best bid and offer, which stand until the next quote. A side may be empty."""

    time: datetime
    bid: Decimal | None
    offer: Decimal | None
    on_floor: bool = False


class Measure(Term):
    HALT = "halt", "halt trading"
    RESUME = "resume", "resume trading"
    CHANGE = "change", "change the limits"
    REMOVE = "remove", "remove the limits"


class Action(NamedTuple):
    """What the exchange does at its discretion. A change gives the new distance from the prior settlement."""

    time: datetime
    measure: Measure
    distance: Decimal | None = None


class EventKind(Term):
    TRIGGER = "trigger", "Trigger"
    HALT = "halt", "Halt"
    EXPAND = "expand", "Limits widen"
    LIMITS_OFF = "limits_off", "No limits"
    RESUME = "resume", "Trading resumes"
    LIMITS_CHANGED = "limits_changed", "Limits changed"
    FLOOR_LOCKED = "floor_locked", "Floor locked"


class Event(NamedTuple):
    """Something that the rule makes happen. `band` and `is_halted` describe the market just after it."""

    time: datetime
    kind: EventKind
    message: str
    band: Band | None
    is_halted: bool
    is_discretionary: bool = False


@dataclass(frozen=True)
class ReplayTerms:
    """The limits and periods of one day's replay. From `frozen_from`, a metals market neither halts nor widens."""

    prior_settlement: Decimal
    levels: Sequence[Decimal]
    monitoring: timedelta
    halt: timedelta
    is_exempt: bool = False
    frozen_from: datetime | None = None
    closes: datetime | None = None

    @property
    def opening_band(self) -> Band | None:
        return None if self.is_exempt else Band.around(self.prior_settlement, self.levels[0])


class _Stage(Enum):
    TRADING = auto()
    MONITORING = auto()
    HALTED = auto()


def replay(terms: ReplayTerms, quotes: Sequence[Quote], actions: Sequence[Action] = ()) -> list[Event]:
    day = _Day(terms)
    inputs: list[Quote | Action] = sorted([*quotes, *actions], key=lambda each: each.time)
    for moment, alike in groupby(inputs, lambda each: each.time):
        day.run_timers(before=moment)
        # What arrives just as a period ends counts towards its outcome.
        for each in alike:
            if isinstance(each, Quote):
                day.see(each)
            else:
                day.obey(each)
    day.run_timers(before=terms.closes)
    return day.events


def duration(length: timedelta) -> str:
    minutes, seconds = divmod(int(length.total_seconds()), 60)
    return counted(minutes * 60 + seconds, "second") if seconds else counted(minutes, "minute")


class _Day:
    def __init__(self, terms: ReplayTerms) -> None:
        self.terms, self.band = terms, terms.opening_band
        self.events: list[Event] = []
        self.stage, self.triggers = _Stage.TRADING, 0
        self.due: datetime | None = None
        self.owes_widening = self.is_frozen = self.floor_is_locked = False
        self.status: Quote | None = None

    def run_timers(self, before: datetime | None) -> None:
        while self.due and (before is None or self.due < before):
            now, self.due = self.due, None
            if self.stage is _Stage.HALTED:
                self._reopen(now)
            elif self._frozen_at(now):
                self.stage, self.owes_widening = _Stage.TRADING, False
            elif self._at_limit(self.status):
                self.stage, self.due = _Stage.HALTED, now + self.terms.halt
                who = "The primary, its associated products and their options"
                self._log(
                    now,
                    EventKind.HALT,
                    f"Still at the limit. {who} halt for {duration(self.terms.halt)}, on Globex and the floor.",
                )
            else:
                self._widen(now, "The market has left the limit")

    def see(self, quote: Quote) -> None:
        if not quote.on_floor:
            self.status = quote
            self._test(quote.time)
            return
        is_locked = bool(self._at_limit(quote)) and self.stage is not _Stage.HALTED
        if is_locked and not self.floor_is_locked:
            self._log(quote.time, EventKind.FLOOR_LOCKED, "The floor is locked at the limit. That is not a trigger.")
        self.floor_is_locked = is_locked

    def obey(self, action: Action) -> None:
        now = action.time
        match action.measure:
            case Measure.HALT:
                self.stage, self.due = _Stage.HALTED, None
                self._log(now, EventKind.HALT, "The exchange halts trading until further notice.", by_exchange=True)
            case Measure.RESUME if self.stage is _Stage.HALTED:
                self.due = None
                self._reopen(now, by_exchange=True)
            case Measure.RESUME:
                raise BadInput(actions=f"At {now:%H:%M:%S} trading is not halted, so it cannot resume.")
            case Measure.CHANGE | Measure.REMOVE:
                self._impose(now, action.distance)

    def _impose(self, now: datetime, distance: Decimal | None) -> None:
        """The exchange's own limits take the place of any widening that was due."""
        self.band = Band.around(self.terms.prior_settlement, distance) if distance else None
        self.owes_widening = False
        if self.stage is _Stage.MONITORING:
            self.stage, self.due = _Stage.TRADING, None
        if self.band:
            self._log(now, EventKind.LIMITS_CHANGED, f"The exchange sets the limits at {self.band}.", by_exchange=True)
        else:
            self._log(now, EventKind.LIMITS_OFF, "The exchange removes the limits.", by_exchange=True)
        self._test(now)

    def _at_limit(self, quote: Quote | None) -> str:
        if quote and self.band:
            if quote.bid is not None and quote.bid >= self.band.upper:
                return f"bid at the upper limit of {self.band.upper:f}"
            if quote.offer is not None and quote.offer <= self.band.lower:
                return f"offered at the lower limit of {self.band.lower:f}"
        return ""

    def _frozen_at(self, now: datetime) -> bool:
        self.is_frozen = bool(self.terms.frozen_from and now >= self.terms.frozen_from)
        return self.is_frozen

    def _test(self, now: datetime) -> None:
        if self.stage is _Stage.TRADING and not self.is_frozen and (side := self._at_limit(self.status)):
            self.triggers += 1
            self.stage, self.due, self.owes_widening = _Stage.MONITORING, now + self.terms.monitoring, True
            watch = f"It is monitored for {duration(self.terms.monitoring)}"
            self._log(now, EventKind.TRIGGER, f"Trigger {self.triggers}: the lead month is {side}. {watch}.")

    def _reopen(self, now: datetime, *, by_exchange: bool = False) -> None:
        self.stage = _Stage.TRADING
        widens = self.owes_widening and not self._frozen_at(now)
        if by_exchange or not widens:
            self._log(
                now, EventKind.RESUME, "Trading resumes, on Globex and the floor together.", by_exchange=by_exchange
            )
        if widens:
            self._widen(now, "Globex and the floor reopen together")
        else:
            self._test(now)

    def _widen(self, now: datetime, cause: str) -> None:
        self.stage, self.owes_widening, self.floor_is_locked = _Stage.TRADING, False, False
        bands = (Band.around(self.terms.prior_settlement, level) for level in self.terms.levels)
        wider = next((band for band in bands if self.band and band.upper > self.band.upper), None)
        self.band = wider if self.triggers < LEVELS else None
        if self.band:
            self._log(now, EventKind.EXPAND, f"{cause}, and the limits widen to {self.band}.")
        else:
            self._log(now, EventKind.LIMITS_OFF, f"{cause}, and there are no limits for the rest of the day.")
        self._test(now)

    def _log(self, now: datetime, kind: EventKind, message: str, *, by_exchange: bool = False) -> None:
        self.events.append(Event(now, kind, message, self.band, self.stage is _Stage.HALTED, by_exchange))
