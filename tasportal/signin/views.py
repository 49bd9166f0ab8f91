"""The second factor's page, and the gate in front of the other admin pages."""

import time
from base64 import b32encode
from collections.abc import Callable
from functools import wraps
from textwrap import wrap
from typing import Any, cast

import django_otp
from django.conf import settings
from django.contrib import admin, messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from . import factors
from .backends import is_signed_on
from .forms import EnrolForm, ProofForm

OPEN_BEFORE_ENROLMENT = ("second_factor", "logout")
_LEFT_TO_THE_PROVIDER = ("second_factor", "password_change", "password_change_done")
_CODES_MADE_AT = "recovery_codes_made_at"
_CODES_SHOWN_SECONDS = 30


def has_shown_factor(request: HttpRequest) -> bool:
    """True too for an account that has none, or whose provider answers for it."""
    user: Any = request.user
    if is_signed_on(user) or user.is_verified() or not (device := factors.authenticator_of(user)):
        return True
    # In a double click, the first request may have verified the session since this one read it.
    return bool(request.session.load().get(django_otp.DEVICE_ID_SESSION_KEY) == device.persistent_id)


def enrolled_first(view: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(view)
    def wrapper(request: Any, *args: Any, **kwargs: Any) -> Any:
        user, page = request.user, request.resolver_match.url_name
        if is_signed_on(user) and page in _LEFT_TO_THE_PROVIDER:
            messages.info(request, "Your password and second factor are kept by your company’s sign-on.")
            return redirect("admin:index")
        is_due = settings.REQUIRE_SECOND_FACTOR and not (user.is_verified() or is_signed_on(user))
        if is_due and page not in OPEN_BEFORE_ENROLMENT:
            return redirect("admin:second_factor")
        return view(request, *args, **kwargs)

    return wrapper


def second_factor(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    if not factors.authenticator_of(user):
        return _enrol(request, user)
    if "codes" in request.GET and time.time() - request.session.get(_CODES_MADE_AT, 0) < _CODES_SHOWN_SECONDS:
        return _show(request, "recovery_codes", codes=factors.recovery_codes(user))
    return _manage(request, user)


def _enrol(request: HttpRequest, user: User) -> HttpResponse:
    import segno

    device = factors.pending_authenticator(user)
    form = EnrolForm(request.POST or None, device)
    if form.is_valid():
        factors.confirm(device)
        return _to_new_codes(request, user)
    picture = segno.make(device.config_url).svg_data_uri(scale=5, light="#fff")
    key = " ".join(wrap(b32encode(device.bin_key).decode(), 4))
    return _show(request, "enrol", form=form, picture=picture, key=key)


def _manage(request: HttpRequest, user: User) -> HttpResponse:
    form = ProofForm(request.POST or None, user)
    if not form.is_valid():
        return _show(request, "manage", form=form, codes_left=factors.recovery_codes_left(user))
    if request.POST.get("verb") == "remove":
        factors.remove(user)
        messages.success(request, "Your authenticator and recovery codes no longer work. You can set up new ones.")
        return redirect("admin:second_factor")
    factors.renew_recovery_codes(user)
    return _to_new_codes(request, user)


def _to_new_codes(request: HttpRequest, user: User) -> HttpResponse:
    # The session may have been verified by one of the old codes, or not at all.
    django_otp.login(request, factors.authenticator_of(user))
    request.session[_CODES_MADE_AT] = time.time()
    return redirect(f"{request.path}?codes")


def _show(request: HttpRequest, name: str, **context: Any) -> HttpResponse:
    frame = {"title": "Second factor", "is_compulsory": settings.REQUIRE_SECOND_FACTOR}
    return render(request, f"admin/signin/{name}.html", admin.site.each_context(request) | frame | context)
