"""A product's rules over time. Each column is a period in which nothing changed, however long it was."""

from bisect import bisect_right
from datetime import date
from itertools import groupby
from typing import NamedTuple

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.market.products import Code, Product

GAP, NOT_YET = "gap", "not-yet"


class Column(NamedTuple):
    starts: date
    covered: bool
    is_dated: bool
    is_current: bool
    is_sighting: bool = False

    @property
    def label(self) -> str:
        if not self.covered:
            return "Gap"
        if self.is_sighting:
            return "One day"
        return "Effective" if self.is_dated else "From"


class Bar(NamedTuple):
    span: int
    rule: Rule | None
    covered: bool
    # The kind of coverage, or else GAP or NOT_YET.
    kind: str = GAP


class Lane(NamedTuple):
    code: Code
    bars: list[Bar]
    is_first: bool = True


class Timeline(NamedTuple):
    columns: list[Column]
    lanes: list[Lane]


def timeline_of(book: Rulebook, product: Product, day: date) -> Timeline:
    codes = book.codes_of(product)
    periods = [rule.period for code in codes for rule in book.rules_of(code)]
    if not periods:
        return Timeline([], [])
    first = min(period.first for period in periods)
    periods += [coverage.period for code in codes for coverage in book.coverage_index.of(code)]
    edges = {book.calendar.on_or_after(period.first) for period in periods}
    edges |= {book.day_after(period) for period in periods if not period.is_open}
    starts = sorted(edge for edge in edges if edge >= first)
    current = bisect_right(starts, day) - 1
    columns = [_column(book, codes, start, n == current) for n, start in enumerate(starts)]
    lanes = [
        Lane(code, _bars(book, code, rules, starts), is_first=number == 0)
        for code in codes
        for number, rules in enumerate(_side_by_side(book.rules_of(code)))
    ]
    return Timeline(columns, lanes)


def _column(book: Rulebook, codes: list[Code], start: date, is_current: bool) -> Column:
    known = {code: coverage for code in codes if (coverage := book.coverage_index.covering(code, start))}
    eve = book.calendar.shift(start, -1)
    changed = [code for code in known if book.rules_on(code, start) != book.rules_on(code, eve)]
    is_dated = bool(changed) and all(book.coverage_index.is_dated(code, start) for code in changed)
    return Column(start, bool(known), is_dated, is_current, all(each.is_sighting for each in known.values()))


def _side_by_side(rules: list[Rule]) -> list[list[Rule]]:
    lanes: list[list[Rule]] = []
    for rule in sorted(rules, key=lambda rule: rule.period.first):
        if free := next((lane for lane in lanes if lane[-1].period.last < rule.period.first), None):
            free.append(rule)
        else:
            lanes.append([rule])
    return lanes


def _bars(book: Rulebook, code: Code, rules: list[Rule], starts: list[date]) -> list[Bar]:
    in_force = (next((rule for rule in rules if start in rule.period), None) for start in starts)
    cells = zip(in_force, (_kind(book, code, start) for start in starts), strict=True)
    return [Bar(len(list(run)), rule, kind != GAP, kind) for (rule, kind), run in groupby(cells)]


def _kind(book: Rulebook, code: Code, day: date) -> str:
    if coverage := book.coverage_index.covering(code, day):
        return coverage.kind.value
    return NOT_YET if book.coverage_index.start_after(code, day) else GAP
