"""How release 1.1 recognised a double click on the second factor's page, which now uses the admin's `once`."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

SESSION_KEY = "second_factor_form"
SECONDS_KEPT = 30


@contextmanager
def one_at_a_time(request: HttpRequest) -> Iterator[None]:
    """An account's requests queue here, and each sees the session as the one before left it."""
    with transaction.atomic():
        User.objects.select_for_update().get(username=request.user.get_username())
        request.session.update(request.session.load())
        yield
        request.session.save()


def remember(request: HttpRequest) -> None:
    request.session[SESSION_KEY] = _digest(request), time.time()


def is_repeat(request: HttpRequest) -> bool:
    digest, accepted_at = request.session.get(SESSION_KEY, ("", 0))
    return bool(digest == _digest(request) and time.time() - accepted_at < SECONDS_KEPT)


def _digest(request: HttpRequest) -> str:
    return salted_hmac(SESSION_KEY, request.POST.urlencode(), algorithm="sha256").hexdigest()
