"""Dividing a bundled document into what can be published and what clashes with staff's work.

As little as possible is held back, because a row that puts an answer in doubt must reach every code that it can.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from ..changes import Change, Problem
from ..fields import target_of
from ..models import Dated, Values, recorded_models
from ..state import State

RowId = tuple[str, str]


def without_clashes(changes: list[Change], problems: Sequence[Problem], live: State, added: set[RowId]) -> list[Change]:
    """The changes, less what is at fault. Nothing, when the fault cannot be put down to any of them.

    `added` has the rows that the whole document adds.
    """
    clashing, after, rest = _at_fault(changes, problems, live), live.apply(changes), []
    for change in changes:
        if change.row_id not in clashing:
            rest.append(change)
        elif (part := _part_of(change, live, after)) and part != change:
            rest.append(part)
    return _without_dependants(rest, added) if rest != changes else []


def left_over(changes: list[Change], published: list[Change]) -> list[Change]:
    """What remains to be done of each change that was not published whole."""
    done = {change.row_id: change.after for change in published}
    return [
        replace(change, before=change.before or done.get(change.row_id))
        for change in changes
        if change.row_id not in done or done[change.row_id] != change.after
    ]


def dated_by_staff(model: type[Dated], first: date, last: date, shipped: State, live: State) -> Iterator[Dated]:
    """The rows that reach between two days, and that staff added or gave other dates."""
    for row in live.all(model):
        bundled = shipped.get(model, row.key)
        is_as_shipped = bundled is not None and bundled.span == row.span
        if not is_as_shipped and row.span[0] <= last and first <= row.span[1]:
            yield row


def mentions(label: str, values: Values) -> Iterator[tuple[str, RowId]]:
    """Each row that some values name, with the field that names it."""
    fields = recorded_models()[label].value_fields()
    for name, value in values.items():
        if value and (target := target_of(fields[name])):
            for key in value if isinstance(value, list) else [value]:
                yield name, (target._meta.label_lower, key)


def _at_fault(changes: list[Change], problems: Sequence[Problem], live: State) -> set[RowId]:
    """The changed rows that have problems or, when only staff's rows have, the nearest on which those rely."""
    changed = {change.row_id for change in changes}
    rows = {(problem.model, problem.key) for problem in problems}
    seen = set(rows)
    while rows and rows.isdisjoint(changed):
        rows = {named for label, key in rows for _, named in mentions(label, live.values(label, key) or {})} - seen
        seen |= rows
    return rows & changed


def _without_dependants(changes: list[Change], added: set[RowId]) -> list[Change]:
    """What names a held row is held too, so that it cannot attach itself to staff's row with the same key."""
    held = added - {change.row_id for change in changes}
    rest = [part for change in changes if (part := _without_mention_of(held, change))]
    return rest if rest == changes else _without_dependants(rest, added)


def _part_of(change: Change, live: State, after: State) -> Change | None:
    current = live.values(*change.row_id)
    if current and change.before:
        untouched = {name: value for name, value in change.edited.items() if current[name] == change.before[name]}
        return replace(change, before=current, after=current | untouched) if untouched else None
    if current or change.before:
        return None
    removed = {named for _, named in mentions(change.model, change.edited) if after.values(*named) is None}
    return _without_mention_of(removed, change)


def _without_mention_of(rows: set[RowId], change: Change) -> Change | None:
    """The change with those rows left out of its lists, or None if it cannot do without them."""
    values = change.edited
    for name, (label, key) in mentions(change.model, change.edited):
        if (label, key) not in rows:
            continue
        # An empty list can mean "all", so a row that would name nothing is held whole.
        if values[name] in (key, [key]):
            return None
        values[name] = [other for other in values[name] if other != key]
    return change.with_values(values)
