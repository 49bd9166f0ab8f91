"""“Add a sighting or a start”: one form for the day on which a code was seen, and its rule on that day."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from advisories.publishing import hooks
from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.forms import DateInput
from advisories.publishing.admin.pages import page, under_lock
from advisories.publishing.changes import Change
from advisories.publishing.hooks import Intent
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting.coverage_preview import CoveragePreview, preview_changes
from eligibility.engine.book.caveats import CoverageKind
from eligibility.engine.market.vocabulary import Certainty, Venue
from eligibility.models import Code, Coverage, Rule

from .facts import CERTAINTY_HELP
from .sectioned import SectionedForm, Sections
from .term_fields import filled_in, term_field

KINDS = [
    (CoverageKind.SIGHTING.value, "A sighting: the code was listed on this day"),
    (CoverageKind.START.value, "A start: it was not listed before this day"),
]
TERMS = ("positions", "cycle", "skips_spot", "spreads", "max_ticks")
OTHER_TERMS = ("extra_months", "extra_kind", "seasons", "tick", "spread_tick", "block_minimum")
AT_LEAST_HELP = "Tick this if the document shows that these months traded, and not that they were the only ones."
VENUES_HELP = "Those that the document names. The others stay unknown."


class SightingForm(SectionedForm):
    preview_template = "admin/eligibility/sighting_preview.html"
    preview_url = "admin:eligibility_coverage_sighting_preview"
    folded = "Other terms"

    def sections(self) -> Sections:
        def ask(name: str, **overrides: Any) -> dict[str, forms.Field]:
            return {name: term_field(self.draft_context, Rule, name, **overrides)}

        def terms(names: Sequence[str]) -> dict[str, forms.Field]:
            return {name: term_field(self.draft_context, Rule, name) for name in names}

        return {
            "What was seen": {
                "kind": forms.ChoiceField(label="It is", choices=KINDS),
                **ask("code", required=True),
                "day": forms.DateField(label="Trade date", widget=DateInput, validators=[validate_year]),
                **ask("venues", required=True, initial=[Venue.GLOBEX.value], help_text=VENUES_HELP),
            },
            "Its rule on that day": {
                **terms(TERMS),
                **ask("last_day", required=True),
                **ask("unknown_spreads", initial="all"),
                "at_least": forms.BooleanField(label="At least these months", required=False, help_text=AT_LEAST_HELP),
            },
            self.folded: terms(OTHER_TERMS),
            "Source": {
                **ask("source"),
                **ask("certainty", required=True, initial=Certainty.REPORTED.value, help_text=CERTAINTY_HELP),
            },
        }

    def propose(self, state: State) -> Sequence[Change]:
        given = filled_in(self.cleaned_data)
        day = given["day"]
        if not (code := state.get(Code, given["code"])):
            raise forms.ValidationError({"code": "This code exists only in a draft, so save this there."})
        if hooks.domain.day_after(state, hooks.domain.day_before(state, day)) != day:
            raise forms.ValidationError({"day": f"{day} is not a trade date."})
        given |= {"effective_from": day, "effective_to": day}
        scope = {"exchange": code.product.exchange_id, "codes": [code.key]}
        rows = Coverage.from_values("", given | scope), Rule.from_values("", given)
        return [Change.creating(row, state) for row in rows]

    @property
    def intent(self) -> Intent:
        return Intent([self.cleaned_data["code"]], self.cleaned_data["day"])

    @property
    def own_row(self) -> tuple[str, str]:
        return self.changes[-1].row_id

    def preview(self) -> CoveragePreview | None:
        if not self.is_bound:
            return None
        faults = [
            f"{self[name].label}: {message}" if name in self.fields else str(message)
            for name, messages in self.errors.items()
            for message in messages
            if name != "reason"
        ]
        if faults:
            return CoveragePreview(faults)
        return preview_changes(self.draft_context.state_at(self.cleaned_data["destination"]), self.changes)


class AddsSightings(RecordedAdmin):
    change_list_template = "admin/eligibility/coverage_list.html"

    def _sighting_form(self, request: HttpRequest) -> SightingForm:
        require(request.user.has_perms(["eligibility.add_coverage", "eligibility.add_rule"]))
        return SightingForm(request.POST or None, draft_context=DraftContext.of(request))

    @page("sighting/add/", "sighting")
    @under_lock
    def sighting_view(self, request: HttpRequest) -> HttpResponse:
        form, title = self._sighting_form(request), "Add a sighting or a start"
        if form.is_valid():
            title = "Add a {kind} of {code.root} on {day}".format_map(form.cleaned_data)
        intro = "Give only what the document shows. It decides that day, and the likely answers around it."
        return self.confirm(request, form, title, intro=intro)

    @page("sighting/preview/", "sighting_preview", require_POST)
    def sighting_preview(self, request: HttpRequest) -> HttpResponse:
        preview = self._sighting_form(request).preview()
        return admin_page(self, request, "eligibility/sighting_preview.html", preview=preview)
