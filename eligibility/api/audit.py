"""Auditing an uploaded blotter."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NotRequired, TypedDict

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request

from eligibility.engine.checking.fields import Field, FieldKind, by_name, choice_reader
from eligibility.engine.market.vocabulary import Certainty, Reason, Verdict
from eligibility.tabular.options import Options, read_columns
from eligibility.web.uploads import AUDIT_FIELDS, CONTENT_TYPES, NAME_FIELDS, NO_BLOTTER, UPLOADS, audit_of, report

from .base import PublicView, responses
from .inputs import InputField, InputSerializer
from .parameters import ViewpointSerializer


def format_field(names: Sequence[str], help: str) -> Field:
    read = choice_reader({name: name for name in names})
    return Field("format", "Format", help, read, FieldKind.CHOICE, choices=[(name, name.upper()) for name in names])


class FormatSerializer(InputSerializer):
    """The report's format."""

    described = by_name(format_field([*CONTENT_TYPES], "The default is json. The last two are the evidence report."))


class UploadField(InputField):
    """A file. What is wrong inside it is found as the audit reads it."""

    default_error_messages = {"required": NO_BLOTTER}

    def __init__(self, name: str, uploads: Mapping[str, tuple[str, str]] = UPLOADS, *, required: bool = False) -> None:
        description = ": ".join(uploads[name])
        super().__init__({"type": "string", "format": "binary", "description": description}, required=required)

    def to_internal_value(self, data: Any) -> Any:
        return data


class ColumnsField(InputField):
    """Mappings written FIELD=HEADER, each in a part of its own."""

    def __init__(self) -> None:
        description = "FIELD=HEADER reads a field from that column, and FIELD= leaves it unread. It may be repeated."
        super().__init__({"type": "array", "items": {"type": "string"}, "description": description, "example": [""]})

    def to_internal_value(self, data: Any) -> dict[str, str]:
        return read_columns(mapping for mapping in data if mapping)


class FilesSerializer(InputSerializer):
    """A blotter, and the files that go with it."""

    file = UploadField("file", required=True)
    settlements = UploadField("settlements")
    status_log = UploadField("status_log")
    definitions = UploadField("definitions")


class OptionsSerializer(InputSerializer):
    """What the files leave unsaid."""

    # Without an example, the API browser would send the word “string”.
    described = AUDIT_FIELDS | NAME_FIELDS | by_name(replace(AUDIT_FIELDS["timezone"], example="America/Chicago"))
    column = ColumnsField()


class UploadSerializer(FilesSerializer, OptionsSerializer):
    """A blotter, the files that go with it, and what they leave unsaid."""


class AuditedRow(TypedDict):
    line: int
    cells: list[str]
    verdict: Verdict
    reason: Reason
    message: str
    certainty: Certainty | None
    leg_price: str | None
    far_leg_price: str | None
    likely: Verdict | None
    unchecked: list[str]
    file: NotRequired[str]


class Audited(TypedDict):
    revision: int
    layout: str
    columns: list[str]
    columns_read: dict[str, str]
    rows: int
    checked: int
    exceptions: int
    need_a_look: int
    likely_eligible: int
    totals: dict[str, int]
    totals_by: dict[str, dict[str, dict[str, int]]]
    not_applicable: dict[str, int]
    decided_by_log: int
    notes: list[str]
    results: list[AuditedRow]


class AuditView(PublicView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        operation_id="audit",
        summary="Audit a file of trades",
        parameters=[FormatSerializer, ViewpointSerializer],
        request=UploadSerializer,
        responses={
            **responses(Audited, has_body=True),
            (200, "text/csv"): OpenApiTypes.STR,
            (200, CONTENT_TYPES["xlsx"]): OpenApiTypes.BINARY,
            (200, "application/pdf"): OpenApiTypes.BINARY,
        },
    )
    def post(self, request: Request) -> HttpResponseBase:
        """Every row, in order, with its verdict and prices.

        Repeat `file` to audit several. The files may total 64 MB, or 256 MB unpacked, and none is kept.
        """
        given = request.query_params.dict() | request.POST.dict()
        kind = FormatSerializer.read(given).get("format", "json")
        viewpoint = self.viewpoint(given)
        FilesSerializer.read(request.FILES)
        mappings = request.query_params.getlist("column") + request.POST.getlist("column")
        settings = OptionsSerializer.read({**given, "column": mappings})
        names = {name: settings.pop(name, "") for name in NAME_FIELDS}
        options = Options(columns=settings.pop("column"), **settings)
        with audit_of(viewpoint, request.FILES, options, **names) as audit:
            return report(audit, kind)
