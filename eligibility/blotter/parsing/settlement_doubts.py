"""Signs that a settlement file's date, price or unit is not what it seems. A wrong price is worse than none."""

import re
from collections.abc import Iterable
from contextlib import closing
from decimal import Decimal
from itertools import islice

from eligibility.engine.market.fractions import Fractions, WrittenPrice
from eligibility.engine.market.products import Product
from eligibility.engine.market.prose import name_key, quoted
from eligibility.tabular import dates
from eligibility.tabular.cells import is_empty
from eligibility.tabular.sheets import is_workbook
from eligibility.tabular.source import Source
from eligibility.tabular.tables import FileTable

_TEXT_REPORT = re.compile(r"CLEARING PRICES AS OF|^MTH/ .*DAILY", re.MULTILINE)
_PRIOR = re.compile(r"(?i)prior|prev|yesterday|\b[dt] ?- ?1\b")
_SCALED = re.compile(r"(?i)exponent|mantissa|display.?factor|scale|divisor|implied|fixed.?point|[x×] ?100|1e-?[0-9]")
_NAMES_A_KIND = re.compile(r"(?:stat(?:istics?)?|(?:md)?entry|price|px)(?:type?|kind)|statistic|field|(?:tag)?269")
_OTHER_KIND = re.compile(r"(?i)(?:open(?:ing)?|high|low|last|bid|ask|offer|mid|vwap|pr(?:ior|ev).*)(?:[ _]?price)?")
_NAMES_A_DATE = re.compile(r"date|time|stamp|asof|day$|dt$|^ts")
_CONTRACTS_OWN_DATE = re.compile(r"exp|mat(?:ur|dt)|lasttr|ltd|notice|fnd|deliv|first|contract|month")
_DATE_IN_WORDS = re.compile(
    r"[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}|20[0-9]{6}"
    r"|[0-9]{1,2}[- ]?[A-Za-z]{3,9}[-, ]*[0-9]{2,4}|[A-Za-z]{3,9}\.? [0-9]{1,2}(?:st|nd|rd|th)?,? [0-9]{4}"
)
_ROWS_SAMPLED = 200
# No future settles at this many dollars, points or ticks. With its decimal point left out, it may.
_HIGHEST_PRICE, _MOST_TICKS, _MOST_TICKS_IF_WHOLE = 10_000_000, 1_000_000, 200_000
# $30 a bushel. Above it, the last digit is eighths, as in 4472 for 447'2.
_HIGHEST_IN_EIGHTHS = 3000


def refuse_text_report(source: Source) -> None:
    """It has the time at which it was printed and no trade date, and it names products by their clearing codes."""
    if not is_workbook(source):
        with source.text() as text:
            if _TEXT_REPORT.search(text.read(4096)):
                raise source.refuse(
                    "This is CME's text report of settlement prices, which is not read. "
                    "Use CME's CSV or FIXML settlement file for that day."
                )


def require_plain_columns(table: FileTable) -> None:
    """Raises Unreadable if a title or a column that is not read could change what the prices mean."""
    with closing(table.batches()) as batches:
        rows = list(islice((row for batch in batches for row in batch.rows), _ROWS_SAMPLED))
    others = {
        name or f"column {place + 1}": [row[place].strip() for row in rows if not is_empty(row[place])]
        for place, name in enumerate(table.header)
        if place not in table.columns.values()
    }
    titles = _titles(table)
    if doubt := _about_price(table, others, titles) or ("date" not in table.columns and _about_date(others, titles)):
        raise table.source.refuse(doubt)


def require_plain_price(symbol: str, price: WrittenPrice, product: Product | None) -> None:
    """Raises ValueError for a price that is too large to be in the product's quoting unit."""
    if not isinstance(price, Decimal):
        return
    highest = Decimal(_HIGHEST_PRICE)
    if product and product.fractions is Fractions.EIGHTHS:
        highest = Decimal(_HIGHEST_IN_EIGHTHS)
    elif product and product.tick and product.tick < 1:
        highest = product.tick * (_MOST_TICKS_IF_WHOLE if price == price.to_integral() else _MOST_TICKS)
    if abs(price) >= highest:
        unit = f", in {product.unit}" if product and product.unit else ""
        raise ValueError(
            f"{quoted(price)} is too large for a settlement of {symbol}. It may be a fixed-point price, or in another "
            f"unit. Write prices as they are quoted{unit}."
        )


def _titles(table: FileTable) -> list[list[str]]:
    """The rows above the header."""
    if not table.whole:
        return []
    with closing(table.whole()) as batches:
        return list(islice((row for batch in batches for row in batch.rows), table.header_line - 1))


def _about_price(table: FileTable, others: dict[str, list[str]], titles: list[list[str]]) -> str:
    name, place = table.name_of("settle"), table.columns["settle"]
    above = "".join(titles[-1][place : place + 1]) if titles else ""
    if _PRIOR.search(f"{name} {above}"):
        return f"The column {quoted(name)} holds the prior day's prices. Give each day's own, in a column named settle."
    if scaled := next(filter(_SCALED.search, (name, *others)), None):
        return f"The column {quoted(scaled)} suggests fixed-point prices. Give prices as they are quoted, without it."
    is_unnamed = name_key(name) == "price"
    for other, cells in others.items():
        key = name_key(other)
        if any(map(_OTHER_KIND.fullmatch, cells if "type" in key or is_unnamed else ())) or (
            is_unnamed and _NAMES_A_KIND.fullmatch(key) and not all("settle" in cell.lower() for cell in cells)
        ):
            return (
                f"The column {quoted(other)} shows that this may hold several kinds of price, as a statistics feed "
                "does. Give only the final settlements, as they are quoted, in columns named symbol, date and settle."
            )
        if is_unnamed and "sett" in key and not _NAMES_A_DATE.search(key):
            return f"Either {quoted(name)} or {quoted(other)} may be the day's settlement. Name the right one settle."
    return ""


def _about_date(others: dict[str, list[str]], titles: list[list[str]]) -> str:
    """Prices without a date are used for every day, so a date that was not read would go unheeded."""
    for name, cells in others.items():
        key = name_key(name)
        is_named = _NAMES_A_DATE.search(key) and any(re.search("[0-9]{4}|[0-9][-/][0-9]", cell) for cell in cells)
        if not _CONTRACTS_OWN_DATE.search(key) and (is_named or _date_in(cells)):
            return f"{quoted(name)} may hold the prices' trade date. If so, name it date. If not, delete it."
    if day := _date_in(cell for row in titles for cell in (*row, ",".join(row))):
        return f"The title has the date {quoted(day)}, and the prices have none. Add a column named date."
    return ""


def _date_in(cells: Iterable[str]) -> str:
    for text in (text for cell in cells for text in _DATE_IN_WORDS.findall(cell[:500])):
        if _is_date(text):
            return str(text)
    return ""


def _is_date(text: str) -> bool:
    try:
        dates.read_day(text, lambda: dates.order_shown_by(text) or "mdy")
    except ValueError:
        return False
    return True
