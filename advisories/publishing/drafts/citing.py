"""A fact that cites no document is published as our own reading, and never as one that a document gives."""

from collections.abc import Iterable
from dataclasses import replace

from ..changes import CITATION, Change

NEED_A_SOURCE = ("stated", "reported")
OUR_READING = {"certainty": "inferred"}


def is_cited_fact(change: Change) -> bool:
    return change.model_class.value_fields().keys() >= CITATION


def lacks_its_source(change: Change) -> bool:
    """An older row keeps its certainty while its citation is left alone."""
    if not (change.after and is_cited_fact(change)) or CITATION.isdisjoint(change.edited):
        return False
    return not change.after.get("source") and change.after.get("certainty") in NEED_A_SOURCE


def as_published(changes: Iterable[Change]) -> list[Change]:
    """Not done in a draft, which may yet gain the notice that its rows will cite."""
    return [
        replace(change, after=change.after | OUR_READING) if change.after and lacks_its_source(change) else change
        for change in changes
    ]
