"""A firm's log of security status messages, as FIX or as a table."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from functools import partial

from eligibility.engine.checking.status_messages import Status, StatusLog, StatusMessage
from eligibility.engine.market.prose import name_key, quoted
from eligibility.tabular import dates, fix
from eligibility.tabular.archives import listed
from eligibility.tabular.cells import Cells, is_empty, read_code
from eligibility.tabular.numbers import read_count
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout, open_table

LAYOUT = Layout(
    {
        "received": (
            "received at",
            "receipt time",
            "received time",
            "receive time",
            "recv time",
            "receipt",
            "log time",
        ),
        "time": ("transact time", "60", "tag 60", "timestamp", "sending time", "52"),
        "group": ("security group", "1151", "tag 1151", "group code"),
        "code": ("symbol", "55", "tag 55", "product", "product code"),
        "asset": ("6937", "tag 6937"),
        "instrument_id": ("security id", "48", "tag 48"),
        "status": ("security trading status", "trading status", "security status", "326", "tag 326", "state"),
        "halt_reason": ("327", "tag 327"),
    },
    needs=(("received", "time"), ("group", "code", "asset"), ("status",)),
)
STATUSES = {
    **dict.fromkeys(("21", "preopen"), Status.PRE_OPEN),
    **dict.fromkeys(("17", "open", "readytotrade"), Status.OPEN),
    **dict.fromkeys(("4", "close", "closed"), Status.CLOSED),
    **dict.fromkeys(("18", "notavailable", "notavailablefortrading"), Status.NOT_AVAILABLE),
    **dict.fromkeys(("26", "postclose"), Status.POST_CLOSE),
}
NEUTRAL = ("halt", "halted", "tradinghalt", "pause", "paused", "nochange")
# Tag 327, by its number and by its name.
_MARKET_HALT = ("2", "marketevent")
# How decoders of MDP 3.0 write that tag 48 is absent.
NO_INSTRUMENT = ("0", "2147483647")
STAMP = re.compile(
    r"(?:[0-9]{8}|[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4})[-T ][0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:[.,][0-9]+)?"
    r"(?: ?(?:Z|UTC|GMT|[EC][SD]?T)\b| ?[+-][0-9]{2}:?(?:[0-9]{2})?)?"
    r"|^1[0-9]{9}(?:\.[0-9]+|(?:[0-9]{3}){0,3})\b"
)
HALF_HOUR = timedelta(minutes=30)
WIDEST_OFFSET = timedelta(hours=14)
# How long after it was sent a message may be logged. A logger's clock can also run slow.
LEAST_DELAY, MOST_DELAY = timedelta(minutes=-2), timedelta(minutes=10)


class LoggerClock:
    """The clock that stamps the receipt of messages. Its offset from UTC is found from the times they were sent."""

    def __init__(self, zone: tzinfo | None, order: dates.DateOrder, epoch: date = dates.EXCEL_EPOCH) -> None:
        self._zone = zone
        self._read = partial(dates.read_moment, order=order, epoch=epoch)

    def receipt(self, stamp: str, sent: datetime | None) -> datetime:
        if not sent:
            usual_zone = UTC if dates.FIX_TIME.fullmatch(stamp) else None
            return self._read(stamp, self._zone or usual_zone)
        lead = self._read(stamp, UTC) - sent
        offset = round(lead / HALF_HOUR) * HALF_HOUR
        if abs(offset) <= WIDEST_OFFSET and LEAST_DELAY <= lead - offset <= MOST_DELAY:
            self._zone = timezone(offset)
        return self._read(stamp, self._zone)


def read_status_log(
    source: Source | list[Source], options: Options, groups: Mapping[str, str] | None = None
) -> StatusLog:
    """Several files are one log."""
    files = listed(source)
    messages = [each for file in files for each in (_from_fix if fix.is_fix(file) else _from_table)(file, options)]
    if not messages:
        raise files[0].refuse("It holds no security status message (35=f) that opens or closes a group.")
    return StatusLog(messages, groups)


def _status(text: str, halt_reason: str) -> Status | None:
    """A market halt is sent as a pre-open with a reason of its own, and is not the day's pre-open."""
    key = re.sub(r"[\W_]+", "", text.lower())
    if key[:1].isdigit():
        key = str(read_count(text, lambda: ""))
    elif text and key not in STATUSES and key not in NEUTRAL:
        raise ValueError(f"{quoted(text)} is not a status. Use tag 326's numbers, or pre-open, open, halt or closed.")
    status = STATUSES.get(key)
    return None if status is Status.PRE_OPEN and name_key(halt_reason) in _MARKET_HALT else status


def _is_for_one_instrument(security_id: str) -> bool:
    return not is_empty(security_id) and security_id not in NO_INSTRUMENT


def _message(received: datetime, stamp: str, status: Status, group: str, code: str, asset: str) -> StatusMessage:
    names = frozenset(name.upper() for name in (group, code, asset) if not is_empty(name))
    if not names:
        raise ValueError("The message names no group or product (tag 1151, 6937 or 55).")
    narrowed_to = "" if is_empty(asset) else asset.upper()
    return StatusMessage(received, names, status, dates.nanoseconds_in(stamp), narrowed_to)


def _from_table(source: Source, options: Options) -> Iterator[StatusMessage]:
    table = open_table(source, LAYOUT)
    cells = Cells(table, options, ["received", "time"], [])
    clock = LoggerClock(options.timezone, cells.date_order, cells.epoch)
    receipt_zone = dates.zone_named_in(table.name_of("received"))
    is_tag = re.search(r"60|52|transact|sending", table.name_of("time").lower())
    sent_zone = dates.zone_named_in(table.name_of("time")) or (UTC if is_tag else options.timezone)

    def receipt(row: dict[str, str]) -> tuple[datetime, str]:
        stamp = row.get("received", "")
        if is_empty(stamp) and "time" in row:
            return cells.moment(row["time"], sent_zone), row["time"]
        if receipt_zone:
            return cells.moment(stamp, receipt_zone), stamp
        sent = None
        with suppress(ValueError):
            sent = cells.moment(row.get("time", ""), sent_zone)
        return clock.receipt(stamp, sent), stamp

    for number, row in table.records():
        try:
            status = _status(row["status"], row.get("halt_reason", ""))
            if status and not _is_for_one_instrument(row.get("instrument_id", "")):
                names = [row.get(column, "") for column in ("group", "code", "asset")]
                group, code, asset = ("" if is_empty(name) else read_code(name) for name in names)
                yield _message(*receipt(row), status, group, code, asset)
        except ValueError as error:
            raise source.refuse(f"Line {number}: {error}") from None


def _from_fix(source: Source, options: Options) -> Iterator[StatusMessage]:
    clock = LoggerClock(options.timezone, lambda: options.date_order)
    for message in fix.messages(source, holding="35=f"):
        tags = message.tags
        try:
            if "35" not in tags:
                raise ValueError("The message's fields cannot be told apart.")
            status = _status(tags.get("326", ""), tags.get("327", "")) if tags["35"] == "f" else None
            if status and not _is_for_one_instrument(tags.get("48", "")):
                group, code, asset = (tags.get(tag, "") for tag in ("1151", "55", "6937"))
                yield _message(*_receipt(message, clock), status, group, code, asset)
        except ValueError as error:
            raise source.refuse(f"Line {message.line}: {error}") from None


def _receipt(message: fix.Message, clock: LoggerClock) -> tuple[datetime, str]:
    """When a message came, and that time as written. A logger puts it ahead of the message."""
    sent_stamp = message.tags.get("60") or message.tags.get("52", "")
    sent = dates.read_moment(sent_stamp, UTC, lambda: "") if sent_stamp else None
    if logged := STAMP.search(message.prefix[:500]):
        return clock.receipt(logged[0], sent), logged[0]
    if re.search(r"[0-9]:[0-9]{2}:[0-9]{2}", message.prefix):
        raise ValueError(f"The receipt time in {quoted(message.prefix)} cannot be read. It needs a date and a time.")
    if not sent:
        raise ValueError("The message has no time: neither a receipt time nor tag 60.")
    return sent, sent_stamp
