"""The threads that announce and deliver. Every node runs them, and the database shares out the work."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import timedelta
from functools import partial

from django.conf import settings
from django.db import Error, connection
from django.utils import timezone

from advisories.publishing.publish import publishing_lock

from . import leases, mail, webhooks
from .announcing import announce
from .bulletins.store import compile_missing
from .models import Asking, Delivery, Envelope, Letter, Subscription
from .subscribing import ASKINGS_KEPT, TO_CONFIRM

logger = logging.getLogger(__name__)

ROUND_SECONDS = 1
SWEEP_SECONDS = 30
REST_SECONDS = 5
STOPPING_SECONDS = 5
MAIL_LINES = 3
DELIVERIES_KEPT = timedelta(days=30)

Job = Callable[[], None]


class Courier:
    """Each webhook, and each connection to the mail server, is a line with its own thread, so none delays another."""

    def __init__(self) -> None:
        self._stopping = threading.Event()
        self._threads: dict[str, threading.Thread] = {}
        self._faults: dict[str, str] = {}

    def start(self) -> None:
        self._start("Announcing", partial(self._repeat, "Announcing", announce, ROUND_SECONDS))
        self._start("Dispatching", partial(self._repeat, "Dispatching", self._dispatch, ROUND_SECONDS))
        self._start("Tidying", partial(self._repeat, "Tidying", _tidy, SWEEP_SECONDS))

    def stop(self) -> None:
        """Give what is being sent a moment to finish, so that it is not sent twice."""
        self._stopping.set()
        deadline = time.monotonic() + STOPPING_SECONDS
        for thread in list(self._threads.values()):
            thread.join(max(deadline - time.monotonic(), 0))

    def _dispatch(self) -> None:
        leases.renew()
        for pk in set(leases.ready(webhooks.sendable()).values_list("webhook", flat=True)):
            self._start(f"Sending to webhook {pk}", partial(webhooks.send_waiting, pk, self._stopping))
        waiting = leases.ready(Envelope.objects.all())[:MAIL_LINES].count() if settings.MAIL_IS_ON else 0
        idle = [name for line in range(MAIL_LINES) if not self._is_running(name := f"Sending mail on line {line + 1}")]
        for name in idle[:waiting]:
            self._start(name, partial(mail.send_waiting, self._stopping))

    def _is_running(self, name: str) -> bool:
        return name in self._threads and self._threads[name].is_alive()

    def _start(self, name: str, job: Job) -> None:
        def run() -> None:
            self._attempt(name, job)
            connection.close()

        if not self._is_running(name):
            thread = threading.Thread(target=run, name=name, daemon=True)
            thread.start()
            self._threads[name] = thread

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


def _tidy() -> None:
    erase_what_is_spent()
    # So that the feed's next reader does not wait for those that nobody was told of.
    compile_missing()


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
