"""The keys of rows that a draft adds. Until it is published they can change, with everything in it that cites them."""

import re
from collections.abc import Sequence
from dataclasses import replace

from django.db import models

from ..changes import Change
from ..fields import target_of
from ..models import Amendment
from ..models.amendment import DOCUMENTS
from ..state import State


def free_taken_keys(amendment: Amendment, live: State) -> list[Change]:
    """The draft's changes, with a new key for each addition whose own has since gone to an unrelated row."""
    changes = amendment.changes
    for place in range(len(changes)):
        if changes[place].action == "added" and _is_taken(changes[place], live):
            changes = _rekeyed(amendment, changes, changes[place], live)
    return changes


def follow_mended_names(amendment: Amendment, changes: list[Change], live: State) -> list[Change]:
    """The draft's next changes, with a new key for each addition whose name they mend, or whose name cites one."""
    earlier = {change.row_id: change for change in amendment.changes if change.action == "added"}
    while mended := [each for each in changes if each.row_id in earlier and _name(each) != _name(earlier[each.row_id])]:
        _reword(amendment, earlier.pop(mended[0].row_id), mended[0])
        changes = _rekeyed(amendment, changes, mended[0], live)
    return changes


def _name(change: Change) -> list[object]:
    return [change.edited.get(name) for name in change.model_class.named_by]


def _is_taken(addition: Change, live: State) -> bool:
    """A row with the same number, or whatever else must be unique, is the same row."""
    if not (current := live.values(*addition.row_id)):
        return False
    identity = addition.model_class.unique_on or addition.edited
    return any(current.get(name) != addition.edited.get(name) for name in identity)


def _rekeyed(amendment: Amendment, changes: Sequence[Change], addition: Change, live: State) -> list[Change]:
    taken = {change.key for change in changes if change.model == addition.model and change is not addition}
    key = addition.model_class.from_values("", addition.edited).new_key(live, also_taken=taken)
    for field, label in DOCUMENTS.items():
        if (label, getattr(amendment, field)) == addition.row_id:
            setattr(amendment, field, key)
    renamed = (replace(change, key=key) if change is addition else change for change in changes)
    return [_citing_anew(change, addition, key) for change in renamed]


def _citing_anew(change: Change, addition: Change, key: str) -> Change:
    for name, field in change.model_class.value_fields().items():
        if target_of(field) is not addition.model_class:
            continue
        cited = change.edited.get(name)
        if cited == addition.key:
            change = change.with_values({name: key})
        elif isinstance(cited, list) and addition.key in cited:
            change = change.with_values({name: sorted({*cited} - {addition.key} | {key})})
    return change


def _reword(amendment: Amendment, mistyped: Change, mended: Change) -> None:
    """The title and the reason become public too, and a first save makes the title from its row's name."""
    first, *others = mended.model_class.named_by
    old, new = mistyped.edited.get(first), mended.edited.get(first)
    if others or not (old and new and isinstance(mended.model_class.value_fields()[first], models.CharField)):
        return
    whole_word = re.compile(rf"(?<!\w){re.escape(old)}(?!\w)")
    amendment.title = whole_word.sub(lambda _: new, amendment.title)[: Amendment.title.field.max_length]
    amendment.reason = whole_word.sub(lambda _: new, amendment.reason)
