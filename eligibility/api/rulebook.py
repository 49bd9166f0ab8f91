"""The rulebook file."""

from datetime import date
from typing import Any, TypedDict

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.record.builder import rulebook_file

from .base import PublicView, responses
from .parameters import AsOfSerializer


class RulebookFile(TypedDict):
    format_version: int
    revision: int
    digest: str
    last_verified: date | None
    checksum: str
    content: dict[str, Any]


class RulebookView(PublicView):
    @extend_schema(
        operation_id="rulebook",
        summary="Download the rules for offline checks",
        parameters=[AsOfSerializer],
        responses=responses(RulebookFile),
    )
    def get(self, request: Request) -> HttpResponse:
        """Everything that an answer needs, for `eligibility.offline.load`. Send If-None-Match to keep a copy fresh."""
        return HttpResponse(rulebook_file(self.viewpoint().revision), content_type="application/json")
