"""A change to one row, as a value that can be stored, compared and reversed."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

from django.urls import reverse
from django.utils.text import capfirst

from .models.recorded import Recorded, Values, recorded_models

# The fields in which a fact cites its document.
CITATION = {"source", "submission", "certainty"}


class Problem(NamedTuple):
    model: str
    key: str
    field: str
    message: str


class FieldChange(NamedTuple):
    label: str
    before: str
    after: str


@dataclass(frozen=True)
class Change:
    """One row's values as its author saw them, and as they should be. None stands for no row."""

    model: str
    key: str
    before: Values | None
    after: Values | None

    @classmethod
    def adding(cls, row: Recorded) -> "Change":
        return cls(row._meta.label_lower, row.key, None, row.values())

    @classmethod
    def creating(cls, row: Recorded, state: Any) -> "Change":
        """Adding a row that has no key yet. It gets one that is free in the state."""
        row.key = row.new_key(state)
        return cls.adding(row)

    @classmethod
    def editing(cls, row: Recorded, **values: Any) -> "Change":
        before = row.values()
        return cls(row._meta.label_lower, row.key, before, row.from_values(row.key, before | values).values())

    @classmethod
    def removing(cls, row: Recorded) -> "Change":
        return cls(row._meta.label_lower, row.key, row.values(), None)

    def as_json(self) -> dict[str, Any]:
        return asdict(self)

    def reversed(self) -> "Change":
        return Change(self.model, self.key, self.after, self.before)

    def onto(self, current: Values | None) -> "Change":
        """The same edit, made to the row as it now stands."""
        after = current | self.edited if current and self.after else self.after
        return Change(self.model, self.key, current, after)

    def with_values(self, values: Values) -> "Change":
        return replace(self, after=self.after | values) if self.after else self

    def expects(self, current: Values | None) -> bool:
        if self.before is None or current is None:
            return self.before is current
        return all(current.get(name, value) == value for name, value in self.before.items())

    @property
    def row_id(self) -> tuple[str, str]:
        return self.model, self.key

    @property
    def model_class(self) -> type[Recorded]:
        return recorded_models()[self.model]

    @property
    def admin_url(self) -> str:
        return reverse(f"admin:{self.model.replace('.', '_')}_change", args=[self.key])

    @property
    def noun(self) -> str:
        return str(self.model_class._meta.verbose_name)

    @property
    def action(self) -> str:
        if self.before is None:
            return "added"
        return "removed" if self.after is None else "changed"

    @property
    def edited(self) -> Values:
        before = self.before or {}
        return {
            name: value for name, value in (self.after or {}).items() if name not in before or before[name] != value
        }

    @property
    def is_correction(self) -> bool:
        return self.action == "changed" and not self.edited.keys() <= self.model_class.routine_fields

    @property
    def compared(self) -> tuple[Values, Values]:
        return self.before or {}, self.after or {}

    @property
    def fields(self) -> list[FieldChange]:
        return self.fields_as(shown)

    def fields_as(self, show: Callable[[Any, Any], str]) -> list[FieldChange]:
        found = (
            FieldChange(capfirst(str(field.verbose_name)), *(show(field, side.get(name)) for side in self.compared))
            for name, field in self.model_class.value_fields().items()
        )
        return [each for each in found if each.before != each.after]


def shown(field: Any, value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(str(getattr(field, "options", {}).get(item, item)) for item in value)
    if isinstance(value, bool):
        return "Yes" if value else "No"
    return "" if value is None else str(dict(field.flatchoices).get(value, value))


def merged(changes: Iterable[Change]) -> list[Change]:
    """One change a row, from its first `before` to its last `after`. Those that change nothing are dropped."""
    by_row: dict[tuple[str, str], Change] = {}
    for change in changes:
        first = by_row.get(change.row_id, change)
        by_row[change.row_id] = Change(change.model, change.key, first.before, change.after)
    return [change for change in by_row.values() if change.before != change.after]
