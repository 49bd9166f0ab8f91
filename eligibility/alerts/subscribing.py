"""What the public does to a subscription."""

from datetime import timedelta

from django.core import signing
from django.core.mail.message import sanitize_address
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac

from advisories.publishing.publish import publishing_lock
from eligibility.record.viewpoint import Viewpoint

from . import mail
from .choices import Choice
from .models import Asking, Subscription
from .news import absolute

TO_CONFIRM = timedelta(days=2)
MOST_ASKINGS, ASKINGS_KEPT = 3, timedelta(days=1)
SALT = "tasportal.subscribe"


def address_as_sent(email: str) -> str:
    """As the mail server is given it, with no needless quote, backslash or full-width letter. Raises ValueError."""
    sent = sanitize_address(email, "utf-8").lower()
    # An encoded word, as in =?utf-8?q?reader?=@firm.example, is decoded by some programs and not by others.
    if "=?" in email + sent or sanitize_address(sent, "utf-8") != sent:
        raise ValueError(f"{email} cannot be sent as it is written.")
    return sent


def ask(email: str, choice: Choice, present: Viewpoint) -> None:
    """Mail a link that confirms the choice. A confirmed subscription stays as it is until that is followed."""
    email = address_as_sent(email)
    mailbox, now = _mailbox(email), timezone.now()
    with publishing_lock():
        if Asking.objects.filter(mailbox=mailbox, asked_at__gt=now - ASKINGS_KEPT).count() >= MOST_ASKINGS:
            return
        Asking.objects.create(mailbox=mailbox)
        subscription, _ = Subscription.objects.get_or_create(email=email, defaults={"is_on": False})
        if not subscription.is_on:
            subscription.choose(choice)
        subscription.asked_at = now
        subscription.save()
        token = signing.dumps([subscription.key, choice], salt=SALT, compress=True)
        url = absolute(f"{reverse('confirm-subscription')}?token={token}")
        context = {"scope": choice.scope_words(present.state), "topics": choice.topic_labels, "url": url}
        text = render_to_string("mail/confirm.txt", context | {"site_name": present.identity.name})
        letter = mail.write(f"Confirm your subscription to {present.identity.name}", text)
        mail.envelope_to(subscription, letter, is_bulk=False).save()


def read_link(token: str) -> tuple[Subscription, Choice] | None:
    """None if the link is damaged or too old, or its subscription has ended."""
    try:
        key, chosen = signing.loads(token, salt=SALT, max_age=TO_CONFIRM)
    except signing.BadSignature:
        return None
    subscription = with_key(key)
    return (subscription, Choice(*map(tuple, chosen))) if subscription else None


def with_key(key: str) -> Subscription | None:
    return Subscription.objects.filter(key=key).first() if key.isprintable() else None


def choose(subscription: Subscription, choice: Choice) -> None:
    """Only the mailbox's owner has its links, so a choice made through one also confirms it."""
    with publishing_lock():
        if not (current := with_key(subscription.key)):
            return
        if not current.is_on:
            current.start_from(Viewpoint.present())
        current.choose(choice)
        current.is_on = True
        current.save()


def end(key: str) -> None:
    with publishing_lock():
        if subscription := with_key(key):
            subscription.delete()


def _mailbox(email: str) -> str:
    """Many servers ignore letter case, dots and a “+tag”, so those do not make another mailbox."""
    name, _, domain = email.rpartition("@")
    bare = name.strip('"').partition("+")[0].replace(".", "")
    return salted_hmac(SALT, f"{bare}@{domain}", algorithm="sha256").hexdigest()
