"""Error replies: JSON under /api/, and a styled page elsewhere. None of them depends on the database."""

from contextlib import suppress
from typing import Any

from django.conf import settings
from django.contrib.admin.exceptions import DisallowedModelAdminLookup
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from eligibility.record.snapshot import Snapshot

from .logs import request_id

TOO_MUCH_MEMORY = (
    "This needs more memory than the portal gives to one request. "
    "Split the file, save a workbook as CSV, or use the tasportal command."
)


class Refused(Exception):
    """The server's own refusal of a request. Its arguments are those of `refusal`."""

    def __init__(self, status: int, title: str, message: str, retry_after: int = 0) -> None:
        super().__init__(status, title, message, retry_after)


def refusal(request: HttpRequest, status: int, title: str, message: str, retry_after: int = 0) -> HttpResponse:
    headers = {"Cache-Control": "no-store"} | ({"Retry-After": str(retry_after)} if retry_after else {})
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status, headers=headers)
    if status in (403, 404):
        # Other errors may come from a portal in trouble, so their pages are headed from what was last read.
        with suppress(Error):
            Snapshot.newest()
    context = {"title": title, "message": message, "request_id": request_id.get() if status >= 500 else None}
    return HttpResponse(render_to_string("error.html", context), status=status, headers=headers)


def _explanation(exception: Exception, otherwise: str) -> str:
    return exception.args[0] if exception.args and isinstance(exception.args[0], str) else otherwise


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return refusal(request, 413, "Too large", "The request is larger than the portal accepts.")
    if isinstance(exception, DisallowedHost):
        return refusal(request, 400, "Unknown host", "The portal does not answer to this name. See TASPORTAL_HOSTS.")
    if isinstance(exception, DisallowedModelAdminLookup):
        return refusal(request, 400, "No such filter", "This list cannot be filtered in that way.")
    return refusal(request, 400, "Bad request", "The request could not be read.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusal(request, 403, "Not allowed", _explanation(exception, "Your account may not do this."))


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    if not request.COOKIES:
        message = "Nothing was saved. Allow cookies for this site or, if they are allowed, clear them and try again."
        return refusal(request, 403, "The browser’s cookies did not arrive", message)
    return refusal(request, 403, "The form has expired", "Nothing was saved. Go back, reload the page and try again.")


def locked_out(request: HttpRequest, *args: Any) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    message = f"This account is locked at your address after too many failures. Try again in {seconds // 60} minutes."
    return refusal(request, 429, "Too many sign-in attempts", message, retry_after=seconds)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusal(request, 404, "Page not found", _explanation(exception, "There is nothing at this address."))


def server_error(request: HttpRequest) -> HttpResponse:
    return refusal(
        request, 500, "Something went wrong", "The fault is ours, and it has been logged. Try again shortly."
    )
