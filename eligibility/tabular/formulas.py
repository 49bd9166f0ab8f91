"""The cells of a sheet that have no usable value. calamine gives them as blanks or zeros, and openpyxl tells them."""

import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import time, timedelta
from typing import Any

from .source import Source

_NOT_CALCULATED = "#NOT CALCULATED"
# In a cell that is formatted for dates, zero is a time.
_ZEROS = (0, time(), timedelta())

# The text to show, by row and then by column, both counted from zero.
Failures = dict[int, dict[int, str]]


def failures_in(source: Source, sheet: str, stored: Sequence[Sequence[object]], zeros_count: bool) -> Failures:
    """`stored` has the values from A1. Unless `zeros_count`, a formula's zero only holds the place of its result."""
    failures: Failures = defaultdict(dict)
    blanks = set()
    for row, column, cell in _cells(source, sheet, data_only=False):
        if cell.data_type == "e":
            failures[row][column] = cell.value or _NOT_CALCULATED
        elif cell.data_type == "f":
            value = stored[row][column] if row < len(stored) and column < len(stored[row]) else ""
            if value == "" or (not zeros_count and value in _ZEROS):
                failures[row][column] = _NOT_CALCULATED
            if value == "":
                blanks.add((row, column))
    for row, column, cell in _cells(source, sheet, data_only=True) if blanks else ():
        # A formula may give an error, or empty text.
        if (row, column) in blanks and (cell.data_type == "e" or (zeros_count and cell.data_type != "n")):
            failures[row][column] = cell.value or ""
    return dict(failures)


def _cells(source: Source, name: str, data_only: bool) -> Iterator[tuple[int, int, Any]]:
    from openpyxl import load_workbook

    # openpyxl warns of each feature that it would lose on saving.
    with source.open() as file, warnings.catch_warnings(action="ignore"):
        try:
            with closing(load_workbook(file, read_only=True, data_only=data_only, keep_links=False)) as workbook:
                sheet = workbook[name]
                sheet.reset_dimensions()
                for row, cells in enumerate(sheet.iter_rows()):
                    yield from ((row, column, cell) for column, cell in enumerate(cells))
        except Exception as error:  # openpyxl has no class of its own for a damaged file.
            raise source.refuse(f"This is not a readable XLSX workbook ({error}).") from None
