"""What the TAS Table tells the publishing layer."""

from collections.abc import Iterator
from datetime import date

from django.http import HttpRequest
from django.template.loader import render_to_string

from advisories.publishing.changes import Change, Problem
from advisories.publishing.hooks import Domain, Intent, Surprise
from advisories.publishing.models import Amendment, Recorded, Values
from advisories.publishing.state import State
from advisories.withdrawing import keeping_documents
from eligibility.alerts.bulletins.entries import MOST_IN_A_SUBJECT, named
from eligibility.engine.market.calendars import Calendar
from eligibility.models import (
    Adoption,
    Caveat,
    Code,
    Coverage,
    EarlyClose,
    EntryHours,
    ExpiryOverride,
    LegCounting,
    LegPricing,
    Rule,
    SettlementPeriod,
)
from eligibility.record.builder import Builder
from eligibility.record.snapshot import Snapshot

from . import preview
from .impact import Impact
from .surprises import surprises

# What a row is about, where the fields that name it do not say.
SUBJECTS: dict[type[Recorded], tuple[str, ...]] = {
    Adoption: ("exchanges",),
    Caveat: ("text", "codes"),
    Code: ("code", "product", "type"),
    Coverage: ("exchange", "kind", "types", "asset_class", "codes", "venues"),
    EarlyClose: ("codes", "days"),
    EntryHours: ("codes", "venue"),
    LegCounting: ("exchanges", "codes"),
    LegPricing: ("exchanges", "codes"),
    Rule: ("code", "venues"),
    SettlementPeriod: ("codes", "is_for_last_day"),
}


class Eligibility(Domain):
    def today(self) -> date:
        return Snapshot.newest().today()

    def day_before(self, state: State, day: date) -> date:
        return state.derived(_trading_calendar).shift(day, -1)

    def day_after(self, state: State, day: date) -> date:
        return state.derived(_trading_calendar).shift(day, 1)

    def subject(self, model: type[Recorded]) -> tuple[str, ...]:
        return SUBJECTS.get(model) or super().subject(model)

    def share_a_subject(self, model: type[Recorded], one: Values, other: Values) -> bool:
        shares = super().share_a_subject(model, one, other)
        if shares and model is Rule:
            return Rule.from_values("", one).selection.may_share_months_with(Rule.from_values("", other).selection)
        return shares

    def problems(self, state: State) -> Iterator[Problem]:
        builder = Builder(state)
        for override in state.all(ExpiryOverride):
            product = builder.product(override.product)
            earlier, later = (product.last_trading_day(override.month.plus(step)) for step in (-1, 1))
            if earlier and later and not earlier < override.last_trading_day < later:
                message = f"Contracts expire in order, so this must fall after {earlier} and before {later}."
                yield Problem(override._meta.label_lower, override.key, "last_trading_day", message)

    def warnings(self, amendment: Amendment, before: State, after: State) -> Iterator[str]:
        return preview.warnings(amendment, before, after)

    def surprises(self, amendment: Amendment, before: State, after: State, intent: Intent) -> list[Surprise]:
        return list(surprises(Impact.of(amendment, before, after), intent))

    def alters_answers(self, amendment: Amendment, before: State, after: State) -> bool:
        return bool(Impact.of(amendment, before, after).entries)

    def title(self, amendment: Amendment, before: State, after: State) -> str:
        entries = Impact.of(amendment, before, after).entries
        codes = named((subject.code for entry in entries for subject in entry.subjects), MOST_IN_A_SUBJECT)
        return codes and f"Changes to {codes} from {amendment.effective}"

    def undoing(self, changes: list[Change], live: State) -> list[Change]:
        return keeping_documents(changes, live, self.today())

    def preview(self, request: HttpRequest, amendment: Amendment, before: State, after: State) -> str:
        context = preview.preview(
            amendment, before, after, request.GET.get("date", ""), is_whole="whole" in request.GET
        )
        return render_to_string("admin/eligibility/amendment_preview.html", context)


def _trading_calendar(state: State) -> Calendar:
    return Builder(state).trading_calendar()
