"""What granian loads in each worker of `tasportal serve`."""

from typing import Any

from . import wsgi  # noqa: F401 It starts Django.


def worker() -> Any:
    from .serving.worker import Worker

    return Worker()
