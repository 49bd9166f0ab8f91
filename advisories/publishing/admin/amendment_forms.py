"""The forms that give an amendment its details, and that start a postponement, a correction or an undo."""

from datetime import date
from typing import Any

from django import forms

from .. import revisions
from ..drafts.draft_changes import changes_from
from ..drafts.postponements import Timetable
from ..models import Amendment, Publication
from ..models.amendment import DOCUMENTS
from ..validation import RefusedError, validate_year
from .forms import DateInput

DETAILS = ("title", "reason", "effective", *DOCUMENTS)


class TextField(forms.CharField):
    """Text that is unchanged when a browser sends it back with its own line ends."""

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")

    def has_changed(self, initial: Any, data: Any) -> bool:
        return self.to_python(initial) != self.to_python(data)


class AmendmentForm(forms.ModelForm[Amendment]):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = Amendment
        fields = DETAILS
        field_classes = {"title": TextField, "reason": TextField}
        widgets = {"effective": DateInput, "reason": forms.Textarea({"rows": 3})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["seen"].initial = self.instance.fingerprint

    def clean_effective(self) -> date | None:
        day: date | None = self.cleaned_data["effective"]
        if day:
            validate_year(day)
        try:
            changes_from(self.instance, day)
        except RefusedError as refusal:
            raise forms.ValidationError(refusal.messages) from None
        return day

    def clean(self) -> Any:
        if self.instance.pk and self.cleaned_data.get("seen") != self.fields["seen"].initial:
            raise forms.ValidationError("Someone edited the amendment after you opened it. Reload it and edit again.")
        return super().clean()


class FollowUpForm(forms.Form):
    """Its cleaned data are the arguments of the verb that follows the publication."""

    reason = TextField(max_length=2000, widget=forms.Textarea({"rows": 2}))

    def __init__(self, *args: Any, publication: Publication | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.publication = publication


class PostponementForm(FollowUpForm):
    """Asks for a new day for each one on which the publication's changes take effect."""

    to = forms.DateField(label="New effective trade date", widget=DateInput, validators=[validate_year])

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.other_days = Timetable(self.publication).other_days(revisions.newest().state) if self.publication else {}
        for day, now_on in self.other_days.items():
            self.fields[f"to_{day}"] = forms.DateField(
                label=f"New date for the changes on {now_on}",
                widget=DateInput,
                validators=[validate_year],
                help_text=f"The table also changes on that day. Give {now_on} to leave those changes where they are.",
                error_messages={"required": f"Say when the changes on {now_on} are to take effect."},
            )
        self.order_fields(["to", *(f"to_{day}" for day in self.other_days)])

    def clean(self) -> dict[str, Any]:
        self.cleaned_data["others"] = {day: self.cleaned_data.pop(f"to_{day}", None) for day in self.other_days}
        return self.cleaned_data
