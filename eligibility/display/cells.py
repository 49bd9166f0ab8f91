"""The table's rows as plain text, for the PDF and the workbook."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from eligibility.engine.table.listing import Row

from .gaps import gap_label, known_days, one_sided_months, one_sided_spreads
from .lines import Entry, Line, entries_of
from .sections import by_asset_class

# Names the documents behind a row.
Cite = Callable[[Iterable[str]], str]


class Cell(NamedTuple):
    """What a cell says, and the small print under it."""

    main: str
    detail: str = ""

    @property
    def text(self) -> str:
        return "\n".join(filter(None, self))


class Cells(NamedTuple):
    """One line of the table, in the page's columns."""

    code: Cell
    product: Cell
    months: Cell
    spreads: Cell
    range: Cell
    venues: Cell
    minimum: Cell
    roll: Cell
    source: Cell


def months_heading(rows: Sequence[Row]) -> str:
    """In a gap, no month is known to be eligible."""
    return "Eligible months" if all(row.covered for row in rows) else "Months"


def groups_of(rows: Sequence[Row]) -> Iterator[tuple[str, list[Entry]]]:
    """The page's headings in its order, each with its entries."""
    for section in by_asset_class(entries_of(rows)):
        if section.entries:
            yield section.name, section.entries
        for family, entries in section.families:
            yield f"{section.name}: {family}", entries


def line_cells(entry: Entry, line: Line, cite: Cite = ", ".join) -> Cells:
    row, is_last = entry.row, line is entry.lines[-1]
    months = " ".join(month.label for month in line.months) or line.month_words
    other_months = one_sided_months(row) if is_last else []
    other_spreads = one_sided_spreads(row) if is_last else []
    marks = [f"[{number}]" for number in entry.notes]
    return Cells(
        code=_cell(entry.code_words, row.code.type.label),
        product=_cell(row.name, entry.product_words, gap_label(row), *_sides(row, cite)),
        months=_cell(months, line.rule_words, *line.month_notes, *other_months),
        spreads=_cell(" ".join(line.spreads), line.rule.spread_words, line.spread_doubt, *other_spreads),
        range=_cell(line.rule.range_words, _step_words(line)),
        venues=_cell(line.venue_words, line.venue_doubt),
        minimum=_cell(line.minimum_figure, line.minimum_parts[1], line.minimum_mark),
        roll=_cell(str(row.next_roll.day), row.next_roll.words) if row.next_roll else _cell(entry.no_roll_words),
        source=_cell(cite(row.sources), " ".join([entry.certainty_words, *marks])),
    )


def _cell(main: str, *details: str) -> Cell:
    return Cell(main, "\n".join(filter(None, details)))


def _step_words(line: Line) -> str:
    is_basis = line.rule.tick and not line.rule.code.type.traits.has_range
    return f"{'In steps of' if is_basis else 'Tick'} {line.tick_words}"


def _sides(row: Row, cite: Cite) -> list[str]:
    return [
        f"{'Listed' if known.rules else 'Not listed'} on {known.day} ({cite(known.sources)})"
        for known in known_days(row)
    ]
