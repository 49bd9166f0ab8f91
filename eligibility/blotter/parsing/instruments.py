"""What each row trades: its symbol, whether Rule 524 concerns it, and its code."""

from datetime import date

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.engine.checking.orders import require_type
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import BadInput

from .columns import Kept, is_blank, per_distinct
from .symbols import identify

SYMBOL_CELLS = ("symbol_cell", "contract_month_cell", "contract_year_cell", "security_type_cell")
IDENTITY = {"symbol": pl.String, "counted_as": pl.String, "is_rule_524": pl.Boolean, "root": pl.String}
CODE = {
    **{"code": pl.Int32, "equivalent_day": pl.Date, "product": pl.String, "dollars_below": pl.Float64},
    **{"globex_tick": pl.String, "globex_tick_inferred": pl.Boolean},
    **{"has_range": pl.Boolean, "reference_field": pl.String},
}
_ZERO = r"^[+-]?(0+[.,]?0*|[.,]0+)$"
USES_FUTURES_SYMBOL = [kind.value for kind in TradeType if kind.traits.uses_futures_symbol]


def with_symbols(rows: pl.DataFrame, book: Rulebook, today: date, kept: Kept | None = None) -> pl.DataFrame:
    def identity(
        text: str,
        month: str,
        year: str,
        kind: str,
        has_offset: bool,
        is_flat: bool,
        marked: str | None,
        _: date,
        day: date | None,
    ) -> tuple[object, ...]:
        try:
            found = identify(book, text, month, year, kind, day or today, has_offset, marked or "", is_flat)
        except ValueError as error:
            raise BadInput(symbol=str(error)) from None
        code = book.code_of(found.symbol, day or today, is_matched_order=marked in USES_FUTURES_SYMBOL)
        return found.symbol, found.root, found.is_rule_524, code.root if code else ""

    # Exports fill the offset of every other trade with a zero.
    ticks, price = pl.col("ticks_cell"), pl.col("price_cell")
    is_zero = ticks.str.contains(_ZERO)
    rows = rows.with_columns(
        has_offset=~is_blank(ticks) & ~is_zero,
        is_flat=is_zero & ((price == "") | price.str.contains(_ZERO)),
        is_matched_order=pl.col("type").is_in(USES_FUTURES_SYMBOL).fill_null(False),
        near_month=pl.col("near_day").dt.month_start(),
    )
    keys = [*SYMBOL_CELLS, "has_offset", "is_flat", "type", "near_month"]
    return per_distinct(rows, keys, identity, IDENTITY, sample=["near_day"], where=pl.lit(True), kept=kept)


def with_codes(rows: pl.DataFrame, book: Rulebook, steps: Breakpoints, kept: Kept | None = None) -> pl.DataFrame:
    """`code` is the code's place in the rulebook."""
    places = {code: place for place, code in enumerate(book.codes)}

    def facts(root: str, is_matched_order: bool, kind: str | None, day: date) -> tuple[object, ...]:
        if not (code := book.code(root, day, is_matched_order=is_matched_order)):
            return None, day, None, None, None, False, True, "settlement"
        require_type(TradeType(kind or code.type), code, day)
        product, traits = code.product, code.type.traits
        globex_tick = code.globex_tick and f"{code.globex_tick:f}"
        units = (product.dollars_below and float(product.dollars_below), globex_tick, code.globex_tick_inferred)
        reference = None if code.is_financing_spread else traits.reference_field
        return places[code], steps.equivalent_day(code, day), product.symbol, *units, traits.has_range, reference

    return per_distinct(rows, ["root", "is_matched_order", "type", "day"], facts, CODE, kept=kept)
