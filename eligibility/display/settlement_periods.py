"""A code's settlement or marker period, in words."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from typing import NamedTuple

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.settlement_periods import DaysPeriod, SettlementPeriod
from eligibility.engine.diff.changes import Difference
from eligibility.engine.diff.effects import runs
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Period


class PeriodFact(NamedTuple):
    roots: str
    # None if it is not on record.
    ground: DaysPeriod | SettlementPeriod | None


def _in_force(book: Rulebook, code: Code, day: date) -> list[SettlementPeriod]:
    found = (each for each in book.settlement_periods_of(code) if day in each.period)
    return sorted(found, key=lambda each: each.is_for_last_day)


def period_words(book: Rulebook, code: Code, day: date) -> str:
    """The usual period, and then any for a last trading day."""
    return "; ".join(each.words for each in _in_force(book, code, day)) or "Not on record"


def periods_on(book: Rulebook, codes: Sequence[Code], day: date) -> list[PeriodFact]:
    """The day's own period, which an early close may have moved, and then any for a last trading day."""
    found: list[tuple[Code, DaysPeriod | SettlementPeriod | None]] = []
    for code in (each for each in codes if each.type.traits.has_settlement_period):
        found.append((code, book.settlement_period(code, day)))
        found += [(code, each) for each in _in_force(book, code, day) if each.is_for_last_day]
    # Two markers in different zones can fall at the same moment, so their words tell them apart.
    alike = grouped(found, lambda each: each[1] and (each[1].words, each[1])).values()
    return [PeriodFact(", ".join(code.root for code, _ in each), each[0][1]) for each in alike]


def periods_over_time(book: Rulebook, codes: Sequence[Code]) -> list[PeriodFact]:
    """Newest first."""
    newest_first = sorted(book.settlement_periods, key=lambda each: each.period.first, reverse=True)
    found = (
        PeriodFact(", ".join(code.root for code in codes if code.key in each.codes), each) for each in newest_first
    )
    return [each for each in found if each.roots]


def period_changes(before: Rulebook, old: Code, after: Rulebook, new: Code) -> Iterator[tuple[str, Period]]:
    """How a code's periods differ between two rulebooks, and on which days."""
    sides = partial(period_words, before, old), partial(period_words, after, new)
    spans = [each.period for each in (*before.settlement_periods_of(old), *after.settlement_periods_of(new))]
    days = {after.calendar.on_or_after(each.first) for each in spans}
    days |= {after.day_after(each) for each in spans if not each.is_open}

    def change(day: date) -> str:
        was, now = (words(day) for words in sides)
        return "" if was == now else Difference(f"{new.type.traits.reference.capitalize()} period", was, now).words

    return runs(days, change)
