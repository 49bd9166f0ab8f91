"""The layout that the market knows: a block for each code, and a column for each calendar month.

As in CME's workbook, the index types are lists instead.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code
from eligibility.engine.table.listing import Row
from eligibility.engine.table.overlap import OneSided
from eligibility.record.snapshot import Snapshot

from .filters import HOME_TYPES, TableFilter
from .gaps import gap_label, is_known
from .last_days import last_day_words
from .lines import Line, lines_of


class Cell(NamedTuple):
    months: list[str]
    spreads: list[str]
    is_last_known: bool = False
    # For a day in a gap: how it is marked, and what only one side allows, under that side's day.
    label: str = ""
    one_sided_months: Sequence[str] = ()
    one_sided_spreads: Sequence[str] = ()


class Column(NamedTuple):
    day: date
    heading: str
    # "current" for the trade date's month, and "chosen" for the trade date itself.
    mark: str = ""


class Summary(NamedTuple):
    """A code's row of the table on one day, which gives a block its range and next roll."""

    day: date
    row: Row
    lines: list[Line]

    @property
    def are_blocks_unknown(self) -> bool:
        return any(line.are_blocks_unknown for line in self.lines)


@dataclass
class Block:
    code: Code
    name: str
    cells: list[Cell]
    rules: list[str]
    footnote: int
    summary: Summary | None = None

    @property
    def has_spreads(self) -> bool:
        return any(cell.spreads or cell.one_sided_spreads for cell in self.cells)

    @property
    def has_one_sided(self) -> bool:
        return any(cell.one_sided_months or cell.one_sided_spreads for cell in self.cells)

    @property
    def has_last_known(self) -> bool:
        return any(cell.is_last_known for cell in self.cells)


@dataclass
class Grid:
    """A year of the table. Each month's column shows its first trade date, and a chosen one follows its month."""

    year: int
    days: list[date]
    blocks: list[Block]
    footnotes: list[str]
    trade_date: date | None = None

    @property
    def columns(self) -> list[Column]:
        columns = [Column(day, f"{day:%b}".upper()) for day in self.days]
        if self.trade_date:
            place = self.trade_date.month
            columns[place - 1] = columns[place - 1]._replace(mark="current")
            columns[place] = Column(self.trade_date, "Trade date", "chosen")
        return columns

    @property
    def by_asset_class(self) -> list[tuple[str, list[Block]]]:
        return list(grouped(self.blocks, lambda block: block.code.product.asset_class).items())

    @property
    def has_last_known(self) -> bool:
        return any(block.has_last_known for block in self.blocks)


def grid_of(
    snapshot: Snapshot,
    year: int,
    wanted: TableFilter,
    trade_date: date | None = None,
    *,
    every_type: bool = False,
    described_on: date | None = None,
) -> Grid:
    """`trade_date` is a day of that year that gets a column of its own. Without one, `described_on` may name
    the column whose terms head each block."""
    days = [snapshot.book.calendar.on_or_after(Month(year, number).day(1)) for number in range(1, 13)]
    if trade_date:
        days.insert(trade_date.month, trade_date)
    codes = [code for code in snapshot.book.codes if (every_type or code.type in HOME_TYPES) and wanted.admits(code)]
    columns = {day: _column(snapshot, codes, day, wanted) for day in days}
    blocks, footnotes = [], []
    for code in codes:
        rows = {day: column[code] for day, column in columns.items() if code in column}
        if not rows:
            continue
        summary = _summary(rows, trade_date or described_on)
        note = last_day_words(summary.row)
        if note not in footnotes:
            footnotes.append(note)
        rules = dict.fromkeys(f"{line.rule_words}. Spreads: {line.spread_words}." for line in summary.lines)
        cells = [_cell(rows.get(day), is_known(snapshot.book, code, day)) for day in days]
        blocks.append(Block(code, summary.row.name, cells, list(rules), footnotes.index(note) + 1, summary))
    return Grid(year, days, blocks, footnotes, trade_date)


def list_rows(snapshot: Snapshot, day: date, wanted: TableFilter) -> list[Row]:
    """The rows that go with a grid as lists."""
    return [row for row in wanted.rows(snapshot.listing(day).rows) if row.code.type not in HOME_TYPES]


def _column(snapshot: Snapshot, codes: list[Code], day: date, wanted: TableFilter) -> dict[Code, Row]:
    rows = (snapshot.lister.row(code, day) for code in codes)
    return {row.code: row for row in wanted.rows(rows) if row.rules}


def _summary(rows: dict[date, Row], trade_date: date | None) -> Summary:
    """A code that has no row on the trade date is described by its last column."""
    day = trade_date if trade_date in rows else max(rows)
    return Summary(day, rows[day], lines_of(rows[day]))


def _cell(row: Row | None, covered: bool) -> Cell:
    if not row:
        return Cell([] if covered else ["Not on record"], [])
    months = [row.code.symbol(month) for month in row.months] if row.has_calendar else ["By position"]
    symbol = row.code.symbol
    return Cell(
        months,
        [symbol(*pair) for pair in row.spreads],
        not row.covered,
        gap_label(row),
        [line for side in row.one_sided for line in _under(side, [symbol(month) for month in side.months])],
        [line for side in row.one_sided for line in _under(side, [symbol(*pair) for pair in side.spreads])],
    )


def _under(side: OneSided, symbols: list[str]) -> list[str]:
    return ["Only the rule", f"of {side.known.day}:", *symbols] if symbols else []
