"""The table and its instruments."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import lru_cache
from typing import TypedDict, cast
from weakref import WeakKeyDictionary

import orjson
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.display.coverage import types_not_on_record
from eligibility.display.queries import ONE_DAY_QUERY
from eligibility.display.venue_terms import VenueTerms, by_venue
from eligibility.engine.book.rules import Rule, Window
from eligibility.engine.market.months import Month
from eligibility.engine.market.prose import plain, unique
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Certainty, Venue
from eligibility.engine.table.listing import Row
from eligibility.engine.table.month_terms import MonthTerms
from eligibility.engine.table.rolls import Roll
from eligibility.record.viewpoint import Viewpoint

from .base import PublicView, reply, responses
from .parameters import FilterSerializer, ViewpointSerializer
from .sides import Side, side_of


class RuleTerms(TypedDict):
    id: str
    venues: list[Venue]
    months: list[str]
    months_rule: str
    spreads_rule: str
    max_ticks: int | None
    spread_max_ticks: int | None
    tick: str | None
    spread_tick: str | None
    block_minimum: str | None
    certainty: Certainty


class RollChange(TypedDict):
    """A month that stays eligible, with its terms at each venue before and after the roll."""

    month: str
    before: dict[str, VenueTerms]
    after: dict[str, VenueTerms]


class RollArrival(TypedDict):
    """A month that the roll concerns and the row lacks, with the date on which a later rule brings it in."""

    month: str
    date: date


class NextRoll(TypedDict):
    date: date
    leaves: list[str]
    joins: list[str]
    changes: list[RollChange]
    arrivals: list[RollArrival]
    is_likely: bool
    is_disputed: bool
    words: str


class TableRow(TypedDict):
    code: str
    product: str
    name: str
    exchange: str
    asset_class: str
    type: TradeType
    marker: str | None
    unit: str | None
    covered: bool
    rule: str
    months: list[str]
    unknown_months: list[str]
    spreads: list[list[str]]
    venues: list[Venue]
    rules: list[RuleTerms]
    next_roll: NextRoll | None
    certainty: Certainty
    caveats: list[str]
    sources: list[str]
    has_range: bool
    is_financing_spread: bool
    family: str | None
    known_before: Side | None
    known_after: Side | None


class Heading(TypedDict):
    trade_date: date
    revision: int
    is_trade_date: bool
    next_trade_date: date
    covered: dict[str, bool]
    types_not_on_record: list[TradeType]
    last_verified: date | None


class TableReply(Heading):
    results: list[TableRow]


_EntryWindow = TypedDict("_EntryWindow", {"from": str, "to": str})


class _VenueRules(VenueTerms):
    """`entry_windows` are in UTC. It is empty where the hours are not on record, and null at a venue that has none."""

    tick: str | None
    entry_windows: list[_EntryWindow] | None


class Instrument(TypedDict):
    symbol: str
    code: str
    product: str
    type: TradeType
    months: list[str]
    venues: dict[str, _VenueRules]
    has_range: bool


class Instruments(Heading):
    results: list[Instrument]
    last_known: list[Instrument]
    without_calendar: list[str]


# A row lasts for weeks, so a date that nobody has asked for is mostly rows that are already JSON.
_rendered: WeakKeyDictionary[Row, orjson.Fragment] = WeakKeyDictionary()
_iso = lru_cache(maxsize=2048)(Month.__str__)


def table(viewpoint: Viewpoint, rows: Iterable[Row]) -> TableReply:
    rows = list(rows)
    results = [cast(TableRow, _rendered.get(row) or _render(row)) for row in rows]
    return {**_heading(viewpoint, rows), "results": results}


def _heading(viewpoint: Viewpoint, rows: Iterable[Row]) -> Heading:
    return {
        "trade_date": viewpoint.day,
        "revision": viewpoint.revision.number,
        "is_trade_date": viewpoint.listing.is_trade_date,
        "next_trade_date": viewpoint.book.calendar.shift(viewpoint.day, 1),
        "covered": viewpoint.listing.covered,
        "types_not_on_record": types_not_on_record(viewpoint.book, viewpoint.day),
        "last_verified": viewpoint.book.last_verified(viewpoint.day, {row.code.product.exchange for row in rows}),
    }


def _render(row: Row) -> orjson.Fragment:
    code = row.code
    windows = {window.rule: window for window in row.windows}
    before, after = row.sides if row.sides and not row.covered else (None, None)
    content: TableRow = {
        "code": code.code,
        "product": code.product.symbol,
        "name": row.name,
        "exchange": code.product.exchange,
        "asset_class": code.product.asset_class,
        "type": code.type,
        "marker": code.marker or None,
        "unit": code.product.unit or None,
        "covered": row.covered,
        "rule": ". ".join(unique(rule.selection.words for rule in row.rules)),
        "months": [*map(_iso, row.months)],
        "unknown_months": [*map(_iso, row.unknown_months)],
        "spreads": [[_iso(near), _iso(far)] for near, far in row.spreads],
        "venues": list(row.venues),
        "rules": [_terms(row, rule, windows.get(rule)) for rule in row.rules],
        "next_roll": _next_roll(row.next_roll) if row.next_roll else None,
        "certainty": row.certainty,
        "caveats": [caveat.text for caveat in row.caveats],
        "sources": list(row.sources),
        "has_range": code.type.traits.has_range,
        "is_financing_spread": code.is_financing_spread,
        "family": code.product.family or None,
        "known_before": side_of(row, before),
        "known_after": side_of(row, after),
    }
    # orjson's buffer is larger than what it holds, which matters for bytes that are kept.
    _rendered[row] = fragment = orjson.Fragment(bytes(memoryview(orjson.dumps(content))))
    return fragment


@lru_cache(maxsize=256)
def _next_roll(roll: Roll) -> NextRoll:
    return {
        "date": roll.day,
        "leaves": [*map(str, roll.leaves)],
        "joins": [*map(str, roll.joins)],
        "changes": [
            {"month": str(month), "before": _by_venue(before), "after": _by_venue(after)}
            for month, before, after in roll.changes
        ],
        "arrivals": [{"month": str(month), "date": day} for month, day in roll.arrivals],
        "is_likely": roll.is_likely,
        "is_disputed": roll.is_disputed,
        "words": roll.words,
    }


def _by_venue(terms: Iterable[MonthTerms]) -> dict[str, VenueTerms]:
    return by_venue({each.venue: each for each in terms})


def _terms(row: Row, rule: Rule, window: Window | None) -> RuleTerms:
    return {
        "id": rule.key,
        "venues": list(rule.venues),
        "months": [*map(_iso, window.months.eligible)] if window else [],
        "months_rule": rule.selection.words,
        "spreads_rule": rule.spread_words,
        "max_ticks": rule.max_ticks,
        "spread_max_ticks": rule.max_ticks if rule.spread_max_ticks is None else rule.spread_max_ticks,
        "tick": plain(rule.tick) if rule.tick else None,
        "spread_tick": plain(rule.spread_tick) if rule.spread_tick else None,
        "block_minimum": row.block_words(rule) or None,
        "certainty": rule.certainty,
    }


def _instruments(viewpoint: Viewpoint, row: Row) -> Iterator[Instrument]:
    windows = {venue: _entry_windows(viewpoint, row, venue) for venue in row.venues}
    for instrument in row.instruments():
        venues: dict[str, _VenueRules] = {
            venue.value: {
                "max_ticks": limits.max_ticks,
                "min_quantity": limits.min_quantity,
                "tick": plain(tick) if (tick := row.tick_of(instrument, venue)) else None,
                "entry_windows": windows[venue],
            }
            for venue, limits in instrument.venues.items()
        }
        yield {
            "symbol": instrument.symbol,
            "code": row.code.code,
            "product": row.code.product.symbol,
            "type": row.code.type,
            "months": [str(leg) for leg in instrument.legs],
            "venues": venues,
            "has_range": row.code.type.traits.has_range,
        }


def _entry_windows(viewpoint: Viewpoint, row: Row, venue: Venue) -> list[_EntryWindow] | None:
    windows = viewpoint.snapshot.checker.clock.windows(row.code, venue, viewpoint.day)
    return None if windows is None else [{"from": each.in_utc[0], "to": each.in_utc[1]} for each in windows]


class FilteredView(PublicView):
    near_misses = ONE_DAY_QUERY

    def rows(self, viewpoint: Viewpoint) -> list[Row]:
        return self.table_filter(viewpoint).rows(viewpoint.listing.rows)


class TableView(FilteredView):
    @extend_schema(
        operation_id="table",
        summary="Get the TAS Table for a trade date",
        parameters=[ViewpointSerializer, FilterSerializer],
        responses=responses(TableReply),
    )
    def get(self, request: Request) -> HttpResponse:
        """One row for each code. A row with `covered` false shows what was allowed both before and after its gap."""
        viewpoint = self.viewpoint()
        return reply(table(viewpoint, self.rows(viewpoint)))


class InstrumentsView(FilteredView):
    @extend_schema(
        operation_id="instruments",
        summary="List every eligible outright and spread",
        parameters=[ViewpointSerializer, FilterSerializer],
        responses=responses(Instruments),
    )
    def get(self, request: Request) -> HttpResponse:
        """Every eligible outright and spread, with its tick, range, minimum and entry windows at each venue.

        Those of a code that is not on record for the date are in `last_known` instead. The codes in `without_calendar`
        have no instruments, because their contract months are unknown. `/instruments.csv` covers up to a year.
        """
        viewpoint = self.viewpoint()
        rows = self.rows(viewpoint)
        content: Instruments = {
            **_heading(viewpoint, rows),
            "results": [each for row in rows if row.covered for each in _instruments(viewpoint, row)],
            "last_known": [each for row in rows if not row.covered for each in _instruments(viewpoint, row)],
            "without_calendar": [row.code.root for row in rows if not row.has_calendar],
        }
        return reply(content)
