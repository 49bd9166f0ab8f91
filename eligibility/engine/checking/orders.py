"""An order to check, and the one description of its fields."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from ..book.rulebook import Rulebook
from ..market.fractions import WrittenPrice
from ..market.months import MAX_POSITION
from ..market.products import Code
from ..market.trade_types import TradeType
from ..market.vocabulary import BadInput, Venue
from .fields import (
    Field,
    FieldKind,
    by_name,
    choice_field,
    integer_field,
    read_date,
    read_time,
    read_written_price,
    values_of,
)
from .near_misses import NearMisses

MAX_TICKS = 9_999
MAX_QUANTITY = 999_999_999
PRICE_NOT_READ = "The order gives both ticks and a price. Only the ticks were checked, and the price was not read."


class Order(NamedTuple):
    symbol: str
    trade_date: date
    venue: Venue = Venue.GLOBEX
    ticks: int = 0
    quantity: int | None = None
    position: int | None = None
    is_matched_order: bool = False
    time: datetime | None = None
    # The differential in the quoting unit, when it was given instead of ticks.
    price: Decimal | None = None
    has_unread_price: bool = False


ORDER_FIELDS = by_name(
    Field(
        "symbol",
        "Symbol",
        "Such as CLTG27, CLT Feb27, the spread CLTG27-CLTH27, or just the code CLT.",
        str,
        required=True,
        example="CLTG27",
        other_names=("instrument", "ticker", "globex symbol", "contract", "security", "sym", "code", "product"),
    ),
    Field(
        "date",
        "Trade date",
        "The default is the current one.",
        read_date,
        FieldKind.DATE,
        other_names=(
            *("trade date", "date", "trade day", "trading date", "business date", "trade dt", "execution date"),
            *("exec date", "transaction date", "order date", "deal date"),
        ),
    ),
    Field(
        "time",
        "Entry time",
        "Such as 2015-07-06T09:30-05:00. It gives the trade date, and checks entry hours.",
        read_time,
        FieldKind.TIME,
        other_names=(
            *("timestamp", "order time", "entry time", "sent time", "sending time", "transact time", "date time"),
            *("trade time", "execution time", "exec time", "sent"),
        ),
    ),
    choice_field(
        "venue",
        "Venue",
        "The default is Globex, or the pit for a Matched Order.",
        Venue,
        other_names=("execution venue", "trade venue", "trading venue", "exec venue", "platform"),
    ),
    integer_field(
        "ticks",
        "Ticks",
        "The differential, such as -2. The default is flat.",
        -MAX_TICKS,
        MAX_TICKS,
        other_names=(
            *("tick", "tas ticks", "differential", "diff", "tick differential", "tas differential", "tick diff"),
            *("tas diff", "tick offset", "tas offset", "offset"),
        ),
    ),
    Field(
        "price",
        "Or price",
        "The differential or basis in the quoting unit, such as -0.02. It is read when ticks is blank.",
        read_written_price,
        FieldKind.PRICE,
        other_names=("price differential", "basis"),
    ),
    integer_field(
        "quantity",
        "Quantity",
        "Lots, which a block's minimum is checked against.",
        1,
        MAX_QUANTITY,
        other_names=("qty", "lots", "size", "contracts", "volume", "order qty", "trade qty", "exec qty", "fill qty"),
    ),
    integer_field(
        "position",
        "Position",
        "With a bare code: which month, where 1 is spot.",
        1,
        MAX_POSITION,
        other_names=("month position",),
    ),
    choice_field(
        "type",
        "Type",
        "Only a Matched Order needs it, and takes the future's own symbol. Otherwise the code decides.",
        TradeType,
        other_names=("trade type",),
    ),
)
ORDER_READERS = {name: field.read for name, field in ORDER_FIELDS.items()}
# A firm's orders carry fields of its own, such as “rate” and “tier”, which are no misspellings.
_NEAR_MISSES = NearMisses(ORDER_FIELDS, likeness=0.8)
MEANT_BY = _NEAR_MISSES.meant_by


def read_order(given: Mapping[str, Any], book: Rulebook, today: date | None) -> Order:
    """Raises BadInput."""
    return noting_unread_price(order_of(values_of(order_fields(given), ORDER_FIELDS), book, today), given)


def noting_unread_price(order: Order, given: Mapping[str, Any]) -> Order:
    """Mark an order whose price `order_fields` left out, so that its answer says so."""
    if _is_filled(given.get("ticks")) and any(name.lower() == "price" and _is_filled(given[name]) for name in given):
        return order._replace(has_unread_price=True)
    return order


def _is_filled(raw: Any) -> bool:
    return raw is not None and bool(str(raw).strip())


def order_fields(given: Mapping[str, Any]) -> Mapping[str, Any]:
    """The fields to read. Raises BadInput for one under a wrong name."""
    if _is_filled(given.get("ticks")):
        # Beside ticks a price is not read at all, because some programs send one of their own, such as “MKT”.
        given = {name: given[name] for name in given if name.lower() != "price"}
    _NEAR_MISSES.refuse(given)
    if "trade_date" in given and not given.get("date"):
        return {name: given[name] for name in given} | {"date": given["trade_date"]}
    return given


def order_of(values: Mapping[str, Any], book: Rulebook, today: date | None) -> Order:
    """Build an order from fields that have been read. Without `today`, it must carry its own date."""
    symbol, moment, kind = values["symbol"], values.get("time"), values.get("type", TradeType.TAS)
    traits = kind.traits
    written = None if "ticks" in values else values.get("price")
    day = moment.date() if moment else values.get("date", today)
    if not day:
        raise BadInput(date="Give a trade date or a time.")
    needs_code = moment or written or traits.must_match_code
    code = book.code_of(symbol, day, is_matched_order=traits.uses_futures_symbol) if needs_code else None
    if moment:
        day = book.trade_date(moment, code)
        if values.get("date", day) != day:
            raise BadInput(time=f"This time belongs to trade date {day}, not {values['date']}.")
    require_type(kind, code, day)
    return Order(
        symbol=symbol,
        trade_date=day,
        venue=values.get("venue", traits.usual_venue),
        ticks=values.get("ticks", 0),
        quantity=values.get("quantity"),
        position=values.get("position"),
        is_matched_order=traits.uses_futures_symbol,
        time=moment,
        price=None if written is None else decimal_price("price", written, code),
    )


def require_type(kind: TradeType, code: Code | None, day: date) -> None:
    """Raises BadInput where the code's answer would be about another type of trade than the one asked for."""
    if code and kind.traits.must_match_code and code.type is not kind and day in code.period:
        raise BadInput(type=f"{code.root} is a {code.type.label} code, so it cannot trade as {kind.label}.")


def decimal_price(field: str, written: WrittenPrice, code: Code | None) -> Decimal:
    """Raises BadInput for fractions that the code's product does not use."""
    if isinstance(written, Decimal):
        return written
    try:
        return written.value(code.product.fractions if code else None)
    except ValueError as error:
        raise BadInput(**{field: str(error)}) from None
