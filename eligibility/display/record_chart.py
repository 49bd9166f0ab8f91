"""What is on record, by product group and year."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby
from typing import NamedTuple

from eligibility.engine.book.caveats import CoverageKind
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import counted
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Period

WHOLE, PART, GAP = "whole", "part", "gap"


class KnownDays(NamedTuple):
    """Trade dates on which every code of a group is known, or some are. Places are percentages of the year."""

    extent: str
    left: float
    width: float


class Mark(NamedTuple):
    kind: CoverageKind
    day: date
    left: float


class Year(NamedTuple):
    stretches: list[KnownDays]
    marks: list[Mark]
    words: str


class Chart(NamedTuple):
    years: range
    groups: list[tuple[str, list[Year]]]


def chart_of(book: Rulebook, codes: Iterable[Code], *, first: date = date.min, last: date) -> Chart:
    """The years from `first` to `last`, as far as the record reaches back."""
    earliest = min((each.period.first for each in book.coverage), default=last)
    years = range(max(first, earliest).year, last.year + 1)
    days = [list(book.calendar.business_days(date(year, 1, 1), date(year, 12, 31))) for year in years]
    in_order = sorted(codes, key=lambda code: list(TradeType).index(code.type))
    by_name = grouped(in_order, lambda code: f"{code.product.asset_class} {code.type.label}")
    groups = {name: _Group(book, alike) for name, alike in by_name.items()}
    return Chart(years, [(name, [*map(group.year, days)]) for name, group in groups.items()] if years else [])


class _Group:
    def __init__(self, book: Rulebook, codes: Sequence[Code]) -> None:
        self._coverage_index, self._codes = book.coverage_index, codes
        self._coverage = {each for code in codes for each in book.coverage_index.of(code)}
        self._periods = {each.period for each in self._coverage}

    def year(self, days: Sequence[date]) -> Year:
        place = {day: 100 * number / len(days) for number, day in enumerate(days)}
        stretches, known = [], dict.fromkeys((WHOLE, PART), 0)
        for extent, alike in groupby(self._extents(days), lambda each: each[1]):
            run = [day for day, _ in alike]
            if extent != GAP:
                known[extent] += len(run)
                stretches.append(KnownDays(extent, place[run[0]], 100 * len(run) / len(days)))
        sighted = sorted({(each.period.first, each.kind) for each in self._coverage if each.is_sighting})
        marks = [Mark(kind, day, place[day]) for day, kind in sighted if day in place]
        return Year(stretches, marks, _words(known[WHOLE], known[PART], len(days), marks))

    def _extents(self, days: Sequence[date]) -> Iterable[tuple[date, str]]:
        """What is known can differ only where a period begins or has ended."""
        year = Period(days[0], days[-1])
        edges = sorted(day for each in self._periods for day in (each.first, each.last) if day in year)
        extent = self._extent(days[0])
        for eve, day in zip([days[0], *days], days, strict=False):
            if any(eve <= edge <= day for edge in edges):
                extent = self._extent(day)
            yield day, extent

    def _extent(self, day: date) -> str:
        coverage_index = self._coverage_index
        if all(coverage_index.covering(code, day) or coverage_index.start_after(code, day) for code in self._codes):
            return WHOLE
        return PART if any(day in each.period and not each.is_sighting for each in self._coverage) else GAP


def _words(whole: int, part: int, total: int, marks: Sequence[Mark]) -> str:
    facts = [f"Every code on {whole} of {counted(total, 'trade date')}"] if whole else []
    facts += [f"Some codes on {counted(part, 'trade date')}"] if part else []
    facts += [mark.kind.meaning.replace("that day", str(mark.day)) for mark in marks]
    return ". ".join(facts) or "Not on record"
