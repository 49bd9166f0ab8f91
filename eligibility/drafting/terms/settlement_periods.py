"""A code's settlement or marker period. The usual one, and that of a last trading day, are set apart."""

from advisories.publishing.models import Values
from eligibility.models import SettlementPeriod

from .scope import Scope


def set_settlement_period(scope: Scope, terms: Values) -> None:
    kind = {"is_for_last_day": terms.get("is_for_last_day", False)}
    values = terms["settlement_period"] and terms["settlement_period"] | kind
    rows = scope.state.where(SettlementPeriod, "is_for_last_day", kind["is_for_last_day"])
    lacking = [key for key in scope.keys if not scope.has_only(SettlementPeriod, key, values, rows)]
    scope.replace_shared(SettlementPeriod, lacking, values, rows)
