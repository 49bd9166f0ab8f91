from collections.abc import Iterator
from decimal import Decimal

from django.db import models

from advisories.models.validators import validate_code
from advisories.publishing.fields import Reference
from advisories.publishing.models import Dated, Recorded
from advisories.publishing.state import State
from eligibility.engine.market.schedules import Formula
from eligibility.engine.market.trade_types import TradeType, Traits

from .base import Cited, open_start_field, tick_field
from .product import Product
from .schedule import Schedule
from .validators import validate_time_zone


class Marker(Recorded):
    name = models.CharField(max_length=60)
    time = models.CharField(max_length=60, blank=True, help_text="Such as “16:30 local time”. Blank if not on record.")

    named_by = ("name",)
    unique_on = ("name", "time")

    class Meta:
        ordering = ("name",)

    def __str__(self) -> str:
        return f"{self.name}, {self.time}" if self.time else self.name


class Code(Dated):
    """A code's use for one product. Its rules say when it may trade; its own dates matter when it is reused."""

    code = models.CharField(
        max_length=6,
        blank=True,
        validators=[validate_code],
        help_text="Such as CLT. For Matched Orders, the plain futures symbol. Blank for a product without a code.",
    )
    product = Reference(Product, models.DO_NOTHING, related_name="+")
    type = models.CharField(max_length=10, choices=TradeType.choices(), default=TradeType.TAS.value)
    marker = Reference(
        Marker,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        help_text="TAM and TMAC need one. A basis trade may name its fixing here.",
    )
    roll = Reference(
        Schedule,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        verbose_name="last day in first position",
        help_text="Leave blank when the code's months roll with its product's.",
    )
    is_financing_spread = models.BooleanField(
        "it is quoted as a financing spread", default=False, help_text="Such a trade is checked, and never priced."
    )
    reference_time = models.TimeField(
        null=True, blank=True, help_text="When its next trade date starts. Leave blank if its entry hours say so."
    )
    reference_zone = models.CharField(
        "time zone of the reference time",
        max_length=40,
        blank=True,
        validators=[validate_time_zone],
        help_text="Such as Europe/London. Leave blank for Chicago.",
    )
    status_group = models.CharField(
        max_length=6, blank=True, validators=[validate_code], help_text="Its group in security status messages."
    )
    globex_tick = tick_field("one tick in Globex messages", "Such as 1 for CLT. Leave blank when it is not on record.")
    globex_tick_inferred = models.BooleanField("that figure is only inferred", default=False)
    effective_from = open_start_field()

    named_by = ("code",)

    class Meta(Dated.Meta):
        ordering = ("code",)

    def __str__(self) -> str:
        return f"{self.root} · {self.product.name} {self.get_type_display()}"

    @property
    def root(self) -> str:
        return self.code or self.product.symbol

    @property
    def short_name(self) -> str:
        return self.root

    @property
    def traits(self) -> Traits:
        return TradeType(self.type).traits

    @property
    def has_calendar(self) -> bool:
        return bool(self.roll or self.product.roll or self.product.expiry)

    def usual_tick(self, state: State) -> Decimal | None:
        """The product's tick. Where that is the tick of its TAS, it says nothing of a basis."""
        has_tas = any(code.traits.clears_at_settlement for code in state.where(Code, "product_id", self.product_id))
        return None if has_tas and not self.traits.has_range else self.product.tick

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        traits, label = self.traits, TradeType(self.type).label
        if traits.has_marker and not self.marker:
            yield "marker", f"A {label} code needs a marker."
        if traits.clears_at_settlement and self.marker:
            yield "marker", f"{label} clears at the settlement, so it has no marker."
        if traits.has_range and self.is_financing_spread:
            yield "is_financing_spread", "Only a basis can be quoted as a financing spread."
        if self.reference_zone and not self.reference_time:
            yield "reference_time", "Give the time, or clear its time zone."
        if self.roll and self.roll.formula == Formula.BEFORE_EXPIRY and not self.product.expiry:
            yield "roll", f"This formula counts from the last trading day, and {self.product.symbol} has none."
        for other in state.where(Code, "root", self.root):
            if self.overlaps(other) and self.traits.uses_futures_symbol == other.traits.uses_futures_symbol:
                yield "code", f"This code is in use on the same dates, as “{other}”."


class UnlistedCode(Cited):
    """A code that other documents name and the table lacks. Every answer for it is unknown."""

    code = models.CharField(max_length=6, validators=[validate_code])
    type = models.CharField(max_length=10, choices=TradeType.choices())
    note = models.CharField(max_length=300, blank=True, help_text="Shown with each answer, such as where it is named.")

    named_by = unique_on = ("code",)

    class Meta:
        ordering = ("code",)

    def __str__(self) -> str:
        return f"{self.code} · {self.get_type_display()}"


class VendorRoot(Recorded):
    """What a vendor's system calls a code."""

    root = models.CharField(max_length=6, validators=[validate_code], help_text="Such as YNS, without any @ or /.")
    vendor = models.CharField(max_length=40)
    code = Reference(Code, models.DO_NOTHING, related_name="+")

    named_by = unique_on = ("root",)

    class Meta:
        ordering = ("root",)
        verbose_name = "vendor's root"
        verbose_name_plural = "vendors' roots"

    def __str__(self) -> str:
        return f"{self.root} on {self.vendor}"

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if any(code is not self.code for code in state.where(Code, "root", self.root)):
            yield "root", "This is the exchange's own code for another product."
        if any(state.where(Product, "symbol", self.root)):
            yield "root", "This is the exchange's own symbol for a future, so it is always read as that."
