"""“Add a product like…”: one form for a product, its code, its rules and its hours."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.forms import DateInput
from advisories.publishing.admin.pages import page, under_lock
from advisories.publishing.changes import Change
from advisories.publishing.hooks import Intent
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting.product_copy import OPEN_TERMS, ProductCopy
from eligibility.engine.market.vocabulary import Certainty
from eligibility.models import Code, EntryHours, Product, Rule

from .sectioned import SectionedForm, Sections
from .term_fields import filled_in, term_field

ADDED = (
    *("product", "code", "rule", "entryhours", "earlyclose", "specialhours"),
    *("settlementperiod", "blockminimum", "legpricing", "caveat"),
)
CERTAINTY_HELP = "Of the new rules. Choose Stated only if the source gives every term of them in the preview."


def sections(draft_context: DraftContext) -> Sections:
    def ask(model: Any, name: str, help_text: str = "", **overrides: Any) -> dict[str, forms.Field]:
        return {name: term_field(draft_context, model, name, help_text=help_text, **overrides)}

    first_day = draft_context.amendment.effective if draft_context.amendment else None
    start = forms.DateField(label="First trade date", widget=DateInput, initial=first_day, validators=[validate_year])
    unknown = forms.MultipleChoiceField(
        label="Not on record for the new product",
        help_text="These are not copied, and answers that need them are unknown.",
        choices=list(OPEN_TERMS.items()),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    return {
        "The new product": {
            "like": term_field(draft_context, Rule, "code", label="Trades like", required=True),
            "effective": start,
            **ask(Product, "symbol", "The future's Globex symbol.", required=True),
            **ask(Product, "name", required=True),
            **ask(Code, "code", "What it trades under, such as MGT.", required=True),
            **ask(Product, "chapter"),
        },
        "What differs": {
            **ask(Product, "tick", "In the quoting unit."),
            **ask(Rule, "max_ticks", "A flat month beside ranged ones stays flat. A basis has no range."),
            **ask(Rule, "block_minimum", "Lots, such as “25”, or by position, “20 in 1-2; 5 in 3-4”."),
            **ask(Product, "expiry"),
            "unknown": unknown,
        },
        "Other differences": {
            **ask(Product, "exchange"),
            **ask(Product, "unit"),
            **ask(Product, "listed_months", "Such as “H K N U Z”."),
            **ask(Product, "roll"),
            **ask(Product, "rolls_after_expiry"),
            **ask(Rule, "positions", "Such as “first 5”."),
            **ask(Rule, "cycle", "Such as “G J M Q Z”."),
            **ask(Rule, "spreads", "Such as “all” or “1/2; 2/3”."),
            **ask(EntryHours, "closes", "The close on Globex, in the time zone of the hours that are copied."),
        },
        "Source": {
            "source": term_field(draft_context, Rule, "source"),
            **ask(Rule, "certainty", CERTAINTY_HELP, initial=Certainty.INFERRED.value),
        },
    }


def copy_of(state: State, cleaned_data: dict[str, Any]) -> ProductCopy:
    given = filled_in(cleaned_data)
    return ProductCopy(state, given["like"], given["effective"], given, given.get("unknown", ()))


def preview_of(draft_context: DraftContext, data: Any) -> dict[str, Any]:
    """What a half-filled form would add. It needs only the code to copy and the date."""
    form = forms.Form(data)
    for fields in sections(draft_context).values():
        form.fields |= fields
    for field in form.fields.values():
        field.required = False
    if form.is_valid() and form.cleaned_data["like"] and form.cleaned_data["effective"]:
        try:
            return {"rows": copy_of(draft_context.state_at(data.get("destination", "")), form.cleaned_data).rows}
        except forms.ValidationError as error:
            form.add_error(None, error)
    return {"faults": [field for field in form if field.errors]}


class ProductCopyForm(SectionedForm):
    preview_template = "admin/eligibility/copy_preview.html"
    preview_url = "admin:eligibility_product_like_preview"
    folded = "Other differences"

    def sections(self) -> Sections:
        return sections(self.draft_context)

    def preview(self) -> dict[str, Any]:
        return preview_of(self.draft_context, self.data)

    def propose(self, state: State) -> Sequence[Change]:
        return copy_of(state, self.cleaned_data).changes

    @property
    def own_row(self) -> tuple[str, str]:
        return next(change.row_id for change in self.changes if change.model_class is Code)

    @property
    def intent(self) -> Intent:
        return Intent([Code(code=self.cleaned_data["code"])], self.cleaned_data["effective"])


class CopiesProducts(RecordedAdmin):
    change_list_template = "admin/eligibility/product_list.html"

    @staticmethod
    def may_copy(request: HttpRequest) -> bool:
        return request.user.has_perms([f"eligibility.add_{name}" for name in ADDED])

    @page("like/add/", "like")
    @under_lock
    def copy_view(self, request: HttpRequest) -> HttpResponse:
        require(self.may_copy(request))
        like = {"like": request.GET.get("like")}
        form = ProductCopyForm(request.POST or None, draft_context=DraftContext.of(request), initial=like)
        title = "Add a product like…"
        if form.is_valid():
            title = f"Add {form.cleaned_data['name']} ({form.cleaned_data['code']})"
        intro = "Name the new product, and give only what differs. A term that is left blank is copied."
        return self.confirm(request, form, title, intro=intro)

    @page("like/preview/", "like_preview", require_POST)
    def copy_preview(self, request: HttpRequest) -> HttpResponse:
        require(self.may_copy(request))
        preview = preview_of(DraftContext.of(request), request.POST)
        return admin_page(self, request, "eligibility/copy_preview.html", preview=preview)
