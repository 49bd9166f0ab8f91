"""Which of a trade file's cells a spreadsheet holds as numbers and dates. What might be spoiled stays text."""

import re

import polars as pl

from eligibility.tabular.long_workbook import Column

from ..results import Audited
from ..trades import TradeFile

NAMING_FIELDS = ("symbol", "contract_month", "account", "operator", "trade_id", "order_id", "side")
NAMING_HEADER = re.compile(r"account|acct|identifier|cusip|(id|ref|reference|number|no|code|#)\W*$", re.IGNORECASE)
DATE_HEADER = re.compile(r"date|expiry|maturity|dt$", re.IGNORECASE)
# No leading zero, and few enough digits that Excel neither rounds it nor shows an exponent.
NUMBER = r"^[+-]?(0|[1-9][0-9]{0,10}|(0|[1-9][0-9]{0,5})\.[0-9]{1,9})$"
MAY_BE_THOUSANDS = r"^[+-]?[1-9][0-9]{0,2}\.[0-9]{3}$"
# Excel's times have no zone, and nothing finer than a millisecond.
CLOCK = r"[0-9]{1,2}:[0-9]{2}:[0-9]{2}(\.[0-9]{1,3}0*)?"
SLASHED = "[0-9]{1,2}/[0-9]{1,2}/"
ISO = "[0-9]{4}-[0-9]{2}-[0-9]{2}"
COMPACT_DAY = "(19|20)[0-9]{6}"
# Each shape, with the ways in which it can be read.
DAYS = {
    ISO: ["%F"],
    COMPACT_DAY: ["%Y%m%d"],
    f"{SLASHED}[0-9]{{4}}": ["%m/%d/%Y", "%d/%m/%Y"],
    f"{SLASHED}[0-9]{{2}}": ["%m/%d/%y", "%d/%m/%y"],
    r"[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}": ["%m.%d.%Y", "%d.%m.%Y"],
    "[0-9]{1,2}-[A-Za-z]{3}-[0-9]{4}": ["%d-%b-%Y"],
    "[0-9]{1,2}-[A-Za-z]{3}-[0-9]{2}": ["%d-%b-%y"],
}
MOMENTS = {
    **{f"{ISO}{gap}{CLOCK}": [f"%F{gap}%T%.f"] for gap in ("T", " ", ", ")},
    f"{COMPACT_DAY}-{CLOCK}": ["%Y%m%d-%T%.f"],
    f"{COMPACT_DAY};[0-9]{{6}}": ["%Y%m%d;%H%M%S"],
    f"{SLASHED}[0-9]{{4}} {CLOCK}": ["%m/%d/%Y %T%.f", "%d/%m/%Y %T%.f"],
}
SAMPLED = 20


def own_columns(file: TradeFile, batch: Audited) -> list[Column]:
    """The file's own columns, to be drawn from a frame that also has the results' `trade_date`."""
    return [_column(file, header, cells) for header, cells in zip(file.header, batch.cells, strict=True)]


def number_column(name: str) -> Column:
    text = pl.col(name).cast(pl.String)
    return Column(text, number=text.cast(pl.Float64, strict=False))


def trade_date() -> pl.Expr:
    return pl.col("trade_date").str.to_datetime("%F", time_unit="ms", strict=False)


def _column(file: TradeFile, header: str, cells: pl.Series) -> Column:
    text = pl.col(cells.name)
    fields = {field for field, name in file.columns.items() if name == header}
    if fields.intersection(NAMING_FIELDS) or (not fields and NAMING_HEADER.search(header)):
        return Column(text)
    sample = cells.filter(cells != "").head(SAMPLED).to_list()
    is_dated = "trade_date" in fields or DATE_HEADER.search(header)
    days = {shape: ways for shape, ways in DAYS.items() if is_dated or shape != COMPACT_DAY}
    return Column(text, _number(text, file.delimiter), _when(text, sample, days), _when(text, sample, MOMENTS))


def _number(text: pl.Expr, delimiter: str) -> pl.Expr:
    digits = text.str.strip_chars()
    if delimiter == ";":
        # Such a file may have either decimal mark.
        digits = digits.str.replace(",", ".", literal=True)
        digits = pl.when(~digits.str.contains(MAY_BE_THOUSANDS)).then(digits)
    return pl.when(digits.str.contains(NUMBER)).then(digits.str.strip_prefix("+"))


def _when(text: pl.Expr, sample: list[str], shapes: dict[str, list[str]]) -> pl.Expr | None:
    found = [shape for shape in shapes if any(re.fullmatch(shape, cell) for cell in sample)]
    return pl.coalesce(_read(text, shape, shapes[shape]) for shape in found) if found else None


def _read(text: pl.Expr, shape: str, ways: list[str]) -> pl.Expr:
    """Where day and month could change places, the reading within a week of the row's trade date is the one meant."""
    shaped = pl.when(text.str.contains(f"^{shape}$")).then(text)
    readings = [shaped.str.to_datetime(way, time_unit="ms", strict=False) for way in ways]
    one, other = readings[0], readings[-1]
    is_plain = (one == other).fill_null(value=True)
    near = [pl.when((each - trade_date()).dt.total_days().abs() < 7).then(each) for each in readings]
    meant = pl.when(is_plain).then(pl.coalesce(readings)).otherwise(pl.coalesce(near)) if len(ways) > 1 else one
    return pl.when(meant.dt.year() > 1900).then(meant)
