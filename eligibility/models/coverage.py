from collections.abc import Iterator
from datetime import date
from operator import attrgetter
from textwrap import shorten

from django.db import models

from advisories.models import Exchange
from advisories.publishing.fields import ChoiceList, Reference, ReferenceList
from advisories.publishing.state import State
from eligibility.engine.book.caveats import CoverageKind, Situation
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue

from .base import Sourced
from .code import Code
from .product import AssetClass
from .rule import Rule

DEPEND_ON_THE_VERDICT = (Situation.ELIGIBLE, Situation.BARRED_HOURS, Situation.PRICE)


class Coverage(Sourced):
    """A period for which an exchange's table, or a part of it, is known to be complete. Elsewhere it is unknown."""

    exchange = Reference(Exchange, models.DO_NOTHING, related_name="+")
    kind = models.CharField(max_length=10, choices=CoverageKind.choices(), default=CoverageKind.SPAN.value)
    types = ChoiceList(options=TradeType.choices(), blank=True, help_text="Choose none for all.")
    asset_class = Reference(
        AssetClass, models.DO_NOTHING, null=True, blank=True, related_name="+", help_text="Leave blank for all."
    )
    codes = ReferenceList(of="eligibility.Code", blank=True, help_text="For a span, choose none for all.")
    venues = ChoiceList(options=Venue.choices(), blank=True, help_text="Choose none for all.")
    rules_began = models.BooleanField(
        "the rules took effect on the first date",
        default=False,
        help_text="Leave unticked when that is only the day from which they are on record.",
    )
    last_verified = models.DateField(
        null=True, blank=True, help_text="When the table was last held against its source."
    )
    note = models.CharField(max_length=300, blank=True, help_text="Shown with the table, such as why the period ends.")

    named_by = ("exchange", "types", "asset_class", "codes", "effective_from")
    routine_fields = frozenset({"effective_to", "last_verified"})

    class Meta(Sourced.Meta):
        ordering = ("effective_from", "exchange")
        verbose_name = "coverage period"

    def __str__(self) -> str:
        if self.kind != CoverageKind.SPAN:
            what = "seen" if self.kind == CoverageKind.SIGHTING else "first listed"
            return f"{self.listing(self.codes)}: {what} on {self.effective_from}"
        return f"{self.exchange}, {self.dates}"

    def is_unverified_on(self, day: date) -> bool:
        return not self.last_verified or self.last_verified < day

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.kind != CoverageKind.SPAN and not self.codes:
            yield "codes", f"Choose the codes of this {self.kind}."
        if self.kind != CoverageKind.SPAN and self.effective_to != self.effective_from:
            yield "effective_to", f"A {self.kind} is of one day, so give its first trade date here too."
        for code in filter(None, (state.get(Code, key) for key in self.codes)):
            if not self._holds(code):
                yield "codes", f"{code.root} is not of this exchange, type and asset class."
            rules = state.where(Rule, "code_id", code.key)
            if self.kind == CoverageKind.START and any(rule.span[0] < self.span[0] for rule in rules):
                yield "effective_from", f"{code.root} has a rule before this day, so it did not start then."
        for other in state.where(Coverage, "exchange_id", self.exchange_id):
            if self.overlaps(other) and self._repeats(other):
                yield self.overlap_with(other)

    def _holds(self, code: Code) -> bool:
        is_of_type = not self.types or code.type in self.types
        is_in_class = self.asset_class_id in (None, code.product.asset_class_id)
        return code.product.exchange_id == self.exchange_id and is_of_type and is_in_class

    def _repeats(self, other: "Coverage") -> bool:
        """A narrower scope may lie within a wider one, since each has a source of its own."""
        shares_a_type = not (self.types and other.types) or not set(self.types).isdisjoint(other.types)
        scope = attrgetter("kind", "asset_class_id", "codes", "venues")
        return shares_a_type and scope(self) == scope(other)


class Caveat(Sourced):
    """A note on some answers. It lowers their certainty to its own."""

    text = models.TextField()
    exchanges = ReferenceList(of="advisories.Exchange", blank=True, help_text="Choose none for all.")
    types = ChoiceList(options=TradeType.choices(), blank=True, help_text="Choose none for all.")
    codes = ReferenceList(of="eligibility.Code", blank=True, help_text="Choose none for all.")
    venues = ChoiceList(options=Venue.choices(), blank=True, help_text="Choose none for all.")
    situation = models.CharField("applies to", max_length=20, choices=Situation.choices(), default=Situation.ANY.value)
    up_to_ticks = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="For spreads beyond the range only."
    )
    leaves_open = models.BooleanField(
        "it makes the verdict unknown",
        default=False,
        help_text="For orders that the rule would allow, or for the spreads beyond the range. The text is the message.",
    )
    leans_eligible = models.BooleanField(
        "such an order is likely eligible", default=False, help_text="If it passes every other check."
    )

    named_by = ("situation", "effective_from")

    class Meta(Sourced.Meta):
        ordering = ("effective_from",)

    def __str__(self) -> str:
        return shorten(self.text, 90, placeholder="…")

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if (self.situation == Situation.WIDE_SPREAD) != bool(self.up_to_ticks):
            yield "up_to_ticks", "Give this for spreads beyond the range, and only then."
        if self.leans_eligible and (not self.leaves_open or self.situation == Situation.WIDE_SPREAD):
            yield "leans_eligible", "Tick this only for a note that makes unknown an order which the rule would allow."
        if self.leaves_open and self.situation in DEPEND_ON_THE_VERDICT:
            yield "leaves_open", "Choose a kind of contract that it applies to, or every answer."
