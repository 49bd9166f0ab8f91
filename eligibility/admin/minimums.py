from django.contrib import admin

from advisories.publishing.admin import DatedAdmin
from eligibility.drafting.minimum_preview import preview_minimum
from eligibility.models import BlockMinimum, LegCounting

from .facts import DATES, SOURCE, FactAdmin
from .previews import PreviewedAdmin, Previewer
from .shared_rows import MinimumForm


@admin.register(BlockMinimum)
class BlockMinimumAdmin(DatedAdmin, PreviewedAdmin):
    form = MinimumForm
    list_display = ("code_list", "lots", "main_hours", "lots_at_other_times", "dates", "known_until", "certainty_read")
    search_fields = ("codes",)
    not_inherited = ("certainty", "known_until")
    previewer = Previewer(
        preview_minimum,
        "admin/eligibility/minimum_preview.html",
        "Choose codes and give the lots to see what each size answers.",
        "On",
    )
    fieldsets = (
        (None, {"fields": ("codes", *DATES, "known_until")}),
        ("Size", {"fields": ("lots", "main_hours", "lots_at_other_times", "disputed_lots")}),
        SOURCE,
    )


@admin.register(LegCounting)
class LegCountingAdmin(DatedAdmin, FactAdmin):
    list_display = ("__str__", "known_until", "certainty_read")
    not_inherited = ("certainty", "known_until")
    fieldsets = ((None, {"fields": ("exchanges", "codes", *DATES, "known_until")}), SOURCE)
