from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from advisories.publishing.admin import DatedAdmin
from advisories.publishing.admin.forms import TimeInput
from eligibility.models import SettlementPeriod

from .facts import DATES, SOURCE, FactAdmin
from .shared_rows import SharedRowForm


@admin.register(SettlementPeriod)
class SettlementPeriodAdmin(DatedAdmin, FactAdmin):
    form = SharedRowForm
    list_display = ("code_list", "times", "time_zone", "dates", "certainty_read")
    search_fields = ("codes",)
    fieldsets = (
        (None, {"fields": ("codes", *DATES)}),
        ("The period", {"fields": ("starts", "ends", "time_zone", "is_for_last_day")}),
        SOURCE,
    )

    @admin.display(description="Period", ordering="starts")
    def times(self, row: SettlementPeriod) -> str:
        return f"{row.starts} to {row.ends}" + (", on a last trading day" if row.is_for_last_day else "")

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name in ("starts", "ends"):
            kwargs["widget"] = TimeInput({"step": 1})
        return super().formfield_for_dbfield(db_field, request, **kwargs)
