"""Where a notice stands on a date."""

from datetime import date
from typing import NamedTuple

from .models import Notice
from .publishing.state import State
from .tenure import end_of, start_of


class Status(NamedTuple):
    code: str
    words: str


def status_of(notice: Notice, state: State, day: date, exchange: str | None = None) -> Status:
    """While the day of a handover to a known successor is in doubt, the earlier notice is the one called in force."""
    if notice.withdrawn:
        return Status("withdrawn", f"Withdrawn on {notice.withdrawn}")
    if notice.kind != Notice.Kind.ADVISORY:
        return Status("reference", "Reference document")
    if any(each.issued and day < each.issued for each in (notice, *notice.predecessors(state))):
        return Status("not_issued", "Not yet issued")
    start, end = start_of(notice, state), end_of(notice, state, exchange)
    if end and end.has_come(day):
        return Status("superseded", f"Superseded {end.words}")
    if _is_untraced(notice, state, day):
        return Status("unknown", "Status not on record")
    if not start.may_have_come(day):
        if notice.issued:
            return Status("announced", "Announced")
        return Status("unknown", "Not yet in force; date of issue not on record")
    if not start.has_come(day):
        code = "announced" if notice.issued else "unknown"
        return Status(code, f"May have stood; took over {start.words}")
    if end and end.may_have_come(day):
        if notice.successors(state):
            return Status("in_force", f"In force, unless already superseded ({end.words})")
        return Status("unknown", f"May have stood; superseded {end.words}")
    if pending := notice.pending_on(day):
        return Status("in_force", f"In force, with changes pending until {pending[-1]}")
    return Status("in_force", "In force")


def may_have_stood(notice: Notice, state: State, day: date, exchange: str | None = None) -> bool:
    if notice.kind != Notice.Kind.ADVISORY or notice.withdrawn or _is_untraced(notice, state, day):
        return False
    end = end_of(notice, state, exchange)
    return start_of(notice, state).may_have_come(day) and not (end and end.has_come(day))


def surely_stood(notice: Notice, state: State, day: date, exchange: str | None = None) -> bool:
    if not may_have_stood(notice, state, day, exchange):
        return False
    end = end_of(notice, state, exchange)
    return start_of(notice, state).has_come(day) and not (end and end.may_have_come(day))


def _is_untraced(notice: Notice, state: State, day: date) -> bool:
    """Whether nothing dates it, or it is only cited and nothing says what became of it by that day."""
    start = start_of(notice, state)
    if not (start.earliest or start.has_come(day)):
        return True
    is_past_its_dates = notice.last_known is not None and day > notice.last_known
    return notice.cited_only and is_past_its_dates and not end_of(notice, state)
