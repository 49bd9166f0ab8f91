"""Quotes and actions as they are typed into the page, or uploaded."""

import re
from collections.abc import Iterator
from typing import Any

from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.cells import Cells, is_empty
from eligibility.tabular.dates import NUMERIC
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.tables import Layout, open_table

from .quote_filter import HEADER_ZONE

LAYOUT = Layout(
    {
        "time": ("timestamp", "date time"),
        "bid": ("bid price", "best bid"),
        "offer": ("ask", "offer price", "ask price", "best offer", "best ask"),
        "venue": (),
        "trade_date": ("business date", "session date", "trading date", "trading day"),
        "calendar_date": ("date", "quote date", "day"),
        "symbol": ("ticker", "contract", "instrument", "security", "code", "product"),
        "contract_month": ("month", "delivery month"),
    },
    needs=(("time",), ("bid",), ("offer",)),
)
# The columns of quotes that are typed without a header.
TYPED_COLUMNS = ("time", "bid", "offer", "venue")
DATE_COLUMNS = ("trade_date", "calendar_date")
LABEL_COLUMNS = (*DATE_COLUMNS, "symbol", "contract_month")

Rows = Iterator[tuple[int, dict[str, Any]]]


def typed_quotes(text: str, options: Options | None = None) -> Rows:
    """The header is optional, and spaces will do for separators."""
    delimiter = next((each for each in ";\t|," if each in text), None)
    if delimiter is None:
        delimiter = ","
        text = "\n".join(re.sub(r" +", delimiter, line.strip()) for line in text.splitlines())
    if "bid" in text.lower():
        return uploaded_quotes(Source.from_bytes(text.encode(), "The quotes"), options=options)
    header = delimiter.join(TYPED_COLUMNS)
    return uploaded_quotes(
        Source.from_bytes(f"{header}\n{text}".encode(), "The quotes"), lines_added=1, options=options
    )


def uploaded_quotes(source: Source, lines_added: int = 0, options: Options | None = None) -> Rows:
    try:
        table = open_table(source, LAYOUT)
        cells = Cells(table, options or Options(), [*DATE_COLUMNS, "time"], ["bid", "offer"])
        zone = cells.zone("time")
        for line, row in table.records():
            try:
                plain = _in_plain_spelling(cells, row)
            except ValueError as error:
                raise BadInput(quotes=f"Row {line - lines_added}: {error}") from None
            yield line - lines_added, {**row, **plain, HEADER_ZONE: zone}
    except Unreadable as error:
        raise BadInput(quotes=str(error)) from None


def _in_plain_spelling(cells: Cells, row: dict[str, str]) -> dict[str, str]:
    """A row's prices and dates, as the API writes them."""
    for column in LABEL_COLUMNS:
        if column in row and is_empty(row[column]):
            raise ValueError(f"Its {quoted(cells.table.name_of(column))} is empty. Fill it in, or delete the row.")
    prices = {side: _price_text(cells, row[side]) for side in ("bid", "offer")}
    days = {column: str(cells.day(row[column])) for column in DATE_COLUMNS if column in row}
    return {**prices, **days, "time": _time_text(cells, row["time"])}


def _time_text(cells: Cells, cell: str) -> str:
    """Where the order of day and month is known, a timestamp follows it."""
    written = NUMERIC.match(cell)
    return f"{cells.day(written[0])}{cell[written.end() :]}" if written and cells.date_order() else cell


def _price_text(cells: Cells, cell: str) -> str:
    return "" if is_empty(cell) else f"{cells.price(cell):f}"


def typed_actions(text: str) -> Rows:
    for number, line in enumerate(text.splitlines(), start=1):
        if words := re.findall(r"[^\s,]+", line):
            yield number, {"time": words[0], "action": " ".join(words[1:2]), "distance": " ".join(words[2:])}
