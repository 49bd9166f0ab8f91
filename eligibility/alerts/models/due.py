from django.db import models
from django.utils import timezone


class ToldDue(models.Model):
    """Something that has fallen due, and that publishers have been told of."""

    key = models.CharField(max_length=100, primary_key=True)
    told_at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.key
