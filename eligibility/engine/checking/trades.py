"""Pricing one trade from the settlements that its owner gives."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ..market.products import Code
from ..market.vocabulary import BadInput
from .check import Checker
from .fields import Field, FieldKind, by_name, read_written_price, values_of
from .orders import Order, decimal_price
from .pricing import Leg, NotPriced, Pricer


def _price_field(name: str, label: str, help: str, **more: Any) -> Field:
    return Field(name, label, help, read_written_price, FieldKind.PRICE, **more)


PRICE_FIELDS = by_name(
    _price_field(
        "settlement",
        "Settlement or reference price",
        "The settlement, marker, index close or opening quotation, by the code's type. For a spread, the nearby leg's.",
        required=True,
        example="61.25",
    ),
    _price_field("far_settlement", "Far leg's settlement", "For a spread only."),
    _price_field("daily_limit", "Daily limit", "For grains and livestock: a distance from the prior settlement."),
    _price_field("prior_settlement", "Prior settlement", "Goes with the daily limit."),
    _price_field("far_prior_settlement", "Far leg's prior settlement", "For a spread only."),
)


def price_trade(checker: Checker, order: Order, given: Mapping[str, Any]) -> tuple[list[Leg], list[str]]:
    """The legs, and notes on them. Where the record cannot price a trade there are no legs, and a note says why."""
    written = values_of(given, PRICE_FIELDS)
    status = checker.check_for(order).status
    prices = {name: decimal_price(name, price, status.code) for name, price in written.items()}
    limit = prices.pop("daily_limit", None)
    if limit is not None and limit <= 0:
        raise BadInput(daily_limit="A daily limit is more than zero.")
    if limit and "prior_settlement" not in prices:
        raise BadInput(prior_settlement="The daily limit is measured from the prior settlement, so give that too.")
    prices, notes = _in_quoting_unit(prices, status.code)
    try:
        pricer = Pricer.of(checker.book, status)
        names = ("settlement", "far_settlement")[: len(pricer.symbols)]
        if names[-1] not in prices:
            raise BadInput(far_settlement="A spread needs the far leg's settlement too.")
        legs = pricer.legs(order.ticks, *(prices[name] for name in names), price=order.price)
    except NotPriced as reason:
        return [], [f"Not priced: {reason}."]
    notes.append(pricer.convention_note(order.price or order.ticks))
    for leg, prior in zip(legs, ("prior_settlement", "far_prior_settlement"), strict=False):
        if limit and prior in prices:
            notes.append(pricer.limit_note(leg, prices[prior], limit))
        elif limit:
            notes.append(f"{leg.symbol} was not held against the daily limit, for want of its prior settlement.")
    return legs, list(filter(None, notes))


def _in_quoting_unit(prices: dict[str, Decimal], code: Code | None) -> tuple[dict[str, Decimal], list[str]]:
    """The settlements, and a note on each that was given in dollars."""
    if not code:
        return prices, []
    product = code.product
    quoted = {name: product.in_quoting_unit(price) for name, price in prices.items()}
    notes = [
        f"The {name.replace('_', ' ')} of {price:f} looks like dollars, and {product.name} is quoted in "
        f"{product.unit}, so it was read as {quoted[name]:f}."
        for name, price in prices.items()
        if price != quoted[name]
    ]
    return quoted, notes
