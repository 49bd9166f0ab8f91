"""How a draft holds its changes: they follow its effective date, and cite its documents."""

from datetime import date
from typing import Any

from .. import revisions
from ..changes import Change, merged
from ..models import Amendment, Kind
from ..models.amendment import DOCUMENTS
from ..models.recorded import ENDED_BY
from ..periods.dating import first_day
from ..periods.rebasing import moved
from ..periods.subject_changes import is_dated
from ..validation import RefusedError, conflicts
from .citing import carries_on, is_cited_fact
from .postponements import Timetable

STARTED_BY = {"notice": "source", "submission": "submission"}


def store_changes(amendment: Amendment, changes: list[Change], *, adopt: bool = True) -> None:
    """Store the changes. A document drafted here becomes the amendment's, and new rows cite its documents."""
    changes = merged(changes)
    for field, label in DOCUMENTS.items():
        if adopt and not getattr(amendment, field):
            setattr(amendment, field, next((c.key for c in changes if c.model == label and c.before is None), ""))
        if key := getattr(amendment, field):
            changes = [_with_document(change, changes, field, key, amendment.notice) for change in changes]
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


def _with_document(change: Change, changes: list[Change], document: str, key: str, notice: str) -> Change:
    """A row that names another notice as its source, or only carries on an earlier row, is not this filing's."""
    fields = _citing(change, document, None)
    if STARTED_BY[document] in fields:
        has_another_source = (change.after or {}).get("source") not in (None, notice)
        if has_another_source or carries_on(change, changes):
            fields.remove(STARTED_BY[document])
    return change.with_values(dict.fromkeys(fields, key))


def _citing(change: Change, document: str, key: str | None) -> list[str]:
    """The fields in which a row's change names its notice or its submission, if they now name this one."""
    if not (change.after and (is_dated(change) or is_cited_fact(change))):
        return []
    fields = [STARTED_BY[document]] if change.before is None or "source" in change.edited else []
    fields += [ENDED_BY[document]] if change.before and change.edited.get("effective_to") else []
    return [field for field in fields if field in change.after and change.after[field] == key]
