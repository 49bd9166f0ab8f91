"""Queueing mail, and handing it to the mail server."""

import logging
import re
import smtplib
import threading
from collections.abc import Iterable
from datetime import timedelta
from email.charset import QP, Charset
from email.utils import formataddr, parseaddr
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.utils.encoding import force_str

from advisories.publishing.publish import publishing_lock
from eligibility.display.letterhead import Letterhead
from eligibility.record.snapshot import Snapshot

from . import leases
from .models import Envelope, Letter, Subscription
from .news import News, absolute

logger = logging.getLogger(__name__)

PATIENCE = timedelta(days=7)
LONGEST_SUBJECT = 200
LONGEST_LINE = 998
# RFC 3463's statuses for a mailbox or a domain that does not exist, and for an address that is malformed.
_BAD_DESTINATION = re.compile(r"5\d\d 5\.1\.[123]\b")
# Django would send accents as 8-bit text, without declaring that to the mail server.
_QUOTED_PRINTABLE = Charset("utf-8")
_QUOTED_PRINTABLE.body_encoding = QP
FOOTER = """
Change what you get: {change}
Unsubscribe: {stop}
"""


class Unfolded(EmailMessage):
    """Some mailboxes miss a List-Unsubscribe that starts on its second line, as a long one otherwise would."""

    def message(self, **options: Any) -> Any:
        message: Any = super().message(**options)
        message.policy = message.policy.clone(max_line_length=LONGEST_LINE)
        return message


def write(subject: str, text: str) -> Letter:
    one_line = " ".join(subject.split())[:LONGEST_SUBJECT]
    return Letter.objects.create(subject=one_line, text=text.strip())


def envelope_to(subscription: Subscription, letter: Letter, *, is_bulk: bool) -> Envelope:
    paths = {"change_path": subscription.change_path, "stop_path": subscription.stop_path}
    return Envelope(letter=letter, subscription=subscription, address=subscription.email, is_bulk=is_bulk, **paths)


def queue(news: News, subscriptions: Iterable[Subscription]) -> None:
    letter = write(news.title, news.text)
    Envelope.objects.bulk_create(envelope_to(each, letter, is_bulk=True) for each in subscriptions)


def send_waiting(stopping: threading.Event) -> None:
    """Over one connection, until nothing is due. Raises OSError if the server cannot be used, and nothing is lost."""
    try:
        with get_connection() as server:
            while not stopping.is_set():
                with leases.next_of(Envelope.objects.select_related("letter")) as envelope:
                    if not envelope:
                        return
                    _send(envelope, server)
    except OSError as error:
        # The admin's home page shows it.
        first = Envelope.objects.filter(pk__in=[*Envelope.objects.values_list("pk", flat=True)[:1]])
        first.update(outcome=_unreachable(error))
        raise


def _send(envelope: Envelope, server: Any) -> None:
    try:
        server.send_messages([_message(envelope)])
    except smtplib.SMTPRecipientsRefused as refusal:
        reply = _reply_words(*next(iter(refusal.recipients.values())))
        if _BAD_DESTINATION.match(reply):
            _forget_address(envelope, reply)
        else:
            # A server that will not relay, wants a password or is over its quota also says so at this step.
            _retry(envelope, f"The mail server answered “{reply}”.", PATIENCE)
    except smtplib.SMTPResponseException as refusal:
        _retry(envelope, f"The mail server answered “{_reply_words(refusal.smtp_code, refusal.smtp_error)}”.", PATIENCE)
    except ValueError:
        _retry(envelope, "The address cannot be written in a mail.", timedelta())
    except OSError as error:
        _retry(envelope, _unreachable(error), timedelta.max)
        raise
    else:
        Envelope.objects.filter(pk=envelope.pk).delete()


def _reply_words(code: int, text: bytes | str) -> str:
    """The server's reply, without the addresses in it, which neither staff nor the log may see."""
    words = (word for word in force_str(text, errors="replace").split() if word.isprintable() and "@" not in word)
    return " ".join([str(code), *words])[:200]


def _unreachable(error: OSError) -> str:
    return f"The connection to the mail server failed: {error}"[:300]


def _forget_address(envelope: Envelope, reply: str) -> None:
    logger.warning("An address does not exist, so any subscription of it has ended: %s", reply)
    with publishing_lock():
        Subscription.objects.filter(pk=envelope.subscription_id or 0).delete()
        Envelope.objects.filter(pk=envelope.pk).delete()


def _retry(envelope: Envelope, outcome: str, patience: timedelta) -> None:
    envelope.note_failure(outcome, patience)
    if envelope.due_at:
        envelope.store_progress()
    else:
        logger.warning("A mail was given up. %s", outcome)
        Envelope.objects.filter(pk=envelope.pk).delete()


def _sender(site_name: str) -> str:
    """The sender has the site's name, unless the settings give it one."""
    name, address = parseaddr(settings.DEFAULT_FROM_EMAIL)
    return settings.DEFAULT_FROM_EMAIL if name else formataddr((site_name, address))


def _message(envelope: Envelope) -> EmailMessage:
    change, stop = absolute(envelope.change_path), absolute(envelope.stop_path)
    headers = {
        # The same on every try, so that a mailbox can drop the copy that a node's death may cause.
        "Message-ID": f"<{envelope.message_id}@{urlsplit(settings.PUBLIC_URL).hostname}>",
        "List-Unsubscribe": f"<{stop}>",
        "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
        "Auto-Submitted": "auto-generated",
    }
    identity, unofficial = Letterhead.of(Snapshot.newest())
    signature = [f"{identity.name} is {unofficial}." if unofficial else identity.name, *identity.closing_lines]
    text = "\n".join([envelope.letter.text, "", "-- ", *signature]) + FOOTER.format(change=change, stop=stop)
    message = Unfolded(envelope.letter.subject, text, _sender(identity.name), [envelope.address], headers=headers)
    message.encoding = None if text.isascii() else _QUOTED_PRINTABLE
    return message
