"""Notices and submissions."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from advisories.models import Attachment, Exchange, Notice, Submission
from advisories.status import status_of, surely_stood
from advisories.tenure import end_of, start_of
from eligibility.display.notices import standing_at
from eligibility.engine.checking.fields import choice_reader, read_fields
from eligibility.record.lookups import find_document
from eligibility.record.viewpoint import Viewpoint, viewpoint_in

from .base import PublicView, list_of, listed, responses
from .parameters import AsOfSerializer, ViewpointSerializer
from .standing_notices import Days, ExchangeSerializer, StandingNoticeSerializer, days_of


class DocumentSerializer(serializers.ModelSerializer[Any]):
    exchanges = serializers.SerializerMethodField()
    attachments = serializers.SerializerMethodField(help_text="Where to download them.")

    @property
    def viewpoint(self) -> Viewpoint:
        return viewpoint_in(self.context)

    def get_attachments(self, document: Notice | Submission) -> list[str]:
        field = f"{document._meta.model_name}_id"
        return [each.get_absolute_url() for each in self.viewpoint.state.where(Attachment, field, document.key)]

    def get_exchanges(self, document: Notice | Submission) -> list[str]:
        return [each.code for each in self.viewpoint.state.all(Exchange) if each.key in document.exchanges]


class AdvisorySerializer(DocumentSerializer):
    supersedes = serializers.SerializerMethodField()
    superseded_by = serializers.SerializerMethodField()
    submission = serializers.SlugRelatedField[Any]("number", read_only=True, allow_null=True)
    status = serializers.SerializerMethodField()
    status_text = serializers.SerializerMethodField()
    surely_stood = serializers.SerializerMethodField(help_text="Whether it stood on `date` beyond doubt.")
    started = serializers.SerializerMethodField(help_text="The days between which it began to stand.")
    ended = serializers.SerializerMethodField(help_text="The days between which it was superseded, if it has been.")

    class Meta:
        model = Notice
        fields = (
            *("exchanges", "attachments", "supersedes", "superseded_by", "submission", "status", "status_text"),
            *("number", "kind", "subject", "rules", "issued", "effective", "last_effective", "supersession"),
            *("superseded_off_record", "body", "is_summary", "cited_only", "surely_stood", "started", "ended"),
            "withdrawn",
        )

    def get_supersedes(self, notice: Notice) -> list[str]:
        return [each.number for each in notice.predecessors(self.viewpoint.state)]

    def get_superseded_by(self, notice: Notice) -> list[str]:
        return [each.number for each in notice.successors(self.viewpoint.state)]

    def get_status(self, notice: Notice) -> str:
        return status_of(notice, self.viewpoint.state, self.viewpoint.day).code

    def get_status_text(self, notice: Notice) -> str:
        return status_of(notice, self.viewpoint.state, self.viewpoint.day).words

    def get_surely_stood(self, notice: Notice) -> bool:
        return surely_stood(notice, self.viewpoint.state, self.viewpoint.day)

    def get_started(self, notice: Notice) -> Days | None:
        return days_of(start_of(notice, self.viewpoint.state)) if notice.kind == Notice.Kind.ADVISORY else None

    def get_ended(self, notice: Notice) -> Days | None:
        end = end_of(notice, self.viewpoint.state)
        return days_of(end) if end else None


class SubmissionSerializer(DocumentSerializer):
    filer = serializers.SlugRelatedField[Any]("code", read_only=True, allow_null=True)
    core_principles = serializers.SerializerMethodField()
    notices = serializers.SerializerMethodField()

    class Meta:
        model = Submission
        fields = (
            *("exchanges", "attachments", "filer", "core_principles", "notices", "number", "description", "part"),
            *(
                "filing_as",
                "withdrawn",
                "regulation",
                "confidential",
                "unconfirmed",
                "rules",
                "filed",
                "announced",
                "certified",
                "effective",
            ),
            *("principle_notes", "opposing_views", "summary", "cited_only"),
        )

    def get_core_principles(self, submission: Submission) -> list[str]:
        return [name for _, name in submission.principles]

    def get_notices(self, submission: Submission) -> list[str]:
        return [each.number for each in self.viewpoint.state.where(Notice, "submission_id", submission.key)]


class AdvisoryListView(PublicView):
    @extend_schema(
        operation_id="advisories",
        summary="List the exchange's notices",
        parameters=[ViewpointSerializer, ExchangeSerializer],
        responses=responses(list_of(AdvisorySerializer, standing=StandingNoticeSerializer(many=True))),
    )
    def get(self, request: Request) -> Response:
        """Notices and the other documents cited, newest first, and the notice that stood at each exchange on `date`."""
        viewpoint = self.viewpoint()
        exchanges, notices = viewpoint.state.all(Exchange), viewpoint.state.all(Notice)
        pick = choice_reader({each.code.lower(): each for each in exchanges})
        if chosen := read_fields(request.query_params, {"exchange": pick}).get("exchange"):
            exchanges, notices = [chosen], [each for each in notices if each.concerns(chosen.key)]
        standing = [each for exchange in exchanges for each in standing_at(viewpoint, exchange)]
        response = listed(viewpoint, AdvisorySerializer, notices)
        response.data["standing"] = StandingNoticeSerializer(standing, many=True).data
        return response


class AdvisoryView(PublicView):
    @extend_schema(
        operation_id="advisory",
        summary="Read one notice",
        parameters=[ViewpointSerializer],
        responses=responses(AdvisorySerializer, may_be_missing=True),
    )
    def get(self, request: Request, number: str) -> Response:
        """One notice."""
        viewpoint = self.viewpoint()
        notice = find_document(viewpoint, Notice, number)
        return Response(AdvisorySerializer(notice, context={"viewpoint": viewpoint}).data)


class SubmissionListView(PublicView):
    @extend_schema(
        operation_id="submissions",
        summary="List the filings with the CFTC",
        parameters=[AsOfSerializer],
        responses=responses(list_of(SubmissionSerializer)),
    )
    def get(self, request: Request) -> Response:
        """Filings with the CFTC, newest first."""
        viewpoint = self.viewpoint()
        return listed(viewpoint, SubmissionSerializer, viewpoint.state.all(Submission))
