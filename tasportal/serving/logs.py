"""The request ID on every log line, and the line for a database error."""

import logging
from contextvars import ContextVar

from tasportal.operations.faults import database_fault

logger = logging.getLogger(__name__)

request_id = ContextVar("request_id", default="-")


class WithRequestId(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        record.request_id = request_id.get()
        return True


def log_database_error(error: Exception) -> None:
    logger.error("%s", database_fault(error))
