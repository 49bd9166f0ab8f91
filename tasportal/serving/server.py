"""The processes of `tasportal serve`. This one loads the portal, and then keeps its workers and its courier running."""

import gc
import multiprocessing
import os
import resource
import signal
import threading
import time
from contextlib import suppress
from typing import Any

from django.db import Error, connections
from django.urls import get_resolver
from granian.constants import Interfaces

from eligibility.alerts.courier import Courier
from eligibility.record.snapshot import Snapshot

from .plain import new_server
from .worker import Worker

WATCH_SECONDS = 0.5
REST_SECONDS = 5
_MOST_CONNECTIONS = 1024
_MOST_FILES = 65536


def run(address: str, port: int, workers: int) -> None:
    _load()
    multiprocessing.set_start_method("fork")
    server = new_server(Interfaces.ASGI, address, port, workers, backpressure=_room_for_connections())
    threading.Thread(target=_keep_a_courier, args=[_new_courier()], daemon=True).start()
    server.serve(target_loader=_new_worker, wrap_loader=False)


def _room_for_connections() -> int:
    """Each is an open file. A worker that spent all of its files on them could open no database or template."""
    files, allowed = resource.getrlimit(resource.RLIMIT_NOFILE)
    files = max(files, min(allowed, _MOST_FILES))
    resource.setrlimit(resource.RLIMIT_NOFILE, (files, allowed))
    return min(_MOST_CONNECTIONS, files // 2)


def _load() -> None:
    """The other processes are forked with the views and the record in memory, and with no connection."""
    get_resolver().check()
    with suppress(Error):
        Snapshot.newest()
    connections.close_all()
    gc.collect()
    gc.freeze()


def _new_worker() -> Any:
    _end_with_the_parent()
    return Worker()


def _new_courier() -> multiprocessing.Process:
    """As a daemon, it is sent SIGTERM when this process ends."""
    process = multiprocessing.Process(target=_deliver, name="courier", daemon=True)
    process.start()
    return process


def _keep_a_courier(process: multiprocessing.Process) -> None:
    while True:
        process.join()
        time.sleep(REST_SECONDS)
        process = _new_courier()


def _deliver() -> None:
    stops = {signal.SIGTERM, signal.SIGINT}
    signal.pthread_sigmask(signal.SIG_BLOCK, stops)
    _end_with_the_parent()
    courier = Courier()
    courier.start()
    signal.sigwait(stops)
    courier.stop()


def _end_with_the_parent() -> None:
    """If the parent is killed outright, a worker that stayed would keep the port from a new server."""
    parent = multiprocessing.parent_process()

    def watch() -> None:
        while parent and os.getppid() == parent.pid:
            time.sleep(WATCH_SECONDS)
        os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()
