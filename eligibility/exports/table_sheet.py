"""The sheet on which the workbook opens: the page, with its warnings and footnotes."""

from collections.abc import Sequence
from textwrap import wrap
from typing import Any

from eligibility.display.cells import Cite, groups_of, line_cells, months_heading
from eligibility.display.filters import TableFilter
from eligibility.display.lines import Entry, Line
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.workbook import Workbook

from .table_notes import NOTHING_LISTED, notes_of, title_of, warning_of

WIDTHS = {
    **{"Code": 9, "Type": 7, "Product": 26, "Months": 30, "Spreads": 38, "Range": 11, "Tick": 14, "Venues": 13},
    **{"Block minimum": 16, "Next roll": 12, "What changes": 18, "Source": 18, "Certainty": 13},
}
HEAD_ROW = 3
LINE_HEIGHT = 15
TALLEST_ROW = 409
# Prose spans only the first columns, so that it can be read without scrolling sideways.
PROSE_WIDTHS = list(WIDTHS.values())[:8]
WRAPPED = {"text_wrap": True, "valign": "top", "align": "left"}
RULED = {**WRAPPED, "bottom": 1, "bottom_color": "#b9c3cd"}
IN_DOUBT = {"bg_color": "#fff4d6"}


def table_sheet(workbook: Workbook, viewpoint: Viewpoint, wanted: TableFilter, stamp: str) -> None:
    rows = wanted.rows(viewpoint.listing.rows)
    sheet = _Sheet(workbook, viewpoint.snapshot.cite)
    sheet.add([title_of(viewpoint)], workbook.title)
    sheet.add_prose(stamp, {"italic": True})
    sheet.add_prose(warning_of(viewpoint, wanted), {"bold": True})
    sheet.add([name.replace("Months", months_heading(rows)) for name in WIDTHS], workbook.head)
    for heading, entries in groups_of(rows):
        sheet.add([heading, *[""] * (len(WIDTHS) - 1)], workbook.band)
        for entry in entries:
            for line in entry.lines:
                sheet.add_line(entry, line)
    if not rows:
        sheet.add([NOTHING_LISTED])
    if notes := list(notes_of(viewpoint, rows, wanted)):
        sheet.add([])
        sheet.add(["Notes"], workbook.title)
        for note in notes:
            sheet.add_prose(note, {})


class _Sheet:
    """A worksheet that is filled from the top down."""

    def __init__(self, workbook: Workbook, cite: Cite) -> None:
        self.workbook, self.cite = workbook, cite
        self.sheet = workbook.sheet("Table")
        self.next_row = 0
        for number, width in enumerate(WIDTHS.values()):
            self.sheet.set_column(number, number, width)
        self.sheet.freeze_panes(HEAD_ROW + 1, 0)
        self.sheet.repeat_rows(HEAD_ROW)

    def add(self, cells: Sequence[object], style: Any = None) -> None:
        self.workbook.write(self.sheet, self.next_row, cells, style)
        self.next_row += 1

    def add_prose(self, text: str, looks: dict[str, Any]) -> None:
        style = self.workbook.book.add_format(WRAPPED | looks)
        self.sheet.merge_range(self.next_row, 0, self.next_row, len(PROSE_WIDTHS) - 1, "", style)
        self.sheet.set_row(self.next_row, _height(text, sum(PROSE_WIDTHS)))
        self.add([text], style)

    def add_line(self, entry: Entry, line: Line) -> None:
        cells, number = line_cells(entry, line, self.cite), self.next_row
        looks = RULED if entry.row.covered else RULED | IN_DOUBT
        texts = [
            *(*cells.code, cells.product.text, cells.months.text, cells.spreads.text),
            *(cells.range.main, line.tick_words, cells.venues.text, cells.minimum.text, *cells.roll, *cells.source),
        ]
        self.sheet.set_row(number, max(map(_height, texts, WIDTHS.values())))
        self.add(texts, self.workbook.book.add_format(looks))
        if roll := entry.row.next_roll:
            dated = self.workbook.book.add_format(looks | {"num_format": "yyyy-mm-dd"})
            self.sheet.write_datetime(number, list(WIDTHS).index("Next roll"), roll.day, dated)


def _height(text: str, width: int) -> int:
    """The height that wrapped text needs, for not every spreadsheet fits its rows on opening a file."""
    lines = sum(len(wrap(paragraph, width - 1)) for paragraph in text.splitlines())
    return min(LINE_HEIGHT * max(lines, 1) + 2, TALLEST_ROW)
