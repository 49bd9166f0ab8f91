from collections.abc import Iterator

from django.core.validators import MinValueValidator
from django.db import models

from advisories.publishing.fields import ReferenceList
from advisories.publishing.state import State
from eligibility.engine.book.minimums import LowerHours, parse_main_hours

from .base import ForCodes, Sourced, known_until_field
from .validators import validate_main_hours


class BlockMinimum(ForCodes):
    """The least size of a block, from a document of its own. A figure in the code's rule comes first."""

    lots = models.PositiveIntegerField(validators=[MinValueValidator(1)])
    main_hours = models.CharField(
        "only during",
        max_length=100,
        blank=True,
        validators=[validate_main_hours],
        help_text="In Chicago time, such as “Mon-Fri 07:00-16:00”. Leave blank if it holds all day. "
        "Hours with a lower figure may follow, as in “07:00-16:00; 2500 during 00:00-07:00”.",
    )
    lots_at_other_times = models.PositiveIntegerField(
        null=True, blank=True, validators=[MinValueValidator(1)], help_text="Leave blank if lower, but not on record."
    )
    disputed_lots = models.PositiveIntegerField(
        "a lower figure in another document",
        null=True,
        blank=True,
        validators=[MinValueValidator(1)],
        help_text="Blocks between the two figures are unknown. Leave blank when the documents agree.",
    )
    known_until = known_until_field()

    named_by = ("codes", "effective_from")

    class Meta(ForCodes.Meta):
        ordering = ("-effective_from", "lots")

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.lots_at_other_times and not self.main_hours:
            yield "main_hours", "Say during which hours the higher figure holds."
        if self.lots_at_other_times and self.lots_at_other_times >= self.lots:
            yield "lots_at_other_times", "This is the lower figure. Give the higher one as the lots, with its hours."
        hours = parse_main_hours(self.main_hours)
        between = [each.lots for each in hours if isinstance(each, LowerHours)]
        if between and isinstance(hours[0], LowerHours):
            yield "main_hours", "Start with the hours of the highest figure, and give that figure as the lots."
        if not all((self.lots_at_other_times or 0) < lots < self.lots for lots in between):
            yield "main_hours", "A figure here must be below the lots, and above the lots at other times."
        if self.disputed_lots and (self.main_hours or self.disputed_lots >= self.lots):
            yield "disputed_lots", "Give the higher figure as the lots, for the whole day, and the lower one here."
        yield from self.overlaps_among(state.all(BlockMinimum))


class LegCounting(Sourced):
    """A period in which a spread's two legs count together towards the block minimum. Otherwise each must meet it."""

    exchanges = ReferenceList(of="advisories.Exchange")
    codes = ReferenceList(of="eligibility.Code", blank=True, help_text="Choose none for all.")
    known_until = known_until_field()

    named_by = ("effective_from",)

    class Meta(Sourced.Meta):
        ordering = ("effective_from",)
        verbose_name = "period of counting both legs"
        verbose_name_plural = "periods of counting both legs"

    def __str__(self) -> str:
        return f"{self.listing(self.codes) if self.codes else ', '.join(self.exchanges)}, {self.dates}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        for other in filter(self.overlaps, state.all(LegCounting)):
            shares_a_code = not (self.codes and other.codes) or not set(self.codes).isdisjoint(other.codes)
            if shares_a_code and not set(self.exchanges).isdisjoint(other.exchanges):
                yield self.overlap_with(other)
