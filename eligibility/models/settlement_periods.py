from collections.abc import Iterator

from django.db import models

from advisories.publishing.state import State

from .base import ForCodes, time_zone_field
from .code import Code


class SettlementPeriod(ForCodes):
    """The trading in a future from which a settlement or a marker is made, for the codes that trade at that price."""

    time_zone = time_zone_field()
    starts = models.TimeField("starts at", help_text="A trade at this moment is in the period.")
    ends = models.TimeField("ends at", help_text="A trade at this moment is after the period.")
    is_for_last_day = models.BooleanField(
        "only for an expiring month on its last trading day",
        default=False,
        help_text="Other months, and other days, keep the usual period.",
    )

    named_by = ("effective_from", "starts")

    class Meta(ForCodes.Meta):
        ordering = ("-effective_from", "starts")
        verbose_name = "settlement or marker period"
        verbose_name_plural = "settlement and marker periods"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.ends <= self.starts:
            yield "ends", "The period must end after it starts, on the same day."
        for key in self.codes:
            if (code := state.get(Code, key)) and not code.traits.has_settlement_period:
                yield "codes", f"{code.root} trades at the {code.traits.reference}, so it has no such period."
        yield from self.overlaps_among(state.where(SettlementPeriod, "is_for_last_day", self.is_for_last_day))
