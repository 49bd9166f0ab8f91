"""A worker's helpers: processes for heavy work, which can be stopped without harm to any other request."""

import io
import logging
import os
import pickle
import select
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from typing import IO

import psutil
from django.conf import settings

from eligibility.web import caching

from .errors import TOO_MUCH_MEMORY, Refused
from .jobs import Answer, Job

logger = logging.getLogger(__name__)

MEGABYTE = 1024 * 1024
WATCH_SECONDS = 0.05
# A job whose client has gone may still finish within this. That costs less than starting another helper.
GRACE_SECONDS = 1
IDLE_SECONDS = 300


class Helper:
    """One process. It is handed open files: the request's headers, which it overwrites with the answer's, a file for
    the answer's content, and any body of the request."""

    def __init__(self) -> None:
        self._line, theirs = socket.socketpair()
        # Its temporary files go here, so that none outlives it.
        self._folder = tempfile.mkdtemp(prefix="tasportal-helper-")
        command = [sys.executable, "-P", "-m", "tasportal.serving.helper", str(theirs.fileno())]
        env = os.environ | {"TMPDIR": self._folder, "PYTHONPATH": os.pathsep.join(sys.path)}
        with theirs:
            self._process = psutil.Popen(command, env=env, stdin=subprocess.PIPE, pass_fds=[theirs.fileno()])
        self.idle_since = time.monotonic()

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    @property
    def megabytes(self) -> int:
        with suppress(psutil.Error):
            return int(self._process.memory_info().rss) // MEGABYTE
        return 0

    def answer(self, job: Job) -> Answer:
        """Raises Refused, after which the helper must be stopped."""
        content = tempfile.TemporaryFile()  # noqa: SIM115 Whoever sends the answer closes it.
        try:
            with tempfile.TemporaryFile() as exchange:
                self._hand_over(job, exchange, content)
                self._wait(job)
                exchange.seek(0)
                status, headers, kept = pickle.load(exchange)  # noqa: S301 Our own process wrote it.
        except BaseException:
            content.close()
            raise
        content.seek(0)
        for address, reply in kept:
            caching.replies.keep(address, reply)
        self.idle_since = time.monotonic()
        return Answer(status, headers, content)

    def _hand_over(self, job: Job, exchange: IO[bytes], content: IO[bytes]) -> None:
        pickle.dump(job.environ, exchange)
        exchange.flush()
        # Asking a spooled body for its number puts it on disk.
        bodies = [] if isinstance(job.body, io.BytesIO) else [job.body.fileno()]
        job.body.flush()
        socket.send_fds(self._line, [b"."], [exchange.fileno(), content.fileno(), *bodies])

    def _wait(self, job: Job) -> None:
        watched = select.poll()
        watched.register(self._line, select.POLLIN)
        wanted_at = time.monotonic()
        while not watched.poll(WATCH_SECONDS * 1000):
            if not job.is_abandoned:
                wanted_at = time.monotonic()
            if time.monotonic() - wanted_at > GRACE_SECONDS:
                logger.warning("Work on %s was stopped, because its client has gone.", ascii(job.environ["PATH_INFO"]))
                raise Refused(503, "Stopped", "The client has gone.")
            if self.megabytes > settings.HELPER_MEGABYTES:
                logger.warning("A helper passed TASPORTAL_HELPER_MEMORY, %s MB.", settings.HELPER_MEGABYTES)
                raise Refused(413, "Too large", TOO_MUCH_MEMORY)
        with suppress(ConnectionError):
            if self._line.recv(1):
                return
        logger.error("A helper ended with status %s. It may have run out of memory.", self._process.wait())
        if job.environ.get("CONTENT_LENGTH"):
            raise Refused(413, "Too large", TOO_MUCH_MEMORY)
        raise Refused(503, "Unavailable", "The work was cut short. Try again shortly.", retry_after=5)

    def stop(self) -> None:
        with suppress(psutil.Error):
            self._process.kill()
        self._process.communicate()
        self._line.close()
        shutil.rmtree(self._folder, ignore_errors=True)


class Helpers:
    """Those of one lane. One is started only when all the others are at work."""

    def __init__(self) -> None:
        self._idle: list[Helper] = []
        self._lock = threading.Lock()

    def answer(self, job: Job) -> Answer:
        self.retire()
        with self._lock:
            helper = self._idle.pop() if self._idle else Helper()
        try:
            answer = helper.answer(job)
        except BaseException:
            helper.stop()
            raise
        with self._lock:
            self._idle.append(helper)
        return answer

    def retire(self, idle_seconds: float = IDLE_SECONDS) -> None:
        """Stop those that have died, are long idle, or have grown so much that the next job would lack room."""
        with self._lock:
            spent = [helper for helper in self._idle if _is_spent(helper, idle_seconds)]
            self._idle = [helper for helper in self._idle if helper not in spent]
        for helper in spent:
            helper.stop()


def _is_spent(helper: Helper, idle_seconds: float) -> bool:
    is_swollen = helper.megabytes > settings.HELPER_MEGABYTES / 2
    return is_swollen or not helper.is_alive or time.monotonic() - helper.idle_since >= idle_seconds
