"""A limit on waiting for PostgreSQL. A paused server keeps its connections open, so TCP never gives up on it."""

from typing import Any

from django.db.backends.signals import connection_created

ANSWER_SECONDS = 5


def limit_database_waits() -> None:
    """For a process that serves. A command may rightly wait longer, for a migration or a backup."""
    connection_created.connect(_limit)


def _limit(connection: Any, **signal: Any) -> None:
    if connection.vendor != "postgresql":
        return
    import psycopg

    opened, usual_wait = connection.connection, connection.connection.wait

    def wait(exchange: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            return usual_wait(exchange, *args, **{"timeout": ANSWER_SECONDS, **kwargs})
        except psycopg.OperationalError:
            if opened.pgconn.transaction_status != psycopg.pq.TransactionStatus.ACTIVE:
                raise
            # The answer may still come, and would be taken for the next query's.
            opened.close()
            raise psycopg.OperationalError(f"it did not answer within {ANSWER_SECONDS} seconds") from None

    opened.wait = wait
