"""Any table with a row for each order or trade: a desk's blotter, or a broker's or platform's export."""

import re
from contextlib import suppress

import polars as pl

from eligibility.blotter.trades import Role, TradeFile
from eligibility.engine.market.prose import quoted
from eligibility.tabular.dates import read_day, split_moment

from .columns import Column, Columns
from .headers import FILL_TIME
from .reader import TableReader, first_filled
from .sections import is_header

TOTAL = r"(?i)^\W*((grand|sub)[- ]?)?totals?\b|\b(sub-?)?totals?\W*$"
# Brokers repeat a trade in rows of these kinds.
SUMMARY = r"(?i)closed.?lot|summary|wash.?sale"
DATES_COMPARED = 50


def read(columns: Columns, layout: str = "Table of trades") -> TradeFile:
    return GeneralReader(columns).file(layout)


class GeneralReader(TableReader):
    def __init__(self, columns: Columns) -> None:
        super().__init__(columns)
        day, time = columns.first("trade_date"), columns.first("time")
        if day and time and "trade_date" not in columns.options.columns and _is_calendar_date(day, time):
            columns.by_field["trade_date"] = []
        if time and re.fullmatch(FILL_TIME, time.key):
            self.notes.append(f"There is no time of entry, so {quoted(time.header)} was held against entry hours.")

    def cell(self, field: str) -> pl.Expr:
        if field == "position":
            is_bare = ~self.cell("symbol").str.contains("[0-9]") & (self._either("contract_month") == "")
            is_month_position = self.sources(field)[0].header in ("position", "Month Position")
            return pl.when(is_bare | is_month_position).then(super().cell(field)).otherwise(pl.lit(""))
        if field == "price" and len(self.sources(field)) > 1:
            # Platforms write zero as a market order's limit.
            limit, *others = (column.text for column in self.sources(field))
            types = (column.text.str.contains("(?i)^(market|mkt)$") for column in self.columns.of("type"))
            is_unpriced = pl.any_horizontal(False, *types) & limit.str.contains(r"^0[.,]?0*$")
            return first_filled(pl.when(is_unpriced).then(pl.lit("")).otherwise(limit), *others)
        return super().cell(field)

    def fields(self, rows: pl.DataFrame) -> pl.DataFrame:
        fields = super().fields(rows)
        symbols = fields["symbol"].unique()
        is_odd = pl.col("symbol").is_in(symbols.filter(symbols.str.contains("(?i)^$|total")).implode())
        if dates := [pl.col(field) for field in ("trade_date", "time") if field in fields.columns]:
            is_odd |= pl.all_horizontal(~cell.str.contains("[0-9]") for cell in dates)
        odd = rows.filter(fields.select(is_odd).to_series())
        self._refuse_another_table(odd)
        details = self.columns.named("datadiscriminator|levelofdetail")
        if odd.is_empty() and not details:
            return fields
        totals = odd.filter(pl.any_horizontal(each.text.str.contains(TOTAL) for each in self.columns.all))["line"]
        is_summary = pl.any_horizontal(False, *(column.text.str.contains(SUMMARY) for column in details))
        is_aside = (pl.col("line").is_in(totals.implode()) | is_summary) & (pl.col("fault") == "")
        role = pl.when(is_aside).then(pl.lit(Role.SET_ASIDE.value)).otherwise(pl.lit(Role.ORDER.value))
        remark = pl.when(is_aside).then(pl.lit("A total")).otherwise(pl.lit(""))
        return fields.with_columns(rows.select(role=role, remark=remark))

    def _either(self, field: str) -> pl.Expr:
        return self.cell(field) if self.sources(field) else pl.lit("")

    def _refuse_another_table(self, odd: pl.DataFrame) -> None:
        """The rows below it would be read under the wrong names. Only a file's start is searched for sections."""
        if odd.is_empty():
            return
        wordy = odd.filter(~pl.any_horizontal(each.text.str.contains("^[0-9]") for each in self.columns.all))
        for *cells, line, _ in wordy.iter_rows():
            if is_header(cells) and [cell.strip().lower() for cell in cells] != [*map(str.lower, self.table.header)]:
                raise self.table.source.refuse(f"Line {line} starts a table with other columns. Send one at a time.")


def _is_calendar_date(day: Column, time: Column) -> bool:
    """Whether a platform's Date only repeats its timestamp's date, which in the evening is not the trade date."""
    if day.header == "date" or day.key not in ("date", "orderdate", "entrydate"):
        return False
    cells = day.sample.select(day.text, time.text)
    if cells.is_empty() or (cells[time.place] == "").any():
        return False
    pairs = cells.unique(day.place, keep="last", maintain_order=True).head(DATES_COMPARED).rows()
    with suppress(ValueError):
        days = [[read_day(split_moment(cell)[0], lambda: "mdy") for cell in pair] for pair in pairs]
        return all(stated == stamped for stated, stamped in days)
    return False
