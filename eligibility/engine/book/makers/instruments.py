"""What may trade: calendars, products, codes and rules."""

from datetime import date, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from eligibility.engine.book.minimums import parse_block_minimum
from eligibility.engine.book.rules import Rule
from eligibility.engine.book.selection import Extra, LastDay, Selection
from eligibility.engine.book.spreads import parse_spreads
from eligibility.engine.market.calendars import Calendar, JointCalendar
from eligibility.engine.market.fractions import Fractions
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code, Product, UnlistedCode
from eligibility.engine.market.schedules import Formula, Schedule, Weekday
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue

from .rows import Finder, Row, as_given, cited, optional, period_of, sourced

# Release 1.1 knew none of these, so a row holds one only if it has a value.
LATER_RULE_FIELDS = ("spread_max_ticks", "without_calendar")


def calendar(row: Row, parts: Finder) -> Calendar:
    exceptions = {date.fromisoformat(day): is_open for day, is_open in row["is_business_day"].items()}
    return Calendar(row["name"], row["holidays"], exceptions)


def schedule(row: Row, parts: Finder) -> Schedule:
    first = parts.find("calendars", row["calendar"])
    second = parts.find("calendars", row["second_calendar"])
    return Schedule(
        formula=Formula(row["formula"]),
        calendar=JointCalendar(first, second, either=row["either_calendar"]) if second else first,
        business_days=row["business_days"],
        day=row["day"],
        months_before=row["months_before"],
        a_day_earlier_in=frozenset(row["a_day_earlier_in"]),
        follows=parts.find("products", row["follows"]),
        first_contract=optional(Month.parse, row["first_contract"]),
        earlier=parts.find("schedules", row["earlier"]),
        weekday=Weekday(row["weekday"]),
        week=row["week"],
    )


def product(row: Row, parts: Finder) -> Product:
    return Product(
        **as_given(row, "key", "symbol", "symbol_is_label", "name", "exchange", "asset_class", "unit", "note"),
        listed_months=frozenset(row["listed_months"]),
        tick=optional(Decimal, row["tick"]),
        expiry=parts.find("schedules", row["expiry"]),
        roll=parts.find("schedules", row["roll"]),
        overrides={Month.parse(month): date.fromisoformat(day) for month, day in row["overrides"].items()},
        former_names=tuple((date.fromisoformat(last_day), name) for last_day, name in row["former_names"]),
        other_names=tuple(row["other_names"]),
        **as_given(row, "may_pass_daily_limit", "rolls_after_expiry", "family"),
        disputed_roll=parts.find("schedules", row["disputed_roll"]),
        fractions=optional(Fractions, row["fractions"]),
        dollars_below=optional(Decimal, row["dollars_below"]),
    )


def code(row: Row, parts: Finder) -> Code:
    turns = optional(time.fromisoformat, row["reference_time"])
    return Code(
        **as_given(row, "key", "code", "marker", "status_group", "globex_tick_inferred", "is_financing_spread"),
        product=parts.find("products", row["product"]),
        type=TradeType(row["type"]),
        period=period_of(row),
        globex_tick=optional(Decimal, row["globex_tick"]),
        vendor_roots=tuple(row["vendor_roots"]),
        roll=parts.find("schedules", row["roll"]),
        tick=optional(Decimal, row["tick"]),
        reference_time=(turns, ZoneInfo(row["reference_zone"])) if turns else None,
    )


def unlisted_code(row: Row, parts: Finder) -> UnlistedCode:
    return UnlistedCode(**cited(row), **as_given(row, "code", "note"), type=TradeType(row["type"]))


def rule(row: Row, parts: Finder) -> Rule:
    code = parts.find("codes", row["code"])
    return Rule(
        **sourced(row),
        key=row["key"],
        code=code,
        venues=tuple(map(Venue, row["venues"])),
        selection=_selection(row["selection"], code.product),
        spreads=parse_spreads(row["spreads"]),
        unknown_spreads=parse_spreads(row["unknown_spreads"]),
        max_ticks=row["max_ticks"],
        tick=optional(Decimal, row["tick"]),
        spread_tick=optional(Decimal, row["spread_tick"]),
        block_minimum=parse_block_minimum(row["block_minimum"]),
        ended_by=tuple(row["ended_by"]),
        **{name: row[name] for name in LATER_RULE_FIELDS if name in row},
    )


def _selection(row: Row, product: Product) -> Selection:
    return Selection(
        **as_given(row, "skips_spot", "following_extra_unknown", "joins_on", "extra_count"),
        **as_given(row, "later_months_unknown", "disputed_from_day", "at_least"),
        later_months=frozenset(row["later_months"]),
        positions=tuple(row["positions"]),
        cycle=frozenset(row["cycle"]),
        last_day=LastDay(row["last_day"]),
        extra_months=frozenset(row["extra_months"]),
        extra_kind=Extra(row["extra_kind"]),
        extra_when=frozenset(row["extra_when"]),
        seasons=tuple(map(tuple, row["seasons"])),
        is_quarterly=product.listed_months == {3, 6, 9, 12},
    )
