"""The first audit's reading of a blotter's cells, one at a time."""

import re
from collections.abc import Callable, Hashable
from datetime import date, datetime
from decimal import Decimal
from typing import Any, TypeVar

from eligibility.blotter.parsing.reading import DECISIVE, SYNONYMS
from eligibility.engine.checking.orders import ORDER_READERS
from eligibility.engine.market.calendars import Calendar
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import BadInput, Venue
from eligibility.tabular.cells import Cells, is_empty
from eligibility.tabular.dates import read_month, split_moment
from eligibility.tabular.options import Options
from eligibility.tabular.tables import FileTable, Layout

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")

LAYOUT = Layout(
    {
        "symbol": ("instrument", "ticker", "globex symbol", "contract", "security", "sym", "code", "product"),
        "contract_month": ("delivery month", "maturity month year", "maturity", "expiry", "contract", "month"),
        "contract_year": ("delivery year", "year"),
        "trade_date": (
            *("date", "trade day", "trading date", "business date", "trade dt", "execution date", "exec date"),
            *("transaction date", "order date", "deal date"),
        ),
        "time": (
            *("timestamp", "order time", "entry time", "sent time", "sending time", "transact time", "date time"),
            *("trade time", "execution time", "exec time", "sent"),
        ),
        "venue": ("execution venue", "trade venue", "trading venue", "exec venue", "platform"),
        "ticks": (
            *("tick", "tas ticks", "differential", "diff", "tick differential", "tas differential", "tick diff"),
            *("tas diff", "price differential", "tick offset", "tas offset", "offset"),
        ),
        "quantity": ("qty", "lots", "size", "contracts", "volume", "order qty", "trade qty", "exec qty", "fill qty"),
        "position": ("month position",),
        "type": ("trade type",),
        "settlement": ("settle", "settlement price", "settle price", "near settlement", "nearby settlement", "marker"),
        "far_settlement": ("far settle", "far settlement price", "far leg settlement", "far marker"),
    },
    needs=(("symbol",),),
)


class Memo(dict[Key, Value]):
    """A function's recent results. A blotter repeats its values, and a lookup is far cheaper than reading one."""

    def __init__(self, make: Callable[[Key], Value], size: int = 20_000) -> None:
        self._make, self._size = make, size

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._size:
            self.clear()
        value = self[key] = self._make(key)
        return value


class Fields:
    """Each attribute maps a cell's text to its value, or raises BadInput with the field's name."""

    def __init__(self, table: FileTable, options: Options, calendar: Calendar) -> None:
        cells = self._cells = Cells(table, options, ["trade_date", "time"], ["settlement", "far_settlement"])
        self._zone = cells.zone("time" if "time" in table.columns else "trade_date")
        self._calendar = calendar
        self.when = Memo(self._when)
        self.day: Memo[str, date | None] = _column("trade_date", cells.day)
        self.ticks: Memo[str, int] = _column("ticks", self._ticks, blank=0)
        self.quantity: Memo[str, int | None] = _column("quantity", lambda text: self._count("quantity", text))
        self.position: Memo[str, int | None] = _column("position", lambda text: self._count("position", text))
        self.venue: Memo[str, Venue | None] = _column("venue", lambda text: _word("venue", text))
        self.type: Memo[str, TradeType | None] = _column("type", lambda text: _word("type", text))
        self.settlement: Memo[str, Decimal | None] = _column("settlement", cells.price)
        self.far_settlement: Memo[str, Decimal | None] = _column("far_settlement", cells.price)
        self.holds_time: Memo[str, bool] = _column("trade_date", _holds_time, blank=False)

    def _when(self, cells: tuple[str, str]) -> tuple[date, datetime]:
        """The trade date and the moment that a row's date and time give."""
        day_text, time_text = cells
        stated = None if self.holds_time[day_text] else self.day[day_text]
        try:
            moment = self._cells.moment(time_text, self._zone, stated)
        except ValueError as error:
            raise BadInput(time=str(error)) from None
        day = self._calendar.trade_date(moment)
        if stated and stated != day:
            advice = "" if split_moment(time_text)[0] else " Write an evening time with its own calendar date."
            raise BadInput(time=f"{quoted(time_text)} belongs to trade date {day}, not {stated}.{advice}")
        return day, moment

    def _count(self, name: str, text: str) -> Any:
        return ORDER_READERS[name](str(self._cells.count(text)))

    def _ticks(self, text: str) -> Any:
        return 0 if text.lower() == "flat" else self._count("ticks", text)


def with_month(root: str, month: str, year: str, this_year: int) -> str:
    """A bare code joined to the month in another column. What is no month is left for the check to refuse."""
    if month.upper().startswith(root.upper()):
        return month
    if not year and re.fullmatch(r"[A-Za-z]+ ?[0-9]", month):
        return f"{root} {month}"  # Only the row's trade date can place a one-digit year.
    try:
        return root + read_month(month, year, this_year).suffix
    except ValueError:
        return f"{root} {month} {year}".strip()


def _word(name: str, text: str) -> Any:
    tidy = " ".join(text.lower().split())
    return ORDER_READERS[name](SYNONYMS.get(tidy, tidy))


def _holds_time(text: str) -> bool:
    clock = split_moment(text)[1]
    return clock is not None and any((clock.hour, clock.minute, clock.second))


def _column(name: str, read: Callable[[str], Any], blank: Any = None) -> Memo[str, Any]:
    def make(text: str) -> Any:
        try:
            return blank if (not text.strip() if name in DECISIVE else is_empty(text)) else read(text.strip())
        except ValueError as error:
            raise BadInput(**{name: str(error)}) from None

    return Memo(make)
