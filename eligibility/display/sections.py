"""How a long table stays short: a tab for each kind of trade, and alike codes folded together."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import series
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.table.listing import Row
from eligibility.record.viewpoint import Viewpoint

from .coverage import types_not_on_record
from .filters import ALL_TYPES, HOME_TYPES, TableFilter
from .lines import Entry

FEWEST_FOLDED = 4


class Section(NamedTuple):
    """The entries under one heading: first those that stand alone, then each family under its name."""

    name: str
    entries: list[Entry]
    families: list[tuple[str, list[Entry]]]


def section_of(name: str, entries: Sequence[Entry]) -> Section:
    by_family = grouped(entries, _family)
    folded = {family: alike for family, alike in by_family.items() if family and len(alike) >= FEWEST_FOLDED}
    return Section(name, [entry for entry in entries if _family(entry) not in folded], list(folded.items()))


def _family(entry: Entry) -> str:
    return entry.row.code.product.family


def by_asset_class(entries: Sequence[Entry]) -> list[Section]:
    """Staff's order of the classes suits TAS, so a table of other types leads with its largest class."""
    found = list(grouped(entries, lambda entry: entry.row.code.product.asset_class).items())
    if not any(entry.row.code.type in HOME_TYPES for entry in entries):
        found.sort(key=lambda each: len(each[1]), reverse=True)
    return [section_of(name, alike) for name, alike in found]


def by_type(entries: Iterable[Entry]) -> list[Section]:
    found = grouped(entries, lambda entry: entry.row.code.type)
    return [section_of(f"{each.label}: {each.traits.name}", found[each]) for each in TradeType if each in found]


class Tab(NamedTuple):
    """A link to some types. `type` and `types` are its query, and `codes` is None where they are not on record."""

    label: str
    codes: int | None
    is_current: bool
    type: str | None = None
    types: str | None = None


def tabs_of(viewpoint: Viewpoint, asked: TableFilter) -> list[Tab]:
    """Each is counted under the reader's other filters."""
    rows = asked.of_types(ALL_TYPES).rows(viewpoint.listing.rows)
    shown = asked.on_home_page().admitted_types
    is_covered = any(viewpoint.listing.covered.values())
    missing = types_not_on_record(viewpoint.book, viewpoint.day) if is_covered else list(TradeType)

    def tab(label: str, among: tuple[TradeType, ...], **query: str | None) -> Tab:
        count = sum(row.code.type in among for row in rows)
        is_known = count or any(each not in missing for each in among)
        return Tab(label, count if is_known else None, among == shown, **query)

    opens_there = asked.of_types(()).on_home_page().types == HOME_TYPES
    return [
        tab(_home_label(viewpoint.listing.rows), HOME_TYPES, types=None if opens_there else ",".join(HOME_TYPES)),
        *(tab(each.label, (each,), type=each.value) for each in TradeType if each not in HOME_TYPES),
        tab("All types", ALL_TYPES, types="all"),
    ]


def _home_label(rows: Iterable[Row]) -> str:
    listed = {row.code.type for row in rows}
    return series([each.label for each in HOME_TYPES if each in listed] or [each.label for each in HOME_TYPES])
