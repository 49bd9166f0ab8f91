import gzip
import sqlite3
from contextlib import closing

import psycopg
import pytest
import requests

from tasportal.backups import archive
from tasportal.backups.archive import BackupError
from tests.portal import eventually
from tests.production.verdicts import by_revision, departures
from tests.support import ROOT

# One backup from each release, made by staff's own work in its admin. Never regenerate one; add another.
RELEASES = sorted((ROOT / "tests/production/releases").glob("*.backup"))
ATTACHED = b"The paper as it was filed.\n"
WRITTEN_ANEW = """
WITH gone AS (DELETE FROM auth_group_permissions RETURNING *) INSERT INTO auth_group_permissions SELECT * FROM gone
"""
WAITING_FOR_ME = "SELECT count(*) FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))"


def assert_holds_staffs_work(portal):
    assert portal.api("check", symbol="CLTU15", date="2015-07-06", ticks=8)["reason"] == "ticks_out_of_range"
    assert "A narrower range" in [entry["reason"] for entry in portal.api("rules/CLT-2015/history")["results"]]
    assert portal.get(portal.api("advisories/RA1512-5")["attachments"][0]).content == ATTACHED
    session = portal.signed_in()
    assert "Change rule NGT" in session.get(f"{portal.url}/admin/publishing/amendment/?status=draft").text
    assert "clerk" in session.get(f"{portal.url}/admin/auth/user/").text
    return session


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_a_released_database_is_backed_up_upgraded_and_keeps_its_verdicts(new_portal, release):
    portal = new_portal("")
    (database := portal.home / "tasportal.sqlite3").write_bytes(gzip.decompress(release.read_bytes()))
    with closing(sqlite3.connect(database)) as opened:
        # So that there is a migration to run even in the release that made the file.
        opened.executescript("DROP TABLE django_session; DELETE FROM django_migrations WHERE app = 'sessions'")
    assert_holds_staffs_work(portal.start())
    assert portal.run("verify").returncode == 0
    with closing(sqlite3.connect(database)) as opened:
        (subscribers,) = opened.execute("SELECT count(*) FROM alerts_subscription WHERE is_on").fetchone()
    assert subscribers == (release.stem != "1.0.0")
    (kept,) = (portal.home / "backups").glob("before-upgrade-*")
    assert str(kept) in portal.log
    assert b'CREATE TABLE "django_session"' not in gzip.decompress(kept.read_bytes())

    def post(batch):
        return requests.post(f"{portal.url}/api/v1/check/", json=batch, timeout=60)

    revisions = by_revision(release.with_suffix(".verdicts.csv.gz"))
    assert len(revisions) > 1
    assert [each for number, rows in revisions.items() for each in departures(number, rows, post)] == []


def test_a_portal_moves_to_postgresql_and_back_while_both_serve(postgresql, new_portal, tmp_path):
    on_sqlite, on_postgresql, file = new_portal(""), new_portal(postgresql), tmp_path / "portal.backup"
    assert on_sqlite.run("restore", RELEASES[-1]).returncode == 0
    assert (on_sqlite.home / "tasportal.sqlite3").stat().st_mode & 0o077 == 0
    on_sqlite.start()
    assert on_sqlite.run("backup", file).returncode == 0
    assert file.stat().st_mode & 0o077 == 0

    restored = on_postgresql.run("restore", file)
    assert (restored.returncode, "Warning" in restored.stderr) == (0, False), restored.stderr
    session = assert_holds_staffs_work(on_postgresql.start())
    assert on_postgresql.api("publications") == on_sqlite.api("publications")
    assert on_postgresql.edit(session, "CLT-2026", max_ticks=4)
    assert on_postgresql.run("backup", file).returncode == 0

    # The same revision number as PostgreSQL's edit, so a cache that went by the number would be wrong.
    assert on_sqlite.edit(on_sqlite.signed_in(), "CLT-2026", max_ticks=6)
    before = on_sqlite.api("table", date="2026-12-01")
    refused = on_sqlite.run("restore", file)
    assert (refused.returncode, "--replace" in refused.stderr) == (2, True)
    (damaged := tmp_path / "damaged").write_bytes(file.read_bytes()[:-9])
    refused = on_sqlite.run("restore", damaged, "--replace")
    assert (refused.returncode, "is damaged" in refused.stderr) == (2, True)
    assert on_sqlite.api("table", date="2026-12-01") == before

    assert on_sqlite.run("restore", file, "--replace").returncode == 0
    assert on_sqlite.api("table", date="2026-12-01") == on_postgresql.api("table", date="2026-12-01") != before
    (undo,) = (on_sqlite.home / "backups").glob("before-restore-*")
    with psycopg.connect(postgresql) as writer:
        # Rows that the backup has too, and that are committed only once the restore has begun.
        writer.execute(WRITTEN_ANEW)
        restoring = on_postgresql.spawn("restore", undo, "--replace")
        eventually(lambda: writer.execute(WAITING_FOR_ME).fetchone()[0])
    assert restoring.wait() == 0
    assert on_postgresql.api("table", date="2026-12-01") == before


def flipped(content, place):
    return content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]


def from_the_future(content):
    with closing(sqlite3.connect(":memory:")) as opened:
        opened.deserialize(gzip.decompress(content))
        opened.executescript("INSERT INTO django_migrations VALUES (NULL, 'eligibility', '9999_later', '2099-01-01')")
        return gzip.compress(opened.serialize())


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda content: b"", "not a TAS Portal backup"),
        (lambda content: b"symbol,date\n", "not a TAS Portal backup"),
        (lambda content: gzip.compress(b"symbol,date\n" * 99), "not a TAS Portal backup"),
        (lambda content: content[: len(content) // 2], "damaged"),
        (lambda content: flipped(content, len(content) // 2), "damaged"),
        (lambda content: flipped(content, len(content) - 1), "damaged"),
        (lambda content: gzip.compress(gzip.decompress(content)[:-8192], 1), "damaged"),
        (from_the_future, "later release"),
    ],
)
def test_a_file_that_is_not_a_whole_backup_is_refused(tmp_path, spoil, cause):
    (file := tmp_path / "file").write_bytes(spoil(RELEASES[0].read_bytes()))
    with pytest.raises(BackupError, match=cause):
        archive.unpack(file, tmp_path / "unpacked")


def test_a_backup_overwrites_only_another_backup(running, tmp_path):
    (file := tmp_path / "notes.txt").write_text("Not a backup")
    assert (running.run("backup", file).returncode, file.read_text()) == (2, "Not a backup")


def test_an_empty_database_does_not_replace_a_backup(new_portal, tmp_path):
    (file := tmp_path / "good.backup").write_bytes(RELEASES[-1].read_bytes())
    (portal := new_portal("")).database_name.touch()
    refused = portal.run("backup", file)
    assert (refused.returncode, "is empty" in refused.stderr) == (2, True)


def test_a_restore_that_mends_tampering_reaches_a_running_server(new_portal, tmp_path):
    portal, file = new_portal(), tmp_path / "good.backup"
    assert portal.run("backup", file).returncode == 0

    def run_sql(statement):
        with closing(sqlite3.connect(portal.home / "tasportal.sqlite3")) as opened:
            opened.executescript(statement)

    run_sql("UPDATE eligibility_historicalrule SET max_ticks = 77")
    assert "Warning" in portal.run("backup", tmp_path / "tampered.backup").stderr
    order = {"symbol": "CLTN15", "date": "2015-06-10", "ticks": 50}
    assert portal.start().api("check", **order)["verdict"] == "eligible"
    assert portal.run("restore", file, "--replace").returncode == 0
    assert portal.api("check", **order)["verdict"] == "ineligible"

    run_sql("INSERT INTO django_migrations VALUES (NULL, 'eligibility', '9999_later', '2099-01-01')")
    assert "later release" in portal.run("table").stderr
