"""What heads and closes a page or a mail: the site's identity, and any disclaimer."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from advisories.models import SiteIdentity
from eligibility.record.snapshot import Snapshot

from .disclaimer import unofficial_words


class Letterhead(NamedTuple):
    identity: SiteIdentity
    unofficial: str

    @classmethod
    def of(cls, snapshot: Snapshot | None, days: Iterable[date] = ()) -> "Letterhead":
        """For the current trade date, unless others are given. Without a snapshot, it is that of a new portal."""
        if snapshot is None:
            return cls(SiteIdentity(), unofficial_words(None, ()))
        return cls(SiteIdentity.of(snapshot.state), unofficial_words(snapshot.book, list(days) or [snapshot.today()]))
