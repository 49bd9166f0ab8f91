"""Finding what was altered behind the portal's back, by replaying the publications."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError

from .changes import Change
from .models import Publication, Recorded, Values, recorded_models
from .state import read_values


class Version(NamedTuple):
    """A row as one publication left it. `values` are those that it had last, even if it was removed."""

    revision: int
    mark: str
    moment: datetime
    user: int | None
    values: Values


Versions = dict[str, list[Version]]
MARKS = {"added": "+", "changed": "~", "removed": "-"}
HISTORY_COLUMNS = ("publication_id", "history_type", "history_date", "history_user_id")


def alterations() -> Iterator[str]:
    published: dict[str, Versions] = {label: defaultdict(list) for label in recorded_models()}
    try:
        yield from _replay(published)
    except ValueError as error:
        yield f"A publication cannot be read, so nothing after it was compared: {error}"
        return
    for label, model in recorded_models().items():
        try:
            yield from _history_faults(model, published[label])
            yield from _row_faults(model, published[label])
        except (ArithmeticError, TypeError, ValueError, ValidationError) as error:
            yield f"A row of the {model._meta.verbose_name_plural}, or of their history, cannot be read: {error}"


def _replay(published: dict[str, Versions]) -> Iterator[str]:
    """Check the chain, and fill `published` with what each publication says that it wrote."""
    number, digest = 0, ""
    for publication in Publication.objects.order_by("number").iterator(100):
        try:
            if publication.number != number + 1:
                yield f"The publications between revisions {number} and {publication.number} are missing."
            elif publication.digest != publication.digest_after(digest):
                yield f"{publication} does not match its hash."
            for change in (Change(**each) for each in publication.changes):
                versions = published[change.model][change.key]
                values = (versions[-1].values if versions else {}) | (change.after or {})
                facts = publication.number, MARKS[change.action], publication.published_at, publication.by_id
                versions.append(Version(*facts, values))
        except (AttributeError, KeyError, TypeError):
            yield f"{publication} cannot be read."
        number, digest = publication.number, publication.digest


def _history_faults(model: type[Recorded], published: Versions) -> Iterator[str]:
    stored: Versions = defaultdict(list)
    for (key, *facts), values in read_values(model, model.history.order_by("history_id"), "key", *HISTORY_COLUMNS):
        stored[key].append(Version._make([*facts, values]))
    for key in sorted(stored.keys() | published.keys()):
        name = f"The history of the {model._meta.verbose_name} {key}"
        due, found = ([version.revision for version in each[key]] for each in (published, stored))
        if due != found:
            yield f"{name} has entries for revisions {found}, and should have {due}."
            continue
        for right, entry in zip(published[key], stored[key], strict=True):
            if right[:-1] != entry[:-1]:
                yield f"{name} has the wrong author, time or action at revision {right.revision}."
            yield from (f"{name} at revision {right.revision}: {each}" for each in _differences(right, entry.values))


def _row_faults(model: type[Recorded], published: Versions) -> Iterator[str]:
    due = {key: versions[-1] for key, versions in published.items() if versions and versions[-1].mark != "-"}
    found = {key: values for (key,), values in read_values(model, model.objects.all(), "key")}
    for key in sorted(due.keys() | found.keys()):
        name = f"The {model._meta.verbose_name} {key}"
        if key not in found:
            yield f"{name} is missing, and no publication removed it."
        elif key not in due:
            yield f"{name} is in its table, and no publication put it there."
        else:
            yield from (f"{name}: {each}" for each in _differences(due[key], found[key]))


def _differences(right: Version, found: Values) -> Iterator[str]:
    """A field that a later release added is in no earlier publication, and has nothing to differ from."""
    for name, value in right.values.items():
        if found.get(name, value) != value:
            yield f"{name} is {_short(found[name])}, and was published as {_short(value)}."


def _short(value: Any) -> str:
    return text if len(text := repr(value)) <= 80 else f"{text[:79]}…"
