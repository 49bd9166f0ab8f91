"""Which migrations a database has, and which this release ships."""

import pkgutil
from pathlib import Path

from django.apps import apps
from django.apps.registry import Apps
from django.core.exceptions import ImproperlyConfigured
from django.core.management.sql import emit_post_migrate_signal
from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from .replaying import apply_due_migrations

OWN_PACKAGES = ("tasportal", "eligibility", "advisories")


def shipped_migrations() -> set[tuple[str, str]]:
    # By file name: importing every migration to find that none is due would slow each command.
    return {
        (app.label, module.name)
        for app in apps.get_app_configs()
        for module in pkgutil.iter_modules([str(Path(app.path) / "migrations")])
    }


def due_migrations() -> set[tuple[str, str]]:
    applied = _applied_migrations()
    if later := of_a_later_release(applied):
        raise ImproperlyConfigured(f"The database is from a later release, which has {later}.")
    return shipped_migrations() - applied


def of_a_later_release(applied: set[tuple[str, str]]) -> str:
    """A migration that shows a later release, if any does. A library's may only show a newer copy of that library."""
    libraries = {app.label for app in apps.get_app_configs() if app.name.partition(".")[0] not in OWN_PACKAGES}
    return min((f"{app}.{name}" for app, name in applied - shipped_migrations() if app not in libraries), default="")


def _applied_migrations(alias: str = DEFAULT_DB_ALIAS) -> set[tuple[str, str]]:
    connection = connections[alias]
    if "django_migrations" not in connection.introspection.table_names():
        return set()
    with connection.cursor() as cursor:
        cursor.execute("SELECT app, name FROM django_migrations")
        return set(cursor.fetchall())


def migrate(alias: str = DEFAULT_DB_ALIAS) -> None:
    """In one transaction, so that an upgrade which is killed leaves the database as the earlier release had it."""
    connection = connections[alias]
    # SQLite can alter a table only if its foreign keys were switched off before the transaction began.
    with connection.constraint_checks_disabled(), transaction.atomic(alias):
        if connection.introspection.table_names():
            apply_due_migrations(alias)
        else:
            _create_tables(alias, shipped_migrations())
        emit_post_migrate_signal(verbosity=0, interactive=False, db=alias, apps=apps)


def copy_schema(source: str, target: str) -> Apps:
    """Give an empty database the tables that another has now. Returns the models that fit them."""
    return _create_tables(target, _applied_migrations(source) & shipped_migrations())


def _create_tables(alias: str, migrations: set[tuple[str, str]]) -> Apps:
    """Straight from the models in which the migrations end, since replaying them takes seconds.

    Those are not quite today's models: the migrations give auth's link tables larger IDs.
    """
    registry = MigrationLoader(None).project_state(sorted(migrations)).apps
    recorder = MigrationRecorder(connections[alias])
    models: list[type[Model]] = [recorder.Migration, *registry.get_models()]
    with connections[alias].schema_editor() as editor:
        for model in models:
            if not model._meta.proxy:
                editor.create_model(model)
        recorder.migration_qs.bulk_create(recorder.Migration(app=app, name=name) for app, name in sorted(migrations))
    return registry
