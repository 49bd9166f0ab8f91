from django.contrib import admin

from advisories.publishing.admin import DatedAdmin, RecordedAdmin
from eligibility.models import Calendar, CalendarDay, EntryHours, ExpiryOverride, Schedule


@admin.register(Calendar)
class CalendarAdmin(RecordedAdmin):
    list_display = ("name", "holidays", "sets_trade_dates")


@admin.register(CalendarDay)
class CalendarDayAdmin(RecordedAdmin):
    list_display = ("day", "calendar", "is_business_day", "note")
    list_filter = ("calendar",)


@admin.register(Schedule)
class ScheduleAdmin(RecordedAdmin):
    list_display = ("name", "formula", "business_days", "day", "months_before", "calendar")


@admin.register(ExpiryOverride)
class ExpiryOverrideAdmin(RecordedAdmin):
    list_display = ("contract_month", "product", "last_trading_day", "note")
    search_fields = ("product__symbol",)


@admin.register(EntryHours)
class EntryHoursAdmin(DatedAdmin):
    list_display = ("code_list", "venue", "closes", "opens", "time_zone", "effective_from", "effective_to")
    list_filter = ("venue",)
    search_fields = ("codes",)

    @admin.display(description="Codes")
    def code_list(self, hours: EntryHours) -> str:
        return ", ".join(hours.codes)
