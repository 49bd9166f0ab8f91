"""The table, as a list and as a grid."""

from datetime import date
from typing import Any

from django.http import HttpResponse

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
from eligibility.engine.table.rolls import rolls
from eligibility.record.lanes import Lane, needs
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show

DAYS_AHEAD = 5
MOST_CODES_IN_A_ROLL = 8
CHOICES: dict[str, Any] = {"types": list(TradeType), "venues": list(Venue)}


@page
def table(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    given = TableFilter.read(request.GET, viewpoint.book)
    wanted = given.on_home_page()
    rows = wanted.rows(viewpoint.listing.rows)
    codes = wanted.codes_in(viewpoint.book)
    announced = [step for step in viewpoint.snapshot.announced(viewpoint.day) if wanted.admits(step.code)]
    return show(
        request,
        viewpoint,
        "table.html",
        asked=asked.day,
        given=given,
        wanted=wanted,
        shown_types=",".join(wanted.types) or None,
        tabs=tabs_of(viewpoint, given),
        gap=gap_of(viewpoint.book, viewpoint.day, codes, rows),
        type_gap=gap_words(viewpoint.book, {code.type for code in codes}, viewpoint.day),
        unlisted=unlisted_codes(viewpoint, wanted),
        row_count=len(rows),
        sections=by_asset_class(entries_of(rows)),
        caveats=footnotes(rows),
        announced=list(grouped(announced, lambda step: step.seen).items()),
        coming_rolls=_coming_rolls(viewpoint, rows),
        most_codes=MOST_CODES_IN_A_ROLL,
        coverage_notes=coverage_notes(viewpoint.book, viewpoint.day),
        verification_warnings=verification_warnings(viewpoint),
        previous_day=viewpoint.book.calendar.shift(viewpoint.day, -1),
        next_day=viewpoint.book.calendar.shift(viewpoint.day, 1),
        **CHOICES,
    )


def _coming_rolls(viewpoint: Viewpoint, rows: list[Row]) -> list[tuple[date, list[tuple[str, list[str]]]]]:
    """The rolls of each of the next business days, with the codes that roll alike listed together."""
    days = [viewpoint.book.calendar.shift(viewpoint.day, count) for count in range(1, DAYS_AHEAD + 1)]
    moves: dict[date, dict[str, list[str]]] = {day: {} for day in days}
    for row in rows:
        for roll in rolls(viewpoint.book, row.code, viewpoint.day, days[-1], row.only_at):
            moves[roll.day].setdefault(roll.words, []).append(row.code.root)
    return [(day, list(moves[day].items())) for day in days]


@page
def grid(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    needs(Lane.EXPORTS)
    viewpoint = asked.on_trade_date()
    wanted = TableFilter.read(request.GET, viewpoint.book)
    year = values_of(request.GET, YEAR_FIELDS).get("year", viewpoint.day.year)
    trade_date = viewpoint.day if year == viewpoint.day.year else None
    found = grid_of(viewpoint.snapshot, year, wanted, trade_date)
    list_day = trade_date or found.days[0]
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
        sections=by_type(entries_of(rows)),
        caveats=footnotes(rows),
        gap=gap_of(viewpoint.book, list_day, [], rows),
        type_gap=gap_words(viewpoint.book, {code.type for code in wanted.codes_in(viewpoint.book)}, list_day),
        **CHOICES,
    )
