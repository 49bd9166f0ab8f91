"""The query parameters that many routes share."""

from collections.abc import Mapping
from typing import Any

from django.http import QueryDict

from eligibility.display.filters import FILTER_FIELDS, TableFilter, filter_fields, with_repeats_joined
from eligibility.engine.checking.fields import Field
from eligibility.record.viewpoint import AS_OF_FIELDS, VIEWPOINT_FIELDS

from .inputs import DescribedField, InputSerializer
from .schema import operations_of


class TradeDateField(DescribedField):
    """Replies call it `trade_date`. Ignoring that name would silently answer for today."""

    def get_value(self, dictionary: Mapping[str, Any]) -> Any:
        day = dictionary.get("date")
        return day or dictionary.get("trade_date", day)


class AsOfSerializer(InputSerializer):
    """A revision of the record."""

    described = AS_OF_FIELDS


class ViewpointSerializer(AsOfSerializer):
    """A trade date, and a revision of the record."""

    described = VIEWPOINT_FIELDS
    date = TradeDateField(VIEWPOINT_FIELDS["date"])


class FilterSerializer(InputSerializer):
    """The table's filters. The `book` in its context says which exchanges and asset classes there are."""

    def describe(self) -> Mapping[str, Field]:
        return filter_fields(self.context["book"]) if "book" in self.context else FILTER_FIELDS

    def to_internal_value(self, data: QueryDict) -> Any:
        return super().to_internal_value(with_repeats_joined(data))

    def validate(self, values: dict[str, Any]) -> TableFilter:
        return TableFilter.of(values, self.context["book"])


def allow_empty_values(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    """A hook on the finished schema. An empty optional parameter counts as left out, as a form would send it."""
    for operation in operations_of(result):
        for parameter in operation.get("parameters", ()):
            if not parameter.get("required"):
                parameter["allowEmptyValue"] = True
    return result
