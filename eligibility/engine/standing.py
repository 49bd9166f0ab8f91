"""The first half of a check: how an instrument stands at a venue on a day, whatever the order's terms."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import islice

from .caveats import Situation
from .hints import hint_for
from .knowledge import Known
from .months import Month
from .placing import NO_CALENDAR as NO_CALENDAR
from .placing import NO_MONTH as NO_MONTH
from .placing import by_code, by_month, by_position, without_calendar
from .products import Code, UnlistedCode
from .prose import series
from .rulebook import Rulebook
from .rules import Rule
from .symbols import Leg
from .terms import BadInput, Certainty, Reason, Venue


@dataclass(slots=True, eq=False)
class Standing:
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
    sides: tuple["Standing", ...] = ()
    judged_by: Known | None = None

    def refused(self, reason: Reason, message: str) -> "Standing":
        self.reason, self.message = reason, message
        return self

    def under(self, rule: Rule, minimums: Sequence[int | None]) -> "Standing":
        self.rule, self.grounds = rule, (rule,)
        self.minimums = minimums if self.venue is Venue.BLOCK else ()
        return self

    def placed(self, rule: Rule, positions: Sequence[int | None]) -> "Standing":
        self.positions = positions
        return self.under(rule, [rule.block_minimum.at(position) for position in positions])

    @property
    def ticks_on_record(self) -> set[Decimal]:
        """The size of a tick on each side of a gap."""
        return {tick for side in self.sides if side.grounds and (tick := side.grounds[0].tick_for(self.legs))}

    @property
    def sides_differ_on_price(self) -> bool:
        ranges = {side.rule.max_ticks for side in self.sides if side.rule}
        return len(ranges) > 1 or len(self.ticks_on_record) > 1


def standing_of(
    book: Rulebook, symbol: str, day: date, venue: Venue, position: int | None, is_matched_order: bool
) -> Standing:
    legs = _read(book, symbol, day, position)
    code = book.code(legs[0].root, day, is_matched_order=is_matched_order)
    name = "-".join(leg.root + (leg.month.suffix if leg.month else "") for leg in legs)
    standing = Standing(day, venue, name, code)
    if len({leg.root for leg in legs}) == 1:
        standing.legs = tuple(leg.month for leg in legs if leg.month)
    if code and position and code.has_calendar:
        onward = code.rolling.spot_month(day).onward(code.product.listed_months)
        standing.legs = (next(islice(onward, position - 1, None)),)
        standing.name = code.symbol(*standing.legs)

    if not book.calendar.is_business_day(day):
        following = book.calendar.shift(day, 1)
        return standing.refused(Reason.NOT_A_TRADE_DATE, f"{day} is not a trade date; the next is {following}.")
    if not code and (product := book.by_symbol.get(legs[0].root)):
        standing.exchange = product.exchange
    rules = book.rules_on(code, day) if code else []
    if not rules and not is_matched_order and (unlisted := book.unlisted.get(legs[0].root)):
        return _unlisted(standing, unlisted)
    under = partial(_under, book, legs, position, is_matched_order)
    if gap := book.knowledge.gap(code, day, venue, standing.exchange):
        copies = {known: replace(standing, judged_by=known, situations={Situation.ANY}) for known in gap if known}
        sides = tuple(under(copy, known.rules) for known, copy in copies.items())
        return replace(max(sides, key=_fullness), sides=sides, judged_by=None)
    return under(standing, rules)


def _fullness(side: Standing) -> tuple[bool, bool]:
    """The side that comes nearest to allowing an instrument lends it a tick and a range."""
    return bool(side.rule), bool(side.grounds)


def _under(
    book: Rulebook,
    legs: tuple[Leg, ...],
    position: int | None,
    is_matched_order: bool,
    standing: Standing,
    rules: Sequence[Rule],
) -> Standing:
    code, day, venue, name = standing.code, standing.day, standing.venue, standing.name
    if not code or not rules:
        return _not_listed(book, standing, legs[0].root, is_matched_order)
    standing.grounds = [rule for rule in rules if venue in rule.venues] or rules
    if venue not in standing.grounds[0].venues:
        allowed = series((each.phrase for each in Venue if any(each in rule.venues for rule in rules)), "or")
        message = f"{code.root} may not trade {venue.phrase} on {day}, only {allowed}."
        return standing.refused(Reason.VENUE_NOT_ALLOWED, message)
    if len(legs) == 2:
        standing.situations.add(Situation.SPREAD)
        if not standing.legs or standing.legs[0] >= standing.legs[1]:
            message = f"{name} is not a calendar spread, which is two months of one code with the nearby first."
            return standing.refused(Reason.SPREAD_NOT_LISTED, message)
    if standing.legs and code.has_calendar:
        return by_month(standing, code)
    if standing.legs:
        return without_calendar(standing)
    return by_position(standing, position) if position else by_code(book, standing)


def _read(book: Rulebook, symbol: str, day: date, position: int | None) -> tuple[Leg, ...]:
    try:
        legs = book.legs_of(symbol, day)
    except ValueError as error:
        raise BadInput(symbol=str(error)) from None
    if position and legs[0].month:
        raise BadInput(position="A position goes with a bare code. This symbol names its month already.")
    return legs


def _unlisted(standing: Standing, unlisted: UnlistedCode) -> Standing:
    standing.unlisted, standing.notes = unlisted, (unlisted.note,) if unlisted.note else ()
    standing.sources, standing.certainty = unlisted.sources, unlisted.certainty
    return standing.refused(Reason.NO_RECORD, unlisted.words)


def _not_listed(book: Rulebook, standing: Standing, root: str, is_matched_order: bool) -> Standing:
    code, day = standing.code, standing.day
    labels = (kind.label for kind in ([code.type] if code else book.knowledge.types_on(day)))
    message = f"{root} is not listed for {'Matched Orders' if is_matched_order else series(labels, 'or')} on {day}"
    ended = [rule for rule in book.rules_of(code) if rule.period.last < day] if code else []
    if code and ended:
        last = max(ended, key=lambda rule: rule.period.last)
        if book.knowledge.has_known_end(last):
            message += f"; its last trade date was {last.period.last}"
            standing.sources = last.ended_by
    elif code and (start := book.knowledge.start_after(code, day)):
        message += f"; its first trade date is {start.period.first}"
    elif not code and not is_matched_order:
        standing.hint = hint_for(book, root, day)
    return standing.refused(Reason.CODE_NOT_LISTED, f"{message}{standing.hint}.")
