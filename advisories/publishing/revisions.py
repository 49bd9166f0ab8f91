"""The read path: which revision is newest, and the record as it stood at any revision."""

import threading
from datetime import datetime
from functools import cached_property, lru_cache
from typing import ClassVar

from django.db import InterfaceError, OperationalError, connections

from .models import Publication
from .state import State

NEWEST = "SELECT number, digest, restored_at FROM publishing_publication ORDER BY number DESC LIMIT 1"
OLD_REVISIONS_KEPT = 2

_loading = threading.Lock()


class Revision:
    """What the portal said after one publication. `identity` differs from that of the same number after a restore."""

    _last_read: ClassVar[tuple[int, str, State] | None] = None

    def __init__(self, number: int, digest: str, restored_at: datetime | None = None) -> None:
        self.number = number
        self.digest = digest
        self.identity = digest, restored_at

    @cached_property
    def state(self) -> State:
        with _loading:
            state: State | None = self.__dict__.get("state")
            return state or self._load()

    def _load(self) -> State:
        state = self._read()
        if self.number and not Publication.objects.filter(digest=self.digest).exists():
            raise OperationalError(f"A backup was restored while revision {self.number} was being read.")
        Revision._last_read = self.number, self.digest, state
        return state

    def _read(self) -> State:
        """A digest covers all that came before it, so the last state that was read may be built on."""
        if self._last_read:
            number, digest, state = self._last_read
            if number < self.number and Publication.objects.filter(number=number, digest=digest).exists():
                return state.brought_forward(number, self.number)
        return State.at(self.number)

    @cached_property
    def published_at(self) -> datetime | None:
        return Publication.objects.filter(pk=self.number).values_list("published_at", flat=True).first()


# Kept apart, so that a run of questions about the past cannot push the present out.
_present = lru_cache(maxsize=1)(Revision)
_past = lru_cache(maxsize=OLD_REVISIONS_KEPT)(Revision)


def newest() -> Revision:
    connection = connections["default"]
    try:
        return _ask()
    except (InterfaceError, OperationalError):
        # A kept connection dies with a database restart. Asking again is cheaper than a ping on every request.
        if connection.in_atomic_block:
            raise
        connection.close()
        return _ask()


def _ask() -> Revision:
    # The ORM would cost more than the rest of a cached request.
    with connections["default"].cursor() as cursor:
        cursor.execute(NEWEST)
        return _present(*(cursor.fetchone() or (0, "")))


def numbered(number: int) -> Revision | None:
    identity = Publication.objects.filter(pk=number).values_list("digest", "restored_at").first()
    return _past(number, *identity) if identity else None


def number_known_at(moment: datetime) -> int | None:
    return Publication.objects.filter(published_at__lte=moment).values_list("number", flat=True).first()
