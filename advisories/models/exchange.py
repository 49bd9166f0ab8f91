from django.db import models

from advisories.publishing.models import Recorded

from .validators import validate_code


class Exchange(Recorded):
    code = models.CharField(max_length=10, validators=[validate_code], help_text="The short name, in capitals.")
    name = models.CharField("legal name", max_length=120)
    order = models.PositiveSmallIntegerField(default=0, help_text="Lower numbers are listed first.")

    named_by = unique_on = ("code",)

    class Meta:
        ordering = ("order", "code")

    def __str__(self) -> str:
        return self.code
