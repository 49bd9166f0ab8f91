"""The API's inputs as plain OpenAPI schemas and readers, drawn from the fields and serializers that replaced them."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import OpenApiParameter

from eligibility.api import audit, changes, orders, replay
from eligibility.api.inputs import InputSerializer, list_schema, schema_of
from eligibility.display.filters import FILTER_FIELDS
from eligibility.engine.checking.fields import Field
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.checking.trades import PRICE_FIELDS
from eligibility.limits import fields as limits
from eligibility.record.viewpoint import AS_OF_FIELDS, VIEWPOINT_FIELDS

Fields = dict[str, dict[str, Any]]


def text(description: str, **more: Any) -> dict[str, Any]:
    return {"type": "string", "description": description, **more}


def integer(description: str, minimum: int, maximum: int) -> dict[str, Any]:
    return {"type": "integer", "description": description, "minimum": minimum, "maximum": maximum}


def parameters(fields: Fields, required: tuple[str, ...] = ()) -> list[OpenApiParameter]:
    return [
        OpenApiParameter(name, schema, description=schema["description"], required=name in required)
        for name, schema in fields.items()
    ]


def rows_schema(most: int, required: list[str], **fields: Any) -> dict[str, Any]:
    return list_schema(
        {"type": "object", "required": ["time", *required], "properties": {"time": TIME, **fields}}, most
    )


def _schemas(fields: Mapping[str, Field]) -> Fields:
    return {name: schema_of(field) for name, field in fields.items()}


def _body(serializer: type[InputSerializer]) -> dict[str, Any]:
    fields: Mapping[str, Any] = serializer().fields
    return {
        "type": "object",
        "required": [name for name, field in fields.items() if field.required],
        "properties": {name: field.schema for name, field in fields.items()},
    }


REVISION = _schemas(AS_OF_FIELDS)
VIEWPOINT = _schemas(VIEWPOINT_FIELDS)
DATE = {"date": VIEWPOINT["date"]}
FILTERS = _schemas(FILTER_FIELDS)
ORDER = _schemas(ORDER_FIELDS)
PRICES = _schemas(PRICE_FIELDS)
DATES = _schemas(changes.SpanSerializer.described)
FORMAT = _schemas(audit.FormatSerializer.described)
CONTRACT = {name: schema for name, schema in _schemas(limits.LEVELS_FIELDS).items() if name not in ("month", "levels")}
MONTH = schema_of(limits.MONTH)
LEVELS = limits.TERMS["levels"].help
TIME = schema_of(limits.ROW_TIME)
PRICE = schema_of(limits.QUOTE_FIELDS["bid"]) | {"nullable": True}

BATCH_REQUEST = _body(orders.BatchSerializer)
REPLAY_REQUEST = _body(replay.ReplaySerializer)
UPLOAD = _body(audit.UploadSerializer)

READERS = {name: field.read for name, field in VIEWPOINT_FIELDS.items()}
FIELDS = tuple(FILTER_FIELDS)
