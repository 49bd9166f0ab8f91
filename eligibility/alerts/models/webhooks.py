from django.db import models

from .outgoing import Outgoing
from .recipients import Webhook


class Delivery(Outgoing):
    """One event for one webhook. Every try, and every sending again, has the same ID and body."""

    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries")
    message_id = models.CharField(max_length=80)
    title = models.CharField(max_length=250)
    body = models.TextField()
    # One that staff ask for is tried once, even while the webhook is off.
    asked_by = models.CharField(max_length=150, blank=True)
    delivered_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("id",)
        indexes = (models.Index(fields=("due_at",), name="delivery_due"),)
        default_permissions = ()
        verbose_name_plural = "deliveries"

    def __str__(self) -> str:
        return self.title

    @property
    def standing(self) -> str:
        if self.delivered_at:
            return "Delivered"
        return "Waiting" if self.due_at else "Failed"
