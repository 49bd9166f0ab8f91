"""One row's history, read from the history tables."""

from typing import NamedTuple

from .changes import Change
from .models import Publication, Recorded, Values
from .models.recorded import encode


class Entry(NamedTuple):
    publication: Publication
    change: Change


def history_of(model: type[Recorded], key: str, through: int | None = None) -> list[Entry]:
    """Newest first."""
    versions = model.history.filter(key=key).select_related("publication").defer("publication__changes")
    if through is not None:
        versions = versions.filter(publication__lte=through)
    entries, before = [], None
    for version in versions.order_by("history_id"):
        after = values_of(model, version)
        entries.append(Entry(version.publication, Change(model._meta.label_lower, key, before, after)))
        before = after
    return entries[::-1]


def values_of(model: type[Recorded], version: object) -> Values | None:
    """The row as a history entry left it."""
    if getattr(version, "history_type", "") == "-":
        return None
    return {name: encode(field, getattr(version, field.attname)) for name, field in model.value_fields().items()}
