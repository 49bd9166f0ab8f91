"""What an author asked for, and what their changes would do beyond it."""

import hashlib
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from .models import Recorded


class Intent(NamedTuple):
    """The rows that were chosen, if any were, and the first day that is meant to change. No day means today."""

    rows: Sequence[Recorded] | None = None
    first: date | None = None


class Surprise(NamedTuple):
    """It is shown first, and needs a tick of its own."""

    heading: str
    details: Sequence[str]
    consent: str

    @property
    def digest(self) -> str:
        """The tick's value, so that a tick holds only for what was read."""
        return hashlib.sha256("\n".join([self.heading, *self.details]).encode()).hexdigest()[:16]
