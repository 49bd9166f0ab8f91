"""The publication log."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from advisories.publishing.models import Publication
from eligibility.engine.checking.fields import by_name, integer_field
from eligibility.record.viewpoint import LAST_REVISION

from .base import PublicView, list_of, responses
from .inputs import InputSerializer
from .parameters import AsOfSerializer

PAGE = 200


class SinceSerializer(InputSerializer):
    """Where in the log to start."""

    described = by_name(integer_field("since", "Since", "Only revisions after this one.", 0, LAST_REVISION))


class ChangeSerializer(serializers.Serializer[Any]):
    model = serializers.CharField()
    key = serializers.CharField()
    before = serializers.DictField(allow_null=True)
    after = serializers.DictField(allow_null=True)


class PublicationSerializer(serializers.ModelSerializer[Publication]):
    revision = serializers.IntegerField(source="number")
    changes = ChangeSerializer(many=True)

    class Meta:
        model = Publication
        fields = ("revision", "published_at", "kind", "title", "reason", "digest", "changes")


class PublicationListView(PublicView):
    @extend_schema(
        operation_id="publications",
        summary="List the revisions of the record",
        parameters=[SinceSerializer, AsOfSerializer],
        responses=responses(list_of(PublicationSerializer, next=serializers.CharField(allow_null=True))),
    )
    def get(self, request: Request) -> Response:
        """Oldest first, 200 at a time. Follow `next` until it is null."""
        newest = self.viewpoint().revision.number
        since = SinceSerializer.read(request.query_params).get("since", 0)
        page = list(Publication.objects.filter(number__gt=since, number__lte=newest).order_by("number")[:PAGE])
        more = page and page[-1].number < newest
        following = f"{request.path}?since={page[-1].number}&revision={newest}" if more else None
        return Response({"revision": newest, "next": following, "results": PublicationSerializer(page, many=True).data})
