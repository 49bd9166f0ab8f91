"""“Adopt the table”: first who adopts it and when, and then what they confirm and decide."""

from collections.abc import Sequence
from datetime import date
from typing import Any, cast

from django import forms

from advisories.models import Exchange
from advisories.publishing.admin.draft_context import NEW_DRAFT
from advisories.publishing.admin.forms import DateInput, DraftForm
from advisories.publishing.changes import Change
from advisories.publishing.hooks import Intent
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting.adoption import AdoptionDraft
from eligibility.drafting.adoption_questions import Question, Questions
from eligibility.drafting.first_date import require_coming
from eligibility.engine.market.grouping import grouped
from eligibility.models import Adoption, Rule

from ..term_fields import filled_in, term_field


class ScopeForm(forms.Form):
    exchanges = forms.MultipleChoiceField(widget=forms.CheckboxSelectMultiple)
    effective = forms.DateField(
        label="First trade date", widget=DateInput, validators=[validate_year], help_text="Today or later."
    )

    def __init__(self, data: Any, state: State, first: date | None) -> None:
        super().__init__(data)
        self.state, self.adoptions = state, [row for row in state.all(Adoption) if not row.effective_to]
        adopted = {key for row in self.adoptions for key in row.exchanges}
        self.choices = [(each.key, each.code) for each in state.all(Exchange) if each.key not in adopted]
        cast(forms.ChoiceField, self.fields["exchanges"]).choices = self.choices
        self.initial = {"exchanges": [key for key, _ in self.choices], "effective": first}

    def clean_effective(self) -> date:
        try:
            return require_coming(self.state, self.cleaned_data["effective"])
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None


class AdoptionForm(DraftForm):
    confirm_all = forms.BooleanField(label="Confirm all of them as they stand", required=False)
    confirmed = forms.MultipleChoiceField(required=False)

    adoption: AdoptionDraft
    unconfirmed = 0

    def __init__(self, *args: Any, questions: Questions, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.questions, draft = questions, self.draft_context.amendment
        # The questions were asked of the table with the working draft in it, so the answers can go nowhere else.
        destination = cast(forms.ChoiceField, self.fields["destination"])
        destination.initial, destination.disabled = str(draft.pk) if draft else NEW_DRAFT, True
        cast(forms.ChoiceField, self.fields["confirmed"]).choices = [(each.key, "") for each in questions.inferred]
        notice = "Left blank, the portal records the adoption as a document of its own."
        self.fields["source"] = term_field(
            self.draft_context, Rule, "source", label="The notice that announces it", help_text=notice
        )
        self.fields["source"].initial = draft.notice if draft else None
        for question in questions.all:
            self.fields[question.key] = forms.TypedChoiceField(
                choices=list(enumerate(each.words for each in question.choices)),
                coerce=int,
                initial=question.usual,
                widget=forms.RadioSelect,
                error_messages={"required": "Decide this one."},
            )

    def _with_fields(self, questions: Sequence[Question]) -> list[tuple[Question, forms.BoundField]]:
        return [(each, self[each.key]) for each in questions]

    @property
    def disputes(self) -> list[tuple[Question, forms.BoundField]]:
        return self._with_fields(self.questions.disputes)

    @property
    def notes(self) -> list[tuple[Question, forms.BoundField]]:
        return self._with_fields(self.questions.notes)

    @property
    def inferred(self) -> list[Any]:
        return list(grouped(self.questions.inferred, lambda each: each.why).items())

    def propose(self, state: State) -> Sequence[Change]:
        data, questions = self.cleaned_data, self.questions
        confirmed = [each.key for each in questions.inferred] if data["confirm_all"] else data["confirmed"]
        chosen = {each.key: each.choices[data[each.key]] for each in questions.all}
        self.adoption = AdoptionDraft(questions, confirmed, chosen, filled_in(data).get("source"))
        self.unconfirmed = len(questions.inferred) - len(confirmed)
        return self.adoption.changes

    @property
    def intent(self) -> Intent:
        return Intent(first=self.questions.day)
