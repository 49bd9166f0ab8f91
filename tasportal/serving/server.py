"""The processes of `tasportal serve`. This one keeps granian's workers running, and delivers alerts."""

import multiprocessing

from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from eligibility.alerts.courier import Courier
from tasportal.operations.waits import limit_database_waits

# How long a running request has to finish, after SIGTERM.
STOPPING_SECONDS = 120


def run(address: str, port: int, workers: int) -> None:
    # Not forked: a worker would inherit the courier's connections, and its threads' locks.
    multiprocessing.set_start_method("spawn")
    server = Granian(
        "tasportal.rsgi:worker",
        factory=True,
        interface=Interfaces.RSGI,
        websockets=False,
        address=address,
        port=port,
        workers=workers,
        backpressure=1024,
        workers_kill_timeout=STOPPING_SECONDS,
        respawn_failed_workers=True,
        log_level=LogLevels.warning,
    )
    limit_database_waits()
    courier = Courier()
    server.on_startup(courier.start)
    server.on_shutdown(courier.stop)
    server.serve()
