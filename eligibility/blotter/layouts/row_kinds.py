"""The rows of a table that are no trades of their own: totals, orders' averages, positions and balances."""

import re
from collections.abc import Iterable, Iterator, Sequence

import polars as pl

from eligibility.blotter.trades import Role
from eligibility.tabular.frames import Frame

from .columns import Column, Columns
from .left_out import CONTRACT_IN_TEXT, TERMS_OF_A_TRADE

TOTAL = r"(?i)^\W*((grand|sub)[- ]?)?totals?\b|\b(sub-?)?totals?\W*$"
# Brokers repeat a trade in rows of these kinds.
SUMMARY = r"(?i)closed.?lot|summary|wash.?sale"
_ORDER, _EXECUTION = r"(?i)^orders?$", r"(?i)^(trade|execution|fill)s?$"
_HOLDING = r"(?i)^((open|net|account|cash|opening|closing|sod|eod|start of day)[ _]?)?(position|balance|holding)s?$"
_CASH = r"(?i)^(deposit|withdrawal|dividend|interest|fee|commission)s?$"
_KIND = "(activity|record|row|entry|event|line)(type|kind)?|kind|category"
_LONGEST_ORDER = 10_000
_ROLE, _SYMBOL = pl.col("role"), pl.col("symbol")


class RowKinds:
    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        # A broker's level of detail: an order, one of its executions, or a closed lot.
        self.details = columns.named("datadiscriminator|levelofdetail")
        others = (*columns.named(_KIND), *columns.of("type"))
        self._kinds = [each for each in others if any(map(each.ever, (_HOLDING, _CASH)))]
        self._activities = [each for each in columns.named(_KIND) if each.ever(_EXECUTION)]
        self.consulted = [*self.details, *self._activities]

    @property
    def is_execution(self) -> pl.Expr | None:
        """A broker dates an order by its first execution. None for a table that does not say."""
        if not (self.details or self._activities):
            return None
        return _says([*self.details, *self._activities], _EXECUTION) | self.is_order

    @property
    def is_order(self) -> pl.Expr:
        return _says(self.details, _ORDER)

    def with_orders_whole(self, frames: Iterable[Frame]) -> Iterator[Frame]:
        """Each frame's last order waits for the next frame, which may have more of its executions."""
        if not self.details:
            yield from frames
            return
        held = None
        for rows, progress in frames:
            rows = rows if held is None else pl.concat([held, rows])
            last = rows.select(self.is_order.arg_true().max()).item()
            cut = rows.height if last is None or rows.height - last > _LONGEST_ORDER else last
            held = rows[cut:]
            if cut:
                yield Frame(rows[:cut], progress)
        if held is not None and held.height:
            yield Frame(held, 1.0)

    def with_roles(
        self, rows: pl.DataFrame, fields: pl.DataFrame, odd: pl.DataFrame, earlier: pl.Series
    ) -> pl.DataFrame:
        """`odd` has the rows that lack a symbol or a date, and `earlier` the symbols of the batch before."""
        if self._kinds:
            fields = _aside(fields, _where(rows, self._kinds, _HOLDING), "A position or a balance")
            fields = _aside(fields, _where(rows, self._kinds, _CASH), "A cash entry", Role.UNREAD)
        if odd.is_empty() and not self.details:
            return fields
        totals = odd.filter(_says(self._columns.all, TOTAL))
        is_total, is_summary = pl.col("line").is_in(totals["line"].implode()), _where(rows, self.details, SUMMARY)
        traded = pl.concat([earlier, fields.filter(~is_total, ~is_summary, Role.SET_ASIDE.value != _ROLE)["symbol"]])
        symbols = set(traded.unique())
        pairs = zip(totals.drop("line", "fault").rows(), fields.filter(is_total).to_dicts(), strict=True)
        sums = [read["line"] for cells, read in pairs if _only_adds_up(cells, read, symbols)]
        fields = _aside(fields, is_total | is_summary, "A total", Role.UNREAD)
        fields = _aside(fields, pl.col("line").is_in(sums) | (is_summary & _SYMBOL.is_in(list(symbols))), "A total")
        return _aside(fields, self._is_average(rows, fields), "An order's average") if self.details else fields

    def _is_average(self, rows: pl.DataFrame, fields: pl.DataFrame) -> pl.Expr:
        """An order's row repeats its executions if they are in the file, and its price lies among theirs."""
        is_order, is_execution = _where(rows, self.details, _ORDER), _where(rows, self.details, _EXECUTION)
        cells = {name: pl.col(name) if name in fields else pl.lit("") for name in ("price", "order_id")}
        number = cells["price"].str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
        order = pl.when(cells["order_id"] != "").then(cells["order_id"]).otherwise(is_order.cum_sum().cast(pl.String))
        table = fields.with_columns(order=order, number=number, filled=pl.when(is_execution).then(number))
        least, most = (each.over("order", "symbol") for each in (pl.col("filled").min(), pl.col("filled").max()))
        return is_order & pl.lit(table.select(pl.col("number").is_between(least, most).fill_null(False)).to_series())


def _says(columns: Sequence[Column], pattern: str) -> pl.Expr:
    return pl.any_horizontal(False, *(column.text.str.contains(pattern) for column in columns))


def _where(rows: pl.DataFrame, columns: Sequence[Column], pattern: str) -> pl.Expr:
    return pl.lit(rows.with_columns(says=_says(columns, pattern))["says"])


def _aside(fields: pl.DataFrame, where: pl.Expr, remark: str, role: Role = Role.SET_ASIDE) -> pl.DataFrame:
    where &= pl.col("fault") == ""
    return fields.with_columns(
        role=pl.when(where).then(pl.lit(role.value)).otherwise(_ROLE),
        remark=pl.when(where).then(pl.lit(remark)).otherwise("remark"),
    )


def _only_adds_up(cells: Sequence[str], read: dict[str, str], symbols: set[str]) -> bool:
    """Whether a total has no price, and names nothing but what the table's own rows trade."""
    symbol = re.sub(TOTAL, "", read["symbol"]).strip(" :")
    labels = [cell for cell in cells if re.search("[A-Za-z]", cell)]
    named = {match[0] for label in labels for match in CONTRACT_IN_TEXT.finditer(label)}
    has_terms = read.get("price") or read.get("ticks") or any(map(TERMS_OF_A_TRADE.search, labels))
    is_traded = symbol in symbols or symbol.upper() in ("", "TAS", "TAM", "BTIC", "TACO", "TMAC")
    return is_traded and not has_terms and all(each in symbol or each in symbols for each in named)
