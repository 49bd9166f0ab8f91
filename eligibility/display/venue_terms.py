"""An instrument's terms at each venue, as programs read them."""

from collections.abc import Mapping
from typing import TypedDict

from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.listing import OrderLimits
from eligibility.engine.table.month_terms import MonthTerms


class VenueTerms(TypedDict):
    max_ticks: int | None
    min_quantity: int | None


def by_venue(terms: Mapping[Venue, OrderLimits | MonthTerms]) -> dict[str, VenueTerms]:
    return {at.value: {"max_ticks": each.max_ticks, "min_quantity": each.min_quantity} for at, each in terms.items()}
