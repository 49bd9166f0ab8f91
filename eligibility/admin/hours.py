"""The usual week, the days that usually close early, and single days' schedules."""

from typing import Any
from urllib.parse import urlencode

from django.contrib import admin
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from advisories.publishing.admin import DatedAdmin
from advisories.publishing.admin.forms import TimeInput
from eligibility.drafting.hours_preview import preview_early_close, preview_entry_hours, preview_special_hours
from eligibility.models import EarlyClose, EntryHours, SpecialHours

from .facts import DATES, SOURCE
from .previews import PreviewedAdmin, Previewer
from .shared_rows import SharedRowForm

DAYS = "admin/eligibility/hours_preview.html"


@admin.register(EntryHours)
class EntryHoursAdmin(DatedAdmin, PreviewedAdmin):
    form = SharedRowForm
    list_display = ("code_list", "venue", "closes", "opens", "time_zone", *DATES)
    list_filter = ("venue",)
    search_fields = ("codes",)
    previewer = Previewer(preview_entry_hours, DAYS, "Choose codes and times to see their week.", "Week of")
    fieldsets = (
        (None, {"fields": ("codes", "venue", *DATES)}),
        ("The close", {"fields": ("closes", "time_zone", "disputed_close", "trade_date_turns")}),
        ("The pre-open", {"fields": ("opens", "sunday_opens", "opens_time_zone", "random_start")}),
        ("Other breaks and weekends", {"fields": ("other_bars", "trades_weekends")}),
        SOURCE,
    )

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "opens":
            kwargs["widget"] = TimeInput({"step": 1})
        return super().formfield_for_dbfield(db_field, request, **kwargs)


@admin.register(EarlyClose)
class EarlyCloseAdmin(DatedAdmin, PreviewedAdmin):
    form = SharedRowForm
    list_display = ("days", "code_list", "closes", "minutes_early", "dates", "schedule")
    search_fields = ("codes", "days")
    previewer = Previewer(preview_early_close, DAYS, "Choose codes, days and a close to see the next such day.")
    fieldsets = (
        (None, {"fields": ("codes", "days", *DATES)}),
        ("The close", {"fields": ("closes", "time_zone", "minutes_early")}),
        SOURCE,
    )

    @admin.display(description="Once it is announced")
    def schedule(self, early_close: EarlyClose) -> str:
        url = reverse("admin:eligibility_specialhours_add")
        query = urlencode({"codes": ",".join(early_close.codes), "time_zone": early_close.time_zone})
        return format_html('<a href="{}?{}">Enter a day’s schedule</a>', url, query)

    def get_list_display(self, request: HttpRequest) -> Any:
        return self.list_display if request.user.has_perm("eligibility.add_specialhours") else self.list_display[:-1]


@admin.register(SpecialHours)
class SpecialHoursAdmin(PreviewedAdmin):
    list_display = ("day", "code_list", "closes", "opens", "time_zone", "certainty_read")
    search_fields = ("codes",)
    previewer = Previewer(preview_special_hours, DAYS, "Choose a day and codes to see their schedule.", "")
    fieldsets = (
        (None, {"fields": ("day", "codes")}),
        ("The session", {"fields": ("closes", "opens", "time_zone")}),
        SOURCE,
    )

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {**super().get_changeform_initial_data(request), "codes": request.GET.get("codes", "").split(",")}
