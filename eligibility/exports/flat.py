"""The table as plain rows of text, for CSV and the terminal."""

import re
from collections.abc import Iterable, Iterator, Sequence

from eligibility.display.coverage import gap_words
from eligibility.display.disclaimer import with_disclaimer
from eligibility.display.filters import TableFilter
from eligibility.display.gaps import gap_label, gap_of, one_sided_months, one_sided_words, sides_words
from eligibility.display.lines import Line, clearing_words, lines_of
from eligibility.engine.market.prose import unique
from eligibility.engine.table.listing import Row
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.writing import write_csv

COLUMNS = (
    *("trade_date", "revision", "covered", "exchange", "asset_class", "code", "product", "name", "type", "marker"),
    *("rule", "months", "spreads_rule", "spreads", "range", "tick", "venues", "block_minimum", "next_roll"),
    *("certainty", "sources", "caveats", "unit", "clears_at", "family", "known_on", "one_sided"),
    *("terms_by_month", "month_notes", "next_roll_change"),
)
COVERED = {"": "yes", "Last known": "no: last known rules", "In a gap": "no: what both sides of a gap allow"}
BYTE_ORDER_MARK = "\ufeff"
FRACTION = re.compile(r"[0-9]+/[0-9]+")


def table_csv(viewpoint: Viewpoint, rows: Iterable[Row]) -> str:
    return write_csv([COLUMNS, *(cells_of(viewpoint, row) for row in rows)])


def excel_csv(viewpoint: Viewpoint, rows: Iterable[Row]) -> str:
    """The same CSV, for a double click. Without the mark, Excel takes UTF-8 for Western text and spoils “±”."""
    return BYTE_ORDER_MARK + write_csv([COLUMNS, *([*map(_no_date, cells_of(viewpoint, row))] for row in rows)])


def _no_date(cell: object) -> object:
    """Excel reads a spread rule of 1/2 or a tick of 1/32 as a date, unless a space comes first."""
    return f" {cell}" if FRACTION.fullmatch(str(cell)) else cell


def cells_of(viewpoint: Viewpoint, row: Row) -> Sequence[object]:
    """One for each of COLUMNS."""
    code, lines = row.code, lines_of(row)

    def per_line(texts: Iterator[str]) -> str:
        found = list(texts)
        if len(unique(found)) == 1:
            return found[0]
        return " | ".join(f"{line.venue_words}: {text}" for line, text in zip(lines, found, strict=True) if text)

    return (
        *(viewpoint.day, viewpoint.revision.number, COVERED[gap_label(row)]),
        *(code.product.exchange, code.product.asset_class, code.code, code.product.cleared_as, row.name),
        *(code.type.label, code.marker, per_line(line.rule_words for line in lines)),
        " ".join(code.symbol(month) for month in row.months),
        per_line(line.spread_words for line in lines),
        " ".join(code.symbol(*pair) for pair in row.spreads),
        per_line(line.rule.range_figure for line in lines),
        per_line(line.rule.tick_words for line in lines),
        ", ".join(venue.label for venue in row.venues),
        per_line(line.block_minimum for line in lines),
        row.next_roll.day if row.next_roll else "",
        *(row.certainty, ", ".join(row.sources), " ".join(caveat.text for caveat in row.caveats)),
        *(code.product.unit, clearing_words(code), code.product.family),
        *(sides_words(row), one_sided_words(row)),
        " | ".join(map(_terms, lines)),
        " ".join(unique(note for line in lines for note in line.month_notes)),
        row.next_roll.words if row.next_roll else "",
    )


def _terms(line: Line) -> str:
    """A line's months, and what they trade under."""
    months = " ".join(line.rule.code.symbol(month) for month in line.months)
    terms = (
        line.rule.range_words,
        f"tick {line.tick_words}",
        line.venue_words,
        line.venue_doubt,
        f"block minimum: {line.block_minimum}" if line.block_minimum else "",
        line.minimum_mark,
    )
    return f"{months or f'{line.month_words} ({line.rule_words})'}: {'; '.join(filter(None, terms))}"


def coverage_warning(viewpoint: Viewpoint, wanted: TableFilter | None = None) -> str:
    wanted = wanted or TableFilter()
    book, day, codes = viewpoint.book, viewpoint.day, wanted.codes_in(viewpoint.book)
    gap = gap_of(book, day, codes, wanted.rows(viewpoint.listing.rows))
    warnings = [gap.heading, gap.words] if gap else []
    if types := gap_words(book, {code.type for code in codes}, day):
        warnings.append(f"Not on record for this date: {types}.")
    return " ".join(warnings)


def _gap_note(row: Row) -> str:
    return "" if row.covered else f" [{'. '.join([gap_label(row), *one_sided_months(row)])}]"


def table_text(viewpoint: Viewpoint, rows: Iterable[Row]) -> str:
    grid = [("Code", "Product", "Type", "Range", "Venues", "Spreads", "Months")]
    grid += [
        (
            row.code.code or "-",
            row.name[:40],
            row.code.type.label,
            line.rule.range_figure,
            line.venue_words,
            str(len(line.spreads) or "-"),
            ". ".join([line.month_words, *line.month_notes]) + _gap_note(row),
        )
        for row in rows
        for line in lines_of(row)
    ]
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    body = ["  ".join(cell.ljust(width) for cell, width in zip(cells, widths, strict=True)).rstrip() for cells in grid]
    title = f"TAS Table for trade date {viewpoint.day}, revision {viewpoint.revision.number}."
    heading = with_disclaimer(title, viewpoint.book, viewpoint.day)
    return "\n".join([heading, *filter(None, [coverage_warning(viewpoint)]), "", *body, ""])
