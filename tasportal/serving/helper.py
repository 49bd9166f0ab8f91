"""The program that a helper runs. `helpers.py` is its worker's side."""

import gc
import io
import os
import pickle
import shutil
import signal
import socket
import sys
import threading
from contextlib import closing, suppress
from pathlib import Path

import django

from tasportal.operations.frames import with_room_for_calls

NICENESS = 10


@with_room_for_calls
def main(line: socket.socket) -> None:
    _give_way()
    watcher = threading.Thread(target=_end_with_the_worker, daemon=True)
    watcher.start()
    # Django is loaded only now, so that even its start gives way to the worker.
    django.setup()
    from eligibility.web.caching import replies

    from . import jobs

    gc.set_threshold(100_000)
    while numbers := socket.recv_fds(line, 1, 3)[1]:
        body = os.fdopen(numbers[2], "rb") if numbers[2:] else io.BytesIO()
        with body, os.fdopen(numbers[0], "r+b") as exchange, os.fdopen(numbers[1], "wb") as content:
            exchange.seek(0)
            status, headers, response = jobs.start(jobs.Job(pickle.load(exchange), body))  # noqa: S301
            exchange.seek(0)
            exchange.truncate()
            with closing(response):
                pickle.dump((status, headers, replies.take_all()), exchange)
                content.writelines(response)
        line.send(b".")
    watcher.join()


def _give_way() -> None:
    os.nice(NICENESS)
    # If the machine runs out of memory, Linux is to end this process first.
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_text("1000")
    # A signal to the whole group is the worker's to act on, and it lets a running job finish.
    for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
        signal.signal(number, signal.SIG_IGN)


def _end_with_the_worker() -> None:
    """The worker holds the other end of standard input, and never writes to it."""
    os.read(sys.stdin.fileno(), 1)
    shutil.rmtree(os.environ["TMPDIR"], ignore_errors=True)
    os._exit(0)


if __name__ == "__main__":
    main(socket.socket(fileno=int(sys.argv[1])))
