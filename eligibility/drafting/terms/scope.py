"""The codes and dates that a change of terms is for."""

from collections.abc import Callable, Collection, Iterable, Sequence
from datetime import date

from django.core.exceptions import ValidationError

from advisories.publishing.models import Recorded, Values
from advisories.publishing.periods.cutting import PeriodEdit
from advisories.publishing.periods.subject_changes import DatedRow
from advisories.publishing.state import State
from eligibility.models import Caveat, Code, Rule
from eligibility.models.base import ForCodes

_Shared = ForCodes | Caveat


def with_values(model: type[Recorded], terms: Values, new: Values) -> Values:
    """The terms with the new values, in the spelling in which they are stored, so that equal ones compare equal."""
    values = model.from_values("", terms | new).values()
    return {name: values[name] for name in terms}


class Scope:
    def __init__(
        self,
        state: State,
        keys: Sequence[str],
        first: date,
        last: date | None,
        citation: Values,
        only_at: Collection[str] = (),
    ) -> None:
        self.state, self.keys, self.first, self.citation, self.only_at = state, keys, first, citation, only_at
        self.codes = [code for key in keys if (code := state.get(Code, key))]
        ended_by = {"ended_by": citation.get("source"), "ending_submission": citation.get("submission")}
        self.edit = PeriodEdit(state, first, last, ended_by)

    def rules_of(self, code: Code) -> list[Rule]:
        return self.state.where(Rule, "code_id", code.key)

    def require_rules(self) -> None:
        if len(self.codes) < len(self.keys):
            raise ValidationError("One of these codes exists only in a draft, so the change must be saved there.")
        if absent := [code.root for code in self.codes if not self.edit.reaching(self.rules_of(code))]:
            raise ValidationError([f"{root} is not in the table from {self.edit.start}." for root in absent])

    def cited(self, row: DatedRow) -> Values:
        """A row that starts later keeps the source of its own change."""
        return self.citation if row.start <= self.edit.start else {}

    def rewrite_shared(
        self, model: type[_Shared], rows: Iterable[_Shared], keys: Collection[str], change: Callable[[Values], Values]
    ) -> None:
        """Change some codes' part of the rows that list them, or drop it if `change` gives no terms."""

        def new_terms(row: DatedRow, beside: Sequence[DatedRow]) -> list[Values]:
            if (new := change(row.terms)) == row.terms:
                return [row.terms]
            own, others = ([key for key in row.terms["codes"] if (key in keys) is side] for side in (True, False))
            parts = row.terms | {"codes": others}, new and new | self.cited(row) | {"codes": own}
            return [part for part in parts if part.get("codes")]

        self.edit.rewrite(model, [row for row in rows if not set(row.codes).isdisjoint(keys)], new_terms)

    def replace_shared(
        self, model: type[ForCodes], keys: Sequence[str], values: Values, among: Iterable[ForCodes] | None = None
    ) -> None:
        """Take the codes out of their rows of this kind, and give them one new row, unless it has no values."""
        self.rewrite_shared(model, self.state.all(model) if among is None else among, keys, lambda terms: {})
        if values and keys:
            self.edit.add(model, self.citation | values | {"codes": list(keys)})

    def has_only(
        self, model: type[ForCodes], key: str, values: Values, among: Iterable[ForCodes] | None = None
    ) -> bool:
        """Whether a code has these values on every day already. With no values: whether it has no such row."""
        rows = [row for row in (self.state.all(model) if among is None else among) if key in row.codes]
        present = [row.terms for row in self.edit.reaching(rows)]
        if not values:
            return not present
        return not self.edit.gaps_in(rows) and all(with_values(model, terms, values) == terms for terms in present)
