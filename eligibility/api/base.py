"""What every endpoint shares."""

from collections.abc import Sequence
from typing import Any, cast

import orjson
from django.http import Http404, HttpResponse
from drf_spectacular.plumbing import resolve_type_hint
from drf_spectacular.utils import OpenApiResponse, inline_serializer
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import APIView, exception_handler

from eligibility.caching import PublicRequest
from eligibility.engine.terms import BadInput
from eligibility.viewpoint import Viewpoint

BAD_INPUT = OpenApiResponse(
    {"type": "object", "additionalProperties": {"type": "array", "items": {"type": "string"}}},
    "Bad input, with messages for each field at fault.",
)
REFUSAL = {"type": "object", "properties": {"detail": {"type": "string"}}, "required": ["detail"]}
NOT_FOUND = OpenApiResponse(REFUSAL, "Not on record.")


class PublicView(APIView):
    """To be wrapped in `caching.public`, which gives the request its `present`."""

    @property
    def present(self) -> Viewpoint:
        return cast(PublicRequest, self.request._request).present

    def viewpoint(self) -> Viewpoint:
        return self.present.moved(self.request.query_params)


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, BadInput):
        error = exceptions.ValidationError({field: [message] for field, message in error.errors.items()})
    elif isinstance(error, Http404):
        error = exceptions.NotFound(*error.args)
    return exception_handler(error, context)


def reply(content: Any) -> HttpResponse:
    """The engine's answers are plain values already, and skip the serializers."""
    return HttpResponse(orjson.dumps(content), content_type="application/json")


def responses(shape: Any, *, may_be_missing: bool = False) -> dict[int, Any]:
    """For the schema. `shape` is a serializer, or the TypedDict that the endpoint builds."""
    is_typed_dict = isinstance(shape, type) and issubclass(shape, dict)
    found = OpenApiResponse(resolve_type_hint(shape) if is_typed_dict else shape, "The answer.")
    return {200: found, 400: BAD_INPUT} | ({404: NOT_FOUND} if may_be_missing else {})


def list_of(serializer: type[serializers.BaseSerializer[Any]], **extra: Any) -> Any:
    name = serializer.__name__.removesuffix("Serializer") + "List"
    return inline_serializer(name, {"revision": serializers.IntegerField(), "results": serializer(many=True), **extra})


def listed(view: Viewpoint, serializer: type[serializers.BaseSerializer[Any]], rows: Sequence[Any]) -> Response:
    results = serializer(rows, many=True, context={"view": view}).data
    return Response({"revision": view.revision.number, "results": results})
