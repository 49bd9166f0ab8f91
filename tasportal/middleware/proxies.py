"""Believing forwarded headers, from the configured proxies alone."""

import re
from functools import lru_cache
from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponseBase

from . import Handler

REQUEST_ID = re.compile(r"[A-Za-z0-9-]{8,64}")
WITH_PORT = re.compile(r"([\d.]+):\d+|\[(.+)\](?::\d+)?")


def trust_proxies(get_response: Handler) -> Handler:
    if not settings.TRUSTED_PROXIES:
        raise MiddlewareNotUsed

    @lru_cache(1024)
    def is_proxy(text: str) -> bool:
        address = _address(text)
        return address is not None and any(address in network for network in settings.TRUSTED_PROXIES)

    def middleware(request: HttpRequest) -> HttpResponseBase:
        meta = request.META
        if is_proxy(meta["REMOTE_ADDR"]):
            # Each proxy appends the address that it saw. Anything left of the first stranger is the client's own word.
            hops = [_without_port(hop.strip()) for hop in meta.get("HTTP_X_FORWARDED_FOR", "").split(",")]
            while hops and is_proxy(meta["REMOTE_ADDR"]) and _address(hops[-1]):
                meta["REMOTE_ADDR"] = hops.pop()
            if meta.get("HTTP_X_FORWARDED_PROTO") == "https":
                meta["wsgi.url_scheme"] = "https"
            if REQUEST_ID.fullmatch(given := meta.get("HTTP_X_REQUEST_ID", "")):
                meta["REQUEST_ID"] = given
        return get_response(request)

    return middleware


def _without_port(hop: str) -> str:
    """Some proxies write 192.0.2.1:4711, or [2001:db8::1]:4711."""
    match = WITH_PORT.fullmatch(hop)
    return match[1] or match[2] if match else hop


def _address(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address
