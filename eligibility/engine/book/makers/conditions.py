"""What qualifies a rule: coverage, caveats, hours, settlement periods, minimums and leg prices."""

from datetime import date, time, timedelta
from zoneinfo import ZoneInfo

from eligibility.engine.book.caveats import Adoption, Caveat, Coverage, CoverageKind, Situation
from eligibility.engine.book.hours import EntryHours
from eligibility.engine.book.minimums import DatedMinimum, LegCounting, parse_main_hours
from eligibility.engine.book.rulebook import LegPricing
from eligibility.engine.book.sessions import EarlyClose, SpecialHours
from eligibility.engine.book.settlement_periods import SettlementPeriod
from eligibility.engine.market.clocks import parse_clock_ranges, parse_yearly_days
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue

from .rows import Finder, Row, as_given, cited, optional, period_of, sourced


def coverage(row: Row, parts: Finder) -> Coverage:
    return Coverage(
        **sourced(row),
        **as_given(row, "exchange", "rules_began", "note", "asset_class"),
        kind=CoverageKind(row["kind"]),
        types=frozenset(map(TradeType, row["types"])),
        codes=frozenset(row["codes"]),
        venues=frozenset(map(Venue, row["venues"])),
        last_verified=optional(date.fromisoformat, row["last_verified"]),
    )


def adoption(row: Row, parts: Finder) -> Adoption:
    return Adoption(frozenset(row["exchanges"]), period_of(row))


def caveat(row: Row, parts: Finder) -> Caveat:
    return Caveat(
        **sourced(row),
        **as_given(row, "text", "up_to_ticks", "leaves_open"),
        leans_eligible=row.get("leans_eligible", False),
        situation=Situation(row["situation"]),
        types=frozenset(map(TradeType, row["types"])),
        exchanges=frozenset(row["exchanges"]),
        codes=frozenset(row["codes"]),
        venues=frozenset(map(Venue, row["venues"])),
    )


def hours(row: Row, parts: Finder) -> EntryHours:
    return EntryHours(
        **sourced(row),
        codes=frozenset(row["codes"]),
        venue=Venue(row["venue"]),
        zone=ZoneInfo(row["time_zone"]),
        opens=time.fromisoformat(row["opens"]),
        closes=time.fromisoformat(row["closes"]),
        sunday_opens=optional(time.fromisoformat, row["sunday_opens"]),
        random_start=timedelta(seconds=row["random_start"]),
        opens_zone=optional(ZoneInfo, row["opens_time_zone"]),
        other_bars=parse_clock_ranges(row["other_bars"]),
        trades_weekends=row["trades_weekends"],
        disputed_close=optional(time.fromisoformat, row["disputed_close"]),
        trade_date_turns=optional(time.fromisoformat, row["trade_date_turns"]),
    )


def early_close(row: Row, parts: Finder) -> EarlyClose:
    return EarlyClose(
        **sourced(row),
        codes=frozenset(row["codes"]),
        days=parse_yearly_days(row["days"]),
        zone=ZoneInfo(row["time_zone"]),
        closes=optional(time.fromisoformat, row["closes"]),
        earlier_by=timedelta(minutes=row["minutes_early"] or 0),
    )


def special_hours(row: Row, parts: Finder) -> SpecialHours:
    return SpecialHours(
        **cited(row),
        codes=frozenset(row["codes"]),
        day=date.fromisoformat(row["day"]),
        zone=ZoneInfo(row["time_zone"]),
        closes=optional(time.fromisoformat, row["closes"]),
        opens=optional(time.fromisoformat, row["opens"]),
    )


def settlement_period(row: Row, parts: Finder) -> SettlementPeriod:
    return SettlementPeriod(
        **sourced(row),
        **as_given(row, "is_for_last_day"),
        codes=frozenset(row["codes"]),
        zone=ZoneInfo(row["time_zone"]),
        starts=time.fromisoformat(row["starts"]),
        ends=time.fromisoformat(row["ends"]),
    )


def minimum(row: Row, parts: Finder) -> DatedMinimum:
    return DatedMinimum(
        **sourced(row),
        **as_given(row, "lots", "lots_at_other_times", "disputed_lots"),
        codes=frozenset(row["codes"]),
        main_hours=parse_main_hours(row["main_hours"]),
        known_until=optional(date.fromisoformat, row["known_until"]),
    )


def leg_counting(row: Row, parts: Finder) -> LegCounting:
    return LegCounting(
        **sourced(row),
        exchanges=frozenset(row["exchanges"]),
        codes=frozenset(row.get("codes", ())),
        known_until=optional(date.fromisoformat, row["known_until"]),
    )


def leg_pricing(row: Row, parts: Finder) -> LegPricing:
    return LegPricing(
        **sourced(row),
        exchanges=frozenset(row["exchanges"]),
        codes=frozenset(row["codes"]),
        nearby_venues=frozenset(map(Venue, row["nearby_venues"])),
    )
