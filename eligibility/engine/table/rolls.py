"""The days on which a code's eligible months move on, and what changes for each of them."""

from collections.abc import Hashable, Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from ..book.rulebook import Rulebook
from ..book.rules import Rule, Window
from ..market.calendars import DAY
from ..market.months import Month
from ..market.products import Code
from ..market.prose import series
from ..market.vocabulary import Venue
from .month_terms import TermsChange, months_of, terms_changes
from .overlap import Overlap

# No cycle leaves its months unchanged for longer than a year.
LONGEST_WAIT = timedelta(days=400)
EVERY_VENUE = tuple(Venue)


class Arrival(NamedTuple):
    """A month that is not yet eligible, and that a later rule brings in on `day`."""

    month: Month
    day: date


class Roll(NamedTuple):
    """A move in a code's eligible months. The old months end on `last_day`, and the new ones start on `day`."""

    day: date
    last_day: date
    leaves: tuple[Month, ...]
    joins: tuple[Month, ...]
    # In a gap, the move is in the months that both sides allow.
    is_likely: bool = False
    changes: tuple[TermsChange, ...] = ()
    # Those of its months that the reader cannot see yet, on the day from which the roll was found.
    arrivals: tuple[Arrival, ...] = ()
    # Whether the documents disagree on its day.
    is_disputed: bool = False

    @property
    def words(self) -> str:
        clauses = [self._move_words, *(change.words for change in self.changes)]
        for month, day in self.arrivals:
            ending = " and goes out at this roll" if month in self.leaves else ""
            clauses.append(f"{month.label} comes in under the rule of {day}{ending}")
        words = "; ".join(filter(None, clauses))
        if self.is_likely:
            words += " (likely)"
        return f"{words} (the day is disputed)" if self.is_disputed else words

    @property
    def _move_words(self) -> str:
        unseen = [arrival.month for arrival in self.arrivals]
        leaves = [month for month in self.leaves if month not in unseen]
        moves = ((leaves, "out"), (self.joins, "in"))
        return ", ".join(f"{series([month.label for month in months])} {way}" for months, way in moves if months)


class _Basis(NamedTuple):
    """What decides a code's months on a day: its rules or, in a gap, those of both sides."""

    rules: Sequence[Rule]
    overlap: Overlap | None

    @classmethod
    def on(cls, book: Rulebook, code: Code, day: date, venues: Sequence[Venue]) -> "_Basis":
        if overlap := Overlap.of(book, code, day):
            return cls(overlap.all_rules, overlap.at(*venues) if venues else overlap)
        rules = book.rules_on(code, day)
        return cls([rule for rule in rules if set(venues) & set(rule.venues)] if venues else rules, None)

    def windows(self, day: date) -> list[Window]:
        return _windows(self.overlap.rules if self.overlap else self.rules, day)

    def months(self, day: date, windows: Sequence[Window] = ()) -> set[Month]:
        return set(self.overlap.shared_months(day)) if self.overlap else months_of(windows or self.windows(day))


class _Turn(NamedTuple):
    """A trade date on which the rules or the months may change, with the basis before it and its own."""

    day: date
    earlier: _Basis
    basis: _Basis

    @property
    def keeps_rules(self) -> bool:
        return self.earlier.rules == self.basis.rules


def next_phase_day(rules: Sequence[Rule], day: date) -> date:
    return min(rule.selection.next_phase_day(product, day) for rule in rules for product in rule.code.rolling.readings)


def next_roll(book: Rulebook, code: Code, day: date, venues: Sequence[Venue] = ()) -> Roll | None:
    return next(rolls(book, code, day, day + LONGEST_WAIT, venues), None)


def rolling_alike(book: Rulebook, code: Code, day: date) -> Hashable:
    """Codes for which this is equal have the same next roll.

    Under one rule that is known to run on, with one minimum for all months, only the months and their days matter.
    """
    rules = [rule for rule in book.rules_of(code) if day <= rule.period.last]
    coverage = book.coverage_index.covering(code, day)
    if len(rules) != 1 or not (coverage and coverage.period.is_open):
        return code
    (rule,) = rules
    runs_on = day in rule.period and rule.period.is_open
    return (rule.selection, code.rolling.readings) if runs_on and not rule.block_minimum.by_position else code


def rolls(book: Rulebook, code: Code, after: date, until: date, venues: Sequence[Venue] = ()) -> Iterator[Roll]:
    """Ordinary rolls under the rules of each day, at some venues or at any. A change of rule is not a roll."""
    added: dict[Month, date] = {}
    for turn in _turns(book, code, after, until, venues):
        roll = _roll(book, turn, venues or EVERY_VENUE)
        is_shown = bool(turn.earlier.rules and (roll.leaves or roll.joins or roll.changes))
        if not turn.keeps_rules:
            new = turn.basis.months(turn.day) - turn.earlier.months(roll.last_day)
            added |= dict.fromkeys(new.difference(roll.joins if is_shown else ()), turn.day)
        if added:
            named = sorted([*roll.leaves, *(change.month for change in roll.changes)])
            roll = roll._replace(arrivals=tuple(Arrival(month, added[month]) for month in named if month in added))
        if is_shown:
            yield roll


def _turns(book: Rulebook, code: Code, day: date, until: date, venues: Sequence[Venue]) -> Iterator[_Turn]:
    if not code.has_calendar:
        return
    periods = [rule.period for rule in book.rules_of(code)] + [each.period for each in book.coverage_index.of(code)]
    edges = {period.first for period in periods} | {period.last + DAY for period in periods if not period.is_open}
    basis = _Basis.on(book, code, day, venues)
    while day < until:
        days = [edge for edge in edges if edge > day]
        if basis.rules:
            days.append(next_phase_day(basis.rules, day))
        if not days:
            return
        day = book.calendar.on_or_after(min(days))
        if day <= until:
            earlier, basis = basis, _Basis.on(book, code, day, venues)
            yield _Turn(day, earlier, basis)


def _roll(book: Rulebook, turn: _Turn, venues: Sequence[Venue]) -> Roll:
    """What moves at a turn, which may be nothing."""
    day, last_day = turn.day, book.calendar.shift(turn.day, -1)
    before, after = turn.basis.windows(last_day), turn.basis.windows(day)
    old, new = turn.basis.months(last_day, before), turn.basis.months(day, after)
    # A rule that starts on the day of a roll never had the month that it would lose.
    held = old if turn.keeps_rules else old & turn.earlier.months(last_day)
    leaves, joins = tuple(sorted(held - new)), tuple(sorted(new - old))
    staying = held & new
    changes = tuple(each for each in terms_changes(book, day, before, after, venues) if each.month in staying)
    changed = [change.month for change in changes]
    is_disputed = _disputes(after, [*leaves, *changed]) or _disputes(before, [*joins, *changed])
    return Roll(day, last_day, leaves, joins, bool(turn.basis.overlap), changes, is_disputed=is_disputed)


def _windows(rules: Sequence[Rule], day: date) -> list[Window]:
    return [window for rule in rules if (window := rule.window(day))]


def _disputes(windows: Sequence[Window], months: Sequence[Month]) -> bool:
    return any(window.is_disputed((month,)) for window in windows if window.months.unknown for month in months)
