"""The first half of a check: whether an instrument is listed at a venue on a day, whatever the order's terms."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from ..book.caveats import Situation
from ..book.coverage import KnownDay
from ..book.rules import Rule
from ..market.messages import Message
from ..market.months import Month
from ..market.products import Code, UnlistedCode
from ..market.vocabulary import Certainty, Reason, Venue


@dataclass(slots=True, eq=False)
class ListingStatus:
    """Whether an instrument is listed at a venue on a day, and under which rule.

    Without a `rule` it is refused, whatever the order's terms. `grounds` are the rules that were consulted.
    """

    day: date
    venue: Venue
    name: str
    code: Code | None = None
    legs: tuple[Month, ...] = ()
    reason: Reason = Reason.OK
    message: str = ""
    rule: Rule | None = None
    # Each leg's block minimum, as far as the rule itself gives one.
    minimums: Sequence[int | None] = ()
    grounds: Sequence[Rule] = ()
    sources: tuple[str, ...] = ()
    situations: set[Situation] = field(default_factory=lambda: {Situation.ANY})
    notes: tuple[str, ...] = ()
    # Each leg's position or, if the order names no month, each that it might have.
    positions: Sequence[int | None] = ()
    names_month: bool = True
    certainty: Certainty = Certainty.STATED
    # For a code that is not listed: the end of a sentence that says what may have been meant.
    hint: str = ""
    unlisted: UnlistedCode | None = None
    # For a future's own symbol, which is no code: its exchange.
    exchange: str = ""
    # In a gap, how the instrument stands under each side's rules. Each of those says which it is `judged_by`.
    sides: tuple["ListingStatus", ...] = ()
    judged_by: KnownDay | None = None

    def refused(self, reason: Reason, message: str) -> "ListingStatus":
        self.reason, self.message = reason, message
        return self

    def say(self, template: str, **arguments: object) -> Message:
        """A sentence that may name this instrument's {name}, {day} and venue, as {where}."""
        return Message(template, name=self.name, day=self.day, where=self.venue.phrase, **arguments)

    def refuse(self, reason: Reason, template: str, **arguments: object) -> "ListingStatus":
        return self.refused(reason, self.say(template, **arguments))

    def under(self, rule: Rule, minimums: Sequence[int | None]) -> "ListingStatus":
        self.rule, self.grounds = rule, (rule,)
        self.minimums = minimums if self.venue is Venue.BLOCK else ()
        return self

    def placed(self, rule: Rule, positions: Sequence[int | None]) -> "ListingStatus":
        self.positions = positions
        return self.under(rule, [rule.block_minimum.at(position) for position in positions])

    @property
    def ticks_on_record(self) -> set[Decimal]:
        """The size of a tick on each side of a gap."""
        return {tick for side in self.sides if side.grounds and (tick := side.grounds[0].tick_for(self.legs))}

    @property
    def sides_differ_on_price(self) -> bool:
        ranges = {side.rule.max_ticks_for(self.legs) for side in self.sides if side.rule}
        return len(ranges) > 1 or len(self.ticks_on_record) > 1
