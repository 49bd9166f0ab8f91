"""What publishing asks of the domain above it, which registers its answers at start-up."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from typing import TYPE_CHECKING, Any, NamedTuple

from django.utils import timezone

if TYPE_CHECKING:
    from django.http import HttpRequest

    from .changes import Change, Problem
    from .models import Amendment, Recorded, Values
    from .state import State


class Intent(NamedTuple):
    """What an author asked for: the rows that were chosen, if any were, and the first day to change, or today."""

    rows: Sequence[Recorded] | None = None
    first: date | None = None


class Surprise(NamedTuple):
    """Something that changes would do beyond that. It is shown first, and needs a tick of its own."""

    heading: str
    details: Sequence[str]
    consent: str

    @property
    def digest(self) -> str:
        """The tick's value, so that a tick holds only for what was read."""
        return hashlib.sha256("\n".join([self.heading, *self.details]).encode()).hexdigest()[:16]


class Domain:
    def today(self) -> date:
        return timezone.localdate()

    def day_before(self, state: State, day: date) -> date:
        """The last day of a row whose successor starts on `day`."""
        return day - timedelta(days=1)

    def day_after(self, state: State, day: date) -> date:
        return day + timedelta(days=1)

    def subject(self, model: type[Recorded]) -> tuple[str, ...]:
        """The fields that say what a dated row is about."""
        return tuple(name for name in model.named_by if name != "effective_from")

    def share_a_subject(self, model: type[Recorded], one: Values, other: Values) -> bool:
        """Whether two dated rows are about the same thing, so that one can only follow the other."""
        return all(_meet(one.get(name), other.get(name)) for name in self.subject(model))

    def problems(self, state: State) -> Iterable[Problem]:
        """Faults of the record as a whole. Asked only once every row is valid by itself."""
        return ()

    def warnings(self, amendment: Amendment, before: State, after: State) -> Iterable[str]:
        return ()

    def surprises(self, amendment: Amendment, before: State, after: State, intent: Intent) -> list[Surprise]:
        return []

    def alters_answers(self, amendment: Amendment, before: State, after: State) -> bool:
        return True

    def title(self, amendment: Amendment, before: State, after: State) -> str:
        return ""

    def undoing(self, changes: list[Change], live: State) -> list[Change]:
        """The changes that undo a publication, less whatever must stay on record."""
        return changes

    def preview(self, request: HttpRequest, amendment: Amendment, before: State, after: State) -> str:
        """HTML that shows what an amendment would do."""
        return ""


def _meet(one: Any, other: Any) -> bool:
    return bool(one == other or (isinstance(one, list) and set(one) & set(other or ())))


domain = Domain()


def register(new: Domain) -> None:
    global domain
    domain = new
