from django.db import models


class Bulletin(models.Model):
    """What one publication changed. It is derived from the record, and is worked out again if it is deleted."""

    # The publication's hash, which a restore cannot give to other history.
    digest = models.CharField(max_length=64, primary_key=True)
    entries = models.JSONField()
    # The symbols of the products that the entries concern.
    products = models.JSONField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.digest
