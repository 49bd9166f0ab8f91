"""Any run of change, remove, reapply, postpone and undo, against a plain list of the range on each trade date."""

from dataclasses import dataclass, field
from datetime import date
from itertools import count
from typing import NamedTuple

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule, run_state_machine_as_test

from advisories.publishing import hooks
from advisories.publishing.drafts.draft_keys import free_taken_keys
from advisories.publishing.models import Amendment
from advisories.publishing.periods.dating import ending, succession
from advisories.publishing.periods.rebasing import as_moved, postponing, reapplied, undoing
from advisories.publishing.state import State
from advisories.publishing.validation import RefusedError, conflicts
from eligibility.models import Rule

# They span two weekends and Presidents' Day. The last stands for all later days.
DAYS = [date(2027, 2, number) for number in (4, 5, 8, 9, 10, 11, 12, 16, 17, 18)]
END = len(DAYS)
places = st.integers(1, END - 2)


class Range(NamedTuple):
    ticks: int
    since: int


@dataclass
class Draft:
    """Sets a range, or None, on the days from `first` up to `stop`."""

    first: int
    stop: int
    ticks: int | None
    seen: list
    changes: list
    # The rules that its author saw.
    rules: list
    stood: dict = field(default_factory=dict)

    def applied_to(self, days, first=None):
        first, days = first or self.first, list(days)
        for place in range(first, self.stop):
            now, seen = days[place], self.seen[place]
            if not (now and seen):
                continue
            if self.ticks is None:
                days[place] = None
            elif now.ticks == seen.ticks or now.since <= first:
                days[place] = Range(self.ticks, first)
        # A range whose first days have all been replaced now begins later.
        for place, now in enumerate(days):
            if now and days[now.since] != now:
                days[place] = now._replace(
                    since=next(n for n, each in enumerate(days) if each and each.ticks == now.ticks)
                )
        return days


class Table(RuleBasedStateMachine):
    def __init__(self, values):
        super().__init__()
        self.state = State({"eligibility.rule": {"GFT-2026": values}})
        self.days = [Range(values["max_ticks"], 0)] * END
        self.new_ticks, self.drafts, self.published = count(5), [], []

    def rule_on(self, place):
        rules = [each for each in self.state.all(Rule) if each.applies_on(DAYS[place])]
        assert len(rules) <= 1
        return rules[0] if rules else None

    def publish(self, changes, days):
        assert not conflicts(self.state, changes)
        self.state, self.days = self.state.apply(changes), days

    @rule(first=places, length=st.none() | st.integers(1, 3), now=st.booleans())
    def change(self, first, length, now):
        present = self.rule_on(first)
        if not present or present.effective_from == DAYS[first]:
            return
        stop, ticks = sum(each <= present.span[1] for each in DAYS), next(self.new_ticks)
        values = present.values() | {"effective_from": str(DAYS[first]), "max_ticks": ticks}
        if length and first + length < stop:
            stop, values["effective_to"] = first + length, str(DAYS[first + length - 1])
        self.save(
            Draft(
                first,
                stop,
                ticks,
                self.days,
                succession(self.state, present, Rule.from_values("", values)),
                self.state.all(Rule),
            ),
            now,
        )

    @rule(first=places, now=st.booleans())
    def remove(self, first, now):
        if self.rule_on(first):
            rules = [each for each in self.state.all(Rule) if each.span[1] >= DAYS[first]]
            self.save(
                Draft(
                    first,
                    END,
                    None,
                    self.days,
                    [ending(self.state, each, DAYS[first]) for each in rules],
                    self.state.all(Rule),
                ),
                now,
            )

    def save(self, draft, now):
        if now:
            self.publish(draft.changes, draft.applied_to(self.days))
            self.published.append(draft)
        else:
            self.drafts.append(draft)

    @precondition(lambda self: self.drafts)
    @rule()
    def reapply_and_publish(self):
        draft = self.drafts.pop(0)
        expected = draft.applied_to(self.days)
        stored = Amendment(proposed=[change.as_json() for change in draft.changes])
        try:
            changes = reapplied(free_taken_keys(stored, self.state), self.state)
        except RefusedError:
            assert not any(self.days[draft.first : draft.stop])
        else:
            self.publish(changes, expected)
            self.published.clear()

    @precondition(lambda self: self.published)
    @rule(by=st.integers(1, 3))
    def postpone(self, by):
        draft = self.published[-1]
        stands = DAYS.index(draft.stood.get(DAYS[draft.first], DAYS[draft.first]))
        if stands + by >= END:
            return
        wanted = {DAYS[draft.first]: DAYS[stands + by]}
        expected = draft.applied_to(draft.seen, stands + by)
        try:
            changes = postponing(draft.changes, self.state, draft.stood, wanted)
        except RefusedError:
            # There was nothing left to move, or a removal was moved to where the code was out anyway.
            assert expected == draft.seen or not draft.seen[stands + by - 1]
        else:
            self.publish(changes, expected)
            draft.stood = wanted

    @precondition(lambda self: self.published)
    @rule()
    def undo(self):
        draft = self.published.pop()
        self.take_back(draft, draft.seen)

    @precondition(lambda self: self.published and self.published[-1].stood)
    @rule(offset=st.integers(0, 2))
    def change_between_the_old_and_new_date_and_undo(self, offset):
        """The change outlives the undo, and lasts as long as the rule that it was made to would have."""
        draft = self.published[-1]
        place = min(draft.first + offset, DAYS.index(draft.stood[DAYS[draft.first]]) - 1)
        self.change(place, length=None, now=True)
        if (between := self.published[-1]) is not draft:
            last = next(each.span[1] for each in draft.rules if each.applies_on(DAYS[place]))
            changed = (Range(between.ticks, place) if DAYS[place] <= day <= last else None for day in DAYS)
            self.take_back(draft, [new or old for new, old in zip(changed, draft.seen, strict=True)])
            self.published.clear()

    def take_back(self, draft, days):
        changes = reapplied(undoing(as_moved(draft.changes, self.state, draft.stood)), self.state)
        self.publish(changes, days)
        if draft.stood:
            # Rows may have other keys now, so an earlier draft's own undo would first have to be reapplied.
            self.published.clear()

    @invariant()
    def each_day_has_the_range_that_was_meant(self):
        rules = map(self.rule_on, range(END))
        assert [each and each.max_ticks for each in rules] == [each and each.ticks for each in self.days]


@pytest.fixture
def values(record, monkeypatch):
    calendar = record.book.calendar
    monkeypatch.setattr(hooks.domain, "day_before", lambda state, day: calendar.shift(day, -1))
    monkeypatch.setattr(hooks.domain, "day_after", lambda state, day: calendar.shift(day, 1))
    return record.state.get(Rule, "GFT-2026").values()


def test_a_draft_outlasts_the_undoing_of_the_rule_that_it_changed(values):
    table = Table(values)
    table.change(first=1, length=None, now=True)
    table.change(first=2, length=None, now=False)
    table.undo()
    table.change(first=1, length=2, now=True)
    table.reapply_and_publish()
    assert [table.rule_on(place).max_ticks for place in range(5)] == [4, 7, 6, 6, 6]


def test_an_undone_removal_keeps_a_change_that_fell_between_its_two_dates(values):
    table = Table(values)
    table.remove(first=2, now=True)
    table.postpone(by=3)
    table.change_between_the_old_and_new_date_and_undo(offset=1)
    assert [table.rule_on(place).max_ticks for place in range(1, 7)] == [4, 4, 5, 5, 5, 5]


def test_each_day_has_the_terms_that_staff_meant(values):
    run_state_machine_as_test(lambda: Table(values), settings=settings(max_examples=100, stateful_step_count=12))
