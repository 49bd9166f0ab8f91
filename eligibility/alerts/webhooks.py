"""Queueing events for webhooks, and sending them signed by Standard Webhooks."""

import hashlib
import logging
import secrets
import threading
from collections.abc import Iterable
from datetime import timedelta
from http import HTTPStatus
from http.client import HTTPException

import orjson
import standardwebhooks
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.http import parse_http_date_safe

from . import leases, posting
from .models import Delivery, Webhook
from .models.recipients import new_secret
from .news import News

logger = logging.getLogger(__name__)

PATIENCE = timedelta(days=3)
_BOTH_SECRETS_SIGN = _LONGEST_PAUSE = timedelta(days=1)
_OVERLOADED = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)


def queue(news: News, webhooks: Iterable[Webhook], asked_by: str = "") -> None:
    body = orjson.dumps({"type": news.event, "timestamp": timezone.now(), "data": news.data}).decode()
    for webhook in webhooks:
        name = hashlib.sha256(f"{webhook.pk} {news.name} {news.data.get('revision')}".encode()).hexdigest()[:32]
        webhook.deliveries.create(message_id=f"msg_{name}", title=news.title[:250], body=body, asked_by=asked_by)


def send_test(webhook: Webhook, *, by: str) -> None:
    queue(News("webhook.test", secrets.token_hex(), "A test", "", {"name": webhook.name}), [webhook], asked_by=by)


def send_again(delivery: Delivery, *, by: str) -> None:
    same = {"message_id": delivery.message_id, "title": delivery.title, "body": delivery.body}
    delivery.webhook.deliveries.create(**same, asked_by=by)


def replace_secret(webhook: Webhook) -> None:
    until = timezone.now() + _BOTH_SECRETS_SIGN
    replaced = {"secret": new_secret(), "earlier_secret": webhook.secret, "earlier_secret_until": until}
    Webhook.objects.filter(pk=webhook.pk).update(**replaced)


def resume(webhook: Webhook) -> None:
    """For one that is turned on again. What was waiting is tried afresh."""
    webhook.gave_up_at, webhook.failure = None, ""
    webhook.deliveries.exclude(due_at=None).update(due_at=timezone.now(), failing_since=None)


def sendable() -> QuerySet[Delivery]:
    is_ready = Q(webhook__is_on=True) & ~Q(webhook__paused_until__gt=timezone.now())
    return Delivery.objects.filter(is_ready | ~Q(asked_by=""))


def send_waiting(webhook_id: int, stopping: threading.Event) -> None:
    while not stopping.is_set():
        with leases.next_of(sendable().filter(webhook=webhook_id).select_related("webhook")) as delivery:
            if not delivery:
                return
            _send(delivery)


def _send(delivery: Delivery) -> None:
    try:
        reply = posting.reply_to_post(delivery.webhook.url, delivery.body.encode(), _headers(delivery))
    except (OSError, HTTPException, ValueError) as error:
        # An HTTPException would repeat whatever the other side sent.
        cause = "The reply was not HTTP, or did not come in time." if isinstance(error, HTTPException) else str(error)
        _failed(delivery, cause, PATIENCE)
        return
    status = reply.status
    if status // 100 == 2:
        _delivered(delivery, f"Answered {status}.")
    elif status // 100 == 3:
        _failed(delivery, f"Answered {status}, a redirect, which is not followed.", PATIENCE)
    else:
        _failed(delivery, f"Answered {status}.", timedelta() if status == HTTPStatus.GONE else PATIENCE)
    if status in _OVERLOADED or (status >= 400 and "Retry-After" in reply.headers):
        _pause(delivery, reply.headers.get("Retry-After", "").strip())


def _pause(delivery: Delivery, retry_after: str) -> None:
    """Send the receiver nothing until the next try, or until the later time that it asks for."""
    now = timezone.now().timestamp()
    asked = float(retry_after) if retry_after.isdecimal() else (parse_http_date_safe(retry_after) or now) - now
    until = timezone.now() + timedelta(seconds=min(asked, _LONGEST_PAUSE.total_seconds()))
    Webhook.objects.filter(pk=delivery.webhook_id).update(paused_until=max(until, delivery.due_at or until))


def _headers(delivery: Delivery) -> dict[str, str]:
    now, webhook = timezone.now(), delivery.webhook
    keys = [webhook.secret, webhook.earlier_secret] if webhook.is_changing_secret else [webhook.secret]
    signature = " ".join(standardwebhooks.Webhook(key).sign(delivery.message_id, now, delivery.body) for key in keys)
    return {
        "Content-Type": "application/json",
        "User-Agent": "TAS-Portal",
        "webhook-id": delivery.message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": signature,
    }


@transaction.atomic
def _delivered(delivery: Delivery, outcome: str) -> None:
    delivery.attempts, delivery.due_at, delivery.outcome = delivery.attempts + 1, None, outcome
    delivery.store_progress(delivered_at=timezone.now())
    still_waiting = delivery.webhook.deliveries.filter(message_id=delivery.message_id).exclude(due_at=None)
    still_waiting.update(due_at=None, delivered_at=timezone.now(), outcome="It was delivered when it was sent again.")
    Webhook.objects.filter(pk=delivery.webhook_id).exclude(paused_until=None).update(paused_until=None)


@transaction.atomic
def _failed(delivery: Delivery, outcome: str, patience: timedelta) -> None:
    delivery.note_failure(outcome, timedelta() if delivery.asked_by else patience)
    if not (delivery.due_at or delivery.asked_by):
        logger.warning("The webhook “%s” is turned off. %s", delivery.webhook, outcome)
        given_up = {"is_on": False, "gave_up_at": timezone.now(), "failure": delivery.outcome}
        Webhook.objects.filter(pk=delivery.webhook_id).update(**given_up)
        # It waits with the rest for the webhook to be turned on again.
        delivery.due_at = timezone.now()
    delivery.store_progress()
