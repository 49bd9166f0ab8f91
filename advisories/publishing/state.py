"""The whole record at one moment, in memory."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, TypeVar

from django.db.models import Max

from .changes import Change
from .fields import ReferenceList, target_of
from .models.publication import Publication
from .models.recorded import Recorded, Values, encode, recorded_models

Row = TypeVar("Row", bound=Recorded)
Derived = TypeVar("Derived")
Tables = Mapping[str, Mapping[str, Values]]
Rows = dict[type[Recorded], dict[str | None, Any]]

_PROPOSALS_KEPT = 2


class State:
    """Every recorded row at one revision. It never changes, and its foreign keys never lead to the database."""

    def __init__(self, tables: Tables | None = None) -> None:
        self.tables: Tables = {label: (tables or {}).get(label, {}) for label in recorded_models()}
        self._derived: dict[Any, Any] = {}
        # Rows that an earlier state has built, and that nothing has touched since.
        self._inherited: Rows = {}

    @classmethod
    def at(cls, revision: int) -> "State":
        """Read from history, which no later publication alters, so no two revisions can mix."""
        tables = {}
        for label, model in recorded_models().items():
            history = model.history.filter(publication__lte=revision).order_by()
            newest = history.values("key").annotate(newest=Max("history_id")).values("newest")
            rows = model.history.filter(history_id__in=newest).exclude(history_type="-").order_by()
            tables[label] = {key: values for (key,), values in read_values(model, rows, "key")}
        return cls(tables)

    def brought_forward(self, since: int, revision: int) -> "State":
        """The same as `at`, for the state of revision `since`. It reads only the history between the two."""
        publications = Publication.objects.filter(number__gt=since, number__lte=revision)
        labels = {change["model"] for each in publications.values_list("changes", flat=True) for change in each}
        changes = []
        for label in labels:
            model = recorded_models()[label]
            history = model.history.filter(publication__in=publications).order_by("history_id")
            for (key, mark), values in read_values(model, history, "key", "history_type"):
                changes.append(Change(label, key, self.values(label, key), None if mark == "-" else values))
        return self.apply(changes)

    def apply(self, changes: Iterable[Change]) -> "State":
        changes = list(changes)
        tables = {label: dict(rows) for label, rows in self.tables.items()}
        for change in changes:
            rows = tables[change.model]
            if change.after is None:
                rows.pop(change.key, None)
            else:
                rows[change.key] = rows.get(change.key, {}) | change.after
        state = State(tables)
        if "_rows" in vars(self):
            state._inherited = self._rows_untouched_by(changes)
        return state

    def proposed(self, changes: Iterable[Change]) -> "State":
        """As `apply`, but the last few are kept. A form, its confirmation and its publishing all ask for one."""
        return self._proposed(json.dumps([(*change.row_id, change.before, change.after) for change in changes]))

    @cached_property
    def _proposed(self) -> Callable[[str], "State"]:
        # Its own rows are built first, so that each proposal and the next revision inherit them.
        _ = self._rows
        return lru_cache(_PROPOSALS_KEPT)(lambda text: self.apply(Change(*each) for each in json.loads(text)))

    def _rows_untouched_by(self, changes: Iterable[Change]) -> Rows:
        """A change touches its own row, and every row whose foreign keys lead to that one."""
        rows = {model: dict(by_key) for model, by_key in self._rows.items()}
        touched = [(change.model_class, change.key) for change in changes]
        while touched:
            target, key = touched.pop()
            rows[target].pop(key, None)
            for model, column in _references_to(target):
                touched += [(model, row.key) for row in self.where(model, column, key) if row.key in rows[model]]
        return rows

    def values(self, label: str, key: str) -> Values | None:
        return self.tables[label].get(key)

    def get(self, model: type[Row], key: str | None) -> Row | None:
        row: Row | None = self._rows[model].get(key)
        return row

    def build(self, model: type[Row], key: str, values: Values) -> Row:
        """A row that is the caller's to alter, with foreign keys that lead into this state."""
        row = model.from_values(key, values)
        for field in model.value_fields().values():
            if field.is_relation:
                _join(field, [row], self._rows)
            elif isinstance(field, ReferenceList):
                listed = filter(None, (self.get(target_of(field), each) for each in getattr(row, field.name)))
                row.names_by_key = {**row.names_by_key, **{each.key: each.short_name for each in listed}}
        return row

    def all(self, model: type[Row]) -> list[Row]:
        return list(self._rows[model].values())

    def where(self, model: type[Row], field: str, value: Any) -> list[Row]:
        """The rows with a value in a field, through an index."""
        if (model, field) not in self._derived:
            index = defaultdict(list)
            for row in self.all(model):
                index[getattr(row, field)].append(row)
            self._derived[model, field] = dict(index)
        rows: list[Row] = self._derived[model, field].get(value, [])
        return rows

    def derived(self, build: Callable[["State"], Derived]) -> Derived:
        """Whatever `build` makes of this state, made once."""
        if build not in self._derived:
            self._derived[build] = build(self)
        result: Derived = self._derived[build]
        return result

    @cached_property
    def _rows(self) -> Rows:
        rows: Rows = {}
        built = {}
        for label, model in recorded_models().items():
            table, kept = self.tables[label], self._inherited.get(model, {})
            built[model] = [model.from_values(key, values) for key, values in table.items() if key not in kept]
            by_key = sorted([*kept.values(), *built[model]], key=lambda row: row.key)
            rows[model] = {row.key: row for row in _ordered(model, by_key)}
        for model, new_rows in built.items():
            for field in model.value_fields().values():
                if field.is_relation:
                    _join(field, new_rows, rows)
        return rows


def read_values(model: type[Recorded], queryset: Any, *columns: str) -> Iterator[tuple[tuple[Any, ...], Values]]:
    """For each row of a table or of its history: the named columns, and the row's values."""
    fields, count = model.value_fields().items(), len(columns)
    for row in queryset.values_list(*columns, *(field.attname for _, field in fields)):
        pairs = zip(fields, row[count:], strict=True)
        yield row[:count], {name: encode(field, value) for (name, field), value in pairs}


@cache
def _references_to(target: type[Recorded]) -> list[tuple[type[Recorded], str]]:
    return [
        (model, field.attname)
        for model in recorded_models().values()
        for field in model.value_fields().values()
        if field.related_model is target
    ]


def _join(field: Any, rows: Iterable[Recorded], everything: Mapping[Any, Mapping[str | None, Recorded]]) -> None:
    targets = everything[field.related_model]
    for row in rows:
        field.set_cached_value(row, targets.get(getattr(row, field.attname)))


def _ordered(model: type[Recorded], rows: list[Recorded]) -> list[Recorded]:
    for term in reversed(model._meta.ordering or ()):
        name = model.value_fields()[str(term).removeprefix("-")].attname
        rows.sort(key=lambda row: (getattr(row, name) is not None, getattr(row, name)), reverse=str(term)[0] == "-")
    return rows
