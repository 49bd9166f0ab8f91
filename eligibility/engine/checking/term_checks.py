"""A check for each term of an order: its price, its size and its time.

Each first sorts an order into one of a few outcomes, and then says what the record makes of that outcome.
"""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from enum import Enum, auto
from functools import partial
from math import ceil

from ..book.caveats import Caveat, Situation
from ..book.hours import Timing
from ..book.minimums import BlockTime, Bounds, Size
from ..book.rulebook import Rulebook
from ..book.rules import Rule, tick_words
from ..market.prose import counted
from ..market.vocabulary import Certainty, Reason, Venue, Verdict
from .answers import Finding, Ground
from .gap_minimums import next_minimum
from .listing_status import ListingStatus
from .status_messages import StatusLog, combine

UNCERTAIN_TIMES = {
    Timing.PRE_OPEN_MINUTE: "The pre-open starts at a random moment about then, which only its status message shows.",
    Timing.HOLIDAY: "The order falls in a holiday session, and holiday hours are not on record.",
    Timing.LOG_ENDS_CLOSED: "The status log leaves the group closed on an earlier day, and lacks the next pre-open.",
}
NO_HOURS = "No clock times are on record for this code, venue and date, so hours were not checked."
NO_MINIMUM = "The block minimum is not on record, so it was not checked."


class BadPrice(Enum):
    OFF_TICK = auto()
    NO_TICK = auto()


class PriceCheck:
    __slots__ = ("_caveats", "_has_range", "_rule", "_status", "max_ticks", "tick")

    def __init__(self, status: ListingStatus, rule: Rule, caveats: Sequence[Caveat]) -> None:
        self._status, self._rule, self._caveats = status, rule, caveats
        self.max_ticks, self._has_range = rule.max_ticks_for(status.legs) or 0, rule.code.type.traits.has_range
        self.tick = rule.tick_for(status.legs)

    def outcome(self, ticks: int, price: Decimal | None) -> int | BadPrice:
        """The ticks if they are beyond the range, and otherwise zero."""
        if price:
            if not self.tick:
                return BadPrice.NO_TICK
            if price % self.tick:
                return BadPrice.OFF_TICK
            ticks = int(price / self.tick)
        return ticks if self._has_range and abs(ticks) > self.max_ticks else 0

    def finding(self, outcome: int | BadPrice) -> Finding:
        say, max_ticks = self._status.say, self._rule.max_ticks_for(self._status.legs)
        if not outcome:
            return Finding()
        if outcome is BadPrice.NO_TICK and max_ticks == 0:
            return Finding(Reason.TICKS_OUT_OF_RANGE, say("{name} may trade {where} only {so}.", so=self.allowed))
        if isinstance(outcome, BadPrice):
            return self._bad_price()
        if max_ticks is None:
            message = say("The tick range of {name} is not on record; only flat is known to be allowed.")
            return Finding(Reason.NO_RECORD, message)
        wider = [caveat for caveat in self._caveats if self._allows(caveat, outcome)]
        for caveat in wider:
            if caveat.leaves_open:
                return Finding(Reason.NO_RECORD, caveat.text, grounds=wider)
        message = say("{name} may trade {where} only {so}, not at {ticks}.", so=self.allowed, ticks=f"{outcome:+}")
        return Finding(Reason.TICKS_OUT_OF_RANGE, message, grounds=wider)

    def _bad_price(self) -> Finding:
        say, code = self._status.say, self._rule.code
        if not self.tick:
            message = say("The tick of {name} is not on record, so a price cannot be judged; give ticks.")
            return Finding(Reason.NO_RECORD, message)
        tick = tick_words(self.tick) + (f", in {code.product.unit}" if code.product.unit else "")
        amount = "price" if self._has_range else code.type.traits.differential
        template = "The {amount} is not a whole number of ticks; a tick of {name} is {tick}."
        return Finding(Reason.OFF_TICK, say(template, amount=amount, tick=tick))

    def _allows(self, caveat: Caveat, ticks: int) -> bool:
        is_spread = Situation.SPREAD in self._status.situations
        return is_spread and caveat.situation is Situation.WIDE_SPREAD and abs(ticks) <= caveat.up_to_ticks

    @property
    def allowed(self) -> str:
        if not self._has_range:
            size = f" of {tick_words(self.tick)}" if self.tick else ""
            return f"at any {self._rule.code.type.traits.differential} in whole ticks{size}"
        return f"within {counted(self.max_ticks, 'tick')} either way" if self.max_ticks else "flat"


class SizeCheck:
    """For blocks only."""

    __slots__ = ("_bounds", "_is_strict", "_legs_counted", "_status", "_timed", "terms")

    def __init__(self, book: Rulebook, status: ListingStatus, rule: Rule) -> None:
        self._status, self._is_strict = status, book.is_strict
        later = next_minimum(book, status)
        self.terms = terms = later.terms if later else book.block_terms(rule, status.day)
        self._legs_counted = terms.legs_counted(len(status.legs))
        self._timed = terms.dated if terms.dated and terms.dated.main_hours else None
        bounds = terms.of_legs if status.names_month else terms.of_any_month
        times: list[BlockTime] = [None, True, False, *self._timed.lower_hours] if self._timed else [None]
        self._bounds = {when: bounds(status.positions, when) for when in times}

    def bounds(self, moment: datetime | None = None) -> Bounds:
        return self._bounds[self._timed.time_of(moment) if moment and self._timed else None]

    @property
    def steps(self) -> set[int]:
        figures = [lots for bounds in self._bounds.values() for lots in (bounds.least, bounds.enough) if lots]
        return {1, *figures, *(ceil(lots / self._legs_counted) for lots in figures)}

    def outcome(self, quantity: int | None, moment: datetime | None) -> tuple[Size, Bounds]:
        bounds = self.bounds(moment)
        return bounds.size_of(quantity, self._legs_counted), bounds

    def finding(self, size: Size, bounds: Bounds) -> Finding:
        words, grounds = self.terms.words, self._grounds(size)
        say = partial(self._status.say, words=words, least=self._lots(bounds.least))
        certainty = Certainty.INFERRED if self._rests_on_last_known(size, bounds) else Certainty.STATED
        match size:
            case Size.NOT_GIVEN if bounds.enough:
                return Finding(notes=(f"No quantity was given, so the block minimum of {words} was not checked.",))
            case Size.NO_FIGURE if self._is_strict:
                return Finding(Reason.NO_RECORD, say("The block minimum of {name} is not on record."))
            case Size.NOT_GIVEN | Size.NO_FIGURE:
                return Finding(notes=(NO_MINIMUM,))
            case Size.TOO_SMALL:
                message = say("A block of {name} needs at least {least}.")
                return Finding(Reason.BELOW_BLOCK_MINIMUM, message, grounds=grounds)
            case Size.BELOW_LAST_KNOWN:
                message = say(
                    "The block is below the last known minimum for {name}, {least}, "
                    "and a later figure is not on record."
                )
                return Finding(Reason.NO_RECORD, message, Verdict.INELIGIBLE, grounds, certainty)
            case Size.BETWEEN_FIGURES if self.terms.dated and self.terms.dated.disputed_lots:
                message = say("The documents give two minimums for {name}, and the block falls between them: {words}.")
                return Finding(Reason.NO_RECORD, message, None, grounds, Certainty.DISPUTED)
            case Size.BETWEEN_FIGURES:
                message = say("Whether a block of {name} is large enough depends on its month or its time: {words}.")
                return Finding(Reason.NO_RECORD, message, None, grounds, certainty)
        notes = (f"The minimum is {words}.",) if bounds.is_last_known else ()
        return Finding(grounds=grounds, certainty=certainty, notes=notes)

    def allowed(self, bounds: Bounds) -> str:
        if not bounds.enough:
            return "; the block minimum was not checked"
        return f", in {counted(bounds.enough, 'lot')} or more{self._both_legs}"

    def _lots(self, lots: int | None) -> str:
        return counted(lots or 0, "lot") + self._both_legs

    @property
    def _both_legs(self) -> str:
        return " over both legs" if self._legs_counted == 2 else ""

    def _grounds(self, size: Size) -> list[Ground]:
        terms = self.terms
        dated = [terms.dated] if terms.dated and terms.uses_dated(self._status.positions) else []
        counting = [terms.counting] if terms.counting and size is Size.ENOUGH_WITH_BOTH_LEGS else []
        return [*dated, *counting]

    def _rests_on_last_known(self, size: Size, bounds: Bounds) -> bool:
        counting = self.terms.counting
        if counting and size is Size.ENOUGH_WITH_BOTH_LEGS and counting.is_last_known(self._status.day):
            return True
        return bounds.is_last_known


class TimeCheck:
    __slots__ = ("_book", "_status", "applies", "session")

    def __init__(self, book: Rulebook, status: ListingStatus) -> None:
        self._book, self._status = book, status
        self.session = book.session(status.code, status.venue, status.day) if status.code else None
        self.applies = bool(self.session) or not status.venue.is_negotiated

    def outcome(self, moment: datetime, log: StatusLog | None, nanoseconds: int = 0) -> Timing:
        clock = self.session.timing(moment, self._book.calendar) if self.session else Timing.NOT_CHECKED
        return combine(clock, self.logged(moment, log, nanoseconds)) if log else clock

    def logged(self, moment: datetime, log: StatusLog, nanoseconds: int) -> Timing:
        """What the status log alone shows."""
        code, hours = self._status.code, self.session.usual if self.session else None
        if not code or self._status.venue is not Venue.GLOBEX:
            return Timing.NOT_CHECKED
        return log.timing(code, moment, self._book.calendar, nanoseconds, hours)

    def finding(self, timing: Timing) -> Finding:
        say, session = self._status.say, self.session
        grounds: list[Ground] = [session.usual, *session.specials] if session else []
        match timing:
            case Timing.NOT_GIVEN:
                return Finding()
            case Timing.NOT_CHECKED if not self.applies:
                return Finding(notes=(say("Rule 524's entry hours do not bind a trade made {where}."),))
            case Timing.NOT_CHECKED if self._book.is_strict:
                return Finding(
                    Reason.NO_RECORD, say("The entry hours of {name} {where} are not on record for this date.")
                )
            case Timing.NOT_CHECKED:
                return Finding(notes=(NO_HOURS,))
            case Timing.BEFORE_PRE_OPEN:
                message = say(
                    "The order for {name} was sent while its group was closed, before the pre-open message "
                    "was received, which is a breach even if Globex rejected it."
                )
                return Finding(Reason.BEFORE_PRE_OPEN, message, grounds=grounds)
            case Timing.BARRED if session:
                message = say("Order entry for {name} {where} is {hours}.", hours=session.words)
                return Finding(Reason.OUTSIDE_ENTRY_HOURS, message, grounds=grounds)
            case Timing.AFTER_EARLY_CLOSE if session and session.early_close:
                template = "In other years {name}'s market has closed {when}, and this day's schedule is not on record."
                message = say(template, when=session.early_close.words)
                return Finding(Reason.NO_RECORD, message, Verdict.INELIGIBLE, [*grounds, session.early_close])
            case Timing.DISPUTED_CLOSE:
                message = say("The documents give two closing times for {name}, and the order falls between them.")
                return Finding(Reason.NO_RECORD, message, None, grounds, Certainty.DISPUTED)
            case Timing.OPEN:
                return Finding(grounds=grounds)
        return Finding(Reason.NO_RECORD, UNCERTAIN_TIMES[timing], grounds=grounds)
