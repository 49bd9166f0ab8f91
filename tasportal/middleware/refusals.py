"""Requests that the portal cannot take: too large, too many, or while the database is away."""

import encodings
import logging
import sqlite3
from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.core.handlers.wsgi import WSGIRequest
from django.db import InterfaceError, OperationalError, connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.http import parse_header_parameters

from advisories.publishing.publish import LockHeld
from eligibility.web.rate_limits import RateLimitExceeded
from tasportal.operations.faults import sqlite_code
from tasportal.serving import health
from tasportal.serving.errors import TOO_MUCH_MEMORY, refusal
from tasportal.serving.logs import log_database_error

from . import Handler

logger = logging.getLogger(__name__)

MEGABYTE = 1024 * 1024
# Where the server puts the arguments of a refusal that it has decided on.
REFUSED = "tasportal.refused"
LOCKED = "Another save is taking too long, so nothing was saved. Go back, and send the form again in a minute."
UNREACHABLE = "The portal cannot use its database, so it cannot be sure of an answer. Try again shortly."


class CheckedRequest(WSGIRequest):
    """Django reads the Content-Type before any middleware runs, where an error would be an empty 500."""

    def _set_content_type_params(self, meta: dict[str, Any]) -> None:
        """Queries and forms are read as UTF-8, whatever the charset. One that Python has never heard of is let by."""
        try:
            self.content_type, self.content_params = parse_header_parameters(meta.get("CONTENT_TYPE", ""))
            if (charset := self.content_params.get("charset")) and encodings.search_function(charset.lower()):
                b"?".decode(charset, "replace")
        except (LookupError, ValueError):
            self.content_type, self.content_params = "", {}
            meta[REFUSED] = 400, "Bad request", "The Content-Type header names a charset that the portal cannot read."


class Refusals:
    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if REFUSED in request.META:
            refused = refusal(request, *request.META[REFUSED])
            return health.unavailable() if request.path == "/healthz" and refused.status_code == 503 else refused
        if request.path.startswith("/admin/") and connection.connection and not connection.is_usable():
            # Public requests reconnect as they ask for the newest revision. A staff form must not fail instead.
            connection.close()
        return _unreadable_body(request) or self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, RateLimitExceeded):
            return refusal(request, 429, "Too many requests", str(error), retry_after=error.seconds)
        if isinstance(error, MemoryError):
            logger.error("A request ran out of memory.")
            return refusal(request, 413, "Too large", TOO_MUCH_MEMORY)
        is_damaged = sqlite_code(error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
        if is_damaged or isinstance(error, (OperationalError, InterfaceError)):
            log_database_error(error)
            is_locked = isinstance(error, LockHeld) or sqlite_code(error) == sqlite3.SQLITE_BUSY
            return refusal(request, 503, "Unavailable", LOCKED if is_locked else UNREACHABLE, retry_after=5)
        return None


def body_limit(environ: Mapping[str, Any]) -> int:
    is_upload = environ.get("CONTENT_TYPE", "").lower().startswith("multipart/form-data")
    return settings.UPLOAD_MAX_SIZE if is_upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE


def _unreadable_body(request: HttpRequest) -> HttpResponse | None:
    """Refuse a body that is too large, or of unknown size, before reading any of it."""
    length = str(request.META.get("CONTENT_LENGTH", ""))
    if "HTTP_TRANSFER_ENCODING" in request.META and not length:
        return refusal(request, 411, "Length required", "Send the body with a Content-Length, not in chunks.")
    if length.isdecimal() and int(length) > (limit := body_limit(request.META)):
        return refusal(request, 413, "Too large", f"The limit for this request is {limit // MEGABYTE} MB.")
    return None
