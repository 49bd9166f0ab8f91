"""Standing behind a term that is on record: its rows cite a new document, and our caveats about it end."""

from advisories.publishing.changes import CITATION
from advisories.publishing.models import Values
from eligibility.models import Caveat, Rule

from .scope import Scope


def confirm(scope: Scope, terms: Values) -> None:
    def restated(old: Values) -> Values:
        current = {"known_until": None} if "known_until" in old else {}
        return old if is_stated(old) and not old.get("known_until") else old | scope.citation | current

    for model in terms.get("confirmed", ()):
        if model is Rule:
            rules = [rule for code in scope.codes for rule in scope.rules_of(code)]
            scope.edit.rewrite(Rule, rules, lambda row, beside: [restated(row.terms)])
        else:
            scope.rewrite_shared(model, scope.state.all(model), scope.keys, restated)
    caveats = [row for row in scope.state.all(Caveat) if row.text in terms.get("ended_caveats", ())]
    scope.rewrite_shared(Caveat, caveats, scope.keys, lambda old: {})


def is_stated(values: Values) -> bool:
    return values["certainty"] == "stated" and any(values[name] for name in CITATION - {"certainty"})
