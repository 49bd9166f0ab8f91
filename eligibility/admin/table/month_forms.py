"""Months and spreads, picked from plain choices or from the real contracts."""

from dataclasses import replace
from functools import cached_property
from itertools import combinations
from typing import Any

from django import forms

from advisories.publishing.models import Values
from eligibility.drafting.terms.rules import MONTH_TERMS
from eligibility.engine.book.rules import Window
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import Month, position_ranges
from eligibility.engine.market.prose import ordinal
from eligibility.models import Rule
from eligibility.record.builder import Builder

from .base_form import Fields, TermForm
from .term_forms import only_at_field

MOST_MONTHS = 24
# Beyond the last eligible month, this many more contracts are offered.
MORE_CONTRACTS = 7
# A plain choice says which months count, and keeps these.
_KEPT_BY_A_PLAIN_CHOICE = ("cycle", "last_day")


class _PickingForm(TermForm):
    """The contracts can be ticked when all of the rules have the same ones."""

    more_words = f"patterns for odd cases, {TermForm.more_words}"

    @cached_property
    def window(self) -> Window | None:
        builder = Builder(self.draft_context.state)
        windows = [builder.rule(rule).window(self.day) for rule in self.rules]
        alike = {each and (each.rule.selection, each.months.eligible, each.spreads) for each in windows}
        return windows[0] if len(alike) == 1 else None

    def picker(self, noun: str, plain: list[Any], contracts: list[Any], ticked: list[str]) -> Fields:
        keep = f"The {noun} that are ticked below" if contracts else "As they are, or as entered under More"
        fields: Fields = {
            "plain": forms.ChoiceField(
                label=f"Which {noun}",
                choices=[("", keep), *plain],
                required=False,
                widget=forms.Select({"data-unsearched": True, "data-overrides": "ticked"}),
            )
        }
        if contracts:
            fields["ticked"] = forms.MultipleChoiceField(
                label=f"The {noun} on {self.day}",
                help_text="They keep their places in line as the months roll.",
                choices=contracts,
                initial=ticked,
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )
        return fields


class MonthsForm(_PickingForm):
    label = "Months"
    drawn = "months"

    def value_fields(self) -> Fields:
        plain = [
            (group, [(f"{kind}:{count}", _first(count, adjective)) for count in range(1, MOST_MONTHS + 1)])
            for kind, group, adjective in (("spot", "Counting spot", ""), ("active", "Never spot", "active "))
        ]
        contracts = self._contracts()
        own = self.rules[0].selection.positions if self.window else ()
        eligible = self.window.months.eligible if self.window and not own else ()
        ticked = [str(place) for place, month in contracts if place in own or month in eligible]
        fields = self.picker(
            "months", plain, [(str(n), f"{month.label} ({ordinal(n)})") for n, month in contracts], ticked
        )
        if contracts and self.rules[0].seasons:
            fields["ticked"].help_text += " Changing them replaces the months by season, which are under More."
        return fields

    def _contracts(self) -> list[tuple[int, Month]]:
        """The contracts that the rule counts, by place, from the first to some way past the last eligible one."""
        if not self.window:
            return []
        rule, places = self.window.rule, range(1, max(self.window.months.by_position) + MORE_CONTRACTS + 1)
        further = replace(rule, selection=replace(rule.selection, positions=tuple(places), seasons=(), joins_on=None))
        return list((further.window(self.day) or self.window).months.by_position.items())

    def more_fields(self) -> Fields:
        fields = {name: field for each in MONTH_TERMS for name, field in self.field(Rule, each, self.rules).items()}
        fields["seasons"].widget.attrs["rows"] = 2
        return fields | self.field(Rule, "spreads", self.rules) | only_at_field()

    def terms(self) -> Values:
        """What is typed under More comes on top of the choice."""
        return self._picked() | self.edited(*MONTH_TERMS, "spreads")

    def _picked(self) -> Values:
        if plain := self.cleaned_data["plain"]:
            kind, count = plain.split(":")
            usual = {name: Rule().values()[name] for name in MONTH_TERMS if name not in _KEPT_BY_A_PLAIN_CHOICE}
            return usual | {"positions": position_ranges(range(1, int(count) + 1)), "skips_spot": kind == "active"}
        if "ticked" not in self.changed_data:
            return {}
        if not self.cleaned_data["ticked"]:
            raise forms.ValidationError({"ticked": "Tick at least one month, or take the code out of the table."})
        return {"positions": position_ranges(map(int, self.cleaned_data["ticked"])), "seasons": ""}


def _first(count: int, adjective: str) -> str:
    return f"The first {count} {adjective}months" if count > 1 else f"The first {adjective}month"


class SpreadsForm(_PickingForm):
    label = "Spreads"
    drawn = "spreads"

    def value_fields(self) -> Fields:
        places = ((*rule.selection.positions, *map(len, rule.selection.seasons)) for rule in self.rules)
        last = max((place for each in places for place in each), default=MOST_MONTHS)
        plain = [("all", "Any two eligible months"), ("none", "None"), ("1/2", "The first month against the second")]
        if last > 2:
            plain.append((f"neighbours in 1-{last}", "Each month against the next"))
            plain.append((f"1 against 2-{last}", "The first month against each later one"))
        months = self.window.months.by_position if self.window else {}
        pairs = {f"{near}/{far}": (months[near], months[far]) for near, far in combinations(months, 2)}
        ticked = [value for value, pair in pairs.items() if self.window and pair in self.window.spreads]
        contracts = [(value, f"{near.label}/{far.label}") for value, (near, far) in pairs.items()]
        return self.picker("spreads", plain, contracts, ticked)

    def more_fields(self) -> Fields:
        pattern = self.field(Rule, "spreads", self.rules, label="Spreads, as a pattern")
        return pattern | self.field(Rule, "unknown_spreads", self.rules) | only_at_field()

    def terms(self) -> Values:
        return self._picked() | self.edited("spreads", "unknown_spreads")

    def _picked(self) -> Values:
        """A plain choice is the whole list, so it leaves no spread unconfirmed."""
        if plain := self.cleaned_data["plain"]:
            return {"spreads": "" if plain == "none" else plain, "unknown_spreads": ""}
        if "ticked" not in self.changed_data:
            return {}
        pairs = [tuple(map(int, each.split("/"))) for each in self.cleaned_data["ticked"]]
        by_near = grouped(pairs, lambda pair: pair[0]).items()
        return {"spreads": "; ".join(f"{near} against {position_ranges(p[1] for p in own)}" for near, own in by_near)}
