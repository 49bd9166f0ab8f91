"""Giving each request an ID, which its reply and its log lines carry."""

import logging
import random

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils.encoding import escape_uri_path

from tasportal.serving.logs import request_id

from . import Handler

logger = logging.getLogger("tasportal.requests")


def trace_requests(get_response: Handler) -> Handler:
    logs_everything = settings.LOG_EVERY_REQUEST

    def middleware(request: HttpRequest) -> HttpResponseBase:
        # It stays set after this returns, because Django logs some failures only then.
        request_id.set(name := request.META.get("REQUEST_ID") or random.randbytes(16).hex())  # noqa: S311
        request.META["REQUEST_ID"] = name
        response = get_response(request)
        response["X-Request-ID"] = name
        if logs_everything or request.method not in ("GET", "HEAD") or response.status_code >= 400:
            # Without the query, which may hold a firm's orders.
            path = escape_uri_path(request.path)[:300]
            logger.info("%s %s %s %s", request.META["REMOTE_ADDR"], request.method, path, response.status_code)
        return response

    return middleware
