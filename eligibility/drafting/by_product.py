"""What an amendment changes, by product and in words."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from advisories.publishing.changes import Change
from eligibility.alerts.bulletins.entries import Entry, Subject, merged, named
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import series

from .impact import Impact

MOST_NAMED = 6
# In a larger draft, such as a whole terms sheet, so many codes share rows that none can be dropped alone.
_MOST_TO_DROP_FROM = 100


class ProductChanges(NamedTuple):
    names: str
    entries: list[Entry]
    # The draft's changes that bring these about, and the other codes that would lose theirs with them.
    changes: list[Change]
    tied_to: str
    # Every code, where the names are cut short.
    codes: str = ""


def told_once(entries: Iterable[Entry]) -> list[Entry]:
    """Codes that change alike share a sentence, which names none of them."""
    return merged(replace(entry, words=_without_the_code(entry), gist="") for entry in entries)


def _without_the_code(entry: Entry) -> str:
    """A new code's terms are worth reading in full."""
    return entry.words if entry.kind == "added" else entry.gist or entry.words


def by_product(impact: Impact) -> list[ProductChanges]:
    sections = grouped(told_once(impact.entries), lambda entry: entry.subjects)
    return [
        ProductChanges(_names(impact, each), entries, *_changes(impact, each), _codes(each))
        for each, entries in sections.items()
    ]


def _names(impact: Impact, subjects: tuple[Subject, ...]) -> str:
    products = impact.snapshot.book.by_symbol
    codes = grouped(subjects, lambda each: products[each.product].name if each.product in products else each.product)
    names = [f"{name} ({', '.join(each.code for each in own)})" for name, own in codes.items()]
    return series([*names[:MOST_NAMED], f"{len(names) - MOST_NAMED} more"] if len(names) > MOST_NAMED + 1 else names)


def _codes(subjects: tuple[Subject, ...]) -> str:
    is_cut_short = len({each.product for each in subjects}) > MOST_NAMED + 1
    return series(each.code for each in subjects) if is_cut_short else ""


def _changes(impact: Impact, subjects: tuple[Subject, ...]) -> tuple[list[Change], str]:
    if len(impact.amendment.proposed) > _MOST_TO_DROP_FROM:
        return [], ""
    own = {each.code for each in subjects}
    groups = [(changes, roots) for changes, roots in impact.changes_by_subject if roots & own]
    changed = {each.code for entry in impact.entries for each in entry.subjects}
    tied = {root for _, roots in groups for root in roots & changed} - own
    return [change for changes, _ in groups for change in changes], named(sorted(tied), MOST_NAMED)
