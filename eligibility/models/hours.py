from collections.abc import Iterator

from django.core.validators import MaxValueValidator
from django.db import models

from advisories.publishing.fields import ReferenceList
from advisories.publishing.state import State
from eligibility.engine.market.vocabulary import Venue

from .base import Cited, ForCodes, time_zone_field
from .validators import validate_stretches, validate_time_zone, validate_yearly_days


class EntryHours(ForCodes):
    """When orders may be entered. From `closes` until `opens` is the no-activity period."""

    venue = models.CharField(max_length=10, choices=Venue.choices(), default=Venue.GLOBEX.value)
    time_zone = time_zone_field()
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
    opens_time_zone = models.CharField(
        "time zone of the opening",
        max_length=40,
        blank=True,
        validators=[validate_time_zone],
        help_text="Leave blank unless the opening keeps another clock than the close.",
    )
    other_bars = models.CharField(
        "also barred",
        max_length=200,
        blank=True,
        validators=[validate_stretches],
        help_text="In Chicago time, such as “Mon-Fri 08:30-09:30; Sat 02:00-03:45”. Leave blank for none.",
    )
    trades_weekends = models.BooleanField(
        "it trades through the weekend",
        default=False,
        help_text="With this ticked, a bar that ends at the time it starts is no bar at all.",
    )
    disputed_close = models.TimeField(
        "a later close in another document",
        null=True,
        blank=True,
        help_text="Orders between the two closes are unknown. Leave blank when the documents agree.",
    )
    trade_date_turns = models.TimeField(
        "the next trade date starts at",
        null=True,
        blank=True,
        help_text="On the clock of the close, at every venue. Leave blank for 17:00 New York time.",
    )

    named_by = ("venue", "effective_from", "closes")

    class Meta(ForCodes.Meta):
        ordering = ("-effective_from", "closes")
        verbose_name = verbose_name_plural = "entry hours"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.opens == self.closes and not (self.trades_weekends or self.opens_time_zone):
            yield "opens", "The period cannot end at the time it starts."
        if self.sunday_opens and self.opens < self.closes and not self.opens_time_zone:
            yield "sunday_opens", "A session that opens in the morning has no Sunday opening."
        if self.disputed_close and self.disputed_close <= self.closes:
            yield "disputed_close", "Give the earlier of the two closes as “barred from”, and the later one here."
        if self.trade_date_turns and self.venue != Venue.GLOBEX:
            yield "trade_date_turns", "Give this with the Globex hours. It then holds at every venue."
        yield from self.overlaps_among(state.where(EntryHours, "venue", self.venue))


class EarlyClose(ForCodes):
    """Days on which Globex has closed early in other years. Until the usual close, an order then is unknown."""

    days = models.CharField(
        max_length=200, validators=[validate_yearly_days], help_text="Such as “Dec 24; day after 4th Thu of Nov”."
    )
    time_zone = time_zone_field()
    closes = models.TimeField("closes at", null=True, blank=True, help_text="Give this, or the minutes below.")
    minutes_early = models.PositiveSmallIntegerField(null=True, blank=True, validators=[MaxValueValidator(720)])

    named_by = ("days", "effective_from")

    class Meta(ForCodes.Meta):
        ordering = ("days", "effective_from")
        verbose_name = "usual early close"

    def __str__(self) -> str:
        return f"{self.days}: {self.listing(self.codes)}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if (self.closes is None) == (not self.minutes_early):
            yield "closes", "Give either the time of the close, or how many minutes early it is."


class SpecialHours(Cited):
    """The published Globex schedule of one day, such as an early close or a holiday. It replaces the usual hours."""

    day = models.DateField(help_text="The day on which the session closes. It may be a holiday.")
    codes = ReferenceList(of="eligibility.Code")
    time_zone = time_zone_field()
    closes = models.TimeField("barred from", null=True, blank=True, help_text="Leave blank if there is no session.")
    opens = models.TimeField(
        "the pre-open starts at",
        null=True,
        blank=True,
        help_text="The evening before, if it is later than the close. Leave blank if it is as usual.",
    )

    named_by = ("day", "closes")

    class Meta:
        ordering = ("-day",)
        verbose_name = "one day's schedule"
        verbose_name_plural = "single days' schedules"

    def __str__(self) -> str:
        return f"{self.day}: {self.listing(self.codes)}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.opens and not self.closes:
            yield "closes", "A session that opens must close."
        for other in state.where(SpecialHours, "day", self.day):
            if other is not self and not set(self.codes).isdisjoint(other.codes):
                yield "codes", f"“{other}” already gives that day's schedule for one of these codes."
