"""What every endpoint shares."""

from collections.abc import Mapping, Sequence
from typing import Any, cast
from urllib.parse import parse_qsl

import orjson
from django.http import Http404, HttpResponse
from drf_spectacular.plumbing import resolve_type_hint
from drf_spectacular.utils import OpenApiResponse, inline_serializer
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import APIView, exception_handler

from eligibility.display.filters import TableFilter
from eligibility.display.queries import ANY_QUERY
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .inputs import validation_error
from .parameters import FilterSerializer, ViewpointSerializer

BAD_INPUT = OpenApiResponse(
    {"type": "object", "additionalProperties": {"type": "array", "items": {"type": "string"}}},
    "Bad input, with messages for each field at fault.",
)
REFUSAL = {"type": "object", "properties": {"detail": {"type": "string"}}, "required": ["detail"]}
BODY_REFUSALS = {
    411: "The body has no Content-Length.",
    413: "The body is too large.",
    415: "The body is of another media type.",
    429: "Too many from this address. Wait for the seconds in Retry-After.",
}
UNAVAILABLE = {503: "The database cannot be reached."}


class PublicView(APIView):
    """To be wrapped in `caching.public`, which gives the request its `present`."""

    near_misses = ANY_QUERY

    @property
    def present(self) -> Viewpoint:
        return cast(PublicRequest, self.request._request).present

    @property
    def filled_in(self) -> dict[str, str]:
        """The query without its blanks, so that "ticks=11&ticks=" is not checked as flat."""
        return dict(parse_qsl(self.request.META.get("QUERY_STRING", "")))

    def viewpoint(self, given: Mapping[str, Any] | None = None) -> Viewpoint:
        """The viewpoint that the query asks for, or that `given` does."""
        query = self.request.query_params if given is None else given
        self.near_misses.refuse(query)
        return self.present.at(**ViewpointSerializer.read(query))

    def table_filter(self, viewpoint: Viewpoint) -> TableFilter:
        return FilterSerializer.read(self.request.query_params, book=viewpoint.book)


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, BadInput):
        error = validation_error(error)
    elif isinstance(error, exceptions.ParseError):
        error = exceptions.ValidationError({"body": [str(error.detail)]})
    elif isinstance(error, Http404):
        error = exceptions.NotFound(*error.args)
    return exception_handler(error, context)


def reply(content: Any) -> HttpResponse:
    """The engine's answers are plain values already, and skip the serializers."""
    return HttpResponse(orjson.dumps(content), content_type="application/json")


def responses(shape: Any, *, may_be_missing: bool = False, has_body: bool = False) -> dict[int, Any]:
    """For the schema. `shape` is a serializer, or the TypedDict that the endpoint builds."""
    is_typed_dict = isinstance(shape, type) and issubclass(shape, dict)
    found = OpenApiResponse(resolve_type_hint(shape) if is_typed_dict else shape, "The answer.")
    refusals = dict(UNAVAILABLE)
    if may_be_missing:
        refusals[404] = "Not on record."
    if has_body:
        refusals |= BODY_REFUSALS
    refused = {status: OpenApiResponse(REFUSAL, why) for status, why in sorted(refusals.items())}
    return {200: found, 400: BAD_INPUT, **refused}


def list_of(serializer: type[serializers.BaseSerializer[Any]], **extra: Any) -> Any:
    name = serializer.__name__.removesuffix("Serializer") + "List"
    return inline_serializer(name, {"revision": serializers.IntegerField(), "results": serializer(many=True), **extra})


def listed(viewpoint: Viewpoint, serializer: type[serializers.BaseSerializer[Any]], rows: Sequence[Any]) -> Response:
    results = serializer(rows, many=True, context={"viewpoint": viewpoint}).data
    return Response({"revision": viewpoint.revision.number, "results": results})
