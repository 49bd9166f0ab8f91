"""The table, as a list and as a grid."""

from datetime import date
from typing import Any

from django.http import HttpResponse

from eligibility.caching import PublicRequest
from eligibility.engine.listing import Row
from eligibility.engine.orders import integer_reader, read_fields
from eligibility.engine.rolls import rolls
from eligibility.engine.rulebook import grouped
from eligibility.engine.terms import FIRST_DATE, LAST_DATE, TradeType, Venue
from eligibility.filters import TableFilter
from eligibility.grid import grid_of
from eligibility.lines import coverage_notes, entries_of, footnotes
from eligibility.viewpoint import Viewpoint

from .base import page, show

DAYS_AHEAD = 5
CHOICES: dict[str, Any] = {"types": list(TradeType), "venues": list(Venue)}


@page
def table(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    view = asked.on_trade_date()
    wanted = TableFilter.read(request.GET, view.book)
    rows = wanted.rows(view.listing.rows)
    announced = [step for step in view.snapshot.announced(view.day) if wanted.admits(step.code)]
    return show(
        request,
        view,
        "table.html",
        asked=asked.day,
        wanted=wanted,
        row_count=len(rows),
        groups=list(grouped(entries_of(rows), lambda entry: entry.row.code.product.asset_class).items()),
        caveats=footnotes(rows),
        announced=list(grouped(announced, lambda step: step.seen).items()),
        coming_rolls=_coming_rolls(view, rows),
        coverage_notes=coverage_notes(view.book, view.day),
        previous_day=view.book.calendar.shift(view.day, -1),
        next_day=view.book.calendar.shift(view.day, 1),
        **CHOICES,
    )


def _coming_rolls(view: Viewpoint, rows: list[Row]) -> list[tuple[date, list[tuple[str, str]]]]:
    """For each of the next business days: codes, and the move that they share."""
    days = [view.book.calendar.shift(view.day, count) for count in range(1, DAYS_AHEAD + 1)]
    moves: dict[date, dict[str, list[str]]] = {day: {} for day in days}
    for row in rows:
        for roll in rolls(view.book, row.code, view.day, days[-1]):
            moves[roll.day].setdefault(roll.words, []).append(row.code.root)
    return [(day, [(" ".join(codes), words) for words, codes in moves[day].items()]) for day in days]


@page
def grid(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    wanted = TableFilter.read(request.GET, view.book)
    year = read_fields(request.GET, {"year": integer_reader(FIRST_DATE.year, LAST_DATE.year)}).get(
        "year", view.day.year
    )
    found = grid_of(view.snapshot, year, wanted)
    download_day = view.day if year == view.day.year else found.days[0]
    return show(request, view, "grid.html", grid=found, wanted=wanted, download_day=download_day, **CHOICES)
