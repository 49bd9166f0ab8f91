"""Reading settings from environment variables, with errors that name the variable."""

import os
import re
from email.utils import parseaddr
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from .home import writing_in

MAIL_PORTS = {"smtp": 25, "smtp+tls": 587, "smtps": 465}


def listed(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def switched_on(name: str) -> bool:
    value = os.environ.get(name, "").strip().lower()
    if value not in ("", "0", "false", "no", "off", "1", "true", "yes", "on"):
        raise ImproperlyConfigured(f"{name} is “{value}”. Set it to 1 or 0.")
    return value in ("1", "true", "yes", "on")


def networks(name: str) -> list[IPv4Network | IPv6Network]:
    try:
        return [ip_network(each, strict=False) for each in listed(name)]
    except ValueError as error:
        raise ImproperlyConfigured(f"{name}: {error}.") from None


def numbers(name: str, **defaults: int) -> dict[str, int]:
    """The defaults, with those that the variable sets as name=number."""
    for key, _, value in (each.partition("=") for each in listed(name)):
        if key not in defaults or not value.isdecimal():
            raise ImproperlyConfigured(f"{name} takes name=number, where the name is one of {', '.join(defaults)}.")
        defaults[key] = int(value)
    return defaults


def whole_number(name: str, otherwise: int) -> int:
    value = os.environ.get(name, "").strip() or str(otherwise)
    if not value.isdecimal() or not int(value):
        raise ImproperlyConfigured(f"{name} is “{value}”. Set it to a whole number above 0.")
    return int(value)


def database(name: str, otherwise: Path) -> dict[str, Any]:
    """The database at the variable's URL, or else an SQLite file."""
    found: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": otherwise}
    if url := os.environ.get(name):
        try:
            found = dict(dj_database_url.parse(url))
        except ValueError:
            raise ImproperlyConfigured(f"{name} should look like postgresql://user:password@host/name.") from None
    elif not otherwise.exists():
        with writing_in(otherwise.parent):
            otherwise.touch(0o600)  # SQLite would let everyone read it.
    if "sqlite" in found["ENGINE"]:
        # A transaction that starts as a reader cannot wait for the write lock; an IMMEDIATE one queues for it.
        pragmas = "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL"
        options = {"transaction_mode": "IMMEDIATE", "timeout": 15, "init_command": pragmas}
    else:
        # Without these, a database machine that vanishes holds each thread for a quarter of an hour.
        options = {"connect_timeout": 5, "tcp_user_timeout": 15_000, "keepalives_idle": 30}
    return found | {"CONN_MAX_AGE": None, "OPTIONS": options | found.get("OPTIONS", {})}


def web_address(name: str) -> str:
    """Without its last slash. Empty if it is not set."""
    url = os.environ.get(name, "").strip().rstrip("/")
    if url and not re.fullmatch(r"https?://[!-~]+", url):
        raise ImproperlyConfigured(f"{name} should look like https://tas.example.com.")
    return url


def origins(name: str) -> list[str]:
    found = [each.rstrip("/") for each in listed(name)]
    if not all(re.fullmatch(r"https?://[A-Za-z0-9.-]+(:[0-9]{1,5})?", each) for each in found):
        raise ImproperlyConfigured(f"{name} takes sites such as https://www.example.com, without a path.")
    return found


class MailServer(NamedTuple):
    host: str = ""
    port: int = 25
    user: str = ""
    password: str = ""
    starts_tls: bool = False
    is_in_tls: bool = False


def mail_server(name: str) -> MailServer:
    """A password is never sent in the clear, so it asks for STARTTLS unless the whole connection is in TLS."""
    if not (url := os.environ.get(name, "").strip()):
        return MailServer()
    try:
        parts = urlsplit(url)
        usual_port = MAIL_PORTS[parts.scheme]
        host, port = parts.hostname, parts.port or usual_port
    except (KeyError, ValueError):
        host = None
    if not host:
        raise ImproperlyConfigured(f"{name} should look like smtp://host:port, or smtps://user:password@host.")
    user, password = unquote(parts.username or ""), unquote(parts.password or "")
    is_in_tls = parts.scheme == "smtps"
    starts_tls = parts.scheme == "smtp+tls" or bool(password and not is_in_tls)
    return MailServer(host, port, user, password, starts_tls, is_in_tls)


def sender(name: str, otherwise: str) -> str:
    given = os.environ.get(name, "").strip()
    if given and not (given.isprintable() and re.fullmatch(r"[!-~]+@[!-~]+", parseaddr(given)[1])):
        raise ImproperlyConfigured(f"{name} should look like tas@example.com, or TAS Portal <tas@example.com>.")
    return given or otherwise
