"""Placing an instrument among the months and spreads of the rules that it stands under."""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING

from .months import Month, position_ranges
from .products import Code
from .prose import mid_sentence, ordinal, series, unique
from .rulebook import Rulebook
from .rules import situations_of
from .terms import Certainty, Reason

if TYPE_CHECKING:
    from .standing import Standing

NO_CALENDAR = "The product's calendar is not on record, so the last trading day was not checked."
NO_MONTH = "No contract month was given, so only the code and the venue were checked."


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
            message = f"The record does not say whether {standing.name} may trade on {standing.day}."
            return standing.placed(rule, [position]).refused(Reason.NO_RECORD, message)
    listed = position_ranges({place for rule in standing.grounds for place in rule.selection.positions})
    message = f"Position {position} of {root} is not eligible {standing.venue.phrase}; the rule lists {listed}."
    return standing.refused(Reason.MONTH_NOT_ELIGIBLE, message)


def without_calendar(standing: Standing) -> Standing:
    if len(standing.legs) == 2 and not any(rule.spreads or rule.unknown_spreads for rule in standing.grounds):
        return _no_such_spread(standing)
    advice = "; ask by position instead" if any(rule.selection.positions for rule in standing.grounds) else ""
    message = f"The calendar that would place {standing.name} is not on record{advice}."
    widest = max(standing.grounds, key=lambda rule: rule.max_ticks or 0)
    return standing.placed(widest, [None]).refused(Reason.NO_RECORD, message)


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
            when = f"on {last_day}" if last_day else f"before {day}"
            message = f"{code.product.symbol}{leg.suffix} expired {when}."
            return standing.refused(Reason.CONTRACT_EXPIRED, message)
        if any(leg == window.months.barred for window in windows) or _has_stopped_for_expiry(code, leg, day):
            message = f"{code.symbol(leg)} may not trade {standing.venue.phrase} on its last trading day, {day}."
            return standing.refused(Reason.LAST_TRADING_DAY, message)
    for window in windows:
        if window.leaves_open(legs):
            message = f"The record does not say whether {standing.name} may trade on {day}."
            if window.is_disputed(legs):
                message = f"The documents disagree on whether {standing.name} may trade on {day}."
                standing.certainty = Certainty.DISPUTED
            return standing.placed(window.rule, window.positions(*legs)).refused(Reason.NO_RECORD, message)
    if len(legs) == 2:
        return _no_such_spread(standing)
    months = sorted({month for window in windows for month in window.months.eligible})
    listed = f"the eligible months are {series(month.label for month in months)}" if months else "no month is"
    message = f"{standing.name} is not eligible {standing.venue.phrase} on {day}; {listed}."
    return standing.refused(Reason.MONTH_NOT_ELIGIBLE, message)


def _has_stopped_for_expiry(code: Code, month: Month, day: date) -> bool:
    is_last_day = month.number in code.product.listed_months and code.product.last_trading_day(month) == day
    return code.type.traits.stops_before_expiry and is_last_day and code.rolling.roll_day(month) < day


def _no_such_spread(standing: Standing) -> Standing:
    patterns = unique(mid_sentence(rule.spreads.words) for rule in standing.grounds if rule.spreads)
    listed = (
        f"the rule lists {'; '.join(patterns)} among the eligible months" if patterns else "the code has none there"
    )
    message = f"{standing.name} is not a listed spread {standing.venue.phrase} on {standing.day}; {listed}."
    return standing.refused(Reason.SPREAD_NOT_LISTED, message)
