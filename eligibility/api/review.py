"""Reviewing uploaded fills for trading at the close."""

from dataclasses import replace
from datetime import date
from typing import Literal, TypedDict

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request

from eligibility.engine.checking.fields import by_name
from eligibility.engine.market.vocabulary import Certainty
from eligibility.review.thresholds import THRESHOLD_FIELDS
from eligibility.web.reviews import REVIEW_FORMATS, REVIEW_UPLOADS, review_report, uploaded_review
from eligibility.web.uploads import CONTENT_TYPES

from .audit import OptionsSerializer, UploadField, format_field
from .base import PublicView, responses
from .inputs import InputSerializer
from .parameters import ViewpointSerializer

_EXAMPLES = {"min_lots": "100", "min_share": "50", "minutes_before": "5"}


class ReviewFormatSerializer(InputSerializer):
    """The report's format."""

    described = by_name(format_field(REVIEW_FORMATS, "The default is json. The last is the evidence report."))


class ReviewUploadSerializer(OptionsSerializer):
    """Fills, the files that go with them, what they leave unsaid, and the thresholds."""

    described = OptionsSerializer.described | by_name(
        *(replace(field, example=_EXAMPLES[name]) for name, field in THRESHOLD_FIELDS.items())
    )
    file = UploadField("file", REVIEW_UPLOADS, required=True)
    owners = UploadField("owners", REVIEW_UPLOADS)
    settlements = UploadField("settlements", REVIEW_UPLOADS)


class ReviewedLead(TypedDict):
    kind: Literal["offset_at_close", "self_match"]
    trade_date: date
    owner: str
    contract: str
    net_lots: int
    lots_before: int | None
    lots_in_period: int | None
    price_before: str | None
    price_in_period: str | None
    settlement: str | None
    days_repeated: int
    accounts: str
    marker: str | None
    period_from: str | None
    period_to: str | None
    period_certainty: Certainty | None
    period_sources: str | None
    symbol: str | None
    trade_id: str | None
    buy_lines: str | None
    sell_lines: str | None
    message: str


class Reviewed(TypedDict):
    results: list[ReviewedLead]
    revision: int
    meaning: str
    thresholds: dict[str, int]
    rule_524_fills: int
    futures_fills: int
    unread_rows: int
    not_reviewed: list[str]
    warnings: list[str]
    notes: list[str]


class ReviewView(PublicView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        operation_id="review",
        summary="Review trading at the close",
        parameters=[ReviewFormatSerializer, ViewpointSerializer],
        request=ReviewUploadSerializer,
        responses={
            **responses(Reviewed, has_body=True),
            (200, "text/csv"): OpenApiTypes.STR,
            (200, CONTENT_TYPES["xlsx"]): OpenApiTypes.BINARY,
            (200, "application/pdf"): OpenApiTypes.BINARY,
        },
    )
    def post(self, request: Request) -> HttpResponseBase:
        """Offsets at the close and self-matches, as leads for a person and never verdicts.

        Read `warnings` and `not_reviewed` before taking no lead for a clean result. No upload is kept.
        """
        given = request.query_params.dict() | request.POST.dict()
        kind = ReviewFormatSerializer.read(given).get("format", "json")
        mappings = request.query_params.getlist("column") + request.POST.getlist("column")
        with uploaded_review(self.viewpoint(given), request.FILES, {**given, "column": mappings}) as review:
            return review_report(review, kind)
