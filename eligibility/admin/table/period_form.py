"""The form of a settlement or marker period."""

from typing import Any

from django import forms

from advisories.publishing.admin.forms import TimeInput
from advisories.publishing.models import Values
from eligibility.models import SettlementPeriod

from .base_form import Fields, TermForm


class SettlementPeriodForm(TermForm):
    label = "Settlement or marker period"
    writes = (SettlementPeriod,)
    more_words = "the time zone, a last trading day, taking it off the record, a last date, a correction, the source"

    def _field(self, name: str, **overrides: Any) -> Fields:
        keys = {code.key for code in self.codes}
        usual = self.draft_context.state.where(SettlementPeriod, "is_for_last_day", False)
        own = [row for row in usual if row.applies_on(self.day) and keys & {*row.codes}]
        return self.field(SettlementPeriod, name, own, **overrides)

    def value_fields(self) -> Fields:
        zone = self._field("time_zone")["time_zone"].initial
        clock = f"In {zone}, unless you change it under More." if zone else "Give the time zone under More."
        return {
            **self._field("starts", widget=TimeInput({"step": 1}), help_text=clock),
            **self._field("ends", widget=TimeInput({"step": 1})),
        }

    def more_fields(self) -> Fields:
        return self._field("time_zone", help_text="Such as America/New_York.") | {
            "is_for_last_day": forms.BooleanField(
                label="This is only for an expiring month on its last trading day", required=False
            ),
            "is_withdrawn": forms.BooleanField(label="Take the period off the record", required=False),
        }

    def terms(self) -> Values:
        names = () if self.cleaned_data["is_withdrawn"] else ("starts", "ends", "time_zone")
        if missing := [name for name in names if not self.cleaned_data[name]]:
            raise forms.ValidationError(dict.fromkeys(missing, "A period needs its start, its end and its time zone."))
        period = {name: self.cleaned_data[name] for name in names}
        return {"settlement_period": period, "is_for_last_day": self.cleaned_data["is_for_last_day"]}
