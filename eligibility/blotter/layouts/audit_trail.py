"""CME's order audit trail, for iLink 2 and 3, with its columns in any order and any others beside them."""

import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from datetime import UTC

import polars as pl

from eligibility.blotter.trades import Role, TradeFile, Trades
from eligibility.engine.market.prose import quoted
from eligibility.tabular.dates import zone_named_in
from eligibility.tabular.frames import frames_of
from eligibility.tabular.options import PriceUnits

from .columns import Column, Columns
from .messages import meaning_of_message
from .reader import TableReader, first_filled

DIRECTION = r"(to|from)[\W_]*(cme|client|customer|globex|exchange).*"
FILL_COLUMNS = {"price": "(fill|last|trade|exec|execution)(price|px)", "quantity": "(fill|last)(quantity|qty)"}
ORDER_IDS = ("orderflowid", "(cme)?(globex)?orderid", "clientorderid|clordid")
NO_ID = r"(?i)^(0+|-+|#?n/?a|null|none|nan)$"
LEG_LINK = "spread(leg)?linkid"
SPREAD = r"[0-9]\s*[-/]\s*[A-Za-z]|:"
SECURITY_ID = (
    "The instrument is given only by its security ID. Add a column of symbols, and name it (--column symbol=HEADER)."
)


def read(columns: Columns) -> TradeFile | None:
    directions = columns.named("(message|msg)?(direction|dir)")
    directions = [each for each in directions if each.key == "messagedirection" or each.ever(DIRECTION)]
    if not directions:
        return None
    kinds = columns.named("(message|msg)type")
    if not kinds:
        raise columns.table.source.refuse("This audit trail has no column named “Message Type”.")
    file = AuditTrailReader(columns, directions[0], kinds[0]).file("CME order audit trail")
    zone = zone_named_in(file.columns.get("time", "")) or UTC
    return replace(file, price_units=PriceUnits.GLOBEX, zone=zone)


def _id_in(column: Column) -> pl.Expr:
    """Blank for a placeholder, which would link every fill to every spread."""
    return pl.when(column.text.str.contains(NO_ID)).then(pl.lit("")).otherwise(column.text)


class AuditTrailReader(TableReader):
    def __init__(self, columns: Columns, direction: Column, kind: Column) -> None:
        super().__init__(columns)
        self._direction, self._kind = direction, kind
        if direction.values and not direction.ever(r"to[\W_]*(cme|globex|exchange).*"):
            self.notes.append("The file starts with no message to CME, and only those are checked as orders.")

    def consulted(self) -> list[Column]:
        ids = [column for pattern in (*ORDER_IDS, LEG_LINK) for column in self.columns.named(pattern)]
        return [*super().consulted(), self._direction, self._kind, *ids]

    def batches(self) -> Iterator[Trades]:
        """A spread's legs are filled beside it, so one batch's spreads are kept for the next and no longer."""
        earlier = pl.Series(dtype=pl.String)
        with closing(frames_of(self.table)) as frames:
            for rows, progress in frames:
                fields, earlier = self._without_legs(rows, self.fields(rows), earlier)
                yield Trades(rows.drop("line", "fault"), fields, progress)

    def fields(self, rows: pl.DataFrame) -> pl.DataFrame:
        meanings = self._meanings(rows)
        role = pl.when(pl.col("fault") == "").then(meanings["role"]).otherwise(pl.lit(Role.ORDER.value))
        fields = super().fields(rows).with_columns(role=role, remark=meanings["remark"])
        is_number = (pl.col("role") != Role.SET_ASIDE.value) & pl.col("symbol").str.contains("^[0-9]+$")
        unnamed = pl.when(is_number).then(pl.lit(SECURITY_ID)).otherwise(meanings["fault"])
        filled = [self._as_filled(rows, field) for field in FILL_COLUMNS if field in fields.columns]
        return fields.with_columns(*filled, fault=first_filled(pl.col("fault"), unnamed))

    def _meanings(self, rows: pl.DataFrame) -> pl.DataFrame:
        has_fill = pl.any_horizontal(False, *(each.text != "" for each in self._fill_columns("price")))
        keys = rows.select(direction=self._direction.place, kind=self._kind.place, has_fill=has_fill)
        distinct = keys.unique()
        meanings = []
        for direction, kind, is_filled in distinct.rows():
            role, remark = meaning_of_message(direction, kind, is_filled)
            fault = (
                "" if role else f"The message type {quoted(kind)}, with direction {quoted(direction)}, is not known."
            )
            meanings.append(((role or Role.ORDER).value, remark, fault))
        known = distinct.hstack(pl.DataFrame(meanings, ["role", "remark", "fault"], orient="row"))
        return keys.join(known, on=keys.columns, how="left", maintain_order="left")

    def _fill_columns(self, field: str) -> list[Column]:
        return [each for each in self.columns.of(field) if re.fullmatch(FILL_COLUMNS[field], each.key)]

    def _as_filled(self, rows: pl.DataFrame, field: str) -> pl.Expr:
        """A fill has its own price and quantity, beside its order's."""
        filled = [pl.lit(rows.select(column.text).to_series()) for column in self._fill_columns(field)]
        is_fill = pl.col("role") == Role.FILL.value
        return pl.when(is_fill).then(first_filled(*filled, pl.col(field))).otherwise(pl.col(field)).alias(field)

    def _without_legs(
        self, rows: pl.DataFrame, fields: pl.DataFrame, earlier: pl.Series
    ) -> tuple[pl.DataFrame, pl.Series]:
        """Set aside an outright's fill that belongs to a spread's order. Also gives the IDs of these rows' spreads."""
        orders = [_id_in(column) for pattern in ORDER_IDS for column in self.columns.named(pattern)]
        links = [pl.format("link {}", _id_in(each)).replace("link ", "") for each in self.columns.named(LEG_LINK)[:1]]
        is_spread = fields["symbol"].str.contains(SPREAD)
        if not (orders or links) or not (is_spread.any() or len(earlier)):
            return fields, earlier.clear()
        ids = rows.select(order=first_filled(*orders or links), link=first_filled(*links or orders))
        spreads = pl.concat(ids.filter(is_spread).get_columns()).unique()
        spreads = spreads.filter(spreads != "")
        known = pl.concat([earlier, spreads]).implode()
        is_linked = ids.select(pl.any_horizontal(pl.all().is_in(known))).to_series()
        is_leg = (pl.col("role") == Role.FILL.value) & pl.lit(is_linked & ~is_spread)
        role = pl.when(is_leg).then(pl.lit(Role.SET_ASIDE.value)).otherwise("role")
        remark = pl.when(is_leg).then(pl.lit("A leg of a spread's fill")).otherwise("remark")
        return fields.with_columns(role=role, remark=remark), spreads
