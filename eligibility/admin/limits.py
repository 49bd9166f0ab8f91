from typing import Any

from django.contrib import admin

from advisories.publishing.admin import DatedAdmin, EndsRows, RecordedAdmin
from advisories.publishing.admin.dated import InForce
from eligibility.models import LimitContract, LimitGroup, LimitTerms

DATES: Any = ("Dates and source", {"fields": ("effective_from", "effective_to", "submission", "source")})


@admin.register(LimitGroup)
class LimitGroupAdmin(RecordedAdmin):
    list_display = ("primary", "family", "effective_from", "effective_to", "known_until")
    list_filter = (InForce,)
    search_fields = ("primary__symbol", "primary__name")
    fieldsets = ((None, {"fields": ("primary", "family", "known_until")}), DATES)


@admin.register(LimitContract)
class LimitContractAdmin(DatedAdmin, EndsRows):
    list_display = ("name", "codes", "chapter", "group")
    list_filter = ("group",)
    list_select_related = ("group__primary",)
    search_fields = ("name", "codes", "chapter")
    fieldsets = ((None, {"fields": ("group", "name", "chapter", "codes")}), DATES)
    ended_model = LimitContract


@admin.register(LimitTerms)
class LimitTermsAdmin(DatedAdmin):
    list_display = ("__str__", "levels", "monitoring", "halt")
    search_fields = ("group__primary__symbol", "group__primary__name")
    list_select_related = ("group__primary",)
    fieldsets = ((None, {"fields": ("group", "levels", "monitoring", "halt")}), DATES)
