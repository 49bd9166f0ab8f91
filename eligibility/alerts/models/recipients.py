"""Those who are told: people by mail, and programs by webhook."""

import base64
import secrets
from datetime import date

from django.db import models
from django.urls import reverse
from django.utils import timezone

from eligibility.record.viewpoint import Viewpoint

from ..choices import Choice


class Recipient(models.Model):
    """A choice, and how far through the publication log and the calendar its owner has been told."""

    products = models.JSONField(default=list, blank=True)
    asset_classes = models.JSONField(default=list, blank=True)
    topics = models.JSONField(default=list)
    is_on = models.BooleanField("on", default=True)
    told_revision = models.PositiveIntegerField(default=0, editable=False, db_index=True)
    # The last outlook: its trade date, the revision from which it was drawn, and a hash of what it said.
    outlook_day = models.DateField(default=date.min, editable=False, db_index=True)
    outlook_revision = models.PositiveIntegerField(default=0, editable=False)
    outlook_digest = models.CharField(max_length=64, blank=True, editable=False)

    class Meta:
        abstract = True

    @property
    def choice(self) -> Choice:
        return Choice(tuple(self.products), tuple(self.asset_classes), tuple(self.topics))

    def choose(self, choice: Choice) -> None:
        self.products, self.asset_classes, self.topics = map(list, choice)
        # The coming outlook is drawn again, for the new choice.
        self.outlook_revision = 0

    def start_from(self, present: Viewpoint) -> None:
        self.told_revision, self.outlook_day = present.revision.number, present.today


def new_key() -> str:
    return secrets.token_urlsafe(18)


class Subscription(Recipient):
    """It is on once it is confirmed. Whoever has the key may change or end it."""

    email = models.EmailField(unique=True)
    key = models.CharField(max_length=32, unique=True, default=new_key)
    asked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.email

    # The key is in the query, which the logs leave out.
    @property
    def change_path(self) -> str:
        return f"{reverse('subscription')}?key={self.key}"

    @property
    def stop_path(self) -> str:
        return f"{reverse('unsubscribe')}?key={self.key}"


def new_secret() -> str:
    return f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"


class Webhook(Recipient):
    name = models.CharField(max_length=100, help_text="Whose it is, such as “Pre-trade gateway, London”.")
    url = models.URLField("address", max_length=500, help_text="Each event is posted here. No redirect is followed.")
    secret = models.CharField(max_length=60, default=new_secret, editable=False)
    # The secret that was replaced, which signs too until the consumer has had time to change over.
    earlier_secret = models.CharField(max_length=60, blank=True, editable=False)
    earlier_secret_until = models.DateTimeField(null=True, editable=False)
    # Set when the receiver says that it is overloaded.
    paused_until = models.DateTimeField(null=True, editable=False)
    # Set when failures turned it off, and not staff.
    gave_up_at = models.DateTimeField(null=True, editable=False)
    failure = models.CharField(max_length=300, blank=True, editable=False)

    class Meta:
        ordering = ("name", "pk")

    def __str__(self) -> str:
        return self.name

    @property
    def is_changing_secret(self) -> bool:
        return bool(self.earlier_secret_until and self.earlier_secret_until > timezone.now())

    @property
    def is_paused(self) -> bool:
        return bool(self.paused_until and self.paused_until > timezone.now())
