"""Whether a set of changes may be published."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.utils.text import capfirst

from . import hooks
from .changes import Change, Problem
from .fields import target_of
from .models import Recorded, recorded_models
from .row_names import name_of
from .state import State

YEARS = range(1990, 2100)
OUTSIDE_THE_YEARS = f"Give a date in the years {YEARS[0]} to {YEARS[-1]}."
CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class RefusedError(Exception):
    """Nothing was written, for these reasons."""

    def __init__(self, *messages: str, problems: Sequence[Problem] = ()) -> None:
        self.messages = [*messages, *map(describe, problems)]
        self.problems = problems
        super().__init__(" ".join(self.messages))


class ConflictError(RefusedError):
    pass


def validate_year(day: date) -> None:
    if day.year not in YEARS:
        raise ValidationError(OUTSIDE_THE_YEARS)


def describe(problem: Problem, state: State | None = None) -> str:
    """With the state that has the problem, the row is named in words. Logs give its key."""
    model, values = recorded_models()[problem.model], state and state.values(problem.model, problem.key)
    row = name_of(state, model, values) if state and values else f"{model._meta.verbose_name} {problem.key}"
    field = model.value_fields().get(problem.field)
    return f"{capfirst(row)}{f', {field.verbose_name}' if field else ''}: {problem.message}"


def conflicts(state: State, changes: Sequence[Change]) -> list[Change]:
    """What others have published to the same rows since these changes were written."""
    return [
        Change(change.model, change.key, change.before, current)
        for change in changes
        if not change.expects(current := state.values(change.model, change.key))
    ]


def problems(after: State, changes: Sequence[Change]) -> list[Problem]:
    """Each stage may rely on those before it."""
    own = [problem for change in changes for problem in _field_problems(after, change)]
    return own or list(after.derived(_problems_as_a_whole))


def _problems_as_a_whole(state: State) -> list[Problem]:
    return list(_broken_references(state)) or list(_row_problems(state)) or list(hooks.domain.problems(state))


def _field_problems(state: State, change: Change) -> Iterator[Problem]:
    if not (row := state.get(change.model_class, change.key)):
        return
    for name, field in row.value_fields().items():
        value = getattr(row, field.attname)
        if isinstance(value, date) and value.year not in YEARS:
            yield Problem(*change.row_id, name, OUTSIDE_THE_YEARS)
        if isinstance(value, str) and (match := CONTROL_CHARACTERS.search(value)):
            yield Problem(*change.row_id, name, f"Remove the control character U+{ord(match[0]):04X}.")
    try:
        row.clean_fields()
        row.clean()
    except ValidationError as error:
        for name, messages in error.update_error_dict({}).items():
            yield Problem(*change.row_id, name, " ".join(ValidationError(messages).messages))


def _broken_references(state: State) -> Iterator[Problem]:
    for label, model in recorded_models().items():
        for name, field in model.value_fields().items():
            if not (target := target_of(field)):
                continue
            existing = state.tables[target._meta.label_lower]
            for key, values in state.tables[label].items():
                cited = values.get(name)
                for other in cited if isinstance(cited, list) else filter(None, [cited]):
                    if other not in existing:
                        message = f"It needs {_missing(target, other)}, which would not be on record."
                        yield Problem(label, key, name, message)


def _missing(model: type[Recorded], key: str) -> str:
    """Only its key is left. That is its symbol or number if it has a public page, and otherwise means nothing."""
    noun = model._meta.verbose_name
    return f"the {noun} {key}" if hasattr(model, "get_absolute_url") else f"its {noun}"


def _row_problems(state: State) -> Iterator[Problem]:
    for label, model in recorded_models().items():
        for row in state.all(model):
            for name, message in (*_duplicates(state, row), *row.problems(state)):
                yield Problem(label, row.key, name or NON_FIELD_ERRORS, message)


def _duplicates(state: State, row: Recorded) -> Iterator[tuple[str, str]]:
    if not row.unique_on:
        return
    first, *rest = (row.value_fields()[name].attname for name in row.unique_on)
    for other in state.where(type(row), first, getattr(row, first)):
        if other is not row and all(getattr(other, name) == getattr(row, name) for name in rest):
            yield row.unique_on[-1], f"“{other}” is already on record."
