"""Following a code's terms from one known day to the next, venue by venue."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ..book.rulebook import Rulebook
from ..book.rules import Rule
from ..market.products import Code
from ..market.vocabulary import Venue
from .summaries import Summary, summary_of


class KnownRules(NamedTuple):
    """A venue's rules, and the last trade date on which they are known to have held."""

    rules: Sequence[Rule]
    until: date


class TermsStep(NamedTuple):
    """The terms before and after a day. `changed` leaves out those that only became better or worse known."""

    before: Summary
    after: Summary
    changed: frozenset[str]
    # The last day on which the old terms are known, if a gap follows it.
    after_day: date | None
    # The venues whose terms, in `after`, are only the last known.
    carried: tuple[Venue, ...]

    @property
    def refined(self) -> frozenset[str]:
        return frozenset(self.before | self.after) - self.changed


class TermHistory:
    """Holds what was last known of a code at each venue. It is moved on through the days in order."""

    def __init__(self, book: Rulebook, code: Code) -> None:
        self._book, self._code = book, code
        self._held: dict[Venue, KnownRules] = {}

    def move_to(self, day: date) -> TermsStep:
        eve = self._book.calendar.shift(day, -1)
        known = {venue: held for venue in Venue if (held := self._known(day, venue))}
        old, new = self._held, self._held | known
        before, after = self._summary(old, eve), self._summary(new, day)
        after_gap = [venue for venue in known if venue not in old or old[venue].until < eve]
        if before and after and after_gap:
            # Across a gap, each venue is compared by itself, since some may only have become better known.
            by_venue = {venue: self._changes(venue, old[venue], new[venue], eve, day) for venue in old}
            changed = frozenset().union(*by_venue.values())
            changed_venues = {venue for venue in old if by_venue[venue]}
        else:
            changed = _differing(before, after)
            changed_venues = {venue for venue in old if changed and (old[venue].rules or new[venue].rules)}
        last_known_day = min((old[venue].until for venue in after_gap if venue in changed_venues), default=None)
        if before and last_known_day:
            before["name"] = self._code.product.name_on(last_known_day)
        # A vaguer sighting that agrees with the old terms does not show that they still held.
        vaguer = [venue for venue in after_gap if not changed and venue in old and _is_vaguer(new[venue], old[venue])]
        self._held = new | {venue: old[venue] for venue in vaguer}
        carried = tuple(venue for venue, held in new.items() if held.rules and venue not in known)
        return TermsStep(before, after, changed, last_known_day, carried)

    def _known(self, day: date, venue: Venue) -> KnownRules | None:
        until = self._book.coverage_index.known_until(self._code, day, venue)
        rules = [rule for rule in self._book.rules_on(self._code, day) if venue in rule.venues]
        return KnownRules(rules, until) if until else None

    def _summary(self, held: dict[Venue, KnownRules], day: date) -> Summary:
        return summary_of(self._book, self._code, {venue: each.rules for venue, each in held.items()}, day)

    def _changes(self, venue: Venue, old: KnownRules, new: KnownRules, eve: date, day: date) -> frozenset[str]:
        before, after = self._summary({venue: old}, eve), self._summary({venue: new}, day)
        if before:
            before["name"] = self._code.product.name_on(min(old.until, eve))
        if not (before and after):
            return _differing(before, after) & {"venues", "block_minimum"}
        if old.until >= eve:
            return _differing(before, after)
        return _differing(before, after) - _compatible(old.rules, new.rules)


def _differing(before: Summary, after: Summary) -> frozenset[str]:
    return frozenset(term for term in before | after if before.get(term) != after.get(term))


def _left_open(rules: Sequence[Rule]) -> set[str]:
    """The terms of which these rules give only a part, or nothing."""
    is_open = {
        "months": any(rule.at_least or rule.selection.later_months_unknown for rule in rules),
        "spreads": any(rule.unknown_spreads.has_all_pairs for rule in rules),
        "range": any(rule.max_ticks is None for rule in rules),
    }
    return {term for term in is_open if is_open[term]}


def _is_vaguer(new: KnownRules, old: KnownRules) -> bool:
    return bool(_left_open(new.rules) - _left_open(old.rules))


def _compatible(old: Sequence[Rule], new: Sequence[Rule]) -> set[str]:
    """The terms that one side leaves open, and in which it shows nothing that the other refuses."""
    terms = _left_open(old) | _left_open(new)
    for ours, theirs in (old, new), (new, old):
        if "months" not in _left_open(theirs) and not _positions(ours) <= _positions(theirs):
            terms.discard("months")
        if "spreads" not in _left_open(theirs) and _has_spreads(ours) and not _has_spreads(theirs):
            terms.discard("spreads")
    if {rule.spreads for rule in old} == {rule.spreads for rule in new} and len(old) == len(new):
        terms.add("spreads")
    return terms


def _positions(rules: Sequence[Rule]) -> set[int]:
    return {position for rule in rules for position in rule.selection.positions}


def _has_spreads(rules: Sequence[Rule]) -> bool:
    return any(rule.spreads for rule in rules)
