"""What every workbook that the portal writes has in common."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import IO, Any

import xlsxwriter

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384


class Workbook:
    """Cells are written by type, so text never becomes a formula, a link or a number."""

    def __init__(
        self, output: IO[bytes], *, streams: bool = False, created: datetime | None = None, author: str = ""
    ) -> None:
        self.book = xlsxwriter.Workbook(output, {"constant_memory": True} if streams else {"in_memory": True})
        # A fixed date gives equal content equal bytes, and so one ETag on every server.
        self.book.set_properties({"author": author} | ({"created": created} if created else {}))
        self.title = self.book.add_format({"bold": True, "font_size": 14, "font_color": "#0b2545"})
        self.head = self.book.add_format({"bold": True, "font_color": "white", "bg_color": "#0b2545"})
        self.band = self.book.add_format({"bold": True, "bg_color": "#e4ebf3"})
        self.quiet = self.book.add_format({"font_color": "#55626f", "italic": True})
        self.date = self.book.add_format({"num_format": "yyyy-mm-dd", "align": "left"})
        self.text = self.book.add_format({"num_format": "@"})

    def __enter__(self) -> "Workbook":
        return self

    def __exit__(self, *error: object) -> None:
        self.book.close()

    def sheet(self, name: str) -> Any:
        name = re.sub(r"[\[\]:*?/\\']", " ", name).strip()[:26] or "Sheet"
        taken = {sheet.name.lower() for sheet in self.book.worksheets()}
        sheet = self.book.add_worksheet(f"{name} {len(taken) + 1}" if name.lower() in taken else name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def write(self, sheet: Any, row: int, cells: Iterable[object], style: Any = None) -> None:
        for column, cell in enumerate(cells):
            if cell is None or cell == "":
                sheet.write_blank(row, column, None, style)
            elif isinstance(cell, date):
                sheet.write_datetime(row, column, cell, self.date)
            elif isinstance(cell, (int, Decimal)):
                sheet.write_number(row, column, cell, style)
            else:
                sheet.write_string(row, column, _inert(str(cell)), style)

    def list_sheet(self, name: str, head: Sequence[str], rows: Iterable[Sequence[object]], style: Any = None) -> Any:
        sheet, last = self.sheet(name), 0
        for column, label in enumerate(head):
            sheet.set_column(column, column, min(max(len(label) + 4, 15), 40), style)
        self.write(sheet, 0, head, self.head)
        for last, cells in enumerate(rows, start=1):
            self.write(sheet, last, cells, style)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, last, len(head) - 1)
        return sheet


def _inert(text: str) -> str:
    """xlsxwriter takes text in <r> tags for its own markup, and would not escape it."""
    return f" {text}" if text.startswith("<r>") and text.endswith("</r>") else text
