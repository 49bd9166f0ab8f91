"""When a notice began to stand, and when it ceased to."""

from datetime import date, timedelta
from typing import NamedTuple

from .models import Notice
from .publishing.state import State


class Window(NamedTuple):
    """The days between which something happened, both included. A bound that the record does not give is None."""

    earliest: date | None
    latest: date | None

    def may_have_come(self, day: date) -> bool:
        return self.earliest is None or self.earliest <= day

    def has_come(self, day: date) -> bool:
        return self.latest is not None and self.latest <= day

    @property
    def words(self) -> str:
        if self.earliest and self.earliest == self.latest:
            return f"on {self.earliest}"
        if self.earliest and self.latest:
            return f"between {self.earliest} and {self.latest}"
        if self.earliest:
            return f"on or after {self.earliest}"
        return f"by {self.latest}" if self.latest else "on a day that is not on record"


def start_of(notice: Notice, state: State) -> Window:
    """When it replaced its predecessor or, if it has none, took effect."""
    if day := notice.supersedes_on:
        return Window(day, day)
    latest = _latest_start(notice, state)
    if notice.issued:
        return Window(notice.issued, latest)
    if predecessors := notice.predecessors(state):
        days = [each.first_known for each in predecessors]
    else:
        days = [_end_off_record(each, state).earliest for each in _on_the_same_rule(notice, state)]
    return Window(max((day for day in days if day and latest and day <= latest), default=None), latest)


def end_of(notice: Notice, state: State, exchange: str | None = None) -> Window | None:
    """When it was superseded at an exchange, or else at the last of its exchanges. None if it has not been."""
    if exchange is None and notice.exchanges:
        ends = [end for each in notice.exchanges if (end := end_of(notice, state, each))]
        return max(ends, key=_by_latest) if len(ends) == len(notice.exchanges) else None
    if starts := [start_of(each, state) for each in notice.successors(state) if each.concerns(exchange)]:
        return min(starts, key=_by_latest)
    return _end_off_record(notice, state) if notice.superseded_off_record else None


def _by_latest(window: Window) -> date:
    return window.latest or date.max


def _latest_start(notice: Notice, state: State) -> date | None:
    """A notice stands once it takes effect, or by the time that its successor names it."""
    named_on = [each.first_known for each in notice.successors(state) if each.first_known]
    return notice.supersedes_on or notice.effective or min(named_on, default=None)


def _end_off_record(notice: Notice, state: State) -> Window:
    """After the last of its own dates, and no later than the start of the next notice on its rule."""
    if not (last_known := notice.last_known):
        return Window(None, None)
    starts = [_latest_start(each, state) for each in _on_the_same_rule(notice, state)]
    later = [day for day in starts if day and day > last_known]
    return Window(last_known + timedelta(days=1), min(later, default=None))


def _on_the_same_rule(notice: Notice, state: State) -> list[Notice]:
    """The other advisory notices that share a rule and an exchange with it."""
    return [
        each
        for each in state.where(Notice, "kind", Notice.Kind.ADVISORY)
        if each != notice
        and not each.withdrawn
        and each.rule_numbers & notice.rule_numbers
        and {*each.exchanges} & {*notice.exchanges}
    ]
