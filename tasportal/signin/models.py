from django.conf import settings
from django.db import models


class Identity(models.Model):
    """Who an account is at the company's provider. Names and addresses change hands, and a subject never does."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.PROTECT, related_name="identity")
    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)

    class Meta:
        default_permissions = ()
        constraints = (models.UniqueConstraint(fields=("issuer", "subject"), name="one_account_for_each_subject"),)

    def __str__(self) -> str:
        return f"{self.subject} at {self.issuer}"
