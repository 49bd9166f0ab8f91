"""The table, as a list and as a grid."""

from datetime import date
from operator import itemgetter
from typing import Any

from django.http import HttpResponse

from eligibility.alerts.bulletins.entries import named
from eligibility.display.briefs import left_out
from eligibility.display.coverage import gap_words, unlisted_codes
from eligibility.display.fields import YEAR_FIELDS
from eligibility.display.filters import TableFilter
from eligibility.display.gaps import gap_of
from eligibility.display.grid import grid_of, list_rows
from eligibility.display.lines import coverage_notes, entries_of, footnotes
from eligibility.display.sections import by_asset_class, by_type, tabs_of
from eligibility.display.verification import verification_warnings
from eligibility.engine.checking.fields import values_of
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.listing import Row
from eligibility.record.lanes import Lane, needs
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show

DAYS_AHEAD = 3
MOST_CODES_IN_A_ROLL = 4
CHOICES: dict[str, Any] = {"types": list(TradeType), "venues": list(Venue)}


@page
def table(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    return _table(request, asked, "table.html")


@page
def embed(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    return _table(request, asked, "embed.html")


def _table(request: PublicRequest, asked: Viewpoint, template: str) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    given = TableFilter.read(request.GET, viewpoint.book)
    wanted = given.on_home_page()
    rows = wanted.rows(viewpoint.listing.rows)
    codes, entries = wanted.codes_in(viewpoint.book), entries_of(rows)
    announced = [step for step in viewpoint.snapshot.announced(viewpoint.day) if wanted.admits(step.code)]
    return show(
        request,
        viewpoint,
        template,
        asked=asked.day,
        given=given,
        wanted=wanted,
        shown_types=",".join(wanted.types) or None,
        tabs=tabs_of(viewpoint, given),
        gap=gap_of(viewpoint.book, viewpoint.day, codes, rows),
        type_gap=gap_words(viewpoint.book, {code.type for code in codes}, viewpoint.day),
        unlisted=unlisted_codes(viewpoint, wanted),
        row_count=len(rows),
        sections=by_asset_class(entries),
        left_out=left_out(entries),
        caveats=footnotes(rows),
        announced=list(grouped(announced, lambda step: step.seen).items()),
        coming_rolls=_coming_rolls(rows),
        coverage_notes=coverage_notes(viewpoint.book, viewpoint.day),
        verification_warnings=verification_warnings(viewpoint),
        previous_day=viewpoint.book.calendar.shift(viewpoint.day, -1),
        next_day=viewpoint.book.calendar.shift(viewpoint.day, 1),
        **CHOICES,
    )


def _coming_rolls(rows: list[Row]) -> list[tuple[date, str]]:
    """The first few days on which the codes shown next roll."""
    rolling = sorted(((row.next_roll.day, row.code.root) for row in rows if row.next_roll), key=itemgetter(0))
    days = list(grouped(rolling, itemgetter(0)).items())[:DAYS_AHEAD]
    return [(day, named(map(itemgetter(1), alike), MOST_CODES_IN_A_ROLL)) for day, alike in days]


@page
def grid(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    needs(Lane.EXPORTS)
    viewpoint = asked.on_trade_date()
    wanted = TableFilter.read(request.GET, viewpoint.book)
    year = values_of(request.GET, YEAR_FIELDS).get("year", viewpoint.day.year)
    trade_date = viewpoint.day if year == viewpoint.day.year else None
    # In another year, the form, the terms, the lists and the links are all of its first trade date.
    list_day = trade_date or viewpoint.book.calendar.on_or_after(date(year, 1, 1))
    viewpoint = viewpoint.on(list_day)
    found = grid_of(viewpoint.snapshot, year, wanted, trade_date, described_on=list_day)
    rows = list_rows(viewpoint.snapshot, list_day, wanted)
    return show(
        request,
        viewpoint,
        "grid.html",
        grid=found,
        given=wanted,
        wanted=wanted,
        asked=asked.day,
        list_day=list_day,
        trade_dates=[list_day],
        sections=by_type(entries := entries_of(rows)),
        left_out=left_out(entries),
        caveats=footnotes(rows),
        gap=gap_of(viewpoint.book, list_day, [], rows),
        type_gap=gap_words(viewpoint.book, {code.type for code in wanted.codes_in(viewpoint.book)}, list_day),
        **CHOICES,
    )
