"""The one write path."""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.contrib.auth.models import User
from django.db import OperationalError, connection, models, transaction

from . import revisions
from .changes import Change, Problem, merged
from .models import Kind, Publication, stamps
from .state import State
from .validation import CONTROL_CHARACTERS, ConflictError, RefusedError, conflicts, problems

LOCK_ID = 524
LOCK_SECONDS = 15
# The second part has the server end a transaction whose node has frozen, which frees the lock.
TRY_LOCK = "SELECT pg_try_advisory_xact_lock(%s), set_config('idle_in_transaction_session_timeout', '60s', true)"


class LockHeld(OperationalError):
    pass


@contextmanager
def publishing_lock() -> Iterator[None]:
    """A transaction in which nobody else publishes, so that revision numbers follow commit order."""
    with transaction.atomic():
        # SQLite's transactions are IMMEDIATE, which is the same lock.
        if connection.vendor == "postgresql":
            _take_lock()
        yield


def _take_lock() -> None:
    """It asks again and again, because one long wait could not be told from a database that has stopped."""
    deadline = time.monotonic() + LOCK_SECONDS
    with connection.cursor() as cursor:
        while time.monotonic() < deadline:
            cursor.execute(TRY_LOCK, [LOCK_ID])
            if cursor.fetchone()[0]:
                return
            time.sleep(0.02)
    raise LockHeld(f"another publisher has held the lock for {LOCK_SECONDS} seconds")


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
        publication = Publication(
            number=head.number + 1,
            published_at=stamps.next_after(head.published_at),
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
    after = state.proposed(changes)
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
