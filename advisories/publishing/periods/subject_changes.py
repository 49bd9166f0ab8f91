"""Dated rows as periods of trade dates, and changes grouped by the subject whose rows follow one another."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import product

from .. import hooks
from ..changes import Change
from ..models import Dated, Values
from ..models.recorded import ENDED_BY
from ..row_names import name_in
from ..state import State
from .dating import trade_date

OPENING, CLOSING = ("effective_from",), ("effective_to", *ENDED_BY.values())

# Days on which changes take effect, and the day to which each is moved.
Moves = Mapping[date, date]


@dataclass(frozen=True)
class DatedRow:
    """A dated row, from its first trade date up to the first on which it no longer applies."""

    key: str
    start: date
    stop: date
    terms: Values
    opening: Values
    closing: Values

    @classmethod
    def of(cls, key: str, values: Values, calendar: State) -> "DatedRow":
        first, last = values.get("effective_from"), values.get("effective_to")
        return cls(
            key,
            start=trade_date(calendar, date.fromisoformat(first)) if first else date.min,
            stop=hooks.domain.day_after(calendar, date.fromisoformat(last)) if last else date.max,
            terms={name: value for name, value in values.items() if name not in OPENING + CLOSING},
            opening={name: values[name] for name in OPENING if name in values},
            closing={name: values[name] for name in CLOSING if name in values},
        )

    def moved(self, moves: Moves, calendar: State) -> "DatedRow":
        row = self
        if day := moves.get(self.start):
            row = replace(row, start=trade_date(calendar, day), opening={"effective_from": str(day)})
        if day := moves.get(self.stop):
            closing = self.closing | {"effective_to": str(hooks.domain.day_before(calendar, day))}
            row = replace(row, stop=trade_date(calendar, day), closing=closing)
        return row

    @property
    def values(self) -> Values:
        return self.terms | self.opening | self.closing

    def overlaps(self, other: "DatedRow") -> bool:
        return self.start < other.stop and other.start < self.stop


def applying(rows: Iterable[DatedRow], day: date) -> list[DatedRow]:
    return [row for row in rows if row.start <= day < row.stop]


def extend(pieces: list[DatedRow], piece: DatedRow) -> None:
    """Add a piece. If it only continues one of the others, that one runs on instead."""
    for place, each in enumerate(pieces):
        if (each.stop, each.terms) == (piece.start, piece.terms):
            pieces[place] = replace(each, stop=piece.stop)
            return
    pieces.append(piece)


def edges(rows: Iterable[DatedRow]) -> set[date]:
    return {day for row in rows for day in (row.start, row.stop)}


class SubjectChanges:
    """The changes to one subject's rows, such as a code's rules at a venue: what their author saw, and what was meant.

    `calendar` is the state whose holidays say which days are trade dates.
    """

    def __init__(self, changes: Sequence[Change], calendar: State) -> None:
        self.changes, self.calendar = changes, calendar
        self.model = changes[0].model_class
        self.seen = [DatedRow.of(change.key, change.before, calendar) for change in changes if change.before]
        self.meant = [DatedRow.of(change.key, change.after, calendar) for change in changes if change.after]

    def __str__(self) -> str:
        return name_in(self.calendar, self.changes[0])

    @property
    def days(self) -> set[date]:
        """The trade dates on which the changes take effect. A correction of terms has none."""
        if own := edges(self.meant) - edges(self.seen) - {date.min, date.max}:
            return own
        kept = {row.key for row in self.meant}
        removed = [row.start for row in self.seen if row.key not in kept]
        return {min(removed, default=date.min)} - {date.min}

    def rows_in(self, state: State) -> list[DatedRow]:
        """The subject's rows as a state has them. One that holds no trade date is left alone."""
        own, keys = [*self.seen, *self.meant], {row.key for row in self.seen}
        rows = (
            DatedRow.of(key, values, self.calendar)
            for key, values in state.tables[self.model._meta.label_lower].items()
            if key in keys or self.concerns(values, own)
        )
        return [row for row in rows if row.start < row.stop]

    def concerns(self, terms: Values, rows: Iterable[DatedRow]) -> bool:
        return any(hooks.domain.share_a_subject(self.model, terms, row.terms) for row in rows)


def is_dated(change: Change) -> bool:
    return issubclass(change.model_class, Dated)


def by_subject(changes: Iterable[Change], calendar: State) -> list[SubjectChanges]:
    groups: list[list[Change]] = []
    for change in filter(is_dated, changes):
        joined = [group for group in groups if any(_share_a_subject(change, other) for other in group)]
        groups = [group for group in groups if group not in joined]
        groups.append([*(other for group in joined for other in group), change])
    return [SubjectChanges(group, calendar) for group in groups]


def _share_a_subject(one: Change, other: Change) -> bool:
    if one.model != other.model:
        return False
    pairs = product(filter(None, (one.before, one.after)), filter(None, (other.before, other.after)))
    return any(hooks.domain.share_a_subject(one.model_class, *pair) for pair in pairs)


def is_about(change: Change, others: Iterable[Change]) -> bool:
    """Whether it touches the same row as one of the others or, if it is dated, the same subject."""
    return any(change.row_id == each.row_id or (is_dated(change) and _share_a_subject(change, each)) for each in others)
