"""An audit as CSV, written as its rows are checked."""

import io
from collections.abc import Iterable
from functools import partial
from typing import IO, TYPE_CHECKING

import polars as pl

from eligibility.tabular import writing

from ..results import Audited
from .summary import assumptions

if TYPE_CHECKING:
    from ..audit import Audit

# Together these find by column what `writing.as_text` finds in one cell.
FORMULA = r"^(?:\s*[=+@-]|[\t\r])"
NUMBER = rf"^\s*{writing.NUMBER.pattern}\s*$"


def write_csv(audit: "Audit", batches: Iterable[Audited], output: IO[bytes]) -> None:
    """The last row carries the assumptions, because some are known only at the end of the file."""
    output.write(_line([*audit.file.header, *audit.result_columns, "assumptions"]) + b"\n")
    line_end = b""
    for lines in map(partial(_lines, audit), batches):
        output.writelines([line_end, lines[:-1]])
        line_end = b"\n"
    if line_end:
        output.write(_line([" ".join(assumptions(audit)) or "None."]) + line_end)


def _lines(audit: "Audit", batch: Audited) -> memoryview:
    results = batch.results.select(*audit.result_columns, assumptions=pl.lit(""))
    # A file's name is the user's text too.
    added = [_as_text(column) if column.name == "file" else column for column in results]
    rows = pl.DataFrame([*map(_as_text, batch.cells), *added])
    # Polars would put quotes round an empty text, but not round a null.
    rows.select(pl.when(pl.all() != "").then(pl.all())).write_csv(text := io.BytesIO(), include_header=False)
    return text.getbuffer()


def _line(cells: list[str]) -> bytes:
    return writing.write_csv([cells]).removesuffix("\r\n").encode()


def _as_text(cells: pl.Series) -> pl.Series:
    starts_formula = cells.str.contains(FORMULA)
    if not starts_formula.any():
        return cells
    return ("'" + cells).zip_with(starts_formula & ~cells.str.contains(NUMBER), cells).alias(cells.name)
