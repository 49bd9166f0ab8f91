"""An audit as JSON."""

from collections.abc import Iterable
from typing import IO

import orjson
import polars as pl

from ..audit import Audit
from ..results import Audited
from .summary import as_values


def write_json(audit: Audit, batches: Iterable[Audited], output: IO[bytes]) -> None:
    output.write(b'{"results":[')
    for count, batch in enumerate(batch for batch in batches if batch.results.height):
        output.write(b"," * bool(count) + _rows(audit, batch).write_json()[1:-1].encode())
    output.write(b"]," + orjson.dumps(as_values(audit))[1:])


def _rows(audit: Audit, batch: Audited) -> pl.DataFrame:
    verdict: dict[str, pl.Expr] = {name: pl.when(pl.col(name) != "").then(name) for name in audit.result_columns}
    verdict["unchecked"] = pl.col("unchecked").fill_null("").str.extract_all(r"\w+")
    return batch.results.hstack(batch.cells).select("line", cells=pl.concat_list(batch.cells.columns), **verdict)
