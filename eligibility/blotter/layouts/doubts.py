"""Columns that could decide a verdict, and were not read or have a rival."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import polars as pl

from eligibility.blotter.trades import Doubt
from eligibility.engine.market.prose import quoted
from eligibility.tabular.dates import split_zone

from .columns import Column, Columns

HARMLESS = (
    "settle|stop|clos|mark(?!et)|strike|trigger|aux|format|ticksize|tickvalue|prior|prev|orig|(?<!ex)change|underlying"
    "|improv|slippage|multiplier|factor|inforce|zone|duration|expir|matur|display|leaves|remain|^(cprice|bid|ask|high|low|cost|min|max|cum)"
    "|((?<!pa)id|type|ticket|number|no|ref)$"
)
MONEY = "comm|fee|tax|brokerage|charge|pnl|pl$|profit|proceeds|basis|notional|value|amount|net|total|fx|rate|delta|mult"
# Such as 0.02 or +2, under a name that says nothing.
DIFFERENTIAL = r"[+-]?0?[.,][0-9]+|[+-][0-9]{1,2}|(ta[sm]|btic|taco|tmac) ?[+-] ?[0-9.]+"
LIKE_A_PRICE = "price|px|prc|prix|preis|precio|diff|tick|premium|level|^ta[sm]|^(btic|taco|tmac)"
LIKE_A_SIZE = "qty|quant|lots|size|vol|contracts|amount|units|shares|filled"
NUMBER = r"\W*[0-9].*"
DAY = r"[0-9]{1,4}[-/.]\w{1,3}[-/.][0-9]{2,4}\b.*|20[0-9]{2}[01][0-9][0-3][0-9]\b.*"
CLOCK = r"(.*[^0-9:])?(?!0?0:00(:00)?$)[0-9]{1,2}:[0-9]{2}.*|[0-9]{8}[;,] ?[0-9]{6}.*"
AWAY_FROM_GLOBEX = r"(tas |btic |taco |tmac |cme )?(block( trade)?|blk|efr?p|efr|clear ?port|pit|open outcry)"
# What a time's header may say in brackets, besides its zone.
_NO_ZONE = (
    r"(?i)\b(local|time|zone|tz|standard|daylight|us|in|of|date|day|iso|epoch|unix|tag|fix|am|pm|[nuµ]s|text|optional"
    r"|(milli|micro|nano)?sec(ond)?s?|millis|micros|nanos|order|entry|fill|trade|[0-9]*[ymdhsft]+)\b|[\W\d_]"
)
_HAS_ZONE = r".*:[0-9.]+ ?(z|utc|gmt|[+-][0-9:]+)"


class RivalColumns(NamedTuple):
    field: str
    read: Column
    other: Column

    @property
    def differ(self) -> pl.Expr:
        read, other = self.read.text, self.other.text
        numbers = [text.str.replace_all(",", "").cast(pl.Float64, strict=False) for text in (read, other)]
        if self.field == "quantity":
            numbers = [number.abs() for number in numbers]
        agree = (read == other) | (numbers[0] == numbers[1]).fill_null(False)
        if self.field == "time":
            # One may be the other without its date.
            agree = agree | read.str.ends_with(other) | other.str.ends_with(read)
        return (read != "") & (other != "") & ~agree

    @property
    def doubt(self) -> Doubt:
        names = f"{quoted(self.read.header)} and {quoted(self.other.header)}"
        advice = f"Choose one (--column {self.field}=HEADER)."
        return Doubt(f"{names} could each be the {self.field}, and they differ. {advice}", self.field)


def rivals_in(columns: Columns, has_venue: bool) -> Iterator[RivalColumns]:
    for field in _unsettled(columns, has_venue, "ticks", "price", "time", "quantity"):
        if not (best := columns.first(field)):
            continue
        others = [column for column in columns.of(field)[1:] if column.rank == best.rank]
        if field == "price" and not columns.of("ticks"):
            others += filter(_is_named_like_a_price, _suspects(columns, field))
        yield from (RivalColumns(field, best, other) for other in others)


def unread_in(columns: Columns, has_venue: bool) -> Iterator[Doubt]:
    dates = columns.of("trade_date")
    is_read = {
        "price": any(column.values for column in (*columns.of("ticks"), *columns.of("price"))),
        "time": any(column.values for column in columns.of("time")) or any(each.ever(CLOCK) for each in dates),
        "trade_date": bool(dates or columns.of("time")),
        "quantity": bool(columns.of("quantity")),
        "venue": False,
    }
    for field in _unsettled(columns, has_venue, *is_read):
        for column in _suspects(columns, field):
            if not is_read[field] and _could_be(field, column):
                yield Doubt(
                    f"The column {quoted(column.header)} may be the {field.replace('_', ' ')}, and was not read. "
                    f"Read it (--column {field}=HEADER), or leave the field unread (--column {field}=).",
                    field,
                )


def unread_zones(columns: Columns, read: Iterable[Column]) -> Iterator[Doubt]:
    """A header such as “Time (IST)”. Choosing the column and giving a time zone settles it."""
    if "time" in columns.options.columns and columns.options.timezone:
        return
    for column in read:
        rest, zone = split_zone(column.header[:100])
        asides = " ".join(re.findall(r"[(\[](.*?)[)\]]", rest))
        names_another = split_zone(rest)[1] not in (None, zone) or (not zone and re.search("(?i)utc|gmt", rest))
        is_needed = not all(re.fullmatch(_HAS_ZONE, value, re.IGNORECASE) for value in column.values)
        if is_needed and (re.sub(_NO_ZONE, "", asides) or names_another):
            yield Doubt(
                f"The time zone in {quoted(column.header)} could not be read. Write it like “Time (America/Chicago)”, "
                "or choose the column and give its zone (--column time=HEADER --timezone ZONE).",
                "time",
            )


def _unsettled(columns: Columns, has_venue: bool, *fields: str) -> list[str]:
    """Less those that the user has chosen for. Size decides nothing on Globex."""
    settled = set(columns.options.columns) | (set() if has_venue else {"quantity"})
    if "ticks" in columns.options.columns and not columns.of("price"):
        settled.add("price")
    return [field for field in fields if field not in settled]


def _suspects(columns: Columns, field: str) -> list[Column]:
    """A word such as Block counts under any name."""
    return [column for column in columns.unrecognised if field == "venue" or not re.search(HARMLESS, column.key)]


def _is_named_like_a_price(column: Column) -> bool:
    return bool(re.search(LIKE_A_PRICE, column.key)) and column.mostly(NUMBER)


def _could_be(field: str, column: Column) -> bool:
    match field:
        case "price":
            is_money = bool(re.search(MONEY, column.key))
            return _is_named_like_a_price(column) or (column.mostly(DIFFERENTIAL) and not is_money)
        case "time":
            return column.mostly(CLOCK) or ("time" in column.key and column.mostly(NUMBER))
        case "trade_date":
            return column.mostly(DAY)
        case "quantity":
            return bool(re.search(LIKE_A_SIZE, column.key)) and column.mostly(NUMBER)
        case _:
            return column.ever(AWAY_FROM_GLOBEX)
