"""The day's rules as CSV, in plain numbers and timestamps: a row for each instrument, venue and entry window."""

import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache

from eligibility.display.filters import TableFilter
from eligibility.engine.checking.entry_clock import EntryWindow
from eligibility.engine.market.prose import plain
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.listing import Row
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.writing import write_csv

_COLUMNS = (
    *("trade_date", "symbol", "code", "product", "type", "venue", "tick", "max_ticks", "min_quantity"),
    *("entry_from", "entry_to", "revision", "last_verified"),
)
_PARTS_KEPT = 1024


def instruments_csv(viewpoint: Viewpoint, wanted: TableFilter, days: Iterable[date]) -> bytes:
    """A year has half a million lines, so each part of a line is written once and then joined to the others."""
    snapshot, revision = viewpoint.snapshot, viewpoint.revision.number
    terms_of, endings_of = lru_cache(_PARTS_KEPT)(_terms), lru_cache(_PARTS_KEPT)(_endings)
    content = io.BytesIO()
    content.write(write_csv([_COLUMNS]).encode())
    for day in days:
        start = day.isoformat()
        for row in wanted.rows(row for row in snapshot.lister.on(day).rows if row.covered):
            verified = snapshot.book.last_verified(day, [row.code.product.exchange])
            windows = {venue: snapshot.checker.clock.windows(row.code, venue, day) for venue in row.venues}
            endings = {venue: endings_of(windows[venue], revision, verified) for venue in row.venues}
            lines = (f"{start},{terms},{ending}" for venue, terms in terms_of(row) for ending in endings[venue])
            content.write("".join(lines).encode())
    return content.getvalue()


def _terms(row: Row) -> list[tuple[Venue, str]]:
    return [(venue, write_csv([cells]).rstrip()) for venue, cells in _term_cells(row)]


def _term_cells(row: Row) -> Iterator[tuple[Venue, Sequence[object]]]:
    code = row.code
    for instrument in row.instruments():
        for venue, limits in instrument.venues.items():
            tick = row.tick_of(instrument, venue)
            names = instrument.symbol, code.code, code.product.symbol, code.type, venue
            yield venue, (*names, tick and plain(tick), limits.max_ticks, limits.min_quantity)


def _endings(windows: Sequence[EntryWindow] | None, revision: int, verified: date | None) -> list[str]:
    """Hours that are not on record give no line, because blank times would say that no hours apply."""
    times = [("", "")] if windows is None else [window.in_utc for window in windows]
    return [write_csv([(*each, revision, verified)]) for each in times]
