"""Forms whose saves become changes."""

from collections.abc import Sequence
from typing import Any, cast

from django import forms
from django.contrib import messages
from django.db import models
from django.utils.text import capfirst

from ..changes import Change, Problem
from ..drafts.review import Review
from ..fields import ReferenceList, target_of
from ..hooks import Intent
from ..models import Amendment
from ..state import State
from ..validation import describe, problems
from .confirming import GO_BACK, require_confirmation
from .draft_context import NEW_DRAFT, NOW, DraftContext

MOST_CHECKBOXES = 8


class DateInput(forms.DateInput):
    input_type = "date"


class TimeInput(forms.TimeInput):
    input_type = "time"


class LongSelect(forms.Select):
    """The stock widgets include templates for each option, which is slow for hundreds of codes."""

    template_name = "admin/publishing/long_select.html"


class LongList(forms.CheckboxSelectMultiple):
    template_name = "admin/publishing/long_list.html"


def reference_field(draft_context: DraftContext, field: "models.Field[Any, Any]") -> forms.Field:
    rows = draft_context.citable(target_of(field))
    choices = [(key, label) for key, (_, label) in rows.items()]
    shared: dict[str, Any] = {
        "label": capfirst(field.verbose_name),
        "help_text": field.help_text,
        "required": not field.blank,
    }
    if isinstance(field, ReferenceList):
        widget = LongList({"class": "long-list"} if len(choices) > MOST_CHECKBOXES else {})
        return forms.MultipleChoiceField(choices=choices, widget=widget, **shared)
    return forms.TypedChoiceField(
        choices=[("", "---------"), *choices],
        coerce=lambda key: rows[key][0],
        empty_value=None,
        widget=LongSelect,
        **shared,
    )


class ProposalForm(forms.Form):
    """Asks why and where to, and refuses changes that would not be valid there."""

    destination = forms.ChoiceField(label="When saved", required=False)
    reason = forms.CharField(
        required=False,
        max_length=2000,
        widget=forms.Textarea({"rows": 2}),
        help_text="Why this changes. It is kept in the history, and is public. In an existing draft it is optional.",
    )

    draft_context: DraftContext
    changes: Sequence[Change] = ()
    _after: State | None = None
    may_publish = True
    nothing_changed = "Nothing has changed, so there is nothing to save."

    def __init__(self, *args: Any, draft_context: DraftContext | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.draft_context = draft_context or self.draft_context
        choices = [choice for choice in self.draft_context.destinations if self.may_publish or choice[0] != NOW]
        field = cast(forms.ChoiceField, self.fields["destination"])
        usual = self.draft_context.usual_destination
        field.initial = usual if usual in dict(choices) else NEW_DRAFT
        self.closed_draft = self.draft_context.closed_draft(self.data.get("destination", ""))
        if self.closed_draft:
            # Left out, it would give its place to the first choice, which publishes.
            choices.insert(0, (str(self.closed_draft.pk), f"“{self.closed_draft}” ({self.closed_draft.status})"))
        field.choices = choices

    def is_valid(self) -> bool:
        """Coming back from the confirmation page shows the form again, as it was filled in."""
        return super().is_valid() and GO_BACK not in self.data

    def clean_destination(self) -> str:
        if draft := self.closed_draft:
            raise forms.ValidationError(f"“{draft}” has been {draft.status}, so nothing was saved. Choose again.")
        return str(self.cleaned_data["destination"] or self.fields["destination"].initial)

    def clean_reason(self) -> str:
        if self.cleaned_data.get("destination") in (NOW, NEW_DRAFT) and not self.cleaned_data["reason"]:
            raise forms.ValidationError("Give a reason.")
        return str(self.cleaned_data["reason"])

    def full_clean(self) -> None:
        super().full_clean()
        if self.is_bound and not self.errors.keys() - {"reason"}:
            state = self.draft_context.state_at(self.cleaned_data["destination"])
            try:
                self.changes = [change for change in self.propose(state) if change.before != change.after]
            except forms.ValidationError as error:
                self.add_error(None, error)
            else:
                self._validate(state)

    def propose(self, state: State) -> Sequence[Change]:
        raise NotImplementedError

    @property
    def own_row(self) -> tuple[str, str] | None:
        """The row whose problems belong beside this form's fields."""
        return None

    def describe(self, problem: Problem) -> str:
        return describe(problem, self._after)

    @property
    def intent(self) -> Intent:
        return Intent(first=self.cleaned_data.get("effective"))

    def _validate(self, state: State) -> None:
        if not self.changes:
            self.add_error(None, self.nothing_changed)
            return
        self._after = state.proposed(self.changes)
        found = problems(self._after, self.changes)
        if found and state is not self.draft_context.live:
            # A draft may have faults already, and this save may be one step towards mending them.
            known = problems(state, self.draft_context.drafts[self.cleaned_data["destination"]].changes)
            found = [problem for problem in found if problem not in known]
        if own := [problem for problem in found if problem[:2] == self.own_row]:
            for problem in own:
                self.add_error(problem.field if problem.field in self.fields else None, problem.message)
        else:
            for problem in found:
                self.add_error(None, self.describe(problem))

    def deliver(self, title: str, **how: Any) -> Amendment | None:
        """Raises UnconfirmedError until the author has seen what “Publish now” would do, and ticked each surprise."""
        to, reason, context = self.cleaned_data["destination"], self.cleaned_data["reason"], self.draft_context
        proposed = [change.as_json() for change in self.changes]
        unsaved = Amendment(title=title, reason=reason, effective=how.get("effective"), proposed=proposed)
        review = Review(unsaved, context.state_at(to), self.intent)
        if self.may_publish:
            require_confirmation(self.data, review, is_for_a_draft=to != NOW)
        draft = context.deliver(self.changes, to=to, reason=reason, title=title, **how)
        if self.may_publish and not review.alters_answers:
            messages.info(context.request, "This save, by itself, changes no answer about an order.")
        return draft


class DraftForm(ProposalForm):
    """For changes that are made by a machine, and so are always read before they are published."""

    may_publish = False

    def draft(self, title: str, **details: Any) -> Amendment:
        return cast(Amendment, self.deliver(title, **details))
