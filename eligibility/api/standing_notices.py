"""How the API says when a notice stood."""

from datetime import date
from typing import Any, TypedDict

from rest_framework import serializers

from advisories.tenure import Window
from eligibility.engine.checking.fields import Field, by_name

from .inputs import InputSerializer


class Days(TypedDict):
    earliest: date | None
    latest: date | None


def days_of(window: Window) -> Days:
    return Days(earliest=window.earliest, latest=window.latest)


class ExchangeSerializer(InputSerializer):
    described = by_name(Field("exchange", "Exchange", "Only this exchange's documents, such as NYMEX.", str))


class PendingChangeSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(source="code.root")
    kind = serializers.CharField()
    message = serializers.CharField(source="words")


class PendingSerializer(serializers.Serializer[Any]):
    effective = serializers.DateField()
    changes = PendingChangeSerializer(many=True)


class StandingNoticeSerializer(serializers.Serializer[Any]):
    exchange = serializers.CharField(source="exchange.code")
    number = serializers.CharField(source="notice.number")
    is_certain = serializers.BooleanField(help_text="False if it only may have stood.")
    status = serializers.CharField(source="status.code")
    status_text = serializers.CharField(source="status.words")
    pending = PendingSerializer(many=True)
