"""What one rulebook would change in another: in the rules' words, and in real contracts."""

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from itertools import groupby
from typing import TypeVar

from ..book.rulebook import Rulebook
from ..book.turning_days import turning_days
from ..market.calendars import DAY
from ..market.grouping import grouped
from ..market.products import Code
from ..market.prose import series
from ..market.vocabulary import Period, Venue
from ..table.listing import Lister
from .calendar_diff import Window, moved_days
from .changes import RuleChange
from .summaries import full_summary

SEARCHED = timedelta(days=400)
MOST_NAMED = 12

Offers = set[tuple[str, Venue]]
Found = TypeVar("Found")


@dataclass(frozen=True)
class Effect:
    """The first day of a period on which a code's eligible contracts differ."""

    code: Code
    day: date
    gains: Offers
    losses: Offers

    @property
    def sentences(self) -> list[str]:
        return self.naming(MOST_NAMED)

    def naming(self, most: int) -> list[str]:
        return [*_sentences(self.gains, "gain", most), *_sentences(self.losses, "lose", most)]


def _sentences(offers: Offers, verb: str, most: int) -> Iterator[str]:
    symbols = sorted(
        {symbol for symbol, _ in offers}, key=lambda each: [each.count("-"), *map(_order, each.split("-"))]
    )
    alike = grouped(symbols, lambda symbol: series(venue.phrase for venue in Venue if (symbol, venue) in offers))
    for where, names in alike.items():
        more = [f"{len(names) - most} more"] if len(names) > most else []
        yield f"{series([*names[:most], *more])} {verb}{'s' if len(names) == 1 else ''} eligibility {where}."


def _order(symbol: str) -> str:
    return symbol[-2:] + symbol[-3:]


def alters_contracts(change: RuleChange) -> bool:
    return any(change.before.get(term) != change.after.get(term) for term in ("venues", "months", "seasons", "spreads"))


def runs(days: Iterable[date], look: Callable[[date], Found]) -> Iterator[tuple[Found, Period]]:
    """What `look` finds, with the days for which each finding holds. It can differ only from one of `days`."""
    starts = [(found, next(alike)) for found, alike in groupby(sorted(days), look)]
    lasts = [day - DAY for _, day in starts[1:]] + [date.max]
    for (found, first), last in zip(starts, lasts, strict=False):
        if found:
            yield found, Period(first, last)


class Comparison:
    """Two rulebooks side by side. With `only`, just the codes that have those keys."""

    def __init__(self, before: Rulebook, after: Rulebook, only: Container[str] | None = None) -> None:
        self._books = before, after
        self._tables = Lister(before), Lister(after)
        self._codes = [
            {code.key: code for code in book.codes if only is None or code.key in only} for book in self._books
        ]
        self._all = self._codes[0] | self._codes[1]

    def rule_changes(self) -> list[RuleChange]:
        """Each new way in which a code's terms differ, on the first day that they do."""
        return [change for change, _ in self.with_periods()]

    def with_periods(self) -> list[tuple[RuleChange, Period]]:
        """The same, each with the days for which it lasts."""
        found = [each for own in self._by_code.values() for each in own]
        return sorted(found, key=lambda each: each[1].first)

    def postponed_to(self, day: date) -> list[RuleChange]:
        return [change.postponed_to(day) if change.seen < day else change for change in self.rule_changes()]

    def effects(self, windows: Sequence[tuple[date, date]] = ()) -> list[Effect]:
        """A calendar can move contracts without altering a word, so `windows` are searched too."""
        found: list[Effect] = []
        for key in self._all:
            moved = self._moved(key, windows)
            periods = [period for change, period in self._by_code[key] if moved or alters_contracts(change)]
            spans = [(period.first, min(period.last, period.first + SEARCHED)) for period in periods]
            found += filter(None, (self._first_effect(key, *span) for span in spans or moved))
        return sorted({(each.code.key, each.day): each for each in found}.values(), key=lambda effect: effect.day)

    def overridden(self) -> list[RuleChange]:
        """The earlier book's own changes that the later one no longer makes, as when a new range runs over one."""
        book, found = self._books[0], []
        for key, code in self._codes[0].items():
            for day in sorted(turning_days(book, code)):
                eve, change = full_summary(book, code, book.calendar.shift(day, -1)), self._change(key, day)
                if any(eve.get(term) != change.before.get(term) for term in change.changed):
                    found.append(replace(change, before=eve, after=change.before))
        return found

    def _moved(self, key: str, windows: Sequence[Window]) -> list[Window]:
        old, new = (codes.get(key) for codes in self._codes)
        return moved_days(self._books[1], old, new, windows) if old and new else list(windows)

    def _sides(self, key: str) -> list[tuple[Rulebook, Code | None]]:
        return [(book, codes.get(key)) for book, codes in zip(self._books, self._codes, strict=True)]

    @cached_property
    def _by_code(self) -> dict[str, list[tuple[RuleChange, Period]]]:
        return {key: list(self._periods(key)) for key in self._all}

    def _periods(self, key: str) -> Iterator[tuple[RuleChange, Period]]:
        sides = self._sides(key)
        days = {day for book, code in sides if code for day in turning_days(book, code)}
        changes = {day: self._change(key, day) for day in days}
        for _, period in runs(days, lambda day: changes[day].differences):
            yield changes[period.first], period

    def _change(self, key: str, day: date) -> RuleChange:
        before, after = (full_summary(book, code, day) if code else {} for book, code in self._sides(key))
        return RuleChange(self._all[key], before, after, day, is_dated=True, sources=())

    def _first_effect(self, key: str, first: date, last: date) -> Effect | None:
        compared = None
        for day in self._books[1].calendar.business_days(first, last):
            codes = (each.get(key) for each in self._codes)
            rows = [table.row(code, day) if code else None for table, code in zip(self._tables, codes, strict=True)]
            if rows != compared:
                compared = rows
                before, after = (
                    {(each.symbol, venue) for each in row.instruments() for venue in each.venues} if row else set()
                    for row in rows
                )
                if before != after:
                    return Effect(self._all[key], day, after - before, before - after)
        return None
