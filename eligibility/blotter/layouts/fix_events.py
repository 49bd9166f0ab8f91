"""What each message of a FIX log is to the audit, given the messages around it."""

import re
from collections import OrderedDict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from eligibility.blotter.trades import LONE_LEG, Role
from eligibility.engine.market.prose import quoted
from eligibility.tabular.fix import Message

from . import fix_tags
from .busts import Execution, Revisions, plain_number
from .fix_tags import CONTRACT, SPREAD, Tags, first
from .fix_tags import VENUES as VENUES

REMEMBERED = 100_000
REQUESTS = {"D": "new order", "AB": "new order", "G": "change", "AC": "change"}
# Execution reports, by tag 150. An answer repeats the terms of its request.
ANSWERS = {"0": "acknowledgement", "5": "change acknowledgement", "8": "rejection"}
FILLS = dict.fromkeys("12FG", "fill")
REPORTS = ANSWERS | FILLS | {"4": "cancel", "6": "cancel", "C": "expiry", "H": "cancelled fill"}
# In FIX 4.2, tag 20 overrules tag 150.
RESTATEMENTS = {"1": "cancelled fill", "3": "status report"}
# These are known to enter no order.
OTHERS = {
    "0": "heartbeat",
    **dict.fromkeys("12345A", "session message"),
    **dict.fromkeys(("F", "Z", "q", "r", "CA", "BZ"), "cancel"),
    **dict.fromkeys(("H", "R", "V", "c", "e", "x", "AD", "AF"), "request"),
    **dict.fromkeys(("9", "b", "j", "AQ", "AR"), "reply"),
    **dict.fromkeys("WXdfhy", "market data"),
}
# These hold orders, so one that names no instrument is a fault.
UNREAD = {"E": "list of orders", "s": "cross", "t": "cross", "i": "mass quote", "S": "quote", "n": "copy in XML"}
SIDES = {"1": "buy", "2": "sell"}
_FILL, _BUST, _LEG, _STATUS = "fill", "cancelled fill", "leg of a spread", "status report"
_BUSTS = {"20": "1", "150": "H", "39": "H", "487": "145C", "856": "67", "939": "2"}
_CORRECTIONS = {"20": "2", "150": "G", "39": "G", "487": "2R", "856": "5"}
# Every bust and correction has one of these in its text.
REVISION = re.compile("|".join(f"{tag}=[{values}]" for tag, values in (*_BUSTS.items(), *_CORRECTIONS.items())))
_TRADE_IDS = ("17", "1003", "1040", "1506", "571")
_REFERENCES = ("19", "572", "1507", "9703")
# A leg shares one of these with its spread. iLink 3 uses SecExecID, tag 527.
_LINKS = ("527", "11", "37", "571", "820", "880", "1851")
# Sessions, parties and IDs, whose letters may spell a code by chance.
_NAMES = {"49", "56", "50", "57", "115", "128", "142", "143", "1", "448", "523", "5392", "41", *_TRADE_IDS, *_LINKS}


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
        return self.time[:8], self.account, self.symbol, self.side, self.quantity, plain_number(self.price)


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
    """Reads one log in batches, and counts each order and each fill once. Messages are placed by their count."""

    def __init__(self, revisions: Revisions | None = None) -> None:
        self._symbols, self._orders, self._fills = Recent(), Recent(), Recent()
        # The symbols of the orders and fills that were checked, by order ID, and of the spreads among them, by link.
        self._checked, self._spreads = Recent(), Recent()
        self._revisions, self._count = revisions or Revisions(), 0

    def of(self, batch: Sequence[Message]) -> Iterator[Event]:
        for message in batch:
            if "48" in message.tags and (symbol := fix_tags.contract(message.tags)):
                self._symbols.note(message.tags["48"], symbol)
        start, self._count = self._count, self._count + len(batch)
        rows = [self._row(message) for message in batch]
        # Merged logs can put an answer before its request, and a leg before its spread.
        requests = {row.order_id: row for row in rows if row.event in REQUESTS.values()}
        for message, row in zip(batch, rows, strict=True):
            self._note_if_checked(message.tags, row)
        for place, (message, as_sent) in enumerate(zip(batch, rows, strict=True), start):
            original = self._revisions.originals.get(place)
            row = _as_corrected(as_sent, message.tags, original) if original else as_sent
            if fault := _damage(message):
                yield Event(row, Role.ORDER, fault=fault)
            elif remark := self._why_set_aside(message.tags, as_sent, requests) or self._why_withdrawn(place):
                yield Event(row, Role.SET_ASIDE, remark)
            elif remark := _why_unread(message, row):
                may_be_order = message.tags["35"] in (*UNREAD, *REQUESTS, "AE") or row.event in (_FILL, _LEG)
                fault = self._unnamed(message, row) if may_be_order else ""
                yield Event(row, Role.ORDER, fault=fault) if fault else Event(row, Role.UNREAD, remark)
            else:
                yield Event(row, Role.FILL if row.event == _FILL else Role.ORDER, fault=_omission(message.tags, row))

    def rest_of(self, message: Message, role: Role) -> str:
        """The values to search for a Rule 524 code or word, with the symbols of any security IDs."""
        if role is Role.SET_ASIDE:
            return ""
        values = [value for tag, value in message.pairs if tag not in _NAMES]
        if role is Role.UNREAD:
            values += [self._symbols.get(value, "") for tag, value in message.pairs if tag in ("48", "602")]
        is_from_settlement = message.tags.get("10024") == "0"
        return "|".join([*values, fix_tags.marked_type(message.tags), "trade at settlement" * is_from_settlement])

    def _note_if_checked(self, tags: Tags, row: Row) -> None:
        if row.event in (_FILL, *REQUESTS.values(), *ANSWERS.values()):
            self._checked.note(row.order_id, row.symbol)
            if re.search(SPREAD, row.symbol):
                for tag in filter(tags.get, _LINKS):
                    self._spreads.note((tag, tags[tag]), row.symbol)

    def _why_withdrawn(self, place: int) -> str:
        if place in self._revisions.busted:
            return "fill that was later busted"
        return "fill that was later corrected" if place in self._revisions.corrected else ""

    def _why_set_aside(self, tags: Tags, row: Row, requests: dict[str, Row]) -> str:
        is_resent = "Y" in (tags.get("43"), tags.get("97")) or tags.get("9765") == "1"
        if row.event == _FILL:
            ids = tuple(map(tags.get, _TRADE_IDS))
            identity = hash((ids, row, _says(tags, _CORRECTIONS)))
            is_repeat = identity in self._fills and (is_resent or any(ids))
            self._fills.note(identity)
            return "resent message" if is_repeat else ""
        if row.event == _LEG:
            return row.event if _says(tags, _BUSTS) or self._has_spread(tags, row) else ""
        if row.event == _STATUS:
            return row.event if row.order_id and self._checked.get(row.order_id) == row.symbol else ""
        earlier = self._orders.get(row.order_id)
        if row.event in REQUESTS.values():
            if is_resent and row.is_same_order(earlier):
                return "resent message"
        elif row.event not in ANSWERS.values():
            return row.event if tags["35"] in (*OTHERS, "8") or row.event == _BUST else ""
        elif row.is_same_order(earlier) or row.is_same_order(requests.get(row.order_id)):
            return row.event
        self._orders.note(row.order_id, row)
        return ""

    def _has_spread(self, tags: Tags, leg: Row) -> bool:
        """IDs are reused, so the spread must be in the leg's product."""
        root = re.sub("[A-Z][0-9]{1,2}$", "", leg.symbol)
        spreads = (self._spreads.get((tag, tags.get(tag))) for tag in _LINKS)
        return any(spread and root in spread for spread in spreads)

    def _unnamed(self, message: Message, row: Row) -> str:
        """A search cannot tell what a bare security ID or group stands for."""
        ids = [value for tag, value in message.pairs if tag in ("48", "602") and value.isdigit()]
        unknown = [each for each in ids if each not in self._symbols]
        names = [value for tag, value in message.pairs if tag in ("55", "107", "600", "620") and value != "[N/A]"]
        has_months = bool(first(message.tags, "200", "541", "610"))
        named = sum(len(name) > 2 or has_months for name in names)
        if named >= len(unknown) and (named or ids or CONTRACT.match(row.symbol)):
            return ""
        return f"Messages like this one (35={message.tags['35']}) are not read, and it gives no contract's symbol."

    def _row(self, message: Message) -> Row:
        tags = message.tags
        event = _event(tags)
        is_fill = event in (_FILL, _LEG, _BUST)
        symbol, legs = fix_tags.symbol(tags, self._symbols), fix_tags.legs(message)
        if legs and not re.search(SPREAD, symbol):
            symbol = fix_tags.spread_of(legs, symbol, self._symbols) or symbol
        # A multileg order may be bought “as defined” by its legs.
        side = first(legs[0], "624") if legs and tags.get("54", "B") == "B" else tags.get("54", "")
        return Row(
            event=event,
            time=fix_tags.time(tags, "60", "122", "52", "5297"),
            trade_date=tags.get("75", ""),
            account=fix_tags.account(message),
            operator=fix_tags.operator(message),
            order_id=first(tags, "11", "37"),
            symbol=symbol,
            # A code such as TXOM0 only looks like a contract. A symbol's own month comes before this one.
            contract_month=first(tags, "200", "541"),
            security_type=tags.get("167", "").replace("MLEG", "FUT"),
            venue=fix_tags.venue(tags) if symbol else "",
            side=SIDES.get(side, side),
            quantity=first(tags, "1009", "32", "38") if is_fill else first(tags, "38"),
            price=fix_tags.fill_price(tags) if is_fill else first(tags, "44"),
        )


def trade_id(tags: Tags, row: Row) -> str:
    return first(tags, *_TRADE_IDS) if row.event in (_FILL, _LEG, _BUST) else ""


def execution(place: int, tags: Tags, event: Event) -> Execution | None:
    """None unless the message is a fill that stands so far, a bust or a correction."""
    row = event.row
    if row.event not in (_FILL, _LEG, _BUST) or event.remark == "resent message":
        return None
    is_bust = _says(tags, _BUSTS)
    return Execution(
        place,
        is_bust,
        is_correction=not is_bust and _says(tags, _CORRECTIONS),
        ids=[tags[tag] for tag in (*_TRADE_IDS, "527") if tags.get(tag, "").strip("0")],
        references=[tags[tag] for tag in _REFERENCES if tags.get(tag, "").strip("0")],
        sent=fix_tags.time(tags, "779", "122", "52", "5297", "60"),
        is_leg=row.event == _LEG,
        is_capture=fix_tags.is_capture(tags),
        **{name: getattr(row, name) for name in Row._fields if name in Execution._fields},
    )


def _as_corrected(row: Row, tags: Tags, original: Execution) -> Row:
    """A correction is sent later, and need not repeat what it leaves alone. A trade capture has the trade's time."""
    terms = ("trade_date", "symbol", "side", "account", "quantity", "price")
    return row._replace(
        time=row.time if fix_tags.is_capture(tags) and "60" in tags else original.time,
        venue=fix_tags.venue(tags) if first(tags, "828", "1430") else original.venue,
        **{name: getattr(row, name) or getattr(original, name) for name in terms},
    )


def _says(tags: Tags, signs: dict[str, str]) -> bool:
    return any(len(value := tags.get(tag, "")) == 1 and value in values for tag, values in signs.items())


def _event(tags: Tags) -> str:
    kind = tags.get("35", "")
    if kind not in ("8", "AE"):
        return REQUESTS.get(kind) or OTHERS.get(kind) or UNREAD.get(kind, "other message")
    if tags.get("442") == "2":
        return _LEG
    if _says(tags, _BUSTS):
        return _BUST
    if kind == "AE":
        return "rejected trade" if tags.get("939") == "1" else _FILL
    if _says(tags, _CORRECTIONS):
        return _FILL
    return RESTATEMENTS.get(tags.get("20", "")) or REPORTS.get(first(tags, "150", "39"), _STATUS)


def _why_unread(message: Message, row: Row) -> str:
    tags = message.tags
    if row.event == _LEG:
        return LONE_LEG
    if row.event == _STATUS:
        return "status report whose order is not in the file"
    if row.event not in (_FILL, *REQUESTS.values(), *ANSWERS.values()):
        return f"{row.event} (35={tags['35'][:3]})"
    if fix_tags.is_unnamed_spread(message, row.symbol):
        return "spread that does not give two futures, one bought and one sold"
    if row.symbol and not row.venue:
        tag = "828" if tags.get("828", "").lstrip("0") else "1430"
        return f"trade whose venue is not known ({tag}={tags.get(tag, '')[:10]})"
    return ""


def _damage(message: Message) -> str:
    """Why a message, which may be an order, cannot be read."""
    tags = message.tags
    if message.is_cut_short:
        return "The message is cut short."
    if "35" not in tags:
        return "The message's fields cannot be told apart. Keep the separator between them."
    if tags["35"] == "8" and not first(tags, "150", "39"):
        return "The execution report does not say what it reports (tag 150 or 39)."
    return ""


def _omission(tags: Tags, row: Row) -> str:
    """What an order or a fill lacks that the check needs."""
    is_future = row.security_type in ("", "FUT")
    may_be_group = len(row.symbol) <= 2 and not row.contract_month
    if is_future and may_be_group:
        named = quoted(first(tags, "48", "55"))
        return f"No message of the log gives the contract's symbol (tag 107 or 55) for {named}."
    if not row.price and tags.get("40") == "2":
        return "The limit order has no price (tag 44)."
    return ""
