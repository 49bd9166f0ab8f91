"""What operators get wrong, and what machines do to them."""

import gzip
import os
import resource
import sqlite3
from contextlib import closing

import psycopg

from tests.support import ROOT

RELEASED = ROOT / "tests/production/releases/1.0.0.backup"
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
    migrations, digests = (
        "SELECT app || name FROM django_migrations ORDER BY 1",
        "SELECT digest FROM publishing_publication ORDER BY 1",
    )

    assert portal.run("backup", backup := tmp_path / "old.backup").returncode == 0
    with psycopg.connect(postgresql) as database:
        assert {name for (name,) in database.execute(migrations)} == {*column(RELEASED, migrations)}
    upgraded = portal.run("table")
    (kept,) = (portal.home / "backups").glob("before-upgrade-*")
    assert (upgraded.returncode, str(kept) in upgraded.stderr) == (0, True)
    columns = "SELECT m.name || c.name FROM sqlite_master m, pragma_table_info(m.name) c ORDER BY 1"
    for query in migrations, digests, columns:
        assert column(backup, query) == column(kept, query) == column(RELEASED, query)
