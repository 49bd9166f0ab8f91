"""Uploading a terms sheet or a holiday schedule. A file with headings of its own first has its columns matched."""

from collections.abc import Sequence
from datetime import date
from typing import Any, ClassVar

from django import forms

from advisories.publishing import hooks
from advisories.publishing.admin.forms import DateInput, DraftForm
from advisories.publishing.changes import Change
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting.first_date import require_coming
from eligibility.drafting.sheets.holidays import HolidayUpload
from eligibility.drafting.sheets.terms_upload import TermsUpload
from eligibility.drafting.sheets.upload import Upload
from eligibility.engine.market.prose import name_key
from eligibility.models import Rule
from eligibility.tabular.headers import likely_header
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, Options
from eligibility.tabular.source import Source, Unreadable

from ..term_fields import filled_in, term_field

_MOST_HEADINGS = 60
_AS_SHOWN = ("", "As the file shows")


class UploadForm(DraftForm):
    file = forms.FileField(help_text="XLSX or CSV.")

    reader: ClassVar[type[Upload]]
    upload: Upload
    is_unmatched = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        notice = (
            "Left blank, it is the draft's notice. Without one, the terms read “Staff entry” until they are adopted."
        )
        self.fields["source"] = term_field(self.draft_context, Rule, "source", label="Notice", help_text=notice)
        self.sheet = Source.from_upload(self.files["file"]) if self.files.get("file") else None
        self._headings = self._strange_headings()
        choices = [("", "Do not read it"), *self.reader.labels.items()]
        for name, heading in self._headings.items():
            self.fields[name] = forms.ChoiceField(
                label=heading, choices=choices, required=False, widget=forms.Select({"data-unsearched": True})
            )

    def _strange_headings(self) -> dict[str, str]:
        """All of the file's headings by the name of their field, unless every one is known."""
        if not (self.sheet and self.sheet.size):
            return {}
        try:
            table = self.reader.open(self.sheet, {})
            header, known = table.header, {table.header[index]: name for name, index in table.columns.items()}
        except Unreadable:
            header, known = likely_header(self.sheet), {}
        headings = [each for each in dict.fromkeys(header) if name_key(each)][:_MOST_HEADINGS]
        if known.keys() >= {*headings} or len(headings) < 2:
            return {}
        fields = {f"column_{place}_{name_key(heading)}": heading for place, heading in enumerate(headings)}
        # The choices of an earlier file are not those of this one.
        self.is_unmatched = not fields.keys() <= self.data.keys()
        if self.is_unmatched:
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data.update(
                {name: known[heading] for name, heading in fields.items() if known.get(heading) in self.reader.labels}
            )
        return fields

    @property
    def columns(self) -> list[forms.BoundField]:
        return [self[name] for name in self._headings]

    def first(self, state: State) -> date:
        return hooks.domain.today()

    def propose(self, state: State) -> Sequence[Change]:
        first, chosen = self.first(state), filled_in(self.cleaned_data)
        if self.is_unmatched or not self.sheet:
            raise forms.ValidationError("The file has headings of its own. Say below what each column holds.")
        mapping = dict.fromkeys(self.reader.labels, "") if self._headings else {}
        for name, heading in self._headings.items():
            if name in chosen:
                if mapping[chosen[name]]:
                    raise forms.ValidationError({name: f"“{mapping[chosen[name]]}” is already read as that."})
                mapping[chosen[name]] = heading
        if self._headings and not any(mapping.values()):
            raise forms.ValidationError("Say below what the file's columns hold.")
        options = Options(chosen.get("date_order", ""), chosen.get("decimal_mark", ""), columns=mapping)
        try:
            self.upload = self.reader(self.sheet, options, state, {"source": chosen.get("source")}, first)
        except Unreadable as error:
            raise forms.ValidationError(str(error).removesuffix(self.reader.layout.advice)) from None
        if self.upload.errors or not self.upload.changes:
            raise forms.ValidationError(self.upload.errors or [self.upload.nothing_changed, *self.upload.notes])
        return self.upload.changes

    @property
    def intent(self) -> hooks.Intent:
        return hooks.Intent(first=self.upload.first)


class TermsSheetForm(UploadForm):
    effective = forms.DateField(
        label="First trade date", widget=DateInput, validators=[validate_year], help_text="Today or later."
    )
    decimal_mark = forms.ChoiceField(choices=[_AS_SHOWN, *DECIMAL_MARKS.items()], required=False)

    reader = TermsUpload

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        draft = self.draft_context.amendment
        self.fields["effective"].initial = draft.effective if draft else None

    def first(self, state: State) -> date:
        try:
            return require_coming(state, self.cleaned_data["effective"])
        except ValueError as error:
            raise forms.ValidationError({"effective": str(error)}) from None


class HolidaySheetForm(UploadForm):
    date_order = forms.ChoiceField(choices=[_AS_SHOWN, *DATE_ORDERS.items()], required=False)

    reader = HolidayUpload
