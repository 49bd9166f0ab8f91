"""A FIX log of orders and execution reports, or a drop copy of one."""

from collections.abc import Iterator, Mapping
from datetime import UTC
from functools import partial
from itertools import islice

import polars as pl

from eligibility.blotter.trades import FIELDS, TradeFile, Trades
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.market.prose import quoted, series
from eligibility.tabular import fix
from eligibility.tabular.options import Options, PriceUnits
from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.tables import Layout, open_table

from .fix_events import Events, Row

MESSAGES_IN_A_BATCH = 5000
HEADER = Row._fields
ANY_BLOTTER = Layout({"symbol": ORDER_FIELDS["symbol"].other_names}, needs=(("symbol",),))
NOTES = (
    "An order that is in the log only as an acknowledgement or a rejection was checked at that report's time.",
    "A message without a trade type (tag 828) was taken as on Globex.",
)


def read(source: Source, options: Options) -> TradeFile | None:
    if not fix.is_fix(source) or _has_header(source):
        return None
    if next(fix.messages(source), None) is None:
        return None
    columns = {name: name for name in HEADER if name in FIELDS} | dict(options.columns)
    for header in filter(None, columns.values()):
        if header not in HEADER:
            raise source.refuse(f"A FIX log has no column {quoted(header)}. It is read into {series(HEADER)}.")
    columns = {field: header for field, header in columns.items() if header}
    return TradeFile(
        source,
        "FIX log",
        HEADER,
        columns,
        partial(_batches, source, columns),
        price_units=options.price_units or PriceUnits.GLOBEX,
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


def _batches(source: Source, columns: Mapping[str, str]) -> Iterator[Trades]:
    messages, reader = fix.messages(source), Events()
    while batch := list(islice(messages, MESSAGES_IN_A_BATCH)):
        rows, roles, remarks, faults = zip(*reader.of(batch), strict=True)
        cells = pl.DataFrame({str(place): column for place, column in enumerate(zip(*rows, strict=True))})
        fields = {
            "line": [message.line for message in batch],
            "role": [role.value for role in roles],
            "remark": remarks,
            "fault": faults,
            **{field: cells.to_series(HEADER.index(header)) for field, header in columns.items()},
        }
        yield Trades(cells, pl.DataFrame(fields), batch[-1].progress)
