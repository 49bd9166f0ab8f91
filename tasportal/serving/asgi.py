"""Between granian's ASGI interface and a job.

Unlike WSGI, ASGI tells when a client has gone. It is also the only one of granian's interfaces that passes on a header
which is not ASCII, such as the cookies of a browser that holds `city=Zürich` for another site on this host.
"""

import asyncio
import os
from collections.abc import Awaitable, Callable
from typing import IO, Any

from django.conf import settings

from .errors import Refused
from .jobs import Answer

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

_LARGEST_SENT_WHOLE = 1024 * 1024
_OPENING_SECONDS = 60
_SLOWEST_BYTES_A_SECOND = 64 * 1024
_OWN_NAMES = {"content-type": "CONTENT_TYPE", "content-length": "CONTENT_LENGTH"}


def environ_of(scope: Message) -> dict[str, Any]:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "PATH_INFO": scope["path"].encode().decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "REMOTE_ADDR": scope["client"][0],
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "wsgi.url_scheme": scope["scheme"],
    }
    for header in scope["headers"]:
        name, value = (part.decode("latin-1") for part in header)
        # WSGI spells a hyphen as an underscore, so X_Forwarded_For would pass for X-Forwarded-For.
        if "_" not in name:
            key = _OWN_NAMES.get(name) or f"HTTP_{name.upper().replace('-', '_')}"
            joint = "; " if name == "cookie" else ","
            environ[key] = f"{environ[key]}{joint}{value}" if key in environ else value
    return environ


async def read_body(receive: Receive, length: int, body: IO[bytes] | None) -> None:
    """Read a body into a file, or without one, past it. Raises Refused if it stops, or only trickles in."""
    cut_short = Refused(408, "Cut short", "The request's body stopped, or came too slowly. Nothing was done.")
    clock = asyncio.get_running_loop().time
    deadline = clock() + settings.CLIENT_SECONDS
    while length > 0:
        try:
            async with asyncio.timeout_at(deadline):
                message = await receive()
        except TimeoutError:
            raise cut_short from None
        piece = message.get("body", b"")
        length -= len(piece)
        if length > 0 and not message.get("more_body"):
            raise cut_short
        if body:
            body.write(piece)
        # Each piece earns more time, but a client cannot save time up.
        deadline = min(deadline + len(piece) / _SLOWEST_BYTES_A_SECOND, clock() + settings.CLIENT_SECONDS)


async def until_disconnected(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass


async def send_answer(send: Send, answer: Answer) -> None:
    status, headers, body = answer
    encoded = [(name.encode("latin-1"), value.encode("latin-1")) for name, value in headers]
    content = _content(body)
    await send({"type": "http.response.start", "status": status, "headers": encoded})
    await send(content)


def _content(body: bytes | IO[bytes]) -> Message:
    if isinstance(body, bytes):
        return {"type": "http.response.body", "body": body}
    if os.fstat(body.fileno()).st_size <= _LARGEST_SENT_WHOLE:
        with body:
            return _content(body.read())
    # granian would hold all of a stream in memory for a slow client. A file it opens for itself, a moment from now.
    asyncio.get_running_loop().call_later(_OPENING_SECONDS, body.close)
    return {"type": "http.response.pathsend", "path": f"/dev/fd/{body.fileno()}"}
