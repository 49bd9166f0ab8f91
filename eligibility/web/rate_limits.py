"""Rate limits on costly public work. They protect a worker, so each worker keeps its own count."""

import math
import threading
from collections.abc import Callable
from functools import wraps
from ipaddress import ip_network
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from rest_framework.throttling import SimpleRateThrottle

from eligibility.record.lanes import Lane, needs

from .caching import View

LANES = {"uploads": Lane.UPLOADS, "replays": Lane.UPLOADS, "exports": Lane.EXPORTS}
# Marks a request that has been counted, since it starts again in each lane that it moves to.
COUNTED = "tasportal.counted"

_counting = threading.Lock()


class RateLimitExceeded(Exception):
    def __init__(self, work: str, seconds: int) -> None:
        super().__init__(f"The limit for {work} is {settings.RATE_LIMITS[work]} a minute. Try again in {seconds} s.")
        self.seconds = seconds


class RateLimit(SimpleRateThrottle):
    """How often one client may ask for one kind of work."""

    def __init__(self, work: str) -> None:
        self.scope, self.rate = work, f"{settings.RATE_LIMITS[work]}/minute"
        super().__init__()

    def get_cache_key(self, request: Any, view: Any) -> str:
        address = request.META["REMOTE_ADDR"]
        # One IPv6 subscriber holds a whole /64.
        client = address if "." in address else ip_network(f"{address}/64", strict=False)
        return f"{self.scope}/{client}"

    def spend(self, request: Any) -> None:
        with _counting:
            if not self.allow_request(request, None):  # type: ignore[arg-type]
                raise RateLimitExceeded(str(self.scope), math.ceil(self.wait() or 1))


def rate_limited(work: str, methods: tuple[str, ...] = ("POST",)) -> Callable[[View], View]:
    """Count a request, and move it to its work's lane. It goes inside `public`, so a kept reply costs nothing."""

    def decorate(view: View) -> View:
        @wraps(view)
        def wrapper(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if request.method in methods:
                if settings.RATE_LIMITS[work] and COUNTED not in request.META:
                    RateLimit(work).spend(request)
                request.META[COUNTED] = True
                needs(LANES.get(work, Lane.POSTS))
            return view(request, *args, **kwargs)

        return wrapper

    return decorate


export = rate_limited("exports", ("GET", "HEAD"))
