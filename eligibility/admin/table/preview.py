"""What a term's form would do, while it is still being filled in."""

from datetime import timedelta
from typing import NamedTuple

from eligibility.display.filters import TableFilter
from eligibility.display.grid import Grid, grid_of
from eligibility.engine.diff.changes import RuleChange
from eligibility.engine.diff.effects import Comparison
from eligibility.record.snapshot import Snapshot

from .base_form import TermForm

MOST_DRAWN = 3
# A change late in the year is drawn with the next year too.
LOOK_AHEAD = timedelta(days=92)


class TermPreview(NamedTuple):
    faults: list[str]
    steps: list[RuleChange]
    grids: list[Grid]
    drawn: str


def preview_of(form: TermForm, present: Snapshot) -> TermPreview:
    messages = (message for name, errors in form.errors.items() if name != "reason" for message in errors)
    faults = [str(message) for message in messages if message != form.nothing_changed]
    snapshot, steps, day = present, [], form.day
    if form.changes and not faults:
        state, day = form.draft_context.state_at(form.cleaned_data["destination"]), form.cleaned_data["effective"]
        snapshot = Snapshot.of(state.proposed(form.changes))
        steps = Comparison(Snapshot.of(state).book, snapshot.book, {code.key for code in form.codes}).rule_changes()
    wanted = TableFilter(code=tuple(code.root for code in form.codes[:MOST_DRAWN]))
    years = sorted({day.year, (day + LOOK_AHEAD).year}) if form.drawn else []
    return TermPreview(faults, steps, [grid_of(snapshot, year, wanted, every_type=True) for year in years], form.drawn)
