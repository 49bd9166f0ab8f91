"""The table as a workbook: the page, a grid for each asset class, the instruments, and a list for each index type."""

import io
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from eligibility.display.filters import TableFilter
from eligibility.display.gaps import gap_label
from eligibility.display.grid import Block, Grid, grid_of, list_rows
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.listing import Instrument, Row
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.workbook import Workbook

from .flat import COLUMNS, cells_of
from .table_notes import stamp_of
from .table_sheet import table_sheet

INSTRUMENT_COLUMNS = (
    *("symbol", "code", "product", "name", "exchange", "asset_class", "type", "nearby_month", "far_month"),
    *("venues", "max_ticks", "block_minimum", "status", "trade_date", "revision"),
    *("block_minimum_rule", "certainty"),
)
# The CSV's columns that a list sheet has, with their widths.
LIST_COLUMNS = {
    **{"code": 9, "name": 48, "marker": 18, "product": 10, "exchange": 11, "asset_class": 17, "family": 20},
    **{"rule": 44, "months": 44, "range": 11, "tick": 28, "unit": 14, "venues": 24, "block_minimum": 44},
    **{"spreads_rule": 28, "clears_at": 44, "next_roll": 12, "certainty": 11, "sources": 24, "covered": 11},
    **{"trade_date": 12, "revision": 10, "caveats": 60, "known_on": 44, "one_sided": 44},
    **{"terms_by_month": 60, "month_notes": 28, "next_roll_change": 28},
}


def table_workbook(viewpoint: Viewpoint, wanted: TableFilter) -> bytes:
    output = io.BytesIO()
    grid = grid_of(viewpoint.snapshot, viewpoint.day.year, wanted)
    stamp = stamp_of(viewpoint)
    stamp += f" Showing only: {wanted.words}." if wanted.words else ""
    with Workbook(output, created=viewpoint.revision.published_at, author=viewpoint.identity.name) as workbook:
        table_sheet(workbook, viewpoint, wanted, stamp)
        for asset_class, blocks in grid.by_asset_class:
            _grid_sheet(workbook, asset_class, stamp, grid, blocks)
        instruments = _instruments(viewpoint, wanted.rows(viewpoint.listing.rows))
        workbook.list_sheet("Instruments", INSTRUMENT_COLUMNS, instruments).set_column(3, 3, 40)
        lists = grouped(list_rows(viewpoint.snapshot, viewpoint.day, wanted), lambda row: row.code.type)
        for each in TradeType:
            if each in lists:
                _list_sheet(workbook, each.label, viewpoint, lists[each])
    return output.getvalue()


def _list_sheet(workbook: Workbook, name: str, viewpoint: Viewpoint, rows: Sequence[Row]) -> None:
    by_column = (dict(zip(COLUMNS, cells_of(viewpoint, row), strict=True)) for row in rows)
    lines = ([cells[column] for column in LIST_COLUMNS] for cells in by_column)
    sheet = workbook.list_sheet(name, list(LIST_COLUMNS), lines)
    sheet.freeze_panes(1, 1)
    for number, width in enumerate(LIST_COLUMNS.values()):
        sheet.set_column(number, number, width)


def _grid_sheet(workbook: Workbook, name: str, stamp: str, grid: Grid, blocks: list[Block]) -> None:
    lines: list[tuple[Sequence[object], object]] = [
        ([f"{name}: TAS and TAM eligibility, {grid.year}"], workbook.title),
        ([stamp], workbook.quiet),
        (["", *(f"{day:%b}".upper() for day in grid.days)], workbook.head),
        (["On", *grid.days], None),
    ]
    for block in blocks:
        heading = f"{block.code.root}: {block.name} {block.code.type.label} [{block.footnote}]"
        lines += [([], None), ([heading, *[""] * 12], workbook.band)]
        lines += [([rule], workbook.quiet) for rule in block.rules]
        if block.has_last_known:
            lines.append((["", *(cell.label for cell in block.cells)], workbook.quiet))
        for label, columns in (
            ("Months", [c.months for c in block.cells]),
            ("Spreads", [c.spreads for c in block.cells]),
            ("Only before or after", [[*c.one_sided_months, *c.one_sided_spreads] for c in block.cells]),
        ):
            lines += [(["" if index else label, *cells], None) for index, cells in enumerate(zip_longest(*columns))]
    lines.append(([], None))
    lines += [([f"[{n}] {grid.footnotes[n - 1]}"], workbook.quiet) for n in sorted({b.footnote for b in blocks})]

    sheet = workbook.sheet(name)
    sheet.set_column(0, 0, 14)
    sheet.set_column(1, 12, 17)
    sheet.freeze_panes(4, 1)
    sheet.repeat_rows(2, 3)
    for number, (cells, style) in enumerate(lines):
        workbook.write(sheet, number, cells, style)


def _instruments(viewpoint: Viewpoint, rows: Sequence[Row]) -> Iterator[Sequence[object]]:
    for row in rows:
        code, product = row.code, row.code.product
        for instrument in row.instruments():
            block = instrument.venues.get(Venue.BLOCK)
            yield (
                *(instrument.symbol, code.code, product.cleared_as, row.name, product.exchange, product.asset_class),
                *(code.type.label, str(instrument.legs[0]), "".join(map(str, instrument.legs[1:]))),
                ", ".join(venue.label for venue in instrument.venues),
                _range(instrument),
                (block.min_quantity or "Not on record") if block else "",
                *(gap_label(row) or "Eligible", viewpoint.day, viewpoint.revision.number),
                _minimum_rule(row, instrument) if block else "",
                row.certainty_of(instrument).value,
            )


def _minimum_rule(row: Row, instrument: Instrument) -> str:
    return "".join(row.block_words(window.rule) for window in row.windows if window.allows(instrument.legs))


def _range(instrument: Instrument) -> int | str:
    if not instrument.code.type.traits.has_range:
        return "No range"
    ranges = {terms.max_ticks for terms in instrument.venues.values()}
    if len(ranges) > 1:
        return ", ".join(f"{venue.label} {terms.max_ticks or 0}" for venue, terms in instrument.venues.items())
    max_ticks = ranges.pop()
    return "Not on record" if max_ticks is None else max_ticks
