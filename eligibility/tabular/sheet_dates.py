"""What a workbook says of its dates and its calculation, beyond the cells' values."""

import re
import zipfile
from datetime import date

from .dates import EXCEL_EPOCH
from .source import MEGABYTE, Source

MAC_EPOCH = date(1904, 1, 1)
COUNTS_FROM_1904 = re.compile(rb"""date1904\s*=\s*["'](?:1|true)""")
# The one built-in format that shows both a date and a time.
DATE_AND_TIME = b"22"
FORMAT = re.compile(rb"<numFmt\s[^<>]*>")
FORMAT_ID = re.compile(rb'numFmtId="([0-9]+)"')
SHOWS_HOURS = re.compile(rb'formatCode="[^"]*h:m', re.IGNORECASE)


def epoch_of(source: Source) -> date:
    """The day from which a workbook counts its serial dates."""
    with source.open() as file, zipfile.ZipFile(file) as archive:
        return MAC_EPOCH if COUNTS_FROM_1904.search(_part(archive, "workbook.xml")) else EXCEL_EPOCH


def asks_for_calculation(source: Source) -> bool:
    """Programs that cannot calculate formulas ask for it on opening. openpyxl says yes where a workbook is silent."""
    from openpyxl.xml.functions import fromstring

    with source.open() as file, zipfile.ZipFile(file) as archive:
        settings = fromstring(_part(archive, "workbook.xml")).iterfind("{*}calcPr")
        return any(each.get("fullCalcOnLoad") in ("1", "true") for each in settings)


def timed_columns(source: Source) -> set[bytes]:
    """The letters of the columns that are formatted to show a time of day. There, a whole day is its midnight."""
    letters: set[bytes] = set()
    with source.open() as file, zipfile.ZipFile(file) as archive:
        styles = _timed_styles(_part(archive, "styles.xml"))
        if not styles:
            return letters
        timed_cell = re.compile(rb'<c r="([A-Z]+)[0-9]+" s="(?:%b)"' % b"|".join(styles))
        for name in archive.namelist():
            tail = b""
            with archive.open(name) as content:
                while chunk := content.read(MEGABYTE):
                    letters.update(timed_cell.findall(tail + chunk))
                    tail = chunk[-64:]
    return letters


def _timed_styles(styles: bytes) -> list[bytes]:
    timed_formats = {DATE_AND_TIME}
    for custom in filter(SHOWS_HOURS.search, FORMAT.findall(styles)):
        timed_formats.update(FORMAT_ID.findall(custom))
    cell_styles = styles.partition(b"<cellXfs")[2].partition(b"</cellXfs>")[0].split(b"<xf")[1:]
    return [b"%d" % number for number, style in enumerate(cell_styles) if timed_formats & {*FORMAT_ID.findall(style)}]


def _part(archive: zipfile.ZipFile, ending: str) -> bytes:
    return next((archive.read(name) for name in archive.namelist() if name.lower().endswith(ending)), b"")
