"""Dated rows that follow one another, told as one row whose terms change.

No link is stored. A row's predecessor is the one on the same subject that ends just before it starts.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from typing import NamedTuple

from .. import hooks
from ..changes import Change
from ..models import Dated, Publication, Recorded, Values
from ..models.recorded import ENDED_BY
from ..state import State, Tables, read_values

Table = Mapping[str, Values]

# From a last trade date to the next, across a weekend and its holidays.
LONGEST_GAP = timedelta(days=5)
OWN_DATES = ("effective_from", "effective_to", *ENDED_BY.values())


@dataclass(frozen=True, kw_only=True)
class Succession(Change):
    """A row that takes over from its predecessor or, by its removal, hands back. Its fields compare the two."""

    predecessor: str
    terms: Values

    @property
    def compared(self) -> tuple[Values, Values]:
        return self.before or self.terms, self.after or self.terms


class Step(NamedTuple):
    # None for a draft's changes.
    publication: Publication | None
    changes: list[Change]


def changes_in(publication: Publication) -> list[Change]:
    changes = [Change(**each) for each in publication.changes]
    return with_predecessors(changes, State.at(publication.number).tables)


def with_predecessors(changes: Sequence[Change], after: Tables) -> list[Change]:
    """The changes as people should read them, given the tables that result."""
    return [_with_predecessor(change, changes, after[change.model]) for change in changes]


def _with_predecessor(change: Change, changes: Sequence[Change], table: Table) -> Change:
    if change.before and change.after:
        return change
    own = change.after or change.before or {}
    candidates = table if change.after else _with_moved_ends(changes, change.model)
    if not (key := _predecessor(change.model_class, own, candidates)):
        return change
    terms = {name: value for name, value in table[key].items() if name in own and name not in OWN_DATES}
    return Succession(change.model, change.key, change.before, change.after, predecessor=key, terms=terms)


def _with_moved_ends(changes: Sequence[Change], label: str) -> Table:
    """The rows whose last dates these changes move, as they were before."""
    moved = (change for change in changes if change.model == label and "effective_to" in change.edited)
    return {change.key: change.before for change in moved if change.before}


def _predecessor(model: type[Recorded], row: Values, table: Table) -> str | None:
    if not (issubclass(model, Dated) and (start := row.get("effective_from"))):
        return None
    earliest = str(date.fromisoformat(start) - LONGEST_GAP)
    just_ended = (key for key, other in table.items() if earliest <= (other.get("effective_to") or "") < start)

    def nearness(key: str) -> tuple[str, int]:
        return table[key]["effective_to"], sum(table[key].get(name) == value for name, value in row.items())

    alike = (key for key in just_ended if hooks.domain.share_a_subject(model, row, table[key]))
    return max(alike, key=nearness, default=None)


def lineage_of(model: type[Recorded], key: str, drafted: Sequence[Change] = ()) -> list[Step]:
    """The history of a row, its predecessors and its successors, newest first."""
    label = model._meta.label_lower
    table: dict[str, Values] = {}
    told = {}
    pending = [(change.key, change.after) for change in drafted if change.model == label]
    for number, versions in [*_published_versions(model), (0, pending)]:
        changes = [Change(label, each, table.pop(each, None), values) for each, values in versions]
        table |= {change.key: change.after for change in changes if change.after}
        told[number] = with_predecessors(changes, {label: table})
    links = {(each.predecessor, each.key) for step in told.values() for each in step if isinstance(each, Succession)}
    links |= {(earlier, each) for each, row in table.items() if (earlier := _predecessor(model, row, table))}
    line = _reached(key, links) | _reached(key, {(later, earlier) for earlier, later in links})
    own = {number: found for number, step in told.items() if (found := [each for each in step if each.key in line])}
    publications = Publication.objects.defer("changes").in_bulk(own)
    return [Step(publications.get(number), changes) for number, changes in reversed(own.items())]


def _published_versions(model: type[Recorded]) -> Iterator[tuple[int, list[tuple[str, Values | None]]]]:
    versions = read_values(model, model.history.order_by("history_id"), "publication", "key", "history_type")
    for number, group in groupby(versions, lambda version: version[0][0]):
        yield number, [(key, None if mark == "-" else values) for (_, key, mark), values in group]


def _reached(key: str, links: set[tuple[str, str]]) -> set[str]:
    reached = {key}
    while more := {end for start, end in links if start in reached} - reached:
        reached |= more
    return reached
