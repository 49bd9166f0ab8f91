"""What the form of every term asks: the first trade date, and the reason or the draft. The rest is folded away."""

from collections.abc import Sequence
from datetime import date
from typing import Any, ClassVar

from django import forms

from advisories.publishing import hooks
from advisories.publishing.admin.forms import DateInput, ProposalForm
from advisories.publishing.changes import Change
from advisories.publishing.hooks import Intent
from advisories.publishing.models import Recorded, Values
from advisories.publishing.periods.dating import trade_date
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting.filing_dates import earliest_trade_date
from eligibility.drafting.terms import set_terms
from eligibility.engine.market.vocabulary import Certainty
from eligibility.models import Code, Rule
from eligibility.record.snapshot import Snapshot

from ..term_fields import filled_in, term_field

Fields = dict[str, forms.Field]

_CORRECTION = "This corrects the record, which was wrong from that date"
_PASSED = f"That day has passed. If you mean it, open “More” and tick “{_CORRECTION}”."


class TermForm(ProposalForm):
    """`day` is the date whose terms the form opens on."""

    effective = forms.DateField(label="First trade date", widget=DateInput, validators=[validate_year])

    label: ClassVar[str]
    title: ClassVar[str] = "{names}: new {term} from {day}"
    # The models whose rows it writes, for which the user needs permission.
    writes: ClassVar[tuple[type[Recorded], ...]] = (Rule,)
    more_words: ClassVar[str] = "a last date, a correction of the past, the source"
    # Whether it holds from a trade date on, and not on one day, which may be a holiday.
    runs_on: ClassVar[bool] = True
    # What the preview draws for each month of the year, if anything: "months" or "spreads".
    drawn: ClassVar[str] = ""
    nothing_changed = "That is the present term already, so there is nothing to save."

    def __init__(self, *args: Any, codes: Sequence[Code], day: date, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.codes, self.day = codes, day
        state, draft = self.draft_context.state, self.draft_context.amendment
        self.rules = [rule for code in codes for rule in state.where(Rule, "code_id", code.key) if rule.applies_on(day)]
        self.fields["effective"].initial = draft.effective if draft else None
        if self.runs_on:
            earliest = earliest_trade_date(Snapshot.of(self.draft_context.live).book.calendar, hooks.domain.today())
            self.fields["effective"].help_text = f"A change filed under 40.6(a) today can start on {earliest}."
        self._value, self._when = self.value_fields(), ("effective", "reason", "destination")
        self._more = self.more_fields() | self._common_fields()
        self.fields |= self._value | self._more

    def value_fields(self) -> Fields:
        raise NotImplementedError

    def more_fields(self) -> Fields:
        return {}

    def terms(self) -> Values:
        """The argument of `set_terms`."""
        raise NotImplementedError

    def field(self, model: type[Recorded], name: str, rows: Sequence[Any] = (), **overrides: Any) -> Fields:
        """A model's field, opening on the value that the rows have, if they agree."""
        values = [row.values()[name] for row in rows]
        present = values[0] if values and all(each == values[0] for each in values) else None
        if isinstance(present, bool):
            present = "yes" if present else "no"
        return {name: term_field(self.draft_context, model, name, **{"initial": present} | overrides)}

    def edited(self, *names: str) -> Values:
        """Those of the fields that the user has touched. A choice that is left blank keeps each code's own."""
        given = {name: self.cleaned_data[name] for name in names if name in self.changed_data}
        return {name: value for name, value in given.items() if value is not None or Rule.value_fields()[name].null}

    def _common_fields(self) -> Fields:
        last = forms.DateField(
            label="Last trade date",
            widget=DateInput,
            required=False,
            validators=[validate_year],
            help_text="For a temporary change. The present terms resume after it.",
        )
        source = "Left blank, it is the draft's notice. With no notice or submission, it reads “Staff entry”."
        fields = {
            **({"last": last} if self.runs_on else {}),
            "is_correction": forms.BooleanField(label=_CORRECTION, required=False),
            **self.field(Rule, "source", label="Notice", help_text=source),
            **self.field(Rule, "submission"),
            **self.field(Rule, "certainty", initial=Certainty.STATED.value, help_text="How firmly those support it."),
        }
        return {name: field for name, field in fields.items() if name not in self._value}

    @property
    def sections(self) -> dict[str, list[forms.BoundField]]:
        parts = {"value": self._value, "when": self._when, "more": self._more}
        return {part: [self[name] for name in names] for part, names in parts.items()}

    @property
    def is_unfolded(self) -> bool:
        is_past = _PASSED in self.errors.get("effective", ())
        return self.is_bound and (is_past or any(name in (*self.changed_data, *self.errors) for name in self._more))

    @property
    def citation(self) -> Values:
        given = filled_in(self.cleaned_data)
        return {"source": None, "submission": None, "certainty": Certainty.STATED.value} | {
            name: given[name] for name in ("source", "submission", "certainty") if name in given
        }

    @property
    def intent(self) -> Intent:
        return Intent(self.codes, self.cleaned_data["effective"])

    def propose(self, state: State) -> Sequence[Change]:
        first, corrects = self.cleaned_data["effective"], self.cleaned_data["is_correction"]
        last = self.cleaned_data.get("last")
        if first < hooks.domain.today() and not corrects:
            raise forms.ValidationError({"effective": _PASSED})
        if self.runs_on and first != (following := trade_date(state, first)):
            raise forms.ValidationError({"effective": f"{first} is not a trade date. The next one is {following}."})
        if last and hooks.domain.day_after(state, last) <= first:
            raise forms.ValidationError({"last": "There is no trade date between the first date and this one."})
        keeps_its_source = corrects and not (self.citation["source"] or self.citation["submission"])
        return set_terms(
            state,
            [code.key for code in self.codes],
            self.terms(),
            first,
            last,
            citation=None if keeps_its_source else self.citation,
            only_at=self.cleaned_data.get("only_at", ()),
        )
