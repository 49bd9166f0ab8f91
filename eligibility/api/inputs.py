"""Serializers for input, made from the engine's descriptions of fields. The OpenAPI schema is drawn from them."""

from collections.abc import Mapping
from functools import cache
from typing import Any, Self, cast

from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from drf_spectacular.plumbing import build_object_type
from rest_framework import serializers
from rest_framework.fields import SkipField, empty

from eligibility.engine.checking.fields import PRICE_PATTERN, Field, FieldKind
from eligibility.engine.market.fractions import FRACTION_PATTERN
from eligibility.engine.market.vocabulary import BadInput

Schema = dict[str, Any]

SCHEMAS: dict[FieldKind, Schema] = {
    FieldKind.TEXT: {"type": "string"},
    FieldKind.CHOICE: {"type": "string"},
    FieldKind.DATE: {"type": "string", "format": "date"},
    FieldKind.TIME: {"type": "string", "format": "date-time"},
    FieldKind.INTEGER: {"type": "integer"},
    FieldKind.DECIMAL: {"type": "string", "pattern": f"^{PRICE_PATTERN}$"},
    FieldKind.PRICE: {"type": "string", "pattern": f"^(?:{PRICE_PATTERN}|{FRACTION_PATTERN})$"},
}


def schema_of(field: Field) -> Schema:
    details = {
        "description": field.help or field.label,
        "minimum": field.minimum,
        "maximum": field.maximum,
        "enum": [str(value) for value, _ in field.choices] or None,
        "example": field.example or None,
    }
    return SCHEMAS[field.kind] | {key: detail for key, detail in details.items() if detail is not None}


def object_schema(fields: Mapping[str, Field]) -> Schema:
    properties = {name: schema_of(field) for name, field in fields.items()}
    return build_object_type(properties, required=[name for name, field in fields.items() if field.required])


def list_schema(item: Schema, most: int) -> Schema:
    return {"type": "array", "maxItems": most, "items": item}


def validation_error(error: BadInput) -> serializers.ValidationError:
    return serializers.ValidationError({name: [message] for name, message in error.errors.items()})


class InputField(serializers.Field[Any, Any, Any, Any]):
    """A field that carries its own OpenAPI schema."""

    def __init__(self, schema: Schema, *, required: bool = False) -> None:
        super().__init__(required=required)
        self.schema = schema


class InputFieldExtension(OpenApiSerializerFieldExtension):
    target_class = InputField
    match_subclasses = True

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> Schema:
        return dict(self.target.schema)


class DescribedField(InputField):
    """One of the engine's fields. A blank counts as left out."""

    def __init__(self, described: Field) -> None:
        super().__init__(schema_of(described), required=described.required)
        self.described = described

    def get_value(self, dictionary: Mapping[str, Any]) -> Any:
        return dictionary.get(self.described.name)

    def run_validation(self, data: Any = None) -> Any:
        try:
            value = self.described.value_of(data)
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None
        if value is None:
            raise SkipField
        return value


class DeferredField(InputField):
    """A field that is passed on as it came, because it can be read only together with others."""

    def run_validation(self, data: Any = empty) -> Any:
        return None if data is empty else data


class InputSerializer(serializers.Serializer[Any]):
    """It has a field for each one that is `described`, unless it declares a field of that name itself."""

    described: Mapping[str, Field] = {}

    def run_validators(self, value: Any) -> None:
        """Preparing the value for validators is slow, so it is done only where there are some."""
        if self.validators:
            super().run_validators(value)

    def describe(self) -> Mapping[str, Field]:
        """Override this where a field's reader depends on the context."""
        return self.described

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        described = {name: DescribedField(field) for name, field in self.describe().items()}
        return {**described, **super().get_fields()}

    @classmethod
    def read(cls, given: Mapping[str, Any], **context: Any) -> Any:
        """The validated data. Raises BadInput, as the engine does, so that callers have one error to handle."""
        serializer = cls(context=context) if context else cls._shared()
        try:
            return serializer.run_validation(given)
        except serializers.ValidationError as error:
            faults = cast(dict[str, list[str]], error.detail)
            raise BadInput(**{name: " ".join(messages) for name, messages in faults.items()}) from None

    @classmethod
    @cache
    def _shared(cls) -> Self:
        """Building a serializer costs more than checking an order, and `run_validation` keeps nothing of its input."""
        return cls()
