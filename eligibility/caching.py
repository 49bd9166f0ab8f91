"""Public replies, kept until the next publication or the next trade date."""

import gzip
import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import cached_property, wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotModified

from .viewpoint import Viewpoint

View = Callable[..., HttpResponseBase]

BYTES_KEPT = 16 * 1024 * 1024
LARGEST_KEPT = BYTES_KEPT // 4
OVERHEAD = 1024
SMALLEST_TO_COMPRESS = 1024
ALREADY_COMPRESSED = ("application/pdf", "application/vnd.openxmlformats", "application/octet-stream")


class PublicRequest(HttpRequest):
    """A request that has asked the database, once, which revision is newest."""

    present: Viewpoint


class Reply:
    def __init__(self, response: HttpResponse) -> None:
        self.body = response.content
        self.etag = f'W/"{hashlib.sha1(self.body, usedforsecurity=False).hexdigest()}"'
        # "no-cache" lets any cache keep a reply, but makes it ask before each use, so none serves a stale one.
        self.validators = {"ETag": self.etag, "Cache-Control": "public, no-cache", "Vary": "Accept-Encoding"}
        self.headers = {**response.headers, **self.validators}
        self.compresses = len(self.body) >= SMALLEST_TO_COMPRESS and not response["Content-Type"].startswith(
            ALREADY_COMPRESSED
        )

    @cached_property
    def compressed(self) -> bytes:
        return gzip.compress(self.body, compresslevel=3, mtime=0)

    def to(self, request: HttpRequest) -> HttpResponse:
        if self.etag[2:] in request.META.get("HTTP_IF_NONE_MATCH", ""):
            return HttpResponseNotModified(headers=self.validators)
        if self.compresses and _accepts_gzip(request.META.get("HTTP_ACCEPT_ENCODING", "")):
            return HttpResponse(self.compressed, headers={**self.headers, "Content-Encoding": "gzip"})
        return HttpResponse(self.body, headers=self.headers)


def _accepts_gzip(header: str) -> bool:
    _, found, rest = header.partition("gzip")
    weight = rest.partition(",")[0].partition("q=")[2].strip()
    return bool(found) and (not weight or bool(weight.strip("0.")))


class Replies:
    """The most recently used replies, up to a total size."""

    def __init__(self, capacity: int) -> None:
        self._replies: OrderedDict[Hashable, tuple[Reply, int]] = OrderedDict()
        self._room = capacity
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Reply | None:
        with self._lock:
            if key not in self._replies:
                return None
            self._replies.move_to_end(key)
            return self._replies[key][0]

    def keep(self, key: Hashable, reply: Reply) -> None:
        size = len(reply.body) + len(str(key)) + OVERHEAD
        with self._lock:
            if key not in self._replies and size <= LARGEST_KEPT:
                self._replies[key] = reply, size
                self._room -= size
            while self._room < 0:
                self._room += self._replies.popitem(last=False)[1][1]


replies = Replies(BYTES_KEPT)


def public(view: View, *, keep: bool = True) -> View:
    """Give a view `request.present`, and its replies an ETag and compression. They must not depend on who asks."""

    @wraps(view)
    def wrapper(request: PublicRequest, **kwargs: Any) -> HttpResponseBase:
        request.present = present = Viewpoint.present()
        if request.method not in ("GET", "HEAD"):
            return view(request, **kwargs)
        meta = request.META
        address = (request.scheme, meta.get("HTTP_HOST"), request.path, meta.get("QUERY_STRING"))
        key = (present.revision.digest, present.today, address)
        if not (reply := replies.get(key) if keep else None):
            response = view(request, **kwargs)
            if response.status_code != 200 or not isinstance(response, HttpResponse):
                return response
            reply = Reply(response.render() if hasattr(response, "render") else response)
            if keep:
                replies.keep(key, reply)
        return reply.to(request)

    return wrapper
