"""Matching an instrument's months to the months and spreads that its rules list."""

from datetime import date

from ..book.rulebook import Rulebook
from ..book.rules import situations_of
from ..market.months import Month, position_ranges
from ..market.products import Code
from ..market.prose import mid_sentence, ordinal, series, unique
from ..market.vocabulary import Certainty, Reason
from .listing_status import ListingStatus

NO_CALENDAR = "The product's calendar is not on record, so the last trading day was not checked."
NO_MONTH = "No contract month was given, so only the code and the venue were checked."
_LEFT_OPEN = "The record does not say whether {name} may trade on {day}."
_DISPUTED = "The documents disagree on whether {name} may trade on {day}."


def by_code(book: Rulebook, status: ListingStatus) -> ListingStatus:
    widest = max(status.grounds, key=lambda rule: rule.max_ticks or 0)
    status.notes, status.names_month = (NO_MONTH,), False
    positions = widest.selection.possible_positions if book.is_strict else [None]
    return status.placed(widest, positions)


def by_position(status: ListingStatus, position: int) -> ListingStatus:
    root, status.name = status.name, f"{status.name} in the {ordinal(position)} position"
    for rule in status.grounds:
        if position in rule.selection.positions:
            status.notes = (NO_CALENDAR,)
            return status.placed(rule, [position])
    for rule in status.grounds:
        if rule.selection.leaves_position_open(position):
            return status.placed(rule, [position]).refuse(Reason.NO_RECORD, _LEFT_OPEN)
    listed = position_ranges({place for rule in status.grounds for place in rule.selection.positions})
    template = "Position {position} of {root} is not eligible {where}; the rule lists {listed}."
    return status.refuse(Reason.MONTH_NOT_ELIGIBLE, template, position=position, root=root, listed=listed)


def without_calendar(status: ListingStatus) -> ListingStatus:
    if len(status.legs) == 2 and not any(rule.spreads or rule.unknown_spreads for rule in status.grounds):
        return _no_such_spread(status)
    advice = "; ask by position instead" if any(rule.selection.positions for rule in status.grounds) else ""
    template = "The calendar that would place {name} is not on record{advice}."
    widest = max(status.grounds, key=lambda rule: rule.max_ticks or 0)
    return status.placed(widest, [None]).refuse(Reason.NO_RECORD, template, advice=advice)


def by_month(status: ListingStatus, code: Code) -> ListingStatus:
    day, legs = status.day, status.legs
    windows = [window for rule in status.grounds if (window := rule.window(day))]
    status.situations = situations_of(windows, legs, day)
    for window in windows:
        if window.allows(legs):
            return status.placed(window.rule, window.positions(*legs))
    for leg in legs:
        if leg.number in code.product.listed_months and code.product.has_expired(leg, day):
            last_day = code.product.last_trading_day(leg)
            template = "{future} expired on {last_day}." if last_day else "{future} expired before {day}."
            future = code.product.symbol + leg.suffix
            return status.refuse(Reason.CONTRACT_EXPIRED, template, future=future, last_day=last_day)
        if any(leg == window.months.barred for window in windows) or _has_stopped_for_expiry(code, leg, day):
            template = "{leg} may not trade {where} on its last trading day, {day}."
            return status.refuse(Reason.LAST_TRADING_DAY, template, leg=code.symbol(leg))
    for window in windows:
        if window.leaves_open(legs):
            status.placed(window.rule, window.positions(*legs))
            if window.is_disputed(legs):
                status.certainty = Certainty.DISPUTED
            return status.refuse(Reason.NO_RECORD, _DISPUTED if window.is_disputed(legs) else _LEFT_OPEN)
    if len(legs) == 2:
        return _no_such_spread(status)
    months = sorted({month for window in windows for month in window.months.eligible})
    listed = f"the eligible months are {series(month.label for month in months)}" if months else "no month is"
    return status.refuse(Reason.MONTH_NOT_ELIGIBLE, "{name} is not eligible {where} on {day}; {why}.", why=listed)


def _has_stopped_for_expiry(code: Code, month: Month, day: date) -> bool:
    is_last_day = month.number in code.product.listed_months and code.product.last_trading_day(month) == day
    return code.type.traits.stops_before_expiry and is_last_day and code.rolling.roll_day(month) < day


def _no_such_spread(status: ListingStatus) -> ListingStatus:
    patterns = unique(mid_sentence(rule.spreads.words) for rule in status.grounds if rule.spreads)
    listed = (
        f"the rule lists {'; '.join(patterns)} among the eligible months" if patterns else "the code has none there"
    )
    template = "{name} is not a listed spread {where} on {day}; {why}."
    return status.refuse(Reason.SPREAD_NOT_LISTED, template, why=listed)
