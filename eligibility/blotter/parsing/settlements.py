"""Settlement prices, from a simple table or from CME's own settlement file."""

import re
from collections.abc import Container
from dataclasses import dataclass, replace
from datetime import date

from eligibility.engine.market.fractions import WrittenPrice
from eligibility.engine.market.months import LETTERS
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.symbols import parse_symbol
from eligibility.tabular.archives import listed
from eligibility.tabular.cells import Cells, is_empty, read_code
from eligibility.tabular.dates import read_month
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout, open_table

LAYOUT = Layout(
    {
        "product": ("product symbol", "product code", "root", "commodity", "sym"),
        "contract_month": ("month", "delivery month", "expiry month", "mmy"),
        "contract_year": ("year",),
        "contract_day": (),
        "symbol": ("contract", "instrument", "ticker", "contract symbol"),
        "date": ("trade date", "settlement date", "business date", "biz dt"),
        "security_type": ("sec typ", "sec type"),
        "settle": (
            "settlement",
            "settlement price",
            "settle price",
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


def read_settlements(
    source: Source | list[Source], options: Options, this_year: int, roots: Container[str] = ()
) -> Settlements:
    """`roots` are the known codes, since some, such as TXOM0, look like a contract."""
    prices: dict[tuple[date | None, str], WrittenPrice] = {}
    for file in listed(source):
        _add(prices, file, options, this_year, roots)
    return Settlements(prices)


def _add(
    prices: dict[tuple[date | None, str], WrittenPrice],
    source: Source,
    options: Options,
    this_year: int,
    roots: Container[str],
) -> None:
    table = open_table(source, LAYOUT)
    if {"contract_year", "contract_day"} <= table.columns.keys():
        # CME writes the month first, unless a spreadsheet has visibly saved it otherwise.
        options = replace(options, date_order=Cells(table, Options(), ["date"], []).date_order() or "mdy")
    cells = Cells(table, options, ["date"], ["settle"])
    lists_futures = False
    for number, row in table.records():
        if is_empty(row["settle"]) or not _is_monthly_future(row):
            continue
        lists_futures = True
        try:
            day = cells.day(row["date"]) if "date" in row else None
            symbol = _contract(row, day.year if day else this_year, roots)
            price = cells.written_price(row["settle"])
        except ValueError as error:
            raise source.refuse(f"Line {number}: {error}") from None
        # A zero is no price.
        if price and prices.setdefault((day, symbol), price) != price:
            raise source.refuse(f"Line {number}: {symbol} already has another price for that day.")
    if not lists_futures:
        raise source.refuse("It holds no prices of futures.")


def _is_monthly_future(row: dict[str, str]) -> bool:
    """CME's files also list options, and daily and weekly contracts, which no TAS trade clears into."""
    if "security_type" in row:
        is_future = row["security_type"].upper().startswith("FUT")
        return is_future and not PART_OF_A_MONTH.fullmatch(row.get("contract_month", ""))
    return not row.get("contract_day", "").strip("0")


def _contract(row: dict[str, str], year: int, roots: Container[str]) -> str:
    if row.get("contract_month"):
        root = row.get("product") or row.get("symbol", "")
        if "product" in row or root.upper() in roots or not re.search(rf"[{LETTERS}][0-9]+$", root):
            return read_code(root) + read_month(row["contract_month"], row.get("contract_year", ""), year).suffix
    text = row.get("symbol") or row.get("product", "")
    leg, *others = parse_symbol(text, year, roots)
    if others or not leg.month:
        raise ValueError(
            f"{quoted(text)} does not name one contract. Write it like CLG15, or add a contract_month column."
        )
    return leg.root + leg.month.suffix
