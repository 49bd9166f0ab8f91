"""`tasportal serve --plain`: granian's stock WSGI server, with no lanes and no helpers. It needs nothing of Unix."""

import multiprocessing
import os
import signal
import threading
from typing import Any

from django.conf import settings
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.http import HTTP1Settings
from granian.log import LogLevels

# How long a running request has to finish, after SIGTERM.
STOPPING_SECONDS = 120
# Each keeps a database connection.
_THREADS = 4
# macOS lets a process open 256 files.
_MOST_CONNECTIONS = 128


def new_server(interface: Interfaces, address: str, port: int, workers: int, **options: Any) -> Any:
    return Granian(
        "tasportal",
        interface=interface,
        address=address,
        port=port,
        workers=workers,
        websockets=False,
        # If HTTP/2 were allowed too, granian would wait without limit for the first bytes, which tell the two apart.
        http=HTTPModes.http1,
        http1_settings=HTTP1Settings(header_read_timeout=settings.CLIENT_SECONDS * 1000),
        workers_kill_timeout=STOPPING_SECONDS,
        respawn_failed_workers=True,
        log_level=LogLevels.warning,
        **options,
    )


def run(address: str, port: int, workers: int) -> None:
    # A new worker imports this module before Django has loaded its models.
    from eligibility.alerts.courier import Courier

    multiprocessing.set_start_method("spawn")
    server = new_server(
        Interfaces.WSGI, address, port, workers, blocking_threads=_THREADS, backpressure=_MOST_CONNECTIONS
    )
    courier = Courier()
    server.on_startup(courier.start)
    server.on_shutdown(courier.stop)
    server.serve(target_loader=_new_worker, wrap_loader=False)


def _new_worker() -> Any:
    from tasportal.wsgi import application

    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    return application


def _end_with_the_parent() -> None:
    """If the parent is killed outright, a worker that stayed would keep the port from a new server."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
