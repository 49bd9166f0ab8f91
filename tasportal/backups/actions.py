"""Taking and restoring a backup. Both may run while the portal serves."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.db import DEFAULT_DB_ALIAS, IntegrityError, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from advisories.publishing.models import Publication
from advisories.publishing.publish import publishing_lock
from tasportal.operations.files import scratch_folder
from tasportal.operations.schema import copy_schema, migrate

from . import archive
from .archive import BackupError
from .tables import attached, copy_tables


@contextmanager
def _scratch_file() -> Iterator[Path]:
    with scratch_folder(settings.HOME) as folder:
        yield folder / "backup.sqlite3"


def back_up(path: Path) -> None:
    """The database as it stood at one moment."""
    if not archive.may_overwrite(path):
        raise BackupError(f"{path} exists and is not a backup. Choose another name.")
    with _scratch_file() as copy:
        (_copy_sqlite if connection.vendor == "sqlite" else _copy_postgresql)(copy)
        archive.pack(copy, path)


def require_nothing_lost(path: Path) -> None:
    """Raises BackupError if the backup there holds a publication that this database lacks."""
    if not (path.exists() and archive.may_overwrite(path) and path.stat().st_size):
        return
    advice = "It was kept. Check TASPORTAL_HOME and DATABASE_URL, or give --replace."
    with _scratch_file() as copy:
        try:
            number, digest = archive.newest_publication(path, copy)
        except BackupError as error:
            raise BackupError(f"{error} {advice}") from None
    # A digest covers all that came before it.
    if number and not Publication.objects.filter(digest=digest).exists():
        raise BackupError(f"{path} holds a revision {number} that this database lacks. {advice}")


def _copy_sqlite(copy: Path) -> None:
    """Needs no model, so it also works on an earlier release's tables."""
    with connection.cursor() as cursor:
        cursor.execute("VACUUM INTO %s", [str(copy)])
    if "django_session" in connection.introspection.table_names():
        with closing(sqlite3.connect(copy)) as opened:
            opened.executescript("PRAGMA secure_delete=ON; DELETE FROM django_session")


def _copy_postgresql(copy: Path) -> None:
    """The copy has the tables of the release that the database is at, which may be an earlier one."""
    with attached(copy) as alias:
        models = copy_schema(DEFAULT_DB_ALIAS, alias)
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            copy_tables(DEFAULT_DB_ALIAS, alias, models)


def safety_backup(occasion: str) -> Path:
    """A backup in the data folder, before something that cannot be undone."""
    (folder := settings.HOME / "backups").mkdir(exist_ok=True)
    back_up(path := folder / f"before-{occasion}-{timezone.now():%Y%m%dT%H%M%S.%fZ}.backup")
    return path


def holds_data() -> bool:
    tables = connection.introspection.table_names()
    return any(model._meta.db_table in tables and model.objects.exists() for model in (Publication, User))


@contextmanager
def opened_backup(path: Path) -> Iterator[str]:
    """A checked copy of a backup, migrated to this release. Gives its alias."""
    with _scratch_file() as copy:
        archive.unpack(path, copy)
        with attached(copy) as alias:
            migrate(alias)
            yield alias


def restore(alias: str) -> None:
    try:
        with publishing_lock():
            copy_tables(alias, DEFAULT_DB_ALIAS)
            QuerySet(Publication).update(restored_at=timezone.now())
    except (IntegrityError, ValueError) as error:
        raise BackupError(f"The backup's rows are inconsistent, so nothing was restored ({error}).") from None
