"""An order and a batch of orders, as the API takes them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from eligibility.engine.checking.fields import FieldKind, by_name, values_of
from eligibility.engine.checking.orders import ORDER_FIELDS, Order, noting_unread_price, order_fields, order_of
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint

from .inputs import InputField, InputSerializer, list_schema, object_schema, validation_error

MAX_BATCH = 10_000


class OrderSerializer(InputSerializer):
    """One order."""

    # Beside `ticks` a price may be anything, so the schema gives it no pattern.
    described = ORDER_FIELDS | by_name(replace(ORDER_FIELDS["price"], kind=FieldKind.TEXT))

    def to_internal_value(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """The engine reads the same fields in one pass, which matters in a batch of thousands."""
        try:
            return values_of(data, self.described)
        except BadInput as error:
            raise validation_error(error) from None

    @classmethod
    def order(cls, given: Mapping[str, Any], viewpoint: Viewpoint) -> Order:
        """Raises BadInput."""
        values = cls.read(order_fields(given))
        return noting_unread_price(order_of(values, viewpoint.book, viewpoint.day), given)


class OrdersField(InputField):
    """A list whose orders are validated one by one later, since a bad one does not spoil the batch."""

    default_error_messages = {
        **dict.fromkeys(("required", "null", "not_a_list"), "Send a JSON object whose “orders” is a list."),
        "max_length": "A batch holds at most {most:,} orders, and this one has {count:,}.",
    }

    def __init__(self) -> None:
        anything = {"description": "Anything else gets the verdict `invalid`.", "nullable": True}
        order = object_schema(OrderSerializer.described)
        order["properties"]["id"] = {"description": "Your own name or number for the order, which its result repeats."}
        super().__init__(list_schema({"anyOf": [order, anything]}, MAX_BATCH), required=True)

    def to_internal_value(self, data: Any) -> list[Any]:
        if not isinstance(data, list):
            self.fail("not_a_list")
        if len(data) > MAX_BATCH:
            self.fail("max_length", most=MAX_BATCH, count=len(data))
        return data


class BatchSerializer(InputSerializer):
    """Orders to check together."""

    orders = OrdersField()
