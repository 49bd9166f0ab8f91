from collections.abc import Iterator
from functools import cached_property

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from advisories.models import Notice, Submission
from advisories.publishing.fields import ChoiceList, Reference
from advisories.publishing.state import State
from eligibility.engine.book.seasons import parse_seasons
from eligibility.engine.book.selection import Extra, LastDay, Selection
from eligibility.engine.book.spreads import EXAMPLES, parse_spreads
from eligibility.engine.checking.orders import MAX_TICKS
from eligibility.engine.market.months import parse_months, parse_positions
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import Venue

from . import validators
from .base import Sourced, tick_field
from .code import Code
from .rule_months import month_problems


def months_field(verbose_name: str, help_text: str) -> "models.CharField[str, str]":
    return models.CharField(
        verbose_name, max_length=120, blank=True, validators=[validators.validate_months], help_text=help_text
    )


class Rule(Sourced):
    """Which months and spreads of a code may trade at some venues, and on what terms.

    A code has a rule for each set of venues or months whose terms differ.
    """

    code = Reference(Code, models.DO_NOTHING, related_name="+")
    venues = ChoiceList(options=Venue.choices())

    positions = models.CharField(
        "months, by position",
        max_length=100,
        blank=True,
        validators=[validators.validate_positions],
        help_text="Such as “spot, 2nd, 3rd and 7th”, “first 5” or “1-3, 7”. Blank if seasonal or not on record.",
    )
    cycle = months_field("counting only", "Such as “G J M Q Z” or “Feb, Apr”. Leave blank to count every listed month.")
    skips_spot = models.BooleanField(
        "active months only, never spot", default=False, help_text="The count starts after the spot month."
    )
    last_day = models.CharField(
        "spot on its last trading day", max_length=10, choices=LastDay.choices(), default=LastDay.ELIGIBLE.value
    )
    extra_months = months_field("an extra month", "Such as “Dec”, or “Jun, Dec” for whichever comes first.")
    extra_kind = models.CharField("which one", max_length=10, choices=Extra.choices(), default=Extra.AFTER.value)
    extra_count = models.PositiveSmallIntegerField(
        "how many of them", default=1, validators=[MinValueValidator(1), MaxValueValidator(12)]
    )
    extra_when = months_field("only when the last position is", "Such as “M N Q U V X”. Leave blank for always.")
    following_extra_unknown = models.BooleanField("the extra month after that is not on record", default=False)
    seasons = models.TextField(
        "months, by season",
        blank=True,
        validators=[validators.validate_seasons],
        help_text="A line for each calendar month, such as “Jan: H K N Q X”. Each starts the day after a roll.",
    )
    joins_on = models.PositiveSmallIntegerField(
        "the next month joins on day",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(28)],
        help_text="A day of the month in which the first position rolls. Leave blank unless a month joins early.",
    )
    disputed_from_day = models.PositiveSmallIntegerField(
        "the next month is disputed from day",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(28)],
        help_text="The same, where the documents disagree on whether it joins early. It is unknown until the roll.",
    )
    at_least = models.BooleanField(
        "at least these months",
        default=False,
        help_text="The source shows that they were eligible, and not that others were not. Those answer “unknown”.",
    )
    later_months_unknown = models.BooleanField(
        "later months are not on record", default=False, help_text="They answer “unknown”, and not “ineligible”."
    )
    later_months = months_field("only these later months", "Such as “Dec”. Leave blank for every later month.")
    without_calendar = models.BooleanField(
        "the calendar was not yet on record",
        default=False,
        help_text="The product's last trading days came on record after this rule, so its months go by position alone.",
    )

    spreads = models.CharField(
        max_length=300,
        blank=True,
        validators=[validators.validate_spreads],
        help_text=f"Patterns with “;” between them. Leave blank for none. Examples: {'; '.join(EXAMPLES)}.",
    )
    unknown_spreads = models.CharField(
        "spreads not on record",
        max_length=300,
        blank=True,
        validators=[validators.validate_spreads],
        help_text="The same patterns. Those that are not listed above answer “unknown”.",
    )

    max_ticks = models.PositiveSmallIntegerField(
        "range in ticks",
        null=True,
        blank=True,
        validators=[MaxValueValidator(MAX_TICKS)],
        help_text="Either side of the settlement or marker; 0 is flat only. Blank for a basis, or if not on record.",
    )
    spread_max_ticks = models.PositiveSmallIntegerField(
        "range of spreads",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(MAX_TICKS)],
        help_text="In ticks. Leave blank when it is the same as the outright's.",
    )
    tick = tick_field("tick", "Leave blank to use the product's.")
    spread_tick = tick_field("spread tick", "Leave blank when it is the same as the outright's.")
    block_minimum = models.CharField(
        max_length=100,
        blank=True,
        validators=[validators.validate_block_minimum],
        help_text="Lots, such as “25”, or by position, “20 in 1-2; 5 in 3-4”. Blank to use the code's own.",
    )

    ended_by = Reference(
        Notice, models.DO_NOTHING, null=True, blank=True, related_name="+", help_text="The document that ends it."
    )
    ending_submission = Reference(
        Submission, models.DO_NOTHING, null=True, blank=True, related_name="+", help_text="The filing that ends it."
    )
    note = models.TextField(blank=True, help_text="Shown on the product's page.")

    named_by = ("code", "effective_from")

    class Meta(Sourced.Meta):
        ordering = ("code", "effective_from")

    def __str__(self) -> str:
        return f"{self.code.root}, {self.venue_names}, {self.dates}"

    @property
    def venue_names(self) -> str:
        return series(Venue(venue).label for venue in self.venues)

    @cached_property
    def selection(self) -> Selection:
        return Selection(
            positions=parse_positions(self.positions),
            cycle=frozenset(parse_months(self.cycle)),
            skips_spot=self.skips_spot,
            last_day=LastDay(self.last_day),
            extra_months=frozenset(parse_months(self.extra_months)),
            extra_kind=Extra(self.extra_kind),
            extra_when=frozenset(parse_months(self.extra_when)),
            following_extra_unknown=self.following_extra_unknown,
            seasons=parse_seasons(self.seasons),
            joins_on=self.joins_on,
            extra_count=self.extra_count,
            later_months_unknown=self.later_months_unknown,
            later_months=frozenset(parse_months(self.later_months)),
            disputed_from_day=self.disputed_from_day,
            at_least=self.at_least,
        )

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        yield from self.own_problems()
        for other in state.where(Rule, "code_id", self.code_id):
            shares_venue = not set(self.venues).isdisjoint(other.venues)
            if shares_venue and self.overlaps(other) and self.selection.may_share_months_with(other.selection):
                yield self.overlap_with(other)

    def own_problems(self) -> Iterator[tuple[str, str]]:
        traits = self.code.traits
        spreads = parse_spreads(self.spreads)
        yield from month_problems(self.selection, self.code, spreads, without_calendar=self.without_calendar)
        if self.spread_max_ticks and not self.max_ticks:
            yield "spread_max_ticks", "Spreads can have a range of their own only beside a range for outrights."
        if self.block_minimum and Venue.BLOCK not in self.venues:
            yield "block_minimum", "Blocks are not among this rule's venues."
        if traits.is_always_flat and self.max_ticks != 0:
            yield "max_ticks", f"A {traits.name} trades flat, so its range is 0."
        if not traits.has_range and self.max_ticks is not None:
            yield "max_ticks", f"A {traits.differential} has no range, so leave this blank."
        if self.span[0] < self.code.span[0]:
            yield "effective_from", f"The code is in use only {self.code.dates}."
        if self.span[1] > self.code.span[1]:
            yield "effective_to", f"The code is in use only {self.code.dates}."
