"""Which migrations a database has, and which this release ships."""

import pkgutil
from pathlib import Path

from django.apps import apps
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model


def shipped_migrations() -> set[tuple[str, str]]:
    # By file name: importing every migration to find that none is due would slow each command.
    return {
        (app.label, module.name)
        for app in apps.get_app_configs()
        for module in pkgutil.iter_modules([str(Path(app.path) / "migrations")])
    }


def due_migrations() -> set[tuple[str, str]]:
    shipped, applied = shipped_migrations(), _applied_migrations()
    if unknown := applied - shipped:
        raise ImproperlyConfigured(f"The database is from a later release, which has {'.'.join(min(unknown))}.")
    return shipped - applied


def _applied_migrations() -> set[tuple[str, str]]:
    connection = connections[DEFAULT_DB_ALIAS]
    if "django_migrations" not in connection.introspection.table_names():
        return set()
    with connection.cursor() as cursor:
        cursor.execute("SELECT app, name FROM django_migrations")
        return set(cursor.fetchall())


def migrate(alias: str = DEFAULT_DB_ALIAS) -> None:
    if connections[alias].introspection.table_names():
        call_command("migrate", database=alias, interactive=False, verbosity=0)
    else:
        _create_tables(alias)


def _create_tables(alias: str) -> None:
    """An empty database takes this release's tables in one transaction. Replaying the migrations takes ten seconds."""
    recorder = MigrationRecorder(connections[alias])
    models: list[type[Model]] = [recorder.Migration, *apps.get_models()]
    with connections[alias].schema_editor() as editor:
        for model in models:
            if not model._meta.proxy:
                editor.create_model(model)
        recorder.migration_qs.bulk_create(
            recorder.Migration(app=app, name=name) for app, name in sorted(shipped_migrations())
        )
        emit_post_migrate_signal(verbosity=0, interactive=False, db=alias, apps=apps)
