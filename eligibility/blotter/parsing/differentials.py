"""Prices into ticks, whether they are quoted, in Globex units or cleared. What could be two of these is not guessed."""

from decimal import Decimal

import polars as pl

from eligibility.engine.checking.orders import MAX_TICKS
from eligibility.engine.market.vocabulary import Reason
from eligibility.tabular.options import Options, PriceUnits

from ..trades import TradeFile
from .columns import IS_SOUND, Kept, only, per_distinct, plus

QUOTED, GLOBEX, CLEARED = (pl.lit(units.value) for units in PriceUnits)
UNCLEAR = pl.lit("unclear")
# A price of more ticks than so many ranges is not taken for a differential. Narrow ranges count as the usual one.
RANGES, USUAL_RANGE = 30, 10
# How far from the settlement, as a share of it, a price is still taken as cleared.
NEAR = 0.25
SET_UNITS = "Say how prices are written (--price-units)."
READING = {"price_ticks": pl.Int64, "amount": pl.String, "doubt_reason": pl.String, "doubt": pl.String}


# Floats only choose the units. The ticks are then counted in decimals.
_AS_FLOATS = pl.col("price", "price_level", "settlement", "far_settlement", "tick", "globex_tick").cast(pl.Float64)
PRICE, LEVEL, BASE, TICK = map(pl.col, ("price", "price_level", "base", "tick"))
IS_SPREAD = pl.col("is_spread")
RANGE = pl.col("max_ticks").fill_null(0) + 0.5
HAS_RANGE = pl.col("has_range")
REACH = pl.when(HAS_RANGE).then(RANGES * pl.max_horizontal("max_ticks", USUAL_RANGE)).otherwise(MAX_TICKS)
IS_SMALL = (PRICE.abs() <= REACH * TICK).fill_null(False)
# Where a product's Globex units are not on record, a tick may be 1 in them.
GLOBEX_TICK = pl.col("globex_tick").fill_null(1)
GLOBEX_TICKS = (PRICE / GLOBEX_TICK).abs()
HAS_GLOBEX_UNITS = GLOBEX_TICK.ne_missing(TICK)
IS_WHOLE = (GLOBEX_TICKS % 1 == 0) & ~pl.col("has_two_places")
MAY_BE_GLOBEX = HAS_GLOBEX_UNITS & IS_WHOLE & (GLOBEX_TICKS <= REACH)
IS_NEAR_SETTLEMENT = (LEVEL - BASE).abs() <= pl.max_horizontal(BASE.abs() * NEAR, RANGE * TICK)
# What a price shows of the way in which its file writes the others.
SIGNS = {
    "decimals": HAS_GLOBEX_UNITS & IS_SMALL & (PRICE % 1 != 0),
    "quoted outrights": ~IS_SPREAD & IS_SMALL & (PRICE != 0) & ~IS_NEAR_SETTLEMENT.fill_null(False),
    "cleared outrights": ~IS_SPREAD & TICK.is_not_null() & ~IS_SMALL & ~MAY_BE_GLOBEX,
}
# A cleared price less its settlement, exactly.
_OVER_BASE = plus(
    pl.when(IS_SPREAD).then("price").when(PRICE.cast(pl.Float64) != 0).then("price_level"),
    pl.when(IS_SPREAD).then(plus(pl.col("settlement"), pl.col("far_settlement"), -1)).otherwise("settlement"),
    -1,
)


class Differentials:
    def __init__(self, file: TradeFile, options: Options) -> None:
        self._units, self._is_chosen = options.price_units or file.price_units, bool(options.price_units)
        self._needs_price = "price" in file.columns and "ticks" not in file.columns
        self._readings = Kept()
        self._shown: set[str] = set()
        self.units_used: set[str] = set()

    def with_differentials(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Fill in `ticks` and `differential`. A row whose price cannot tell them is flat, and has a `doubt`."""
        has_price = pl.col("price").is_not_null()
        if rows["price"].null_count() == rows.height:
            rows = rows.with_columns(units=pl.lit(None, pl.String), written=pl.lit(None, pl.String))
        else:
            units = pl.lit(self._units.value) if self._units else self._inferred(rows)
            rows = rows.with_columns(units=pl.when(has_price).then(units))
            is_cleared = pl.col("units") == CLEARED
            rows = rows.with_columns(
                written=pl.when(is_cleared).then(only(rows, is_cleared, _OVER_BASE)).otherwise("price")
            )
            self.units_used.update(rows["units"].drop_nulls().unique())
        is_spelt_out = pl.col("differential").is_not_null()
        rows = rows.with_columns(
            units=pl.when(is_spelt_out).then(QUOTED).otherwise("units"), written=pl.coalesce("differential", "written")
        )
        keys = ["units", "written", "tick", "globex_tick", "basis"]
        rows = per_distinct(
            rows, keys, self._reading, READING, where=IS_SOUND & pl.col("ticks").is_null(), kept=self._readings
        )
        is_read = pl.col("ticks").is_null()
        return rows.with_columns(
            pl.when(is_read).then(pl.col("doubt", "doubt_reason")),
            ticks=pl.coalesce("ticks", "price_ticks"),
            differential=pl.when(is_read).then("amount"),
        )

    def _inferred(self, rows: pl.DataFrame) -> pl.Expr:
        near, far = pl.col("settlement"), pl.col("far_settlement")
        rows = rows.select(
            _AS_FLOATS, IS_SPREAD, HAS_RANGE, "max_ticks", has_two_places=PRICE.str.contains(r"\.[0-9]{2}")
        )
        rows = rows.with_columns(base=pl.when(IS_SPREAD).then(near - far).otherwise(near))
        shown = rows.select(sign.any().alias(name) for name, sign in SIGNS.items()).row(0, named=True)
        self._shown.update(name for name in SIGNS if shown[name])
        has_decimals = pl.lit("decimals" in self._shown)
        is_all_cleared = "cleared outrights" in self._shown and "quoted outrights" not in self._shown
        globex_is_open = MAY_BE_GLOBEX & ~(has_decimals & IS_SMALL)
        # A spread clears at the difference of two settlements, which is as small as a differential.
        fits_only_cleared = (PRICE.abs() > RANGE * TICK) & ((PRICE - BASE).abs() <= RANGE * TICK)
        spread = (
            pl.when(pl.lit(is_all_cleared) | fits_only_cleared).then(UNCLEAR)
            .when(PRICE != 0, globex_is_open).then(UNCLEAR)
            .otherwise(QUOTED)
        )  # fmt: skip
        is_as_written = LEVEL == PRICE
        may_be_dollars = ~is_as_written & (PRICE > 2 * RANGE * TICK) & ~has_decimals
        outright = (
            pl.when(IS_NEAR_SETTLEMENT, IS_SMALL, is_as_written, PRICE.abs() <= 2 * RANGE * TICK).then(UNCLEAR)
            .when(PRICE == 0).then(QUOTED)
            .when(globex_is_open, GLOBEX_TICKS <= RANGE).then(UNCLEAR)
            .when(IS_NEAR_SETTLEMENT).then(CLEARED)
            .when(globex_is_open).then(UNCLEAR)
            .when(may_be_dollars, BASE.is_null()).then(CLEARED)
            .when(IS_SMALL).then(QUOTED)
            .when(BASE.is_null()).then(CLEARED)
            .otherwise(UNCLEAR)
        )  # fmt: skip
        # A basis has no range, so only its size beside the index, or beside any number of ticks, tells it from a level.
        is_small_basis = IS_SMALL | TICK.is_null() | (PRICE < 0) | (PRICE < BASE * NEAR)
        basis = (
            pl.when(PRICE == 0).then(QUOTED)
            .when(globex_is_open, TICK.is_not_null()).then(UNCLEAR)
            .when(IS_NEAR_SETTLEMENT).then(CLEARED)
            .when(is_small_basis).then(QUOTED)
            .when(BASE.is_null()).then(CLEARED)
            .otherwise(UNCLEAR)
        )  # fmt: skip
        units = pl.when(IS_SPREAD).then(spread).when(HAS_RANGE).then(outright).otherwise(basis)
        return pl.lit(rows.lazy().select(units).collect().to_series())

    def _reading(
        self, units: str | None, written: str | None, tick: str | None, globex_tick: str | None, reference: str | None
    ) -> tuple[object, ...]:
        if not units:
            return _doubt(Reason.NO_RECORD, "The row has no price.") if self._needs_price else FLAT
        if written is None:
            needed = f"the {reference or 'settlement'} (--settlements)"
            message = f"The price is taken as cleared, and needs {needed} to give its ticks."
            return _doubt(Reason.NO_RECORD, f"{message} {'' if self._units else SET_UNITS}".strip())
        if units not in tuple(PriceUnits):
            return _doubt(Reason.INVALID, f"“{written}” could be quoted, in Globex units or cleared. {SET_UNITS}")
        amount, size = Decimal(written), Decimal(tick) if tick else None
        if units == PriceUnits.GLOBEX and amount:
            return self._from_globex(amount, size, Decimal(globex_tick) if globex_tick else None)
        return _quoted(amount, size)

    def _from_globex(self, amount: Decimal, tick: Decimal | None, globex_tick: Decimal | None) -> tuple[object, ...]:
        if not globex_tick:
            return _doubt(Reason.NO_RECORD, f"This code's Globex units are not on record. {SET_UNITS}")
        if not amount % globex_tick:
            return int(amount / globex_tick), None, None, None
        if tick and not amount % tick and amount % 1 and not self._is_chosen:
            return _doubt(Reason.INVALID, f"“{amount}” looks quoted, and this layout has Globex units. {SET_UNITS}")
        return _quoted(round(amount / globex_tick * (tick or 1), 12).normalize(), tick)


FLAT = (0, None, None, None)


def _doubt(reason: Reason, message: str) -> tuple[object, ...]:
    return 0, None, reason.value, message


def _quoted(amount: Decimal, tick: Decimal | None) -> tuple[object, ...]:
    if not amount:
        return FLAT
    return int(amount / tick) if tick and not amount % tick else None, f"{amount:f}", None, None
