"""An amendment held against the live record."""

from collections.abc import Container, Iterator
from functools import cached_property

from .. import hooks
from ..changes import Change
from ..hooks import Intent, Surprise
from ..models import Amendment, recorded_models, stamps
from ..models.amendment import DOCUMENTS
from ..state import State
from ..validation import OUTSIDE_THE_YEARS, YEARS, conflicts, describe, problems
from .postponements import effective_date


class Review:
    def __init__(self, amendment: Amendment, live: State, intent: Intent | None = None) -> None:
        self.amendment, self._intent = amendment, intent
        self.changes = amendment.changes
        self.before = live
        self.after = live.proposed(self.changes)

    @cached_property
    def conflicts(self) -> list[Change]:
        return conflicts(self.before, self.changes)

    @cached_property
    def errors(self) -> list[str]:
        """What blocks publishing, apart from conflicts."""
        if not self.changes:
            return ["The amendment has no changes yet."]
        errors = [describe(problem, self.after) for problem in problems(self.after, self.changes)]
        if (day := self.amendment.effective) and day.year not in YEARS:
            errors.append(f"Its effective trade date is {day}. {OUTSIDE_THE_YEARS}")
        for field, label in DOCUMENTS.items():
            if (key := getattr(self.amendment, field)) and self.after.values(label, key) is None:
                errors.append(f"Its {recorded_models()[label]._meta.verbose_name} would not be on record.")
        return errors

    @cached_property
    def warnings(self) -> list[str]:
        if self.errors:
            return []
        return [*stamps.doubts(), *self._rivals(), *hooks.domain.warnings(self.amendment, self.before, self.after)]

    @cached_property
    def surprises(self) -> list[Surprise]:
        if self.errors or self.conflicts:
            return []
        return hooks.domain.surprises(self.amendment, self.before, self.after, self._intent or self._own_intent())

    def is_accepted(self, ticks: Container[str]) -> bool:
        return all(surprise.digest in ticks for surprise in self.surprises)

    @property
    def alters_answers(self) -> bool:
        return bool(self.errors) or hooks.domain.alters_answers(self.amendment, self.before, self.after)

    def _rivals(self) -> Iterator[str]:
        rows = {change.row_id for change in self.changes}
        for other in Amendment.objects.open().filter(document="").exclude(pk=self.amendment.pk):
            if any(change.row_id in rows for change in other.changes):
                yield f"The draft “{other}” changes the same terms. Whichever is published second must be reapplied."

    def _own_intent(self) -> Intent:
        """A postponement, a correction or an undo is meant to reach back to the date of what it follows."""
        followed = effective_date(self.amendment.follows) if self.amendment.follows else None
        return Intent(first=min(filter(None, (self.amendment.effective, followed)), default=None))
