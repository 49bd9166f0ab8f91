"""Rule 589: groups and their levels."""

from collections.abc import Mapping
from typing import Any, TypedDict

from django.http import Http404, HttpResponse
from drf_spectacular.plumbing import resolve_type_hint
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.engine.checking.fields import Field, by_name
from eligibility.engine.market.prose import plain
from eligibility.engine.rule589 import limits
from eligibility.limits.fields import LEVELS_FIELDS, with_groups
from eligibility.limits.groups import caveats_of, group_of, groups_on
from eligibility.limits.questions import Question
from eligibility.record.viewpoint import Viewpoint

from .base import PublicView, reply, responses
from .inputs import InputSerializer
from .parameters import ViewpointSerializer


class Contract(TypedDict):
    name: str
    chapter: str
    codes: list[str]
    is_primary: bool


class Group(TypedDict):
    primary: str
    codes: list[str]
    contracts: list[Contract]
    family: limits.Family
    levels: list[str] | None
    monitoring_seconds: int | None
    halt_seconds: int | None
    last_known: bool
    caveats: list[str]
    sources: list[str]
    revision: int


class Groups(TypedDict):
    revision: int
    results: list[Group]


class Level(TypedDict):
    level: int
    lower: str
    upper: str


class Levels(TypedDict):
    primary: str
    limits: list[Level]
    notes: list[str]
    sources: list[str]
    revision: int


def _read_code(text: str) -> str:
    if not text.isascii():
        raise ValueError("A code has only the letters A-Z and digits.")
    return text


class CodeSerializer(InputSerializer):
    """A code whose group is wanted."""

    described = by_name(Field("code", "Code", "Any code in a group.", _read_code, example="LN3"))


class QuestionSerializer(InputSerializer):
    """One contract month's terms. The `viewpoint` in its context says which groups there are."""

    described = LEVELS_FIELDS

    def describe(self) -> Mapping[str, Field]:
        if "viewpoint" not in self.context:
            return self.described
        return with_groups(self.described, self.context["viewpoint"])

    def validate(self, values: dict[str, Any]) -> Any:
        return Question.of(self.context["viewpoint"], values, "month")


def _group(viewpoint: Viewpoint, group: limits.Group) -> Group:
    return {
        "primary": group.primary.symbol,
        "codes": group.codes,
        "contracts": [
            Contract(name=each.name, chapter=each.chapter, codes=list(each.codes), is_primary=each.is_primary)
            for each in group.contracts
        ],
        "family": group.family,
        "levels": [plain(level) for level in group.levels] or None,
        "monitoring_seconds": group.monitoring.seconds if group.monitoring else None,
        "halt_seconds": group.halt.seconds if group.halt else None,
        "last_known": group.is_last_known,
        "caveats": caveats_of(group),
        "sources": list(group.sources),
        "revision": viewpoint.revision.number,
    }


def levels_of(question: Question) -> Levels:
    return {
        "primary": question.group.primary.symbol,
        "limits": [
            Level(level=n, lower=f"{low:f}", upper=f"{high:f}") for n, (low, high) in enumerate(question.bands, 1)
        ],
        "notes": question.notes,
        "sources": list(question.group.sources),
        "revision": question.viewpoint.revision.number,
    }


class GroupView(PublicView):
    @extend_schema(
        operation_id="limits",
        summary="Find the products that halt together under Rule 589",
        parameters=[CodeSerializer, ViewpointSerializer],
        responses=responses({"oneOf": [resolve_type_hint(Group), resolve_type_hint(Groups)]}, may_be_missing=True),
    )
    def get(self, request: Request) -> HttpResponse:
        """The group that halts with a code. Without a code, every group."""
        viewpoint = self.viewpoint()
        code = CodeSerializer.read(request.query_params).get("code")
        if not code:
            results = [_group(viewpoint, group) for group in groups_on(viewpoint.snapshot, viewpoint.day)]
            return reply(Groups(revision=viewpoint.revision.number, results=results))
        try:
            return reply(_group(viewpoint, group_of(viewpoint.snapshot, code, viewpoint.day)))
        except ValueError as error:
            raise Http404(str(error)) from None


class LevelsView(PublicView):
    @extend_schema(
        operation_id="limit_levels",
        summary="Work out a contract's price limits",
        parameters=[QuestionSerializer, ViewpointSerializer],
        responses=responses(Levels),
    )
    def get(self, request: Request) -> HttpResponse:
        """Each level's lower and upper limit for one contract month."""
        question = QuestionSerializer.read(request.query_params, viewpoint=self.viewpoint())
        return reply(levels_of(question))
