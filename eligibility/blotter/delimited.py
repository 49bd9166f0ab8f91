"""Delimited text, a batch of rows at a time, however large the file is."""

import csv
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO

from .source import MEGABYTE, Source

CHUNK = 128 * 1024
LONGEST_LINE = MEGABYTE
MOST_LINES_IN_A_ROW = 200


@dataclass
class Batch:
    """`lines` is the rows' own text, where that is plain comma-separated already. `faults` go by line number."""

    numbers: Sequence[int]
    rows: list[list[str]]
    lines: list[str] | None = None
    faults: dict[int, str] = field(default_factory=dict)
    progress: float = 0


def batches_of(source: Source, delimiter: str, skip: int) -> Generator[Batch]:
    with source.text() as text:
        for _ in range(skip):
            text.readline(LONGEST_LINE)
        first = skip + 1
        while chunk := text.read(CHUNK):
            rest = text.readline(LONGEST_LINE)
            lines = (chunk + rest).removesuffix("\n").split("\n")
            if len(rest) == LONGEST_LINE:
                raise source.refuse(f"Line {first + len(lines) - 1} is longer than 1 MB.")
            if '"' in chunk or '"' in rest:
                batch = _quoted(lines, first, delimiter, text)
            else:
                rows = [line.split(delimiter) for line in lines]
                batch = Batch(range(first, first + len(lines)), rows, lines if delimiter == "," else None)
            batch.progress = text.buffer.tell() / source.size
            first += len(lines)
            yield batch


def split_line(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return line.split(delimiter)


def _quoted(lines: list[str], first: int, delimiter: str, text: IO[str]) -> Batch:
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
        if len(rows) == len(lines):
            return Batch(range(first, first + len(lines)), rows)
    except csv.Error:
        pass
    numbers: list[int] = []
    batch, index = Batch(numbers, []), 0
    while index < len(lines):
        cells, used = _record(lines, index, delimiter, text)
        if cells is None:
            cells = lines[index].split(delimiter)
            batch.faults[first + index] = "A quotation mark is opened and never closed."
        numbers.append(first + index)
        batch.rows.append(cells)
        index += used
    return batch


def _record(lines: list[str], start: int, delimiter: str, text: IO[str]) -> tuple[list[str] | None, int]:
    """The row that starts on a line, and how many lines it takes. A stray quote costs that line alone."""

    def following() -> Iterator[str]:
        for index in range(start, start + MOST_LINES_IN_A_ROW):
            if index == len(lines):
                if not (line := text.readline(LONGEST_LINE)):
                    return
                lines.append(line.removesuffix("\n"))
            yield lines[index] + "\n"

    reader = csv.reader(following(), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        balanced = lines[start].count('"') % 2 == 0
        return split_line(lines[start], delimiter) if balanced else None, 1
    full_width = max(len(cells) - 1, 2)
    swallows_rows = any("\n" in cell and cell.partition("\n")[2].count(delimiter) >= full_width for cell in cells)
    return (None, 1) if swallows_rows else (cells, reader.line_num)
