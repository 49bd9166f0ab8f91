"""The forms of the terms that take a figure or a few ticks."""

from typing import Any

from django import forms

from advisories.publishing.admin.forms import TimeInput
from advisories.publishing.changes import CITATION
from advisories.publishing.models import Values
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import BlockMinimum, EarlyClose, EntryHours, Rule, SpecialHours

from ..term_fields import filled_in
from .base_form import Fields, TermForm


def _venues_field(label: str, **options: Any) -> forms.Field:
    return forms.MultipleChoiceField(
        label=label, choices=Venue.choices(), widget=forms.CheckboxSelectMultiple, **options
    )


def only_at_field() -> Fields:
    return {"only_at": _venues_field("Only at these venues", required=False, help_text="Tick none for every venue.")}


class RangeForm(TermForm):
    label = "Range"

    def value_fields(self) -> Fields:
        help_text = "Either side of the settlement or marker, so 4 is ±4. Give 0 for flat only."
        return self.field(Rule, "max_ticks", self.rules, required=True, help_text=help_text)

    def more_fields(self) -> Fields:
        return only_at_field()

    def terms(self) -> Values:
        return {"max_ticks": self.cleaned_data["max_ticks"]}


class TickForm(TermForm):
    label = "Tick"

    def value_fields(self) -> Fields:
        units = " or ".join(sorted({code.product.unit for code in self.codes} - {""})) or "the quoting unit"
        return self.field(Rule, "tick", required=True, help_text=f"The least step in price, in {units}.")

    def more_fields(self) -> Fields:
        return self.field(Rule, "spread_tick", self.rules) | only_at_field()

    def terms(self) -> Values:
        return {"tick": self.cleaned_data["tick"], **self.edited("spread_tick")}


class VenuesForm(TermForm):
    label = "Venues"

    def value_fields(self) -> Fields:
        offered = {frozenset(v for r in self.rules if r.code is code for v in r.venues) for code in self.codes}
        return {"venues": _venues_field("May trade at", initial=list(offered.pop()) if len(offered) == 1 else [])}

    def terms(self) -> Values:
        return {"venues": self.cleaned_data["venues"]}


class TakeOutForm(TermForm):
    label = "Take out of the table"
    title = "Take {names} out of the table from {day}"

    def value_fields(self) -> Fields:
        self.fields["effective"].help_text = "The first day on which it may no longer trade."
        return {}

    def terms(self) -> Values:
        return {"venues": []}


class MinimumForm(TermForm):
    label = "Block minimum"
    writes = (Rule, BlockMinimum)

    def value_fields(self) -> Fields:
        help_text = "Such as 25. Where it differs by month, write it like “20 in 1-2; 5 in 3-4”."
        return self.field(Rule, "block_minimum", label="Lots", required=True, help_text=help_text)

    def more_fields(self) -> Fields:
        return self.field(BlockMinimum, "main_hours") | self.field(BlockMinimum, "lots_at_other_times")

    def terms(self) -> Values:
        terms = {name: self.cleaned_data[name] for name in ("block_minimum", "main_hours", "lots_at_other_times")}
        if (terms["main_hours"] or terms["lots_at_other_times"]) and not terms["block_minimum"].isdigit():
            raise forms.ValidationError({"main_hours": "A minimum can differ by month or by time of day, not both."})
        return terms


class _ClockForm(TermForm):
    def hours_field(self, name: str, **overrides: Any) -> Fields:
        rows = self.draft_context.state.where(EntryHours, "venue", Venue.GLOBEX.value)
        keys = {code.key for code in self.codes}
        own = [row for row in rows if row.applies_on(self.day) and keys & {*row.codes}]
        return self.field(EntryHours, name, own, **overrides)

    def zone_field(self) -> Fields:
        fields = self.hours_field("time_zone", help_text="Such as America/Chicago.", required=True)
        fields["time_zone"].initial = fields["time_zone"].initial or EntryHours().time_zone
        return fields


class HoursForm(_ClockForm):
    label = "Hours"
    writes = (EntryHours,)
    _FOLDED = ("time_zone", "sunday_opens", "random_start", "other_bars", "trade_date_turns")

    def value_fields(self) -> Fields:
        zone = self.hours_field("time_zone")["time_zone"].initial
        clock = f"{zone.rpartition('/')[2].replace('_', ' ')} time" if zone else "each code's own time zone"
        return {
            **self.hours_field("closes", label="Globex closes at", help_text=f"In {clock}."),
            **self.hours_field("opens", label="The pre-open starts at", widget=TimeInput({"step": 1})),
        }

    def more_fields(self) -> Fields:
        return {name: field for each in self._FOLDED for name, field in self.hours_field(each).items()}

    def terms(self) -> Values:
        """A blank keeps each code's own. Clearing what the form opened with removes it, where it may be blank."""
        names, given = ("closes", "opens", *self._FOLDED), filled_in(self.cleaned_data)
        cleared = [name for name in names if name in self.changed_data and EntryHours.value_fields()[name].blank]
        return {"hours": {name: self.cleaned_data[name] for name in names if name in given or name in cleared}}


class SpecialDayForm(_ClockForm):
    label = "One day's schedule"
    title = "{names}: the schedule of {day}"
    writes = (SpecialHours,)
    more_words = "the time zone, the pre-open, a correction of the past, the source"
    runs_on = False

    def value_fields(self) -> Fields:
        self.fields["effective"].label, self.fields["effective"].initial = "Day", None
        return {
            **self.field(SpecialHours, "closes", label="Globex closes at", help_text=""),
            "is_shut": forms.BooleanField(label="There is no session that day", required=False),
        }

    def more_fields(self) -> Fields:
        return self.zone_field() | self.field(SpecialHours, "opens")

    def terms(self) -> Values:
        if self.cleaned_data["is_shut"] == bool(self.cleaned_data["closes"]):
            raise forms.ValidationError({"closes": "Either give the close, or tick that there is no session."})
        return {"special_day": {name: self.cleaned_data[name] for name in ("closes", "opens", "time_zone")}}


class EarlyClosesForm(_ClockForm):
    label = "Usual early closes"
    writes = (EarlyClose,)

    def _field(self, name: str, **overrides: Any) -> Fields:
        rows, keys = self.draft_context.state.all(EarlyClose), {code.key for code in self.codes}
        return self.field(
            EarlyClose, name, [r for r in rows if r.applies_on(self.day) and keys & {*r.codes}], **overrides
        )

    def value_fields(self) -> Fields:
        days = "Such as “Dec 24; day after 4th Thu of Nov”. Clear it if there are none."
        return self._field("days", help_text=days) | self._field("closes", help_text="Or give the minutes, under More.")

    def more_fields(self) -> Fields:
        return self._field("minutes_early") | self.zone_field()

    def terms(self) -> Values:
        values = {name: self.cleaned_data[name] for name in ("days", "closes", "minutes_early", "time_zone")}
        return {"early_closes": values if values["days"] else {}}


class SourceForm(TermForm):
    label = "Source"

    def value_fields(self) -> Fields:
        notice = self.field(Rule, "source", self.rules, label="Notice", help_text="")
        return notice | self.field(Rule, "certainty", self.rules, required=True)

    def terms(self) -> Values:
        return {name: self.citation[name] for name in CITATION}
