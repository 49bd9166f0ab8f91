"""What a term's form would do, while it is still being filled in."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple

from eligibility.display.filters import TableFilter
from eligibility.display.grid import Grid, grid_of
from eligibility.display.settlement_periods import period_changes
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
    # Each change of a settlement or marker period: the code, its first day and its words.
    periods: Sequence[tuple[str, date, str]] = ()


def preview_of(form: TermForm, present: Snapshot) -> TermPreview:
    messages = (message for name, errors in form.errors.items() if name != "reason" for message in errors)
    faults = [str(message) for message in messages if message != form.nothing_changed]
    snapshot, steps, periods, day = present, [], [], form.day
    if form.changes and not faults:
        state, day = form.draft_context.state_at(form.cleaned_data["destination"]), form.cleaned_data["effective"]
        snapshot = Snapshot.of(state.proposed(form.changes))
        before, keys = Snapshot.of(state).book, {code.key for code in form.codes}
        steps = Comparison(before, snapshot.book, keys).rule_changes()
        earlier = {code.key: code for code in before.codes if code.key in keys}
        periods = [
            (code.root, days.first, words)
            for code in snapshot.book.codes
            if code.key in earlier
            for words, days in period_changes(before, earlier[code.key], snapshot.book, code)
        ]
    wanted = TableFilter(code=tuple(code.root for code in form.codes[:MOST_DRAWN]))
    years = sorted({day.year, (day + LOOK_AHEAD).year}) if form.drawn else []
    grids = [grid_of(snapshot, year, wanted, every_type=True) for year in years]
    return TermPreview(faults, steps, grids, form.drawn, periods)
