"""Taking one thing from a queue that several nodes share. If its node dies, the lease runs out and another takes it."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import TypeVar

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from .models import Outgoing

Row = TypeVar("Row", bound=Outgoing)

LEASE = timedelta(seconds=15)

_held: set[Outgoing] = set()


def ready(queue: QuerySet[Row]) -> QuerySet[Row]:
    now = timezone.now()
    return queue.filter(due_at__lte=now, leased_until__lte=now)


@contextmanager
def next_of(queue: QuerySet[Row]) -> Iterator[Row | None]:
    with transaction.atomic():
        if row := ready(queue).select_for_update(skip_locked=True, of=["self"]).first():
            _extend(row)
    if not row:
        yield None
        return
    _held.add(row)
    try:
        yield row
    finally:
        _held.discard(row)


def renew() -> None:
    """Keep what this process is still sending, however slow its receiver."""
    for row in _held.copy():
        if row.leased_until - timezone.now() < LEASE * 2 / 3:
            _extend(row)


def _extend(row: Outgoing) -> None:
    row.leased_until = timezone.now() + LEASE
    type(row)._base_manager.filter(pk=row.pk).update(leased_until=row.leased_until)
