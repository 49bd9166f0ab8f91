from collections.abc import Iterable

from django.contrib import admin

from advisories.publishing.admin import EndsRows, RecordedAdmin
from advisories.publishing.state import State
from eligibility.models import AssetClass, Code, FormerName, Marker, Product, Rule


@admin.register(Product)
class ProductAdmin(EndsRows):
    list_display = ("symbol", "name", "exchange", "asset_class")
    list_filter = ("exchange", "asset_class")
    search_fields = ("symbol", "name")
    ordering = ("asset_class", "order")
    ended_model = Rule

    def rows_to_end(self, state: State, keys: set[str]) -> Iterable[Rule]:
        return (rule for rule in state.all(Rule) if rule.code.product_id in keys)


@admin.register(Code)
class CodeAdmin(EndsRows):
    list_display = ("root", "product", "type", "marker", "status_group")
    list_filter = ("type", "product__exchange")
    list_select_related = ("product", "marker")
    search_fields = ("code", "product__name")
    fieldsets = (
        (None, {"fields": ("code", "product", "type", "marker", "status_group", "effective_from", "effective_to")}),
    )
    ended_model = Rule

    def rows_to_end(self, state: State, keys: set[str]) -> Iterable[Rule]:
        return (rule for rule in state.all(Rule) if rule.code_id in keys)


@admin.register(FormerName)
class FormerNameAdmin(RecordedAdmin):
    list_display = ("name", "product", "effective_to")


@admin.register(Marker)
class MarkerAdmin(RecordedAdmin):
    list_display = ("name", "time")


@admin.register(AssetClass)
class AssetClassAdmin(RecordedAdmin):
    list_display = ("name", "order")
