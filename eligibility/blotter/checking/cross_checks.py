"""Doubts about what a row can show: ticks and a price that disagree, an average price, and a late fill."""

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.vocabulary import Reason
from eligibility.tabular.cells import Cells

from ..parsing.columns import IS_SOUND
from ..parsing.differentials import IS_SMALL
from ..parsing.reading import with_price

_LATE_FILL = (
    "The fill came when order entry was closed, and a fill's time cannot show when its order was entered. "
    "Audit the order's own time (--column time=HEADER)."
)
_AVERAGE = "The price is the average of several fills, so it cannot show the ticks of each. Audit the fills themselves."
_DISAGREEMENT = (
    "The row's ticks ({}) and its price ({}) disagree. "
    "Correct one, or leave the wrong one unread (--column price=) or (--column ticks=)."
)
_NUMBERS = pl.col("price", "price_level", "settlement", "far_settlement", "tick", "globex_tick").cast(pl.Float64)


def with_price_beside_ticks(rows: pl.DataFrame, cells: Cells, book: Rulebook) -> pl.DataFrame:
    """The ticks decide. A price beside them must give the same ticks, whether quoted, in Globex units or cleared.

    A price of zero, or one such as “MKT”, says nothing. Nor does a cleared price whose settlement is not given.
    """
    has_both = IS_SOUND & (pl.col("ticks_cell") != "") & (pl.col("price_cell") != "")
    if not rows.select(has_both.any()).item():
        return rows
    numbers = with_price(rows, "price", cells, book, has_both).with_columns(_NUMBERS)
    price, tick, near = pl.col("price"), pl.col("tick"), pl.col("settlement")
    ticks = pl.coalesce("ticks", pl.col("differential").cast(pl.Float64) / tick)
    cleared = pl.when("is_spread").then(price - near + pl.col("far_settlement")).otherwise(pl.col("price_level") - near)
    readings = (price / tick, price / pl.col("globex_tick").fill_null(1), cleared / tick)
    agrees = pl.any_horizontal(((reading - ticks).abs() < 0.01).fill_null(False) for reading in readings)
    can_tell = (price != 0) & ticks.is_not_null() & tick.is_not_null() & (cleared.is_not_null() | IS_SMALL)
    disagrees = numbers.select(has_both & can_tell & ~agrees).to_series()
    return _with_doubt(rows, pl.lit(disagrees), pl.format(_DISAGREEMENT, "ticks_cell", "price_cell"))


def with_averages(rows: pl.DataFrame) -> pl.DataFrame:
    """Fills at one tick and at two have an average of one and a half, which is no breach."""
    is_between_ticks = (pl.col("is_average") & (pl.col("reason") == Reason.OFF_TICK.value)).fill_null(False)
    if not rows.select(is_between_ticks.any()).item():
        return rows
    rows = _with_doubt(rows, is_between_ticks, pl.lit(_AVERAGE))
    return rows.with_columns(reason=pl.when(is_between_ticks).then(pl.lit(Reason.OK.value)).otherwise("reason"))


def with_late_fills(rows: pl.DataFrame) -> pl.DataFrame:
    return _with_doubt(rows, pl.col("is_late"), pl.lit(_LATE_FILL)) if rows["is_late"].any() else rows


def _with_doubt(rows: pl.DataFrame, where: pl.Expr, doubt: pl.Expr) -> pl.DataFrame:
    return rows.with_columns(
        doubt=pl.coalesce("doubt", pl.when(where).then(doubt)),
        doubt_reason=pl.coalesce("doubt_reason", pl.when(where).then(pl.lit(Reason.NO_RECORD.value))),
    )
