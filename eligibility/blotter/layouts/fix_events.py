"""What each message of a FIX log is to the audit, given the messages around it."""

import re
from collections import OrderedDict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC
from typing import Any, NamedTuple

from eligibility.blotter.trades import Role
from eligibility.engine.market.months import LETTERS
from eligibility.engine.market.prose import quoted
from eligibility.tabular import dates
from eligibility.tabular.fix import Message

REMEMBERED = 100_000
REQUESTS = {"D": "new order", "G": "change"}
# Execution reports, by tag 150. An answer repeats the terms of its request.
ANSWERS = {"0": "acknowledgement", "5": "change acknowledgement", "8": "rejection"}
FILLS = dict.fromkeys("12FG", "fill")
REPORTS = ANSWERS | FILLS | {"4": "cancel", "C": "expiry", "H": "cancelled fill"}
# In FIX 4.2, tag 20 overrules tag 150.
RESTATEMENTS = {"1": "cancelled fill", "3": "status report"}
OTHERS = {"0": "heartbeat", "F": "cancel", **dict.fromkeys("12345A", "session message")}
# Lists, crosses, orders by leg, trade captures and copies in XML. Each could hold a breach.
UNREAD = ("E", "s", "AB", "AC", "AE", "n")
SIDES = {"1": "buy", "2": "sell"}
VENUES = {"1": "block", "2": "efp", "11": "efr"}
CONTRACT = re.compile(rf"[A-Z0-9]+[{LETTERS}][0-9]{{1,2}}\b")

Tags = dict[str, str]


class Row(NamedTuple):
    """A message, as the report shows it."""

    event: str
    time: str
    trade_date: str
    account: str
    operator: str
    order_id: str
    symbol: str
    contract_month: str
    security_type: str
    venue: str
    side: str
    quantity: str
    price: str

    def is_same_order(self, other: "Row | None") -> bool:
        """Firms reuse their IDs, so the terms that both messages give must agree too."""
        if other is None or not self.order_id:
            return False
        return all(one == two or not (one and two) for one, two in zip(self._terms(), other._terms(), strict=True))

    def _terms(self) -> tuple[str, ...]:
        price = self.price.rstrip("0").rstrip(".") if "." in self.price else self.price
        return self.time[:8], self.account, self.symbol, self.side, self.quantity, price


class Event(NamedTuple):
    row: Row
    role: Role
    remark: str = ""
    fault: str = ""


class Recent(OrderedDict[Any, Any]):
    """The latest entries only, so that memory does not grow with the log."""

    def note(self, key: object, value: object = None) -> None:
        self[key] = value
        self.move_to_end(key)
        if len(self) > REMEMBERED:
            self.popitem(last=False)


class Events:
    """Reads one log in batches, and counts each order and each fill once."""

    def __init__(self) -> None:
        self._symbols, self._orders, self._fills = Recent(), Recent(), Recent()

    def of(self, batch: Sequence[Message]) -> Iterator[Event]:
        for message in batch:
            if "48" in message.tags and (symbol := _contract(message.tags)):
                self._symbols.note(message.tags["48"], symbol)
        rows = [self._row(message.tags) for message in batch]
        # Merged logs can put an answer before its request.
        requests = {row.order_id: row for row in rows if row.event in REQUESTS.values()}
        for message, row in zip(batch, rows, strict=True):
            remark = self._why_set_aside(message.tags, row, requests.get(row.order_id))
            if fault := _damage(message):
                yield Event(row, Role.ORDER, fault=fault)
            elif remark:
                yield Event(row, Role.SET_ASIDE, remark)
            else:
                yield Event(row, Role.FILL if row.event == "fill" else Role.ORDER, fault=_omission(message.tags, row))

    def _why_set_aside(self, tags: Tags, row: Row, request: Row | None) -> str:
        is_resent = "Y" in (tags.get("43"), tags.get("97")) or tags.get("9765") == "1"
        if row.event == "fill":
            identity = hash((tags.get("17"), row))
            is_repeat = identity in self._fills and (is_resent or "17" in tags)
            self._fills.note(identity)
            return "resent message" if is_repeat else ""
        earlier = self._orders.get(row.order_id)
        if row.event in REQUESTS.values():
            if is_resent and row.is_same_order(earlier):
                return "resent message"
        elif row.event not in ANSWERS.values() or row.is_same_order(earlier) or row.is_same_order(request):
            return row.event
        self._orders.note(row.order_id, row)
        return ""

    def _row(self, tags: Tags) -> Row:
        event = _event(tags)
        is_fill = event in ("fill", "leg of a spread")
        contract = _contract(tags) or self._symbols.get(tags.get("48"), "")
        symbol = contract or _other_spelling(tags)
        return Row(
            event=event,
            time=_as_fix_time(_first(tags, "60", "122", "52", "5297")),
            trade_date=tags.get("75", ""),
            account=tags.get("1", ""),
            # An execution report is addressed to the operator.
            operator=_first(tags, "5392", "57", "50") if tags.get("35") == "8" else _first(tags, "5392", "50"),
            order_id=_first(tags, "11", "37"),
            symbol=symbol,
            # A code such as TXOM0 only looks like a contract. A symbol's own month comes before this one.
            contract_month=_first(tags, "200", "541"),
            security_type=tags.get("167", "").replace("MLEG", "FUT"),
            venue=VENUES.get(tags.get("828", ""), "globex") if symbol else "",
            side=SIDES.get(tags.get("54", ""), tags.get("54", "")),
            quantity=_first(tags, "32", "38") if is_fill else _first(tags, "38"),
            price=_first(tags, "31", "44") if is_fill else _first(tags, "44"),
        )


def _first(tags: Tags, *names: str) -> str:
    for name in names:
        if tags.get(name, "") not in ("", "[N/A]"):
            return tags[name]
    return ""


def _contract(tags: Tags) -> str:
    """iLink 2 has the contract in tag 107 and only its group in 55. Brokers put a description in 107."""
    return next((tags[name] for name in ("107", "55", "48") if CONTRACT.match(tags.get(name, ""))), "")


def _other_spelling(tags: Tags) -> str:
    """Tag 55, unless that is short enough to be a group and has no month beside it."""
    may_be_group = len(tags.get("55", "")) <= 2 and not _first(tags, "200", "541")
    return _first(tags, "107", "55") if may_be_group else _first(tags, "55", "107")


def _event(tags: Tags) -> str:
    kind = tags.get("35", "")
    if kind != "8":
        return REQUESTS.get(kind) or OTHERS.get(kind, "other message")
    if tags.get("442") == "2":
        return "leg of a spread"
    return RESTATEMENTS.get(tags.get("20", "")) or REPORTS.get(_first(tags, "150", "39"), "status report")


def _as_fix_time(stamp: str) -> str:
    """iLink 3 counts nanoseconds. What is no time at all is left for the audit to name."""
    if stamp and not dates.FIX_TIME.fullmatch(stamp):
        with suppress(ValueError):
            moment = dates.read_moment(stamp, UTC, lambda: "").astimezone(UTC)
            return f"{moment:%Y%m%d-%H:%M:%S.%f}{dates.nanoseconds_in(stamp):03}"
    return stamp


def _damage(message: Message) -> str:
    """Why a message, which may be an order, cannot be read."""
    tags = message.tags
    if message.is_cut_short:
        return "The message is cut short."
    if "35" not in tags:
        return "The message's fields cannot be told apart. Keep the separator between them."
    if tags["35"] in UNREAD:
        return f"Messages of type 35={tags['35']} are not read, and this one may hold an order or a trade."
    if tags["35"] == "8" and not _first(tags, "150", "39"):
        return "The execution report does not say what it reports (tag 150 or 39)."
    return ""


def _omission(tags: Tags, row: Row) -> str:
    """What an order or a fill lacks that the check needs."""
    is_future = row.security_type in ("", "FUT")
    may_be_group = len(row.symbol) <= 2 and not row.contract_month
    if is_future and may_be_group:
        named = quoted(_first(tags, "48", "55"))
        return f"No message of the log gives the contract's symbol (tag 107 or 55) for {named}."
    if not row.price and tags.get("40") == "2":
        return "The limit order has no price (tag 44)."
    return ""
