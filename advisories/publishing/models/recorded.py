"""The base of every model whose rows are published and have history."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Mapping
from datetime import date, time
from decimal import Decimal
from functools import cache
from types import MappingProxyType
from typing import Any, ClassVar, Self

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import models
from simple_history.models import HistoricalRecords

from .guards import Guarded
from .history import GuardedHistory, InPublication, KeptHistoryManager
from .publication import Publication

Values = dict[str, Any]
KEY_LENGTH = 80
# The fields in which a dated row may name the documents that end it.
ENDED_BY = {"notice": "ended_by", "submission": "ending_submission"}


class Recorded(Guarded):
    """A published row's key never changes, so a change means the same in a draft as in the tables.

    The `state` of its methods is a `State`, which is made of these rows and so cannot be imported here.
    """

    key = models.CharField(max_length=KEY_LENGTH, primary_key=True, editable=False, blank=True)
    history = HistoricalRecords(
        inherit=True, bases=[InPublication], history_manager=KeptHistoryManager, historical_queryset=GuardedHistory
    )

    # The fields from which a new row's key is made.
    named_by: ClassVar[tuple[str, ...]] = ()
    # Fields whose values no two rows may share.
    unique_on: ClassVar[tuple[str, ...]] = ()
    # Fields that move with events. An edit to any other is a correction.
    routine_fields: ClassVar[frozenset[str]] = frozenset()

    _publication: Publication
    names_by_key: Mapping[str, str] = MappingProxyType({})

    class Meta:
        abstract = True

    @classmethod
    @cache
    def value_fields(cls) -> dict[str, models.Field[Any, Any]]:
        return {field.name: field for field in cls._meta.concrete_fields if not field.primary_key}

    @classmethod
    def from_values(cls, key: str, values: Values) -> Self:
        fields = cls.value_fields()
        return cls(key=key, **{fields[n].attname: fields[n].to_python(v) for n, v in values.items() if n in fields})

    def values(self) -> Values:
        return {name: encode(field, getattr(self, field.attname)) for name, field in self.value_fields().items()}

    def listing(self, keys: list[str]) -> str:
        """The rows in one of its lists, by name where a state has built this row, and otherwise by key."""
        return ", ".join(self.names_by_key.get(key, key) for key in keys)

    @property
    def short_name(self) -> str:
        """How another row's page names this one."""
        return str(self)

    def new_key(self, state: Any, also_taken: Container[str] = ()) -> str:
        values = self.values()
        words = (
            " ".join(value) if isinstance(value := values[name], list) else str(value or "") for name in self.named_by
        )
        stem = re.sub(r"[^A-Za-z0-9]+", "-", " ".join(words)).strip("-")[: KEY_LENGTH - 20] or "row"
        key, count = stem, 1
        while key in also_taken or state.values(self._meta.label_lower, key) is not None:
            count += 1
            key = f"{stem}-{count}"
        return key

    def problems(self, state: Any) -> Iterator[tuple[str, str]]:
        """A field and a message for each way in which this row disagrees with itself or the rest."""
        yield from ()

    def write(self, publication: Publication, *, exists: bool) -> None:
        self._publication = publication
        models.Model.save(self, force_insert=not exists, force_update=exists)

    def erase(self, publication: Publication) -> None:
        self._publication = publication
        models.Model.delete(self)


class Dated(Recorded):
    """A row that applies between two trade dates, both included."""

    effective_from = models.DateField("first trade date")
    effective_to = models.DateField(
        "last trade date", null=True, blank=True, help_text="Leave blank while no end is known."
    )

    routine_fields: ClassVar[frozenset[str]] = frozenset({"effective_to", *ENDED_BY.values()})

    class Meta:
        abstract = True
        constraints = (
            models.CheckConstraint(
                name="%(app_label)s_%(class)s_runs_forwards",
                condition=models.Q(effective_to__gte=models.F("effective_from")) | models.Q(effective_to=None),
            ),
        )

    def clean(self) -> None:
        if self.effective_from and self.effective_to and self.effective_to < self.effective_from:
            raise ValidationError({"effective_to": f"This is before the first trade date, {self.effective_from}."})

    @property
    def span(self) -> tuple[date, date]:
        return self.effective_from or date.min, self.effective_to or date.max

    @property
    def dates(self) -> str:
        if not self.effective_from:
            return f"through {self.effective_to}" if self.effective_to else "at all dates"
        return f"{self.effective_from} to {self.effective_to}" if self.effective_to else f"from {self.effective_from}"

    def applies_on(self, day: date) -> bool:
        first, last = self.span
        return first <= day <= last

    def overlaps(self, other: Dated) -> bool:
        return other is not self and self.span[0] <= other.span[1] and other.span[0] <= self.span[1]

    def overlap_with(self, other: Dated) -> tuple[str, str]:
        field = "effective_from" if other.span[0] <= self.span[0] else "effective_to"
        return field, f"These dates overlap those of “{other}”. End one before the other starts."


def encode(field: models.Field[Any, Any], value: Any) -> Any:
    """A field's value as JSON, in one spelling, so that equal values compare equal."""
    if isinstance(value, (date, time)):
        return value.isoformat()
    if isinstance(value, Decimal):
        return f"{value.normalize():f}"
    if isinstance(value, str):
        return str(value).replace("\r\n", "\n").strip()
    return field.to_python(value) if isinstance(value, list) else value


@cache
def recorded_models() -> dict[str, type[Recorded]]:
    return {model._meta.label_lower: model for model in apps.get_models() if issubclass(model, Recorded)}
