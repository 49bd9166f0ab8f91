"""The one write path."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.contrib.auth.models import User
from django.db import connection, models, transaction
from django.utils import timezone

from . import revisions
from .changes import Change, Problem, merged
from .models import Kind, Publication
from .state import State
from .validation import CONTROL_CHARACTERS, ConflictError, RefusedError, conflicts, problems

LOCK_ID = 524


@contextmanager
def publishing_lock() -> Iterator[None]:
    """A transaction in which nobody else publishes, so that revision numbers follow commit order."""
    with transaction.atomic():
        # SQLite's transactions are IMMEDIATE, which is the same lock.
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [LOCK_ID])
        yield


def publish(
    changes: Iterable[Change],
    *,
    by: User | None,
    reason: str,
    kind: str = Kind.CHANGE,
    title: str = "",
    document: str = "",
) -> Publication:
    """Write all of the changes, their history and one publication, or raise RefusedError and write nothing."""
    changes = merged(changes)
    if not reason.strip():
        raise RefusedError("A publication needs a reason.")
    if not changes:
        raise RefusedError("There are no changes to publish.")
    with publishing_lock():
        head = revisions.newest()
        after = _checked(head.state, changes)
        now = timezone.now()
        publication = Publication(
            number=head.number + 1,
            published_at=max(now, head.published_at or now),
            by=by,
            author=by.get_username() if by else "",
            kind=kind,
            title=CONTROL_CHARACTERS.sub(" ", title),
            reason=CONTROL_CHARACTERS.sub(" ", reason).strip(),
            document=document,
            changes=[change.as_json() for change in changes],
        )
        publication.digest = publication.digest_after(head.digest)
        models.Model.save(publication, force_insert=True)
        for change in changes:
            _write(change, after, publication)
        return publication


def _checked(state: State, changes: list[Change]) -> State:
    if clashes := conflicts(state, changes):
        message = "Another publication has changed this row since."
        raise ConflictError(problems=[Problem(*clash.row_id, "", message) for clash in clashes])
    after = state.apply(changes)
    if found := problems(after, changes):
        raise RefusedError(problems=found)
    return after


def _write(change: Change, after: State, publication: Publication) -> None:
    values = after.values(*change.row_id)
    row = change.model_class.from_values(change.key, values or change.before or {})
    if values is None:
        row.erase(publication)
    else:
        row.write(publication, exists=change.before is not None)
