"""The time on a publication, when clocks cannot all be right."""

import logging
from collections.abc import Iterator
from datetime import datetime, timedelta

from django.db import connection
from django.utils import timezone

from .publication import Publication

logger = logging.getLogger(__name__)

# Two nodes' clocks may differ by this much without either being wrong.
SKEW = timedelta(minutes=5)


def next_after(previous: datetime | None) -> datetime:
    """Never before the previous stamp, unless that is far ahead. One wrong clock must not misdate all that follows."""
    for doubt in doubts():
        logger.warning("%s", doubt)
    now = timezone.now()
    return previous if previous and now < previous <= now + SKEW else now


def doubts() -> Iterator[str]:
    """Signs that this server's clock is wrong, or that another was."""
    now = timezone.now()
    newest = Publication.objects.defer("changes").first()
    if newest and newest.published_at > now + SKEW:
        yield (
            f"{newest} is stamped {_words(newest.published_at)}, which is ahead of this server's clock. "
            "If this clock is wrong, put it right before publishing. "
            "If the stamp is, known_at leaves that revision out until another is published."
        )
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT clock_timestamp()")
            (theirs,) = cursor.fetchone()
        if abs(theirs - now) > SKEW:
            way = "behind" if now < theirs else "ahead of"
            yield f"This server's clock is {way} the database's by more than five minutes. Put it right."


def _words(moment: datetime) -> str:
    return f"{timezone.localtime(moment):%Y-%m-%d %H:%M %Z}"
