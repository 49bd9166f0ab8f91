"""Following the publication log and the calendar, and queueing what each recipient has not yet been told.

A recipient's place moves in the transaction that queues its copy, so that nothing is lost or queued twice.
"""

import time
from collections.abc import Callable
from datetime import date
from functools import partial
from typing import Any

from django.conf import settings
from django.db.models import F, Min, Q, QuerySet

from advisories.publishing import revisions
from advisories.publishing.models import Publication
from advisories.publishing.publish import publishing_lock
from eligibility.engine.market.grouping import grouped
from eligibility.record.viewpoint import Viewpoint

from . import mail, webhooks
from .models import Delivery, Envelope, Recipient, Subscription, Webhook
from .news import News, OutlookNews, PublicationNews
from .reminding import take_as_told

# A publisher may have to wait while one batch is queued. SQLite keeps no queue for its lock, so the pause lets one in.
AT_ONCE = 200
PAUSE_SECONDS = 0.05

QUEUES: dict[type[Recipient], Callable[[News, Any], None]] = {Webhook: webhooks.queue, Subscription: mail.queue}


def announce() -> None:
    present = Viewpoint.present()
    for model in QUEUES if settings.MAIL_IS_ON else [Webhook]:
        recipients = model._default_manager.filter(is_on=True)
        _announce_publications(recipients, present)
        # The first is for those who were missed while no node was running.
        _announce_outlook(recipients.filter(outlook_day__lt=present.today), present.today, present)
        day = present.book.calendar.shift(present.today, 1)
        is_due = Q(outlook_day__lt=day) | Q(outlook_day=day, outlook_revision__lt=present.revision.number)
        _announce_outlook(recipients.filter(is_due), day, present)


def start_afresh() -> None:
    """After a restore. What the backup had yet to send was probably sent since it was taken."""
    present = Viewpoint.present()
    day, number = present.book.calendar.shift(present.today, 1), present.revision.number
    Envelope.objects.all().delete()
    take_as_told(present)
    Delivery.objects.exclude(due_at=None).update(due_at=None, outcome="Dropped when a backup was restored.")
    for model in QUEUES:
        model._default_manager.update(told_revision=number, outlook_day=day, outlook_revision=number, outlook_digest="")


def _announce_publications(recipients: QuerySet[Any], present: Viewpoint) -> None:
    newest = present.revision.number
    furthest_behind = recipients.aggregate(number=Min("told_revision", default=newest))["number"]
    log = Publication.objects.filter(number__gt=furthest_behind, number__lte=newest)
    for publication in log.order_by("number").defer("changes"):
        due = recipients.filter(told_revision=publication.number - 1)
        _in_batches(due, present, partial(_tell_publication, PublicationNews(publication, present)))


def _tell_publication(source: PublicationNews, batch: QuerySet[Any]) -> None:
    for choice, alike in grouped(batch, lambda each: each.choice).items():
        if news := source.to(choice, is_program=batch.model is Webhook):
            QUEUES[batch.model](news, alike)
    batch.update(told_revision=F("told_revision") + 1)


def _announce_outlook(due: QuerySet[Any], day: date, present: Viewpoint) -> None:
    if due.exists():
        _in_batches(due, present, partial(_tell_outlook, OutlookNews(day, present)))


def _tell_outlook(source: OutlookNews, batch: QuerySet[Any]) -> None:
    by_need = grouped(batch, lambda each: (each.choice, each.outlook_digest if each.outlook_day == source.day else ""))
    for (choice, told), alike in by_need.items():
        news = source.to(choice, corrects=bool(told))
        if news and news.name != told:
            QUEUES[batch.model](news, alike)
        batch.filter(pk__in=[each.pk for each in alike]).update(
            outlook_day=source.day, outlook_revision=source.revision, outlook_digest=news.name if news else ""
        )


def _in_batches(due: QuerySet[Any], present: Viewpoint, tell: Callable[[QuerySet[Any]], None]) -> None:
    """`tell` leaves its batch no longer due."""
    while due.exists():
        # The lock keeps out other nodes and a restore. After either has published, the next round starts again.
        with publishing_lock():
            if revisions.newest().identity != present.revision.identity:
                return
            tell(due.filter(pk__in=list(due.values_list("pk", flat=True)[:AT_ONCE])))
        time.sleep(PAUSE_SECONDS)
