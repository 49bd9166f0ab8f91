"""An undo takes back what a publication did to the table. It cannot unsay what was filed or issued."""

from collections.abc import Iterator
from datetime import date

from .models import Attachment, Notice, Submission
from .publishing.changes import Change
from .publishing.fields import target_of
from .publishing.models import Recorded
from .publishing.state import State


def keeping_documents(changes: list[Change], live: State, today: date) -> list[Change]:
    """The undo's changes, with each such document marked as withdrawn where it would have been removed."""
    removed = [row for each in changes if not each.after and (row := live.get(each.model_class, each.key))]
    withdrawn = [row for row in removed if _has_gone_out(row)]
    kept = withdrawn + [row for row in removed if isinstance(row, Attachment) and {*_cited(row, live)} & {*withdrawn}]
    for row in kept:
        kept += [cited for cited in _cited(row, live) if cited in removed and cited not in kept]
    others = [each for each in changes if each.after or live.get(each.model_class, each.key) not in kept]
    return [*others, *(Change.editing(row, withdrawn=today) for row in withdrawn)]


def _has_gone_out(row: Recorded) -> bool:
    if isinstance(row, Notice):
        return bool(row.issued) and not row.cited_only
    return isinstance(row, Submission) and bool(row.filed) and not row.cited_only


def _cited(row: Recorded, state: State) -> Iterator[Recorded]:
    for name, value in row.values().items():
        if value and (model := target_of(row.value_fields()[name])):
            yield from filter(None, (state.get(model, key) for key in (value if isinstance(value, list) else [value])))
