"""Checking one order, or a batch."""

from collections.abc import Mapping
from typing import Any, TypedDict

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.engine.checking import replies
from eligibility.engine.checking.check import PLAIN_FIELDS
from eligibility.engine.checking.replies import Checked
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import AS_OF_FIELDS, Viewpoint

from .base import PublicView, reply, responses
from .orders import BatchSerializer, OrderSerializer
from .parameters import AsOfSerializer, ViewpointSerializer


class Batch(TypedDict):
    revision: int
    results: list[Checked]


def _checked(viewpoint: Viewpoint, given: Mapping[str, Any]) -> Checked:
    checker, field, answer = viewpoint.snapshot.checker, given.get, None
    if given.keys() <= PLAIN_FIELDS:
        day = field("date", viewpoint.day)
        answer = checker.plain(field("symbol"), day, field("venue"), field("ticks"), field("quantity"))
    return replies.checked(answer or checker.check(OrderSerializer.order(given, viewpoint)), viewpoint.revision.number)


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
        viewpoint = self.present if query.keys().isdisjoint(AS_OF_FIELDS) else self.viewpoint(query)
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
        results = [_checked_in_batch(viewpoint, order) for order in orders]
        return reply(Batch(revision=viewpoint.revision.number, results=results))
