from collections.abc import Sequence

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html

from advisories.publishing.admin import DatedAdmin, RecordedAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.confirming import ReadOnlyAdmin
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.forms import DateInput, ProposalForm
from advisories.publishing.admin.pages import page, under_lock
from advisories.publishing.changes import Change
from advisories.publishing.models import Kind
from advisories.publishing.state import State
from eligibility.drafting.coverage_preview import preview_coverage
from eligibility.models import Caveat, Coverage, LegPricing, Standard
from eligibility.record.lanes import Lane, needs

from .facts import DATES, SOURCE, FactAdmin
from .filling import FillingForm, sealed_terms
from .previews import PreviewedAdmin, Previewer
from .sightings import AddsSightings
from .verifications import DefinitionsForm, ResultForm, spans_of

BY_HAND = "Record that you have held the table against its source. Say in the reason what you compared."
BY_FILE = "Nothing is recorded yet. The result is kept as it stands here, and is public."
_UNRECORDED = "unrecorded_comparison"


class VerificationForm(ProposalForm):
    day = forms.DateField(label="Verified on", widget=DateInput, initial=timezone.localdate)
    field_order = ["day"]

    def propose(self, state: State) -> Sequence[Change]:
        day = self.cleaned_data["day"]
        if day > timezone.localdate():
            raise forms.ValidationError({"day": "This is in the future."})
        if not (covered := [row for row in spans_of(state) if row.applies_on(day)]):
            raise forms.ValidationError({"day": "No exchange's table is on record for this day."})
        if not (due := [row for row in covered if row.is_unverified_on(day)]):
            raise forms.ValidationError({"day": f"The table was already verified on {covered[0].last_verified}."})
        return [Change.editing(row, last_verified=day) for row in due]


@admin.register(Coverage)
class CoverageAdmin(DatedAdmin, AddsSightings, PreviewedAdmin):
    previewer = Previewer(
        preview_coverage,
        "admin/eligibility/coverage_preview.html",
        "Choose an exchange and dates to see which answers become definite, or get another likely verdict.",
        date_label="",
    )
    list_display = ("exchange", "kind", "scope", "effective_from", "effective_to", "source", "last_verified")
    list_filter = ("kind", "exchange")
    search_fields = (*FactAdmin.search_fields, "codes")
    fieldsets = (
        (None, {"fields": ("exchange", "kind", *DATES, "rules_began", "last_verified", "note")}),
        ("What it covers", {"fields": ("types", "asset_class", "codes", "venues")}),
        SOURCE,
    )
    list_select_related = ("exchange", "source", "asset_class")

    @admin.display(description="Covers")
    def scope(self, row: Coverage) -> str:
        parts = [*map(str.upper, row.types), str(row.asset_class or ""), *row.codes, *row.venues]
        return ", ".join(filter(None, parts)) or "Everything"

    @page("verify/", "verify")
    def verify_view(self, request: HttpRequest) -> HttpResponse:
        require(self.has_change_permission(request))
        form = VerificationForm(request.POST or None, draft_context=DraftContext.of(request))
        return self._record(request, form, DefinitionsForm())

    @page("globex/verify/", "compare")
    def compare_view(self, request: HttpRequest) -> HttpResponse:
        """Takes a file, and then its result. The file is read outside the publishing lock."""
        require(self.has_change_permission(request))
        draft_context = DraftContext.of(request)
        if "day" in request.POST:
            # The page that reports a bad file offers the other form too, and that posts back here.
            return self.verify_view(request)
        if "fill" in request.POST:
            return self._fill(request)
        if request.method == "GET" and "again" in request.GET and (result := request.session.get(_UNRECORDED)):
            form = ResultForm(initial={"result": result}, draft_context=draft_context)
            # The draft is not yet reviewed, and the result should not wait for it.
            form.fields["destination"].initial = draft_context.destinations[0][0]
            return self._record(request, form, DefinitionsForm())
        if "result" in request.POST:
            form = ResultForm(request.POST, draft_context=draft_context)
            return self._record(request, form, DefinitionsForm())
        if request.FILES:
            needs(Lane.STAFF_FILES)
        upload = DefinitionsForm(request.POST or None, request.FILES or None)
        if upload.is_valid():
            found = upload.verification
            initial = {"result": ResultForm.sealed(found), "file_terms": sealed_terms(found, upload.terms)}
            return self._record(request, ResultForm(initial=initial, draft_context=draft_context), upload)
        return self._record(request, VerificationForm(draft_context=draft_context), upload)

    @under_lock
    def _fill(self, request: HttpRequest) -> HttpResponse:
        """Makes the draft, and keeps the result so that it can still be recorded."""
        form = FillingForm(request.POST.get("offered", ""), DraftContext.of(request))
        require(form.is_permitted)
        request.session[_UNRECORDED] = request.POST.get("unrecorded", "")
        back = reverse(self.url_name("compare"), query={"again": "yes"})
        if not (form.is_valid() and form.filling):
            messages.error(request, " ".join(map(str, form.non_field_errors())))
            return redirect(back)
        title = f"Terms from Globex's security definitions for {form.filling.file_day}"
        draft = form.draft(title, effective=form.filling.first)
        messages.info(request, format_html('You can still <a href="{}">record the comparison</a>.', back))
        return redirect(draft.admin_url)

    @under_lock
    def _record(self, request: HttpRequest, form: ProposalForm, upload: DefinitionsForm) -> HttpResponse:
        title, intro, offer = "Verify the table", BY_HAND, None
        if isinstance(form, ResultForm) and form.verification:
            title, intro = f"Comparison with Globex for {form.verification}", BY_FILE
            offer = FillingForm(form["file_terms"].value() or "", form.draft_context)
        if form.is_valid():
            return self.confirm(request, form, title, intro=intro, how={"kind": Kind.VERIFICATION})
        context = {"form": form, "upload": upload, "offer": offer, "title": title, "intro": intro}
        return admin_page(self, request, "eligibility/verify.html", **context)


@admin.register(Caveat)
class CaveatAdmin(DatedAdmin, FactAdmin):
    list_display = ("__str__", "certainty_read", "situation", "effective_from", "effective_to")
    list_filter = ("certainty",)
    search_fields = ("text", "codes")
    fieldsets = (
        (None, {"fields": ("text", "leaves_open", "leans_eligible", *DATES)}),
        ("Which answers carry it", {"fields": ("situation", "up_to_ticks", "exchanges", "types", "codes", "venues")}),
        SOURCE,
    )


@admin.register(LegPricing)
class LegPricingAdmin(DatedAdmin, FactAdmin):
    list_display = ("__str__", "source", "certainty_read")
    list_select_related = ("source",)


@admin.register(Standard)
class StandardAdmin(ReadOnlyAdmin, RecordedAdmin):
    """For reading only. One slip here would make every order that cannot be judged eligible."""

    list_display = ("__str__", "is_strict")
