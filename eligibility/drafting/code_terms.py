"""The rows that hold one code's terms on one trade date."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import TypeVar

from advisories.publishing.state import State
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import BlockMinimum, Caveat, Code, EntryHours, Rule, Schedule
from eligibility.record.values import KINDS

_Shared = TypeVar("_Shared", BlockMinimum, Caveat, EntryHours)


class CodeTerms:
    """For a code that joins the table later, `day` is its first trade date. One that has left it has no `rules`."""

    def __init__(self, state: State, code: Code, day: date) -> None:
        self.state, self.code, self.product = state, code, code.product
        self.rules_to_come = [rule for rule in state.where(Rule, "code_id", code.key) if rule.span[1] >= day]
        self.day = max(day, min((rule.span[0] for rule in self.rules_to_come), default=day))
        self.rules = [rule for rule in self.rules_to_come if rule.applies_on(self.day)]

    @classmethod
    def from_date(cls, state: State, day: date) -> Iterator["CodeTerms"]:
        """Every code that is in the table on the day or later, in the table's order."""
        codes = filter(None, (state.get(Code, row["key"]) for row in KINDS["codes"](state)))
        return (terms for code in codes if (terms := cls(state, code, day)).rules)

    @cached_property
    def by_venue(self) -> dict[Venue, Rule]:
        """Where a flat month stands beside ranged ones, this is the rule of the ranged ones."""
        rules = sorted(self.rules, key=lambda rule: rule.max_ticks != 0)
        found = {venue: rule for rule in rules for venue in rule.venues}
        return {venue: found[venue] for venue in Venue if venue in found}

    def rows_to_come(self, model: type[_Shared]) -> list[_Shared]:
        return [row for row in self.state.all(model) if self.code.key in row.codes and row.span[1] >= self.day]

    @cached_property
    def minimum(self) -> BlockMinimum | None:
        """Its row of its own, unless the rule gives a figure for every month."""
        rule = self.by_venue.get(Venue.BLOCK)
        rows = self.rows_to_come(BlockMinimum) if rule and not rule.block_minimum.isdigit() else ()
        return next((row for row in rows if row.applies_on(self.day)), None)

    @cached_property
    def hours(self) -> EntryHours | None:
        rows = self.rows_to_come(EntryHours)
        return next((row for row in rows if row.venue == Venue.GLOBEX and row.applies_on(self.day)), None)

    @cached_property
    def caveats(self) -> list[Caveat]:
        """Those that name the code."""
        return [row for row in self.rows_to_come(Caveat) if row.applies_on(self.day)]

    @property
    def roll(self) -> Schedule | None:
        return self.code.roll or self.product.roll

    def tick_of(self, rule: Rule) -> Decimal | None:
        return rule.tick or self.code.usual_tick(self.state)
