"""A block minimum is one term, whether it is kept in a rule or in a row of its own."""

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change
from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility.engine.book.minimums import parse_block_minimum
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import BlockMinimum, Code

from .rules import rewrite_rules
from .scope import Scope


def set_minimum(scope: Scope, terms: Values) -> None:
    """One figure gets a row of its own, which can cite its own document. Figures by month are kept in the rule."""
    lots = parse_block_minimum(terms["block_minimum"]).lots
    hours = {"main_hours": terms.get("main_hours", ""), "lots_at_other_times": terms.get("lots_at_other_times")}
    row = {"lots": lots, **hours, "disputed_lots": None, "known_until": None} if lots else {}
    in_the_rule = "" if lots else terms["block_minimum"]
    lacking = [code for code in scope.codes if not _has_minimum(scope, code, row, in_the_rule)]
    for code in lacking:
        rewrite_rules(scope, code, {"block_minimum": in_the_rule}, cites=bool(in_the_rule))
    scope.replace_shared(BlockMinimum, [code.key for code in lacking], row)


def _has_minimum(scope: Scope, code: Code, row: Values, in_the_rule: str) -> bool:
    rules = [each.terms for each in scope.edit.reaching(scope.rules_of(code))]
    if not (figures := {each["block_minimum"] for each in rules if Venue.BLOCK in each["venues"]}):
        raise ValidationError(f"{code.root} does not trade as a block. Add that venue first.")
    if row and not row["main_hours"] and figures == {str(row["lots"])}:
        return True
    return figures == {in_the_rule} and scope.has_only(BlockMinimum, code.key, row)


def clearing_the_rules(state: State, row: BlockMinimum) -> list[Change]:
    """A figure in a rule comes before any other, so a new minimum holds only once that is gone."""
    scope = Scope(state, row.codes, row.span[0], row.effective_to, {})
    for code in scope.codes:
        rewrite_rules(scope, code, {"block_minimum": ""})
    return scope.edit.changes
