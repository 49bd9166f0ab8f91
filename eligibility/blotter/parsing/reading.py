"""A row's cells, read into an order's terms. The text of a field is in `{field}_cell`."""

import re
from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import Any, cast

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.orders import ORDER_READERS
from eligibility.engine.market.fractions import Fractional
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.cells import Cells, is_empty
from eligibility.tabular.numbers import TWO_WAYS
from eligibility.tabular.options import Options
from eligibility.tabular.tables import FileTable

from ..trades import REFERENCES, Role, TradeFile
from .columns import IS_SOUND, Kept, per_distinct

PRICES = ("price", *REFERENCES, "far_settlement")
# A blank here has a default that may be eligible, so a failed lookup such as #N/A must not pass for one.
DECISIVE = ("ticks", "quantity", "venue")
SYNONYMS = {
    **dict.fromkeys(("cme globex", "electronic", "screen"), "globex"),
    **dict.fromkeys(("floor", "open outcry"), "pit"),
    **dict.fromkeys(("block trade", "blk"), "block"),
    "matched order": "mo",
}
TYPE_LABELS = "|".join(kind.label for kind in TradeType if not kind.traits.uses_futures_symbol)
BASIS_LABELS = tuple(kind.label for kind in TradeType if not kind.traits.has_range)
# Such as TAS+2, TAS -0.02, BTIC+0.5 or TAS flat.
RELATIVE = rf"(?i)^({TYPE_LABELS}|flat)\s*(?:flat|([+\-−–]?\s*[0-9.,]+)\s*(ticks?)?)?$"
PLAIN = r"^-?(?:0|[1-9][0-9]{0,11})(?:\.[0-9]{1,9})?$"


class FieldsTable:
    """A trade file as Cells looks through it for its date order and decimal mark."""

    def __init__(self, file: TradeFile) -> None:
        self._file, self.source, self.header, self.delimiter = file, file.source, file.header, file.delimiter

    def batches(self) -> Generator[pl.DataFrame]:
        return (trades.fields.filter(pl.col("role") != Role.SET_ASIDE.value) for trades in self._file.batches())

    def column(self, batch: pl.DataFrame, name: str) -> Sequence[str]:
        return batch[name].unique().to_list() if name in batch.columns else ()

    def name_of(self, column: str) -> str:
        return self._file.columns.get(column, column)


def cells_of(file: TradeFile, options: Options) -> Cells:
    return Cells(cast(FileTable, FieldsTable(file)), options, ["trade_date", "time"], PRICES)


def with_terms(rows: pl.DataFrame, cells: Cells, kept: Kept | None = None) -> pl.DataFrame:
    """Add `venue`, `type`, `position` and `quantity`, and `ticks` or `differential` where the row spells one out."""
    for name in "venue", "type":
        rows = _read(rows, name, partial(_word, name), {name: pl.String}, kept)
    for name in "position", "quantity":
        rows = _read(rows, name, partial(_count, cells, name), {name: pl.Int64}, kept)
    ticks, price = pl.col("ticks_cell"), pl.col("price_cell")
    rows = rows.with_columns(ticks_cell=pl.when(ticks == "", price.str.contains(RELATIVE)).then(price).otherwise(ticks))
    return _read(rows, "ticks", partial(_ticks, cells), {"ticks": pl.Int64, "differential": pl.String}, kept)


def with_price(
    rows: pl.DataFrame, name: str, cells: Cells, book: Rulebook, where: pl.Expr = IS_SOUND, kept: Kept | None = None
) -> pl.DataFrame:
    """Add a price as decimal text, and as `{name}_level`: its value if it is the future's own price."""

    def read(text: str, code: int | None) -> tuple[str | None, str | None]:
        if is_empty(text):
            return None, None
        product = None if code is None else book.codes[code].product
        try:
            price = cells.written_price(text)
            if isinstance(price, Fractional):
                price = price.value(product.fractions if product else None)
        except ValueError as error:
            raise BadInput(**{name: str(error)}) from None
        return f"{price:f}", f"{product.in_quoting_unit(price) if product else price:f}"

    cell, level = pl.col(f"{name}_cell"), f"{name}_level"
    if (rows[f"{name}_cell"] == "").all():
        return rows.with_columns(pl.lit(None, pl.String).alias(column) for column in (name, level))
    may_be_dollars = (cell.cast(pl.Float64, strict=False).abs() < pl.col("dollars_below")).fill_null(False)
    is_plain = cell.str.contains(PLAIN) & ~cell.str.contains(f"^{TWO_WAYS.pattern}$") & ~may_be_dollars
    rows = rows.with_columns(is_plain=is_plain & where)
    is_odd = where & ~pl.col("is_plain") & (cell != "")
    rows = per_distinct(
        rows, [f"{name}_cell", "code"], read, {name: pl.String, level: pl.String}, where=is_odd, kept=kept
    )
    return rows.with_columns(
        pl.when("is_plain").then(cell).when(where).then(column).alias(column) for column in (name, level)
    )


def _read(
    rows: pl.DataFrame, name: str, read: Callable[[str], Any], columns: dict[str, Any], kept: Kept | None
) -> pl.DataFrame:
    def checked(text: str) -> Any:
        if name not in DECISIVE and is_empty(text):
            return (None,)
        try:
            return read(text)
        except ValueError as error:
            raise BadInput(**{name: str(error)}) from None

    return per_distinct(rows, [f"{name}_cell"], checked, columns, where=pl.col(f"{name}_cell") != "", kept=kept)


def _word(name: str, text: str) -> tuple[str]:
    tidy = " ".join(text.lower().split())
    return (ORDER_READERS[name](SYNONYMS.get(tidy, tidy)).value,)


def _count(cells: Cells, name: str, text: str) -> tuple[int]:
    return (ORDER_READERS[name](str(cells.count(text))),)


def _ticks(cells: Cells, text: str) -> tuple[int | None, str | None]:
    """After “TAS”, a whole number counts ticks. A decimal is in the quoting unit, and so is any basis."""
    if relative := re.match(RELATIVE, text):
        label, amount, says_ticks = relative.groups()
        text = amount or "0"
        is_basis = amount and label.upper() in BASIS_LABELS and not says_ticks
        if is_basis or "." in text or "," in text:
            return None, f"{cells.price(text):f}"
    return *_count(cells, "ticks", text), None
