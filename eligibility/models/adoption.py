from collections.abc import Iterator

from advisories.models import Exchange
from advisories.publishing.fields import ReferenceList
from advisories.publishing.state import State

from .base import Sourced


class Adoption(Sourced):
    """From its first trade date, the table is these exchanges' own, and no longer our reading of their documents."""

    exchanges = ReferenceList(of=Exchange._meta.label)

    named_by = ("exchanges", "effective_from")

    class Meta(Sourced.Meta):
        ordering = ("effective_from",)

    def __str__(self) -> str:
        return f"{', '.join(self.exchanges)}, {self.dates}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        for other in filter(self.overlaps, state.all(Adoption)):
            if not set(self.exchanges).isdisjoint(other.exchanges):
                yield self.overlap_with(other)
