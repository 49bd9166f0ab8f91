from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from .errors import refusal

Handler = Callable[[HttpRequest], HttpResponseBase]
MEGABYTE = 1024 * 1024


def limit_bodies(get_response: Handler) -> Handler:
    """Refuse a body that is too large, or of unknown size, before reading any of it."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if "HTTP_TRANSFER_ENCODING" in request.META and not request.META.get("CONTENT_LENGTH"):
            return refusal(request, 411, "Length required", "Send the body with a Content-Length, not in chunks.")
        if length := request.META.get("CONTENT_LENGTH"):
            is_upload = request.content_type == "multipart/form-data"
            limit = settings.UPLOAD_MAX_SIZE if is_upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
            if str(length).isdecimal() and int(length) > limit:
                return refusal(request, 413, "Too large", f"The limit for this request is {limit // MEGABYTE} MB.")
        return get_response(request)

    return middleware
