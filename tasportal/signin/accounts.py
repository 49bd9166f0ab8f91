"""Keeping an account as the company's provider describes it."""

import re
from collections.abc import Mapping
from itertools import count
from typing import Any

from django.contrib.auth.models import Group, User
from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from advisories.publishing.publish import publishing_lock
from tasportal.configuration.sign_on import SignOn

from .models import Identity

Claims = Mapping[str, Any]


def account_for(sign_on: SignOn, claims: Claims) -> User | None:
    """The account, brought up to date. A newcomer who is in none of the groups gets none."""
    groups = claims.get("groups")
    # Some providers send a single group as text.
    roles = sign_on.roles_of(groups if isinstance(groups, list) else [groups])
    # The lock keeps two first sign-ins from taking one name, or from making two accounts.
    with publishing_lock():
        user = User.objects.filter(identity__issuer=sign_on.issuer, identity__subject=claims["sub"]).first()
        if roles and not user:
            user = User.objects.create_user(_free_username(claims))
            Identity.objects.create(user=user, issuer=sign_on.issuer, subject=claims["sub"])
        if user:
            _update(user, claims, roles)
    return user


def _update(user: User, claims: Claims, roles: set[str]) -> None:
    user.first_name = _text(claims, "given_name") or ("" if _text(claims, "family_name") else _text(claims, "name"))
    user.last_name, user.email = _text(claims, "family_name"), _email(claims)
    user.is_staff, user.is_superuser = bool(roles), False
    if user.has_usable_password() or not roles:
        # Each session holds a hash of this field, so a new value ends them all.
        user.set_unusable_password()
    user.save()
    user.groups.set(Group.objects.filter(name__in=roles))
    user.user_permissions.clear()


def _free_username(claims: Claims) -> str:
    """No local account can have it, because their names take no space or bracket."""
    given = _text(claims, "preferred_username") or _text(claims, "email") or _text(claims, "sub")
    stem = re.sub(r"[^\w.@+-]+", "-", User.normalize_username(given))[:120]
    names = (f"{stem} (sign-on{f' {number}' if number > 1 else ''})" for number in count(1))
    return next(name for name in names if not User.objects.filter(username__iexact=name).exists())


def _email(claims: Claims) -> str:
    """Mail tells of unpublished drafts, so none goes to an address that the provider itself doubts."""
    try:
        validate_email(email := _text(claims, "email", longest=254))
    except ValidationError:
        return ""
    return "" if claims.get("email_verified") in (False, "false") else email


def _text(claims: Claims, name: str, longest: int = 150) -> str:
    value = claims.get(name)
    return "".join(filter(str.isprintable, value)).strip()[:longest] if isinstance(value, str) else ""
