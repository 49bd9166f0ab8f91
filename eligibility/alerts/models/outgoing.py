import random
from datetime import timedelta

from django.db import models
from django.utils import timezone

FIRST_WAIT, LONGEST_WAIT = timedelta(seconds=5), timedelta(hours=1)


class Outgoing(models.Model):
    """Something to send. It is in the database, so it outlives a node, and whichever node holds its lease sends it."""

    queued_at = models.DateTimeField(default=timezone.now)
    # None once nothing more will be tried.
    due_at = models.DateTimeField(null=True, default=timezone.now)
    leased_until = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveIntegerField(default=0)
    failing_since = models.DateTimeField(null=True)
    outcome = models.CharField(max_length=300, blank=True)

    class Meta:
        abstract = True

    def note_failure(self, outcome: str, patience: timedelta) -> None:
        """Wait twice as long as last time, or give up if it has been failing for longer than `patience`."""
        now = timezone.now()
        wait = min(FIRST_WAIT * 2 ** min(self.attempts, 20), LONGEST_WAIT)
        # So that all which failed in one outage do not come back at one moment.
        wait *= random.uniform(1, 1.25)  # noqa: S311
        self.attempts += 1
        self.failing_since = self.failing_since or now
        self.due_at = now + wait if now - self.failing_since < patience else None
        self.outcome, self.leased_until = outcome[:300], now

    def store_progress(self, **others: object) -> None:
        """Not `save`, which would bring back a row that was erased meanwhile."""
        names = ("due_at", "leased_until", "attempts", "failing_since", "outcome")
        type(self)._base_manager.filter(pk=self.pk).update(**{name: getattr(self, name) for name in names}, **others)
