"""What the readers of all tables share: putting each row's cells under the fields' names."""

from collections.abc import Iterator
from contextlib import closing
from functools import reduce

import polars as pl

from eligibility.blotter.trades import FIELDS, Role, TradeFile, Trades
from eligibility.engine.market.prose import quoted, series
from eligibility.tabular.dates import zone_named_in
from eligibility.tabular.frames import frames_of

from .columns import CONTRACT, Column, Columns
from .doubts import rivals_in, unread_in, unread_zones
from .left_out import notes_on_sheets, unread_parts
from .words import Wording

WORDED = ("venue", "type", "security_type")
# A blank in the best column of these is filled from the next.
FILLED_IN = ("time", "price", "ticks", "quantity")
SIGNED = r"^[-−]\s*([0-9].*)$|^\(([0-9][0-9.,]*)\)$|^([0-9][0-9.,]*)-$"


def first_filled(*cells: pl.Expr) -> pl.Expr:
    return reduce(lambda best, other: pl.when(best != "").then(best).otherwise(other), cells)


class TableReader:
    """A layout overrides `fields` to say which rows are fills, and which are set aside."""

    def __init__(self, columns: Columns) -> None:
        self.columns, self.table = columns, columns.table
        self.wording = Wording(columns)
        self.notes = [*self.table.notes, *notes_on_sheets(self.table)]
        has_venue = "venue" in self.wording.headers
        self.rivals = list(rivals_in(columns, has_venue))
        differing = [each for each in self.rivals if columns.sample.select(each.differ.any()).item()]
        self.doubts = [*(each.doubt for each in differing), *unread_in(columns, has_venue)]
        stamped = [column for column in self.sources("trade_date") if column.ever(".*:.*")]
        self.doubts += unread_zones(columns, self.sources("time") or stamped)
        self.has_signs = any(column.ever(f"{SIGNED}|[+][0-9].*") for column in self.sources("quantity"))
        if second := columns.second_symbol:
            self.notes.append(f"Where the symbol has no month, the contract was read from {quoted(second.header)}.")
        if self.wording.has_clearport:
            self.notes.append("A ClearPort trade was taken as a block, unless its row says EFP or EFR.")
        for field in FILLED_IN:
            if len(names := [quoted(column.header) for column in self.sources(field)]) > 1:
                self.notes.append(f"Where {names[0]} is blank, the {field} was read from {series(names[1:], 'or')}.")
        for field, header in columns.options.columns.items():
            if not header:
                self.notes.append(f"The field {quoted(field)} was left unread, as asked.")

    def file(self, layout: str) -> TradeFile:
        headers = {field: found[0].header for field in FIELDS if (found := self.sources(field))} | self.wording.headers
        return TradeFile(
            self.table.source,
            layout,
            self.table.header,
            headers,
            self.batches,
            zone=zone_named_in(headers.get("trade_date", "")),
            delimiter=self.table.delimiter,
            notes=self.notes,
            doubts=self.doubts,
            also_read=[column.header for column in self.consulted()],
            unread_parts=unread_parts(self.table),
        )

    def consulted(self) -> list[Column]:
        worded = [column for field in WORDED for column in self.columns.of(field)]
        second = filter(None, [self.columns.second_symbol])
        return [*worded, *second, *(column for field in FIELDS for column in self.sources(field))]

    def batches(self) -> Iterator[Trades]:
        with closing(frames_of(self.table)) as frames:
            for rows, progress in frames:
                yield Trades(rows.drop("line", "fault"), self.fields(rows), progress)

    def sources(self, field: str) -> list[Column]:
        found = [] if field in WORDED else self.columns.of(field)
        if field == "time":
            return [each for each in found if zone_named_in(each.header) == zone_named_in(found[0].header)]
        return found if field in FILLED_IN else found[:1]

    def cell(self, field: str) -> pl.Expr:
        return first_filled(*(column.text for column in self.sources(field)))

    def cell_or_blank(self, field: str) -> pl.Expr:
        return self.cell(field) if self.sources(field) else pl.lit("")

    def fields(self, rows: pl.DataFrame) -> pl.DataFrame:
        # RivalColumns that agree in the first rows may still part further down.
        parted = [pl.when(each.differ).then(pl.lit(each.doubt)).otherwise(pl.lit("")) for each in self.rivals]
        fault = first_filled(pl.col("fault"), *([] if self.doubts else parted))
        cells = {field: self.cell(field) for field in FIELDS if self.sources(field)}
        cells |= self._from_second_symbol()
        fields = rows.select("line", role=pl.lit(Role.ORDER.value), remark=pl.lit(""), fault=fault, **cells)
        if "quantity" in cells and (self.has_signs or fields["quantity"].str.contains("[-−(]").any()):
            quantity = pl.col("quantity")
            if "side" not in cells and "side" not in self.columns.options.columns:
                side = (
                    pl.when(quantity.str.contains(SIGNED)).then(pl.lit("sell")).when(quantity != "").then(pl.lit("buy"))
                )
                fields = fields.with_columns(side=side.fill_null(""))
            fields = fields.with_columns(quantity.str.replace(SIGNED, "${1}${2}${3}"))
        return fields.with_columns(self.wording.fields(rows))

    def _from_second_symbol(self) -> dict[str, pl.Expr]:
        """The contract goes in as the month, to be held against the symbol. The rest of the column is searched."""
        if not (second := self.columns.second_symbol):
            return {}
        symbol = self.cell("symbol")
        completes = second.text.str.contains(CONTRACT) & ~symbol.str.contains(CONTRACT)
        month = pl.when(completes).then(second.text).otherwise(self.cell_or_blank("contract_month"))
        return {"symbol": first_filled(symbol, second.text), "contract_month": month, "unread": second.text}
