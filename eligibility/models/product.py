from collections.abc import Iterator

from django.db import models
from django.urls import reverse

from advisories.models import Exchange
from advisories.models.validators import validate_code
from advisories.publishing.fields import Reference
from advisories.publishing.models import Recorded
from advisories.publishing.state import State
from eligibility.engine.market.fractions import Fractions
from eligibility.engine.market.months import EVERY_MONTH, Month, parse_months
from eligibility.engine.market.prose import unique
from eligibility.engine.market.schedules import Formula

from .base import tick_field
from .schedule import Schedule
from .validators import validate_contract_month, validate_months


class AssetClass(Recorded):
    name = models.CharField(max_length=30)
    order = models.PositiveSmallIntegerField(default=0, help_text="Lower numbers are listed first.")

    named_by = unique_on = ("name",)

    class Meta:
        ordering = ("order", "name")
        verbose_name_plural = "asset classes"

    def __str__(self) -> str:
        return self.name


class Product(Recorded):
    """The future that a Rule 524 trade clears into."""

    symbol = models.CharField(max_length=10, validators=[validate_code], help_text="The future's Globex symbol.")
    symbol_is_label = models.BooleanField(
        "the symbol is only our label", default=False, help_text="Tick when the real symbol is not on record."
    )
    name = models.CharField(max_length=120, help_text="The present name. Keep an earlier one as a former name.")
    other_names = models.CharField(
        max_length=200,
        blank=True,
        help_text="What the market calls it, with commas between, such as “WTI, Crude Oil”. Searches find these.",
    )
    chapter = models.CharField("rulebook chapter", max_length=20, blank=True, help_text="Filings cite it. Such as 113.")
    exchange = Reference(Exchange, models.DO_NOTHING, related_name="+")
    asset_class = Reference(AssetClass, models.DO_NOTHING, related_name="+")
    order = models.PositiveSmallIntegerField(default=100, help_text="Lower numbers come first in the asset class.")
    family = models.CharField(
        max_length=60, blank=True, help_text="Such as “Single stocks”. The table folds a family into one group."
    )
    listed_months = models.CharField(
        max_length=120,
        blank=True,
        validators=[validate_months],
        help_text="Such as “H K N U Z” or “Mar, May”. Leave blank when any month can be spot.",
    )
    tick = tick_field(
        "TAS tick", "In the quoting unit; blank if not on record. Beside TAS, a basis takes its tick from its rule."
    )
    unit = models.CharField("quoting unit", max_length=40, blank=True, help_text="Such as cents.")
    spread_tick_unknown = models.BooleanField(
        "the spread tick is not on record",
        default=False,
        help_text="Otherwise it is the same, unless a rule gives one.",
    )
    fractions = models.CharField(
        max_length=10, blank=True, choices=Fractions.choices(), help_text="Leave blank if prices are only decimals."
    )
    dollars_below = models.PositiveIntegerField(
        "a settlement is in dollars below",
        null=True,
        blank=True,
        help_text="For a product that is quoted in cents. Leave blank if the size of a price does not tell.",
    )
    expiry = Reference(
        Schedule,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        verbose_name="last trading day",
        help_text="Leave blank when it is not on record.",
    )
    roll = Reference(
        Schedule,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        verbose_name="last day in first position",
        help_text="Leave blank when a month stays spot through its last trading day.",
    )
    disputed_roll = Reference(
        Schedule,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        verbose_name="that day in another document",
        help_text="Where the two disagree, answers are unknown. Leave blank when the documents agree.",
    )
    rolls_after_expiry = models.BooleanField(
        "a month that has expired counts as spot until the roll",
        default=False,
        help_text="For a contract that expires early, but whose active months are those of a larger one.",
    )
    may_pass_daily_limit = models.BooleanField("a TAS price may land beyond the daily limit", default=False)
    note = models.TextField(blank=True, help_text="Shown on the product's page.")

    named_by = unique_on = ("symbol",)
    routine_fields = frozenset({"chapter", "other_names"})

    class Meta:
        ordering = ("order", "symbol")

    def __str__(self) -> str:
        return f"{self.symbol} · {self.name}"

    def get_absolute_url(self) -> str:
        return reverse("product", args=[self.symbol])

    @property
    def other_name_list(self) -> tuple[str, ...]:
        names = (" ".join(name.split()) for name in self.other_names.split(","))
        return unique(filter(None, names))

    @property
    def months(self) -> frozenset[int]:
        return frozenset(parse_months(self.listed_months)) or EVERY_MONTH

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if (self.disputed_roll or self.rolls_after_expiry) and not self.roll:
            yield "roll", "Choose this formula, or clear the settings that depend on it."
        for name in ("expiry", "roll", "disputed_roll"):
            schedule = getattr(self, name)
            if schedule and schedule.formula == Formula.BEFORE_EXPIRY and (name == "expiry" or not self.expiry):
                yield name, "This formula counts from the last trading day, which needs a formula of another kind."
            if schedule and schedule.follows is self and name != "expiry":
                yield name, "Choose a formula that counts from the product's own last trading day."


class FormerName(Recorded):
    product = Reference(Product, models.DO_NOTHING, related_name="+")
    name = models.CharField(max_length=120)
    effective_to = models.DateField("last trade date with this name")

    named_by = unique_on = ("product", "effective_to")

    class Meta:
        ordering = ("effective_to",)

    def __str__(self) -> str:
        return self.name


class ExpiryOverride(Recorded):
    """A last trading day that departs from the product's formula."""

    product = Reference(Product, models.DO_NOTHING, related_name="+")
    contract_month = models.CharField(max_length=7, validators=[validate_contract_month], help_text="Such as 2010-12.")
    last_trading_day = models.DateField()
    note = models.CharField(max_length=200, blank=True)

    named_by = unique_on = ("product", "contract_month")

    class Meta:
        ordering = ("-last_trading_day",)

    def __str__(self) -> str:
        return f"{self.product.symbol} {self.contract_month}"

    @property
    def month(self) -> Month:
        return Month.parse(self.contract_month)

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.month.number not in self.product.months:
            yield "contract_month", f"{self.product.symbol} does not list this month."
        if not self.product.expiry:
            yield "product", "This product has no last trading day on record to override. Give it a formula first."
