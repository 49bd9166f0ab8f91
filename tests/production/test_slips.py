"""What operators get wrong, and what machines do to them."""

import gzip
import os
import re
import resource
import signal
import sqlite3
from contextlib import closing
from pathlib import Path

import psycopg

from tests.portal import new_database
from tests.support import ROOT

RELEASED = ROOT / "tests/production/releases/1.0.0.backup"
MIGRATIONS = "SELECT app || name FROM django_migrations ORDER BY 1"
DIGESTS = "SELECT digest FROM publishing_publication ORDER BY 1"
COLUMNS = "SELECT m.name || c.name FROM sqlite_master m, pragma_table_info(m.name) c ORDER BY 1"
# Gives PostgreSQL the tables and rows of a backup as they are, which `restore` would first migrate.
AS_RELEASED = """
from tasportal.backups.tables import attached, copy_tables
from tasportal.operations.schema import copy_schema

with attached({path!r}) as alias:
    copy_tables(alias, "default", copy_schema(alias, "default"))
"""


def edited(backup, script):
    with closing(sqlite3.connect(":memory:")) as opened:
        opened.deserialize(gzip.decompress(backup.read_bytes()))
        opened.executescript(script)
        backup.write_bytes(gzip.compress(opened.serialize(), 1))


def column(backup, query):
    with closing(sqlite3.connect(":memory:")) as opened:
        opened.deserialize(gzip.decompress(backup.read_bytes()))
        return [row[0] for row in opened.execute(query)]


def test_a_backup_of_the_wrong_folder_makes_nothing_and_replaces_nothing(new_portal, tmp_path):
    (file := tmp_path / "nightly.backup").write_bytes(RELEASED.read_bytes())
    mistyped = new_portal("", TASPORTAL_HOME=str(tmp_path / "hmoe"))
    for command in ("backup", file), ("verify",):
        refused = mistyped.run(*command)
        assert (refused.returncode, str(tmp_path / "hmoe") in refused.stderr) == (2, True)
    assert list(tmp_path.iterdir()) == [file]

    fresh = new_portal()
    refused = fresh.run("backup", file)
    assert (refused.returncode, "that this database lacks" in refused.stderr) == (2, True)
    assert file.read_bytes() == RELEASED.read_bytes()

    leftovers = [tmp_path / ".nightly.backup.0123abcd.part", fresh.home / "scratch-0123abcd/backup.sqlite3"]
    leftovers[1].parent.mkdir()
    for each in leftovers:
        each.write_bytes(b"From a backup that was killed")
    assert fresh.run("backup", file, "--replace").returncode == 0
    assert [each.exists() for each in leftovers] == [False, False]

    newer_axes = "INSERT INTO django_migrations VALUES (NULL, 'axes', '0099_newer', '2027-01-01');"
    edited(file, f"{newer_axes} ALTER TABLE axes_accesslog RENAME COLUMN user_agent TO agent")
    restored = fresh.run("restore", file, "--replace")
    assert restored.returncode == 0, restored.stderr


def test_a_full_disk_is_named_and_the_last_backup_is_kept(new_portal, tmp_path):
    portal = new_portal()
    (file := tmp_path / "nightly.backup").write_bytes(RELEASED.read_bytes())

    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    refused = portal.run("backup", file, "--replace", preexec_fn=fill_the_disk)
    assert (refused.returncode, f"The folder {portal.home} is full" in refused.stderr) == (2, True), refused.stderr
    assert (file.read_bytes(), list(portal.home.glob("scratch-*"))) == (RELEASED.read_bytes(), [])


def test_an_earlier_releases_postgresql_is_backed_up_as_it_is_before_anything_migrates(
    postgresql, new_portal, tmp_path
):
    portal, file = new_portal(postgresql), tmp_path / "old.sqlite3"
    file.write_bytes(gzip.decompress(RELEASED.read_bytes()))
    portal.python(AS_RELEASED.format(path=os.fspath(file)))

    assert portal.run("backup", backup := tmp_path / "old.backup").returncode == 0
    with psycopg.connect(postgresql) as database:
        assert {name for (name,) in database.execute(MIGRATIONS)} == {*column(RELEASED, MIGRATIONS)}
    for query in MIGRATIONS, DIGESTS, COLUMNS:
        assert column(backup, query) == column(RELEASED, query)
    assert_a_killed_upgrade_can_be_taken_back(portal)


# Starts an upgrade, and dies as its second migration is about to be recorded.
KILLED_IN_THE_MIGRATIONS = """
import os, signal
from django.db.migrations.recorder import MigrationRecorder
from tasportal.operations.prepare import prepare

record, calls = MigrationRecorder.record_applied, []

def record_or_die(*args):
    calls.append(args)
    return record(*args) if len(calls) < 2 else os.kill(os.getpid(), signal.SIGKILL)

MigrationRecorder.record_applied = record_or_die
prepare()
"""
EVERY_MIGRATION = "from tasportal.operations.replaying import apply_due_migrations; apply_due_migrations('default')"
SCHEMA = [
    """SELECT table_name, column_name, data_type, character_maximum_length, is_nullable, column_default, is_identity
       FROM information_schema.columns WHERE table_schema = 'public'""",
    "SELECT conrelid::regclass::text, pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 2200",
    "SELECT tablename, regexp_replace(indexdef, 'INDEX \\S+', '') FROM pg_indexes WHERE schemaname = 'public'",
    "SELECT sequencename, data_type::text FROM pg_sequences",
]


def assert_a_killed_upgrade_can_be_taken_back(portal):
    assert portal.run("shell", "--no-imports", "--command", KILLED_IN_THE_MIGRATIONS).returncode == -signal.SIGKILL
    upgraded = portal.run("table")
    named = Path(re.search(r"backed up in (\S+)\.\n", upgraded.stderr)[1])
    assert upgraded.returncode == 0
    for query in MIGRATIONS, DIGESTS, COLUMNS:
        assert column(named, query) == column(RELEASED, query)


def test_an_upgrade_of_sqlite_that_is_killed_leaves_the_earlier_releases_database(new_portal):
    portal = new_portal("")
    portal.database_name.write_bytes(gzip.decompress(RELEASED.read_bytes()))
    assert_a_killed_upgrade_can_be_taken_back(portal)


def schema_of(url):
    with psycopg.connect(url) as database:
        return [sorted(database.execute(query), key=str) for query in SCHEMA]


def test_a_new_postgresql_database_has_the_schema_that_the_migrations_give(cluster, postgresql, new_portal):
    new_portal(postgresql).python("from tasportal.operations.schema import migrate; migrate()")
    with new_database(cluster.url) as migrated:
        (portal := new_portal(migrated)).python(EVERY_MIGRATION)
        assert portal.run("migrate", "--check").returncode == 0
        columns, *_ = schema = schema_of(migrated)
    assert len(columns) > 500
    assert schema_of(postgresql) == schema
