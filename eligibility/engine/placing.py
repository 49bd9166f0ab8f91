"""Matching an instrument's months to the months and spreads that its rules list."""

from datetime import date

from .listing_status import Standing
from .months import Month, position_ranges
from .products import Code
from .prose import mid_sentence, ordinal, series, unique
from .rulebook import Rulebook
from .rules import situations_of
from .terms import Certainty, Reason

NO_CALENDAR = "The product's calendar is not on record, so the last trading day was not checked."
NO_MONTH = "No contract month was given, so only the code and the venue were checked."
_LEFT_OPEN = "The record does not say whether {name} may trade on {day}."
_DISPUTED = "The documents disagree on whether {name} may trade on {day}."


def by_code(book: Rulebook, standing: Standing) -> Standing:
    widest = max(standing.grounds, key=lambda rule: rule.max_ticks or 0)
    standing.notes, standing.names_month = (NO_MONTH,), False
    positions = widest.selection.possible_positions if book.is_strict else [None]
    return standing.placed(widest, positions)


def by_position(standing: Standing, position: int) -> Standing:
    root, standing.name = standing.name, f"{standing.name} in the {ordinal(position)} position"
    for rule in standing.grounds:
        if position in rule.selection.positions:
            standing.notes = (NO_CALENDAR,)
            return standing.placed(rule, [position])
    for rule in standing.grounds:
        if rule.selection.leaves_position_open(position):
            return standing.placed(rule, [position]).refuse(Reason.NO_RECORD, _LEFT_OPEN)
    listed = position_ranges({place for rule in standing.grounds for place in rule.selection.positions})
    template = "Position {position} of {root} is not eligible {where}; the rule lists {listed}."
    return standing.refuse(Reason.MONTH_NOT_ELIGIBLE, template, position=position, root=root, listed=listed)


def without_calendar(standing: Standing) -> Standing:
    if len(standing.legs) == 2 and not any(rule.spreads or rule.unknown_spreads for rule in standing.grounds):
        return _no_such_spread(standing)
    advice = "; ask by position instead" if any(rule.selection.positions for rule in standing.grounds) else ""
    template = "The calendar that would place {name} is not on record{advice}."
    widest = max(standing.grounds, key=lambda rule: rule.max_ticks or 0)
    return standing.placed(widest, [None]).refuse(Reason.NO_RECORD, template, advice=advice)


def by_month(standing: Standing, code: Code) -> Standing:
    day, legs = standing.day, standing.legs
    windows = [window for rule in standing.grounds if (window := rule.window(day))]
    standing.situations = situations_of(windows, legs, day)
    for window in windows:
        if window.allows(legs):
            return standing.placed(window.rule, window.positions(*legs))
    for leg in legs:
        if leg.number in code.product.listed_months and code.product.has_expired(leg, day):
            last_day = code.product.last_trading_day(leg)
            template = "{future} expired on {last_day}." if last_day else "{future} expired before {day}."
            future = code.product.symbol + leg.suffix
            return standing.refuse(Reason.CONTRACT_EXPIRED, template, future=future, last_day=last_day)
        if any(leg == window.months.barred for window in windows) or _has_stopped_for_expiry(code, leg, day):
            template = "{leg} may not trade {where} on its last trading day, {day}."
            return standing.refuse(Reason.LAST_TRADING_DAY, template, leg=code.symbol(leg))
    for window in windows:
        if window.leaves_open(legs):
            standing.placed(window.rule, window.positions(*legs))
            if window.is_disputed(legs):
                standing.certainty = Certainty.DISPUTED
            return standing.refuse(Reason.NO_RECORD, _DISPUTED if window.is_disputed(legs) else _LEFT_OPEN)
    if len(legs) == 2:
        return _no_such_spread(standing)
    months = sorted({month for window in windows for month in window.months.eligible})
    listed = f"the eligible months are {series(month.label for month in months)}" if months else "no month is"
    return standing.refuse(Reason.MONTH_NOT_ELIGIBLE, "{name} is not eligible {where} on {day}; {why}.", why=listed)


def _has_stopped_for_expiry(code: Code, month: Month, day: date) -> bool:
    is_last_day = month.number in code.product.listed_months and code.product.last_trading_day(month) == day
    return code.type.traits.stops_before_expiry and is_last_day and code.rolling.roll_day(month) < day


def _no_such_spread(standing: Standing) -> Standing:
    patterns = unique(mid_sentence(rule.spreads.words) for rule in standing.grounds if rule.spreads)
    listed = (
        f"the rule lists {'; '.join(patterns)} among the eligible months" if patterns else "the code has none there"
    )
    template = "{name} is not a listed spread {where} on {day}; {why}."
    return standing.refuse(Reason.SPREAD_NOT_LISTED, template, why=listed)
