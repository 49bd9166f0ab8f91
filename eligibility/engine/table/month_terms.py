"""A contract month's terms at each venue, and how they change when it stays eligible through a roll."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ..book.rulebook import Rulebook
from ..book.rules import Window, tick_words
from ..market.grouping import grouped
from ..market.months import Month
from ..market.prose import counted, mid_sentence, series
from ..market.vocabulary import Venue


class MonthTerms(NamedTuple):
    """An outright's terms at one venue. None means not on record. Only a block has a minimum."""

    venue: Venue
    max_ticks: int | None
    min_quantity: int | None
    range_words: str
    tick_words: str

    @property
    def phrases(self) -> tuple[str, ...]:
        """The range, the tick and the minimum, each as it reads after “goes from”."""
        minimum = f"a minimum of {counted(self.min_quantity, 'lot')}" if self.min_quantity else "no minimum on record"
        return self.range_words, self.tick_words, minimum


class TermsChange(NamedTuple):
    """A month that is eligible before and after a roll, on other terms or at other venues."""

    month: Month
    before: tuple[MonthTerms, ...]
    after: tuple[MonthTerms, ...]

    @property
    def words(self) -> str:
        return f"{self.month.label} {series(self._clauses())}"

    def _clauses(self) -> Iterator[str]:
        before = {terms.venue: terms for terms in self.before}
        after = {terms.venue: terms for terms in self.after}
        kept = [venue for venue in before if venue in after]
        steps = [
            (venue, f"goes from {old} to {new}")
            for venue in kept
            for old, new in zip(before[venue].phrases, after[venue].phrases, strict=True)
            if old != new
        ]
        for clause, alike in grouped(steps, lambda step: step[1]).items():
            is_everywhere = len(alike) == len(kept)
            yield clause if is_everywhere else f"{clause} {series(venue.phrase for venue, _ in alike)}"
        if lost := [venue.phrase for venue in before if venue not in after]:
            yield f"may no longer trade {series(lost, 'or')}"
        if gained := [venue.phrase for venue in after if venue not in before]:
            yield f"may also trade {series(gained, 'or')}"


def terms_changes(
    book: Rulebook, day: date, before: Sequence[Window], after: Sequence[Window], venues: Collection[Venue]
) -> tuple[TermsChange, ...]:
    """What changes on `day` for the months that stay. `before` and `after` are the same rules' windows."""
    if len(after) == 1 and not after[0].rule.block_minimum.by_position:
        return ()
    changes = (
        TermsChange(month, _terms(book, day, before, month, venues), _terms(book, day, after, month, venues))
        for month in sorted(_moving_months(before, after) & months_of(before) & months_of(after))
    )
    return tuple(change for change in changes if change.before != change.after)


def months_of(windows: Sequence[Window]) -> set[Month]:
    return {month for window in windows for month in window.months.eligible}


def _moving_months(before: Sequence[Window], after: Sequence[Window]) -> set[Month]:
    """Those that pass into or out of a rule, or to a position with another block minimum."""
    moving: set[Month] = set()
    for old, new in zip(before, after, strict=True):
        moving |= set(old.months.eligible) ^ set(new.months.eligible)
        if new.rule.block_minimum.by_position:
            moving.update(month for month in new.months.eligible if old.minimums(month) != new.minimums(month))
    return moving


def _terms(
    book: Rulebook, day: date, windows: Sequence[Window], month: Month, venues: Collection[Venue]
) -> tuple[MonthTerms, ...]:
    by_venue = {venue: window for window in windows if window.allows((month,)) for venue in window.rule.venues}
    return tuple(_terms_at(book, day, by_venue[venue], month, venue) for venue in venues if venue in by_venue)


def _terms_at(book: Rulebook, day: date, window: Window, month: Month, venue: Venue) -> MonthTerms:
    rule = window.rule
    minimum = book.block_terms(rule, day).least_quantity(window.positions(month)) if venue is Venue.BLOCK else None
    tick = f"a tick of {tick_words(rule.tick)}" if rule.tick else "no tick on record"
    return MonthTerms(venue, rule.max_ticks, minimum, mid_sentence(rule.range_words), tick)
