from __future__ import annotations

import hashlib
import json

from django.conf import settings
from django.db import models
from django.urls import reverse

from ..changes import Change
from .publication import Kind, Publication

# The amendment's own fields that name a recorded row, and the model of each.
DOCUMENTS = {"notice": "advisories.notice", "submission": "advisories.submission"}


class AmendmentQuerySet(models.QuerySet["Amendment"]):
    def open(self) -> AmendmentQuerySet:
        return self.filter(status__in=(Amendment.Status.DRAFT, Amendment.Status.IN_REVIEW))

    def in_review(self) -> AmendmentQuerySet:
        return self.filter(status=Amendment.Status.IN_REVIEW)


class Amendment(models.Model):
    """A titled set of changes. It holds them itself, out of the live tables, until it is published."""

    class Status(models.TextChoices):
        DRAFT = "draft", "Draft"
        IN_REVIEW = "in_review", "In review"
        PUBLISHED = "published", "Published"
        WITHDRAWN = "withdrawn", "Withdrawn"

    title = models.CharField(max_length=200)
    # A title that the portal has made follows the changes, until someone writes their own.
    has_own_title = models.BooleanField(default=True, editable=False)
    reason = models.TextField(help_text="Why the change is made. It becomes public with the amendment.")
    effective = models.DateField(
        "effective trade date", null=True, blank=True, help_text="Leave blank when no rule starts or ends."
    )
    # Keys, not foreign keys: the notice and the submission are often drafted in the amendment itself.
    notice = models.CharField(max_length=80, blank=True)
    submission = models.CharField(max_length=80, blank=True)
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.CHANGE, editable=False)
    status = models.CharField(max_length=20, choices=Status, default=Status.DRAFT, editable=False)
    proposed = models.JSONField(default=list, editable=False)
    # For a postponement: the new day for each further one on which the changes were first to take effect.
    moved_days = models.JSONField(default=dict, editable=False)
    authors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="+", editable=False)
    follows = models.ForeignKey(Publication, models.PROTECT, null=True, editable=False, related_name="sequels")
    publication = models.OneToOneField(Publication, models.PROTECT, null=True, editable=False)
    document = models.CharField("bundled document", max_length=100, blank=True, editable=False)
    updated_at = models.DateTimeField("last edited", auto_now=True)

    objects = AmendmentQuerySet.as_manager()

    class Meta:
        ordering = ("-updated_at",)
        default_permissions = ("add", "change", "view")
        permissions = (("publish_amendment", "Can publish amendment"),)
        constraints = (
            models.CheckConstraint(
                name="amendment_is_published_with_its_publication",
                condition=models.Q(status="published", publication__isnull=False)
                | (~models.Q(status="published") & models.Q(publication=None)),
            ),
        )

    def __str__(self) -> str:
        return self.title

    @property
    def admin_url(self) -> str:
        return reverse("admin:publishing_amendment_review", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status in (self.Status.DRAFT, self.Status.IN_REVIEW)

    @property
    def changes(self) -> list[Change]:
        return [Change(**each) for each in self.proposed]

    @property
    def fingerprint(self) -> str:
        """Sent back with each decision, so that nobody approves what they have not seen."""
        seen = [self.title, self.reason, str(self.effective), self.notice, self.submission, self.proposed]
        return hashlib.sha256(json.dumps(seen, sort_keys=True).encode()).hexdigest()


class SendBack(models.Model):
    """A reviewer's return of an amendment to its editors. It is never public."""

    amendment = models.ForeignKey(Amendment, models.CASCADE, related_name="send_backs")
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    sent_at = models.DateTimeField(auto_now_add=True)
    comment = models.TextField(max_length=2000, blank=True)

    class Meta:
        ordering = ("-sent_at",)
        default_permissions = ()
