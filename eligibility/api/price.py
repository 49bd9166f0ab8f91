"""Pricing one trade."""

from collections.abc import Mapping
from typing import Any, TypedDict

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.engine.orders import PRICE_PATTERN, Order, read_fields, read_price
from eligibility.engine.pricing import Leg, NotPriced, Pricer
from eligibility.engine.terms import BadInput
from eligibility.viewpoint import Viewpoint

from .base import PublicView, reply, responses
from .check import Checked, checked, read_order
from .parameters import ORDER, REVISION, parameters, text

PRICES = {
    name: text(description, pattern=f"^{PRICE_PATTERN}$")
    for name, description in {
        "settlement": "The settlement or marker price. For a spread, the nearby leg's.",
        "far_settlement": "For a spread, the far leg's.",
        "daily_limit": "The daily price limit, as a distance from the prior settlement.",
        "prior_settlement": "The prior day's settlement, to go with daily_limit.",
        "far_prior_settlement": "The far leg's prior settlement.",
    }.items()
}


class PricedLeg(TypedDict):
    symbol: str
    price: str
    settlement: str
    arithmetic: str


class Priced(Checked):
    legs: list[PricedLeg]
    notes: list[str]


def price_order(view: Viewpoint, order: Order, fields: Mapping[str, Any]) -> tuple[list[Leg], list[str]]:
    """The legs, and notes on them. Where the record cannot price a trade there are no legs, and a note says why."""
    prices = read_fields(fields, dict.fromkeys(PRICES, read_price), ("settlement",))
    if (limit := prices.get("daily_limit")) is not None and limit <= 0:
        raise BadInput(daily_limit="A daily limit is more than zero.")
    if limit and "prior_settlement" not in prices:
        raise BadInput(prior_settlement="The daily limit is measured from the prior settlement, so give that too.")
    try:
        pricer = Pricer.of(view.book, view.snapshot.checker.case_of(order).standing)
        names = ("settlement", "far_settlement")[: len(pricer.symbols)]
        if names[-1] not in prices:
            raise BadInput(far_settlement="A spread needs the far leg's settlement too.")
        legs = pricer.legs(order.ticks, *(prices[name] for name in names))
    except NotPriced as reason:
        return [], [f"Not priced: {reason}."]
    notes = [pricer.convention_note(order.ticks)]
    for leg, prior in zip(legs, ("prior_settlement", "far_prior_settlement"), strict=False):
        if limit and prior in prices:
            notes.append(pricer.limit_note(leg, prices[prior], limit))
        elif limit:
            notes.append(f"{leg.symbol} was not held against the daily limit, for want of its prior settlement.")
    return legs, list(filter(None, notes))


class PriceView(PublicView):
    @extend_schema(
        operation_id="price",
        parameters=parameters(ORDER | PRICES | REVISION, ("symbol", "settlement")),
        responses=responses(Priced),
    )
    def get(self, request: Request) -> HttpResponse:
        """The verdict, and each leg's clearing price. A trade is priced whatever its verdict."""
        view, query = self.viewpoint(), request.query_params
        order = read_order(view, query)
        answer = checked(view, view.snapshot.checker.check(order))
        legs, notes = price_order(view, order, query)
        shown = [
            PricedLeg(
                symbol=leg.symbol, price=f"{leg.price:f}", settlement=f"{leg.settlement:f}", arithmetic=leg.arithmetic
            )
            for leg in legs
        ]
        return reply(Priced(**answer, legs=shown, notes=notes))
