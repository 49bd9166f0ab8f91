"""Mail that waits to be sent, and what keeps mail from those who do not want it."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone

from .outgoing import Outgoing
from .recipients import Subscription


class Letter(models.Model):
    """The words of a mail, which many envelopes may share."""

    subject = models.CharField(max_length=250)
    text = models.TextField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.subject


class Envelope(Outgoing):
    """One copy of a letter. It is erased once the mail server has it."""

    letter = models.ForeignKey(Letter, models.CASCADE, related_name="envelopes")
    subscription = models.ForeignKey(Subscription, models.CASCADE, null=True, related_name="+")
    address = models.EmailField()
    change_path = models.CharField(max_length=200)
    stop_path = models.CharField(max_length=200)
    message_id = models.UUIDField(default=uuid.uuid4)
    # A mail that one person waits for goes ahead of a mailing to thousands.
    is_bulk = models.BooleanField(default=False)

    class Meta:
        ordering = ("is_bulk", "id")
        indexes = (models.Index(fields=("is_bulk", "id"), name="envelope_order"),)
        default_permissions = ()


class Asking(models.Model):
    """That a mailbox was asked to confirm. It holds only a keyed hash of the address, and is kept for a day."""

    mailbox = models.CharField(max_length=64, db_index=True)
    asked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.mailbox


class QuietStaff(models.Model):
    """A member of staff who has turned off mail about reviews and what falls due."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.user)
