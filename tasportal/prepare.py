"""Bringing a database up to this release: its tables, the bundled record and the first account."""

import os
import pkgutil
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import locks
from django.core.management import call_command
from django.db import connection

from advisories.publishing.publish import publishing_lock
from eligibility.record import load_record

SETUP_LOCK_ID = 589


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def prepare() -> None:
    with setup_lock():
        migrate()
        if loaded := load_record():
            say(f"Loaded {len(loaded)} bundled documents.")


def migrate() -> None:
    if _shipped_migrations() - _applied_migrations():
        call_command("migrate", interactive=False, verbosity=0)


def ensure_first_account() -> None:
    with publishing_lock():
        if User.objects.exists():
            return
        chosen = os.environ.get("TASPORTAL_ADMIN_PASSWORD")
        password = chosen or secrets.token_urlsafe(15)
        User.objects.create_superuser("admin", password=password)
    say("Created the account admin." + ("" if chosen else f" Its password, shown only this once: {password}"))


@contextmanager
def setup_lock() -> Iterator[None]:
    """Processes that start together, on one machine or several, take turns."""
    if connection.vendor != "postgresql":
        with (settings.HOME / "setup.lock").open("w") as file:
            locks.lock(file, locks.LOCK_EX)
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [SETUP_LOCK_ID])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [SETUP_LOCK_ID])


def _shipped_migrations() -> set[tuple[str, str]]:
    # By file name: importing every migration to find that none is due would slow each command.
    return {
        (app.label, module.name)
        for app in apps.get_app_configs()
        for module in pkgutil.iter_modules([str(Path(app.path) / "migrations")])
    }


def _applied_migrations() -> set[tuple[str, str]]:
    if "django_migrations" not in connection.introspection.table_names():
        return set()
    with connection.cursor() as cursor:
        cursor.execute("SELECT app, name FROM django_migrations")
        return set(cursor.fetchall())
