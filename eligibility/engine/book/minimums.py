"""The least size of a block, and how far that is known."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from enum import IntEnum, auto
from typing import NamedTuple

from ..market.clocks import ClockRange, parse_clock_ranges
from ..market.months import parse_positions, position_ranges
from ..market.products import Code
from ..market.prose import counted, quoted
from ..market.vocabulary import Certainty, Period


@dataclass(frozen=True)
class BlockMinimum:
    """Lots for every month, or by position. Anything left out is not on record."""

    lots: int | None = None
    by_position: tuple[tuple[tuple[int, ...], int], ...] = ()

    def at(self, position: int | None) -> int | None:
        return next((lots for positions, lots in self.by_position if position in positions), self.lots)

    @property
    def words(self) -> str:
        if self.lots:
            return counted(self.lots, "lot")
        tiers = (f"{lots} in months {position_ranges(positions)}" for positions, lots in self.by_position)
        return "; ".join(tiers) or "Not on record"


def parse_block_minimum(text: str) -> BlockMinimum:
    """Read "25" or "20 in 1-2; 5 in 3-4"."""
    if re.fullmatch(r"[1-9][0-9]{0,5}", text.strip()):
        return BlockMinimum(int(text))
    tiers = []
    for tier in filter(str.strip, text.split(";")):
        if not (match := re.fullmatch(r"([1-9][0-9]{0,5}) in (.+)", tier.strip())):
            raise ValueError(f"{quoted(tier)} is not a block minimum. Write “25”, or “20 in 1-2; 5 in 3-4”.")
        tiers.append((parse_positions(match[2]), int(match[1])))
    return BlockMinimum(by_position=tuple(tiers))


@dataclass(frozen=True)
class LowerHours(ClockRange):
    """A part of the day that has a lower minimum of its own."""

    lots: int


# When a block is made: in lower hours, in the other main hours (True), outside them all (False), or it does not say.
BlockTime = LowerHours | bool | None


def parse_main_hours(text: str) -> tuple[ClockRange, ...]:
    """Read "08:30-13:30" or "Mon-Fri 07:00-16:00; 2500 during Mon-Fri 00:00-07:00"."""
    found: list[ClockRange] = []
    for clause in text.split(";"):
        if match := re.fullmatch(r"([1-9][0-9,]{0,6})(?: lots?)? during (.+)", clause.strip(), re.IGNORECASE):
            lots = int(match[1].replace(",", ""))
            found += [LowerHours(**vars(each), lots=lots) for each in parse_clock_ranges(match[2])]
        else:
            found += parse_clock_ranges(clause)
    return tuple(found)


@dataclass(frozen=True, eq=False)
class DatedMinimum:
    """A minimum from a document of its own. It serves where a rule has no figure."""

    codes: frozenset[str]
    period: Period
    lots: int
    # With these, `lots` holds only then, except in those that have their own figure. Other times have the lowest.
    main_hours: tuple[ClockRange, ...] = ()
    lots_at_other_times: int | None = None
    known_until: date | None = None
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()
    # A lower figure that another document gives.
    disputed_lots: int | None = None

    def is_last_known(self, day: date) -> bool:
        return bool(self.known_until and day > self.known_until)

    @property
    def lower_hours(self) -> list[LowerHours]:
        return [each for each in self.main_hours if isinstance(each, LowerHours)]

    @property
    def full_hours(self) -> list[ClockRange]:
        return [each for each in self.main_hours if not isinstance(each, LowerHours)]

    def time_of(self, moment: datetime) -> BlockTime:
        """Where two parts of the day overlap, the one that is written first holds."""
        for hours in self.main_hours:
            if moment in hours:
                return hours if isinstance(hours, LowerHours) else True
        return False

    @property
    def conditions(self) -> str:
        """What follows the figure, such as “(last known, 2015)”."""
        parts = []
        if self.main_hours:
            other = f"{self.lots_at_other_times:,}" if self.lots_at_other_times else "perhaps fewer"
            parts.append(" and ".join(each.words for each in self.full_hours) + ";")
            parts += [f"{each.lots:,} {each.words};" for each in self.lower_hours]
            parts.append(f"{other} at other times")
        if self.disputed_lots:
            parts.append(f"(or {self.disputed_lots:,}, by another document)")
        if self.known_until:
            parts.append(f"(last known, {self.known_until.year})")
        return " ".join(parts)

    @property
    def words(self) -> str:
        return f"{counted(self.lots, 'lot')} {self.conditions}".rstrip()


@dataclass(frozen=True, eq=False)
class LegCounting:
    """A period in which a spread's two legs count together towards the minimum. Otherwise each must meet it."""

    exchanges: frozenset[str]
    period: Period
    known_until: date | None = None
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()
    # Empty for all of the exchanges' codes.
    codes: frozenset[str] = frozenset()

    def is_last_known(self, day: date) -> bool:
        return bool(self.known_until and day > self.known_until)

    def holds_for(self, code: Code, day: date) -> bool:
        is_named = not self.codes or code.key in self.codes
        return is_named and code.product.exchange in self.exchanges and day in self.period


class Size(IntEnum):
    """What is known of a block's size."""

    NOT_GIVEN = auto()
    ENOUGH = auto()
    ENOUGH_WITH_BOTH_LEGS = auto()
    TOO_SMALL = auto()
    BELOW_LAST_KNOWN = auto()
    BETWEEN_FIGURES = auto()
    NO_FIGURE = auto()


class Bounds(NamedTuple):
    """A block of `enough` lots meets the minimum, and one below `least` does not. None is not on record."""

    least: int | None
    enough: int | None
    is_last_known: bool = False

    def size_of(self, quantity: int | None, legs_counted: int = 1) -> Size:
        if quantity is None:
            return Size.NOT_GIVEN
        lots = quantity * legs_counted
        if self.enough and lots >= self.enough:
            return Size.ENOUGH if quantity >= self.enough else Size.ENOUGH_WITH_BOTH_LEGS
        if self.least and lots < self.least:
            return Size.BELOW_LAST_KNOWN if self.is_last_known else Size.TOO_SMALL
        return Size.BETWEEN_FIGURES if self.enough else Size.NO_FIGURE


@dataclass(frozen=True, slots=True)
class BlockTerms:
    """All that is on record about the minimum under one rule, on one trade date."""

    day: date
    own: BlockMinimum
    dated: DatedMinimum | None = None
    counting: LegCounting | None = None

    def legs_counted(self, legs: int) -> int:
        return 2 if legs == 2 and self.counting else 1

    def uses_dated(self, positions: Sequence[int | None]) -> bool:
        return bool(self.dated) and not all(self.own.at(position) for position in positions)

    def of_legs(self, positions: Sequence[int | None], in_main_hours: BlockTime = None) -> Bounds:
        """For an outright or a spread, which must meet the minimum of every leg."""
        legs = [self._at(position, in_main_hours) for position in positions]
        strictest = max(legs, key=lambda leg: leg.least or 0)
        return strictest._replace(enough=_enough_for_all(legs))

    def of_any_month(self, positions: Sequence[int | None], in_main_hours: BlockTime = None) -> Bounds:
        """For an order that names no month, and might be in any of these."""
        months = [self._at(position, in_main_hours) for position in positions]
        least = min(month.least or 0 for month in months)
        return Bounds(least or None, _enough_for_all(months), any(month.is_last_known for month in months))

    def least_quantity(self, positions: Sequence[int | None]) -> int | None:
        """The fewest lots, or spreads, that are enough at any time of day."""
        enough = self.of_legs(positions).enough
        return -(-enough // self.legs_counted(len(positions))) if enough else None

    def _at(self, position: int | None, in_main_hours: BlockTime) -> Bounds:
        own, dated = self.own.at(position), self.dated
        if own or not dated:
            return Bounds(own, own)
        is_last_known, lower = dated.is_last_known(self.day), dated.lots_at_other_times
        if isinstance(in_main_hours, LowerHours):
            return Bounds(in_main_hours.lots, in_main_hours.lots, is_last_known)
        if in_main_hours or not dated.main_hours:
            return Bounds(dated.disputed_lots or dated.lots, dated.lots, is_last_known)
        if in_main_hours is None:
            return Bounds(lower, dated.lots, is_last_known)
        return Bounds(lower, lower or dated.lots, is_last_known)

    @property
    def figure_and_conditions(self) -> tuple[str, str]:
        if self.dated and not (self.own.lots or self.own.by_position):
            return counted(self.dated.lots, "lot"), self.dated.conditions
        return self.words, ""

    @property
    def is_on_record(self) -> bool:
        return bool(self.dated or self.own.lots or self.own.by_position)

    @property
    def words(self) -> str:
        if self.own.lots or not self.dated:
            return self.own.words
        return f"{self.own.words}; otherwise {self.dated.words}" if self.own.by_position else self.dated.words


def _enough_for_all(bounds: Sequence[Bounds]) -> int | None:
    figures = [each.enough or 0 for each in bounds]
    return max(figures) if all(figures) else None
