"""The ways in which a rule's months can disagree with themselves, or with the code's calendar."""

from collections.abc import Iterator

from eligibility.engine.book.selection import Selection
from eligibility.engine.book.spreads import Spreads
from eligibility.engine.market.months import month_names
from eligibility.engine.market.prose import series

from .code import Code


def month_problems(
    selection: Selection, code: Code, spreads: Spreads, *, without_calendar: bool = False
) -> Iterator[tuple[str, str]]:
    product, has_calendar = code.product, code.has_calendar and not without_calendar
    if has_calendar and bool(selection.positions) == bool(selection.seasons):
        yield "positions", "Give the months either by position or by season."
    needs_calendar = selection.seasons or selection.extra_months or selection.joins_on or selection.disputed_from_day
    if needs_calendar and not has_calendar:
        yield "positions", f"{product.symbol} has no calendar on record, so its months go by position alone."
    named = {
        "cycle": selection.cycle,
        "extra_months": selection.extra_months,
        "later_months": selection.later_months,
        "seasons": {number for season in selection.seasons for number in season},
    }
    for field, months in named.items():
        if unlisted := set(months) - product.months:
            yield field, f"{product.symbol} does not list {series(month_names(unlisted), 'or')}."
    if not selection.extra_months and (selection.extra_when or selection.following_extra_unknown):
        yield "extra_months", "Name the extra month, or clear the settings that depend on it."
    if selection.later_months and not selection.later_months_unknown:
        yield "later_months", "Tick “later months are not on record”, or clear this."
    if selection.joins_on and selection.disputed_from_day:
        yield "disputed_from_day", "The next month either joins early or is disputed, not both."
    goes_by_position_alone = selection.positions and not (selection.extra_months or selection.joins_on)
    if goes_by_position_alone and (never := spreads.impossible_in(selection.positions)):
        yield "spreads", f"{series(never)} would have a leg that is not among this rule's months."
