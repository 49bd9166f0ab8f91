"""One eligibility rule, and the contracts that it yields."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache

from ..market.months import Month
from ..market.products import Code
from ..market.prose import counted, mid_sentence, plain
from ..market.vocabulary import Certainty, Period, Venue
from .caveats import Situation
from .minimums import BlockMinimum
from .selection import Months, Phase, Selection
from .spreads import Pair, Spreads

# An outright's month, or a spread's two.
Legs = tuple[Month, ...]


@dataclass(frozen=True, eq=False)
class Rule:
    key: str
    code: Code
    venues: tuple[Venue, ...]
    period: Period
    selection: Selection
    spreads: Spreads = field(default_factory=Spreads)
    unknown_spreads: Spreads = field(default_factory=Spreads)
    max_ticks: int | None = None
    tick: Decimal | None = None
    spread_tick: Decimal | None = None
    block_minimum: BlockMinimum = field(default_factory=BlockMinimum)
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()
    ended_by: tuple[str, ...] = ()
    # Where a spread's range is not an outright's.
    spread_max_ticks: int | None = None
    # Whether it is from before its product's calendar came on record.
    without_calendar: bool = False

    @property
    def has_calendar(self) -> bool:
        return self.code.has_calendar and not self.without_calendar

    def window(self, day: date) -> "Window | None":
        """The rule's contracts on a day, or None for a product whose calendar is not on record."""
        return _window_on(self, day) if self.has_calendar else None

    @property
    def at_least(self) -> bool:
        return self.selection.at_least

    def tick_for(self, legs: tuple[Month, ...]) -> Decimal | None:
        return self.spread_tick if len(legs) == 2 else self.tick

    def max_ticks_for(self, legs: tuple[Month, ...]) -> int | None:
        return self.spread_max_ticks if len(legs) == 2 and self.spread_max_ticks is not None else self.max_ticks

    @cached_property
    def range_words(self) -> str:
        if not self.code.type.traits.has_range:
            return "Any basis"
        if self.max_ticks is None:
            return "Flat; range not on record"
        outright = f"±{counted(self.max_ticks, 'tick')}" if self.max_ticks else "Flat only"
        if self.spread_max_ticks is None:
            return outright
        return f"{outright}; spreads ±{counted(self.spread_max_ticks, 'tick')}"

    @property
    def range_figure(self) -> str:
        """The range as the CSV files give it, which programs read."""
        if not self.code.type.traits.has_range:
            return "No range"
        return self.range_words.replace(" ticks", "").replace(" tick", "")

    @cached_property
    def tick_words(self) -> str:
        return self.tick_words_in("")

    def tick_words_in(self, unit: str) -> str:
        if not self.tick:
            return "Not on record"
        outright = amount_words(self.tick, unit)
        if self.spread_tick == self.tick or not (self.spread_tick or self.spreads):
            return outright
        return f"{outright}; spreads {amount_words(self.spread_tick, unit) if self.spread_tick else 'not on record'}"

    @cached_property
    def spread_words(self) -> str:
        if not self.unknown_spreads:
            return self.spreads.words
        unknown = mid_sentence(self.unknown_spreads.words)
        if unknown == "all pairs":
            return f"{self.spreads.words}. Other spreads are not confirmed" if self.spreads else "Not confirmed"
        return f"{self.spreads.words}. Not confirmed: {unknown}" if self.spreads else f"Not confirmed: {unknown}"


def tick_words(tick: Decimal) -> str:
    """Treasury ticks read as fractions: 1/128, not 0.0078125."""
    numerator, denominator = tick.as_integer_ratio()
    is_binary = numerator == 1 and denominator >= 32 and denominator.bit_count() == 1
    return f"1/{denominator}" if is_binary else plain(tick)


def amount_words(amount: Decimal, unit: str) -> str:
    """Such as “$0.10”, “0.25 cents” or “1 index point”."""
    if unit == "dollars":
        return f"${amount:.2f}" if amount == round(amount, 2) and amount % 1 else f"${plain(amount)}"
    is_one = amount == 1 or "/" in tick_words(amount)
    return f"{tick_words(amount)} {unit.removesuffix('s') if is_one else unit}".rstrip()


@dataclass(frozen=True, eq=False)
class Window:
    """A rule's real contracts, for as long as they stay the same."""

    rule: Rule
    months: Months
    # The months under each of two roll formulas, on a day when they disagree. `months` is what both allow.
    readings: tuple[Months, ...] = ()
    # In a gap: what the other side allows too.
    within: frozenset[Legs] | None = None

    def narrowed_to(self, allowed: frozenset[Legs]) -> "Window":
        eligible = tuple(month for month in self.months.eligible if (month,) in allowed)
        return replace(self, months=self.months._replace(eligible=eligible), within=allowed)

    @cached_property
    def all_legs(self) -> frozenset[Legs]:
        return frozenset([*((month,) for month in self.months.eligible), *self.spreads])

    @cached_property
    def spreads(self) -> frozenset[Pair]:
        pairs = frozenset.intersection(*map(self._pairs, self.readings or (self.months,)))
        return pairs if self.within is None else pairs & self.within

    def _pairs(self, months: Months) -> frozenset[Pair]:
        return self.rule.spreads.pairs(months.by_position, months.eligible)

    def is_disputed(self, legs: tuple[Month, ...]) -> bool:
        if legs == (self.months.disputed,):
            return True
        return len({window.allows(legs) for window in self._by_reading}) == 2

    @cached_property
    def _by_reading(self) -> list["Window"]:
        return [Window(self.rule, months) for months in self.readings]

    @cached_property
    def unknown_spreads(self) -> frozenset[Pair]:
        possible = sorted(self.months.eligible + self.months.unknown)
        return self.rule.unknown_spreads.pairs(self.months.by_position, possible) - self.spreads

    def allows(self, legs: tuple[Month, ...]) -> bool:
        if len(legs) == 2:
            return legs in self.spreads
        return legs[0] in self.months.eligible

    def leaves_open(self, legs: tuple[Month, ...]) -> bool:
        """Whether the rule says that this outright or spread is not on record."""
        if len(legs) == 2:
            return legs in self.unknown_spreads or self.is_disputed(legs) or self._has_open_leg(legs)
        return legs[0] in self.months.unknown or self._is_beyond_the_record(legs[0])

    def _is_beyond_the_record(self, month: Month) -> bool:
        rule = self.rule
        return month == self.months.disputed or rule.selection.leaves_open(rule.code.product, self.months, month)

    def _has_open_leg(self, legs: tuple[Month, ...]) -> bool:
        """Whether a spread lacks only months that may yet be eligible, under a rule that may have spreads."""
        lacking = [leg for leg in legs if leg not in self.months.eligible]
        may_have_spreads = self.rule.spreads or self.rule.unknown_spreads
        return bool(may_have_spreads and lacking) and all(map(self._is_beyond_the_record, lacking))

    def positions(self, *legs: Month) -> list[int | None]:
        """Each leg's position. An extra month has none."""
        return [*map(self._positions.get, legs)]

    @cached_property
    def _positions(self) -> dict[Month, int]:
        return {month: position for position, month in self.months.by_position.items()}

    def minimums(self, *legs: Month) -> list[int | None]:
        """Each leg's block minimum, as far as the rule itself gives one."""
        return [self.rule.block_minimum.at(position) for position in self.positions(*legs)]


_months = lru_cache(maxsize=1024)(Selection.months)


@lru_cache(maxsize=4096)
def _window(rule: Rule, *phases: Phase) -> Window:
    readings = tuple(_months(rule.selection, *each) for each in zip(rule.code.rolling.readings, phases, strict=True))
    if readings[0].eligible == readings[-1].eligible:
        return Window(rule, readings[0])
    ours, theirs = set(readings[0].eligible), set(readings[-1].eligible)
    unknown = tuple(sorted({*readings[0].unknown, *(ours ^ theirs)}))
    return Window(rule, readings[0]._replace(eligible=tuple(sorted(ours & theirs)), unknown=unknown), readings)


def situations_of(windows: Sequence[Window], legs: tuple[Month, ...], day: date) -> set[Situation]:
    """Which kinds of caveat concern an outright or a spread."""
    spot, product = windows[0].months.spot, windows[0].rule.code.rolling
    arising = {
        Situation.ANY: True,
        Situation.SPREAD: len(legs) == 2,
        Situation.SPOT: spot in legs,
        Situation.LAST_DAY: spot in legs and product.roll_day(spot) == day,
        Situation.EXTRA: any(leg in window.months.extra for window in windows for leg in legs),
        Situation.DISPUTED_ROLL: any(window.is_disputed(legs) for window in windows),
    }
    return {situation for situation, arises in arising.items() if arises}


@lru_cache(maxsize=512)
def _window_on(rule: Rule, day: date) -> Window:
    """A day's orders ask this once for each instrument and venue."""
    return _window(rule, *[rule.selection.phase(reading, day) for reading in rule.code.rolling.readings])
