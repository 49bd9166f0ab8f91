"""Copying every row from one database to another, of either kind."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

from django.apps import apps
from django.apps.registry import Apps
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connections, models, transaction

ROWS_AT_ONCE = 20  # An attachment may be 10 MB.


@contextmanager
def attached(database: Path) -> Iterator[str]:
    """An SQLite file as a second database. Gives its alias."""
    alias, options = str(database), {"init_command": "PRAGMA synchronous=OFF"}
    settings = {"ENGINE": "django.db.backends.sqlite3", "NAME": database, "OPTIONS": options}
    connections.settings[alias] = connections.configure_settings({DEFAULT_DB_ALIAS: settings})[DEFAULT_DB_ALIAS]
    try:
        yield alias
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]


def copy_tables(source: str, target: str, registry: Apps = apps) -> None:
    """Replace all of the target's rows in one transaction. Sessions are dropped, and not copied."""
    connection = connections[target]
    every_model = [model for model in registry.get_models(include_auto_created=True) if not model._meta.proxy]
    tables = [connection.ops.quote_name(model._meta.db_table) for model in every_model]
    with transaction.atomic(target), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # Other writers wait, as they do in SQLite. A row added meanwhile, such as a bulletin, could clash.
            cursor.execute(f"LOCK {', '.join(tables)} IN SHARE ROW EXCLUSIVE MODE")
        for table in tables:
            # Not TRUNCATE: readers must go on seeing the old rows until the commit.
            cursor.execute(f"DELETE FROM {table}")  # noqa: S608
        for model in every_model:
            if _is_copied(model, source):
                _copy_rows(model, source, target)
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), every_model):
            cursor.execute(statement)


def _is_copied(model: type[models.Model], source: str) -> bool:
    """A newer django-axes may keep sign-in attempts in a form that this one cannot read. Those are left behind."""
    if model._meta.app_label != "axes":
        return model._meta.app_label != "sessions"
    return all(_has_columns(each, source) for each in model._meta.apps.get_app_config("axes").get_models())


def _has_columns(model: type[models.Model], source: str) -> bool:
    connection, table = connections[source], model._meta.db_table
    if table not in connection.introspection.table_names():
        return False
    with connection.cursor() as cursor:
        columns = {column.name for column in connection.introspection.get_table_description(cursor, table)}
    return columns >= {field.column for field in model._meta.concrete_fields}


def _copy_rows(model: type[models.Model], source: str, target: str) -> None:
    """In plain SQL, since saving would stamp new times and write new history."""
    connection, fields = connections[target], model._meta.concrete_fields
    quote = connection.ops.quote_name
    columns, marks = ", ".join(quote(str(field.column)) for field in fields), ", ".join(["%s"] * len(fields))
    insert = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({marks})"  # noqa: S608
    everything = model._base_manager.using(source).values_list(*(field.attname for field in fields))
    rows = (
        [field.get_db_prep_save(value, connection) for field, value in zip(fields, row, strict=True)]
        for row in everything.iterator(ROWS_AT_ONCE)
    )
    with connection.cursor() as cursor:
        while batch := list(islice(rows, ROWS_AT_ONCE)):
            cursor.executemany(insert, batch)
