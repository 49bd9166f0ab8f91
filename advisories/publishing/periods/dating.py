"""Changes that end and start dated rows."""

from collections.abc import Sequence
from datetime import date, timedelta

from .. import hooks
from ..changes import Change
from ..models import Dated, Values
from ..models.recorded import ENDED_BY
from ..state import State

DATES = ("effective_from", "effective_to")


def trade_date(state: State, day: date) -> date:
    """The day itself, or the next one that trades."""
    return day if day == date.min else hooks.domain.day_after(state, day - timedelta(days=1))


def ending(state: State, row: Dated, day: date, source: str | None = None) -> Change:
    """Stop a row from applying on `day` and after. One that has not begun by then is removed."""
    if row.span[0] >= day:
        return Change.removing(row)
    last_day = max(hooks.domain.day_before(state, day), row.span[0])
    return Change.editing(row, effective_to=last_day, ended_by=source or None, ending_submission=None)


def succession(state: State, row: Dated, successor: Dated) -> list[Change]:
    """End a row where its successor starts. If that ends first, the row's terms resume. The successor comes last."""
    model, old, new = type(row), row.values(), successor.values()
    changes = [ending(state, row, successor.span[0], new.get("source"))]
    key = successor.new_key(state)
    if successor.effective_to and (day := hooks.domain.day_after(state, successor.effective_to)) <= row.span[1]:
        resumed = model.from_values("", old | {"effective_from": day})
        resumed.key = resumed.new_key(state, also_taken={key})
        changes.append(Change.adding(resumed))
        new |= {name: None for name in ENDED_BY.values() if name in old and new[name] == old[name]}
    return [*changes, Change(model._meta.label_lower, key, None, new)]


def moved_dates(state: State, change: Change, old: date, new: date) -> Values:
    """Those of a change's own dates that hang on an effective date, as they would be for another one."""
    day_before = hooks.domain.day_before
    moves = {"effective": (old, new), "last_effective": (old, new), "effective_from": (old, new)}
    moves["effective_to"] = (day_before(state, old), day_before(state, new))
    return {name: str(to) for name, (was, to) in moves.items() if change.edited.get(name) == str(was)}


def first_day(state: State, changes: Sequence[Change]) -> date | None:
    """The earliest day on which these changes start a row or, failing that, stop one."""
    starts, ends = ([day for each in changes if (day := each.edited.get(name))] for name in DATES)
    if starts:
        return date.fromisoformat(min(starts))
    return hooks.domain.day_after(state, date.fromisoformat(min(ends))) if ends else None
