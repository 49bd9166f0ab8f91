"""Checking one order, or a batch."""

from collections.abc import Mapping
from typing import Any, TypedDict, cast

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.engine.checking import replies
from eligibility.engine.checking.check import PLAIN_FIELDS
from eligibility.engine.checking.replies import Checked
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint

from .base import PublicView, reply, responses
from .orders import BatchSerializer, OrderSerializer
from .parameters import AsOfSerializer, ViewpointSerializer

_PLAIN_OR_ID = PLAIN_FIELDS | {"id"}


class _CheckedInBatch(Checked, total=False):
    id: str | int | float


class Batch(TypedDict):
    revision: int
    results: list[_CheckedInBatch]


def _checked(viewpoint: Viewpoint, given: Mapping[str, Any]) -> Checked:
    checker, field, answer = viewpoint.snapshot.checker, given.get, None
    if given.keys() <= _PLAIN_OR_ID:
        day = field("date", None if "time" in given else viewpoint.day)
        terms = field("ticks"), field("quantity"), field("time"), field("price")
        answer = checker.plain(field("symbol"), day, field("venue"), *terms)
    return replies.checked(answer or checker.check(OrderSerializer.order(given, viewpoint)), viewpoint.revision.number)


def _with_id(answer: Checked, given: Any) -> _CheckedInBatch:
    result = cast(_CheckedInBatch, answer)
    if isinstance(given, dict) and isinstance(given.get("id"), str | int | float):
        result["id"] = given["id"]
    return result


def _checked_in_batch(viewpoint: Viewpoint, given: Any) -> Checked:
    try:
        if not isinstance(given, dict):
            raise BadInput(order="Each order is an object with a symbol.")
        if given.get("revision") or given.get("known_at"):
            raise BadInput(revision="Give revision or known_at once, for the whole batch.")
        return _checked(viewpoint, given)
    except BadInput as error:
        return replies.invalid(error, viewpoint.revision.number)


class CheckView(PublicView):
    @extend_schema(
        operation_id="check",
        summary="Check whether one order may trade",
        parameters=[OrderSerializer, AsOfSerializer],
        responses=responses(Checked),
    )
    def get(self, request: Request) -> HttpResponse:
        """Whether one order may trade, and why."""
        query = self.filled_in
        viewpoint = self.present if query.keys() <= PLAIN_FIELDS else self.viewpoint(query)
        return reply(_checked(viewpoint, query))

    @extend_schema(
        operation_id="check_batch",
        summary="Check many orders at once",
        parameters=[ViewpointSerializer],
        request=BatchSerializer,
        responses=responses(Batch, has_body=True),
    )
    def post(self, request: Request) -> HttpResponse:
        """Many orders, answered in order from one revision. A bad one is `invalid`, and the rest are checked."""
        body = request.data if isinstance(request.data, dict) else {}
        orders = BatchSerializer.read(body)["orders"]
        viewpoint = self.viewpoint(request.query_params.dict() | body)
        results = [_with_id(_checked_in_batch(viewpoint, order), order) for order in orders]
        return reply(Batch(revision=viewpoint.revision.number, results=results))
