import sqlite3
from datetime import timedelta

import pytest
from django.contrib.auth.models import Group, Permission
from django.core.management import CommandError, call_command
from django.db.models import QuerySet
from django.utils import timezone

from advisories.publishing.models import Publication
from eligibility.models import Rule
from tasportal.operations.faults import database_fault
from tasportal.operations.files import replacing
from tasportal.operations.prepare import upgrade
from tests.support import edit, fill_in, page_at


@pytest.mark.postgresql
def test_one_publication_by_a_wrong_clock_is_warned_of_and_misdates_no_other(staff, api, monkeypatch):
    now = timezone.now
    with monkeypatch.context() as wrong:
        wrong.setattr(timezone, "now", lambda: now() + timedelta(days=365))
        misdated = edit(Rule, "CLT-2026", max_ticks=9)
    warning = f"{misdated} is stamped"
    assert warning in page_at(staff, "/admin/").text
    assert warning in fill_in(staff, "/admin/eligibility/rule/CLT-2026/change/", max_ticks=8, reason="Next").text
    following = edit(Rule, "CLT-2026", max_ticks=8)
    assert api("table", known_at=now().isoformat())["revision"] == following.number
    assert warning not in page_at(staff, "/admin/").text


def test_a_start_that_was_killed_before_the_roles_is_finished_by_the_next(db, monkeypatch):
    def granted():
        return {(group.name, each.codename) for group in Group.objects.all() for each in group.permissions.all()}

    whole = granted()
    Group.objects.all().delete()
    Permission.objects.all().delete()
    upgrade()
    assert granted() == whole
    assert ("publisher", "publish_amendment") in whole


def test_verify_fails_on_an_empty_record(db, monkeypatch):
    monkeypatch.setattr(Publication, "objects", QuerySet(Publication).none())
    with pytest.raises(CommandError, match="record is empty"):
        call_command("verify")


def test_a_draft_in_use_is_not_taken_for_a_leftover(tmp_path):
    with replacing(tmp_path / "file") as first:
        with replacing(tmp_path / "file") as second:
            second.write_text("Second")
        assert first.exists()
        first.write_text("First")
    assert [each.read_text() for each in tmp_path.iterdir()] == ["First"]


def test_a_read_only_database_is_told_by_its_folder(tmp_path, settings):
    (tmp_path / "file").touch()
    database = sqlite3.connect(f"file:{tmp_path}/file?mode=ro", uri=True)
    with pytest.raises(sqlite3.Error) as error:
        database.execute("CREATE TABLE any (thing)")
    database.close()
    assert database_fault(error.value).startswith("The folder /")
    assert "is read-only" in database_fault(error.value)
