"""The two pages of company sign-on: the one that sends staff to the provider, and the one to which they return."""

import logging
from collections.abc import Callable
from datetime import timedelta
from functools import wraps

from django.conf import settings
from django.contrib import admin, auth
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from eligibility.record.lanes import Lane, needs
from tasportal.configuration.sign_on import SignOn

from .accounts import account_for
from .backends import SIGN_ON_BACKEND
from .failures import INACTIVE, NO_ROLE, SignOnFailed

logger = logging.getLogger(__name__)


def _sign_on_page(view: Callable[[HttpRequest, SignOn], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    @never_cache
    @require_GET
    @wraps(view)
    def wrapper(request: HttpRequest) -> HttpResponse:
        if not settings.SIGN_ON:
            raise Http404("Company sign-on is not set up on this portal.")
        needs(Lane.SIGN_ON)
        try:
            return view(request, settings.SIGN_ON)
        except SignOnFailed as failed:
            logger.warning("Company sign-on failed. %s: %.500r", failed.failure.title, failed.cause)
            context = admin.site.each_context(request) | failed.failure._asdict() | {"next": _destination(request)}
            return render(request, "admin/signin/failed.html", context, status=failed.failure.status)

    return wrapper


@_sign_on_page
def begin(request: HttpRequest, sign_on: SignOn) -> HttpResponse:
    from .provider import Provider

    callback = request.build_absolute_uri(reverse("admin:sign_on_callback"))
    return HttpResponseRedirect(Provider(sign_on).begin(request, callback, _destination(request)))


@_sign_on_page
def finish(request: HttpRequest, sign_on: SignOn) -> HttpResponse:
    from .provider import Provider

    claims, destination = Provider(sign_on).finish(request)
    user = account_for(sign_on, claims)
    if not (user and user.is_staff):
        raise SignOnFailed(NO_ROLE, f"Subject {claims['sub']} has the groups {claims.get('groups')}.")
    if not user.is_active:
        raise SignOnFailed(INACTIVE, user.get_username())
    auth.login(request, user, SIGN_ON_BACKEND)
    # A fixed end, which using the session does not put off, since the provider is asked only at a sign-in.
    request.session.set_expiry(timedelta(seconds=settings.SESSION_COOKIE_AGE))
    return HttpResponseRedirect(destination)


def _destination(request: HttpRequest) -> str:
    """Only a path on this site. One that began another sign-on would send the browser round and round."""
    wanted = request.GET.get("next", "")
    is_safe = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
    return wanted if is_safe and not wanted.startswith(reverse("admin:sign_on")) else reverse("admin:index")
