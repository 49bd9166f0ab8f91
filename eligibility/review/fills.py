"""The fills of one trade file, in Rule 524 instruments and in their futures, read as an audit reads them."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date

import polars as pl

from eligibility.blotter.checking.accounting import Accounting
from eligibility.blotter.parsing.columns import IS_SOUND, parted, per_distinct, with_fault
from eligibility.blotter.parsing.file_rows import FileRows
from eligibility.blotter.parsing.instruments import SYMBOL_CELLS
from eligibility.blotter.parsing.reading import with_price
from eligibility.blotter.parsing.symbols import futures_legs
from eligibility.blotter.trades import LONE_LEG, Role, TradeFile, Trades
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput, Reason
from eligibility.tabular.options import Options, PriceUnits

_SIDES = {
    1: r"1|b|bot|bt[oc]|bought|buy\b.*|long|l",
    -1: r"-1|[256]|s|ss|sld|st[oc]|sold|sell\b.*|short\b.*",
}
# `contract` is the future's, and the nearby leg of a spread. `reference` names a marker, and is blank for a settlement.
_INSTRUMENT = {
    **{"contract": pl.String, "far_contract": pl.String, "code": pl.Int32, "reference": pl.String},
    **{"dollars_below": pl.Float64, "globex_scale": pl.Float64},
}
_NEEDED = {
    "side": "Add a column of Buy and Sell, or name it (--column side=HEADER).",
    "time": "Add a column with the time of each fill, or name it (--column time=HEADER).",
    "quantity": "Add a column of lots, or name it (--column quantity=HEADER).",
}
_ROLE = pl.col("role")
_MOST_SHOWN = 5


class FileFills:
    """Raises Unreadable for a file that lacks sides, times or sizes. The counts are complete after `batches`."""

    def __init__(self, file: TradeFile, options: Options, book: Rulebook, steps: Breakpoints, today: date) -> None:
        self._file, self._book, self._today = file, book, today
        self._rows, self.accounting = FileRows(file, options, book, steps, None, today), Accounting(book)
        self._is_in_globex_units = (options.price_units or file.price_units) is PriceUnits.GLOBEX
        self._places = {code: place for place, code in enumerate(book.codes)}
        # Rows that are no fills of a Rule 524 instrument or of its future, by their root or why they were set aside.
        self.left_out: Counter[str] = Counter()
        # What may be such a fill and could not be read: how many rows, and the first few in words.
        self.unread_rows = 0
        self.unread: list[str] = []

    def batches(self) -> Iterator[pl.DataFrame]:
        count = 0
        for fills in map(self._fills, filter(lambda trades: trades.fields.height, self._file.batches())):
            count += fills.height
            yield fills
        if self.unread_rows and not count:
            raise self._file.source.refuse(f"None of its fills can be read. {self.unread[0]}")
        for hit in self.accounting.hits_in(self._file.unread_parts, 1):
            self._note_unread(hit.results["message"])

    def _fills(self, trades: Trades) -> pl.DataFrame:
        # A leg that is reported without its spread is still a fill in that month.
        is_fill = (Role.FILL.value == _ROLE) | pl.col("remark").str.ends_with(LONE_LEG)
        is_order = Role.ORDER.value == _ROLE
        role = pl.when(is_fill).then(pl.lit(Role.FILL.value)).when(is_order).then(pl.lit(Role.SET_ASIDE.value))
        remark = pl.when(is_order).then(pl.lit("An order")).otherwise("remark")
        fields = trades.fields.with_columns(role=role.otherwise(_ROLE), remark=remark)
        rows, broken, aside = self._rows.read(fields)
        keys = [*SYMBOL_CELLS, "symbol", "is_rule_524", "is_matched_order", "near_month"]
        is_named = pl.col("symbol").is_not_null()
        rows = per_distinct(rows, keys, self._instrument, _INSTRUMENT, where=is_named, kept=self._rows.kept)
        may_count = pl.col("contract").is_not_null() | pl.col("fault_field").eq_missing("symbol")
        rows, others = parted(rows, may_count | pl.col("is_rule_524").fill_null(True))
        self._require_fields(rows)
        rows, faulty = parted(self._with_terms(rows), IS_SOUND)
        self.left_out.update(dict(pl.concat([aside["remark"], others["counted_as"]]).value_counts().rows()))
        self._note_unread(broken.select(pl.format("Line {}: {}", "line", "fault")).to_series())
        header = pl.col("fault_field").replace(dict(self._file.columns))
        self._note_unread(faulty.select(pl.format("Line {}, {}: {}", "line", header, "fault")).to_series())
        futures = rows.filter(~pl.col("is_rule_524"))
        self._search(trades._replace(fields=fields), pl.concat([others["place"], futures["place"]]))
        return self._priced(rows)

    def _require_fields(self, rows: pl.DataFrame) -> None:
        has = {"side": rows["side"] != "", "time": rows["stamp"].is_not_null(), "quantity": rows["quantity_cell"] != ""}
        for field, advice in _NEEDED.items():
            if rows.height and field not in self._file.columns and not has[field].any():
                raise self._file.source.refuse(f"It does not give the {field} of its fills. {advice}")

    def _with_terms(self, rows: pl.DataFrame) -> pl.DataFrame:
        rows = per_distinct(rows, ["side"], _direction, {"direction": pl.Int64}, kept=self._rows.kept)
        for field, column in ("time", "moment"), ("quantity", "quantity"):
            fault = pl.lit(f"The fill has no {field}. {_NEEDED[field]}")
            rows = with_fault(rows, pl.col(column).is_null(), fault, pl.lit(field))
        return self._rows.dating.with_trade_dates(rows)

    def _priced(self, rows: pl.DataFrame) -> pl.DataFrame:
        """A fill counts whether or not its price can be read."""
        rows = with_price(rows, "price", self._rows.cells, self._book, kept=self._rows.kept)
        price = pl.col("price_level").cast(pl.Float64)
        if self._is_in_globex_units:
            is_whole = pl.col("price_cell").str.contains("^-?[0-9]+$")
            price = pl.when(is_whole).then(price * pl.col("globex_scale")).otherwise(price)
        future = pl.concat_str("contract", "far_contract", separator="-", ignore_nulls=True)
        return rows.select(
            *("line", "account", "trade_id", "moment", "day"),
            *("is_rule_524", "contract", "far_contract", "code", "reference"),
            symbol=pl.when("is_rule_524").then("symbol").otherwise(future),
            lots=pl.col("quantity") * pl.col("direction"),
            price=price,
            written=pl.when(pl.col("ticks_cell") == "").then("price_cell").otherwise("ticks_cell"),
        )

    def _instrument(
        self,
        text: str,
        month: str,
        year: str,
        kind: str,
        symbol: str,
        is_rule_524: bool,
        is_matched_order: bool,
        near: date | None,
    ) -> tuple[object, ...]:
        book, day, code = self._book, near or self._today, None
        try:
            legs = book.legs_of(symbol, day) if is_rule_524 else futures_legs(book, text, month, year, kind, day)
        except ValueError as error:
            raise BadInput(symbol=str(error)) from None
        if not legs:
            return (None,) * len(_INSTRUMENT)
        if is_rule_524 and not (code := book.code(legs[0].root, day, is_matched_order=is_matched_order)):
            raise BadInput(symbol=f"{legs[0].root} is not on record as a Rule 524 code, so its future is not known.")
        product = code.product if code else book.by_symbol[legs[0].root]
        if not all(leg.month for leg in legs):
            advice = "Add it, or name its column (--column contract_month=HEADER)."
            raise BadInput(symbol=f"{quoted(text)} has no contract month. {advice}")
        contracts = [(code.product.symbol if code else leg.root) + leg.month.suffix for leg in legs if leg.month]
        codes = book.codes_of(product)
        # A future's price is read as that of any of its codes.
        place = self._places[code or codes[0]] if codes else None
        dollars_below = product.dollars_below and float(product.dollars_below)
        return *[*contracts, None][:2], place, _reference(code), dollars_below, _globex_scale(codes)

    def _search(self, trades: Trades, not_rule_524: pl.Series) -> None:
        """A row that was taken for something else may be a Rule 524 fill, which would then be missing."""
        is_other = pl.int_range(pl.len(), dtype=pl.UInt32).is_in(not_rule_524.implode()) | (Role.UNREAD.value == _ROLE)
        taken_for = trades.fields.select(
            *("role", "symbol", "line"),
            reason=pl.when(is_other).then(pl.lit(Reason.NOT_APPLICABLE.value)).otherwise(pl.lit("")),
            likely=pl.lit(""),
            message=pl.format("Set aside: {}.", "remark"),
        )
        hits = self.accounting.hits(self._file, trades, taken_for)
        self._note_unread("Line " + taken_for["line"].gather(hits["index"]).cast(pl.String) + ": " + hits["message"])

    def _note_unread(self, messages: pl.Series) -> None:
        self.unread_rows += len(messages)
        self.unread += messages.head(_MOST_SHOWN - len(self.unread)).to_list()


def _direction(side: str) -> tuple[int]:
    for direction, pattern in _SIDES.items():
        if re.fullmatch(pattern, side, re.IGNORECASE):
            return (direction,)
    raise BadInput(
        side=f"{quoted(side)} is neither Buy nor Sell." if side else f"The fill has no side. {_NEEDED['side']}"
    )


def _reference(code: Code | None) -> str | None:
    """None for a future, and for a basis, which settles on an index."""
    if not (code and code.type.traits.has_settlement_period):
        return None
    return (code.marker or code.root) if code.type.traits.has_marker else ""


def _globex_scale(codes: list[Code]) -> float | None:
    """What one of Globex's units is worth. A future's are those of its TAS code."""
    known = (each.product.tick / each.globex_tick for each in codes if each.globex_tick and each.product.tick)
    return next(map(float, known), None)
