"""The admin's frame and home page."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.template.response import TemplateResponse
from django.urls import include, path

from advisories.models import SiteIdentity
from eligibility.models import Rule
from tasportal.signin import sign_on
from tasportal.signin.forms import SignInForm
from tasportal.signin.views import enrolled_first, has_shown_factor, second_factor

from .menu import by_job, parted
from .overview import overview


class AdminSite(admin.AdminSite):
    index_title = "Overview"
    index_template = "admin/home.html"
    login_form = SignInForm
    login_template = "admin/signin/login.html"

    def has_permission(self, request: HttpRequest) -> bool:
        return super().has_permission(request) and has_shown_factor(request)

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        return super().admin_view(enrolled_first(view), cacheable)

    def get_urls(self) -> list[Any]:
        from advisories.publishing.admin.once import once
        from eligibility.admin.table.views import TableAdmin

        return [
            path("second-factor/", once(self.admin_view(second_factor)), name="second_factor"),
            path("sso/", sign_on.begin, name="sign_on"),
            path("sso/callback/", sign_on.finish, name="sign_on_callback"),
            path("table/", include(TableAdmin(Rule, self).urls)),
            *super().get_urls(),
        ]

    def each_context(self, request: HttpRequest) -> dict[str, Any]:
        # The admin's modules need this site, so it cannot import them first.
        from advisories.publishing.admin.draft_context import DraftContext

        context = super().each_context(request)
        identity = SiteIdentity.of(DraftContext.of(request).live)
        return context | {
            "identity": identity,
            "site_title": identity.name,
            "site_header": f"{identity.name} administration",
            "draft_context": DraftContext.of(request),
            "menu": parted(context["available_apps"], request.path),
        }

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        apps = super().get_app_list(request, app_label)
        return apps if app_label else by_job(apps)

    def index(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> TemplateResponse:
        return super().index(request, overview(request.user))
