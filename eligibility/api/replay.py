"""Rule 589: replaying a day's quotes."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, TypedDict

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.engine.checking.fields import Field
from eligibility.engine.market.vocabulary import BadInput
from eligibility.engine.rule589 import replay as engine
from eligibility.limits.fields import (
    ACTION_FIELDS,
    CLOSING_TIME,
    QUOTE_FIELDS,
    QUOTE_LABELS,
    REPLAY_FIELDS,
    levels_as_text,
)
from eligibility.limits.questions import Question
from eligibility.limits.replays import MAX_ACTIONS, MAX_QUOTES, Replay, Rows, run_replay
from eligibility.record.viewpoint import VIEWPOINT_FIELDS

from .base import PublicView, reply, responses
from .inputs import DeferredField, DescribedField, Schema, list_schema, object_schema, schema_of
from .limits import Levels, QuestionSerializer, levels_of
from .parameters import ViewpointSerializer


class Event(TypedDict):
    time: datetime
    kind: engine.EventKind
    lower: str | None
    upper: str | None
    message: str
    discretionary: bool


class Replayed(Levels):
    codes: list[str]
    events: list[Event]
    left_out: int


class LevelsField(DescribedField):
    """The levels as a JSON list."""

    def __init__(self, described: Field) -> None:
        super().__init__(described)
        self.schema |= {"type": "array", "items": {"type": "string"}, "example": described.example.split(",")}

    def get_value(self, dictionary: Mapping[str, Any]) -> Any:
        return levels_as_text(super().get_value(dictionary))


def _rows_schema(fields: Mapping[str, Field], most: int, *, nullable: tuple[str, ...]) -> Schema:
    row = object_schema(fields)
    for name in nullable:
        row["properties"][name]["nullable"] = True
    return list_schema(row, most)


class ReplaySerializer(QuestionSerializer):
    """A lead month, and a day's quotes in it."""

    described = REPLAY_FIELDS
    levels = LevelsField(REPLAY_FIELDS["levels"])
    date = DeferredField(schema_of(VIEWPOINT_FIELDS["date"]))
    closing_time = DeferredField(schema_of(CLOSING_TIME))
    quotes = DeferredField(
        _rows_schema(QUOTE_FIELDS | QUOTE_LABELS, MAX_QUOTES, nullable=("bid", "offer")), required=True
    )
    actions = DeferredField(_rows_schema(ACTION_FIELDS, MAX_ACTIONS, nullable=("distance",)))

    def validate(self, values: dict[str, Any]) -> tuple[Question, Replay]:
        question = Question.of(self.context["viewpoint"], values)
        quotes = _numbered(values, "quotes")
        actions = _numbered(values, "actions")
        return question, run_replay(question, quotes, actions, values["closing_time"])


def _numbered(values: Mapping[str, Any], name: str) -> Rows:
    rows = values[name] or []
    if not isinstance(rows, list):
        raise BadInput(**{name: "Give a list."})
    return enumerate(rows, start=1)


def _event(event: engine.Event) -> Event:
    return {
        "time": event.time,
        "kind": event.kind,
        "lower": f"{event.band.lower:f}" if event.band else None,
        "upper": f"{event.band.upper:f}" if event.band else None,
        "message": event.message,
        "discretionary": event.is_discretionary,
    }


class ReplayView(PublicView):
    @extend_schema(
        operation_id="limit_replay",
        summary="Replay a day's quotes against the price limits",
        parameters=[ViewpointSerializer],
        request=ReplaySerializer,
        responses=responses(Replayed, has_body=True),
    )
    def post(self, request: Request) -> HttpResponse:
        """Take a day's lead-month quotes through the rule. A quote stands until the next."""
        if not isinstance(request.data, dict):
            raise BadInput(body="Send a JSON object.")
        given = request.query_params.dict() | request.data
        question, replay = ReplaySerializer.read(given, viewpoint=self.viewpoint(given))
        events = [_event(event) for event in replay.events]
        levels = levels_of(question)
        levels["notes"] += replay.notes
        return reply(Replayed(**levels, codes=question.group.codes, events=events, left_out=replay.left_out))
