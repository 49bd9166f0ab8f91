"""Finding leads among fills. Each is a pattern for a person to look into, and never a verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import polars as pl

from eligibility.blotter.parsing.columns import per_distinct
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.settlement_periods import DaysPeriod
from eligibility.engine.checking.breakpoints import NANOSECONDS
from eligibility.engine.checking.status_messages import epoch_nanoseconds
from eligibility.engine.market.prose import counted, plain
from eligibility.engine.market.vocabulary import Term

_DAY = ("owner", "day", "contract")
_LOTS, _MOMENT = pl.col("lots"), pl.col("moment")
_PRICE_PLACES = 8


class Kind(Term):
    OFFSET_AT_CLOSE = "offset_at_close", "Offset at the close"
    SELF_MATCH = "self_match", "Self-match"


class Thresholds(NamedTuple):
    min_lots: int = 100
    min_share: int = 50
    minutes_before: int = 5

    @property
    def words(self) -> str:
        lots, minutes = counted(self.min_lots, "lot"), counted(self.minutes_before, "minute")
        return (
            f"An offset is a lead when the net position is {lots} or more, and futures against it come to "
            f"{self.min_share}% of it or more, in the period and the {minutes} before it. "
            "A self-match of any size is a lead."
        )


@dataclass(frozen=True)
class Lead:
    kind: Kind
    trade_date: date
    owner: str
    # The future, or for a self-match in a spread its two legs.
    contract: str
    # Bought is positive. For a self-match, its size.
    net_lots: int
    accounts: tuple[str, ...]
    # Of an offset. The lots are net, and those against the position are positive. The prices are their averages.
    lots_before: int | None = None
    lots_in_period: int | None = None
    price_before: Decimal | None = None
    price_in_period: Decimal | None = None
    settlement: Decimal | None = None
    # The marker, or blank for the settlement.
    marker: str = ""
    period: DaysPeriod | None = None
    # Of a self-match. Each side's fills are given by their file's place among the files, and their line.
    symbol: str = ""
    trade_id: str = ""
    bought: tuple[tuple[int, int], ...] = ()
    sold: tuple[tuple[int, int], ...] = ()
    # On how many trade dates the owner has a lead of this kind.
    days_repeated: int = 1

    @property
    def rank(self) -> tuple[object, ...]:
        """Trading ahead of the period is what profits from moving it, so most lots before it come first."""
        order = self.trade_date, self.owner, self.contract, self.marker, self.symbol, self.trade_id, self.net_lots
        return self.kind is Kind.SELF_MATCH, -(self.lots_before or 0), *order


def as_legs(fills: pl.DataFrame) -> pl.DataFrame:
    """Buying a spread buys its nearby leg and sells its far one. Its price is that of neither."""
    is_spread = pl.col("far_contract").is_not_null()
    fills = fills.with_columns(price=pl.when(~is_spread).then("price"))
    return pl.concat([fills, fills.filter(is_spread).with_columns(-_LOTS, contract="far_contract")])


def offsets(book: Rulebook, fills: pl.DataFrame, least: Thresholds) -> Iterator[Lead]:
    """`fills` has all of some owners' fills on some trade dates."""

    def period_of(code: int, day: date, contract: str) -> DaysPeriod | None:
        return book.settlement_period(book.codes[code], day, book.legs_of(contract, day)[0].month)

    def edges(code: int, day: date, contract: str) -> tuple[int | None, ...]:
        period = period_of(code, day, contract)
        return (epoch_nanoseconds(period.starts), epoch_nanoseconds(period.ends)) if period else (None, None)

    legs = as_legs(
        fills.select(*_DAY, "far_contract", "is_rule_524", "reference", "code", "account", "moment", "lots", "price")
    )
    futures = legs.filter(~pl.col("is_rule_524")).drop("code", "reference")
    at_reference = legs.filter(pl.col("reference").is_not_null()).join(futures, on=_DAY, how="semi")
    positions = at_reference.group_by(*_DAY, "reference").agg(
        pl.col("code").min(), net=_LOTS.sum(), holders=pl.col("account").unique()
    )
    positions = positions.filter(pl.col("net").abs() >= least.min_lots)
    positions = per_distinct(
        positions, ["code", "day", "contract"], edges, {"starts": pl.Int64, "ends": pl.Int64}, where=pl.lit(True)
    )
    opens = pl.col("starts") - least.minutes_before * 60 * NANOSECONDS
    near = positions.join(futures, on=_DAY).filter(_MOMENT.is_between(opens, "ends", closed="left"))
    near = near.with_columns(against=-_LOTS * pl.col("net").sign(), is_before=pl.col("starts") > _MOMENT)
    found = near.group_by(*_DAY, "reference", "code", "net").agg(
        *_totals("before", pl.col("is_before")),
        *_totals("in_period", ~pl.col("is_before")),
        pl.col("holders").first(),
        pl.col("account").unique(),
    )
    is_enough = 100 * (pl.col("lots_before") + pl.col("lots_in_period")) >= least.min_share * pl.col("net").abs()
    for row in found.filter(is_enough).iter_rows(named=True):
        yield Lead(
            *(Kind.OFFSET_AT_CLOSE, row["day"], row["owner"], row["contract"], row["net"]),
            accounts=tuple(sorted({*row["holders"], *row["account"]})),
            lots_before=row["lots_before"],
            lots_in_period=row["lots_in_period"],
            price_before=_price(row["price_before"]),
            price_in_period=_price(row["price_in_period"]),
            marker=row["reference"],
            period=period_of(row["code"], row["day"], row["contract"]),
        )


def _totals(name: str, when: pl.Expr) -> list[pl.Expr]:
    """The net lots against the position, and the average price of the outrights that were against it."""
    against, price = pl.col("against"), pl.col("price")
    weight = against.filter(when, against > 0, price.is_not_null())
    average = (against * price).filter(when, against > 0).sum() / weight.sum()
    return [against.filter(when).sum().alias(f"lots_{name}"), average.fill_nan(None).alias(f"price_{name}")]


def _price(average: float | None) -> Decimal | None:
    return None if average is None else Decimal(plain(round(Decimal(average), _PRICE_PLACES)))


def self_matches(fills: pl.DataFrame) -> Iterator[Lead]:
    """By the trade's ID. Each side may have an ID of its own, so the rest are matched by time, price and size."""
    price = pl.coalesce(pl.col("price").cast(pl.String), "written")
    fills = fills.filter("is_rule_524").with_columns(price=price)
    by_id = _on_both_sides(fills.filter(pl.col("trade_id") != ""), ["trade_id"])
    yield from _matches(by_id, ["trade_id"])
    rest = _on_both_sides(fills.join(by_id, on=["file", "line"], how="anti"), ["moment", "price"])
    # A side may be reported in parts, so the sizes are compared in all before they are compared one by one.
    is_even = _LOTS.sum().over(*_DAY, "symbol", "moment", "price") == 0
    yield from _matches(rest.filter(is_even), ["moment", "price"])
    by_size = ["moment", "price", "size"]
    yield from _matches(_on_both_sides(rest.filter(~is_even).with_columns(size=_LOTS.abs()), by_size), by_size)


def _on_both_sides(fills: pl.DataFrame, trade: Sequence[str]) -> pl.DataFrame:
    keys = [*_DAY, "symbol", *trade]
    # Nearly every fill is alone in its trade, and a hash finds those at little cost.
    fills = fills.filter(fills.select(keys).hash_rows().is_duplicated())
    return fills.filter(((_LOTS.max() > 0) & (_LOTS.min() < 0)).over(keys))


def _matches(fills: pl.DataFrame, trade: Sequence[str]) -> Iterator[Lead]:
    sides = {"bought": _LOTS > 0, "sold": _LOTS < 0}
    found = fills.group_by(*_DAY, "far_contract", "symbol", *trade).agg(
        pl.col("account").unique(),
        *(pl.concat_list("file", "line").filter(side).alias(name) for name, side in sides.items()),
        matched=pl.min_horizontal(_LOTS.abs().filter(side).sum() for side in sides.values()),
    )
    for row in found.iter_rows(named=True):
        contract = "-".join(filter(None, (row["contract"], row["far_contract"])))
        yield Lead(
            *(Kind.SELF_MATCH, row["day"], row["owner"], contract, row["matched"], tuple(sorted(row["account"]))),
            symbol=row["symbol"],
            trade_id=row.get("trade_id", ""),
            bought=tuple(sorted(map(tuple, row["bought"]))),
            sold=tuple(sorted(map(tuple, row["sold"]))),
        )
