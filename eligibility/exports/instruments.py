"""The day's rules as CSV, in plain numbers and timestamps: a row for each instrument, venue and entry window."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache

from eligibility.display.filters import TableFilter
from eligibility.engine.market.prose import plain
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.listing import Row
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.writing import write_csv

_COLUMNS = (
    *("trade_date", "symbol", "code", "product", "type", "venue", "tick", "max_ticks", "min_quantity"),
    *("entry_from", "entry_to", "revision", "last_verified"),
)
_ROWS_KEPT = 1024


def instruments_csv(viewpoint: Viewpoint, wanted: TableFilter, days: Iterable[date]) -> bytes:
    """A year has half a million lines, so each part of a line is written once and then joined to the others."""
    terms_of = lru_cache(_ROWS_KEPT)(_terms)
    parts = [write_csv([_COLUMNS]).encode()]
    for day in days:
        for row in wanted.rows(row for row in viewpoint.snapshot.lister.on(day).rows if row.covered):
            endings = {venue: _endings(viewpoint.on(day), row, venue) for venue in row.venues}
            lines = (f"{day},{terms},{ending}" for venue, terms in terms_of(row) for ending in endings[venue])
            parts.append("".join(lines).encode())
    return b"".join(parts)


def _terms(row: Row) -> list[tuple[Venue, str]]:
    return [(venue, write_csv([cells]).rstrip()) for venue, cells in _term_cells(row)]


def _term_cells(row: Row) -> Iterator[tuple[Venue, Sequence[object]]]:
    code = row.code
    for instrument in row.instruments():
        for venue, limits in instrument.venues.items():
            tick = row.tick_of(instrument, venue)
            names = instrument.symbol, code.code, code.product.symbol, code.type, venue
            yield venue, (*names, tick and plain(tick), limits.max_ticks, limits.min_quantity)


def _endings(viewpoint: Viewpoint, row: Row, venue: Venue) -> list[str]:
    """Hours that are not on record give no line, because blank times would say that no hours apply."""
    windows = viewpoint.snapshot.checker.clock.windows(row.code, venue, viewpoint.day)
    times = [("", "")] if windows is None else [window.in_utc for window in windows]
    verified = viewpoint.book.last_verified(viewpoint.day, [row.code.product.exchange])
    return [write_csv([(*each, viewpoint.revision.number, verified)]) for each in times]
