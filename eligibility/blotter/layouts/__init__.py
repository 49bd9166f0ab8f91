"""The layouts in which firms keep their trades, each with its own reader."""

from dataclasses import replace

from eligibility.blotter.trades import TradeFile
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import find_table
from eligibility.tabular.xml_elements import is_xml

from . import audit_trail, fix, fixml, general, sections, statement, xml_table
from .columns import Columns
from .headers import trade_layout


def open_trades(source: Source, options: Options) -> TradeFile:
    """Recognise a file's layout. Raises Unreadable."""
    return fix.read(source, options) or (_read_xml if is_xml(source) else _read_table)(source, options)


def _read_xml(source: Source, options: Options) -> TradeFile:
    if file := fixml.read(source, options):
        return file
    table, rest = xml_table.read(source, trade_layout(source, options))
    columns = Columns(table, options)
    file = audit_trail.read(columns) or general.read(columns, "XML file of trades")
    return replace(file, unread_parts=[*file.unread_parts, rest])


def _read_table(source: Source, options: Options) -> TradeFile:
    layout = trade_layout(source, options)
    table = find_table(source, layout)
    if file := statement.read(table, layout, options):
        return file
    columns = Columns(sections.joined(table, layout), options)
    return audit_trail.read(columns) or general.read(columns)
