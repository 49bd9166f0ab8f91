"""A workbook's sheets, as rows of text."""

import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cache, partial
from itertools import chain, repeat
from typing import Any, NamedTuple

from .formulas import Failures, failures_in
from .sheet_dates import asks_for_calculation, timed_columns
from .source import MEGABYTE, Source

MAX_UNPACKED = 256 * MEGABYTE
MAX_CELLS = 12_000_000
PLACE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]{1,12})["']""")
# openpyxl is ten times slower than calamine, so it is asked only about a workbook that shows one of these.
_ERROR_MARKS = (b'"e"', b"'e'")
_FORMULA = re.compile(rb"<(?:\w{1,20}:)?f[\s/>]")
_FORMULA_WITHOUT_VALUE = re.compile(rb"<(?:/f>|f\b[^<>]{0,200}/>|/?\w{1,20}:f\b)(?=.{4})(?!<v>[^<])", re.DOTALL)
_DAMAGE = (zipfile.BadZipFile, zlib.error, SyntaxError, EOFError, RuntimeError, ValueError, OSError, LookupError)

Rows = Callable[[], Iterator[list[str]]]


class Sheet(NamedTuple):
    name: str
    rows: Rows
    is_hidden: bool


def is_workbook(source: Source) -> bool:
    return source.start.startswith(b"PK\x03\x04")


def sheets_of(source: Source) -> Iterator[tuple[str, Rows]]:
    """Each visible sheet's name, and a way to go through its rows from the first."""
    return ((sheet.name, sheet.rows) for sheet in all_sheets(source) if not sheet.is_hidden)


def all_sheets(source: Source) -> Iterator[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        has_formulas, has_failures = _scan(source)
        is_uncalculated = has_formulas and asks_for_calculation(source)
        timed = set(map(_column_number, timed_columns(source)))

        def failures(sheet: Any) -> Failures:
            if not (has_failures or is_uncalculated):
                return {}
            return failures_in(source, sheet.name, sheet.to_python(skip_empty_area=False), not is_uncalculated)

        with source.open() as file, CalamineWorkbook.from_filelike(file) as workbook:
            for each in workbook.sheets_metadata:
                if each.typ == SheetTypeEnum.WorkSheet:
                    sheet = workbook.get_sheet_by_name(each.name)
                    rows = partial(_mended_rows, sheet, timed, cache(partial(failures, sheet)))
                    yield Sheet(each.name, rows, each.visible != SheetVisibleEnum.Visible)
    except (CalamineError, *_DAMAGE) as error:
        raise source.refuse(f"This is not a readable XLSX workbook ({error}).") from None


def _scan(source: Source) -> tuple[bool, bool]:
    """Refuse a workbook that is too large. Say whether it may have formulas, and cells that failed or have no result.

    A sheet is loaded as one rectangle, so a single far-off cell can ask for more memory than there is.
    """
    has_formulas = has_failures = False
    with source.open() as file, zipfile.ZipFile(file) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            raise source.refuse(f"It unpacks to more than {MAX_UNPACKED // MEGABYTE} MB. Save it as CSV.")
        if not any(name.lower().endswith("workbook.xml") for name in archive.namelist()):
            raise source.refuse("This is not an XLSX workbook. Save it as XLSX or CSV.")
        for part in archive.infolist():
            rows, columns, tail = 1, 1, b""
            with archive.open(part) as content:
                while chunk := content.read(MEGABYTE):
                    if places := PLACE.findall(text := tail + chunk):
                        letters, numbers = zip(*places, strict=True)
                        rows = max(rows, *map(int, numbers))
                        columns = max(columns, *map(_column_number, set(letters)))
                    has_formulas = has_formulas or bool(_FORMULA.search(text))
                    has_failures = has_failures or any(mark in text for mark in _ERROR_MARKS)
                    has_failures = has_failures or (has_formulas and bool(_FORMULA_WITHOUT_VALUE.search(text)))
                    tail = chunk[-256:]
            if rows * columns > MAX_CELLS:
                raise source.refuse(
                    f"A sheet spans more than {MAX_CELLS:,} cells. Delete unused rows, or save it as CSV."
                )
    return has_formulas, has_failures


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters[:8].upper())))


def _mended_rows(sheet: Any, timed: set[int], failures: Callable[[], Failures]) -> Iterator[list[str]]:
    """A blank or a zero in the ticks column would pass for a flat trade, so a cell that failed says so."""
    if not (failed := failures()):
        yield from _rows(sheet, timed)
        return
    height, width = (last + 1 for last in sheet.end or (-1, -1))
    widest = max(width, *(column + 1 for cells in failed.values() for column in cells))
    left = min(sheet.start[1] if sheet.start else widest, *map(min, failed.values()))
    for number, row in enumerate(chain(_rows(sheet, timed), repeat([], max(failed) + 1 - height))):
        cells = [""] * (width - len(row)) + row + [""] * (widest - width)
        for column, text in failed.get(number, {}).items():
            cells[column] = text
        yield cells[left:]


def _rows(sheet: Any, timed: set[int]) -> Iterator[list[str]]:
    if sheet.start is None:
        return
    # Counted from the right, since empty columns on the left are not given.
    places = [number - sheet.end[1] - 2 for number in timed if sheet.start[1] < number <= sheet.end[1] + 1]
    for row in sheet.iter_rows():
        cells = [_text(cell) for cell in row]
        for place in places:
            # calamine gives midnight as a bare date.
            if type(row[place]) is date:
                cells[place] += "T00:00:00"
        yield cells


def _text(cell: object) -> str:
    if isinstance(cell, float):
        # Fifteen digits are what a spreadsheet shows, and drop the noise of binary fractions.
        return f"{Decimal(f'{cell:.15g}'):f}"
    if isinstance(cell, timedelta):
        return str(cell)
    return cell.isoformat() if isinstance(cell, (date, datetime, time)) else str(cell)
