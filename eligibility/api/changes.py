"""Rule changes between two trade dates."""

from dataclasses import replace
from datetime import date
from typing import TypedDict

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.display.changes import first_seen_in, span_of, uncovered
from eligibility.display.coverage import types_not_on_record
from eligibility.display.fields import SPAN_FIELDS
from eligibility.display.queries import RANGE_QUERY
from eligibility.engine.book.caveats import CoverageKind
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.diff.changes import Kind, RuleChange, between
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Certainty

from .base import PublicView, reply, responses
from .inputs import InputSerializer
from .parameters import AsOfSerializer, FilterSerializer

NOT_DATED = "The difference arose in a gap in coverage, so its date is not on record."


class Step(TypedDict):
    kind: Kind
    effective: date | None
    first_seen: date
    between: list[date] | None
    first_seen_in: CoverageKind | None
    note: str | None
    message: str
    changed: list[str]
    before: dict[str, str] | None
    after: dict[str, str] | None
    certainty: Certainty
    caveats: list[str]
    sources: list[str]


class Change(Step):
    code: str
    product: str
    type: TradeType
    steps: list[Step]


Changes = TypedDict(
    "Changes",
    {
        "from": date,
        "to": date,
        "revision": int,
        "covered": bool,
        "types_not_on_record": list[TradeType],
        "results": list[Change],
    },
)


class SpanSerializer(InputSerializer):
    """The two trade dates to compare."""

    described = SPAN_FIELDS | {"from": replace(SPAN_FIELDS["from"], required=True)}


def _step(book: Rulebook, change: RuleChange) -> Step:
    return {
        "kind": change.kind,
        "effective": change.effective,
        "first_seen": change.seen,
        "between": [change.after_day, change.seen] if change.after_day and not change.is_dated else None,
        "first_seen_in": first_seen_in(book, change),
        "note": None if change.is_dated else NOT_DATED,
        "message": change.words,
        "changed": change.changed,
        "before": change.before or None,
        "after": change.after or None,
        "certainty": change.certainty,
        "caveats": list(change.caveats),
        "sources": list(change.sources),
    }


class ChangesView(PublicView):
    near_misses = RANGE_QUERY

    @extend_schema(
        operation_id="changes",
        summary="Compare the rules on two trade dates",
        parameters=[SpanSerializer, AsOfSerializer, FilterSerializer],
        responses=responses(Changes),
    )
    def get(self, request: Request) -> HttpResponse:
        """Each code's net change, with the steps that led to it. Ordinary rolls are not changes."""
        viewpoint = self.viewpoint()
        first, last = span_of(viewpoint, SpanSerializer.read(request.query_params))
        wanted = self.table_filter(viewpoint)
        results = [
            Change(
                **_step(viewpoint.book, each),
                code=each.code.code,
                product=each.code.product.symbol,
                type=each.code.type,
                steps=[_step(viewpoint.book, step) for step in each.steps],
            )
            for each in between(viewpoint.snapshot.steps, first, last)
            if wanted.admits(each.code)
        ]
        covered = not uncovered(viewpoint, first, last)
        content: Changes = {
            "from": first,
            "to": last,
            "revision": viewpoint.revision.number,
            "covered": covered,
            "types_not_on_record": types_not_on_record(viewpoint.book, first, last),
            "results": results,
        }
        return reply(content)
