"""The threads that announce and deliver. Every node runs them, and the database shares out the work."""

import logging
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import timedelta
from functools import partial

from django.conf import settings
from django.db import Error, connection
from django.utils import timezone

from advisories.publishing.models import Publication
from advisories.publishing.publish import publishing_lock

from . import leases, mail, webhooks
from .announcing import announce
from .bulletins.store import entries_of, without_a_bulletin
from .models import Asking, Delivery, Envelope, Letter, Subscription
from .reminding import remind_publishers
from .subscribing import ASKINGS_KEPT, TO_CONFIRM

logger = logging.getLogger(__name__)

ROUND_SECONDS = 1
SWEEP_SECONDS = 30
REST_SECONDS = 5
_MOST_THREADS = 200
MAIL_LINES = 3
DELIVERIES_KEPT = timedelta(days=30)

Job = Callable[[], None]


class Courier:
    """Each webhook has a thread of its own, and so has each connection to the mail server, so none delays another."""

    def __init__(self) -> None:
        self._stopping = threading.Event()
        self._threads = ThreadPoolExecutor(_MOST_THREADS, "Courier")
        self._running: dict[str, Future[None]] = {}
        self._faults: dict[str, str] = {}

    def start(self) -> None:
        self._threads.submit(self._repeat, "Announcing", self._announce, ROUND_SECONDS)
        self._threads.submit(self._repeat, "Dispatching", self._dispatch, ROUND_SECONDS)
        self._threads.submit(self._repeat, "Tidying", self._tidy, SWEEP_SECONDS)

    def stop(self) -> None:
        """Let what is being sent finish, so that it is not sent twice."""
        self._stopping.set()
        self._threads.shutdown(cancel_futures=True)

    def _announce(self) -> None:
        announce()
        if settings.MAIL_IS_ON:
            remind_publishers()

    def _dispatch(self) -> None:
        leases.renew()
        for pk in set(leases.ready(webhooks.sendable()).values_list("webhook", flat=True)):
            self._start(f"Sending to webhook {pk}", partial(webhooks.send_waiting, pk, self._stopping))
        waiting = leases.ready(Envelope.objects.all())[:MAIL_LINES].count() if settings.MAIL_IS_ON else 0
        idle = [name for line in range(MAIL_LINES) if not self._is_running(name := f"Sending mail on line {line + 1}")]
        for name in idle[:waiting]:
            self._start(name, partial(mail.send_waiting, self._stopping))

    def _is_running(self, name: str) -> bool:
        return name in self._running and not self._running[name].done()

    def _start(self, name: str, job: Job) -> None:
        if not (self._is_running(name) or self._stopping.is_set()):
            self._running[name] = self._threads.submit(self._send, name, job)

    def _send(self, name: str, job: Job) -> None:
        self._attempt(name, job)
        connection.close()

    def _repeat(self, name: str, job: Job, seconds: float) -> None:
        while not self._stopping.wait(seconds):
            self._attempt(name, job)

    def _attempt(self, name: str, job: Job) -> None:
        """A fault is logged once, however long it lasts, and the job rests before it is tried again."""
        try:
            job()
        except Exception as error:
            if self._faults.get(name) != (fault := " ".join(str(error).split())):
                is_ours = not isinstance(error, (Error, OSError))
                logger.error("%s failed, and will be tried again: %s", name, fault, exc_info=is_ours)
            self._faults[name] = fault
            connection.close()
            self._stopping.wait(REST_SECONDS)
        else:
            self._faults.pop(name, None)

    def _tidy(self) -> None:
        erase_what_is_spent()
        # So that the feed's next reader does not wait for those that nobody was told of.
        for publication in without_a_bulletin(Publication.objects.all()):
            if not self._stopping.is_set():
                entries_of(publication)


def erase_what_is_spent() -> None:
    now = timezone.now()
    spent = (
        Subscription.objects.filter(is_on=False, asked_at__lt=now - TO_CONFIRM),
        Asking.objects.filter(asked_at__lt=now - ASKINGS_KEPT),
        Letter.objects.filter(envelopes=None),
        Delivery.objects.filter(due_at=None, queued_at__lt=now - DELIVERIES_KEPT),
    )
    for rows in spent:
        if rows.exists():
            with publishing_lock():
                rows.delete()
