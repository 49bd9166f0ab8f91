"""How a draft holds its changes: they follow its effective date, and cite its documents."""

from datetime import date
from typing import Any

from .. import revisions
from ..changes import Change, merged
from ..models import Amendment, Kind
from ..models.amendment import DOCUMENTS
from ..periods.dating import first_day
from ..periods.rebasing import moved
from ..periods.subject_changes import is_dated
from ..validation import RefusedError, conflicts
from .citing import is_cited_fact
from .postponements import Timetable

STARTED_BY = {"notice": "source", "submission": "submission"}
ENDED_BY = {"notice": "ended_by"}


def store_changes(amendment: Amendment, changes: list[Change], *, adopt: bool = True) -> None:
    """Store the changes. A document drafted here becomes the amendment's, and new rows cite its documents."""
    changes = merged(changes)
    for field, label in DOCUMENTS.items():
        if adopt and not getattr(amendment, field):
            setattr(amendment, field, next((c.key for c in changes if c.model == label and c.before is None), ""))
        if key := getattr(amendment, field):
            changes = [change.with_values(dict.fromkeys(_citing(change, field, None), key)) for change in changes]
    amendment.effective = amendment.effective or first_day(revisions.newest().state, changes)
    amendment.proposed = [change.as_json() for change in changes]


def set_details(amendment: Amendment, details: dict[str, Any]) -> None:
    changes = changes_from(amendment, details.get("effective"))
    for document in DOCUMENTS:
        if (key := getattr(amendment, document)) and details.get(document, key) != key:
            changes = [change.with_values(dict.fromkeys(_citing(change, document, key))) for change in changes]
    for name, value in details.items():
        setattr(amendment, name, value)
    store_changes(amendment, changes, adopt=False)


def changes_from(amendment: Amendment, day: date | None) -> list[Change]:
    """The draft's changes, with those of its effective date moved to another day."""
    changes, live = amendment.changes, revisions.newest().state
    if not (day and amendment.effective) or day == amendment.effective:
        return changes
    if conflicts(live, changes):
        raise RefusedError("Another publication has changed the same rows. Reapply the amendment, then move its date.")
    if amendment.kind == Kind.POSTPONEMENT and amendment.follows:
        timetable, wanted = Timetable(amendment.follows), Amendment(effective=day, moved_days=amendment.moved_days)
        return [*changes, *timetable.changes_to(wanted, live.apply(changes), stood=timetable.moves_of(amendment))]
    return moved(changes, live, {amendment.effective: day}, calendar=live)


def _citing(change: Change, document: str, key: str | None) -> list[str]:
    """The field in which a dated or cited row's change names its notice or its submission, if it now names this one."""
    if not (change.after and (is_dated(change) or is_cited_fact(change))):
        return []
    if change.before is None:
        field = STARTED_BY.get(document)
    elif change.edited.get("effective_to"):
        field = ENDED_BY.get(document)
    else:
        return []
    return [field] if field and field in change.after and change.after[field] == key else []
