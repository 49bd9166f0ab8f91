"""A table's rows as polars frames. polars parses tidy text, and the table's own careful reader takes the rest."""

import re
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from itertools import islice
from typing import NamedTuple

import polars as pl

from .delimited import Batch, Chunk
from .source import MEGABYTE
from .tables import MOST_COLUMNS, FileTable

CHUNK = 3 * MEGABYTE // 2
CELLS_IN_A_FRAME = 250_000
# The pattern for a quoted row grows with its width.
WIDEST_QUOTED = 300
PADDING = "\0\x1a\ufeff \t\xa0"


class Frame(NamedTuple):
    """`rows` has the cells as text, named by their place from "0", then `line` and `fault`."""

    rows: pl.DataFrame
    progress: float


def frames_of(table: FileTable) -> Generator[Frame]:
    """The rows, lines and faults of `table.batches()`, in larger pieces."""
    if not table.chunks:
        with closing(table.raw_batches()) as batches:
            yield from _careful_frames(table, batches)
        return
    with closing(table.chunks(CHUNK)) as chunks:
        for chunk in chunks:
            cells = _parsed(table, chunk)
            if cells is None:
                yield from _careful_frames(table, [chunk.batch(table.delimiter)])
                continue
            lines = pl.int_range(chunk.first, chunk.first + cells.height, dtype=pl.Int64)
            rows = _without_filler(table, cells.with_columns(line=lines, fault=pl.lit("")))
            if rows.height:
                yield Frame(rows, chunk.progress)


def places(width: int) -> list[str]:
    return [str(place) for place in range(width)]


def _parsed(table: FileTable, chunk: Chunk) -> pl.DataFrame | None:
    """None unless each line is one row of the usual width, with nothing beyond the header's last column."""
    if table.usual_width > MOST_COLUMNS:
        return None
    names, width = places(table.usual_width), len(table.header)
    # A header of our own keeps polars from taking the first bytes for a mark of encoding or compression.
    content = f"{table.delimiter.join(names)}\n{chunk.content}".encode()
    if not _is_tidy(content, table.delimiter, len(names), chunk.line_count + 1):
        return None
    schema = dict.fromkeys(names, pl.String)
    cells = pl.read_csv(content, separator=table.delimiter, schema=schema, empty_string_is_null=False).fill_null("")
    if cells.height != chunk.line_count or any((cells[name] != "").any() for name in names[width:]):
        return None
    return cells.select(names[:width]).rechunk()


def _is_tidy(content: bytes, delimiter: str, width: int, line_count: int) -> bool:
    if b'"' not in content:
        others = bytes(byte for byte in range(256) if chr(byte) not in (delimiter, "\n"))
        return content.translate(None, others) == f"{delimiter * (width - 1)}\n".encode() * line_count
    if width > WIDEST_QUOTED:
        return False
    separator = re.escape(delimiter).replace("\\\t", r"\t")
    cell = rf'(?:"(?:[^"\n]|"")*"|[^"\n{separator}]*)'
    pattern = rf"\A(?:{cell}(?:{separator}{cell}){{{width - 1}}}\n)*\z"
    return bool(pl.Series([content]).cast(pl.String).str.contains(pattern).item())


def _without_filler(table: FileTable, rows: pl.DataFrame) -> pl.DataFrame:
    """Less empty rows and repeats of the header. One column shows which rows could be either."""
    key = next(iter(table.columns.values()))
    cells = rows[str(key)].unique()
    telling = cells.filter(cells.str.strip_chars(PADDING).is_in(["", table.header[key]]))
    if telling.is_empty():
        return rows
    suspects = rows.filter(pl.col(str(key)).is_in(telling.implode()))
    bare = [pl.col(name).str.strip_chars(PADDING) for name in places(len(table.header))]
    is_empty = pl.all_horizontal(cell == "" for cell in bare)
    is_header = pl.all_horizontal(cell == name for cell, name in zip(bare, table.header, strict=True))
    filler = suspects.filter(is_empty | is_header)["line"]
    return rows.filter(~pl.col("line").is_in(filler.implode())) if len(filler) else rows


def _careful_frames(table: FileTable, batches: Iterable[Batch]) -> Iterator[Frame]:
    names = places(len(table.header))
    for gathered in _regrouped(batches, CELLS_IN_A_FRAME // len(names) + 1):
        batch = table.tidied(gathered)
        if batch.rows:
            cells = dict(zip(names, zip(*batch.rows, strict=True), strict=True))
            faults = [batch.faults.get(number, "") for number in batch.numbers]
            yield Frame(pl.DataFrame({**cells, "line": batch.numbers, "fault": faults}), batch.progress)


def _regrouped(batches: Iterable[Batch], height: int) -> Iterator[Batch]:
    each = ((number, row, batch) for batch in batches for number, row in zip(batch.numbers, batch.rows, strict=True))
    while some := list(islice(each, height)):
        numbers, rows, origins = zip(*some, strict=True)
        faults = {number: origin.faults[number] for number, _, origin in some if number in origin.faults}
        batch = Batch(numbers, list(rows), faults)
        batch.progress = origins[-1].progress
        yield batch
