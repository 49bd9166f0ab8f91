"""Who holds which role, with a row for each account."""

from django.conf import settings
from django.contrib.auth.models import User

from tasportal.signin import factors
from tasportal.signin.backends import is_providers

from .files import Row, Sheet, moment

_COLUMNS = {
    **{"Account": 32, "Name": 24, "Email": 32, "Roles": 26, "Other permissions": 30, "Active": 10},
    **{"Signs in with": 30, "Identity at the provider": 45, "Created": 24, "Last sign-in": 24},
}


def role_holders() -> Sheet:
    users = User.objects.select_related("identity").prefetch_related("groups", "user_permissions")
    return Sheet("Roles", _COLUMNS, map(_row, users.order_by("username")))


def way_in(user: User) -> str:
    if not (user.is_active and user.is_staff):
        return "No access"
    if is_providers(user):
        return "Company sign-on"
    if not user.has_usable_password() or (settings.SIGN_ON and not user.is_superuser):
        return "No access"
    return "Password and second factor" if factors.authenticator_of(user) else "Password"


def _row(user: User) -> Row:
    roles = ["superuser"] * user.is_superuser + sorted(group.name for group in user.groups.all())
    others = sorted(permission.name for permission in user.user_permissions.all())
    return [
        *(user.get_username(), user.get_full_name(), user.email, ", ".join(roles), ", ".join(others)),
        *("Yes" if user.is_active else "No", way_in(user), str(getattr(user, "identity", ""))),
        *(moment(user.date_joined), moment(user.last_login)),
    ]
