"""Dated rules, and their revisions."""

from dataclasses import replace
from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from advisories.publishing.history import history_of
from eligibility.display.queries import ONE_DAY_QUERY
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import Certainty, Venue
from eligibility.models import Rule
from eligibility.record.viewpoint import VIEWPOINT_FIELDS, viewpoint_in

from .base import PublicView, list_of, listed, responses
from .inputs import InputSerializer
from .parameters import AsOfSerializer, FilterSerializer


class RuleSerializer(serializers.ModelSerializer[Rule]):
    id = serializers.CharField(source="key")
    code = serializers.CharField(source="code.code")
    product = serializers.CharField(source="code.product.symbol")
    type = serializers.CharField(source="code.type")
    venues = serializers.ListField(child=serializers.ChoiceField(Venue.choices()))
    months_rule = serializers.CharField(source="selection.words")
    sources = serializers.ListField(child=serializers.CharField())
    certainty = serializers.SerializerMethodField()
    ended_by = serializers.SlugRelatedField[Any]("number", read_only=True, allow_null=True)
    start_on_record = serializers.SerializerMethodField(
        help_text="False when `effective_from` is only the first day of coverage, not the day the rule took effect."
    )

    class Meta:
        model = Rule
        fields = (
            *("id", "code", "product", "type", "venues", "months_rule", "sources", "ended_by", "start_on_record"),
            *("effective_from", "effective_to", "certainty", "positions", "cycle", "skips_spot", "last_day"),
            *("extra_months", "extra_kind", "extra_when", "following_extra_unknown", "seasons", "joins_on", "spreads"),
            *("unknown_spreads", "max_ticks", "tick", "spread_tick", "block_minimum", "note", "extra_count"),
            *("later_months_unknown", "later_months", "disputed_from_day", "at_least"),
            *("spread_max_ticks", "without_calendar"),
        )

    def get_certainty(self, rule: Rule) -> Certainty:
        return rule.certainty_in(viewpoint_in(self.context).state)

    def get_start_on_record(self, rule: Rule) -> bool:
        book = viewpoint_in(self.context).book
        codes = book.codes_of(book.by_symbol[rule.code.product.symbol])
        code = next(code for code in codes if code.key == rule.code.key)
        return bool(book.coverage_index.is_dated(code, rule.effective_from))


class RevisionSerializer(serializers.Serializer[Any]):
    revision = serializers.IntegerField(source="publication.number")
    published_at = serializers.DateTimeField(source="publication.published_at")
    kind = serializers.CharField(source="publication.kind")
    reason = serializers.CharField(source="publication.reason")
    action = serializers.CharField(source="change.action")
    before = serializers.DictField(source="change.before", allow_null=True)
    after = serializers.DictField(source="change.after", allow_null=True)


class InForceSerializer(InputSerializer):
    """The trade date to narrow the rules to."""

    described = {"date": replace(VIEWPOINT_FIELDS["date"], help="Only the rules in force then.")}


class RuleListView(PublicView):
    near_misses = ONE_DAY_QUERY

    @extend_schema(
        operation_id="rules",
        summary="List the eligibility rules",
        parameters=[InForceSerializer, AsOfSerializer, FilterSerializer],
        responses=responses(list_of(RuleSerializer)),
    )
    def get(self, request: Request) -> Response:
        """The rules of all dates, unless `date` is given."""
        viewpoint = self.viewpoint()
        wanted = self.table_filter(viewpoint)
        rules = [rule for rule in viewpoint.book.rules if wanted.admits(rule.code)]
        if venues := set(wanted.chosen_venues):
            rules = [rule for rule in rules if venues.intersection(rule.venues)]
        if request.query_params.get("date"):
            rules = [rule for rule in rules if viewpoint.day in rule.period]
        keys = {rule.key for rule in rules}
        return listed(viewpoint, RuleSerializer, [rule for rule in viewpoint.state.all(Rule) if rule.key in keys])


class RuleHistoryView(PublicView):
    @extend_schema(
        operation_id="rule_history",
        summary="Read one rule's history",
        parameters=[AsOfSerializer],
        responses=responses(list_of(RevisionSerializer), may_be_missing=True),
    )
    def get(self, request: Request, id: str) -> Response:
        """Each publication that touched a rule, newest first."""
        viewpoint = self.viewpoint()
        entries = history_of(Rule, id, through=viewpoint.revision.number) if id.isprintable() else []
        if not entries:
            raise Http404(f"No rule has the ID {quoted(id)}.")
        return listed(viewpoint, RevisionSerializer, entries)
