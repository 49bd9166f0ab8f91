"""Each leg's settlement or other reference price, and the price at which it clears."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.orders import decimal_price
from eligibility.engine.checking.pricing import NotPriced, Pricer
from eligibility.tabular.cells import Cells

from ..parsing.columns import IS_SOUND, Kept, only, per_distinct, plus
from ..parsing.reading import with_price
from ..parsing.settlements import Settlements
from ..trades import REFERENCES

LEGS = {"settlement": "near_symbol", "far_settlement": "far_symbol"}
FIELD = pl.col("reference_field")
TAKES_SETTLEMENT = FIELD == "settlement"
_NOT_PRICED = pl.format("{} Not priced: {}.", "message", "unpriced")
SHARES = {"near_share": pl.String, "far_share": pl.String, "unshared": pl.String}


def with_settlements(
    rows: pl.DataFrame, cells: Cells, book: Rulebook, prices: Settlements | None, kept: Kept | None = None
) -> pl.DataFrame:
    """Add `settlement` and `far_settlement`: the reference price of the row's type, in the quoting unit.

    A row's own wins, and zero is no price.
    """

    def listed(symbol: str, day: date, code: int) -> tuple[str | None]:
        written = prices.of(symbol, day) if prices else None
        price = decimal_price("settlement", written, book.codes[code]) if written else None
        return (f"{book.codes[code].product.in_quoting_unit(price):f}" if price else None,)

    for name in (*REFERENCES, "far_settlement"):
        rows = with_price(rows, name, cells, book, kept=kept)
    rows = rows.with_columns(
        wants_prices=pl.any_horizontal(prices is not None, pl.col(REFERENCES).is_not_null()),
        ignores_settlement=~TAKES_SETTLEMENT & pl.col("settlement").is_not_null(),
        settlement_level=pl.coalesce(pl.when(FIELD.eq(name)).then(f"{name}_level") for name in REFERENCES),
        far_settlement_level=pl.when(TAKES_SETTLEMENT).then("far_settlement_level"),
    )
    for name, symbol in LEGS.items():
        own = pl.col(f"{name}_level")
        rows = rows.with_columns(pl.when(own.cast(pl.Float64) != 0).then(own).alias(name))
        if prices:
            lacks = IS_SOUND & pl.col(name).is_null() & pl.col(symbol).is_not_null()
            rows = per_distinct(rows, [symbol, "day", "code"], listed, {"listed": pl.String}, where=lacks)
            rows = rows.with_columns(pl.coalesce(name, "listed"))
    return rows


def with_leg_prices(rows: pl.DataFrame, pricer_of: Callable[[int], Pricer], kept: Kept | None = None) -> pl.DataFrame:
    """Add `leg_price` and `far_leg_price`, or say in the message why there are none."""

    def shares(ticks: int | None, price: str | None, *terms: int) -> tuple[str | None, ...]:
        pricer = pricer_of(terms[-1])
        try:
            found = pricer.shares(Decimal(price) if price else pricer.differential(ticks or 0))
        except NotPriced as reason:
            return None, None, str(reason)
        return f"{found[0]:f}", f"{found[1]:f}" if len(found) == 2 else None, None

    is_wanted = pl.col("wants_prices") & pl.col("doubt").is_null()
    keys = ["ticks", "differential", "is_spread", "tick", "sides_differ", "convention", "venue"]
    where = IS_SOUND & is_wanted & pl.col("unpriced").is_null()
    rows = per_distinct(rows, keys, shares, SHARES, sample=["check"], where=where, kept=kept)
    lacking = pl.coalesce(pl.when(pl.col(name).is_null()).then(symbol) for name, symbol in LEGS.items())
    advice = pl.format(", and the row's settlement is not taken for it (--column {}=HEADER)", FIELD)
    missing = pl.format("there is no {} for {} on that day", "basis", lacking)
    why = pl.coalesce("unpriced", "unshared", pl.when("ignores_settlement").then(missing + advice).otherwise(missing))
    lacks = pl.any_horizontal(pl.col("unpriced", "unshared").is_not_null(), lacking.is_not_null())
    rows = rows.with_columns(unpriced=only(rows, is_wanted & lacks, why))
    is_priced = is_wanted & pl.col("unpriced").is_null()
    return rows.with_columns(
        leg_price=only(rows, is_priced, plus(pl.col("settlement"), pl.col("near_share"))),
        far_leg_price=only(rows, is_priced & pl.col("is_spread"), plus(pl.col("far_settlement"), pl.col("far_share"))),
        message=pl.coalesce(only(rows, pl.col("unpriced").is_not_null(), _NOT_PRICED), "message"),
    )
