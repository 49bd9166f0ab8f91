import hashlib
import json
from datetime import UTC

from django.conf import settings
from django.db import models

from .guards import Guarded


class Kind(models.TextChoices):
    BUNDLED = "bundled", "Bundled document"
    CHANGE = "change", "Change"
    CORRECTION = "correction", "Correction"
    POSTPONEMENT = "postponement", "Postponement"
    UNDO = "undo", "Undo"
    VERIFICATION = "verification", "Verification"


class Publication(Guarded):
    """One step in what the portal has said. Its number is the revision."""

    number = models.PositiveIntegerField("revision", primary_key=True)
    published_at = models.DateTimeField(db_index=True)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    author = models.CharField("published by", max_length=150, blank=True)
    kind = models.CharField(max_length=20, choices=Kind)
    title = models.CharField(max_length=200, blank=True)
    reason = models.TextField()
    document = models.CharField("bundled document", max_length=100, blank=True, db_index=True)
    changes = models.JSONField()
    digest = models.CharField(max_length=64, unique=True)
    # A restore can put other history under the same hash, and running servers must read it again.
    restored_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("-number",)
        default_permissions = ("view",)

    def __str__(self) -> str:
        return f"Revision {self.number}"

    @property
    def headline(self) -> str:
        return self.title or self.reason.partition("\n")[0]

    @property
    def written_by(self) -> str:
        """Who drafted it, when that is not just who published it."""
        amendment = getattr(self, "amendment", None)
        names = sorted(user.get_username() for user in amendment.authors.all()) if amendment else []
        return ", ".join(names) if names != [self.author] else ""

    def digest_after(self, previous: str) -> str:
        """A hash of this publication and, through `previous`, of all before it."""
        when = self.published_at.astimezone(UTC).isoformat(timespec="microseconds")
        facts = [previous, self.number, when, self.author, self.kind, self.title, self.reason, self.document]
        return hashlib.sha256(json.dumps([*facts, self.changes], sort_keys=True).encode()).hexdigest()
