"""How Globex's messages name a code and write its prices. These serve to read a firm's files, so they have no dates."""

from advisories.publishing.changes import Change
from advisories.publishing.models import Values

from .scope import Scope

GLOBEX_TERMS = ("status_group", "globex_tick")


def set_globex_terms(scope: Scope, terms: Values) -> None:
    values = {name: terms[name] for name in GLOBEX_TERMS if name in terms}
    values |= {"globex_tick_inferred": False} if "globex_tick" in terms else {}
    scope.edit.changes += [Change.editing(code, **values) for code in scope.codes]
