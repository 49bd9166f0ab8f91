"""The settings of company sign-on."""

import os
import shlex
from dataclasses import dataclass, field
from ipaddress import ip_address
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

_VARIABLES = _ISSUER, _CLIENT_ID, _CLIENT_SECRET, _ROLES = [
    f"TASPORTAL_OIDC_{name}" for name in ("ISSUER", "CLIENT_ID", "CLIENT_SECRET", "ROLES")
]
_ROLE_NAMES = ("viewer", "editor", "publisher")


@dataclass(frozen=True)
class SignOn:
    # Without its last slash.
    issuer: str
    client_id: str
    client_secret: str = field(repr=False)
    # Each role, with a group of the provider's that gives it.
    roles: tuple[tuple[str, str], ...]

    def roles_of(self, groups: list[object]) -> set[str]:
        return {role for role, group in self.roles if group in groups}


def sign_on() -> SignOn | None:
    values = {name: os.environ.get(name, "").strip() for name in _VARIABLES}
    if not any(values.values()):
        return None
    if unset := [name for name, value in values.items() if not value]:
        raise ImproperlyConfigured(f"Company sign-on is only partly set up. It also needs {', '.join(unset)}.")
    return SignOn(_issuer(values[_ISSUER]), values[_CLIENT_ID], values[_CLIENT_SECRET], _roles(values[_ROLES]))


def is_protected(url: str) -> bool:
    """Whether what is sent there is safe on its way: by HTTPS, or because it stays on this machine."""
    try:
        parts = urlsplit(url)
        if not parts.hostname or parts.port == 0 or "@" in parts.netloc:
            return False
        if parts.scheme != "http":
            return parts.scheme == "https"
        return parts.hostname == "localhost" or ip_address(parts.hostname).is_loopback
    except ValueError:
        return False


def _issuer(url: str) -> str:
    if "/.well-known/" in url:
        raise ImproperlyConfigured(f"{_ISSUER} is the issuer alone. Leave out /.well-known/ and what follows it.")
    if not is_protected(url) or len(url) > 255 or {*url} & {*"?# \t\n"}:
        raise ImproperlyConfigured(f"{_ISSUER} should look like https://login.example.com. Only loopback may use http.")
    return url.rstrip("/")


def _roles(text: str) -> tuple[tuple[str, str], ...]:
    words = shlex.shlex(text, posix=True)
    # A directory's group may have a backslash or a # in its name.
    words.whitespace, words.whitespace_split, words.escape, words.commenters = f"{words.whitespace},", True, "", ""
    try:
        pairs = {word: word.partition("=")[::2] for word in words}
    except ValueError:
        raise ImproperlyConfigured(f"{_ROLES} has a quotation mark that is not closed.") from None
    faults = [word for word, (role, group) in pairs.items() if role not in _ROLE_NAMES or not group]
    if faults or not pairs:
        raise ImproperlyConfigured(
            f"{_ROLES} has “{faults[0] if faults else text}”. It takes role=group, where the role is one of "
            f"{', '.join(_ROLE_NAMES)}. Repeat a role for a second group, and quote a name that has a space or a comma."
        )
    return tuple(pairs.values())
