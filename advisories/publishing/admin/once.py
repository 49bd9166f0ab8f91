"""A form that is sent twice, as by a double click, acts once. Both sendings get the same answer."""

import hashlib
import json
import time
from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.contrib import messages
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils import timezone

from ..models import Receipt

View = Callable[..., HttpResponse]

KEPT = timedelta(minutes=2)
PAUSE_SECONDS = 0.1


def once(view: View) -> View:
    @wraps(view)
    def wrapper(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not _is_staff_form(request):
            return view(request, *args, **kwargs)
        digest = _digest(request)
        receipt = Receipt.objects.filter(digest=digest)
        while not _claim(digest):
            if answered := receipt.exclude(location="").first():
                return _repeat(request, answered)
            time.sleep(PAUSE_SECONDS)
        try:
            response = view(request, *args, **kwargs)
            if isinstance(response, HttpResponseRedirect):
                # The repeat's next page may be asked for before the middleware has saved the session.
                if request.session.modified:
                    request.session.save()
                receipt.update(location=response.url, messages=_waiting_messages(request))
            return response
        finally:
            # A form that led nowhere saved nothing, and may be sent again.
            receipt.filter(location="").delete()

    return wrapper


def _is_staff_form(request: HttpRequest) -> bool:
    is_preview = "X-Requested-With" in request.headers
    return "csrfmiddlewaretoken" in request.POST and not is_preview and request.user.is_staff


def _digest(request: HttpRequest) -> str:
    """Django masks the CSRF token anew for each page, so a form that is opened again has another digest."""
    files = [(field, upload.name, upload.size) for field, uploads in request.FILES.lists() for upload in uploads]
    sent = [request.user.pk, request.get_full_path(), list(request.POST.lists()), files]
    return hashlib.sha256(json.dumps(sent).encode()).hexdigest()


def _claim(digest: str) -> bool:
    try:
        with transaction.atomic():
            Receipt.objects.filter(sent_at__lt=timezone.now() - KEPT).delete()
            Receipt.objects.create(digest=digest)
    except IntegrityError:
        return False
    return True


def _waiting_messages(request: HttpRequest) -> list[Any]:
    storage: Any = messages.get_messages(request)
    waiting = list(storage)
    storage.used = False
    return waiting


def _repeat(request: HttpRequest, receipt: Receipt) -> HttpResponse:
    """The browser drops the first answer, and may or may not have kept the cookie that held its messages."""
    # This request read the session before the first one changed it, and must not save it back.
    request.session.modified = False
    waiting = _waiting_messages(request)
    for message in receipt.messages:
        if message not in waiting:
            messages.add_message(request, message.level, message.message)
    return HttpResponseRedirect(receipt.location)
