"""Files with several tables, one under another. Those that hold trades are joined into one."""

import re
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice

from eligibility.engine.market.prose import name_key, quoted, series, unique
from eligibility.tabular.delimited import Batch
from eligibility.tabular.tables import FileTable, Layout, bare_header, require_header_within_limits

from .headers import NOT_TRADES, TRADES, holds_no_trades, meaning_of

BATCHES_SEARCHED = 8
NAMES_SHOWN = 20
OTHER_HEADERS = ("amount", "balance", "currency", "description", "side", "status")

Batches = Callable[[], Generator[Batch]]
RowTest = Callable[[Sequence[str]], bool]


@dataclass
class Section:
    title: str
    header: list[str]
    header_line: int
    # The line at which the next section starts.
    end: float = float("inf")
    # Where each of its columns goes in the joined table.
    places: list[int] = field(default_factory=list)

    def goes_on_to(self, row: Sequence[str]) -> bool:
        """An empty row ends a section that is not read. In a statement, so does a row that lacks the section's name."""
        return any(map(str.strip, row)) and (self.title not in self.header[:2] or self.title in map(str.strip, row[:2]))


def is_header(row: Sequence[str]) -> bool:
    if any(cell.lstrip(" +-")[:1].isdigit() for cell in row):
        return False
    known = {name_key(cell) for cell in row if meaning_of(cell[:100]) or name_key(cell) in OTHER_HEADERS}
    # These are as often a row's values as a column's name.
    return len(known - {"tas", "tam", "block", "limit", "market", "filled", "executed", "sent", "submitted"}) >= 2


def joined(table: FileTable, layout: Layout) -> FileTable:
    """The table itself, unless the start of its file shows other sections."""
    whole = table.whole
    if not whole:
        return table
    found = [each for each in sections_in(whole, BATCHES_SEARCHED) if each.end > each.header_line + 1]
    others = [each for each in found if each.header_line != table.header_line]
    is_below = any(
        each.header_line > table.header_line and (each.title or each.header != table.header) for each in others
    )
    if not is_below and not any(layout.match(each.header) for each in others):
        return table
    sections = sections_in(whole)
    wanted = [each for each in sections if layout.match(each.header) and not _is_titled_otherwise(each)]
    return join(table, sections, wanted, layout) if wanted else table


def _is_titled_otherwise(section: Section) -> bool:
    is_named = NOT_TRADES.search(section.title) and not TRADES.search(section.title)
    return bool(is_named) or holds_no_trades(section.title, section.header)


def sections_in(batches: Batches, most: int | None = None) -> list[Section]:
    """A lone cell just above a header is its title."""
    sections: list[Section] = []
    title, title_line = "", 0
    for number, row in numbered_rows(batches, most):
        if is_header(row):
            if sections:
                sections[-1].end = title_line if title else number
            sections.append(Section(title, bare_header(row), number))
        filled = [cell.strip() for cell in row if cell.strip()]
        if filled:
            is_title = len(filled) == 1 and (" " in filled[0] or not re.search("[0-9]", filled[0]))
            title, title_line = filled[0] if is_title else "", number
    return sections


def numbered_rows(batches: Batches, most: int | None = None) -> Iterator[tuple[int, list[str]]]:
    with closing(batches()) as opened:
        for batch in islice(opened, most):
            yield from zip(batch.numbers, batch.rows, strict=True)


def join(
    table: FileTable,
    sections: list[Section],
    wanted: list[Section],
    layout: Layout,
    is_marker: RowTest = lambda _: False,
) -> FileTable:
    """One table, with every column that any wanted section has. A marker is no row of it."""
    header: list[str] = []
    for section in wanted:
        require_header_within_limits(table.source, max(header, section.header, key=len))
        for name in section.header:
            section.places.append(_place_for(name, section, header))
    whole = table.whole or table.raw_batches

    def batches() -> Generator[Batch]:
        remaining = iter(wanted)
        section = next(remaining)
        with closing(whole()) as opened:
            for batch in opened:
                numbers, rows = [], []
                for number, row in zip(batch.numbers, batch.rows, strict=True):
                    while number >= section.end and section is not wanted[-1]:
                        section = next(remaining)
                    if section.header_line < number < section.end and not is_marker(row):
                        numbers.append(number)
                        rows.append(_aligned(row, section, len(header)))
                kept = Batch(numbers, rows, batch.faults)
                kept.progress = batch.progress
                yield kept

    lines = {each.header_line for each in wanted}
    known = [each for each in sections if each.header_line not in lines and holds_no_trades(each.title, each.header)]
    titles = series(unique(quoted(each.title) for each in known)[:NAMES_SHOWN])
    notes = [f"These sections hold positions, balances or definitions, and were left out: {titles}."] if known else []
    return replace(
        table,
        header=header,
        columns=layout.match(header) or {"symbol": 0},
        raw_batches=batches,
        chunks=None,
        notes=table.notes + notes,
        left_out=partial(_left_out, whole, wanted, known, is_marker),
    )


def _left_out(
    whole: Batches, wanted: list[Section], known: list[Section], is_marker: RowTest
) -> Iterator[tuple[int, list[str]]]:
    """The rows that are in no section of trades, and in none that is known to hold something else."""
    by_line = {each.header_line: each for each in (*wanted, *known)}
    section = None
    for number, row in numbered_rows(whole):
        section = by_line.get(number, section)
        if section and (number >= section.end or (not section.places and not section.goes_on_to(row))):
            section = None
        if not section or is_marker(row):
            yield number, row


def _place_for(name: str, section: Section, header: list[str]) -> int:
    """The joined column of that name or, failing that, one for the same field that this section lacks."""
    free = [(place, each) for place, each in enumerate(header) if place not in section.places]
    same = [place for place, each in free if each.lower() == name.lower()]
    if not same and _sole_field(name):
        same = [place for place, each in free if each not in section.header and _sole_field(each) == _sole_field(name)]
    if same:
        return same[0]
    header.append(name)
    return len(header) - 1


def _sole_field(name: str) -> str:
    """The field, if it is one that is read from a single column."""
    meaning = meaning_of(name[:100])
    is_sole = meaning and meaning.field not in ("time", "price", "ticks", "quantity", "venue", "type")
    return meaning.field if meaning and is_sole else ""


def _aligned(row: list[str], section: Section, width: int) -> list[str]:
    cells = [""] * width
    for place, cell in zip(section.places, row, strict=False):
        cells[place] = cell
    beyond = row[len(section.places) :]
    return cells + beyond if any(map(str.strip, beyond)) else cells
