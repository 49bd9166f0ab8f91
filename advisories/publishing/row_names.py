"""Rows and changes as people know them. A key means nothing to staff, so no page shows one."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from .changes import Change, FieldChange, shown
from .fields import target_of
from .models import Recorded, Values
from .state import State


class NamedChange(NamedTuple):
    change: Change
    name: str
    fields: list[FieldChange]


def name_of(state: State, model: type[Recorded], values: Values) -> str:
    """The noun, and the row in quotes. A row whose code or product is gone has only its noun."""
    row, noun = state.build(model, "", values), str(model._meta.verbose_name)
    needed = (name for name, field in model.value_fields().items() if field.is_relation and not field.null)
    if not all(getattr(row, name, None) for name in needed):
        return noun
    return f"{noun} “{row}”"


def name_in(state: State, change: Change) -> str:
    return name_of(state, change.model_class, change.after or change.before or {})


def in_words(state: State, field: Any, value: Any) -> str:
    if not (value and (model := target_of(field))):
        return shown(field, value)
    keys = value if isinstance(value, list) else [value]
    return ", ".join(row.short_name if (row := state.get(model, key)) else key for key in keys)


def named_changes(changes: Sequence[Change], state: State) -> list[NamedChange]:
    """The changes may be a draft's or an old publication's, whose rows the state lacks."""
    absent = [
        Change(*each.row_id, None, each.after or each.before) for each in changes if not state.values(*each.row_id)
    ]
    known = state.apply(absent) if absent else state
    return [NamedChange(each, name_in(known, each), each.fields_as(partial(in_words, known))) for each in changes]
