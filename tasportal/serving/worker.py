"""A worker. It reads each request without holding a thread, and runs it in the quickest lane that will do."""

import asyncio
import logging
import sys
import tempfile
from typing import Any

from django.conf import settings

from eligibility.record.lanes import Lane
from tasportal.middleware.refusals import REFUSED, body_limit

from . import asgi, jobs
from .errors import Refused
from .helpers import Helpers
from .jobs import Answer, Job
from .lanes import BUSY, Runner

logger = logging.getLogger(__name__)

# For each lane: how many at once, how many more may wait, and the seconds after which a request is refused.
# Each thread keeps a database connection, and so does each helper.
IN_THREADS = {
    Lane.FILES: (1, 4096, None),
    Lane.CHECKS: (2, 1024, 5),
    Lane.POSTS: (2, 64, 15),
    Lane.PAGES: (2, 128, 30),
    Lane.WRITES: (4, 64, None),
    Lane.SIGN_ON: (2, 32, 30),
}
IN_HELPERS = {Lane.EXPORTS: (2, 32), Lane.UPLOADS: (2, 8), Lane.STAFF_FILES: (1, 8)}
LARGEST_IN_MEMORY = 512 * 1024
MOST_BODIES_ON_DISK = 32
RETIRING_SECONDS = 30
# How long a thread that makes a page may keep Python's lock from one that checks an order. The usual is 5 ms.
SWITCH_SECONDS = 0.0002


class Worker:
    def __init__(self) -> None:
        self._helpers = {lane: Helpers() for lane in IN_HELPERS}
        self._runners = {lane: Runner(lane, jobs.answer, *sizes) for lane, sizes in IN_THREADS.items()}
        self._runners |= {lane: Runner(lane, self._helpers[lane].answer, *IN_HELPERS[lane]) for lane in IN_HELPERS}
        self._bodies_on_disk = 0

    async def __call__(self, scope: asgi.Message, receive: asgi.Receive, send: asgi.Send) -> None:
        if scope["type"] == "lifespan":
            await self._start_and_stop(receive, send)
            return
        job = Job(asgi.environ_of(scope))
        try:
            answer = await self._read_and_answer(job, receive)
        except Refused as refusal:
            answer = _refuse(job, refusal)
        except OSError as error:
            logger.error("Cannot write in %s: %s.", tempfile.gettempdir(), error.strerror)
            answer = _refuse(job, Refused(503, "Unavailable", BUSY, retry_after=60))
        await asgi.send_answer(send, answer)

    async def _start_and_stop(self, receive: asgi.Receive, send: asgi.Send) -> None:
        await receive()
        sys.setswitchinterval(SWITCH_SECONDS)
        self._retire_helpers(asyncio.get_running_loop())
        await send({"type": "lifespan.startup.complete"})
        await receive()
        for helpers in self._helpers.values():
            helpers.retire(idle_seconds=0)
        await send({"type": "lifespan.shutdown.complete"})

    async def _read_and_answer(self, job: Job, receive: asgi.Receive) -> Answer:
        length = int(job.environ.get("CONTENT_LENGTH", "0").partition(",")[0])
        # One that is too large is left unread, for Django to refuse.
        if not 0 < length <= body_limit(job.environ):
            return await self._answer(job, receive)
        is_large = length > LARGEST_IN_MEMORY
        if is_large and self._bodies_on_disk >= MOST_BODIES_ON_DISK:
            await asgi.read_body(receive, length, None)
            raise Refused(503, "Busy", BUSY, retry_after=5)
        self._bodies_on_disk += is_large
        try:
            with tempfile.SpooledTemporaryFile(LARGEST_IN_MEMORY) as job.body:
                await asgi.read_body(receive, length, job.body)
                return await self._answer(job, receive)
        finally:
            self._bodies_on_disk -= is_large

    async def _answer(self, job: Job, receive: asgi.Receive) -> Answer:
        outcome = await self._runners[_first_lane(job.environ)].run(job)
        if not isinstance(outcome, Lane):
            return outcome
        # One watch serves for every lane. After a `receive` is cancelled, granian may report that the client has gone.
        gone = asyncio.ensure_future(asgi.until_disconnected(receive))
        try:
            while isinstance(outcome, Lane):
                running = asyncio.ensure_future(self._runners[outcome].run(job))
                await asyncio.wait([running, gone], return_when=asyncio.FIRST_COMPLETED)
                if running.cancel():
                    raise Refused(499, "Stopped", "The client has gone.")
                outcome = running.result()
        finally:
            gone.cancel()
        return outcome

    def _retire_helpers(self, loop: asyncio.AbstractEventLoop) -> None:
        for helpers in self._helpers.values():
            helpers.retire()
        loop.call_later(RETIRING_SECONDS, self._retire_helpers, loop)


def _first_lane(environ: dict[str, Any]) -> Lane:
    path = environ["PATH_INFO"]
    if path.startswith(str(settings.STATIC_URL)):
        return Lane.FILES
    if path.startswith("/admin/"):
        return Lane.WRITES
    return Lane.CHECKS if environ["REQUEST_METHOD"] in ("GET", "HEAD") else Lane.POSTS


def _refuse(job: Job, refusal: Refused) -> Answer:
    """Django words it, so that it has the usual headers and log line. That takes no database, and so no thread."""
    return jobs.answer(Job(job.environ | {REFUSED: refusal.args}))
