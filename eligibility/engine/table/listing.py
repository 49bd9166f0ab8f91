"""The table for one trade date."""

from bisect import bisect_right
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from ..book.caveats import Caveat, Situation
from ..book.coverage import GapSides
from ..book.minimums import BlockTerms
from ..book.rulebook import Rulebook
from ..book.rules import Rule, Window, situations_of
from ..book.spreads import Pair
from ..book.turning_days import turning_days
from ..market.calendars import DAY
from ..market.months import Month
from ..market.products import Code
from ..market.prose import unique
from ..market.vocabulary import Certainty, Period, Venue, weakest
from .overlap import OneSided, Overlap
from .rolls import Roll, next_phase_day, next_roll, rolling_alike

OF_INSTRUMENTS = (Situation.SPREAD, Situation.SPOT, Situation.LAST_DAY, Situation.EXTRA, Situation.DISPUTED_ROLL)
# One day's next rolls, by what decides them.
Rolls = dict[Hashable, Roll | None]


class OrderLimits(NamedTuple):
    """An instrument's terms at one venue. None means not on record. Only a block has a minimum."""

    max_ticks: int | None
    min_quantity: int | None


class Instrument(NamedTuple):
    code: Code
    legs: tuple[Month, ...]
    venues: dict[Venue, OrderLimits]

    @property
    def symbol(self) -> str:
        return self.code.symbol(*self.legs)


@dataclass(frozen=True, eq=False)
class Row:
    """One code's line in the table. It holds for every trade date in `period`.

    In a gap it has an `overlap`, and its months and spreads are those that both sides allow.
    """

    code: Code
    name: str
    period: Period
    covered: bool
    rules: tuple[Rule, ...]
    windows: tuple[Window, ...]
    caveats: tuple[Caveat, ...]
    next_roll: Roll | None
    # By the rule's key, for each rule that allows blocks.
    block_terms: Mapping[str, BlockTerms] = field(default_factory=dict)
    overlap: Overlap | None = None
    # Where it came from, which knows its next roll at each venue.
    book: Rulebook | None = field(default=None, repr=False)
    # The venues to which it was narrowed, if it was.
    only_at: tuple[Venue, ...] = ()

    @property
    def sides(self) -> GapSides | None:
        return self.overlap.sides if self.overlap else None

    @cached_property
    def one_sided(self) -> tuple[OneSided, ...]:
        return self.overlap.one_sided(self.period.first) if self.overlap else ()

    @cached_property
    def venues(self) -> tuple[Venue, ...]:
        return tuple(venue for venue in Venue if any(venue in rule.venues for rule in self.rules))

    @cached_property
    def months(self) -> tuple[Month, ...]:
        return tuple(sorted({month for window in self.windows for month in window.months.eligible}))

    @cached_property
    def unknown_months(self) -> tuple[Month, ...]:
        return tuple(sorted({month for window in self.windows for month in window.months.unknown} - {*self.months}))

    @cached_property
    def spreads(self) -> tuple[Pair, ...]:
        return tuple(sorted({pair for window in self.windows for pair in window.spreads}))

    @cached_property
    def certainty(self) -> Certainty:
        """The weakest that a check of any of the row's instruments would give."""
        caveats = (each for each in self.caveats if not each.leaves_open and self._meets(each.situation))
        return self._weakest_of(*self.rules, *caveats)

    def _meets(self, situation: Situation) -> bool:
        if situation in (Situation.ANY, Situation.ELIGIBLE):
            return True
        return situation in OF_INSTRUMENTS and any(situation in self._situations(legs) for legs in self._all_legs)

    def certainty_of(self, instrument: Instrument) -> Certainty:
        """The weakest that a check of one instrument would give, at the venues where it is eligible."""
        situations = self._situations(instrument.legs) | {Situation.ELIGIBLE}
        rules = (window.rule for window in self.windows if window.allows(instrument.legs))
        caveats = (each for each in self.caveats if each.situation in situations)
        return self._weakest_of(*rules, *(each for each in caveats if each.applies_at(*instrument.venues)))

    def _weakest_of(self, *grounds: Rule | Caveat) -> Certainty:
        """That last known rules still hold is an inference."""
        at_best = Certainty.STATED if self.covered else Certainty.INFERRED
        return weakest([at_best, *(ground.certainty for ground in grounds)])

    def open_venues(self, situation: Situation) -> tuple[Venue, ...]:
        """The venues at which a caveat leaves it open whether such orders may trade."""
        doubts = [each for each in self.caveats if each.leaves_open and each.situation is situation]
        return tuple(venue for venue in self.venues if any(doubt.applies_at(venue) for doubt in doubts))

    @property
    def sources(self) -> tuple[str, ...]:
        cited = [rule.sources for rule in self.rules] + [known.sources for known in self.sides or () if known]
        return unique(source for sources in cited for source in sources)

    def block_words(self, rule: Rule) -> str:
        """Empty for a rule without blocks."""
        return self.block_terms[rule.key].words if Venue.BLOCK in rule.venues else ""

    def instruments(self) -> list[Instrument]:
        """Every outright and spread, with the venues at which it is known to be eligible."""
        found = (Instrument(self.code, legs, self._venues_of(legs)) for legs in self._all_legs)
        return [instrument for instrument in found if instrument.venues]

    def tick_of(self, instrument: Instrument, venue: Venue) -> Decimal | None:
        """At one of the instrument's venues. None means not on record."""
        windows = (each for each in self.windows if venue in each.rule.venues and each.allows(instrument.legs))
        return next(windows).rule.tick_for(instrument.legs)

    @property
    def _all_legs(self) -> list[tuple[Month, ...]]:
        return [*((month,) for month in self.months), *self.spreads]

    def _situations(self, legs: tuple[Month, ...]) -> set[Situation]:
        return situations_of(self.windows, legs, self.period.first)

    def _venues_of(self, legs: tuple[Month, ...]) -> dict[Venue, OrderLimits]:
        doubts = [each for each in self.caveats if each.leaves_open and each.situation in self._situations(legs)]
        return {
            venue: self._terms(window, legs, venue)
            for window in self.windows
            if window.allows(legs)
            for venue in window.rule.venues
            if self._is_shared(legs, venue) and not any(doubt.applies_at(venue) for doubt in doubts)
        }

    @property
    def has_calendar(self) -> bool:
        return self.code.has_calendar and all(rule.has_calendar for rule in self.rules)

    def _is_shared(self, legs: tuple[Month, ...], venue: Venue) -> bool:
        return not self.overlap or legs in self._shared[venue]

    @cached_property
    def _shared(self) -> dict[Venue, frozenset[tuple[Month, ...]]]:
        overlap = self.overlap
        return {venue: overlap.shared(self.period.first, [venue]) for venue in self.venues} if overlap else {}

    def _terms(self, window: Window, legs: tuple[Month, ...], venue: Venue) -> OrderLimits:
        rule, max_ticks = window.rule, window.rule.max_ticks_for(legs)
        if venue is not Venue.BLOCK:
            return OrderLimits(max_ticks, None)
        return OrderLimits(max_ticks, self.block_terms[rule.key].least_quantity(window.positions(*legs)))

    def at(self, venue: Venue, *others: Venue) -> "Row":
        """The row as it stands at one venue, or at several."""
        venues = (venue, *others)
        shared = {rule: tuple(each for each in rule.venues if each in venues) for rule in self.rules}
        rules = tuple(replace(rule, venues=here) for rule, here in shared.items() if here)
        by_key = {window.rule.key: window for window in self.windows}
        windows = tuple(replace(by_key[rule.key], rule=rule) for rule in rules if rule.key in by_key)
        caveats = tuple(caveat for caveat in self.caveats if caveat.applies_at(*venues))
        overlap = self.overlap.at(*venues) if self.overlap else None
        if overlap:
            windows = tuple(overlap.narrowed(window, self.period.first) for window in windows)
        roll = self.next_roll
        if roll and self.book:
            roll = next_roll(self.book, self.code, self.period.first, venues)
        return replace(
            self, rules=rules, windows=windows, caveats=caveats, overlap=overlap, next_roll=roll, only_at=venues
        )


@dataclass(frozen=True)
class Listing:
    trade_date: date
    is_trade_date: bool
    covered: dict[str, bool]
    rows: tuple[Row, ...]


class Lister:
    """Makes the table of any trade date. Most rows last for weeks, so those of recent quarters are kept and shared."""

    QUARTERS_KEPT = 12

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._kept_for: Callable[[int, int], dict[Code, list[Row]]] = lru_cache(self.QUARTERS_KEPT)(lambda *quarter: {})
        self._turning_days = cache(lambda code: sorted(turning_days(book, code)))

    def on(self, day: date) -> Listing:
        book = self.book
        covered = {exchange: book.coverage_on(exchange, day) is not None for exchange in book.exchanges}
        if not book.calendar.is_business_day(day):
            return Listing(day, False, covered, ())
        rolls: Rolls = {}
        rows = (self.row(code, day, rolls) for code in book.codes)
        return Listing(day, True, covered, tuple(row for row in rows if row.rules))

    def row(self, code: Code, day: date, rolls: Rolls | None = None) -> Row:
        kept = self._kept_for(day.year, (day.month - 1) // 3).setdefault(code, [])
        for row in kept:
            if day in row.period:
                return row
        row = _row(self.book, code, day, self._turning_days(code), {} if rolls is None else rolls)
        # A row starts on the day that was asked for, so one asked for later in the same period is now needless.
        kept[:] = [row, *(each for each in kept if each.period.first not in row.period)]
        return row


def _row(book: Rulebook, code: Code, day: date, turns: list[date], rolls: Rolls) -> Row:
    overlap = Overlap.of(book, code, day)
    rules = overlap.rules if overlap else tuple(book.rules_on(code, day))
    windows = tuple(window for rule in rules if (window := rule.window(day)))
    venues = [venue for rule in rules for venue in rule.venues]
    ends = [later - DAY for later in turns[bisect_right(turns, day) :][:1]]
    if (alike := rolling_alike(book, code, day)) not in rolls:
        rolls[alike] = next_roll(book, code, day) if rules else None
    if windows:
        ends.append(next_phase_day(overlap.all_rules if overlap else rules, day) - DAY)
        ends += _around_last_day(book, code, day)
    return Row(
        code=code,
        name=code.product.name_on(day),
        period=Period(day, min(ends, default=date.max)),
        covered=all(book.coverage_index.covering(code, day, venue) for venue in venues or Venue),
        rules=rules,
        windows=tuple(overlap.narrowed(window, day) for window in windows) if overlap else windows,
        caveats=tuple(caveat for caveat in book.caveats_on(code, day) if caveat.applies_at(*venues)),
        next_roll=rolls[alike],
        block_terms={rule.key: book.block_terms(rule, day) for rule in rules if Venue.BLOCK in rule.venues},
        overlap=overlap,
        book=book,
    )


def _around_last_day(book: Rulebook, code: Code, day: date) -> list[date]:
    """A caveat about spot's last trading day gives that day a row of its own."""
    if not any(caveat.situation is Situation.LAST_DAY for caveat in book.caveats_on(code, day)):
        return []
    last_day = code.rolling.roll_day(code.rolling.spot_month(day))
    return [last_day - DAY if day < last_day else day]
