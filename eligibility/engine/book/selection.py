"""Which contract months a rule selects on a trade date."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ..market.calendars import DAY
from ..market.months import NAMES, Month, month_names, runs
from ..market.products import Product
from ..market.prose import ordinal, sentence, series
from ..market.vocabulary import Term
from .seasons import Seasons


class LastDay(Term):
    ELIGIBLE = "eligible", "It stays eligible"
    BARRED = "barred", "It is barred, and the other months move up the next day"
    SHIFTS = "shifts", "It drops out, and the next month comes in that same day"


class Extra(Term):
    AFTER = "after", "The next one after the positions"
    NEAREST = "nearest", "The nearest one, which may be among the positions already"


class Phase(NamedTuple):
    """All that a selection needs to know of a date. Dates with one phase have the same months."""

    front: Month
    is_last_day: bool
    has_joined: bool


class Months(NamedTuple):
    spot: Month
    by_position: dict[int, Month]
    eligible: tuple[Month, ...]
    barred: Month | None
    extra: tuple[Month, ...]
    unknown: tuple[Month, ...]
    # The month, among the unknown, that the documents disagree has joined yet.
    disputed: Month | None = None


@dataclass(frozen=True)
class Selection:
    positions: tuple[int, ...] = ()
    cycle: frozenset[int] = frozenset()
    skips_spot: bool = False
    last_day: LastDay = LastDay.ELIGIBLE
    extra_months: frozenset[int] = frozenset()
    extra_kind: Extra = Extra.AFTER
    extra_when: frozenset[int] = frozenset()
    following_extra_unknown: bool = False
    seasons: Seasons = ()
    joins_on: int | None = None
    extra_count: int = 1
    later_months_unknown: bool = False
    # Narrows that to some months of the year.
    later_months: frozenset[int] = frozenset()
    disputed_from_day: int | None = None
    # Whether these months are only those that were seen, so that every other is not on record.
    at_least: bool = False
    # Whether the product lists only March, June, September and December. It changes only the words.
    is_quarterly: bool = False

    def phase(self, product: Product, day: date) -> Phase:
        front = self._front(product, day)
        is_last_day = self._minds_last_day(product, front) and product.roll_day(front) == day
        joins = self._joining_day(product, front)
        return Phase(front, is_last_day, joins is not None and day >= joins)

    def next_phase_day(self, product: Product, day: date) -> date:
        """The first later day on which the phase may differ."""
        front = self._front(product, day)
        roll = product.roll_day(front)
        following = roll if roll > day and self._minds_last_day(product, front) else roll + DAY
        joins = self._joining_day(product, front)
        return joins if joins and day < joins < following else following

    def _front(self, product: Product, day: date) -> Month:
        """The first month whose roll can move this selection. Most take no notice of a month that is not listed."""
        minds_every_month = self.seasons or not self.cycle <= product.listed_months
        return product.front_month(day) if minds_every_month else product.spot_month(day)

    def _minds_last_day(self, product: Product, front: Month) -> bool:
        return self.last_day is not LastDay.ELIGIBLE and not self.skips_spot and front.number in product.listed_months

    def _joining_day(self, product: Product, front: Month) -> date | None:
        """The day on which the next month joins early, or may."""
        if not (number := self.joins_on or self.disputed_from_day):
            return None
        first = next(front.onward(self.cycle or product.listed_months))
        return Month.of(product.roll_day(first)).day(number)

    def months(self, product: Product, phase: Phase) -> Months:
        spot = next(phase.front.onward(product.listed_months))
        cycle = self.cycle or product.listed_months
        shifted = phase.is_last_day and self.last_day is LastDay.SHIFTS
        start = spot.plus(1) if self.skips_spot or shifted else spot
        by_position = self._run(product, phase, start)
        last = by_position[max(by_position)]
        extra, unknown = self._extras(start, last)
        chosen = {*by_position.values(), *extra}
        joining = next(last.plus(1).onward(cycle))
        if self.joins_on:
            extra += (joining,)
            if phase.has_joined:
                by_position[max(by_position) + 1] = joining
                chosen.add(joining)
        barred = spot if phase.is_last_day and (shifted or spot in chosen) else None
        months = Months(spot, by_position, tuple(sorted(chosen - {barred})), barred, extra, unknown)
        if self.disputed_from_day and phase.has_joined and not shifted:
            return months._replace(unknown=(*unknown, joining), disputed=joining)
        return months

    def leaves_open(self, product: Product, months: Months, month: Month) -> bool:
        """Whether a month lies beyond those that are on record: after them, or outside their cycle."""
        if self.at_least:
            return month.number in product.listed_months and month not in (months.barred, *months.eligible)
        if not self.later_months_unknown or month.number not in (self.later_months or product.listed_months):
            return False
        if month < months.spot or month == months.barred or month in months.eligible:
            return False
        return month > max(months.by_position.values()) or month.number not in (self.cycle or product.listed_months)

    def leaves_position_open(self, position: int) -> bool:
        """The same, for a product whose calendar is not on record."""
        if self.at_least or not self.positions:
            return True
        return self.later_months_unknown and position > self.positions[-1]

    def _run(self, product: Product, phase: Phase, start: Month) -> dict[int, Month]:
        if not self.seasons:
            run = list(islice(start.onward(self.cycle or product.listed_months), max(self.positions)))
            return {position: run[position - 1] for position in self.positions}
        # A season lasts from one monthly roll to the next, and is named for the month in which it ends.
        by_position = {}
        for position, number in enumerate(self.seasons[product.roll_day(phase.front).month - 1], start=1):
            by_position[position] = next(start.onward({number}))
            start = by_position[position].plus(1)
        return by_position

    def _extras(self, start: Month, last: Month) -> tuple[tuple[Month, ...], tuple[Month, ...]]:
        if not self.extra_months or (self.extra_when and last.number not in self.extra_when):
            return (), ()
        candidates = (start if self.extra_kind is Extra.NEAREST else last.plus(1)).onward(self.extra_months)
        extra = tuple(month for month in islice(candidates, self.extra_count) if month > last)
        return extra, (next(candidates),) if self.following_extra_unknown else ()

    @property
    def possible_positions(self) -> list[int | None]:
        """Every position that an eligible month can have. None stands for a month outside the count."""
        is_counted = self.positions and not (self.extra_months or self.joins_on)
        return [*self.positions] if is_counted else [*self.positions, None]

    def may_share_months_with(self, other: "Selection") -> bool:
        if (self._is_spot_only and other.skips_spot) or (other._is_spot_only and self.skips_spot):
            return False
        counted_alike = (self.cycle, self.skips_spot) == (other.cycle, other.skips_spot)
        if counted_alike and self._is_plain and other._is_plain:
            return not set(self.positions).isdisjoint(other.positions)
        return True

    @property
    def _is_plain(self) -> bool:
        return bool(self.positions) and not (self.extra_months or self.joins_on or self.last_day is LastDay.SHIFTS)

    @property
    def _is_spot_only(self) -> bool:
        return self._is_plain and self.positions == (1,) and not self.cycle and not self.skips_spot

    @cached_property
    def words(self) -> str:
        if not (self.positions or self.seasons):
            return "Months not on record"
        text = "months that vary by season" if self.seasons else self._position_words()
        if self.at_least:
            text = f"at least the {text}"
        if self.extra_months:
            names = series(month_names(self.extra_months), "or")
            if self.extra_count > 1:
                names = f"{self.extra_count} {names} contracts"
            nearest = self.extra_kind is Extra.NEAREST
            text += f", and the nearest {names}" if nearest else f", and the next {names} after them"
            if self.extra_when:
                text += f" when the last of them is {_month_span(self.extra_when)}"
            if self.following_extra_unknown:
                text += " (the one after that is not on record)"
        if self.joins_on:
            text += f"; the next joins on the {ordinal(self.joins_on)} of the month of the roll"
        if self.disputed_from_day:
            text += f"; the next is disputed from the {ordinal(self.disputed_from_day)} of the month of the roll"
        if self.last_day is LastDay.SHIFTS:
            text += "; the months move up on spot's last trading day"
        if self.later_months_unknown:
            later = f"{series(month_names(self.later_months))} contracts" if self.later_months else "months"
            text += f"; later {later} are not on record"
        return sentence(text)

    def _position_words(self) -> str:
        count = len(self.positions)
        from_first = self.positions == tuple(range(1, count + 1))
        barred = " (except on its last trading day)" if self.last_day is LastDay.BARRED else ""
        if self.skips_spot or self.cycle:
            noun = f"{'active ' if self.skips_spot else ''}month{'s' if count > 1 else ''}"
            first = f"first {count}" if count > 1 else "first"
            which = first if from_first else series(map(ordinal, self.positions))
            cycle = f" of {', '.join(month_names(self.cycle, 3))}" if self.cycle else ""
            spot = f", with spot{barred}" if barred and not self.skips_spot else ""
            return f"{which} {noun}{cycle}{spot}"
        if self.positions == (1,):
            return f"spot month{barred}"
        if from_first and not barred:
            return f"nearest {count} quarters" if self.is_quarterly else f"first {count} months"
        if from_first and count > 4:
            return f"spot{barred} and the next {count - 1} {'quarters' if self.is_quarterly else 'months'}"
        return series(f"spot{barred}" if place == 1 else ordinal(place) for place in self.positions) + " months"


def _month_span(numbers: frozenset[int]) -> str:
    spans = (NAMES[first - 1] + (f" to {NAMES[last - 1]}" if last > first else "") for first, last in runs(numbers))
    return series(spans, "or")
