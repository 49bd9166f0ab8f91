"""What the two sides of a gap have in common, in the contracts of a day inside it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import NamedTuple

from ..book.coverage import DAY_KNOWN, GapSides, KnownDay
from ..book.rulebook import Rulebook
from ..book.rules import Legs, Rule, Window
from ..book.spreads import Pair
from ..market.grouping import grouped
from ..market.months import Month
from ..market.products import Code
from ..market.vocabulary import Venue


class OneSided(NamedTuple):
    """The months and spreads that only one side of a gap allows."""

    known: KnownDay
    months: tuple[Month, ...]
    spreads: tuple[Pair, ...]


@dataclass(frozen=True, eq=False)
class Overlap:
    """A code's gap. Each venue has sides of its own, because a sighting speaks only of the venues that it names."""

    by_venue: Mapping[Venue, GapSides]

    @classmethod
    def of(cls, book: Rulebook, code: Code, day: date) -> "Overlap | None":
        """None if the code is known at any venue on the day, or at none before it."""
        if book.coverage_index.covering(code, day):
            return None
        by_venue = {venue: sides for venue in Venue if (sides := book.coverage_index.gap(code, day, venue))}
        return cls(by_venue) if any(sides.before for sides in by_venue.values()) else None

    def at(self, *venues: Venue) -> "Overlap":
        return Overlap({each: sides for each, sides in self.by_venue.items() if each in venues})

    @cached_property
    def sides(self) -> GapSides:
        """The nearest at any venue."""
        earlier = (sides.before for sides in self.by_venue.values() if sides.before)
        later = (sides.after for sides in self.by_venue.values() if sides.after)
        return GapSides(max(earlier, key=DAY_KNOWN, default=None), min(later, key=DAY_KNOWN, default=None))

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        """The earlier side's or, if that did not list the code, the later one's."""
        earlier = {venue: sides.before for venue, sides in self.by_venue.items()}
        later = {venue: sides.after for venue, sides in self.by_venue.items()}
        return _rules_of(earlier) or _rules_of(later)

    @cached_property
    def all_rules(self) -> tuple[Rule, ...]:
        knowns = (known for sides in self.by_venue.values() for known in sides if known)
        return tuple(dict.fromkeys(rule for known in knowns for rule in known.rules))

    def shared(self, day: date, venues: Iterable[Venue]) -> frozenset[Legs]:
        """The outrights and spreads that both sides allow, at one of these venues."""
        found: set[Legs] = set()
        for venue in venues:
            before, after = self.by_venue.get(venue, (None, None))
            if before and after:
                found |= _allowed(before.rules_at(venue), day) & _allowed(after.rules_at(venue), day)
        return frozenset(found)

    def shared_months(self, day: date) -> set[Month]:
        return {legs[0] for legs in self.shared(day, self.by_venue) if len(legs) == 1}

    def narrowed(self, window: Window, day: date) -> Window:
        return window.narrowed_to(self.shared(day, window.rule.venues))

    def one_sided(self, day: date) -> tuple[OneSided, ...]:
        shared, found = self.shared(day, self.by_venue), []
        listings = {known: self._rules_here(known) for known in self.sides if known}
        is_listed_on_both = len(listings) == 2 and all(listings.values())
        for known, rules in listings.items():
            own = sorted(_allowed(rules, day) - shared)
            if own or (rules and not is_listed_on_both):
                months = tuple(legs[0] for legs in own if len(legs) == 1)
                found.append(OneSided(known, months, tuple((legs[0], legs[1]) for legs in own if len(legs) == 2)))
        return tuple(found)

    def _rules_here(self, known: KnownDay) -> list[Rule]:
        return [rule for venue in self.by_venue for rule in known.rules_at(venue)]


def _rules_of(side: Mapping[Venue, KnownDay | None]) -> tuple[Rule, ...]:
    """Each rule, at the venues for which it is the nearest."""
    uses = ((rule, venue) for venue, known in side.items() if known for rule in known.rules_at(venue))
    by_rule = grouped(uses, lambda use: use[0])
    return tuple(_at(rule, tuple(venue for _, venue in found)) for rule, found in by_rule.items())


def _at(rule: Rule, venues: tuple[Venue, ...]) -> Rule:
    return rule if set(venues) == set(rule.venues) else replace(rule, venues=venues)


def _allowed(rules: Iterable[Rule], day: date) -> set[Legs]:
    return {legs for rule in rules if (window := rule.window(day)) for legs in window.all_legs}
