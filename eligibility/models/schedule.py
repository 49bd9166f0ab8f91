from collections.abc import Iterator

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from advisories.publishing.fields import Reference
from advisories.publishing.models import Recorded
from advisories.publishing.state import State
from eligibility.engine.market.schedules import Formula, Weekday

from .calendar import Calendar
from .validators import validate_contract_month, validate_months

NEED_A_DAY = (Formula.BEFORE_DAY, Formula.BEFORE_BUSINESS_DAY, Formula.BEFORE_MONTH)
COUNT_FROM_ONE = (Formula.FROM_MONTH_END, Formula.FROM_MONTH_START)


class Schedule(Recorded):
    """A formula for a last trading day or a roll, which products can share."""

    name = models.CharField(max_length=100)
    formula = models.CharField(max_length=30, choices=Formula.choices())
    business_days = models.PositiveSmallIntegerField("N", default=0, validators=[MaxValueValidator(20)])
    day = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(28)],
        help_text="The day of the month, or the number of calendar days, if the formula needs one.",
    )
    week = models.PositiveSmallIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(4)],
        help_text="3 for the third Friday. Leave blank unless the formula counts from a weekday.",
    )
    weekday = models.CharField(max_length=10, blank=True, choices=Weekday.choices())
    months_before = models.PositiveSmallIntegerField(
        default=0, validators=[MaxValueValidator(6)], help_text="0 is the contract month, 1 the month before it."
    )
    calendar = Reference(Calendar, models.DO_NOTHING, related_name="+")
    second_calendar = Reference(
        Calendar,
        models.DO_NOTHING,
        null=True,
        blank=True,
        related_name="+",
        help_text="Leave blank unless a day must be a business day in both places.",
    )
    either_calendar = models.BooleanField("a business day in either place is enough", default=False)
    a_day_earlier_in = models.CharField(
        max_length=120,
        blank=True,
        validators=[validate_months],
        help_text="Contract months that end one business day earlier, such as Feb.",
    )
    follows = Reference("eligibility.Product", models.DO_NOTHING, null=True, blank=True, related_name="+")
    first_contract = models.CharField(
        max_length=7,
        blank=True,
        validators=[validate_contract_month],
        help_text="Such as 2016-03, when this formula replaced another. Otherwise leave blank.",
    )
    earlier = Reference(
        "self", models.DO_NOTHING, null=True, blank=True, related_name="+", verbose_name="for earlier contracts"
    )

    named_by = unique_on = ("name",)

    class Meta:
        ordering = ("name",)
        verbose_name = "expiry or roll formula"

    def __str__(self) -> str:
        return self.name

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if self.formula in NEED_A_DAY and not self.day:
            yield "day", "This formula needs a day."
        for name in ("week", "weekday"):
            if (self.formula == Formula.NTH_WEEKDAY) != bool(getattr(self, name)):
                yield name, "Give this for a formula that counts from a weekday of the month, and only then."
        if self.formula in COUNT_FROM_ONE and not self.business_days:
            yield "business_days", "This formula counts from 1."
        if self.formula == Formula.FOLLOWS and not (self.follows and self.follows.expiry):
            yield "follows", "Choose a product whose last trading day is on record."
        if self.either_calendar and not self.second_calendar:
            yield "second_calendar", "Choose the other place."
        if self.earlier and not self.first_contract:
            yield "earlier", "Give the first contract too, so that it is clear which ones are earlier."
        if self in self._relies_on():
            yield "follows" if self.follows else "earlier", "This formula would depend on itself."

    def _relies_on(self) -> set["Schedule"]:
        found: set[Schedule] = set()
        queue = [self]
        while queue:
            schedule = queue.pop()
            for other in (schedule.earlier, schedule.follows.expiry if schedule.follows else None):
                if other and other not in found:
                    found.add(other)
                    queue.append(other)
        return found
