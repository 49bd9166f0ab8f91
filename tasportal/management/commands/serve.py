import os
import socket
import sys
from argparse import ArgumentParser
from ipaddress import ip_address
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from tasportal.configuration.home import writing_in
from tasportal.operations import static_files
from tasportal.operations.prepare import ensure_first_account, prepare, say

EVERY_ADDRESS = ("0.0.0.0", "::")  # noqa: S104
_UNGUARDED = (
    "Warning: the portal listens beyond this machine, and TASPORTAL_PROXIES is not set. Slow clients can hold all of "
    "its connections. Put a proxy such as nginx in front of it, as docs/deployment.md shows."
)


class Command(BaseCommand):
    help = "Migrate, load the bundled record, and serve the portal."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
        parser.add_argument("--port", default=8000, type=int, help="(default: %(default)s)")
        parser.add_argument("--workers", default=1, type=int, help="processes (default: %(default)s)")
        parser.add_argument(
            "--plain",
            action="store_true",
            default=sys.platform != "linux",
            help="use the stock WSGI server, in which heavy requests can delay others (always so, except on Linux)",
        )

    def handle(self, *args: Any, host: str, port: int, workers: int, plain: bool = False, **options: Any) -> None:
        if workers < 1 or not 0 < port < 65536:
            raise CommandError("--workers is at least 1, and --port is from 1 to 65535.")
        address = _free_address(host, port)
        prepare()
        ensure_first_account()
        with writing_in(settings.HOME):
            static_files.collect()

        name = f"[{host}]" if ":" in host else host
        say(f"TAS Portal is starting at http://{name}:{port}/ and its admin at http://{name}:{port}/admin/")
        _take_defaults(name, port, is_everywhere=host in EVERY_ADDRESS)
        if not (ip_address(address).is_loopback or settings.TRUSTED_PROXIES):
            say(_UNGUARDED)
        # Each is imported only now. The second needs Unix, and makes the WSGI application from those settings.
        if plain:
            from tasportal.serving.plain import run
        else:
            from tasportal.serving.server import run
        run(address, port, workers)


def _take_defaults(name: str, port: int, *, is_everywhere: bool) -> None:
    """Forked workers inherit the settings. Helpers and plain workers read theirs from the environment."""
    settings.WHITENOISE_USE_FINDERS = False
    os.environ["TASPORTAL_HOME"] = str(settings.HOME)
    if not os.environ.get("TASPORTAL_HOSTS"):
        os.environ["TASPORTAL_HOSTS"] = "*" if is_everywhere else name
        settings.ALLOWED_HOSTS.append(os.environ["TASPORTAL_HOSTS"])
    if not os.environ.get("TASPORTAL_URL"):
        settings.PUBLIC_URL = f"http://{socket.gethostname() if is_everywhere else name}:{port}"
        os.environ["TASPORTAL_URL"] = settings.PUBLIC_URL


def _free_address(host: str, port: int) -> str:
    """granian shares a port that is in use without a word, and half the requests would go astray."""
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        socket.create_server((str(address[0]), port), family=family).close()
    except OSError as error:
        raise CommandError(f"Cannot listen on {host}:{port}: {error.strerror}. Try another --port or --host.") from None
    return str(address[0])
