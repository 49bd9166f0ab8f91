"""A trade file's rows, with their terms, times and symbols read and nothing yet judged."""

from datetime import date
from typing import NamedTuple

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.engine.checking.status_messages import StatusLog
from eligibility.engine.market.prose import quoted
from eligibility.tabular.options import Options
from eligibility.tabular.tables import LONGEST_NAME

from ..trades import FIELDS, Role, TradeFile
from .columns import IS_SOUND, Kept, parted
from .dating import Dating
from .instruments import with_symbols
from .reading import cells_of, with_terms

# These are only copied, so they keep their own names.
_COPIED = ("account", "operator", "trade_id", "order_id", "side")


class _Parted(NamedTuple):
    orders_and_fills: pl.DataFrame
    broken: pl.DataFrame
    set_aside: pl.DataFrame


class FileRows:
    def __init__(
        self, file: TradeFile, options: Options, book: Rulebook, steps: Breakpoints, log: StatusLog | None, today: date
    ) -> None:
        self._file, self._book, self._today, self.kept = file, book, today, Kept()
        self.cells = cells_of(file, options)
        self.dating = Dating(file, self.cells, book, steps, log, today)

    def read(self, fields: pl.DataFrame) -> _Parted:
        """Each row keeps its `place` in the batch."""
        self._require_short_names(fields)
        rows, broken = parted(_as_cells(fields), IS_SOUND)
        rows, aside = parted(rows, pl.col("role").is_in([Role.ORDER.value, Role.FILL.value]))
        rows = self.dating.with_times(with_terms(rows, self.cells, self.kept))
        return _Parted(with_symbols(rows, self._book, self._today, self.kept), broken, aside)

    def _require_short_names(self, fields: pl.DataFrame) -> None:
        """The summary repeats these in full."""
        for field in (name for name in ("account", "operator", "security_type") if name in fields):
            for line, name in fields.select("line", field).filter(pl.col(field).str.len_chars() > LONGEST_NAME).rows():
                limit = f"is longer than the limit of {LONGEST_NAME:,} characters"
                raise self._file.source.refuse(f"Line {line}: the {field.replace('_', ' ')} {quoted(name)} {limit}.")


def _as_cells(fields: pl.DataFrame) -> pl.DataFrame:
    """Every field as `{field}_cell`, which is blank if the file lacks it."""
    cells = {name: pl.col(name).str.strip_chars() if name in fields else pl.lit("") for name in FIELDS}
    role, fault = pl.col("role").cast(pl.String), pl.col("fault")
    return fields.with_row_index("place").select(
        *("place", "line", "remark", role),
        *(cell.alias(name if name in _COPIED else f"{name}_cell") for name, cell in cells.items()),
        fault=pl.when(fault != "").then(fault),
        fault_field=pl.lit(None, pl.String),
        is_fill=role == Role.FILL.value,
        is_average="is_average" if "is_average" in fields else False,
    )
