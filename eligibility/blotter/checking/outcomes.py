"""What overrules a case's answer: a doubt, a fault, or a row that Rule 524 does not concern."""

from collections.abc import Collection, Mapping

import polars as pl

from eligibility.engine.market.vocabulary import Certainty, Reason, Verdict
from eligibility.tabular.options import PriceUnits

from ..parsing.columns import with_fault
from ..results import COLUMNS, DETAILS, LEANS_ELIGIBLE, NUMBERS, TRADE
from ..trades import Doubt, TradeFile

BREACHES = frozenset(reason for reason in Reason if reason.verdict is Verdict.INELIGIBLE)
BY_PRICE = {Reason.TICKS_OUT_OF_RANGE, Reason.OFF_TICK}
# The breaches that another reading of a field could undo. Any other field could undo them all.
RESTS_ON: Mapping[str, Collection[Reason]] = {
    "price": BY_PRICE,
    "ticks": BY_PRICE,
    "quantity": {Reason.BELOW_BLOCK_MINIMUM},
    "venue": BREACHES - {Reason.CODE_NOT_LISTED, Reason.NOT_A_TRADE_DATE, Reason.CONTRACT_EXPIRED},
}
BY_TIME = {Reason.OUTSIDE_ENTRY_HOURS, Reason.BEFORE_PRE_OPEN, Reason.BELOW_BLOCK_MINIMUM}
REASON = pl.col("reason")
TEXT = [name for name in (*COLUMNS, *DETAILS) if name != "line"]
_OF_AN_ANSWER = (
    "certainty",
    "leg_price",
    "far_leg_price",
    "likely",
    "unchecked",
    "trade_date",
    "rule",
    "sources",
    "ticks",
)


def with_doubts(rows: pl.DataFrame, file: TradeFile) -> pl.DataFrame:
    """A doubt about a row's price yields to a breach that holds at any price. So do the file's doubts.

    A row in doubt is never likely eligible, since that would keep it from being looked at.
    """
    is_in_doubt = pl.col("doubt").is_not_null() & ~_is_one_of(BREACHES)
    is_unreadable = is_in_doubt & (pl.col("doubt_reason") == Reason.INVALID.value)
    relies_on_units = (pl.col("units") == PriceUnits.GLOBEX.value) & (pl.col("ticks") != 0)
    is_inferred = relies_on_units & pl.col("globex_tick_inferred") & (pl.col("certainty") != Certainty.DISPUTED.value)
    would_pass = _is_one_of({Reason.OK}) | LEANS_ELIGIBLE
    message = pl.when(would_pass).then("doubt").otherwise(pl.format("{} {}", "doubt", "message"))
    rows = with_fault(rows, is_unreadable, pl.col("doubt"), pl.lit("price")).with_columns(
        reason=pl.when(is_in_doubt).then(pl.lit(Reason.NO_RECORD.value)).otherwise(REASON),
        message=pl.when(is_in_doubt).then(message).otherwise("message"),
        likely=pl.when(~(is_in_doubt & LEANS_ELIGIBLE)).then("likely"),
        certainty=pl.when(is_inferred).then(pl.lit(Certainty.INFERRED.value)).otherwise("certainty"),
    )
    if not file.doubts:
        return rows
    undone = {reason for doubt in file.doubts for reason in _undone_by(doubt, file)}
    is_open = _is_one_of({Reason.OK, *undone}) | LEANS_ELIGIBLE
    explained = f"{' '.join(file.doubts)} As the file was read: " + pl.col("message")
    return rows.with_columns(
        reason=pl.when(is_open).then(pl.lit(Reason.NO_RECORD.value)).otherwise(REASON),
        message=pl.when(is_open).then(explained).otherwise("message"),
        likely=pl.when(_is_one_of(undone)).then(pl.lit(Verdict.INELIGIBLE.value)).when(~LEANS_ELIGIBLE).then("likely"),
    )


def _undone_by(doubt: Doubt, file: TradeFile) -> Collection[Reason]:
    # Without a date column, the time gives the trade date too.
    rests_on = {**RESTS_ON, "time": BY_TIME if "trade_date" in file.columns else BREACHES}
    return rests_on.get(doubt.field, BREACHES)


def _is_one_of(reasons: Collection[Reason]) -> pl.Expr:
    return REASON.is_in([reason.value for reason in reasons])


def decided(rows: pl.DataFrame) -> pl.DataFrame:
    verdicts = {reason.value: reason.verdict.value for reason in Reason}
    product = pl.coalesce("product", "counted_as")
    return _results(rows.with_columns(verdict=REASON.replace(verdicts), product=product))


def invalid(rows: pl.DataFrame, file: TradeFile) -> pl.DataFrame:
    header = pl.col("fault_field").replace(dict(file.columns))
    return _overruled(rows, Reason.INVALID, pl.format("Line {}, {}: {}", "line", header, "fault"))


def broken(rows: pl.DataFrame) -> pl.DataFrame:
    return _overruled(rows, Reason.INVALID, pl.format("Line {}: {}", "line", "fault"))


def set_aside(rows: pl.DataFrame) -> pl.DataFrame:
    message = pl.format("Set aside: {}.", pl.col("remark").str.strip_suffix("."))
    return _overruled(rows.with_columns(counted_as="remark"), Reason.NOT_APPLICABLE, message)


def not_rule_524(rows: pl.DataFrame) -> pl.DataFrame:
    message = pl.format("The row is not a Rule 524 trade: it is in {}.", "counted_as")
    return _overruled(rows, Reason.NOT_APPLICABLE, message)


def _overruled(rows: pl.DataFrame, reason: Reason, message: pl.Expr) -> pl.DataFrame:
    verdict = {"verdict": pl.lit(reason.verdict.value), "reason": pl.lit(reason.value), "message": message}
    product = pl.coalesce("product", "counted_as") if "product" in rows else pl.lit("")
    kept = rows.with_columns(**verdict, symbol="symbol_cell", product=product, venue="venue_cell")
    return _results(kept.drop(_OF_AN_ANSWER, strict=False))


def _results(rows: pl.DataFrame) -> pl.DataFrame:
    price = pl.when(pl.col("ticks_cell") == "").then("price_cell").otherwise("ticks_cell")
    rows = rows.with_columns(time="time_cell", quantity="quantity_cell", price=price, field="fault_field")
    return rows.select("place", *result_columns(rows.columns))


def result_columns(present: Collection[str]) -> list[pl.Expr]:
    """Every column of a result, blank where it is not `present`."""
    texts = (pl.col(name).fill_null("") if name in present else pl.lit("").alias(name) for name in (*TEXT, *TRADE))
    numbers = (pl.col(name) if name in present else pl.lit(None, pl.Int64).alias(name) for name in ("line", *NUMBERS))
    return [*texts, *numbers]
