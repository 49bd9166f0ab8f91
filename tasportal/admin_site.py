"""The admin's frame and home page."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.template.response import TemplateResponse

FIRST_MODELS = ("Amendment", "Rule", "Product", "Code", "Notice", "Submission")
APP_ORDER = ("publishing", "eligibility", "advisories")


def _rank(name: str, first: tuple[str, ...]) -> int:
    return first.index(name) if name in first else len(first)


class AdminSite(admin.AdminSite):
    site_header = "TAS Portal administration"
    site_title = "TAS Portal"
    index_title = "Overview"
    index_template = "admin/home.html"

    def each_context(self, request: HttpRequest) -> dict[str, Any]:
        # The site is made before the models are loaded.
        from advisories.publishing.admin.desk import Desk

        return super().each_context(request) | {"desk": Desk.of(request)}

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        apps = super().get_app_list(request, app_label)
        for app in apps:
            app["models"].sort(key=lambda model: _rank(model["object_name"], FIRST_MODELS))
        return sorted(apps, key=lambda app: _rank(app["app_label"], APP_ORDER))

    def index(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> TemplateResponse:
        from .overview import overview

        return super().index(request, overview())
