"""The preview of a change to what is known."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from advisories.publishing.changes import CITATION, Change
from advisories.publishing.state import State
from advisories.publishing.validation import describe, problems
from eligibility.engine.diff.coverage_diff import CoverageChange, coverage_changes
from eligibility.models import Coverage
from eligibility.record.reach import codes_reached
from eligibility.record.snapshot import Snapshot

from .typed import Typed, read_row


@dataclass
class CoveragePreview:
    errors: list[str] = field(default_factory=list)
    shifts: list[CoverageChange] = field(default_factory=list)


def preview_changes(state: State, changes: Sequence[Change]) -> CoveragePreview:
    after = state.apply(changes)
    if found := problems(after, changes):
        own = {change.row_id for change in changes}
        return CoveragePreview([each.message if each[:2] in own else describe(each, after) for each in found])
    reached = codes_reached(changes, state, after)
    return CoveragePreview(shifts=coverage_changes(Snapshot.of(state).book, Snapshot.of(after).book, reached))


def preview_coverage(state: State, typed: Typed, on: str = "") -> CoveragePreview:
    row, errors = read_row(state, Coverage, typed, ignored=(*CITATION, "note", "last_verified"))
    if errors:
        return CoveragePreview(errors)
    label, key = Coverage._meta.label_lower, typed.get("key") or row.new_key(state)
    return preview_changes(state, [Change(label, key, state.values(label, key), row.values())])
