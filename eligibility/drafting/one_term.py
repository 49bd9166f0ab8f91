"""One term, changed in many rules at once."""

from collections.abc import Iterable, Sequence
from datetime import date

from django.core.exceptions import ValidationError

from advisories.publishing import hooks
from advisories.publishing.changes import Change
from advisories.publishing.models import Values
from advisories.publishing.periods.cutting import PeriodEdit
from advisories.publishing.state import State
from eligibility.models import Rule

from .terms.scope import with_values


def lacking(rules: Iterable[Rule], term: Values) -> list[Rule]:
    """The rules that do not have this value already."""
    return [rule for rule in rules if Change.editing(rule, **term).edited]


def corrected(rules: Iterable[Rule], term: Values, citation: Values) -> list[Change]:
    return [Change.editing(rule, **term, **citation) for rule in lacking(rules, term)]


def succeeded(state: State, rules: Sequence[Rule], term: Values, citation: Values, day: date) -> list[Change]:
    """Each rule ends, and a successor runs to the day on which it would have. One that has not begun is edited."""
    if ended := [rule for rule in rules if rule.span[1] < day]:
        raise ValidationError({"effective": [f"“{rule}” has ended by then." for rule in ended]})
    if applied := [rule for rule in lacking(rules, term) if day < rule.span[0] <= hooks.domain.today()]:
        advice = "Check the date, or make this a correction."
        raise ValidationError({"effective": [f"“{rule}” began later, and has applied. {advice}" for rule in applied]})
    edit = PeriodEdit(state, day, ended_by={"ended_by": citation.get("source")})
    values = {"submission": None} | term | citation
    edit.rewrite(Rule, lacking(rules, term), lambda row, beside: [with_values(Rule, row.terms, values)])
    return edit.changes


def left_behind(state: State, rules: Sequence[Rule], today: date) -> list[Rule]:
    """Coming rules that take over from these and are not among them, so that the change would stop there."""
    coming = [other for other in state.all(Rule) if other.span[0] > today and other not in rules]
    return [other for other in coming if any(_comes_after(other, rule) for rule in rules)]


def _comes_after(later: Rule, rule: Rule) -> bool:
    shares_venue = not set(later.venues).isdisjoint(rule.venues)
    return later.code_id == rule.code_id and shares_venue and later.span[0] > rule.span[1]
