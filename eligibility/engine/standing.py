"""Finding an instrument's listing status, from its symbol and the rules of the day."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from itertools import islice

from .caveats import Situation
from .hints import hint_for
from .knowledge import Known
from .listing_status import Standing
from .placing import by_code, by_month, by_position, without_calendar
from .products import UnlistedCode
from .prose import series
from .rulebook import Rulebook
from .rules import Rule
from .symbols import Leg
from .terms import BadInput, Reason, Venue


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
        return standing.refuse(
            Reason.NOT_A_TRADE_DATE, "{day} is not a trade date; the next is {next}.", next=following
        )
    if not code and (product := book.by_symbol.get(legs[0].root)):
        standing.exchange = product.exchange
    rules = book.rules_on(code, day) if code else []
    if not rules and not is_matched_order and (unlisted := book.unlisted.get(legs[0].root)):
        return _unlisted(standing, unlisted)
    under = partial(_under, book, legs, position, is_matched_order)
    if gap := book.knowledge.gap(code, day, venue, standing.exchange):
        sides = tuple(under(_judged_by(standing, known), known.rules) for known in gap if known)
        return _in_a_gap(sides)
    return under(standing, rules)


def _judged_by(standing: Standing, known: Known) -> Standing:
    return replace(standing, judged_by=known, situations={Situation.ANY})


def _in_a_gap(sides: tuple[Standing, ...]) -> Standing:
    """A price needs a tick and a range. They come from the first side that allows the instrument or, failing that,
    from the first that lists its code."""
    allowing = [side for side in sides if side.rule]
    listing_the_code = [side for side in sides if side.grounds]
    lender = (allowing or listing_the_code or sides)[0]
    return replace(lender, sides=sides, judged_by=None)


def _under(
    book: Rulebook,
    legs: tuple[Leg, ...],
    position: int | None,
    is_matched_order: bool,
    standing: Standing,
    rules: Sequence[Rule],
) -> Standing:
    code, venue = standing.code, standing.venue
    if not code or not rules:
        return _not_listed(book, standing, legs[0].root, is_matched_order)
    standing.grounds = [rule for rule in rules if venue in rule.venues] or rules
    if venue not in standing.grounds[0].venues:
        allowed = series((each.phrase for each in Venue if any(each in rule.venues for rule in rules)), "or")
        template = "{root} may not trade {where} on {day}, only {allowed}."
        return standing.refuse(Reason.VENUE_NOT_ALLOWED, template, root=code.root, allowed=allowed)
    if len(legs) == 2:
        standing.situations.add(Situation.SPREAD)
        if not standing.legs or standing.legs[0] >= standing.legs[1]:
            template = "{name} is not a calendar spread, which is two months of one code with the nearby first."
            return standing.refuse(Reason.SPREAD_NOT_LISTED, template)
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
    types, since = "Matched Orders" if is_matched_order else series(labels, "or"), ""
    ended = [rule for rule in book.rules_of(code) if rule.period.last < day] if code else []
    if code and ended:
        last = max(ended, key=lambda rule: rule.period.last)
        if book.knowledge.has_known_end(last):
            since, standing.sources = f"; its last trade date was {last.period.last}", last.ended_by
    elif code and (start := book.knowledge.start_after(code, day)):
        since = f"; its first trade date is {start.period.first}"
    elif not code and not is_matched_order:
        standing.hint = hint_for(book, root, day)
    template = "{root} is not listed for {types} on {day}{more}."
    return standing.refuse(Reason.CODE_NOT_LISTED, template, root=root, types=types, more=since + standing.hint)
