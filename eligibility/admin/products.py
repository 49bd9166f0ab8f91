from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.html import format_html

from advisories.publishing.admin import EndsRows, RecordedAdmin
from advisories.publishing.admin.dated import InForce
from eligibility.models import AssetClass, Code, FormerName, Marker, Product, Rule, UnlistedCode, VendorRoot

from .facts import SOURCE, FactAdmin
from .product_copy import CopiesProducts
from .table.history import product_history


def _with_its_terms(product: Product | None) -> dict[str, Any]:
    """A product's terms are in other rows, and are what most people open its history to see."""
    return {"product": product, "history": product_history(product)} if product else {}


@admin.register(Product)
class ProductAdmin(CopiesProducts, EndsRows):
    list_display = ("symbol", "name", "exchange", "asset_class")
    list_filter = ("exchange", "asset_class", "family")
    search_fields = ("symbol", "name", "other_names", "family")
    ordering = ("asset_class", "order")
    fieldsets = (
        (None, {"fields": ("symbol", "symbol_is_label", "name", "other_names", "chapter", "exchange", "note")}),
        ("Its place in the table", {"fields": ("asset_class", "family", "order")}),
        ("Months", {"fields": ("listed_months", "expiry", "roll", "disputed_roll", "rolls_after_expiry")}),
        (
            "Prices",
            {"fields": ("unit", "tick", "spread_tick_unknown", "fractions", "dollars_below", "may_pass_daily_limit")},
        ),
    )
    ended_model = Rule
    ticked_key = "code.product_id"

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        if product := context["original"]:
            context["remark"] = format_html(
                "These details hold for all dates, past ones too. To change its eligible months or another term from "
                'a date, use <a href="{}">its page in the TAS Table</a>.',
                reverse("admin:eligibility_rule_product", args=[product.symbol]),
            )
        return super().render_change_form(request, context, *args, **kwargs)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        return super().history_view(request, object_id, _with_its_terms(self.get_object(request, unquote(object_id))))


@admin.register(Code)
class CodeAdmin(EndsRows):
    list_display = ("root", "product", "type", "marker", "status_group")
    list_filter = (InForce, "type", "product__exchange", "product__asset_class")
    list_select_related = ("product", "marker")
    search_fields = ("code", "product__symbol", "product__name")
    fieldsets = (
        (None, {"fields": ("code", "product", "type", "marker", "effective_from", "effective_to")}),
        ("For BTIC, TACO and TMAC", {"fields": ("roll", "reference_time", "reference_zone", "is_financing_spread")}),
        ("In Globex messages", {"fields": ("status_group", "globex_tick", "globex_tick_inferred")}),
    )
    ended_model = Rule
    ticked_key = "code_id"

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        code = self.get_object(request, unquote(object_id))
        return super().history_view(request, object_id, _with_its_terms(code and code.product))


@admin.register(UnlistedCode)
class UnlistedCodeAdmin(FactAdmin):
    list_display = ("code", "type", "note", "source")
    list_select_related = ("source",)
    search_fields = ("code", "note")
    fieldsets = ((None, {"fields": ("code", "type", "note")}), SOURCE)


@admin.register(VendorRoot)
class VendorRootAdmin(RecordedAdmin):
    list_display = ("root", "vendor", "code")
    list_select_related = ("code__product",)
    search_fields = ("root", "vendor", "code__code")


@admin.register(FormerName)
class FormerNameAdmin(RecordedAdmin):
    list_display = ("name", "product", "effective_to")
    search_fields = ("name", "product__symbol", "product__name")


@admin.register(Marker)
class MarkerAdmin(RecordedAdmin):
    list_display = ("name", "time")
    search_fields = ("name",)


@admin.register(AssetClass)
class AssetClassAdmin(RecordedAdmin):
    list_display = ("name", "order")
    search_fields = ("name",)
