"""Dated rows that list several members, as one block minimum lists the codes that have it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from .. import hooks
from ..fields import ReferenceList
from ..models import Recorded
from .subject_changes import DatedRow


def shared_field(model: type[Recorded], rows: Sequence[DatedRow]) -> str:
    """The field in which each of the rows lists its members, or nothing. An empty list stands for everyone."""
    lists = (name for name in hooks.domain.subject(model) if isinstance(model.value_fields()[name], ReferenceList))
    return next((name for name in lists if all(row.terms.get(name) for row in rows)), "")


def members_of(field: str, rows: Iterable[DatedRow]) -> list[str]:
    return sorted({member for row in rows for member in row.terms.get(field, ())})


def narrowed(field: str, rows: Iterable[DatedRow], member: str) -> list[DatedRow]:
    return [replace(row, terms=row.terms | {field: [member]}) for row in rows if member in row.terms[field]]


def joined(field: str, rows: Iterable[DatedRow]) -> list[DatedRow]:
    """The reverse: those that are one row, on the same terms, list their members together again."""
    if not field:
        return list(rows)
    alike: dict[tuple[str, str], list[DatedRow]] = {}
    for row in rows:
        alike.setdefault((row.key, repr(sorted((row.terms | {field: None}).items()))), []).append(row)
    return [replace(same[0], terms=same[0].terms | {field: members_of(field, same)}) for same in alike.values()]
