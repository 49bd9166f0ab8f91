"""Accounts in the admin."""

from typing import Any

from axes import admin as axes_admin
from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest
from django_otp.plugins.otp_static import admin as static_admin
from django_otp.plugins.otp_totp import admin as totp_admin

from .signin import factors

# Importing each library's admin module has registered these. The devices' pages would show their keys.
admin.site.unregister([static_admin.StaticDevice, totp_admin.TOTPDevice, axes_admin.AccessFailureLog, User])


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin):
    list_display = ("username", "roles", "is_active", "has_second_factor", "last_login")
    add_fieldsets = ((None, {"fields": ("username", "email", "password1", "password2", "groups")}),)
    actions = ("remove_second_factor",)

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        # The public needs no account, so every new one is for staff.
        obj.is_staff = obj.is_staff or not change
        super().save_model(request, obj, form, change)

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        """History names its authors, so a leaver's account is made inactive instead."""
        return False

    def roles(self, user: User) -> str:
        return "everything" if user.is_superuser else ", ".join(group.name for group in user.groups.all())

    @admin.display(boolean=True, description="Second factor")
    def has_second_factor(self, user: User) -> bool:
        return factors.authenticator_of(user) is not None

    @admin.action(description="Remove the second factor (for a lost phone)", permissions=["change"])
    def remove_second_factor(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            factors.remove(user)
            self.log_change(request, user, "Removed the second factor.")
        self.message_user(request, "These accounts can now sign in with a password, and set up a new authenticator.")
