"""A broker's XML with a trade to an element, as a table. Attributes and inner elements are its columns."""

import re
from collections import Counter
from collections.abc import Generator, Iterator
from functools import lru_cache, partial
from itertools import islice

from eligibility.blotter.trades import UnreadPart
from eligibility.engine.market.prose import name_key, quoted
from eligibility.tabular.delimited import Batch
from eligibility.tabular.source import Source
from eligibility.tabular.tables import MOST_COLUMNS, ROWS_IN_A_BATCH, FileTable, Layout, require_header_within_limits
from eligibility.tabular.xml_elements import Element, elements

from .headers import meaning_of

# Patterns for the name of a trade's element, from best to worst.
_TRADES = ("(trade)?(fill|exec|execution)", "trade(confirm(ation)?|record|report)?|deal", "order", "transaction")
# These state holdings, describe instruments or sum up trades.
_NO_TRADES = re.compile(r".*(position|summary|securityinfo|balance|commission|statementoffunds).*|.*fee|(closed)?lot")


def read(source: Source, layout: Layout) -> tuple[FileTable, UnreadPart]:
    """Raises Unreadable."""
    name = _trade_element(source, layout)
    names: dict[str, None] = {}
    last_line, shares_lines = 0, False
    for trade in _trades(source, name):
        names |= dict.fromkeys(_cells(trade)[0])
        shares_lines, last_line = shares_lines or trade.line == last_line, trade.line
        if len(names) > MOST_COLUMNS:
            require_header_within_limits(source, list(names))
    header = list(names)
    if not (columns := layout.match(header)):
        raise source.refuse(f"The elements named {quoted(name)} give no symbol.{layout.advice}")
    notes = [f"Each element named {quoted(name)} was read as a row."]
    notes += ["Several trades are on one line, so each trade's count is given as its line."] * shares_lines
    table = FileTable(source, header, columns, 0, partial(_batches, source, name, header, shares_lines), notes=notes)
    return table, UnreadPart("The rest of the XML", partial(_others, source, name), "Export the trades by themselves.")


def _trade_element(source: Source, layout: Layout) -> str:
    """An element named as a trade that has a symbol in it or around it, or else the commonest that has one."""
    is_symbol = lru_cache(MOST_COLUMNS)(lambda name: bool(layout.match([name])))
    related: set[str] = set()
    holders: Counter[str] = Counter()
    for element in elements(source):
        around = list(_ancestors(element))
        holder = element.parent if element.text and is_symbol(element.name) else None
        if holder := element if any(map(is_symbol, element.attributes)) else holder:
            holders[holder.name] += 1
            related.update(each.name for each in (holder, *around))
        elif not element.text and any(is_symbol(name) for each in around for name in each.attributes):
            related.add(element.name)
        if len(related) > MOST_COLUMNS:
            raise source.refuse(f"The XML has more than {MOST_COLUMNS:,} kinds of element.")
    named = (name for pattern in _TRADES for name in sorted(related) if re.fullmatch(pattern, name_key(name)))
    commonest = (name for name, _ in holders.most_common() if not _NO_TRADES.fullmatch(name_key(name)))
    if found := next(named, "") or next(commonest, ""):
        return found
    raise source.refuse(f"No element of this XML is a trade with a symbol.{layout.advice}")


def _ancestors(element: Element) -> Iterator[Element]:
    while element.parent:
        element = element.parent
        yield element


def _trades(source: Source, name: str) -> Iterator[Element]:
    return (element for element in elements(source, {name}) if element.name == name)


def _cells(trade: Element) -> tuple[dict[str, str], str]:
    """With what the elements around it say, such as a statement's account. Also gives any fault."""
    cells, fault = dict(trade.attributes), ""
    for name, value in _inner_values(trade):
        if cells.setdefault(name, value) != value:
            cells[name] += f"|{value}"
            fault = f"The element gives {quoted(name)} more than once." if meaning_of(name[:100]) else fault
    for outer in _ancestors(trade):
        for name, value in outer.attributes.items():
            if _is_inherited(name):
                cells.setdefault(name, value)
    return cells, fault


def _is_inherited(name: str) -> bool:
    """An outer element's type is that of the statement."""
    meaning = meaning_of(name[:100])
    return meaning is not None and meaning.field != "type"


def _inner_values(trade: Element) -> Iterator[tuple[str, str]]:
    for element in trade.walk():
        if element.text:
            yield element.name, element.text
        for name, value in element.attributes.items() if element is not trade else ():
            column = element.name if name == "value" else name
            yield column if meaning_of(column[:100]) else f"{element.name} {name}", value


def _batches(source: Source, name: str, header: list[str], is_counted: bool) -> Generator[Batch]:
    trades = enumerate(_trades(source, name), start=1)
    while some := list(islice(trades, ROWS_IN_A_BATCH)):
        numbers = [count if is_counted else trade.line for count, trade in some]
        cells, faults = zip(*(_cells(trade) for _, trade in some), strict=True)
        rows = [[each.get(column, "") for column in header] for each in cells]
        batch = Batch(numbers, rows, {number: fault for number, fault in zip(numbers, faults, strict=True) if fault})
        batch.progress = some[-1][1].progress
        yield batch


def _others(source: Source, name: str) -> Iterator[tuple[int, str]]:
    around: list[Element] = []
    for element in elements(source, {name}):
        if element.name == name:
            around = list(_ancestors(element))
        elif any(element is each for each in around) and name_key(element.name) != "order":
            # The trades within it took its terms. An order has a price and a time of its own.
            yield element.line, "|".join(_unused(element))
        elif not _is_summary(element):
            yield element.line, element.values


def _unused(outer: Element) -> list[str]:
    return [outer.text, *(value for name, value in outer.attributes.items() if not _is_inherited(name))]


def _is_summary(element: Element) -> bool:
    if re.fullmatch("|".join(_TRADES), name_key(element.name)):
        # Beside its executions, a statement may sum up each order.
        return element.attributes.get("levelOfDetail") == "ORDER"
    holder = element.parent if element.text else None
    return any(_NO_TRADES.fullmatch(name_key(each.name)) for each in (element, holder) if each)
