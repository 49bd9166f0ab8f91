"""Finding an instrument's listing status, from its symbol and the rules of the day."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from itertools import islice

from ..book.caveats import Situation
from ..book.coverage import KnownDay
from ..book.rulebook import Rulebook
from ..book.rules import Rule
from ..market.products import UnlistedCode
from ..market.prose import series
from ..market.symbols import Leg
from ..market.vocabulary import BadInput, Reason, Venue
from .hints import hint_for
from .listing_status import ListingStatus
from .month_matching import by_code, by_month, by_position, without_calendar


def listing_status_of(
    book: Rulebook, symbol: str, day: date, venue: Venue, position: int | None, is_matched_order: bool
) -> ListingStatus:
    legs = _read(book, symbol, day, position)
    code = book.code(legs[0].root, day, is_matched_order=is_matched_order)
    name = "-".join(leg.root + (leg.month.suffix if leg.month else "") for leg in legs)
    status = ListingStatus(day, venue, name, code)
    if len({leg.root for leg in legs}) == 1:
        status.legs = tuple(leg.month for leg in legs if leg.month)
    if code and position and book.has_calendar(code, day):
        onward = code.rolling.spot_month(day).onward(code.product.listed_months)
        status.legs = (next(islice(onward, position - 1, None)),)
        status.name = code.symbol(*status.legs)

    if not book.calendar.is_business_day(day):
        following = book.calendar.shift(day, 1)
        return status.refuse(Reason.NOT_A_TRADE_DATE, "{day} is not a trade date; the next is {next}.", next=following)
    if not code and (product := book.by_symbol.get(legs[0].root)):
        status.exchange = product.exchange
    rules = book.rules_on(code, day) if code else []
    if not rules and not is_matched_order and (unlisted := book.unlisted.get(legs[0].root)):
        return _unlisted(status, unlisted)
    under = partial(_under, book, legs, position, is_matched_order)
    if gap := book.coverage_index.gap(code, day, venue, status.exchange):
        sides = tuple(under(_judged_by(status, known), known.rules) for known in gap if known)
        return _in_a_gap(sides)
    return under(status, rules)


def _judged_by(status: ListingStatus, known: KnownDay) -> ListingStatus:
    return replace(status, judged_by=known, situations={Situation.ANY})


def _in_a_gap(sides: tuple[ListingStatus, ...]) -> ListingStatus:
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
    status: ListingStatus,
    rules: Sequence[Rule],
) -> ListingStatus:
    code, venue = status.code, status.venue
    if not code or not rules:
        return _not_listed(book, status, legs[0].root, is_matched_order)
    status.grounds = [rule for rule in rules if venue in rule.venues] or rules
    if venue not in status.grounds[0].venues:
        allowed = series((each.phrase for each in Venue if any(each in rule.venues for rule in rules)), "or")
        template = "{root} may not trade {where} on {day}, only {allowed}."
        return status.refuse(Reason.VENUE_NOT_ALLOWED, template, root=code.root, allowed=allowed)
    if len(legs) == 2:
        status.situations.add(Situation.SPREAD)
        if not status.legs or status.legs[0] >= status.legs[1]:
            template = "{name} is not a calendar spread, which is two months of one code with the nearby first."
            return status.refuse(Reason.SPREAD_NOT_LISTED, template)
    if status.legs and all(rule.has_calendar for rule in status.grounds):
        return by_month(status, code)
    if status.legs:
        return without_calendar(status)
    return by_position(status, position) if position else by_code(book, status)


def _read(book: Rulebook, symbol: str, day: date, position: int | None) -> tuple[Leg, ...]:
    try:
        legs = book.legs_of(symbol, day)
    except ValueError as error:
        raise BadInput(symbol=str(error)) from None
    if position and legs[0].month:
        raise BadInput(position="A position goes with a bare code. This symbol names its month already.")
    return legs


def _unlisted(status: ListingStatus, unlisted: UnlistedCode) -> ListingStatus:
    status.unlisted, status.notes = unlisted, (unlisted.note,) if unlisted.note else ()
    status.sources, status.certainty = unlisted.sources, unlisted.certainty
    return status.refused(Reason.NO_RECORD, unlisted.words)


def _not_listed(book: Rulebook, status: ListingStatus, root: str, is_matched_order: bool) -> ListingStatus:
    code, day = status.code, status.day
    labels = (kind.label for kind in ([code.type] if code else book.coverage_index.types_on(day)))
    types, since = "Matched Orders" if is_matched_order else series(labels, "or"), ""
    ended = [rule for rule in book.rules_of(code) if rule.period.last < day] if code else []
    if code and ended:
        last = max(ended, key=lambda rule: rule.period.last)
        if book.coverage_index.has_known_end(last):
            since, status.sources = f"; its last trade date was {last.period.last}", last.ended_by
    elif code and (start := book.coverage_index.start_after(code, day)):
        since = f"; its first trade date is {start.period.first}"
    elif not code and not is_matched_order:
        status.hint = hint_for(book, root, day)
    template = "{root} is not listed for {types} on {day}{more}."
    return status.refuse(Reason.CODE_NOT_LISTED, template, root=root, types=types, more=since + status.hint)
