"""Comparing an upload with the table, recording the result, and reading it later."""

import hashlib
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from django import forms
from django.contrib import admin
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.confirming import ReadOnlyAdmin
from advisories.publishing.admin.forms import ProposalForm
from advisories.publishing.changes import Change
from advisories.publishing.state import State
from eligibility.drafting.filling.file_terms import FileTerms
from eligibility.drafting.reconciling import Reconciliation
from eligibility.engine.book.caveats import CoverageKind
from eligibility.models import Coverage, Verification
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.definitions import Limits
from eligibility.tabular.source import MEGABYTE, Source, Unreadable

# A small gzip file can unpack to far more than a worker has time for.
UPLOAD_LIMITS = Limits(unpacked=2048 * MEGABYTE, parsed=64 * MEGABYTE)
SIGNING_SALT = "verification"


def spans_of(state: State) -> list[Coverage]:
    """The coverage that can be verified again. A sighting is of one day only."""
    return state.where(Coverage, "kind", CoverageKind.SPAN)


class DefinitionsForm(forms.Form):
    file = forms.FileField(
        label="Security definitions", max_length=255, help_text="CME's secdef.dat.gz, or the same unpacked."
    )

    verification: Verification
    terms: dict[str, FileTerms]

    def clean_file(self) -> None:
        source, present = Source.from_upload(self.cleaned_data["file"]), Viewpoint.present()
        try:
            result = Reconciliation(present.snapshot, source, limits=UPLOAD_LIMITS)
        except Unreadable as error:
            raise forms.ValidationError(str(error)) from None
        if result.day > present.book.calendar.shift(present.today, 1):
            raise forms.ValidationError(f"This file is for {result.day}, which is in the future.")
        with source.open() as file:
            digest = hashlib.file_digest(file, "sha256")  # type: ignore[call-overload]
        self.terms = result.terms
        self.verification = Verification(
            trade_date=result.day,
            revision=present.revision.number,
            file_name=source.name,
            sha256=digest.hexdigest(),
            compared=result.compared,
            differences="\n".join(difference.words for difference in result.differences),
            unknown="\n".join(result.unknown),
            unchecked="\n".join(result.unchecked),
            uncovered=result.uncovered,
            verified=result.verified_exchanges,
            differing=result.differing_exchanges,
        )


class ResultForm(ProposalForm):
    """Records a result that staff have read. It travels signed, so the file is sent once and nobody can edit it."""

    result = forms.CharField(widget=forms.HiddenInput)
    # So that the offer of a draft outlasts a mistake in this form.
    file_terms = forms.CharField(widget=forms.HiddenInput, required=False)

    @staticmethod
    def sealed(verification: Verification) -> str:
        return signing.dumps(verification.values(), salt=SIGNING_SALT, compress=True)

    @cached_property
    def verification(self) -> Verification | None:
        try:
            return Verification.from_values("", signing.loads(self["result"].value() or "", salt=SIGNING_SALT))
        except signing.BadSignature:
            return None

    def propose(self, state: State) -> Sequence[Change]:
        if not (row := self.verification):
            raise forms.ValidationError("This result cannot be read. Upload the file again.")
        day = min(row.trade_date, timezone.localdate())
        agreed = (each for each in spans_of(state) if each.exchange_id in row.verified)
        due = (each for each in agreed if each.applies_on(row.trade_date) and each.is_unverified_on(day))
        return [Change.creating(row, state), *(Change.editing(each, last_verified=day) for each in due)]


@admin.register(Verification)
class VerificationAdmin(ReadOnlyAdmin, RecordedAdmin):
    """For reading only. A result comes from a file, and never from a form."""

    list_display = ("trade_date", "outcome", "file_name", "revision")
    search_fields = ("trade_date", "file_name")

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        require(self.has_view_permission(request) and request.method != "POST")
        row = self.row_or_404(request, object_id)
        title = f"Verification for {row.trade_date}"
        return admin_page(self, request, "eligibility/verification.html", title=title, verification=row)
