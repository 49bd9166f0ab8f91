"""Keeping what changes mean when the record has moved on, or when their dates move."""

from collections.abc import Iterable, Sequence

from ..changes import Change, merged
from ..row_names import name_in
from ..state import State
from ..validation import RefusedError, conflicts
from .dating import moved_dates, trade_date
from .merging import PeriodMerge
from .subject_changes import Moves, by_subject, is_dated


def reapplied(changes: Sequence[Change], state: State) -> list[Change]:
    """Changes that do to this state what the given ones did to the rows that their author saw."""
    made = [_onto(change, state) for change in changes if not is_dated(change)]
    for subject in by_subject(changes, state):
        is_stale = conflicts(state, subject.changes)
        made += PeriodMerge(subject, state.apply(made), {}).changes() if is_stale else subject.changes
    return _in_order_of(changes, made)


def moved(changes: Sequence[Change], state: State, moves: Moves, calendar: State) -> list[Change]:
    """The same changes to a state, taking effect on other days."""
    made = [_redated(change, moves, calendar) for change in changes if not is_dated(change)]
    moves = {trade_date(calendar, old): new for old, new in moves.items() if old != new}
    for subject in by_subject(changes, calendar):
        is_moved = subject.days & moves.keys()
        made += PeriodMerge(subject, state.apply(made), moves).changes() if is_moved else subject.changes
    return _in_order_of(changes, made)


def postponing(changes: Sequence[Change], state: State, stood: Moves, wanted: Moves) -> list[Change]:
    """What takes published changes from the days on which they stand in a state to the wanted ones."""
    return reapplied(merged([*undoing(as_moved(changes, state, stood)), *as_moved(changes, state, wanted)]), state)


def as_moved(changes: Sequence[Change], calendar: State, moves: Moves) -> list[Change]:
    """Published changes as they would have been written for other days."""
    seen = State().apply(Change(*change.row_id, None, change.before) for change in changes)
    return moved(changes, seen, moves, calendar)


def undoing(changes: Iterable[Change]) -> list[Change]:
    return [change.reversed() for change in changes]


def _onto(change: Change, state: State) -> Change:
    current = state.values(*change.row_id)
    if change.action == "changed" and current is None:
        raise RefusedError(f"The {name_in(state, change)} has since been removed, so it cannot be changed.")
    return change.onto(current)


def _redated(change: Change, moves: Moves, calendar: State) -> Change:
    dates = [moved_dates(calendar, change, old, new) for old, new in moves.items()]
    return change.with_values({name: day for each in dates for name, day in each.items()})


def _in_order_of(changes: Sequence[Change], made: list[Change]) -> list[Change]:
    places = {change.row_id: place for place, change in enumerate(changes)}
    return sorted(merged(made), key=lambda change: places.get(change.row_id, len(places)))
