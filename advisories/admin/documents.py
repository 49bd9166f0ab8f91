from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from advisories.models import Exchange, Notice, RuleText, Submission, Wording
from advisories.publishing.admin import DatedAdmin, RecordedAdmin
from advisories.publishing.admin.draft_context import DraftContext


@admin.register(Exchange)
class ExchangeAdmin(RecordedAdmin):
    list_display = ("code", "name")


class DocumentAdmin(RecordedAdmin):
    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        draft = DraftContext.of(request).amendment
        known = {"effective": draft.effective, "submission": draft.submission} if draft else {}
        return known | super().get_changeform_initial_data(request)


@admin.register(Notice)
class NoticeAdmin(DocumentAdmin):
    list_display = ("number", "subject", "issued", "effective", "submission")
    list_filter = ("kind", "cited_only")
    list_select_related = ("submission",)
    search_fields = ("number", "subject", "body")
    fieldsets = (
        (None, {"fields": ("number", "kind", "subject", "exchanges", "rules", "submission")}),
        ("Dates", {"fields": ("issued", "effective", "last_effective", "withdrawn")}),
        ("Supersession", {"fields": ("supersedes", "supersession", "superseded_off_record")}),
        ("Text", {"fields": ("body", "is_summary", "cited_only")}),
    )


@admin.register(Submission)
class SubmissionAdmin(DocumentAdmin):
    list_display = ("number", "description", "filed", "effective")
    search_fields = ("number", "description")
    fieldsets = (
        (None, {"fields": ("number", "description", "exchanges", "rules")}),
        ("Filing", {"fields": ("filer", "part", "filing_as", "regulation", "confidential")}),
        ("Dates", {"fields": ("filed", "announced", "certified", "effective", "withdrawn")}),
        (
            "Letter",
            {
                "fields": (
                    "summary",
                    "expected_impact",
                    "core_principles",
                    "principle_notes",
                    "opposing_views",
                    "unconfirmed",
                )
            },
        ),
        ("Addressee and signer", {"fields": ("addressee", "signer", "signer_title")}),
        (None, {"fields": ("cited_only",)}),
    )

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """The addressee and the signer seldom change, so they start as those of the latest signed submission."""
        latest = next((each for each in DraftContext.of(request).live.all(Submission) if each.signer), Submission())
        people = {"addressee": latest.addressee, "signer": latest.signer, "signer_title": latest.signer_title}
        return people | super().get_changeform_initial_data(request)


@admin.register(RuleText)
class RuleTextAdmin(DatedAdmin):
    list_display = ("__str__", "title", "is_summary")
    list_filter = ("rule",)
    search_fields = ("rule", "title", "text")
    fieldsets = (
        (None, {"fields": ("rule", "exchanges", "effective_from", "effective_to")}),
        ("Text", {"fields": ("title", "text", "is_summary", "source", "known_until", "note")}),
    )
    not_inherited = ("known_until", "note")


@admin.register(Wording)
class WordingAdmin(RecordedAdmin):
    list_display = ("part", "text")
    search_fields = ("part", "text")
