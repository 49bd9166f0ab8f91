"""The recorded rows as the plain JSON values from which the engine builds a Rulebook.

The rulebook file publishes these values, so each field is listed on purpose. `engine.book.makers` reads them.
"""

from collections.abc import Callable
from datetime import date, time
from decimal import Decimal
from functools import lru_cache
from typing import Any

from advisories.models import Exchange
from advisories.publishing.models import Dated
from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.book.building import Values
from eligibility.engine.book.makers.instruments import LATER_RULE_FIELDS
from eligibility.engine.book.makers.rows import Row
from eligibility.engine.book.selection import Selection
from eligibility.engine.market.calendars import Holidays, bundled_holidays
from eligibility.engine.market.clocks import CHICAGO
from eligibility.engine.market.months import parse_months
from eligibility.engine.market.schedules import Weekday
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from eligibility.models.base import Cited, Sourced, citations

AS_JSON_HOLDS_THEM = frozenset({str, int, bool, type(None)})
# Hundreds of rules share a few dozen selections.
SELECTIONS_KEPT = 256


def calendar(row: models.Calendar, state: State) -> Row:
    days = state.where(models.CalendarDay, "calendar_id", row.key)
    return {
        **_fields(row, "key", "name", "sets_trade_dates"),
        "holidays": dict(bundled_holidays(Holidays(row.holidays))),
        "is_business_day": {_plain(day.day): day.is_business_day for day in days},
    }


def schedule(row: models.Schedule, state: State) -> Row:
    return {
        **_fields(row, "key", "formula", "business_days", "months_before", "either_calendar"),
        **_references(row, "calendar", "second_calendar", "follows", "earlier"),
        "day": row.day or 1,
        "weekday": row.weekday or Weekday.FRIDAY.value,
        "week": row.week or 1,
        "a_day_earlier_in": _plain(parse_months(row.a_day_earlier_in)),
        "first_contract": row.first_contract or None,
    }


def product(row: models.Product, state: State) -> Row:
    overrides = state.where(models.ExpiryOverride, "product_id", row.key)
    names = state.where(models.FormerName, "product_id", row.key)
    return {
        **_fields(row, "key", "symbol", "symbol_is_label", "name", "tick", "unit", "may_pass_daily_limit", "note"),
        **_fields(row, "rolls_after_expiry", "dollars_below", "family"),
        **_references(row, "expiry", "roll", "disputed_roll"),
        "fractions": row.fractions or None,
        "exchange": row.exchange.code,
        "asset_class": row.asset_class.name,
        "listed_months": _plain(row.months),
        "overrides": {override.contract_month: _plain(override.last_trading_day) for override in overrides},
        "other_names": list(row.other_name_list),
        "former_names": [[_plain(name.effective_to), name.name] for name in names],
    }


def code(row: models.Code, state: State) -> Row:
    return {
        **_dated(row),
        **_fields(row, "code", "type", "status_group", "globex_tick", "globex_tick_inferred"),
        **_fields(row, "is_financing_spread", "reference_time"),
        **_references(row, "product", "roll"),
        "tick": _plain(row.usual_tick(state)),
        "reference_zone": row.reference_zone or CHICAGO.key,
        "marker": str(row.marker or ""),
        "vendor_roots": [each.root for each in state.where(models.VendorRoot, "code_id", row.key)],
    }


def unlisted_code(row: models.UnlistedCode, state: State) -> Row:
    return {**_cited(row, state), **_fields(row, "key", "code", "type", "note")}


def rule(row: models.Rule, state: State) -> Row:
    product = row.code.product
    tick = row.tick or row.code.usual_tick(state)
    usual_spread_tick = None if product.spread_tick_unknown else tick
    return {
        **_sourced(row, state),
        **_fields(row, "venues", "spreads", "unknown_spreads", "max_ticks", "block_minimum"),
        **_later_fields(row, *LATER_RULE_FIELDS),
        **_references(row, "code"),
        "selection": _selection(row.selection),
        "tick": _plain(tick),
        "spread_tick": _plain(row.spread_tick or usual_spread_tick),
        "ended_by": list(citations(row.ended_by, row.ending_submission)),
    }


@lru_cache(SELECTIONS_KEPT)
def _selection(selection: Selection) -> Row:
    return {
        **_fields(selection, "positions", "cycle", "skips_spot", "last_day", "seasons", "joins_on"),
        **_fields(selection, "extra_months", "extra_kind", "extra_when", "extra_count", "following_extra_unknown"),
        **_fields(selection, "later_months_unknown", "later_months", "disputed_from_day", "at_least"),
    }


def coverage(row: models.Coverage, state: State) -> Row:
    return {
        **_sourced(row, state),
        **_fields(row, "rules_began", "last_verified", "note", "kind", "codes", "venues"),
        "types": list(row.types) or _types_implied(row, state),
        "asset_class": row.asset_class.name if row.asset_class else "",
        "exchange": row.exchange.code,
    }


def _types_implied(row: models.Coverage, state: State) -> list[str]:
    """A past span that names no types says nothing of those, such as BTIC, for which no rule lasts into it."""
    if row.codes or row.asset_class_id or not row.effective_to:
        return []
    newer = [rule for rule in state.all(models.Rule) if rule.code.traits.is_index_trade]
    if not newer or any(rule.overlaps(row) and rule.effective_to != rule.effective_from for rule in newer):
        return []
    return [kind.value for kind in TradeType if not kind.traits.is_index_trade]


def _adoption(row: models.Adoption, state: State) -> Row:
    return {**_dated(row), "exchanges": _exchange_codes(row.exchanges, state)}


def caveat(row: models.Caveat, state: State) -> Row:
    return {
        **_sourced(row, state),
        **_fields(row, "text", "situation", "types", "codes", "venues", "leaves_open"),
        **_later_fields(row, "leans_eligible"),
        "exchanges": _exchange_codes(row.exchanges, state),
        "up_to_ticks": row.up_to_ticks or 0,
    }


def hours(row: models.EntryHours, state: State) -> Row:
    return {
        **_sourced(row, state),
        **_fields(row, "codes", "venue", "time_zone", "opens", "closes", "sunday_opens", "random_start"),
        **_fields(row, "other_bars", "trades_weekends", "disputed_close", "trade_date_turns"),
        "opens_time_zone": row.opens_time_zone or None,
    }


def early_close(row: models.EarlyClose, state: State) -> Row:
    return {**_sourced(row, state), **_fields(row, "codes", "days", "time_zone", "closes", "minutes_early")}


def special_hours(row: models.SpecialHours, state: State) -> Row:
    return {**_cited(row, state), **_fields(row, "key", "codes", "day", "time_zone", "closes", "opens")}


def _settlement_period(row: models.SettlementPeriod, state: State) -> Row:
    return {**_sourced(row, state), **_fields(row, "codes", "time_zone", "starts", "ends", "is_for_last_day")}


def minimum(row: models.BlockMinimum, state: State) -> Row:
    figures = _fields(row, "codes", "lots", "main_hours", "lots_at_other_times", "known_until", "disputed_lots")
    return {**_sourced(row, state), **figures}


def leg_counting(row: models.LegCounting, state: State) -> Row:
    return {
        **_sourced(row, state),
        **_fields(row, "known_until"),
        **_later_fields(row, "codes"),
        "exchanges": _exchange_codes(row.exchanges, state),
    }


def leg_pricing(row: models.LegPricing, state: State) -> Row:
    return {
        **_sourced(row, state),
        **_fields(row, "codes", "nearby_venues"),
        "exchanges": _exchange_codes(row.exchanges, state),
    }


# The rows of each kind, in the order in which the table shows them.
KINDS: dict[str, Callable[[State], list[Any]]] = {
    "exchanges": lambda state: [row.code for row in state.all(Exchange)],
    "calendars": lambda state: [calendar(row, state) for row in state.all(models.Calendar)],
    "schedules": lambda state: [schedule(row, state) for row in state.all(models.Schedule)],
    "products": lambda state: [product(row, state) for row in _products_in_order(state)],
    "codes": lambda state: [code(row, state) for row in _codes_in_order(state)],
    "unlisted_codes": lambda state: [unlisted_code(row, state) for row in state.all(models.UnlistedCode)],
    "rules": lambda state: [rule(row, state) for row in sorted(state.all(models.Rule), key=_rule_order)],
    "coverage": lambda state: [coverage(row, state) for row in state.all(models.Coverage)],
    "adoptions": lambda state: [_adoption(row, state) for row in state.all(models.Adoption)],
    "caveats": lambda state: [caveat(row, state) for row in state.all(models.Caveat)],
    "hours": lambda state: [hours(row, state) for row in state.all(models.EntryHours)],
    "leg_pricing": lambda state: [leg_pricing(row, state) for row in state.all(models.LegPricing)],
    "minimums": lambda state: [minimum(row, state) for row in state.all(models.BlockMinimum)],
    "leg_counting": lambda state: [leg_counting(row, state) for row in state.all(models.LegCounting)],
    "early_closes": lambda state: [early_close(row, state) for row in state.all(models.EarlyClose)],
    "special_hours": lambda state: [special_hours(row, state) for row in state.all(models.SpecialHours)],
    "settlement_periods": lambda state: [_settlement_period(row, state) for row in state.all(models.SettlementPeriod)],
    "standards": lambda state: [_fields(row, "is_strict", "leans_in_gaps") for row in state.all(models.Standard)],
}


def rulebook_values(state: State) -> Values:
    return {kind: rows_of(state) for kind, rows_of in KINDS.items()}


def _products_in_order(state: State) -> list[models.Product]:
    return sorted(state.all(models.Product), key=lambda row: (row.asset_class.order, row.asset_class.name))


def _codes_in_order(state: State) -> list[models.Code]:
    by_product = (state.where(models.Code, "product_id", row.key) for row in _products_in_order(state))
    return [row for codes in by_product for row in sorted(codes, key=_code_order)]


def _code_order(row: models.Code) -> tuple[int, bool]:
    return list(TradeType).index(TradeType(row.type)), row.code[-1:].isdigit()


def _rule_order(row: models.Rule) -> tuple[object, ...]:
    return list(Venue).index(Venue(row.venues[0])), row.effective_from


def _exchange_codes(keys: list[str], state: State) -> list[str]:
    return [exchange.code for exchange in state.all(Exchange) if exchange.key in keys]


def _dated(row: Dated) -> Row:
    return _fields(row, "key", "effective_from", "effective_to")


def _sourced(row: Sourced, state: State) -> Row:
    return {**_dated(row), **_cited(row, state)}


def _cited(row: Cited, state: State) -> Row:
    return {"certainty": _plain(row.certainty_in(state)), "sources": list(row.sources)}


def _fields(row: object, *names: str) -> Row:
    return {name: _plain(getattr(row, name)) for name in names}


def _later_fields(row: object, *names: str) -> Row:
    """Only those with a value, so that a record which uses none still fits the rulebook file's first format."""
    return {name: value for name, value in _fields(row, *names).items() if value}


def _references(row: object, *names: str) -> Row:
    return {name: getattr(row, f"{name}_id") for name in names}


def _plain(value: Any) -> Any:
    """A value as JSON holds it. A set is sorted, so that every process writes the same file."""
    if type(value) in AS_JSON_HOLDS_THEM:
        return value
    match value:
        case str():
            return str(value)
        case date() | time():
            return value.isoformat()
        case Decimal():
            return f"{value:f}"
        case frozenset():
            return sorted(map(_plain, value))
        case list() | tuple():
            return list(map(_plain, value))
    return value
