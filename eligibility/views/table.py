"""The table page."""

from datetime import date
from typing import NamedTuple

from django.http import HttpResponse

from eligibility.caching import PublicRequest
from eligibility.engine.caveats import Caveat
from eligibility.engine.listing import Row
from eligibility.engine.prose import series, unique
from eligibility.engine.rulebook import grouped
from eligibility.engine.terms import TradeType, Venue
from eligibility.filters import TableFilter
from eligibility.lines import Line, lines_of
from eligibility.viewpoint import Viewpoint

from .base import page, show


class Entry(NamedTuple):
    row: Row
    lines: list[Line]
    notes: list[int]


@page
def table(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    view = asked.on_trade_date()
    wanted = TableFilter.read(request.GET, view.book)
    rows = wanted.rows(view.listing.rows)
    caveats = footnotes(rows)
    entries = [Entry(row, lines_of(row), [caveats.index(each) + 1 for each in row.caveats]) for row in rows]
    announced = [step for step in view.snapshot.announced(view.day) if wanted.admits(step.code)]
    return show(
        request,
        view,
        "table.html",
        asked=asked.day,
        wanted=wanted,
        row_count=len(rows),
        groups=list(grouped(entries, lambda entry: entry.row.code.product.asset_class).items()),
        caveats=caveats,
        announced=list(grouped(announced, lambda step: step.seen).items()),
        coverage_notes=coverage_notes(view),
        previous_day=view.book.calendar.shift(view.day, -1),
        next_day=view.book.calendar.shift(view.day, 1),
        types=list(TradeType),
        venues=list(Venue),
    )


def footnotes(rows: list[Row]) -> list[Caveat]:
    return list(dict.fromkeys(caveat for row in rows for caveat in row.caveats))


def coverage_notes(view: Viewpoint) -> list[str]:
    found = [each for name in view.book.exchanges if (each := view.book.coverage_on(name, view.day))]
    return [
        f"{series(each.exchange for each in alike)}: {text}"
        for text, alike in grouped(found, lambda each: _note(each.last_verified, each.period.last, each.note)).items()
    ]


def _note(last_verified: date | None, last: date, note: str) -> str:
    known = f"known to be complete through {last}." if last < date.max else "complete as far as is known."
    return " ".join(unique(filter(None, (f"last verified {last_verified}." if last_verified else known, note))))
