"""An order to check, and the strict reading of its fields."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from .calendars import Calendar
from .months import MAX_POSITION
from .prose import quoted, series
from .terms import FIRST_DATE, LAST_DATE, BadInput, TradeType, Venue

MAX_TICKS = 9_999
MAX_QUANTITY = 999_999_999
PRICE_PATTERN = r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]{0,12})?|\.[0-9]{1,12})"
_PRICE = re.compile(PRICE_PATTERN)
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
_VENUES = {venue.value: venue for venue in Venue}
_TYPES = {kind.value: kind for kind in TradeType}

Reader = Callable[[str], Any]


class Order(NamedTuple):
    symbol: str
    trade_date: date
    venue: Venue = Venue.GLOBEX
    ticks: int = 0
    quantity: int | None = None
    position: int | None = None
    is_matched_order: bool = False
    time: datetime | None = None


def in_range(day: date) -> date:
    if not FIRST_DATE <= day <= LAST_DATE:
        raise ValueError(f"{day} is outside the years {FIRST_DATE.year} to {LAST_DATE.year}.")
    return day


def read_date(text: str) -> date:
    try:
        if len(text) != 10 or text[7] != "-":
            raise ValueError
        day = date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date. Write it like 2015-07-06.") from None
    return in_range(day)


def read_time(text: str) -> datetime:
    try:
        # An unescaped "+" in a URL arrives as a space.
        moment = datetime.fromisoformat(re.sub(r"(?<=:\d\d)(\.\d+)? (\d\d:\d\d)$", r"\1+\2", text.upper()))
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a timestamp. Write it like 2015-07-06T09:30:00-05:00.") from None
    if moment.tzinfo is None:
        raise ValueError(f"{quoted(text)} has no time zone. Add an offset such as -05:00, or Z for UTC.")
    in_range(moment.date())
    return moment


def integer_reader(lowest: int, highest: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not _INTEGER.fullmatch(text) or not lowest <= int(text) <= highest:
            raise ValueError(f"{quoted(text)} is not a whole number from {lowest:,} to {highest:,}.")
        return int(text)

    return read


def choice_reader(choices: Mapping[str, Any]) -> Reader:
    def read(text: str) -> Any:
        if text.lower() not in choices:
            raise ValueError(f"{quoted(text)} is not one of {series(choices, 'or')}.")
        return choices[text.lower()]

    return read


def read_price(text: str) -> Decimal:
    if not _PRICE.fullmatch(text):
        raise ValueError(f"{quoted(text)} is not a price. Write a decimal number such as 57.68 or -37.63.")
    return Decimal(text)


ORDER_READERS: dict[str, Reader] = {
    "symbol": str,
    "date": read_date,
    "time": read_time,
    "venue": choice_reader(_VENUES),
    "ticks": integer_reader(-MAX_TICKS, MAX_TICKS),
    "quantity": integer_reader(1, MAX_QUANTITY),
    "position": integer_reader(1, MAX_POSITION),
    "type": choice_reader(_TYPES),
}


def read_fields(
    fields: Mapping[str, Any], readers: Mapping[str, Reader], required: tuple[str, ...] = ()
) -> dict[str, Any]:
    """Read the fields that are filled in, and report every fault at once."""
    values, errors = {}, {}
    for name, read in readers.items():
        raw = fields.get(name)
        if name == "date" and not raw:
            # Blotters and replies call it this. Ignoring it would silently answer for today.
            raw = fields.get("trade_date", raw)
        if raw is None and name not in required:
            continue
        if isinstance(raw, float) and raw.is_integer():
            raw = int(raw)
        if isinstance(raw, (bool, list, dict)):
            errors[name] = "Give text or a number."
        elif raw is not None and (text := str(raw).strip()):
            try:
                values[name] = read(text)
            except ValueError as error:
                errors[name] = str(error)
        elif name in required:
            errors[name] = "This field is required."
    if errors:
        raise BadInput(**errors)
    return values


def make_order(values: Mapping[str, Any], calendar: Calendar, today: date | None) -> Order:
    """Build an order from fields that have been read. Without `today`, it must carry its own date."""
    moment, day = values.get("time"), values.get("date")
    if moment:
        trade_date = calendar.trade_date(moment)
        if day and day != trade_date:
            raise BadInput(time=f"This time belongs to trade date {trade_date}, not {day}.")
        day = trade_date
    if not (day := day or today):
        raise BadInput(date="Give a trade date or a time.")
    is_matched_order = values.get("type") is TradeType.MO
    venue = values.get("venue", Venue.PIT if is_matched_order else Venue.GLOBEX)
    ticks, quantity, position = values.get("ticks", 0), values.get("quantity"), values.get("position")
    return Order(values["symbol"], day, venue, ticks, quantity, position, is_matched_order, moment)
