"""The two ways in while company sign-on is set up.

Django ends a session whose backend is no longer listed, so turning sign-on on or off ends the sessions of before.
"""

from typing import Any

from django.conf import settings
from django.contrib.auth.backends import ModelBackend

SIGN_ON_BACKEND = "tasportal.signin.backends.SignOnBackend"


class SuperuserBackend(ModelBackend):
    """Passwords, as the way in when the provider is down."""

    def user_can_authenticate(self, user: Any) -> bool:
        return super().user_can_authenticate(user) and user.is_superuser


class SignOnBackend(ModelBackend):
    """It takes no password. It keeps the sessions that the provider has vouched for."""

    def authenticate(self, *args: Any, **credentials: Any) -> None:
        return None

    def get_user(self, user_id: Any) -> Any:
        user: Any = super().get_user(user_id)
        if not is_providers(user):
            return None
        user.is_signed_on = True
        return user


def is_providers(user: Any) -> bool:
    """Whether the provider that is now set up answers for this account."""
    identity = getattr(user, "identity", None)
    return bool(identity and settings.SIGN_ON and identity.issuer == settings.SIGN_ON.issuer)


def is_signed_on(user: Any) -> bool:
    """Whether a request's user came in through the provider."""
    return getattr(user, "is_signed_on", False)
