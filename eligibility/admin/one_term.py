"""The list action that changes one term of many rules."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from advisories.publishing import hooks
from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.dated import MOST_NAMED
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.forms import DateInput, ProposalForm
from advisories.publishing.changes import Change
from advisories.publishing.hooks import Intent
from advisories.publishing.models import Values
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting import one_term
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import Certainty
from eligibility.models import Rule

from .facts import CERTAINTY_HELP
from .term_fields import filled_in, term_field

TERMS = (
    *("max_ticks", "tick", "spread_tick", "block_minimum", "venues"),
    *("positions", "cycle", "skips_spot", "last_day", "extra_months", "spreads", "unknown_spreads"),
    *("later_months_unknown", "later_months"),
)
FROM_A_DATE, CORRECTION = "from_a_date", "correction"


class OneTermForm(ProposalForm):
    term = forms.ChoiceField(widget=forms.Select({"data-reveals": True}))
    blank = forms.BooleanField(label="Make it blank", required=False)
    how = forms.ChoiceField(
        label="It is",
        choices=[(FROM_A_DATE, "A change from a date"), (CORRECTION, "A correction, for all of each rule's dates")],
    )
    effective = forms.DateField(label="From trade date", widget=DateInput, required=False, validators=[validate_year])
    nothing_changed = "Every one of these rules has that value already."

    def __init__(self, *args: Any, keys: Sequence[str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.keys = keys
        terms = {name: term_field(self.draft_context, Rule, name) for name in TERMS}
        self.fields["term"].choices = [(name, field.label) for name, field in terms.items()]  # type: ignore[attr-defined]
        self.fields |= terms
        self.fields["source"] = term_field(self.draft_context, Rule, "source")
        certainty = {"initial": Certainty.STATED.value, "required": True, "help_text": CERTAINTY_HELP}
        self.fields["certainty"] = term_field(self.draft_context, Rule, "certainty", **certainty)
        self.order_fields(["term", *TERMS, "blank", "how", "effective", "source", "certainty"])

    def propose(self, state: State) -> Sequence[Change]:
        given, rules, term = filled_in(self.cleaned_data), self._rules(state), self._term()
        citation = {"source": given.get("source"), "certainty": given["certainty"]}
        if given["how"] == CORRECTION:
            self.cleaned_data["effective"] = None
            return one_term.corrected(rules, term, citation if citation["source"] else {})
        if "effective" not in given:
            raise forms.ValidationError({"effective": "Give the first trade date of the new term."})
        if not citation["source"] and (draft := self.draft_context.drafts.get(given["destination"])):
            citation["source"] = draft.notice or None
        return one_term.succeeded(state, rules, term, citation, given["effective"])

    @property
    def intent(self) -> Intent:
        """A correction is chosen for all of each rule's dates."""
        rules = self._rules(self.draft_context.state_at(self.cleaned_data["destination"]))
        return Intent(rules, self.cleaned_data["effective"] or min(rule.span[0] for rule in rules))

    def _rules(self, state: State) -> list[Rule]:
        if not all(state.get(Rule, key) for key in self.keys):
            raise forms.ValidationError({"destination": "One of these rules would not be on record there."})
        return [rule for rule in state.all(Rule) if rule.key in self.keys]

    def _term(self) -> Values:
        """A value that was merely forgotten must not blank the term in every rule."""
        name, is_blank = self.cleaned_data["term"], self.cleaned_data["blank"]
        if is_blank and not Rule.value_fields()[name].blank:
            raise forms.ValidationError({"blank": "This term cannot be blank."})
        if is_blank == (name in filled_in(self.cleaned_data)):
            raise forms.ValidationError({name: "Either give the new value or tick “Make it blank”."})
        return {name: self.cleaned_data[name]}


class ChangesOneTerm(RecordedAdmin):
    def has_succeed_permission(self, request: HttpRequest) -> bool:
        return self.has_add_permission(request) and self.has_change_permission(request)

    @admin.action(description="Change one term", permissions=["succeed"])
    def change_one_term(self, request: HttpRequest, queryset: QuerySet[Any]) -> HttpResponse:
        draft_context, rules = DraftContext.of(request), list(queryset)
        keys = [rule.key for rule in rules]
        initial = {"effective": draft_context.amendment.effective if draft_context.amendment else None}
        form = OneTermForm(
            request.POST if "confirmed" in request.POST else None,
            draft_context=draft_context,
            initial=initial,
            keys=keys,
        )
        roots = sorted({rule.code.root for rule in rules})
        names = series(roots) if len(roots) <= MOST_NAMED else f"{len(roots)} codes"
        intro = "From a date, each rule ends on the trade date before, and a successor has the new term."
        for later in one_term.left_behind(draft_context.state, rules, hooks.domain.today()):
            intro += f" “{later}” is not ticked, so it keeps its own terms when it takes over."
        hidden = [("action", "change_one_term"), *((ACTION_CHECKBOX_NAME, key) for key in keys)]
        return self.confirm(request, form, f"Change the terms of {names}", intro=intro, rows=rules, hidden=hidden)
