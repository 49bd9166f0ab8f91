"""Accounts in the admin, and the downloads that answer a records request."""

from typing import Any

from axes import admin as axes_admin
from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django_otp.plugins.otp_static import admin as static_admin
from django_otp.plugins.otp_totp import admin as totp_admin

from advisories.publishing.admin import publications
from advisories.publishing.admin.pages import page_urls
from advisories.publishing.models import Publication

from .records_requests.downloads import Downloadable
from .records_requests.publication_log import publication_log
from .records_requests.role_holders import role_holders, way_in
from .signin import factors
from .signin.backends import is_providers

_SET_BY_THE_PROVIDER = ("identity", "first_name", "last_name", "email", "roles", "last_login")
_SIGN_ON_NOTE = (
    "Your company’s sign-on sets this account’s details and roles at each sign-in. "
    "To shut the person out at once, clear Active."
)

# Importing each library's admin module has registered these. The devices' pages would show their keys.
admin.site.unregister([static_admin.StaticDevice, totp_admin.TOTPDevice, axes_admin.AccessFailureLog, User])
# Publishing lies below the packages that write spreadsheets, so its list gains the downloads here.
admin.site.unregister(Publication)


@admin.register(Publication)
class _PublicationAdmin(Downloadable, publications.PublicationAdmin):
    download_label = "Whole log"
    sheet = staticmethod(publication_log)


@admin.register(User)
class UserAdmin(Downloadable, auth_admin.UserAdmin):
    list_display = ("username", "roles", "is_active", "signs_in_with", "has_second_factor", "last_login")
    add_fieldsets = ((None, {"fields": ("username", "email", "password1", "password2", "groups")}),)
    actions = ("remove_second_factor",)
    download_label = "Roles"
    sheet = staticmethod(role_holders)

    def get_urls(self) -> list[Any]:
        return [*page_urls(self), *super().get_urls()]

    def get_fieldsets(self, request: HttpRequest, obj: User | None = None) -> Any:
        if is_providers(obj):
            return [(None, {"fields": ("is_active", *_SET_BY_THE_PROVIDER), "description": _SIGN_ON_NOTE})]
        return super().get_fieldsets(request, obj)

    def get_readonly_fields(self, request: HttpRequest, obj: User | None = None) -> Any:
        if is_providers(obj):
            return _SET_BY_THE_PROVIDER
        # An account from an earlier provider keeps its name, which the form would refuse.
        return ("username",) if hasattr(obj, "identity") else ()

    def user_change_password(self, request: HttpRequest, id: str, form_url: str = "") -> HttpResponse:
        if self.has_change_permission(request) and is_providers(self.get_object(request, unquote(id))):
            raise PermissionDenied("This account uses company sign-on, and has no password here.")
        return super().user_change_password(request, id, form_url)

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        # The public needs no account, so every new one is for staff.
        obj.is_staff = obj.is_staff or not change
        super().save_model(request, obj, form, change)

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        """History names its authors, so a leaver's account is made inactive instead."""
        return False

    def roles(self, user: User) -> str:
        return "everything" if user.is_superuser else ", ".join(group.name for group in user.groups.all())

    def signs_in_with(self, user: User) -> str:
        return way_in(user)

    @admin.display(boolean=True, description="Second factor")
    def has_second_factor(self, user: User) -> bool | None:
        """The portal cannot tell what the provider asks for."""
        return None if is_providers(user) else factors.authenticator_of(user) is not None

    @admin.action(description="Remove the second factor (for a lost phone)", permissions=["change"])
    def remove_second_factor(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            factors.remove(user)
            self.log_change(request, user, "Removed the second factor.")
        self.message_user(request, "These accounts can now sign in with a password, and set up a new authenticator.")
