"""A question about one contract month's limits. The page and the API both ask here."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, tzinfo
from decimal import Decimal
from typing import Any

from eligibility.engine.checking.fields import Field, by_name, values_of
from eligibility.engine.market.calendars import DAY, NEW_YORK
from eligibility.engine.market.months import Month
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput, Period
from eligibility.engine.rule589.limits import Band, Family, Group
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.dates import place_in_time, read_day, split_moment

from .fields import MONTH, PRODUCT, TERMS, levels_as_text, with_groups
from .groups import caveats_of


@dataclass(frozen=True)
class Question:
    """A contract month of a group on a trade date, with the prior settlement that its limits are measured from."""

    viewpoint: Viewpoint
    group: Group
    month: Month
    prior_settlement: Decimal
    levels: tuple[Decimal, ...]
    delivery: Period | None

    @classmethod
    def read(cls, viewpoint: Viewpoint, fields: Mapping[str, Any], month_field: str = "lead_month") -> "Question":
        """Raises BadInput."""
        described = by_name(PRODUCT, replace(MONTH, name=month_field)) | TERMS
        given = {**fields, "levels": levels_as_text(fields.get("levels"))}
        return cls.of(viewpoint, values_of(given, with_groups(described, viewpoint)), month_field)

    @classmethod
    def of(cls, viewpoint: Viewpoint, values: Mapping[str, Any], month_field: str = "lead_month") -> "Question":
        """`read`, for values that have been read."""
        group, month = values["product"], values[month_field]
        if not viewpoint.book.calendar.is_business_day(viewpoint.day):
            raise BadInput(date=f"{viewpoint.day} is not a trade date.")
        if not (levels := values.get("levels") or group.levels):
            raise BadInput(levels=f"The amounts for {group.primary.symbol} are not on record, so give all four.")
        delivery = _delivery(values)
        if group.primary.has_expired(month, viewpoint.day):
            raise BadInput(**{month_field: f"{group.primary.symbol}{month.suffix} had expired by {viewpoint.day}."})
        return cls(viewpoint, group, month, values["prior_settlement"], levels, delivery)

    @property
    def exemption(self) -> str:
        return self.group.exemption(self.month, self.viewpoint.day, self.delivery)

    @property
    def bands(self) -> list[Band]:
        return [] if self.exemption else [Band.around(self.prior_settlement, level) for level in self.levels]

    @property
    def notes(self) -> list[str]:
        group = self.group
        notes = [self.exemption] if self.exemption else []
        notes += caveats_of(group)
        if self.levels != group.levels:
            notes.append("The levels are those that you gave, not amounts on record.")
        if group.family is Family.METALS and not self.delivery:
            notes.append("No delivery period was given, so the exemptions of 589.B(iv) were not applied.")
        if not group.primary.expiry:
            notes.append("The last trading day is not on record, so expiry was not checked.")
        return notes

    def timed(self, field: Field, zone: tzinfo = NEW_YORK) -> Field:
        """The same field, read as a moment of this trade date."""
        return replace(field, read=lambda text: self.moment(text, zone))

    def moment(self, text: str, zone: tzinfo = NEW_YORK) -> datetime:
        """Chapter 5 keeps New York time. A time of day from 17:00 is on the evening before."""
        written, clock = split_moment(text)
        if clock is None:
            raise ValueError(f"{quoted(text)} is not a time. Write it like 10:30:00, or as a full timestamp.")
        day, calendar = self.viewpoint.day, self.viewpoint.book.calendar
        if written:
            moment = place_in_time(read_day(written, lambda: order_giving(written, day)), clock, zone, text)
        else:
            moment = place_in_time(day, clock, zone, text)
            if calendar.trade_date(moment) != day:
                moment = place_in_time(day - DAY, clock, zone, text)
        belongs = calendar.trade_date(moment)
        if belongs != day:
            raise ValueError(f"{quoted(text)} belongs to trade date {belongs}, not {day}.")
        return moment


def order_giving(written: str, day: date) -> str:
    """Whether a written date has its day or its month first, judged by the trade date that it should be."""
    return "dmy" if int(re.split(r"\D", written)[0]) != day.month else "mdy"


def _delivery(values: Mapping[str, Any]) -> Period | None:
    first, last = values.get("first_intent_day"), values.get("last_delivery_day")
    if not first and not last:
        return None
    if not first or not last or last < first:
        raise BadInput(last_delivery_day="Give the first intent day, and a last delivery day that is not before it.")
    return Period(first, last)
