"""CME's order audit trail, for iLink 2 and 3, with its columns in any order and any others beside them."""

import re
from collections.abc import Collection, Iterator
from contextlib import closing
from dataclasses import replace
from datetime import UTC
from functools import cached_property

import polars as pl

from eligibility.blotter.trades import Role, TradeFile, Trades
from eligibility.engine.market.prose import quoted
from eligibility.tabular.dates import zone_named_in
from eligibility.tabular.frames import CHUNK, frames_of
from eligibility.tabular.options import PriceUnits

from .busts import Execution, Revisions, revisions_in
from .columns import Column, Columns
from .fix_tags import SPREAD as SPREAD
from .messages import CORRECTIONS, LEG, code_of, meaning_of_message
from .reader import TableReader, first_filled
from .trail_links import executions, with_revisions, without_legs

DIRECTION = r"(to|from)[\W_]*(cme|client|customer|globex|exchange).*"
FILL_COLUMNS = {"price": "(fill|last|trade|exec|execution)(price|px)", "quantity": "(fill|last)(quantity|qty)"}
ORDER_IDS = ("orderflowid", "(cme)?(globex)?orderid", "clientorderid|clordid")
NO_ID = r"(?i)^(0+|-+|#?n/?a|null|none|nan)$"
LEG_LINK = "spread(leg)?linkid"
_IDS = {
    "order": ORDER_IDS,
    "link": (LEG_LINK,),
    "match": ("sec(ondary)?exec(ution)?id|(tag)?527",),
    "id": ("exec(ution)?id|(tag)?17", "(cme)?globexmessageid", "(side)?tradeid"),
    "reference": ("exec(ution)?ref(erence)?id|(tag)?19", "orig(inal)?(sec(ondary)?exec(ution)?|(side)?trade|exec)id"),
    "leg_flag": ("multilegreportingtype|(tag)?442",),
}
_EXEC_TYPE = "exec(ution)?type|(tag)?150"
_COPIED = {"trade_id": _IDS["id"], "order_id": ORDER_IDS, "side": ("buysell(indicator)?|side",)}
# Every bust and correction has this in its text.
_REVISION = r"8[^0-9A-Za-z,]{0,4}[GH](?-u:\b)|(?i-u:bust|correct|trade[ _-]{0,3}cancel)"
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
        for field in _COPIED.keys() - columns.options.columns.keys():
            named = [each for pattern in _COPIED[field] for each in columns.named(pattern) if each.values]
            columns.by_field[field] = named or columns.of(field)
        super().__init__(columns)
        self._direction, self._kind = direction, kind
        # Some vendors keep the kind of an execution report in a column of its own.
        self._kinds = pl.col(kind.place)
        for column in self._named(_EXEC_TYPE)[:1]:
            is_parted = (kind.text == "8") & column.text.str.contains("^[0-9A-I]$")
            self._kinds = pl.when(is_parted).then(kind.text + column.text).otherwise(self._kinds)
        if direction.values and not direction.ever(r"to[\W_]*(cme|globex|exchange).*"):
            self.notes.append("The file starts with no message to CME, and only those are checked as orders.")

    def consulted(self) -> list[Column]:
        ids = self._named(_EXEC_TYPE, *(pattern for patterns in _IDS.values() for pattern in patterns))
        return [*super().consulted(), self._direction, self._kind, *ids]

    def batches(self) -> Iterator[Trades]:
        """A spread's legs are filled beside it, so one batch's spreads are kept for the next and no longer."""
        earlier = pl.Series(dtype=pl.String)
        with closing(frames_of(self.table)) as frames:
            for rows, progress in frames:
                fields, earlier = without_legs(self._ids(rows), self.fields(rows), earlier)
                yield Trades(rows.drop("line", "fault"), with_revisions(fields, self._revisions), progress)

    def fields(self, rows: pl.DataFrame) -> pl.DataFrame:
        meanings = self._meanings(rows)
        role = pl.when(pl.col("fault") == "").then(meanings["role"]).otherwise(pl.lit(Role.ORDER.value))
        fields = super().fields(rows).with_columns(role=role, remark=meanings["remark"])
        needs_symbol = (pl.col("role") != Role.SET_ASIDE.value) | (pl.col("remark") == LEG)
        is_number = needs_symbol & pl.col("symbol").str.contains("^[0-9]+$")
        unnamed = pl.when(is_number).then(pl.lit(SECURITY_ID)).otherwise(meanings["fault"])
        filled = [self._as_filled(rows, field) for field in FILL_COLUMNS if field in fields.columns]
        return fields.with_columns(*filled, fault=first_filled(pl.col("fault"), unnamed))

    def _meanings(self, rows: pl.DataFrame) -> pl.DataFrame:
        has_fill = pl.any_horizontal(False, *(each.text != "" for each in self._fill_columns("price")))
        keys = rows.select(direction=self._direction.place, kind=self._kinds, has_fill=has_fill)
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

    def _named(self, *patterns: str) -> list[Column]:
        return [column for pattern in patterns for column in self.columns.named(pattern)]

    def _ids(self, rows: pl.DataFrame) -> pl.DataFrame:
        ids = {name: first_filled(*map(_id_in, self._named(*names)), pl.lit("")) for name, names in _IDS.items()}
        return rows.with_columns(**ids).select(*ids)

    @cached_property
    def _revisions(self) -> Revisions:
        """A bust may come any time after its fill, so a file that has one is read through beforehand."""
        revising = self._executions(()) if self._may_have_revisions() else ()
        sought = {name for report in revising for name in report.sought}
        return revisions_in(self._executions(sought) if sought else ())

    def _may_have_revisions(self) -> bool:
        """Searching the text takes much less time than parsing it."""
        if not self.table.chunks or self._named(_EXEC_TYPE):
            return True
        with closing(self.table.chunks(CHUNK)) as chunks:
            return any(pl.Series([chunk.content]).str.contains(_REVISION).item() for chunk in chunks)

    def _executions(self, sought: Collection[str]) -> Iterator[Execution]:
        with closing(frames_of(self.table)) as frames:
            for rows, _ in frames:
                kinds = rows.select(self._kinds).to_series()
                corrections = [kind for kind in kinds.unique() if re.fullmatch(CORRECTIONS, code_of(kind))]
                yield from executions(self._ids(rows), self.fields(rows), kinds.is_in(corrections), sought)
