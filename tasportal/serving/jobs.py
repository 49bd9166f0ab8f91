"""A request that has been read in full, and running it through Django."""

import io
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import IO, Any, NamedTuple

from eligibility.record.lanes import WrongLane
from eligibility.web.rate_limits import COUNTED
from tasportal.wsgi import application

CARRIED = ("REQUEST_ID", COUNTED)


@dataclass
class Job:
    """`environ` is WSGI's, without its streams. A job is abandoned when nobody waits for its answer any longer."""

    environ: dict[str, Any]
    body: IO[bytes] = field(default_factory=io.BytesIO)
    is_abandoned: bool = False


class Answer(NamedTuple):
    """A large body stays in a file, which whoever sends it closes."""

    status: int
    headers: list[tuple[str, str]]
    body: bytes | IO[bytes]


def start(job: Job) -> tuple[int, list[tuple[str, str]], Any]:
    """The status, the headers and Django's response, which the caller reads and closes."""
    started: list[Any] = []

    def start_response(status: str, headers: Iterable[tuple[str, str]], exc_info: Any = None) -> Any:
        started[:] = int(status[:3]), [(name, value.strip()) for name, value in headers]

    job.body.seek(0)
    # A copy, because Django rewrites some of it, and the job may start again in another lane.
    environ = job.environ | {"wsgi.input": job.body, "wsgi.errors": sys.stderr}
    try:
        response = application(environ, start_response)
    except WrongLane:
        job.environ |= {name: environ[name] for name in CARRIED if name in environ}
        raise
    return started[0], started[1], response


def answer(job: Job) -> Answer:
    status, headers, response = start(job)
    try:
        return Answer(status, headers, b"".join(response))
    finally:
        response.close()
