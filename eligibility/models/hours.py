from collections.abc import Iterator

from django.core.validators import MaxValueValidator
from django.db import models

from advisories.publishing.fields import ReferenceList
from advisories.publishing.state import State
from eligibility.engine.terms import Venue

from .base import Sourced
from .validators import validate_time_zone


class EntryHours(Sourced):
    """When orders may be entered. From `closes` until `opens` is the no-activity period."""

    codes = ReferenceList(of="eligibility.Code")
    venue = models.CharField(max_length=10, choices=Venue.choices(), default=Venue.GLOBEX.value)
    time_zone = models.CharField(max_length=40, default="America/Chicago", validators=[validate_time_zone])
    closes = models.TimeField("barred from", help_text="This moment is itself barred.")
    opens = models.TimeField(
        "barred until", help_text="That same evening or, if this is the earlier time of day, the next morning."
    )
    sunday_opens = models.TimeField("on Sunday, barred until", null=True, blank=True, help_text="Blank if the same.")
    random_start = models.PositiveSmallIntegerField(
        "seconds of random start",
        default=0,
        validators=[MaxValueValidator(3600)],
        help_text="When the pre-open starts at a random moment, orders in these seconds need a status log.",
    )

    named_by = ("venue", "effective_from", "closes")

    class Meta(Sourced.Meta):
        ordering = ("-effective_from", "closes")
        verbose_name = verbose_name_plural = "entry hours"

    def __str__(self) -> str:
        return f"{', '.join(self.codes)}, {self.dates}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.opens == self.closes:
            yield "opens", "The period cannot end at the time it starts."
        if self.sunday_opens and self.opens < self.closes:
            yield "sunday_opens", "A session that opens in the morning has no Sunday opening."
        for other in state.where(EntryHours, "venue", self.venue):
            if self.overlaps(other) and not set(self.codes).isdisjoint(other.codes):
                yield self.overlap_with(other)
