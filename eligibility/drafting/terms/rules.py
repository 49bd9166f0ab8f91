"""The terms that a code's rules hold: venues, months, spreads, range, tick and source."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError

from advisories.publishing.changes import CITATION
from advisories.publishing.models import Values
from advisories.publishing.periods.subject_changes import DatedRow
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import Code, Rule

from .scope import Scope, with_values

MONTH_TERMS = (
    *("positions", "cycle", "skips_spot", "last_day", "seasons", "joins_on", "disputed_from_day"),
    *("extra_months", "extra_kind", "extra_count", "extra_when", "following_extra_unknown"),
    *("at_least", "later_months_unknown", "later_months"),
)
# A flat month beside ranged ones, as spot copper was in 2015, is left out of a change to these.
_OF_THE_RANGED_MONTHS = (*MONTH_TERMS, "spreads", "unknown_spreads", "max_ticks", "spread_max_ticks")
RULE_TERMS = (*_OF_THE_RANGED_MONTHS, "tick", "spread_tick", "note", *CITATION)


def set_rule_terms(scope: Scope, terms: Values) -> None:
    for code in scope.codes:
        rewrite_rules(scope, code, {name: terms[name] for name in (*RULE_TERMS, "venues") if name in terms})


def rewrite_rules(scope: Scope, code: Code, terms: Values, *, cites: bool = True) -> None:
    def new_terms(row: DatedRow, beside: Sequence[DatedRow]) -> list[Values]:
        venues = _venues(row, beside, terms["venues"]) if "venues" in terms else row.terms["venues"]
        chosen = [venue for venue in venues if not scope.only_at or venue in scope.only_at]
        taken = _taken_by(row, beside, code, terms)
        is_unchanged = _at(chosen, with_values(Rule, row.terms, taken)) == _at(chosen, row.terms)
        if is_unchanged and venues == row.terms["venues"]:
            return [row.terms]
        new = with_values(Rule, row.terms, (scope.cited(row) if cites else {}) | taken)
        others = [venue for venue in venues if venue not in chosen]
        return [part for part in (_at(others, row.terms), _at(chosen, new)) if part]

    scope.edit.rewrite(Rule, scope.rules_of(code), new_terms)


def _at(venues: list[str], terms: Values) -> Values:
    """A rule for just these venues, if there are any. Only one that allows blocks has a minimum."""
    minimum = terms["block_minimum"] if Venue.BLOCK in venues else ""
    return terms | {"venues": venues, "block_minimum": minimum} if venues else {}


def _venues(row: DatedRow, beside: Sequence[DatedRow], wanted: Sequence[str]) -> list[str]:
    """Where a code's rules differ by venue, a new venue takes the terms of the first, which is usually Globex."""
    offered = [venue.value for venue in Venue if any(venue in each.terms["venues"] for each in beside)]
    own = {*row.terms["venues"]}
    if offered[0] in own:
        own |= {*wanted} - {*offered}
    return [venue.value for venue in Venue if venue in own and venue in wanted]


def _taken_by(row: DatedRow, beside: Sequence[DatedRow], code: Code, terms: Values) -> Values:
    at_its_venues = [each.terms for each in beside if {*each.terms["venues"]} & {*row.terms["venues"]}]
    ranged = [each for each in at_its_venues if each["max_ticks"] != 0]
    if ranged and row.terms["max_ticks"] == 0:
        return {name: value for name, value in terms.items() if name not in _OF_THE_RANGED_MONTHS}
    if len(ranged) > 1 and not terms.keys().isdisjoint(MONTH_TERMS):
        raise ValidationError(f"{code.root} has other terms in some months than in others. Edit each of its rules.")
    return terms
