"""One POST to an address that staff gave, which must not lead into the portal's own network."""

import socket
import ssl
import threading
from collections.abc import Mapping
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPResponse
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import quote, urlsplit

from django.conf import settings

SECONDS = 20
PORTS = {"http": 80, "https": 443}
URL_PUNCTUATION = "/?%:@&=+$,;~!*'()[]"


class PrivateAddress(OSError):
    pass


def resolve(host: str) -> list[str]:
    return [str(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


def allowed_addresses(url: str) -> list[str]:
    """Raises PrivateAddress if any address of the host is private, and OSError if it has none."""
    host = urlsplit(url).hostname or ""
    addresses = list(dict.fromkeys(resolve(host)))
    for address in addresses:
        if not _is_allowed(ip_address(address)):
            raise PrivateAddress(f"{host} is at {address}, a private address. TASPORTAL_WEBHOOK_NETWORKS can allow it.")
    return addresses


def _is_allowed(address: IPv4Address | IPv6Address) -> bool:
    if isinstance(address, IPv6Address):
        address = address.ipv4_mapped or address.sixtofour or address
    if any(address in network for network in settings.WEBHOOK_NETWORKS):
        return True
    is_special = address.is_multicast or address.is_reserved or getattr(address, "is_site_local", False)
    return address.is_global and not is_special


def reply_to_post(url: str, body: bytes, headers: Mapping[str, str]) -> HTTPResponse:
    """The reply, without its body. It connects to an address that it has checked, and follows no redirect."""
    parts = urlsplit(url)
    host, port = parts.hostname or "", parts.port or PORTS[parts.scheme]
    target = quote((parts.path or "/") + (f"?{parts.query}" if parts.query else ""), safe=URL_PUNCTUATION)
    with closing(HTTPConnection(host, port)) as connection:
        connection.default_port = PORTS[parts.scheme]
        connection.sock = line = _connect(allowed_addresses(url), port)
        if parts.scheme == "https":
            connection.sock = line = ssl.create_default_context().wrap_socket(line, server_hostname=host)
        # The socket's own limit is for each read, and a receiver could answer a byte at a time.
        deadline = threading.Timer(SECONDS, _cut, [line])
        deadline.daemon = True
        deadline.start()
        try:
            connection.request("POST", target, body, dict(headers))
            with connection.getresponse() as response:
                return response
        finally:
            deadline.cancel()


def _connect(addresses: list[str], port: int) -> socket.socket:
    for address in addresses[:-1]:
        with suppress(OSError):
            return socket.create_connection((address, port), SECONDS)
    return socket.create_connection((addresses[-1], port), SECONDS)


def _cut(line: socket.socket) -> None:
    with suppress(OSError):
        line.shutdown(socket.SHUT_RDWR)
