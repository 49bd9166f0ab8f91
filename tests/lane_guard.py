"""`needs` starts a request again from its beginning, so whatever the view wrote before it would be written twice."""

import re
from contextlib import contextmanager
from unittest.mock import patch

from django.core.signals import request_finished, request_started
from django.db import connection

from eligibility.record import lanes

WRITE = re.compile(r"\s*(INSERT|UPDATE|DELETE)\b", re.IGNORECASE)
# A form's receipt is erased again when its request is moved.
UNDONE = "publishing_receipt"


class LaneGuard:
    """It stands in for the current lane, which `needs` always reads. `late` has the writes that came before a call."""

    def __init__(self):
        self.late, self._writes = [], None

    def get(self):
        self.late += self._writes or []

    def begin(self, **signal):
        self._writes = []

    def end(self, **signal):
        self._writes = None

    def __call__(self, execute, sql, *args):
        if self._writes is not None and WRITE.match(sql) and UNDONE not in sql:
            self._writes.append(sql)
        return execute(sql, *args)


@contextmanager
def guarding_lanes():
    # The signals hold it weakly, and so forget it afterwards.
    guard = LaneGuard()
    request_started.connect(guard.begin)
    request_finished.connect(guard.end)
    with connection.execute_wrapper(guard), patch.object(lanes, "current", guard):
        yield guard
