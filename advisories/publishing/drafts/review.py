"""An amendment held against the live record."""

from functools import cached_property

from .. import hooks
from ..changes import Change
from ..models import Amendment, recorded_models, stamps
from ..models.amendment import DOCUMENTS
from ..state import State
from ..validation import OUTSIDE_THE_YEARS, YEARS, conflicts, describe, problems


class Review:
    def __init__(self, amendment: Amendment, live: State) -> None:
        self.amendment = amendment
        self.changes = amendment.changes
        self.before = live
        self.after = live.apply(self.changes)

    @cached_property
    def conflicts(self) -> list[Change]:
        return conflicts(self.before, self.changes)

    @cached_property
    def errors(self) -> list[str]:
        """What blocks publishing, apart from conflicts."""
        if not self.changes:
            return ["The amendment has no changes yet."]
        errors = [describe(problem) for problem in problems(self.after, self.changes)]
        if (day := self.amendment.effective) and day.year not in YEARS:
            errors.append(f"Its effective trade date is {day}. {OUTSIDE_THE_YEARS}")
        for field, label in DOCUMENTS.items():
            if (key := getattr(self.amendment, field)) and self.after.values(label, key) is None:
                errors.append(f"Its {recorded_models()[label]._meta.verbose_name}, {key}, would not be on record.")
        return errors

    @cached_property
    def warnings(self) -> list[str]:
        if self.errors:
            return []
        return [*stamps.doubts(), *hooks.domain.warnings(self.amendment, self.before, self.after)]
