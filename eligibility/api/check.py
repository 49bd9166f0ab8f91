"""Checking one order, or a batch."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from typing import Any, TypedDict, cast
from urllib.parse import parse_qsl

from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.blotter.fields import LAYOUT
from eligibility.blotter.tables import header_key
from eligibility.caching import PublicRequest
from eligibility.engine.check import Answer
from eligibility.engine.orders import ORDER_READERS, Order, make_order, read_fields
from eligibility.engine.prose import quoted
from eligibility.engine.terms import BadInput, Certainty, Reason, Verdict
from eligibility.viewpoint import Viewpoint

from .base import PublicView, reply, responses
from .parameters import ORDER, REVISION, VIEWPOINT, parameters

MAX_BATCH = 10_000
OTHER_NAMES = {
    header_key(name): field
    for column, names in LAYOUT.names.items()
    if (field := column.removeprefix("trade_")) in ORDER_READERS
    for name in (column, *names)
}


class Checked(TypedDict):
    verdict: Verdict
    reason: Reason
    message: str
    certainty: Certainty | None
    caveats: list[str]
    sources: list[str]
    trade_date: date | None
    revision: int
    last_known: Verdict | None
    last_known_reason: Reason | None


class Batch(TypedDict):
    revision: int
    results: list[Checked]


BATCH_REQUEST = {
    "type": "object",
    "required": ["orders"],
    "properties": {
        "orders": {
            "type": "array",
            "maxItems": MAX_BATCH,
            "items": {
                "anyOf": [
                    {"type": "object", "properties": ORDER, "required": ["symbol"]},
                    {"description": "Anything else gets the verdict `invalid`.", "nullable": True},
                ]
            },
        }
    },
}


def read_order(view: Viewpoint, fields: Mapping[str, Any]) -> Order:
    for name in fields.keys() - ORDER_READERS.keys():
        # Ignoring "qty" would leave the block minimum unchecked, and call the order eligible.
        if (meant := OTHER_NAMES.get(header_key(name))) and meant not in fields and name != "trade_date":
            raise BadInput(**{meant: f"Call this field “{meant}”, not {quoted(name)}."})
    return make_order(read_fields(fields, ORDER_READERS, ("symbol",)), view.book.calendar, view.day)


def checked(view: Viewpoint, answer: Answer) -> Checked:
    return {
        "verdict": answer.verdict,
        "reason": answer.reason,
        "message": answer.message,
        "certainty": answer.certainty,
        "caveats": list(answer.caveats),
        "sources": list(answer.sources),
        "trade_date": answer.trade_date,
        "revision": view.revision.number,
        "last_known": answer.last_known.verdict if answer.last_known else None,
        "last_known_reason": answer.last_known,
    }


def _one_of_many(view: Viewpoint, fields: Any) -> Checked:
    try:
        if not isinstance(fields, dict):
            raise BadInput(order="Each order is an object with a symbol.")
        if fields.get("revision") or fields.get("known_at"):
            raise BadInput(revision="Give revision or known_at once, for the whole batch.")
        return checked(view, view.snapshot.checker.check(read_order(view, fields)))
    except BadInput as error:
        return {
            "verdict": Verdict.INVALID,
            "reason": Reason.INVALID,
            "message": str(error),
            "certainty": None,
            "caveats": [],
            "sources": [],
            "trade_date": None,
            "revision": view.revision.number,
            "last_known": None,
            "last_known_reason": None,
        }


def _check_one(request: PublicRequest) -> HttpResponse:
    query, present = dict(parse_qsl(request.META.get("QUERY_STRING", ""))), request.present
    view = present.moved(query) if "revision" in query or "known_at" in query else present
    return reply(checked(view, view.snapshot.checker.check(read_order(view, query))))


class CheckView(PublicView):
    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> HttpResponseBase:
        """Pre-trade checks are the busiest uncached route, so one that succeeds skips the framework."""
        if request.method == "GET":
            with suppress(BadInput):
                return _check_one(request)
        return super().dispatch(request, *args, **kwargs)

    @extend_schema(
        operation_id="check", parameters=parameters(ORDER | REVISION, ("symbol",)), responses=responses(Checked)
    )
    def get(self, request: Request) -> HttpResponse:
        """Whether one order may trade, and why."""
        return _check_one(cast(PublicRequest, request._request))

    @extend_schema(
        operation_id="check_batch",
        parameters=parameters(VIEWPOINT),
        request={"application/json": BATCH_REQUEST},
        responses=responses(Batch, has_body=True),
    )
    def post(self, request: Request) -> HttpResponse:
        """Many orders, answered in order from one revision. A bad one is `invalid`, and the rest are checked."""
        body = request.data if isinstance(request.data, dict) else {}
        if not isinstance(orders := body.get("orders"), list):
            raise BadInput(orders="Send a JSON object whose “orders” is a list.")
        if len(orders) > MAX_BATCH:
            raise BadInput(orders=f"A batch holds at most {MAX_BATCH:,} orders, and this one has {len(orders):,}.")
        view = self.present.moved(request.query_params.dict() | body)
        batch: Batch = {"revision": view.revision.number, "results": [_one_of_many(view, each) for each in orders]}
        return reply(batch)
