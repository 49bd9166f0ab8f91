"""What every live preview starts from: the row that is being typed, and the record around it."""

from collections.abc import Container, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.text import capfirst

from advisories.publishing.changes import CITATION
from advisories.publishing.fields import target_of
from advisories.publishing.periods.subject_changes import CLOSING, OPENING
from advisories.publishing.state import Row, State
from eligibility.engine.book.building import MAKERS, Parts
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.fields import in_range, read_date
from eligibility.engine.market.products import Code
from eligibility.record import snapshot
from eligibility.record.builder import Builder
from eligibility.record.values import KINDS

Typed = Mapping[str, Any]
IRRELEVANT = (*OPENING, *CLOSING, *CITATION, "note")
TERMS = ("caveats", "hours", "minimums", "leg_counting", "early_closes", "special_hours")


def read_row(
    state: State, model: type[Row], typed: Typed, ignored: Container[str] = IRRELEVANT
) -> tuple[Row, list[str]]:
    """The row, and its faults. A clash with another row is left for saving to find."""
    fields = {name: field for name, field in model.value_fields().items() if name not in ignored}
    clean, faults = {}, []
    for name, field in fields.items():
        try:
            clean[name] = _cleaned(state, field, typed.get(name, field.get_default()))
        except ValidationError as error:
            faults.append((name, " ".join(error.messages)))
    row = state.build(model, "preview", clean)
    faults = faults or list(row.problems(State()))
    return row, [f"{capfirst(fields[name].verbose_name)}: {message}" for name, message in faults if name in fields]


def _cleaned(state: State, field: Any, raw: Any) -> Any:
    if field.null and raw in ("", None):
        return None
    if field.blank and not raw:
        return raw
    if raw in ("", None, []):
        raise ValidationError("This is needed.")
    value = field.clean(raw, None)
    if isinstance(value, date):
        try:
            in_range(value)
        except ValueError as error:
            raise ValidationError(str(error)) from None
    keys = value if isinstance(value, list) else [value]
    if (target := target_of(field)) and not all(state.get(target, key) for key in keys):
        raise ValidationError("choose one that is published, or is in the draft that this goes to.")
    return value


def terms_for(state: State, codes: Iterable[Code]) -> Rulebook:
    """The hours, minimums and caveats of some codes. A draft's other rows may not be valid yet."""
    return replace(state.derived(_terms), codes=tuple(codes))


def _terms(state: State) -> Rulebook:
    parts = Parts({kind: KINDS[kind](state) for kind in TERMS})
    terms: dict[str, Any] = {kind: parts.all(kind) for kind in TERMS}
    return Rulebook(Builder(state).trading_calendar(), **terms)


def part_of(kind: str, values: Typed) -> Any:
    """The engine's part for a row that names others only by their keys."""
    return MAKERS[kind](values, Parts({}))


def first_day(book: Rulebook, typed: Typed, asked: str) -> date:
    """The day that was asked for. Failing that, today while the row applies, and otherwise its first day."""
    today = book.calendar.trade_date(snapshot.now())
    first, last = _date(typed.get("effective_from")) or today, _date(typed.get("effective_to")) or date.max
    return _date(asked) or (today if first <= today <= last else first)


def _date(text: Any) -> date | None:
    with suppress(ValueError):
        return read_date(str(text))
    return None
