"""The processes of `tasportal serve`. This one keeps granian's workers running, and delivers alerts."""

import multiprocessing

from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from eligibility.alerts.courier import Courier

# Each thread keeps a database connection.
THREADS = 4


def run(address: str, port: int, workers: int) -> None:
    # Not forked: a worker would inherit the courier's connections, and its threads' locks.
    multiprocessing.set_start_method("spawn")
    server = Granian(
        "tasportal.wsgi:application",
        interface=Interfaces.WSGI,
        address=address,
        port=port,
        workers=workers,
        blocking_threads=THREADS,
        backpressure=1024,
        workers_kill_timeout=5,
        respawn_failed_workers=True,
        log_level=LogLevels.warning,
    )
    courier = Courier()
    server.on_startup(courier.start)
    server.on_shutdown(courier.stop)
    server.serve()
