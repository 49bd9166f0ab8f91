from collections.abc import Iterator

from advisories.publishing.fields import ChoiceList, ReferenceList
from advisories.publishing.state import State
from eligibility.engine.market.vocabulary import Venue

from .base import Sourced, open_start_field


class LegPricing(Sourced):
    """How a spread's differential is put on its legs."""

    exchanges = ReferenceList(of="advisories.Exchange")
    codes = ReferenceList(
        of="eligibility.Code",
        blank=True,
        help_text="Choose none for the exchanges' own convention. One that names a code comes before that.",
    )
    nearby_venues = ChoiceList(
        "a positive differential is added to the nearby leg at",
        options=Venue.choices(),
        blank=True,
        help_text="At other venues, and whenever it is negative, it is taken off the far leg.",
    )
    effective_from = open_start_field()

    named_by = ("effective_from",)

    class Meta(Sourced.Meta):
        ordering = ("effective_from",)
        verbose_name = "leg price convention"

    def __str__(self) -> str:
        return f"{self.listing(self.codes or self.exchanges)}, {self.dates}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        for other in filter(self.overlaps, state.all(LegPricing)):
            if self._competes_with(other):
                yield self.overlap_with(other)

    def _competes_with(self, other: "LegPricing") -> bool:
        if self.codes or other.codes:
            return not set(self.codes).isdisjoint(other.codes)
        return not set(self.exchanges).isdisjoint(other.exchanges)
