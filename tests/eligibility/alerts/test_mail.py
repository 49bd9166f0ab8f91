import re
from datetime import UTC, datetime

import feedparser
import pytest
from django.contrib.auth.models import User

from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.validation import RefusedError
from eligibility.alerts import leases
from eligibility.alerts.courier import erase_what_is_spent
from eligibility.alerts.models import Asking, Envelope, Letter, Subscription
from eligibility.models import AssetClass, Product, Rule
from tests.receivers import link_in
from tests.support import act, day, edit, live, newest_draft, page_at, submit

DESK = "desk@firm.example"


def narrow_gas(staff, effective="2027-02-01"):
    values = {"effective_from": effective, "max_ticks": 5, "destination": "new", "reason": "Narrower"}
    submit(staff, "/admin/eligibility/rule/NGT-2026/change-from/", **values)
    return newest_draft()


def one_click(client, mail):
    assert mail["List-Unsubscribe-Post"] == "List-Unsubscribe=One-Click"
    client.handler.enforce_csrf_checks = True
    assert client.post(mail["List-Unsubscribe"].strip("<> "), {"List-Unsubscribe": "One-Click"}).status_code == 200


def test_nothing_is_sent_until_the_signed_link_is_confirmed(client, smtp, deliver, wait):
    client.post("/subscribe/", {"email": "Desk@Firm.example", "product": "cl"}, headers={"Host": "localhost"})
    deliver()
    (mail,) = smtp.to(DESK)
    link = link_in(mail, "/subscribe/confirm/")
    assert link.startswith("http://tas.example/")
    assert "Confirm" in page_at(client, link).text
    assert client.post(link[:-2]).status_code == 404
    edit(Rule, "CLT-2026", max_ticks=9)
    deliver()
    assert client.post(link).status_code == 200
    deliver()
    assert len(smtp.to(DESK)) == 1
    edit(Rule, "CLT-2026", max_ticks=8)
    deliver()
    assert "Range: ±8 " in smtp.to(DESK)[1].get_content()


@pytest.mark.postgresql
def test_each_subscriber_hears_once_of_what_they_chose_and_never_of_a_draft(subscribe, staff):
    gas, energy = subscribe("a@firm.example", product=["NG", "GC"]), subscribe("b@firm.example", asset_class="energy")
    everything, gold = subscribe("c@firm.example"), subscribe("d@firm.example", product="GC")
    only_rolls = subscribe("e@firm.example", product="NG", topic="rolls")
    draft = narrow_gas(staff)
    with pytest.raises(RefusedError):
        edit(Rule, "NGT-2026", effective_to="2001-01-01")
    assert everything() == []
    act(staff, draft, "publish")
    for new_mail in gas, energy, everything:
        (mail,) = new_mail()
        assert mail["Subject"].startswith("NGT: ")
        assert all(words in mail.get_content() for words in ("From trade date 2027-02-01", "Range: ±5 ", "Narrower"))
    assert gold() == gas() == []
    assert not any("±5" in mail.get_content() for mail in only_rolls())


def test_a_subscription_outlasts_a_renaming(subscribe):
    by_product, by_class = subscribe("a@firm.example", product="GC"), subscribe("b@firm.example", asset_class="Metals")
    edit(AssetClass, Product.objects.get(symbol="GC").asset_class_id, name="Metals, precious and base")
    by_product(), by_class()
    edit(Rule, "GCT-2026", max_ticks=3)
    assert len(by_product()) == len(by_class()) == 1


def test_a_reminder_comes_on_the_trade_date_before_and_follows_a_postponement(subscribe, staff, clock):
    new_mail = subscribe(DESK, product="NG", topic="reminders")
    act(staff, draft := narrow_gas(staff), "publish")
    clock(datetime(2027, 1, 28, 15, tzinfo=UTC))
    assert new_mail() == []
    clock(datetime(2027, 1, 29, 15, tzinfo=UTC))
    (mail,) = new_mail()
    assert (mail["Subject"], "Range: ±5 " in mail.get_content()) == ("Trade date 2027-02-01: NGT", True)
    edit(Rule, "CLT-2026", max_ticks=9)
    assert new_mail() == []

    later = amendments.postpone(draft.publication, by=staff.user, to=day("2027-03-01"), reason="Not ready")
    amendments.approve(later, by=staff.user, seen=later.fingerprint)
    assert [mail["Subject"] for mail in new_mail()] == ["Trade date 2027-02-01: no change after all"]
    # No node ran on the Friday before.
    clock(datetime(2027, 3, 1, 15, tzinfo=UTC))
    assert [mail["Subject"] for mail in new_mail()] == ["Trade date 2027-03-01: NGT"]


def test_a_roll_is_told_on_its_eve_to_those_who_chose_rolls(subscribe, clock):
    rolls, others = subscribe(DESK, product="CL", topic="rolls"), subscribe("b@firm.example", topic="reminders")
    # CLG27 ends on 2027-01-20, when it may no longer trade at settlement.
    clock(datetime(2027, 1, 19, 15, tzinfo=UTC))
    (mail,) = rolls()
    assert "Trade date 2027-01-20" in mail["Subject"]
    assert re.search(r"- CLTG27, CLTG27-CLTH27, .*: no longer eligible. Roll", mail.get_content())
    assert rolls() == others() == []


def test_every_mail_can_change_or_end_the_subscription(subscribe, client, smtp):
    new_mail = subscribe(DESK, product="CL")
    (first,) = smtp.to(DESK)
    change = link_in(first, "/subscribe/change/")
    assert 'value="CL" checked' in page_at(client, change).text
    assert client.post(change, {"product": "NOPE"}).status_code == 400
    client.post(change, {"product": "NG"})
    edit(Rule, "CLT-2026", max_ticks=9), edit(Rule, "NGT-2026", max_ticks=9)
    (mail,) = new_mail()
    assert mail["Subject"].startswith("NGT")
    assert "Stop all mail" in page_at(client, link_in(mail, "/unsubscribe/")).text
    assert Subscription.objects.exists()

    one_click(client, mail)
    edit(Rule, "NGT-2026", max_ticks=8)
    assert new_mail() == []
    assert client.post(link_in(first, "/subscribe/confirm/")).status_code == client.get(change).status_code == 404
    assert not Subscription.objects.exists()


def test_the_form_reveals_nobody_changes_nobodys_choice_and_floods_nobody(subscribe, client, smtp, deliver, wait):
    subscribe(DESK, product="CL")
    addresses = [DESK, "new@firm.example", "DESK+1@firm.example", "de.sk@firm.example", DESK]
    replies = [client.post("/subscribe/", {"email": each, "product": "NG"}) for each in addresses]
    assert len({(reply.status_code, reply.content) for reply in replies}) == 1
    assert Subscription.objects.get(email=DESK).products == ["CL"]
    deliver()
    assert sum("desk" in to.replace(".", "") for (to,), _ in smtp.mails) == 3

    link = link_in(smtp.to("new@firm.example")[0], "/subscribe/confirm/")
    wait(days=2, minutes=1)
    erase_what_is_spent()
    assert [each.email for each in Subscription.objects.all()] == [DESK]
    assert Asking.objects.count() == Letter.objects.count() == 0
    assert client.post(link).status_code == 404


@pytest.mark.postgresql
@pytest.mark.parametrize(
    ("values", "complaint"),
    [
        ({"email": "a@firm.example\r\nBcc: b@firm.example"}, "valid email"),
        ({"email": DESK, "product": "<b>\0"}, "“&lt;b&gt;"),
        ({"product": "CL"}, "required"),
    ],
)
def test_bad_input_is_named_and_nothing_is_kept(client, smtp, values, complaint):
    reply = client.post("/subscribe/", values)
    assert (reply.status_code, complaint in reply.text, Subscription.objects.exists()) == (400, True, False)
    for link in "change/?key=%00", "confirm/?token=%00:é:", "staff/?token=1:%00":
        assert client.get(f"/subscribe/{link}").status_code == 404


def test_staffs_words_stay_out_of_the_headers(subscribe, staff):
    new_mail = subscribe(DESK)
    draft = narrow_gas(staff)
    amendments.describe(draft, by=staff.user, title="R&D <b>\nBcc: x@firm.example", reason="First\n.\nSecond")
    act(staff, draft, "publish")
    (mail,) = new_mail()
    assert "First\n.\nSecond" in mail.get_content().replace("\r", "")
    quiet = amendments.start(by=staff.user, title=draft.title, reason="A name", changes=[rename()])
    act(staff, quiet, "publish")
    (mail,) = new_mail()
    assert (mail["Subject"], mail["Bcc"]) == (f"{quiet.publication}: R&D <b> Bcc: x@firm.example", None)


def rename():
    return Change.editing(live(Product, "CL"), other_names="Texas tea")


def test_a_subject_says_what_changes_and_the_mail_is_seven_bit(subscribe, staff, smtp, client):
    new_mail = subscribe(DESK)
    act(staff, narrow_gas(staff), "publish")
    (mail,) = new_mail()
    assert mail["Subject"] == "NGT: Range: ±5 ticks (was: ±10 ticks). From trade date 2027-02-01"
    assert feedparser.parse(client.get("/feed.atom").content).entries[0].title == mail["Subject"]
    assert "±5" in mail.get_content()
    assert all(content.isascii() for _, content in smtp.mails)


@pytest.mark.postgresql
def test_mail_outlasts_a_server_that_is_down_or_busy_and_a_node_that_dies(subscribe, smtp, deliver, staff, wait):
    busy, gone = "busy@firm.example", "gone@firm.example"
    inboxes = [subscribe(address) for address in (DESK, busy, gone)]
    smtp.stop()
    edit(Rule, "CLT-2026", max_ticks=9)
    with pytest.raises(ConnectionRefusedError):
        deliver()
    home = page_at(staff, "/admin/").text
    assert all(words in home for words in ("3 waiting for the mail server", "Connection refused"))
    with leases.next_of(Envelope.objects.filter(address=DESK)):
        pass  # Its node dies before it is sent.
    smtp.start().refusals = {busy: "450 Later", gone: "550 5.1.1 No such mailbox"}
    assert [len(new_mail()) for new_mail in inboxes] == [0, 0, 0]
    smtp.refusals = {}
    wait(seconds=16)
    assert [len(new_mail()) for new_mail in inboxes] == [1, 1, 0]
    assert not Envelope.objects.exists()


@pytest.mark.parametrize(
    "status", ["554 5.7.1", "530 5.7.0", "550 5.4.5", "550 5.1.8", "550 5.1.10", "550", "450 4.1.1"]
)
def test_a_refusal_that_is_not_about_the_address_leaves_the_mail_waiting(subscribe, smtp, staff, wait, status):
    new_mail = subscribe(DESK)
    smtp.refusals = {DESK: f"{status} <{DESK}>: Refused here"}
    edit(Rule, "CLT-2026", max_ticks=9)
    assert new_mail() == []
    home = page_at(staff, "/admin/").text
    assert (f"“{status} Refused here”" in home, DESK in home) == (True, False)
    smtp.refusals = {}
    wait(seconds=7)
    assert len(new_mail()) == 1


@pytest.mark.parametrize("status", ["550 5.1.1", "550 5.1.2", "553 5.1.3"])
def test_an_address_that_does_not_exist_ends_its_subscription(subscribe, smtp, status):
    gone, other = subscribe(DESK), subscribe("other@firm.example")
    smtp.refusals = {DESK: f"{status} Unknown"}
    edit(Rule, "CLT-2026", max_ticks=9), edit(Rule, "CLT-2026", max_ticks=8)
    assert (len(gone()), len(other()), Envelope.objects.count()) == (0, 2, 0)
    assert [each.email for each in Subscription.objects.all()] == ["other@firm.example"]


def test_links_are_counted_by_the_address_that_is_really_sent(client, smtp, deliver):
    spellings = ['"r\\eader"@firm.example', '"re\\ader"@firm.example', '"reader"@firm.example', "reader@ｆirm.example"]
    spellings += ["reader@fｉrm.example", "reader@fi\u00adrm.example"]
    assert {client.post("/subscribe/", {"email": each}).status_code for each in spellings} == {200}
    for encoded in "=?utf-8?q?reader?=@firm.example", '"=?utf-8?b?cmVhZGVy?="@firm.example', "deſk@firm.example":
        assert client.post("/subscribe/", {"email": encoded}).status_code == 400
    deliver()
    assert [to for to, _ in smtp.mails] == [["reader@firm.example"]] * 3
    assert Subscription.objects.get().email == "reader@firm.example"


def test_reviewers_hear_of_a_submission_and_authors_of_its_return(smtp, deliver, editor, publisher, viewer, client):
    for user in User.objects.all():
        User.objects.filter(pk=user.pk).update(email=f"{user.username}@exchange.example")
    draft = narrow_gas(editor)
    act(editor, draft, "submit")
    act(publisher, draft, "send_back", comment="Cite the <notice>.")
    deliver()
    (review,), (returned,) = smtp.to("publisher@exchange.example"), smtp.to("editor@exchange.example")
    assert len(smtp.mails) == 2
    assert review["Subject"] == f"Awaiting review: {draft}"
    assert f"http://tas.example{draft.admin_url}" in review.get_content()
    assert "Cite the <notice>." in returned.get_content()

    one_click(client, review)
    act(editor, draft, "submit")
    deliver()
    assert len(smtp.mails) == 2


def test_without_a_mail_server_the_page_says_so_and_offers_the_rest(client):
    page = page_at(client, "/subscribe/").text
    assert all(words in page for words in ("Mail is off", "webcal://", "/feed.atom"))
    assert 'name="email"' not in page
    assert "Mail is off" in client.post("/subscribe/", {"email": DESK}).text
    assert not Subscription.objects.exists()


def test_a_lease_lasts_for_as_long_as_its_node_is_still_sending(client, smtp, wait):
    client.post("/subscribe/", {"email": DESK})
    with leases.next_of(Envelope.objects.all()):
        for _ in range(3):
            wait(seconds=10)
            leases.renew()
            assert not leases.ready(Envelope.objects.all()).exists()
    wait(seconds=16)
    assert leases.ready(Envelope.objects.all()).exists()
