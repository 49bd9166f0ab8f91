"""A list as CSV or XLSX, with none of its text lost."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from django.utils import timezone

from eligibility.tabular.writing import write_csv

# Excel cuts a cell short after 32,767 characters, in a CSV too, and counts some characters twice.
_LONGEST_CELL = 16_000

Row = Sequence[object]


class Sheet(NamedTuple):
    name: str
    # Each heading, with its column's width.
    columns: Mapping[str, int]
    rows: Iterable[Row]

    def as_csv(self) -> bytes:
        # The mark at the start tells Excel that this is UTF-8.
        return write_csv([self._head, *self._parted_rows()]).encode("utf-8-sig")

    def as_xlsx(self) -> bytes:
        from eligibility.tabular.workbook import Workbook

        with Workbook(output := io.BytesIO()) as workbook:
            style = workbook.book.add_format({"text_wrap": True, "valign": "top"})
            sheet = workbook.list_sheet(self.name, self._head, self._parted_rows(), style)
            for column, width in enumerate(self.columns.values()):
                sheet.set_column(column, column, width)
        return output.getvalue()

    @property
    def _head(self) -> list[str]:
        return [*self.columns, "Part"]

    def _parted_rows(self) -> Iterator[Row]:
        """Text that is too long for a cell goes on in the next rows, which repeat the other cells."""
        for row in self.rows:
            cells = [_pieces(cell) for cell in row]
            parts = max(map(len, cells))
            for index in range(parts):
                own = (pieces[0] if len(pieces) == 1 else "".join(pieces[index : index + 1]) for pieces in cells)
                yield [*own, f"{index + 1} of {parts}" if parts > 1 else ""]


def _pieces(cell: object) -> list[Any]:
    if not (isinstance(cell, str) and cell):
        return [cell]
    return [cell[start : start + _LONGEST_CELL] for start in range(0, len(cell), _LONGEST_CELL)]


def moment(when: datetime | None) -> str:
    """As text, since a spreadsheet's times have no zone."""
    return f"{timezone.localtime(when):%Y-%m-%d %H:%M:%S %Z}" if when else ""
