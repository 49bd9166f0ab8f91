"""A broker's statement, in which every row starts with its section's name and whether it is a header or data."""

from collections.abc import Sequence

from eligibility.blotter.trades import TradeFile
from eligibility.engine.market.prose import name_key
from eligibility.tabular.options import Options
from eligibility.tabular.tables import FileTable, Layout

from . import general
from .columns import Columns
from .headers import is_statement_header
from .sections import Section, bare_header, join, numbered_rows

# Activity statements name the section first, and Flex queries second.
TRADE_SECTIONS = ("trades", "transactionhistory", "orders", "executions", "fills", "trnt", "tcf")
NOT_ROWS = ("notes", "bof", "boa", "bos", "eos", "eoa", "eof", "msg")


def read(table: FileTable, layout: Layout, options: Options) -> TradeFile | None:
    if not table.whole or not is_statement_header(table.header):
        return None
    sections: list[Section] = []
    for number, row in numbered_rows(table.whole):
        if is_statement_header(row):
            if sections:
                sections[-1].end = number
            header = bare_header(row)
            sections.append(Section(header[1] if name_key(header[0]) == "header" else header[0], header, number))
    wanted = [section for section in sections if _holds_trades(section) and layout.match(section.header)]
    if not wanted:
        raise table.source.refuse("This statement has no section of trades.")
    return general.read(Columns(join(table, sections, wanted, layout, _is_marker), options), "Broker's statement")


def _holds_trades(section: Section) -> bool:
    """A statement in another language names its sections otherwise, but not these columns."""
    keys = set(map(name_key, section.header))
    return name_key(section.title) in TRADE_SECTIONS or {"datadiscriminator", "datetime"} <= keys


def _is_marker(row: Sequence[str]) -> bool:
    return any(name_key(cell) in NOT_ROWS for cell in row[:2])
