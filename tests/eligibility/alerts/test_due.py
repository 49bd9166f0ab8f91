"""The bundled table was last verified on 2026-07-27, and today is 2026-12-24."""

import threading
from datetime import UTC, datetime

import pytest
from django.contrib.auth.models import User

from eligibility.alerts import announcing, mail, reminding, staff_mail
from eligibility.alerts.courier import Courier
from eligibility.alerts.models import Envelope, ToldDue
from eligibility.models import Verification
from eligibility.models.adoption import Adoption
from tests.support import add, page_at, submit, words_of

EXCHANGES = ["CBOT", "CME", "COMEX", "NYMEX"]


@pytest.fixture
def new_mail(smtp, publisher, editor):
    """One round of a newly started courier. It gives the publisher's mail since the last."""
    for user in User.objects.all():
        User.objects.filter(pk=user.pk).update(email=f"{user.username}@exchange.example")

    def new_mail():
        read = len(smtp.mails)
        Courier()._announce()
        mail.send_waiting(threading.Event())
        assert len(smtp.to("publisher@exchange.example")) == len(smtp.mails)
        return smtp.to("publisher@exchange.example")[read:]

    return new_mail


def due_on_the_home_page(client):
    return words_of(page_at(client, "/admin/")).partition("Falling due")[2].partition("About to take effect")[0]


def verify(client, day):
    assert submit(client, "/admin/eligibility/coverage/verify/", day=day, reason="Compared").status_code == 302


def differ(day):
    details = {"revision": 1, "file_name": "secdef.dat", "sha256": day, "compared": 1, "differences": "A tick"}
    add(Verification, day, trade_date=day, differing=["CBOT"], **details)


def test_the_home_page_names_each_holiday_that_lacks_a_schedule_and_links_to_the_sheet(editor, viewer):
    assert "Enter the schedule for Presidents' Day, 2027-02-15 It is missing for" in due_on_the_home_page(editor)
    assert '<a href="/admin/table/holidays/">Enter the schedule' in page_at(editor, "/admin/").text
    assert "/admin/table/holidays/" not in page_at(viewer, "/admin/").text.partition("Falling due")[2]


def test_a_verification_falls_due_a_week_before_the_table_is_thirty_days_old(editor, clock):
    verify(editor, "2026-11-30")
    assert "is due by 2026-12-30" in due_on_the_home_page(editor)
    clock(datetime(2026, 12, 23, 15, tzinfo=UTC))
    assert "Verify the table" not in due_on_the_home_page(editor)


def test_a_verification_stays_due_after_the_table_is_adopted(editor):
    add(Adoption, "all", exchanges=EXCHANGES, effective_from="2026-12-01")
    assert "not been verified since 2026-07-27. The next verification was due by 2026-08-26" in due_on_the_home_page(
        editor
    )


@pytest.mark.postgresql
def test_publishers_get_one_mail_for_all_that_falls_due_together_and_none_again(new_mail, clock):
    (first,) = new_mail()
    assert first["Subject"].startswith("Falling due: Verify the table of ")
    assert all(words in first.get_content() for words in (*EXCHANGES, "Christmas Day", "Presidents' Day"))
    assert "http://tas.example/admin/table/holidays/" in first.get_content()
    clock(datetime(2027, 1, 22, 15, tzinfo=UTC))
    assert new_mail() == []
    clock(datetime(2027, 1, 25, 15, tzinfo=UTC))
    (second,) = new_mail()
    assert second["Subject"] == "Falling due: Enter the schedule for Good Friday, 2027-03-26"
    assert "Verify" not in second.get_content()


def test_a_difference_is_told_once_until_the_table_is_verified_and_then_its_age_is(new_mail, editor, clock):
    verify(editor, "2026-12-01")
    new_mail()
    differ("2026-12-02")
    assert [each["Subject"] for each in new_mail()] == ["Falling due: Verify the table of CBOT"]
    differ("2026-12-03")
    assert new_mail() == []
    assert "differed from Globex's security definitions for 2026-12-03" in due_on_the_home_page(editor)
    verify(editor, "2026-12-04")
    assert "differed" not in due_on_the_home_page(editor)
    clock(datetime(2026, 12, 28, 15, tzinfo=UTC))
    assert ["is due by 2027-01-03" in each.get_content() for each in new_mail()] == [True]


def test_a_node_that_waited_for_the_lock_does_not_repeat_what_another_has_told(new_mail, monkeypatch):
    lock = reminding.publishing_lock

    def after_another_node():
        monkeypatch.setattr(reminding, "publishing_lock", lock)
        reminding.remind_publishers()
        return lock()

    monkeypatch.setattr(reminding, "publishing_lock", after_another_node)
    assert len(new_mail()) == 1


def test_a_mail_is_queued_only_together_with_the_note_that_it_was(new_mail, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(ToldDue.objects, "bulk_create", lambda rows: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            reminding.remind_publishers()
    assert not Envelope.objects.exists()
    assert len(new_mail()) == 1


def test_a_publisher_who_has_turned_mail_off_gets_none(new_mail, publisher):
    staff_mail.switch(publisher.user, on=False)
    assert new_mail() == []
    staff_mail.switch(publisher.user, on=True)
    assert len(new_mail()) == 1


def test_a_restore_does_not_tell_again_what_fell_due_since_the_backup(new_mail):
    announcing.start_afresh()
    assert new_mail() == []
