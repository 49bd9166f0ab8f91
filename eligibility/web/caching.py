"""Public replies, kept until the next publication or the next trade date."""

import gzip
import hashlib
import threading
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import cached_property, wraps
from operator import itemgetter
from typing import Any

from cachetools import LRUCache
from django.db import Error
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotModified

from eligibility.record.lanes import Lane, needs
from eligibility.record.viewpoint import Viewpoint

View = Callable[..., HttpResponseBase]

BYTES_KEPT = 12 * 1024 * 1024
LARGEST_KEPT = BYTES_KEPT // 4
OVERHEAD = 1024
READS = ("GET", "HEAD")
SMALLEST_TO_COMPRESS = 1024
ALREADY_COMPRESSED = ("application/pdf", "application/vnd.openxmlformats", "application/octet-stream")


class PublicRequest(HttpRequest):
    """A request that carries the present viewpoint, so that all of its reply comes from one revision."""

    present: Viewpoint


class Reply:
    """A finished response, which can be sent again: whole, compressed, or as “not modified”."""

    def __init__(self, response: HttpResponse, present: Viewpoint) -> None:
        # A copy, because orjson's buffer can be twice the size of what it holds.
        self.body = bytes(memoryview(response.content))
        self._made_for = present.revision.identity, present.today, present.snapshot.calendar_day()
        self.validators = _validators(self.body)
        self.headers = {**response.headers, **self.validators}
        is_compressed = response["Content-Type"].startswith(ALREADY_COMPRESSED)
        self.compresses = len(self.body) >= SMALLEST_TO_COMPRESS and not is_compressed

    def holds_at(self, present: Viewpoint) -> bool:
        return self._made_for == (present.revision.identity, present.today, present.snapshot.calendar_day())

    @cached_property
    def compressed(self) -> bytes:
        return gzip.compress(self.body, compresslevel=3, mtime=0)

    def to(self, request: HttpRequest) -> HttpResponse:
        if self.validators["ETag"].removeprefix("W/") in request.META.get("HTTP_IF_NONE_MATCH", ""):
            return HttpResponseNotModified(headers=self.validators)
        if self.compresses and _accepts_gzip(request.META.get("HTTP_ACCEPT_ENCODING", "")):
            body, headers = self.compressed, {**self.headers, "Content-Encoding": "gzip"}
        else:
            body, headers = self.body, self.headers
        return HttpResponse(body, headers={**headers, "Content-Length": len(body)})


def _validators(body: bytes) -> dict[str, str]:
    etag = f'W/"{hashlib.sha1(body, usedforsecurity=False).hexdigest()}"'
    # "no-cache" lets any cache keep a reply, but makes it ask before each use, so none serves a stale one.
    return {"ETag": etag, "Cache-Control": "public, no-cache", "Vary": "Accept-Encoding"}


def _accepts_gzip(header: str) -> bool:
    _, found, rest = header.partition("gzip")
    weight = rest.partition(",")[0].partition("q=")[2].strip()
    is_refused = bool(weight) and not weight.strip("0.")  # As in "gzip;q=0".
    return bool(found) and not is_refused


class Replies:
    """The most recently used replies, up to a total size."""

    def __init__(self, capacity: int) -> None:
        self._replies: LRUCache[Hashable, tuple[Reply, int]] = LRUCache(capacity, getsizeof=itemgetter(1))
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Reply | None:
        with self._lock:
            return self._replies.get(key, (None,))[0]

    def keep(self, key: Hashable, reply: Reply) -> None:
        size = len(reply.body) + len(str(key)) + OVERHEAD
        if size <= min(LARGEST_KEPT, self._replies.maxsize):
            with self._lock:
                self._replies[key] = reply, size

    def take_all(self) -> list[tuple[Hashable, Reply]]:
        """For a process that makes replies for another to keep."""
        with self._lock:
            return [(key, self._replies.pop(key)[0]) for key in list(self._replies)]


replies = Replies(BYTES_KEPT)


def public(view: View, *, keep: bool = True) -> View:
    """Give a view `request.present`, and its replies an ETag and compression. They must not depend on who asks."""

    @wraps(view)
    def wrapper(request: PublicRequest, **kwargs: Any) -> HttpResponseBase:
        request.present = present = Viewpoint.present()
        if keep and request.method in READS:
            needs(Lane.PAGES)
        response = view(request, **kwargs)
        if response.status_code != 200:
            response["Cache-Control"] = "no-cache"  # The next publication may make it an answer.
            return response
        if request.method not in READS or not isinstance(response, HttpResponse):
            return response
        if not keep and len(response.content) < SMALLEST_TO_COMPRESS and "HTTP_IF_NONE_MATCH" not in request.META:
            for name, value in _validators(response.content).items():
                response[name] = value
            return response
        reply = Reply(response.render() if hasattr(response, "render") else response, present)
        # The view and its response refer to each other, so this body would wait for the garbage collector.
        response.content = b""
        if keep and not _is_guarded(view):
            replies.keep(_address(request), reply)
        return reply.to(request)

    return wrapper


def _is_guarded(view: Any) -> bool:
    """Whether an API view has a permission or throttle class, which a kept reply would be served without."""
    if not hasattr(view, "cls"):
        return False
    api_view = view.cls(**view.initkwargs)
    return bool(api_view.permission_classes or api_view.throttle_classes)


def kept_replies(get_response: View) -> View:
    """Middleware that serves a kept reply. It is the same for everyone, so it needs no session and no view."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.method in READS and (reply := replies.get(_address(request))):
            with suppress(Error):  # The view will meet it too, where it is handled.
                if reply.holds_at(Viewpoint.present()):
                    return reply.to(request)
        return get_response(request)

    return middleware


def _address(request: HttpRequest) -> Hashable:
    meta = request.META
    return meta["wsgi.url_scheme"], meta.get("HTTP_HOST"), request.path, meta.get("QUERY_STRING")
