"""The part of a rulebook that says what is listed and when that is known: its codes, rules and coverage."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from ..market.calendars import DAY, Calendar
from ..market.grouping import grouped
from ..market.products import Code, Product
from ..market.vocabulary import Period
from .caveats import Coverage
from .rules import Rule


@dataclass(frozen=True, eq=False)
class RuleIndex:
    calendar: Calendar
    exchanges: tuple[str, ...] = ()
    products: tuple[Product, ...] = ()
    codes: tuple[Code, ...] = ()
    rules: tuple[Rule, ...] = ()
    coverage: tuple[Coverage, ...] = ()
    # Whether a gap is judged from the knowledge on both sides, and not from rules that run on through it.
    leans_in_gaps: bool = field(default=False, kw_only=True)

    @cached_property
    def by_root(self) -> dict[str, list[Code]]:
        return grouped(self.codes, lambda code: code.root)

    @cached_property
    def _rules(self) -> dict[Code, list[Rule]]:
        return grouped(self.rules, lambda rule: rule.code)

    @cached_property
    def _coverage(self) -> dict[str, list[Coverage]]:
        return grouped((each for each in self.coverage if each.is_whole_table), lambda each: each.exchange)

    def rules_of(self, code: Code) -> list[Rule]:
        return self._rules.get(code, [])

    def rules_on(self, code: Code, day: date) -> list[Rule]:
        return [rule for rule in self.rules_of(code) if day in rule.period]

    def has_calendar(self, code: Code, day: date) -> bool:
        """A calendar that came on record later is not read back into earlier days."""
        before_it = (rule.period.last for rule in self.rules_of(code) if rule.without_calendar)
        return code.has_calendar and day > max(before_it, default=date.min)

    def coverage_of(self, exchange: str) -> list[Coverage]:
        """The spans of its whole TAS table. `coverage_index` answers for a single code."""
        return self._coverage.get(exchange, [])

    def coverage_on(self, exchange: str, day: date) -> Coverage | None:
        for coverage in self.coverage_of(exchange):
            if day in coverage.period:
                return coverage
        return None

    def last_verified(self, day: date, exchanges: Iterable[str] = ()) -> date | None:
        """The oldest verification of the day's tables, of these exchanges or of all. None if one has had none."""
        tables = filter(None, (self.coverage_on(name, day) for name in exchanges or self.exchanges))
        return min((table.last_verified for table in tables), key=lambda verified: verified or date.min, default=None)

    def day_after(self, period: Period) -> date:
        return self.calendar.on_or_after(period.last + DAY)
