"""A three-way merge of one subject's dated rows, day by day.

The three versions are the rows that the author saw, the rows that the author meant, and the rows that now stand. On a
day where the first two agree, what stands is kept. On any other day, the author's edit is made to what stands. The days
are then joined into rows again.

For example, a draft gives corn a range of 6 from March 1. Before it is published, someone else publishes a block
minimum of 50 from February 1:

                    January       February      From March 1
    Seen            ±4, 25 lots   ±4, 25 lots   ±4, 25 lots
    Meant           ±4, 25 lots   ±4, 25 lots   ±6, 25 lots
    Current         ±4, 25 lots   ±4, 50 lots   ±4, 50 lots
    Merged          ±4, 25 lots   ±4, 50 lots   ±6, 50 lots
"""

from copy import copy
from dataclasses import replace
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise
from typing import NoReturn

from .. import hooks
from ..changes import CITATION, Change, merged
from ..models import Values
from ..row_names import name_of
from ..state import State
from ..validation import RefusedError
from .dating import trade_date
from .sharing import joined, members_of, narrowed, shared_field
from .subject_changes import DatedRow, Moves, SubjectChanges, applying, edges, extend

DAY = timedelta(days=1)
START_AGAIN = "Take that change out, and enter it again on the present rows."


class PeriodMerge:
    def __init__(self, subject: SubjectChanges, state: State, moves: Moves) -> None:
        self.subject, self.state = subject, state
        self.label = subject.model._meta.label_lower
        self.moves = {day: moves[day] for day in subject.days if day in moves}
        self.days = {day: trade_date(subject.calendar, moves.get(day, day)) for day in sorted(subject.days)}
        self.seen = {row.key: row for row in subject.seen}
        self.meant = [row.moved(self.moves, subject.calendar) for row in subject.meant]
        self.current = {row.key: row for row in subject.rows_in(state)}
        self.shared = shared_field(subject.model, [*subject.seen, *subject.meant, *self.current.values()])

    def changes(self) -> list[Change]:
        for earlier, later in pairwise(self.days.values()):
            if earlier >= later:
                raise RefusedError(
                    f"The change to the {self.subject} on {earlier} must come before its next, on {later}."
                )
        rows, table = self._rows(), self.state.tables[self.label]
        written = {row.key: row.terms | self._opening(row) | self._closing(row) for row in rows}
        keys = dict.fromkeys([*self.current, *written])
        changes = merged(Change(self.label, key, table.get(key), written.get(key)) for key in keys)
        for day in self.moves:
            if not changes or self.days[day] not in edges(rows):
                raise RefusedError(f"The change to the {self.subject} cannot move to {self.moves[day]}. {START_AGAIN}")
        wanted = [row for row in self.meant if row.key not in self.seen or row.terms != self.seen[row.key].terms]
        if wanted and not any(row.overlaps(other) for row in wanted for other in rows):
            self._refuse("has since been taken out from those dates")
        return changes

    def _rows(self) -> list[DatedRow]:
        days = edges([*self.current.values(), *self.subject.seen, *self.subject.meant, *self.meant])
        days.update(self.days.values())
        by_key: dict[str, list[DatedRow]] = {}
        for start, stop in pairwise(sorted(days)):
            for row in joined(self.shared, (row for merge in self._by_member for row in merge._on(start))):
                # A change that an earlier release stored lacks the newer fields.
                terms = self.current.get(row.key, row).terms | row.terms
                extend(by_key.setdefault(row.key, []), replace(row, start=start, stop=stop, terms=terms))
        rows = [first for first, *_ in by_key.values()]
        for _, *later in by_key.values():
            for piece in later:
                new = self.subject.model.from_values("", piece.terms | self._opening(piece))
                rows.append(replace(piece, key=new.new_key(self.state, also_taken={row.key for row in rows})))
        return rows

    @cached_property
    def _by_member(self) -> list["PeriodMerge"]:
        """Rows that several codes share are merged one code at a time, so that a change to one never blocks another."""
        members = members_of(self.shared, [*self.subject.seen, *self.meant, *self.current.values()])
        return [self._only(member) for member in members] or [self]

    def _only(self, member: str) -> "PeriodMerge":
        merge, subject = copy(self), copy(self.subject)
        subject.seen, subject.meant = (narrowed(self.shared, rows, member) for rows in (subject.seen, subject.meant))
        merge.subject, merge.seen = subject, {row.key: row for row in subject.seen}
        merge.current = {row.key: row for row in narrowed(self.shared, self.current.values(), member)}
        return merge

    def _on(self, day: date) -> list[DatedRow]:
        """The rows that should apply on a day."""
        current, written_for = applying(self.current.values(), day), self._as_written(day)
        seen, meant = applying(self.subject.seen, written_for), applying(self.subject.meant, written_for)
        if {row.key: row.terms for row in seen} == {row.key: row.terms for row in meant}:
            return current
        met = [row for row in current if row.key in self.seen or self.subject.concerns(row.terms, seen + meant)]
        if any(self._runs_on(row, written_for) for row in meant):
            # The rows that give way take their later corrections with them.
            seen = [replace(row, terms=self.current.get(row.key, row).terms) for row in seen]
        meant = [each for row in meant for each in self._as_it_ended(row, written_for)]
        return [row for row in current if row not in met] + self._combined(seen, meant, met)

    def _as_written(self, day: date) -> date:
        """The day of the original changes that stands for this one, once they are moved."""
        earliest = max((old for old, new in self.days.items() if new <= day), default=date.min)
        latest = min((old - DAY for old, new in self.days.items() if day < new), default=date.max)
        return min(max(day, earliest), latest)

    def _runs_on(self, row: DatedRow, day: date) -> bool:
        return row.key in self.seen and self.seen[row.key].stop <= day

    def _as_it_ended(self, row: DatedRow, day: date) -> list[DatedRow]:
        """A row that is made to run past its end continues whatever now applies on its last day, even if nothing."""
        if not self._runs_on(row, day):
            return [row]
        seen = self.seen[row.key]
        last = [each for each in applying(self.current.values(), seen.stop - DAY) if self._continues(each, seen)]
        return self._combined([seen], [row], last)

    def _continues(self, row: DatedRow, seen: DatedRow) -> bool:
        return row.key == seen.key or self.subject.concerns(row.terms, [seen])

    def _combined(self, seen: list[DatedRow], meant: list[DatedRow], current: list[DatedRow]) -> list[DatedRow]:
        if max(len(seen), len(meant), len(current)) > 1:
            now = {row.key: row.terms for row in current}
            if len(now) != len(seen) or not all(row.terms.items() <= now.get(row.key, {}).items() for row in seen):
                self._refuse("is one of several that have since been changed")
            return meant
        if not current:
            return [] if seen else meant
        if not seen:
            if meant and meant[0].start >= current[0].start and meant[0].terms != current[0].terms:
                self._refuse(f"would overlap the {self._name(current[0])}")
            return current
        (was,), (now_is,) = seen, current
        scope = hooks.domain.subject(self.subject.model)
        if now_is.key != was.key and any(now_is.terms.get(name) != was.terms.get(name) for name in scope):
            self._refuse(f"has since given way to the {self._name(now_is)}, which has another scope")
        return [self._edited(was, row, now_is) for row in meant]

    def _edited(self, seen: DatedRow, meant: DatedRow, current: DatedRow) -> DatedRow:
        """The current row with the author's edits, apart from terms that were set anew from a later day."""
        edits = Change(self.label, meant.key, seen.terms, meant.terms).edited
        begins, is_replaced = max(seen.start, meant.start), current.key != seen.key
        if is_replaced and current.start > begins:
            earlier = [seen, *(row for row in self._since(seen) if row.start <= begins)]
            inherited = {name for name in edits for row in earlier if row.terms.get(name) == current.terms.get(name)}
            edits = {name: edits[name] for name in inherited - CITATION}
        terms = current.terms | edits
        needs_no_row = is_replaced and (current.start >= meant.start or terms == current.terms)
        return replace(current if meant.key == seen.key or needs_no_row else meant, terms=terms)

    def _since(self, seen: DatedRow) -> list[DatedRow]:
        """The rows that now stand where a row was seen. Once it is undone, any earlier row may run on there."""
        rows = self.current.values()
        is_undone = all(row.terms != seen.terms for row in rows)
        return [row for row in rows if is_undone or seen.start < row.stop]

    def _opening(self, row: DatedRow) -> Values:
        known = (each.opening for each in self._authorities(row) if each.start == row.start)
        return next(known, {"effective_from": str(row.start)})

    def _closing(self, row: DatedRow) -> Values:
        for each in self._authorities(row):
            if each.stop == row.stop:
                return each.closing
        last_day = hooks.domain.day_before(self.subject.calendar, row.stop)
        return dict.fromkeys(row.closing) | {"effective_to": str(last_day)}

    def _authorities(self, row: DatedRow) -> list[DatedRow]:
        """The rows whose dates, as they were typed, a row may take. Its own versions come first."""
        seen = [(each.key, each.opening, each.closing) for each in self.subject.seen]
        redated = [each for each in self.meant if (each.key, each.opening, each.closing) not in seen]
        return sorted([*redated, *self.current.values(), *self.meant], key=lambda each: each.key != row.key)

    def _name(self, row: DatedRow) -> str:
        return name_of(self.state, self.subject.model, row.values)

    def _refuse(self, what_happened: str) -> NoReturn:
        raise RefusedError(f"The {self.subject} {what_happened}, so the change cannot be kept as meant. {START_AGAIN}")
