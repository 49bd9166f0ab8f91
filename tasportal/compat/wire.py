"""Release 1.1's link between granian's RSGI interface and a job."""

import asyncio
import os
from typing import IO, Any

from granian.rsgi import ProtocolClosed, Scope

from tasportal.serving.errors import Refused
from tasportal.serving.jobs import Answer

LARGEST_SENT_WHOLE = 1024 * 1024
OPENING_SECONDS = 60
STALL_SECONDS = 30
OWN_NAMES = {"content-type": "CONTENT_TYPE", "content-length": "CONTENT_LENGTH"}


def environ_of(scope: Scope) -> dict[str, Any]:
    host, _, port = scope.server.rpartition(":")
    environ = {
        "REQUEST_METHOD": scope.method,
        "PATH_INFO": scope.path.encode().decode("latin-1"),
        "QUERY_STRING": scope.query_string.encode().decode("latin-1"),
        "REMOTE_ADDR": scope.client.rpartition(":")[0].strip("[]"),
        "SERVER_NAME": host,
        "SERVER_PORT": port,
        "wsgi.url_scheme": scope.scheme,
    }
    for name, value in scope.headers.items():
        # WSGI spells a hyphen as an underscore, so X_Forwarded_For would pass for X-Forwarded-For.
        if "_" not in name:
            key = OWN_NAMES.get(name) or f"HTTP_{name.upper().replace('-', '_')}"
            joint = "; " if name == "cookie" else ","
            environ[key] = f"{environ[key]}{joint}{value}" if key in environ else value
    if scope.authority:
        environ["HTTP_HOST"] = scope.authority
    return environ


async def receive(protocol: Any, length: int, body: IO[bytes] | None) -> None:
    """Read a body into a file, or without one, past it. Raises Refused if it does not all come."""
    cut_short = Refused(408, "Cut short", "The request stopped before all of its body had come.")
    pieces = aiter(protocol)
    while length > 0:
        try:
            async with asyncio.timeout(STALL_SECONDS):
                piece = await anext(pieces)
        except (TimeoutError, StopAsyncIteration, ProtocolClosed):
            raise cut_short from None
        length -= len(piece)
        if body:
            body.write(piece)


def send(protocol: Any, answer: Answer) -> None:
    status, headers, body = answer
    if isinstance(body, bytes):
        protocol.response_bytes(status, headers, body)
        return
    start, end = body.tell(), os.fstat(body.fileno()).st_size
    if end - start <= LARGEST_SENT_WHOLE:
        with body:
            protocol.response_bytes(status, headers, body.read())
        return
    # granian would hold all of a stream in memory for a slow client. A file it opens for itself, a moment from now.
    asyncio.get_running_loop().call_later(OPENING_SECONDS, body.close)
    protocol.response_file_range(status, headers, f"/dev/fd/{body.fileno()}", start, end)
