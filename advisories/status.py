"""Where a notice stands on a date."""

from datetime import date
from typing import NamedTuple

from .models import Notice
from .publishing.state import State


class Status(NamedTuple):
    code: str
    words: str


def status_of(notice: Notice, state: State, day: date) -> Status:
    if notice.kind != Notice.Kind.ADVISORY:
        return Status("reference", "Reference document")
    if notice.issued and day < notice.issued:
        return Status("not_issued", "Not yet issued")
    endings = [successor.supersedes_on for successor in notice.successors(state)]
    if past := [ending for ending in endings if ending and ending <= day]:
        return Status("superseded", f"Superseded on {min(past)}")
    if notice.effective and day < notice.effective:
        return Status("announced", "Announced")
    last_known = notice.last_effective or notice.effective or notice.issued
    if last_known and day > last_known and (notice.superseded_off_record or None in endings):
        return Status("superseded", "Superseded, date not on record")
    if not last_known or (notice.cited_only and not endings and day > last_known):
        return Status("unknown", "Status not on record")
    return Status("in_force", "In force")
