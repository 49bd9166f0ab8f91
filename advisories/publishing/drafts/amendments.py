"""What staff do to an amendment. Each verb is one transaction, with its actor named."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User

from .. import hooks, revisions, signals
from ..changes import Change, merged
from ..models import Amendment, Kind, Publication
from ..models.amendment import DOCUMENTS
from ..periods.rebasing import reapplied
from ..periods.subject_changes import Moves
from ..publish import publish, publishing_lock
from ..state import State
from ..validation import ConflictError, RefusedError, conflicts
from .citing import as_published
from .draft_changes import set_details, store_changes
from .draft_keys import follow_mended_names, free_taken_keys
from .postponements import Timetable, effective_date, undoing_all
from .review import Review

Status = Amendment.Status
TITLE_LENGTH = 200


def start(
    *,
    by: User | None,
    title: str,
    reason: str,
    changes: Iterable[Change] = (),
    has_own_title: bool = True,
    **details: Any,
) -> Amendment:
    with publishing_lock():
        amendment = Amendment.objects.create(title=title[:TITLE_LENGTH], reason=reason, **details)
        add(amendment, changes, by=by)
        amendment.has_own_title = has_own_title
        amendment.save()
    return amendment


def add(amendment: Amendment, changes: Iterable[Change], *, by: User | None) -> None:
    with _editing(amendment, by):
        changes = merged([*amendment.changes, *changes])
        store_changes(amendment, follow_mended_names(amendment, changes, revisions.newest().state))


def drop(amendment: Amendment, row_id: tuple[str, str], *others: tuple[str, str], by: User) -> None:
    dropped = {row_id, *others}
    with _editing(amendment, by):
        for field, label in DOCUMENTS.items():
            document = label, getattr(amendment, field)
            if document in dropped and revisions.newest().state.values(*document) is None:
                set_details(amendment, {field: ""})
        store_changes(amendment, [change for change in amendment.changes if change.row_id not in dropped])


def describe(amendment: Amendment, *, by: User, **details: Any) -> None:
    """Edit the title, reason, date or documents. The changes follow a new date and a new notice."""
    with _editing(amendment, by):
        set_details(amendment, details)


def reapply(amendment: Amendment, *, by: User) -> None:
    """Settle conflicts by doing to the rows as they now stand what the draft did to those that its author saw."""
    with _editing(amendment, by):
        live = revisions.newest().state
        _require_no_earlier_draft(amendment, live)
        if not (changes := reapplied(free_taken_keys(amendment, live), live)):
            raise RefusedError("Reapplied, it would change nothing, so it was left as it is. You can withdraw it.")
        store_changes(amendment, changes)


def submit(amendment: Amendment, *, seen: str) -> None:
    with _deciding(amendment, seen):
        _require_no_errors(amendment)
        if amendment.status != Status.IN_REVIEW:
            signals.submitted.send(Amendment, amendment=amendment)
        amendment.status = Status.IN_REVIEW


def send_back(amendment: Amendment, *, seen: str) -> None:
    with _deciding(amendment, seen):
        amendment.status = Status.DRAFT


def withdraw(amendment: Amendment, *, seen: str) -> None:
    with _deciding(amendment, seen):
        amendment.status = Status.WITHDRAWN


def bar_to_publishing(amendment: Amendment, user: User) -> str:
    """Why this person may not publish it now, or nothing."""
    if not user.has_perm("publishing.publish_amendment"):
        return "Only a publisher may publish an amendment."
    if settings.REQUIRE_APPROVAL and amendment.authors.filter(pk=user.pk).exists():
        return "You wrote part of this amendment, so someone else must publish it."
    if settings.REQUIRE_APPROVAL and amendment.status != Status.IN_REVIEW:
        return "It must be submitted for review first."
    return ""


def approve(amendment: Amendment, *, by: User, seen: str) -> Publication:
    with _deciding(amendment, seen):
        if bar := bar_to_publishing(amendment, by):
            raise RefusedError(bar)
        _require_no_errors(amendment)
        changes = amendment.changes
        corrects = amendment.kind == Kind.CHANGE and all(change.is_correction for change in changes)
        kind = Kind.CORRECTION if corrects else amendment.kind
        amendment.proposed = [change.as_json() for change in as_published(changes)]
        publication = publish(amendment.changes, by=by, reason=amendment.reason, kind=kind, title=amendment.title)
        amendment.publication, amendment.status = publication, Status.PUBLISHED
    return publication


def postpone(publication: Publication, *, by: User, to: date, reason: str, others: Moves | None = None) -> Amendment:
    """`others` has the new day for each further one on which the publication's changes were first to take effect."""
    timetable, live, others = Timetable(publication), revisions.newest().state, others or {}
    if not (old := effective_date(timetable.latest)):
        raise RefusedError("This publication has no effective date to move.")
    if to <= old:
        raise RefusedError(f"Choose a date after {old}.")
    for day, standing in timetable.other_days(live).items():
        if others.get(day, date.min) < standing:
            raise RefusedError(f"It also has changes on {standing}. Give that day, or a later one, for them.")
    details: dict[str, Any] = {"effective": to, "moved_days": {str(day): str(new) for day, new in others.items()}}
    if not (changes := timetable.changes_to(Amendment(**details), live, stood=timetable.standing)):
        raise RefusedError(f"Nothing of this publication takes effect on {old} any longer.")
    return _follow_up(timetable.latest, Kind.POSTPONEMENT, by, reason, changes, submission="", **details)


def correct(publication: Publication, *, by: User, reason: str) -> Amendment:
    return _follow_up(publication, Kind.CORRECTION, by, reason, [], effective=effective_date(publication))


def undo(publication: Publication, *, by: User, reason: str) -> Amendment:
    live = revisions.newest().state
    changes = hooks.domain.undoing(undoing_all(publication, live), live)
    return _follow_up(publication, Kind.UNDO, by, reason, changes, notice="", submission="")


def _follow_up(
    publication: Publication, kind: Kind, by: User, reason: str, changes: list[Change], **details: Any
) -> Amendment:
    documents = Amendment.objects.filter(publication=publication).values(*DOCUMENTS).first() or {}
    title = f"{kind.label}: {publication.headline.removeprefix(f'{kind.label}: ')}"
    return start(
        by=by, title=title, reason=reason, changes=changes, kind=kind, follows=publication, **documents | details
    )


@contextmanager
def _open(amendment: Amendment) -> Iterator[None]:
    with publishing_lock():
        amendment.refresh_from_db()
        if not amendment.is_open:
            raise RefusedError(f"“{amendment}” has been {amendment.status}, and can no longer be altered.")
        yield
        amendment.save()


@contextmanager
def _editing(amendment: Amendment, by: User | None) -> Iterator[None]:
    with _open(amendment):
        title = amendment.title
        yield
        amendment.has_own_title |= amendment.title != title
        if not (amendment.has_own_title or (review := Review(amendment, revisions.newest().state)).errors):
            amendment.title = hooks.domain.title(amendment, review.before, review.after)[:TITLE_LENGTH] or title
        amendment.status = Status.DRAFT
        amendment.authors.add(*filter(None, [by]))


@contextmanager
def _deciding(amendment: Amendment, seen: str) -> Iterator[None]:
    with _open(amendment):
        if seen != amendment.fingerprint:
            raise RefusedError("The amendment has been edited since you opened it. Read it again before you decide.")
        yield


def _require_no_earlier_draft(amendment: Amendment, live: State) -> None:
    """A bundled draft may build on another. Until that is published, its rows look as if they had been changed."""
    unmet = {change.row_id for change in conflicts(live, amendment.changes)} if amendment.document else set()
    for earlier in Amendment.objects.open().filter(kind=Kind.BUNDLED, pk__lt=amendment.pk).order_by("pk"):
        if any(change.row_id in unmet for change in earlier.changes):
            raise RefusedError(f"It builds on “{earlier}”, which is still a draft. Publish or withdraw that one first.")


def _require_no_errors(amendment: Amendment) -> None:
    review = Review(amendment, revisions.newest().state)
    if review.conflicts:
        raise ConflictError("Another publication has changed the same rows, so nothing was done.")
    if review.errors:
        raise RefusedError(*review.errors)
