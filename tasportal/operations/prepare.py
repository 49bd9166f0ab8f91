"""Bringing a database up to this release: its tables, the bundled record and the first account."""

import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import locks
from django.db import connection

from advisories.publishing.publish import publishing_lock
from eligibility.engine.market.prose import counted
from eligibility.record.bundled import load_record
from tasportal.backups.actions import holds_data, safety_backup
from tasportal.staff import roles

from .schema import due_migrations, migrate

SETUP_LOCK_ID = 589


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def prepare() -> None:
    with setup_lock():
        upgrade()
        load_bundled()


def upgrade() -> None:
    is_due = bool(due_migrations())
    if is_due and holds_data():
        say(f"Upgrading the database. It is backed up in {safety_backup('upgrade')}.")
    # Roles are granted after the last migration, so a start that was killed just then has left them out.
    if is_due or not roles.are_granted():
        migrate()


def load_bundled() -> None:
    if loaded := load_record():
        say(f"Loaded {counted(len(loaded), 'bundled document')}.")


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
