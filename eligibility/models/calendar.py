from collections.abc import Iterator

from django.db import models

from advisories.publishing.fields import Reference
from advisories.publishing.models import Recorded
from advisories.publishing.state import State
from eligibility.engine.market.calendars import Holidays


class Calendar(Recorded):
    name = models.CharField(max_length=40, help_text="As it reads before “business day”, such as London.")
    holidays = models.CharField(max_length=10, choices=Holidays.choices())
    sets_trade_dates = models.BooleanField(default=False, help_text="One calendar's business days are the trade dates.")

    named_by = unique_on = ("name",)

    class Meta:
        ordering = ("name",)

    def __str__(self) -> str:
        return self.name

    def problems(self, state: State) -> Iterator[tuple[str, str]]:
        if len(state.where(Calendar, "sets_trade_dates", True)) != 1:
            yield "sets_trade_dates", "Exactly one calendar must set the trade dates."


class CalendarDay(Recorded):
    """A day on which a calendar departs from its list of holidays."""

    calendar = Reference(Calendar, models.DO_NOTHING, related_name="+")
    day = models.DateField()
    is_business_day = models.BooleanField(
        "it is a business day", default=False, help_text="Leave unticked to add a holiday; tick to remove one."
    )
    note = models.CharField(max_length=200, blank=True)

    named_by = unique_on = ("calendar", "day")

    class Meta:
        ordering = ("-day",)
        verbose_name = "holiday or extra business day"
        verbose_name_plural = "holidays and extra business days"

    def __str__(self) -> str:
        return f"{self.day}, {self.calendar} {'business day' if self.is_business_day else 'holiday'}"
