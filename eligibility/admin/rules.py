from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from advisories.publishing.admin import DatedAdmin, EndsRows
from eligibility.drafting.rule_preview import preview_rule
from eligibility.models import Rule

from .one_term import ChangesOneTerm
from .previews import PreviewedAdmin, Previewer
from .sheet import RoundTrip


@admin.register(Rule)
class RuleAdmin(DatedAdmin, EndsRows, ChangesOneTerm, RoundTrip, PreviewedAdmin):
    list_display = ("code_name", "terms", "venue_list", "dates", "change")
    list_filter = ("code__product__exchange", "code__product__asset_class", "code__type")
    list_select_related = ("code__product",)
    search_fields = ("code__code", "code__product__symbol", "code__product__name")
    ordering = ("-effective_from", "code__code")
    previewer = Previewer(
        preview_rule,
        "admin/eligibility/rule_preview.html",
        "Choose a code, venues and months to see the contracts that they yield.",
    )
    actions = [*EndsRows.actions, "change_one_term"]
    ended_model = Rule
    fieldsets = (
        (None, {"fields": ("code", "venues", "effective_from", "effective_to")}),
        ("Months", {"fields": ("positions", "cycle", "skips_spot", "last_day")}),
        (
            "Extra months, seasons and early joiners",
            {
                "fields": (
                    "extra_months",
                    "extra_kind",
                    "extra_count",
                    "extra_when",
                    "following_extra_unknown",
                    "seasons",
                    "joins_on",
                ),
                "classes": ["collapse"],
            },
        ),
        (
            "Months not on record",
            {"fields": ("at_least", "later_months_unknown", "later_months", "disputed_from_day", "without_calendar")},
        ),
        ("Spreads", {"fields": ("spreads", "unknown_spreads")}),
        ("Prices and sizes", {"fields": ("max_ticks", "spread_max_ticks", "tick", "spread_tick", "block_minimum")}),
        ("Source", {"fields": ("source", "submission", "certainty", "ended_by", "ending_submission", "note")}),
    )

    @admin.display(description="Code", ordering="code__code")
    def code_name(self, rule: Rule) -> str:
        return str(rule.code)

    @admin.display(description="Venues")
    def venue_list(self, rule: Rule) -> str:
        return rule.venue_names

    @admin.display(description="Months, spreads and range")
    def terms(self, rule: Rule) -> str:
        spreads = rule.spreads or ("not on record" if rule.unknown_spreads else "none")
        terms = f"{rule.selection.words}. Spreads: {spreads}."
        if not rule.code.traits.has_range:
            return f"{terms} Any basis."
        ticks = "not on record" if rule.max_ticks is None else f"±{rule.max_ticks}"
        return f"{terms} Range: {ticks}."

    @admin.display(description="Amend")
    def change(self, rule: Rule) -> str:
        return format_html('<a href="{}">From a date</a>', reverse(self.url_name("change_from"), args=[rule.key]))

    def get_list_display(self, request: HttpRequest) -> Any:
        return self.list_display if self.has_change_permission(request) else self.list_display[:-1]

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        """Settings that a rule uses are never folded away."""
        rule = obj or self.predecessor(request)
        if rule and (rule.extra_months or rule.seasons or rule.joins_on):
            return [(name, {"fields": options["fields"]}) for name, options in super().get_fieldsets(request, obj)]
        return super().get_fieldsets(request, obj)
