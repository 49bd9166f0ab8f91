"""Settlement prices, from a simple table or from CME's own settlement files, as CSV or FIXML."""

import re
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from eligibility.engine.market.fractions import WrittenPrice
from eligibility.engine.market.months import LETTERS, Month
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.symbols import parse_symbol
from eligibility.engine.market.trade_types import TradeType
from eligibility.tabular.archives import listed
from eligibility.tabular.cells import Cells, is_empty, read_code
from eligibility.tabular.dates import read_day, read_month
from eligibility.tabular.numbers import read_decimal
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout, open_table
from eligibility.tabular.xml_elements import elements, is_xml

from .settlement_doubts import refuse_text_report, require_plain_columns, require_plain_price

LAYOUT = Layout(
    {
        "product": ("product symbol", "product code", "root", "commodity", "sym"),
        "contract_month": ("month", "delivery month", "expiry month", "mmy"),
        "contract_year": ("year",),
        "contract_day": (),
        "symbol": ("contract", "instrument", "ticker", "contract symbol"),
        "date": (
            *("trade date", "settlement date", "business date", "biz dt", "trade dt", "trading date", "trading day"),
            *("business day", "clearing date", "settle date", "price date", "as of date", "as of"),
        ),
        "security_type": ("sec typ", "sec type"),
        "settle": (
            "settlement",
            "settlement price",
            "settle price",
            *("sett", "sett price", "settle px", "settl px", "px settle", "final settle", "daily settlement"),
            "price",
            "marker",
            "marker price",
            "index close",
            "opening quotation",
        ),
    },
    needs=(("symbol", "product"), ("settle",)),
)
# In CME's settle.s.csv, a contract for one day or one week of a month.
PART_OF_A_MONTH = re.compile(r"[0-9]{6}(?:[0-9]{2}|[Ww][0-9])")
# CME writes this where it has no price.
_NO_PRICE = 9_999_999
# In FIXML: the type of a settlement's entry, and the flag of an entry from the business day before.
_SETTLEMENT, _PRIOR_DAY = "6", "4"


@dataclass
class Settlements:
    """Prices by trade date and contract symbol. Those of a file without dates are under None."""

    prices: dict[tuple[date | None, str], WrittenPrice]

    def of(self, symbol: str, day: date) -> WrittenPrice | None:
        """The price as the file writes it. Only the product can turn fractions or dollars into its quoting unit."""
        return self.prices.get((day, symbol), self.prices.get((None, symbol)))

    @property
    def is_undated(self) -> bool:
        return any(day is None for day, _ in self.prices)


class _Price(NamedTuple):
    line: int
    day: date | None
    root: str
    month: Month
    price: WrittenPrice


def read_settlements(
    source: Source | list[Source],
    options: Options,
    this_year: int,
    roots: Container[str] = (),
    codes: Iterable[Code] = (),
) -> Settlements:
    """`roots` are the known codes, since some, such as TXOM0, look like a contract.

    Prices are held against the ticks of the `codes`' products, to find any in another unit.
    """
    products = {code.product.symbol: code.product for code in codes if code.type is TradeType.TAS}
    prices: dict[tuple[date | None, str], WrittenPrice] = {}
    for file in listed(source):
        found = list(_from_fixml(file, roots) if is_xml(file) else _from_table(file, options, this_year, roots))
        if not found:
            raise file.refuse("It holds no prices of futures.")
        for line, day, root, month, price in found:
            symbol = root + month.suffix
            with _on_line(file, line):
                if price and price != _NO_PRICE:
                    require_plain_price(symbol, price, products.get(root))
                    if prices.setdefault((day, symbol), price) != price:
                        raise ValueError(f"{symbol} already has another price for that day.")
    return Settlements(prices)


@contextmanager
def _on_line(source: Source, number: int) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise source.refuse(f"Line {number}: {error}") from None


def _from_table(source: Source, options: Options, this_year: int, roots: Container[str]) -> Iterator[_Price]:
    refuse_text_report(source)
    table = open_table(source, LAYOUT)
    require_plain_columns(table)
    if {"contract_year", "contract_day"} <= table.columns.keys():
        # CME writes the month first, unless a spreadsheet has visibly saved it otherwise.
        options = replace(options, date_order=Cells(table, Options(), ["date"], []).date_order() or "mdy")
    cells = Cells(table, options, ["date"], ["settle"])
    for number, row in table.records():
        if not is_empty(row["settle"]) and _is_monthly_future(row):
            with _on_line(source, number):
                day = cells.day(row["date"]) if "date" in row else None
                contract = _contract(row, day.year if day else this_year, roots)
                yield _Price(number, day, *contract, cells.written_price(row["settle"]))


def _from_fixml(source: Source, roots: Container[str]) -> Iterator[_Price]:
    for message in elements(source, whole={"MktDataFull"}):
        terms = next((each.attributes for each in message.children if each.name == "Instrmt"), {})
        names = {"product": "Sym" if "Sym" in terms else "ID", "contract_month": "MMY", "security_type": "SecTyp"}
        row = {column: terms.get(name, "") for column, name in names.items()}
        for entry in message.children if _is_monthly_future(row) else ():
            given = entry.attributes
            if given.get("Typ") == _SETTLEMENT and given.get("Px") and given.get("OpenClsSettlFlag") != _PRIOR_DAY:
                with _on_line(source, entry.line):
                    if not (stated := given.get("Dt") or message.attributes.get("BizDt")):
                        raise ValueError("The price has no business date (BizDt).")
                    day, price = read_day(stated, lambda: ""), read_decimal(given["Px"], lambda: "point")
                    yield _Price(entry.line, day, *_contract(row, day.year, roots), price)


def _is_monthly_future(row: dict[str, str]) -> bool:
    """CME's files also list options, and daily and weekly contracts, which no TAS trade clears into."""
    if "security_type" in row:
        is_future = row["security_type"].upper().startswith("FUT")
        return is_future and not PART_OF_A_MONTH.fullmatch(row.get("contract_month", ""))
    return not row.get("contract_day", "").strip("0")


def _contract(row: dict[str, str], year: int, roots: Container[str]) -> tuple[str, Month]:
    if row.get("contract_month"):
        root = row.get("product") or row.get("symbol", "")
        if "product" in row or root.upper() in roots or not re.search(rf"[{LETTERS}][0-9]+$", root):
            return read_code(root), read_month(row["contract_month"], row.get("contract_year", ""), year)
    text = row.get("symbol") or row.get("product", "")
    leg, *others = parse_symbol(text, year, roots)
    if others or not leg.month:
        raise ValueError(
            f"{quoted(text)} does not name one contract. Write it like CLG15, or add a contract_month column."
        )
    return leg.root, leg.month
