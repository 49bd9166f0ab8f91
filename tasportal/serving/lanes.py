"""The threads of one lane, and its bounded queue."""

import asyncio
import logging
import threading
from collections.abc import Callable
from queue import SimpleQueue

from eligibility.record import lanes
from eligibility.record.lanes import Lane
from tasportal.operations.frames import with_room_for_calls

from .errors import Refused
from .jobs import Answer, Job

logger = logging.getLogger(__name__)

BUSY = "The portal has as much of this kind of work as it can take. Nothing was done. Try again shortly."
LATE = "The portal could not answer in time. It is overloaded, or cannot reach its database. Try again shortly."

# What comes of a job: its answer, or the lane that it needs instead.
Outcome = Answer | Lane


class Runner:
    """It runs `threads` jobs at once, lets `room` more wait, and gives up on one after `seconds`."""

    def __init__(
        self, lane: Lane, work: Callable[[Job], Answer], threads: int, room: int, seconds: float | None = None
    ) -> None:
        self._lane, self._work, self._most, self._seconds = lane, work, threads + room, seconds
        self._queue: SimpleQueue[tuple[Job, asyncio.Future[Outcome]]] = SimpleQueue()
        self._threads, self._started, self._awaited = threads, 0, 0

    async def run(self, job: Job) -> Outcome:
        """Raises Refused. If it is cancelled, the job is abandoned."""
        if self._awaited >= self._most:
            raise Refused(503, "Busy", BUSY, retry_after=5)
        if self._started < self._threads and self._awaited >= self._started:
            self._start_thread()
        loop = asyncio.get_running_loop()
        outcome: asyncio.Future[Outcome] = loop.create_future()
        deadline = loop.call_later(self._seconds, _give_up, outcome) if self._seconds else None
        self._awaited += 1
        self._queue.put((job, outcome))
        try:
            return await outcome
        except BaseException:
            job.is_abandoned = True
            raise
        finally:
            self._awaited -= 1
            if deadline:
                deadline.cancel()

    def _start_thread(self) -> None:
        try:
            threading.Thread(target=self._serve, name=self._lane.name, daemon=True).start()
        except RuntimeError as error:
            logger.error("The worker is at the system's limit on memory or threads: %s", error)
            raise Refused(503, "Busy", BUSY, retry_after=5) from None
        self._started += 1

    @with_room_for_calls
    def _serve(self) -> None:
        lanes.current.set(self._lane)
        while True:
            self._do(*self._queue.get())

    def _do(self, job: Job, outcome: "asyncio.Future[Outcome]") -> None:
        if job.is_abandoned:
            return
        result: Outcome | BaseException
        try:
            result = self._work(job)
        except lanes.WrongLane as wrong:
            result = wrong.lane
        except BaseException as error:
            result = error
        outcome.get_loop().call_soon_threadsafe(_settle, outcome, result)


def _give_up(outcome: "asyncio.Future[Outcome]") -> None:
    _settle(outcome, Refused(503, "Unavailable", LATE, retry_after=5))


def _settle(outcome: "asyncio.Future[Outcome]", result: Outcome | BaseException) -> None:
    if outcome.done():
        return
    if isinstance(result, BaseException):
        outcome.set_exception(result)
    else:
        outcome.set_result(result)
