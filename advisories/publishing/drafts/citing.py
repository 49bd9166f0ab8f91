"""A fact that cites no document is published as our own reading, and never as one that a document gives."""

from collections.abc import Iterable
from dataclasses import replace

from .. import hooks
from ..changes import CITATION, Change
from ..periods.subject_changes import CLOSING, OPENING, is_about

NEED_A_SOURCE = ("stated", "reported")
OUR_READING = {"certainty": "inferred"}


def is_cited_fact(change: Change) -> bool:
    return change.model_class.value_fields().keys() >= CITATION


def lacks_its_source(change: Change) -> bool:
    """An older row keeps its certainty while its citation is left alone."""
    if not (change.after and is_cited_fact(change)) or CITATION.isdisjoint(change.edited):
        return False
    cites_one = change.after.get("source") or change.after.get("submission")
    return not cites_one and change.after.get("certainty") in NEED_A_SOURCE


def as_published(changes: Iterable[Change]) -> list[Change]:
    """Not done in a draft, which may yet gain the notice that its rows will cite."""
    return [
        replace(change, after=change.after | OUR_READING) if change.after and lacks_its_source(change) else change
        for change in changes
    ]


def carries_on(change: Change, changes: Iterable[Change]) -> bool:
    """Whether a new row only continues one that is cut short, for later days or for the rest of its codes."""
    dates_and_scope = {*OPENING, *CLOSING, *hooks.domain.subject(change.model_class)}
    terms = {name: value for name, value in change.edited.items() if name not in dates_and_scope}
    cut = (each.before for each in changes if each.before and each.model == change.model and is_about(each, [change]))
    return change.before is None and any(terms.items() <= values.items() for values in cut)
