"""Any table with a row for each order or trade: a desk's blotter, or a broker's or platform's export."""

import re
from collections.abc import Iterator
from contextlib import closing, suppress

import polars as pl

from eligibility.blotter.trades import Role, TradeFile, Trades
from eligibility.engine.market.prose import quoted
from eligibility.tabular.dates import read_day, split_moment
from eligibility.tabular.frames import frames_of

from .columns import Column, Columns
from .headers import AVERAGE, FILL_TIME, FILLED, TIME
from .reader import TableReader, first_filled
from .row_kinds import RowKinds
from .sections import is_header

_ZERO = r"^0[.,]?0*$"
_UNFILLED = r"(?i)cancel|cxl|reject|expire|working|open|pending|new|unfilled"
_OF_A_FILL = f".*({FILLED}|avg|average).*"
_LACKS_ZONE = r"(?i)(^|[ T,])[0-9]{1,2}:[0-9:.]+( ?[AP]M)?$"
DATES_COMPARED = 50


def read(columns: Columns, layout: str = "Table of trades") -> TradeFile:
    return GeneralReader(columns).file(layout)


class GeneralReader(TableReader):
    def __init__(self, columns: Columns) -> None:
        super().__init__(columns)
        day, time = columns.first("trade_date"), columns.first("time")
        if day and time and "trade_date" not in columns.options.columns and _is_calendar_date(day, time):
            columns.by_field["trade_date"] = []
        self._kinds = RowKinds(columns)
        self._statuses, self._zones = columns.named("(order|ord)?(status|state)"), columns.named("timezone|tz")[:1]
        self.has_signs |= bool(self._kinds.details)
        if columns.options.wants_fills:
            self.notes += [f"{quoted(time.header)} was taken as the time of each fill."] if time else []
        elif time and re.fullmatch(FILL_TIME, time.key):
            self.notes.append(f"There is no time of entry, so the rows were taken as fills at {quoted(time.header)}.")

    def consulted(self) -> list[Column]:
        return [*super().consulted(), *self._kinds.consulted, *(self._zones if self.sources("time") else ())]

    def batches(self) -> Iterator[Trades]:
        """A total may follow its trades into the next batch, so the symbols of one are kept for the next."""
        earlier = pl.Series(dtype=pl.String)
        with closing(frames_of(self.table)) as frames:
            for rows, progress in self._kinds.with_orders_whole(frames):
                fields = self.fields(rows)
                odd = rows.filter(_is_odd(fields))
                self._refuse_another_table(odd)
                yield Trades(rows.drop("line", "fault"), self._kinds.with_roles(rows, fields, odd, earlier), progress)
                earlier = fields["symbol"]

    def cell(self, field: str) -> pl.Expr:
        if field == "position":
            is_bare = ~self.cell("symbol").str.contains("[0-9]") & (self.cell_or_blank("contract_month") == "")
            is_month_position = self.sources(field)[0].header in ("position", "Month Position")
            return pl.when(is_bare | is_month_position).then(super().cell(field)).otherwise(pl.lit(""))
        if field in ("price", "quantity"):
            texts = ((column.text, self._means_nothing(field, column)) for column in self.sources(field))
            return first_filled(*(_without_zero(text, where) for text, where in texts))
        if field == "time" and self._zones:
            time, zone = super().cell(field), self._zones[0].text
            return pl.when(time.str.contains(_LACKS_ZONE), zone != "").then(time + " " + zone).otherwise(time)
        return super().cell(field)

    def _means_nothing(self, field: str, column: Column) -> list[pl.Expr]:
        """Where a zero is no price or size: a market order's limit, and the fill of an order that had none."""
        if field == "quantity":
            return self._unfilled(by_status=True)
        if re.fullmatch(_OF_A_FILL, column.key):
            return self._unfilled()
        is_limit = column is self.sources(field)[0] and len(self.sources(field)) > 1
        return [each.text.str.contains("(?i)^(market|mkt)$") for each in self.columns.of("type") if is_limit]

    def _unfilled(self, by_status: bool = False) -> list[pl.Expr]:
        """A cancelled order may have been filled in part, so its status only explains a quantity of zero."""
        filled = [each for each in self.columns.of("quantity") if re.search("fill(ed)?(?<!tofill)|exec|done", each.key)]
        statuses = [each.text.str.contains(_UNFILLED) for each in self._statuses if by_status]
        return [*(each.text.str.contains(_ZERO) for each in filled), *statuses]

    def fields(self, rows: pl.DataFrame) -> pl.DataFrame:
        fields = super().fields(rows)
        if (
            is_fill := self._was_filled() if self.columns.options.wants_fills else self._has_a_fills_time()
        ) is not None:
            is_fill &= ~pl.any_horizontal(False, *self._unfilled())
            role = pl.when(is_fill).then(pl.lit(Role.FILL.value)).otherwise(pl.lit(Role.ORDER.value))
            fields = fields.with_columns(rows.with_columns(role=role)["role"])
        if (is_average := self._has_an_average_price()) is not None:
            fields = fields.with_columns(rows.select(is_average=is_average))
        for column in self.columns.of("time"):
            if column.place not in (each.place for each in self.sources("time")):
                fault = f"The only time is in {quoted(column.header)}, in another zone (--column time=HEADER)."
                is_lost = (pl.col("time") == "") & (pl.col("fault") == "") & (rows[column.place] != "")
                fields = fields.with_columns(fault=pl.when(is_lost).then(pl.lit(fault)).otherwise("fault"))
        return fields

    def _was_filled(self) -> pl.Expr:
        """Every row is a fill, unless its kind, its filled quantity or its status says otherwise."""
        filled = [each.text != "" for each in self.sources("quantity") if each.is_of_a_fill]
        statuses = [~each.text.str.contains(_UNFILLED) for each in self._statuses]
        kinds = [] if self._kinds.is_execution is None else [self._kinds.is_execution]
        return pl.all_horizontal(True, *kinds, *(filled[:1] or statuses))

    def _has_an_average_price(self) -> pl.Expr | None:
        """None for a table in which no row can have one."""
        averages = [each.text == self.cell("price") for each in self.sources("price") if re.search(AVERAGE, each.key)]
        averages += [self._kinds.is_order] if self._kinds.details else []
        return pl.any_horizontal(averages) if averages else None

    def _has_a_fills_time(self) -> pl.Expr | None:
        """None for a table in which no row can have one."""
        times, found = self.sources("time"), None
        for column in reversed(times):
            is_fill = self._kinds.is_execution if re.fullmatch(TIME, column.key) else None
            is_fill = pl.lit(True) if re.fullmatch(FILL_TIME, column.key) else is_fill
            if is_fill is not None or found is not None:
                own, later = (False if each is None else each for each in (is_fill, found))
                found = pl.when(column.text != "").then(own).otherwise(later)
        return found

    def _refuse_another_table(self, odd: pl.DataFrame) -> None:
        """The rows below it would be read under the wrong names. Only a file's start is searched for sections."""
        if odd.is_empty():
            return
        wordy = odd.filter(~pl.any_horizontal(each.text.str.contains("^[0-9]") for each in self.columns.all))
        for *cells, line, _ in wordy.iter_rows():
            if is_header(cells) and [cell.strip().lower() for cell in cells] != [*map(str.lower, self.table.header)]:
                raise self.table.source.refuse(f"Line {line} starts a table with other columns. Send one at a time.")


def _without_zero(text: pl.Expr, where: list[pl.Expr]) -> pl.Expr:
    return (
        pl.when(pl.any_horizontal(where), text.str.contains(_ZERO)).then(pl.lit("")).otherwise(text) if where else text
    )


def _is_odd(fields: pl.DataFrame) -> pl.Series:
    """The rows that lack a symbol or a date, as totals and headers do."""
    symbols = fields["symbol"].unique()
    is_odd = pl.col("symbol").is_in(symbols.filter(symbols.str.contains("(?i)^$|total")).implode())
    if dates := [pl.col(field) for field in ("trade_date", "time") if field in fields.columns]:
        is_odd |= pl.all_horizontal(~cell.str.contains("[0-9]") for cell in dates)
    return fields.select(is_odd).to_series()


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
