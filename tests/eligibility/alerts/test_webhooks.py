import time
from datetime import UTC, datetime, timedelta

import pytest
import standardwebhooks
from django.utils import timezone
from django.utils.formats import localize
from django.utils.http import http_date

from eligibility.alerts import announcing, posting, webhooks
from eligibility.alerts.models import Delivery, Webhook
from eligibility.models import Rule
from tests.support import edit, errors_of, page_at, submit

WEBHOOKS = "/admin/alerts/webhook/"


@pytest.fixture
def register(editor, receiver):
    def register(path="/hook", **values):
        values = {"name": "Gateway", "url": receiver.url + path, **values}
        assert submit(editor, f"{WEBHOOKS}add/", **values).status_code == 302
        return Webhook.objects.latest("pk")

    return register


def verified(webhook, post):
    return standardwebhooks.Webhook(webhook.secret).verify(post.body, post.headers)


@pytest.mark.postgresql
def test_a_publication_is_posted_signed_to_those_whose_filters_it_meets(register, receiver, deliver):
    edit(Rule, "CLT-2026", max_ticks=8)
    crude, gold = register("/crude?token=é", product=["CL"]), register("/gold", asset_class=["Metals"])
    publication = edit(Rule, "CLT-2026", max_ticks=9)
    deliver(), deliver()
    (post,) = receiver.posts
    event = verified(crude, post)
    assert (post.path, event["type"]) == ("/crude?token=%C3%A9", "table.published")
    assert event["data"]["revision"] == publication.number
    change = event["data"]["changes"][0]
    assert (change["code"], change["effective"], "Range: ±9 " in change["message"]) == ("CLT", "2026-07-27", True)
    with pytest.raises(standardwebhooks.WebhookVerificationError):
        verified(gold, post)


def test_a_program_can_follow_the_outlook(register, receiver, deliver, clock, api):
    webhook = register(product=["CL"], topic=["rolls"])
    clock(datetime(2027, 1, 19, 15, tzinfo=UTC))
    deliver()
    event = verified(webhook, receiver.posts[-1])
    assert event["type"] == "table.outlook"
    assert event["data"]["lost"] == api("outlook", date="2027-01-20", product="CL")["lost"] != []


@pytest.mark.postgresql
def test_it_is_retried_for_three_days_then_turned_off_and_misses_nothing(register, receiver, deliver, wait, editor):
    webhook, receiver.statuses["/hook"] = register(), 500
    session = editor.session
    session.set_expiry(timedelta(days=4))
    session.save()
    edit(Rule, "CLT-2026", max_ticks=9)
    tries = []
    for seconds in 0, 4, 3, 9, 4, 71 * 3600:
        wait(seconds=seconds)
        deliver()
        tries.append(len(receiver.posts))
    assert tries == [1, 1, 2, 2, 3, 4]
    assert len({(post.headers["webhook-id"], post.body) for post in receiver.posts}) == 1
    assert "was turned off" not in page_at(editor, "/admin/").text
    wait(hours=2)
    deliver()
    assert "was turned off" in page_at(editor, "/admin/").text

    receiver.posts.clear(), receiver.statuses.clear()
    edit(Rule, "CLT-2026", max_ticks=8)
    wait(hours=2)
    deliver()
    assert receiver.posts == []
    submit(editor, f"{WEBHOOKS}{webhook.pk}/change/", is_on="on")
    deliver()
    assert ["Range: ±9 " in post.body.decode() for post in receiver.posts] == [True, False]
    assert "was turned off" not in page_at(editor, "/admin/").text


def test_staff_send_a_test_and_send_again_and_a_viewer_only_watches(register, receiver, deliver, editor, viewer):
    webhook = register("/hook?token=hush")
    page, act = f"{WEBHOOKS}{webhook.pk}/change/", f"{WEBHOOKS}{webhook.pk}/act/"
    assert viewer.post(act).status_code == 403
    editor.post(act)
    deliver()
    editor.post(act, {"again": Delivery.objects.get().pk})
    deliver()
    first, second = receiver.posts
    assert verified(webhook, first)["type"] == "webhook.test"
    assert (first.headers["webhook-id"], first.body) == (second.headers["webhook-id"], second.body)
    assert editor.post(act, {"again": "x"}).status_code == 404
    for client, sees_secrets in (editor, True), (viewer, False):
        text = page_at(client, page).text
        assert text.count("Answered 204.") == 2
        assert [each in text for each in (webhook.secret, "hush", "Send again")] == [sees_secrets] * 3


def test_deliveries_that_fail_together_are_not_tried_again_together():
    deliveries = [Delivery(attempts=20) for _ in range(20)]
    for each in deliveries:
        each.note_failure("Answered 500.", webhooks.PATIENCE)
    minutes = {(each.due_at - each.failing_since) // timedelta(minutes=1) for each in deliveries}
    assert (len(minutes) > 1, minutes <= {*range(60, 76)}) == (True, True)


@pytest.mark.postgresql
@pytest.mark.parametrize(
    ("status", "retry_after", "seconds"),
    [(429, "120", 120), (503, "date", 120), (429, "soon", 5), (429, "9" * 400, 86400)],
    ids=["seconds", "date", "unreadable", "endless"],
)
def test_a_receiver_that_is_overloaded_gets_nothing_until_it_is_ready(
    register, receiver, deliver, wait, status, retry_after, seconds
):
    register("/busy"), register("/idle")
    for ticks in 9, 8, 7:
        edit(Rule, "CLT-2026", max_ticks=ticks)
    announcing.announce()
    receiver.statuses["/busy"] = status
    receiver.headers["Retry-After"] = http_date(time.time() + seconds) if retry_after == "date" else retry_after
    deliver()
    assert (len(receiver.at("/busy")), len(receiver.at("/idle"))) == (1, 3)
    receiver.statuses.clear()
    wait(seconds=seconds / 4)
    deliver()
    assert len(receiver.at("/busy")) == 1
    wait(seconds=seconds * 1.1)
    deliver()
    assert [post.body for post in receiver.at("/busy")[1:]] == [post.body for post in receiver.at("/idle")]


def test_a_busy_receiver_shows_in_the_admin_until_a_delivery_gets_through(register, receiver, deliver, editor):
    webhook, receiver.statuses["/hook"], receiver.headers["Retry-After"] = register(), 429, "600"
    edit(Rule, "CLT-2026", max_ticks=9)
    deliver()
    webhook.refresh_from_db()
    until, page = localize(timezone.localtime(webhook.paused_until)), f"{WEBHOOKS}{webhook.pk}/change/"
    assert (until in page_at(editor, WEBHOOKS).text, f"next try {until}" in page_at(editor, page).text) == (True, True)
    receiver.statuses.clear()
    editor.post(f"{WEBHOOKS}{webhook.pk}/act/", {"again": Delivery.objects.get().pk})
    deliver()
    assert {each.standing for each in Delivery.objects.all()} == {"Delivered"}
    assert "is busy" not in page_at(editor, page).text


def test_a_replaced_secret_signs_beside_the_new_one_for_a_day(register, receiver, deliver, editor, viewer, wait):
    old = register()
    act = f"{WEBHOOKS}{old.pk}/act/"
    assert viewer.post(act, {"replace_secret": ""}).status_code == 403
    page = editor.post(act, {"replace_secret": ""}, follow=True).text
    new = Webhook.objects.get()
    assert (new.secret in page, old.secret in page) == (True, False)
    edit(Rule, "CLT-2026", max_ticks=9)
    deliver()
    assert verified(old, receiver.posts[0]) == verified(new, receiver.posts[0])

    wait(hours=24, seconds=1)
    edit(Rule, "CLT-2026", max_ticks=8)
    deliver()
    _, headers, body = receiver.posts[1]
    sent = headers["webhook-id"], datetime.fromtimestamp(int(headers["webhook-timestamp"]), UTC), body.decode()
    assert headers["webhook-signature"] == standardwebhooks.Webhook(new.secret).sign(*sent)


def test_a_redirect_is_not_followed_and_gone_is_for_good(register, receiver, deliver, monkeypatch):
    monkeypatch.setattr(posting, "SECONDS", 0.3)
    receiver.statuses = {"/moved": 307, "/gone": 410}
    moved, gone, slow = register("/moved"), register("/gone"), register("/slow")
    edit(Rule, "CLT-2026", max_ticks=9)
    deliver()
    assert sorted(post.path for post in receiver.posts) == ["/gone", "/moved", "/slow"]
    assert "redirect" in moved.deliveries.get().outcome
    assert slow.deliveries.get().standing == "Waiting"
    assert list(Webhook.objects.filter(is_on=False)) == [gone]


PRIVATE = "127.0.0.2 10.0.0.1 192.168.1.1 169.254.0.7 100.64.0.1 0.0.0.0 224.0.0.1 ::1 fd00::1 fe80::1 fec0::1"
DISGUISED = "::ffff:10.0.0.1 2002:a00:1:: 64:ff9b::a00:1"


@pytest.mark.parametrize("address", f"{PRIVATE} {DISGUISED}".split())
def test_a_name_with_any_private_address_is_refused(monkeypatch, address):
    """Only the guard is asked, with a stand-in resolver, so nothing is connected to."""
    monkeypatch.setattr(posting, "resolve", lambda host: ["93.184.216.34"])
    assert posting.allowed_addresses("https://hooks.example/") == ["93.184.216.34"]
    monkeypatch.setattr(posting, "resolve", lambda host: ["93.184.216.34", address])
    with pytest.raises(posting.PrivateAddress):
        posting.allowed_addresses("https://hooks.example/")


def test_the_guard_holds_at_the_form_and_again_at_each_delivery(receiver, editor, deliver, settings, monkeypatch):
    monkeypatch.setattr(posting, "resolve", lambda host: ["127.0.0.1"])
    values = {"name": "Gateway", "url": f"http://hooks.example:{receiver.server_port}/hook"}
    assert submit(editor, f"{WEBHOOKS}add/", **values).status_code == 302
    edit(Rule, "CLT-2026", max_ticks=9)
    deliver()
    # The name does not exist, so it went to the very address that the guard checked.
    assert [post.headers["Host"] for post in receiver.posts] == [f"hooks.example:{receiver.server_port}"]

    settings.WEBHOOK_NETWORKS = []
    edit(Rule, "CLT-2026", max_ticks=8)
    deliver()
    assert (len(receiver.posts), "private address" in Delivery.objects.last().outcome) == (1, True)
    assert "private address" in errors_of(submit(editor, f"{WEBHOOKS}add/", **values))["url"]
    assert "http or https" in errors_of(submit(editor, f"{WEBHOOKS}add/", name="F", url="ftp://hooks.example/"))["url"]
