"""A FIX log of orders, execution reports and trade capture reports, or a drop copy of one."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from datetime import UTC
from functools import cache, partial
from itertools import chain, islice

import polars as pl

from eligibility.blotter.trades import FIELDS, TradeFile, Trades, UnreadPart
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.market.prose import quoted, series
from eligibility.tabular import fix
from eligibility.tabular.options import Options, PriceUnits
from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.tables import Layout, open_table

from .busts import Execution, Revisions, revisions_in
from .fix_events import REVISION, Events, Row, execution, trade_id
from .fix_tags import by_side, marked_type

MESSAGES_IN_A_BATCH = 5000
HEADER = Row._fields
ANY_BLOTTER = Layout({"symbol": ORDER_FIELDS["symbol"].other_names}, needs=(("symbol",),))
NOTES = (
    "An order that is in the log only as an acknowledgement or a rejection was checked at that report's time.",
    "A message without a trade type (tag 828) was taken as on Globex.",
)

_Messages = Callable[[], Iterator[fix.Message]]


def read(source: Source, options: Options) -> TradeFile | None:
    if not fix.is_fix(source) or _has_header(source):
        return None
    if next(fix.messages(source), None) is None:
        return None
    messages, revising = partial(fix.messages, source), partial(fix.messages, source, REVISION)
    file = file_of(source, "FIX log", options, messages, revising)
    others = UnreadPart("The text between the messages", partial(fix.other_lines, source), "Put each on one line.")
    parts = [others] if any(others.lines()) else []
    return replace(file, price_units=options.price_units or PriceUnits.GLOBEX, unread_parts=parts)


def file_of(source: Source, layout: str, options: Options, messages: _Messages, revising: _Messages) -> TradeFile:
    """`revising` gives the busts and corrections, and may give any of the other messages too."""
    columns = {name: name for name in HEADER if name in FIELDS} | dict(options.columns)
    for header in filter(None, columns.values()):
        if header not in HEADER:
            raise source.refuse(f"A {layout} has no column {quoted(header)}. It is read into {series(HEADER)}.")
    revisions = cache(partial(_revisions, messages, revising))
    return TradeFile(
        source,
        layout,
        HEADER,
        {field: header for field, header in columns.items() if header},
        lambda: _batches(messages, Events(revisions()), columns),
        price_units=options.price_units,
        zone=UTC,
        notes=NOTES,
        also_read=HEADER,
    )


def _has_header(source: Source) -> bool:
    """A table may quote FIX messages in one of its columns."""
    try:
        open_table(source, ANY_BLOTTER)
    except Unreadable:
        return False
    return True


def _in_batches(messages: _Messages) -> Iterator[list[fix.Message]]:
    sides = chain.from_iterable(map(by_side, messages()))
    while batch := list(islice(sides, MESSAGES_IN_A_BATCH)):
        yield batch


def _executions(messages: _Messages) -> Iterator[Execution]:
    reader = Events()
    events = chain.from_iterable(zip(batch, reader.of(batch), strict=True) for batch in _in_batches(messages))
    return filter(None, (execution(place, message.tags, event) for place, (message, event) in enumerate(events)))


def _revisions(messages: _Messages, revising: _Messages) -> Revisions:
    """A bust may come any time after its fill, so a log that has one is read through beforehand."""
    sought = {name for report in _executions(revising) for name in report.sought}
    return revisions_in(each for each in _executions(messages) if each.names & sought) if sought else Revisions()


def _batches(messages: _Messages, reader: Events, columns: Mapping[str, str]) -> Iterator[Trades]:
    for batch in _in_batches(messages):
        rows, roles, remarks, faults = zip(*reader.of(batch), strict=True)
        cells = pl.DataFrame({str(place): column for place, column in enumerate(zip(*rows, strict=True))})
        fields = {
            "line": [message.line for message in batch],
            "role": [role.value for role in roles],
            "remark": remarks,
            "fault": faults,
            "unread": list(map(reader.rest_of, batch, roles)),
            "type": [marked_type(message.tags) for message in batch],
            "trade_id": [trade_id(message.tags, row) for message, row in zip(batch, rows, strict=True)],
            **{field: cells.to_series(HEADER.index(header)) for field, header in columns.items() if header},
        }
        kept = {name: column for name, column in fields.items() if columns.get(name) != ""}
        yield Trades(cells, pl.DataFrame(kept), batch[-1].progress)
