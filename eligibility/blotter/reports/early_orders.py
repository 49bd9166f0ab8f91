"""An order that came before its pre-open: when that was, by how much it was early, and the fills that came of it."""

import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from typing import IO, Any
from zoneinfo import ZoneInfo

import polars as pl

from eligibility.engine.checking.breakpoints import NANOSECONDS
from eligibility.engine.checking.listing_status import ListingStatus
from eligibility.engine.checking.status_messages import epoch_nanoseconds
from eligibility.engine.market.clocks import zone_words
from eligibility.engine.market.prose import counted, plain, series
from eligibility.engine.market.vocabulary import Reason, Venue

from ..audit import Audit
from ..parsing.moments import as_datetime
from ..trades import Role

# An order in barred hours is taken to be early for the next session, and not late for the last, within this time.
_SHORTLY = timedelta(hours=1)
_FILLS_NAMED = 10
_OF_A_FILL = ("order_id", "symbol", "trade_date", "moment", "file", "line", "trade_id", "quantity", "price")


@dataclass
class EarlyOrder:
    pre_open: str
    order_id: str
    symbol: str
    moment: int
    # An ID may be used again on another day, so only the fills of these trade dates count.
    days: Sequence[date]
    fill_count: int = 0
    lots: float = 0
    first_fills: list[str] = field(default_factory=list)

    @property
    def words(self) -> str:
        return f"{self.pre_open} {self._fill_words}"

    @property
    def _fill_words(self) -> str:
        if not self.order_id:
            return "It has no order ID, so its fills could not be traced."
        if not self.fill_count:
            return "No fill of it was found in what was audited."
        more = self.fill_count - len(self.first_fills)
        named = series([*self.first_fills, *([f"{more:,} more"] if more else [])])
        lots = f", for {counted(round(self.lots), 'lot')}" if self.lots else ""
        return f"{counted(self.fill_count, 'fill')} came of it{lots}: {named}."


def early_order(audit: Audit, status: ListingStatus, row: Mapping[str, Any], zone: ZoneInfo) -> EarlyOrder | None:
    """None for a row that was not early. Its fills are added by `FillSpool.trace`."""
    if row["moment"] is None or not (pre_open := _pre_open(audit, status, Reason(row["reason"]), row["moment"], zone)):
        return None
    days = (status.day, audit.viewpoint.book.calendar.shift(status.day, 1))
    return EarlyOrder(pre_open, row["order_id"], row["symbol"], row["moment"], days)


def _pre_open(audit: Audit, status: ListingStatus, reason: Reason, sent: int, zone: ZoneInfo) -> str:
    book, code, moment = audit.viewpoint.book, status.code, as_datetime(sent)
    if code and audit.log and reason is Reason.BEFORE_PRE_OPEN:
        message = audit.log.pre_open_after(code, moment, sent % 1000)
        # A log with days missing may have only a later session's pre-open.
        if not message or book.trade_date(message.received, code) > book.calendar.shift(status.day, 1):
            return "The status log does not have the pre-open that followed."
        when, margin = time_words(message.instant, zone), span_words(message.instant - sent)
        return f"The pre-open message was received at {when}, so the order was {margin} early."
    if code and status.venue is Venue.GLOBEX and reason is Reason.OUTSIDE_ENTRY_HOURS:
        session = book.session(code, status.venue, status.day)
        if session and not session.specials and book.calendar.is_business_day(day := session.usual.session_of(moment)):
            opening = session.usual.opening(day)
            if moment < opening <= moment + _SHORTLY:
                due = epoch_nanoseconds(opening)
                when, margin = time_words(due, zone), span_words(due - sent)
                return f"The pre-open was not due before {when}, so the order was at least {margin} early."
    return ""


def time_words(moment: int, zone: ZoneInfo) -> str:
    """Such as “2026-12-22 16:45:12.01 Chicago time”, for nanoseconds since 1970."""
    fraction = f".{moment % NANOSECONDS:09}".rstrip("0").rstrip(".")
    return f"{as_datetime(moment).astimezone(zone):%Y-%m-%d %H:%M:%S}{fraction} {zone_words(zone)}"


def span_words(nanoseconds: int) -> str:
    minutes, rest = divmod(nanoseconds, 60 * NANOSECONDS)
    seconds = plain(Decimal(rest) / NANOSECONDS)
    parts = {
        counted(minutes // 60, "hour"): minutes // 60,
        counted(minutes % 60, "minute"): minutes % 60,
        f"{seconds} second{'' if seconds == '1' else 's'}": rest,
    }
    return " ".join(words for words, amount in parts.items() if amount)


class FillSpool:
    """A fill may come before its order, or in another file, so the fills wait on disk until every order is known."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._sizes: list[int] = []

    def add(self, results: pl.DataFrame) -> None:
        is_fill = (pl.col("role") == Role.FILL.value) & (pl.col("order_id") != "")
        fills = results.lazy().filter(is_fill).select(_OF_A_FILL).collect()
        if fills.height:
            fills.write_ipc(content := io.BytesIO(), compression="lz4")
            self._sizes.append(self._file.write(content.getbuffer()))

    def trace(self, orders: Sequence[EarlyOrder], *, names_files: bool) -> None:
        for fills in self._fills_of([order.order_id for order in orders if order.order_id]):
            for order in orders:
                own = fills.filter(
                    pl.col("trade_date").is_in([str(day) for day in order.days]),
                    (pl.col("moment") >= order.moment).fill_null(value=True),
                    order_id=order.order_id,
                    symbol=order.symbol,
                )
                order.fill_count += own.height
                order.lots += float(own["quantity"].str.replace_all(",", "").cast(pl.Float64, strict=False).sum())
                first = own.head(_FILLS_NAMED - len(order.first_fills)).to_dicts()
                order.first_fills += [_fill_words(fill, names_files) for fill in first]

    def _fills_of(self, order_ids: list[str]) -> Iterator[pl.DataFrame]:
        self._file.seek(0)
        for size in self._sizes if order_ids else ():
            fills = pl.read_ipc(self._file.read(size)).filter(pl.col("order_id").is_in(order_ids))
            if fills.height:
                yield fills


def _fill_words(fill: Mapping[str, Any], names_files: bool) -> str:
    place = f"line {fill['line']}" + (f" of {fill['file']}" if names_files else "")
    terms = " at ".join(fill[name][:40] for name in ("quantity", "price") if fill[name])
    return f"{terms or 'one'} ({', '.join(filter(None, (fill['trade_id'][:60], place)))})"
