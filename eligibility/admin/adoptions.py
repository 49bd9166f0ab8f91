from django.contrib import admin

from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.confirming import ReadOnlyAdmin
from eligibility.models import Adoption


@admin.register(Adoption)
class AdoptionAdmin(ReadOnlyAdmin, RecordedAdmin):
    """For reading only. A row comes from “Adopt the table”, which also settles the terms."""

    list_display = ("__str__", "source")
