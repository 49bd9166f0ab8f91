"""The offer of a draft that follows a comparison with Globex."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property

from django import forms
from django.core import signing

from advisories.publishing.admin.draft_context import NEW_DRAFT, DraftContext
from advisories.publishing.admin.forms import DraftForm
from advisories.publishing.changes import Change
from advisories.publishing.state import State
from eligibility.display.verification import OLD_AFTER
from eligibility.drafting.filling import Filling
from eligibility.drafting.filling.file_terms import FileTerms
from eligibility.models import Verification
from eligibility.record.snapshot import Snapshot

_SIGNING_SALT = "file-terms"
_PERMISSIONS = (
    "publishing.add_amendment",
    *(f"eligibility.{name}" for name in ("add_rule", "change_rule", "change_code", "change_product", "add_schedule")),
)


def sealed_terms(verification: Verification, terms: dict[str, FileTerms]) -> str:
    return signing.dumps([str(verification.trade_date), terms], salt=_SIGNING_SALT, compress=True)


class FillingForm(DraftForm):
    """What the file says travels signed. What the record lacks is worked out again when the button is pressed."""

    nothing_changed = "The record now has all that this file could fill in, so no draft was made."

    def __init__(self, sealed: str, draft_context: DraftContext) -> None:
        self.sealed, self.draft_context = sealed, draft_context
        day = self.filling.file_day if self.filling else ""
        reason = f"Globex's security definitions for {day} give these terms, which the record lacked."
        super().__init__({"destination": NEW_DRAFT, "reason": reason})

    @cached_property
    def filling(self) -> Filling | None:
        try:
            day, terms = signing.loads(self.sealed, salt=_SIGNING_SALT)
        except signing.BadSignature:
            return None
        snapshot = Snapshot.of(self.draft_context.live)
        # The current trade date has had answers already.
        return Filling(snapshot, terms, date.fromisoformat(day), snapshot.book.calendar.shift(snapshot.today(), 1))

    @property
    def is_permitted(self) -> bool:
        return self.draft_context.user.has_perms(_PERMISSIONS)

    @property
    def has_old_file(self) -> bool:
        return self.filling is not None and self.filling.first - self.filling.file_day > OLD_AFTER

    def propose(self, state: State) -> Sequence[Change]:
        if not self.filling:
            raise forms.ValidationError("This result cannot be read. Upload the file again.")
        return self.filling.changes()
