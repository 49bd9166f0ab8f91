"""What is different on a trade date from the one before: instruments that come and go, and special hours."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from ..book.rulebook import Rulebook
from ..book.rules import Legs, Rule
from ..book.sessions import EarlyClose, SpecialHours
from ..market.grouping import grouped
from ..market.products import Code
from ..market.prose import sentence, series
from ..market.vocabulary import Certainty, Term, Venue
from .listing import Instrument, Lister, OrderLimits, Row


class Cause(Term):
    ROLL = "roll", "Roll"
    RULE = "rule", "Rule change"


class Move(NamedTuple):
    """An instrument with its terms at each venue, on the trade date before and on the day. Empty is not eligible."""

    code: Code
    legs: Legs
    cause: Cause
    before: dict[Venue, OrderLimits]
    after: dict[Venue, OrderLimits]
    certainty: Certainty
    sources: tuple[str, ...]

    @property
    def symbol(self) -> str:
        return self.code.symbol(*self.legs)

    @property
    def words(self) -> str:
        """What happens to it, to follow its symbol."""
        if not self.after:
            return "no longer eligible"
        if not self.before:
            return f"eligible {_places(self.after)}"
        return f"{_terms_words(self.after)} (was {_terms_words(self.before)})"


class Hours(NamedTuple):
    """Globex hours that depart from the usual ones. Those that are not published are a pattern from other years."""

    codes: list[Code]
    words: str
    is_published: bool
    certainty: Certainty
    sources: tuple[str, ...]


@dataclass
class Outlook:
    """`unknown` has the codes that are not on record for both days. Nothing else is said of their instruments."""

    day: date
    eve: date
    moves: list[Move] = field(default_factory=list)
    hours: list[Hours] = field(default_factory=list)
    unknown: list[Code] = field(default_factory=list)

    @property
    def gained(self) -> list[Move]:
        return [move for move in self.moves if not move.before]

    @property
    def lost(self) -> list[Move]:
        return [move for move in self.moves if not move.after]

    @property
    def changed(self) -> list[Move]:
        return [move for move in self.moves if move.before and move.after]


def outlook_on(lister: Lister, day: date, codes: Iterable[Code], venues: Sequence[Venue] = ()) -> Outlook:
    """At some venues, or at any. A day that is no trade date has nothing."""
    book, listed = lister.book, []
    outlook = Outlook(day, eve=book.calendar.shift(day, -1))
    for code in codes if book.calendar.is_business_day(day) else ():
        old, new = lister.row(code, outlook.eve), lister.row(code, day)
        if venues:
            old, new = old.at(*venues), new.at(*venues)
        if Venue.GLOBEX in new.venues:
            listed.append(code)
        if not (old.rules or new.rules):
            continue
        if new.covered and (old.covered or book.coverage_index.began_on(code, day)):
            outlook.moves += _moves(old, new, day)
        else:
            outlook.unknown.append(code)
    outlook.hours = _hours(book, listed, day)
    return outlook


def _moves(old: Row, new: Row, day: date) -> Iterator[Move]:
    if old is new:
        return
    before, after = _by_legs(old) if old.covered else {}, _by_legs(new)
    for legs in sorted(before.keys() | after.keys(), key=lambda legs: (len(legs), legs)):
        terms = [side[legs].venues if legs in side else {} for side in (before, after)]
        if terms[0] != terms[1]:
            row, instrument = (new, after[legs]) if legs in after else (old, before[legs])
            cause = _cause(old, new, legs, day)
            sources = row.sources if cause is Cause.ROLL else _deciding_sources(old, new)
            yield Move(new.code, legs, cause, terms[0], terms[1], row.certainty_of(instrument), sources)


def _by_legs(row: Row) -> dict[Legs, Instrument]:
    return {instrument.legs: instrument for instrument in row.instruments()}


def _cause(old: Row, new: Row, legs: Legs, day: date) -> Cause:
    """A move is a roll if the earlier terms, left alone, would have made the same one."""
    left_alone, actual = _ranges(old.rules if old.covered else (), legs, day), _ranges(new.rules, legs, day)
    is_block = Venue.BLOCK in actual and legs in _by_legs(old)
    has_new_minimum = is_block and _minimums(old) != _minimums(new)
    return Cause.ROLL if left_alone == actual and not has_new_minimum else Cause.RULE


def _ranges(rules: Iterable[Rule], legs: Legs, day: date) -> dict[Venue, int | None]:
    allowing = (rule for rule in rules if (window := rule.window(day)) and window.allows(legs))
    return {venue: rule.max_ticks_for(legs) for rule in allowing for venue in rule.venues}


def _minimums(row: Row) -> set[str]:
    return {terms.words for terms in row.block_terms.values()}


def _deciding_sources(old: Row, new: Row) -> tuple[str, ...]:
    ended_by = tuple(source for rule in old.rules for source in rule.ended_by)
    return new.sources or ended_by or old.sources


def _hours(book: Rulebook, codes: Iterable[Code], day: date) -> list[Hours]:
    departures = grouped(((each, code) for code in codes for each in _departures(book, code, day)), lambda at: at[0])
    return [
        Hours(
            [code for _, code in uses], _hours_words(each), isinstance(each, SpecialHours), each.certainty, each.sources
        )
        for each, uses in departures.items()
    ]


def _departures(book: Rulebook, code: Code, day: date) -> list[SpecialHours | EarlyClose]:
    """A holiday's schedule belongs to the next trade date. A day's own schedule outranks the pattern."""
    specials = [each for each in book.special_hours_of(code) if book.calendar.on_or_after(each.day) == day]
    is_scheduled = any(each.day == day for each in specials)
    return [*specials, *(each for each in book.early_closes_of(code) if each.falls_on(day) and not is_scheduled)]


def _hours_words(hours: SpecialHours | EarlyClose) -> str:
    if isinstance(hours, SpecialHours):
        return f"{sentence(hours.words)}."
    return f"No schedule is on record for the day. In other years, Globex closed {hours.words}."


def _places(venues: Iterable[Venue]) -> str:
    return series(venue.phrase for venue in Venue if venue in venues)


def _terms_words(venues: dict[Venue, OrderLimits]) -> str:
    alike = grouped(venues, lambda venue: _limits_words(venues[venue]))
    return ", ".join(f"{_places(places)}{limits}" for limits, places in alike.items())


def _limits_words(terms: OrderLimits) -> str:
    ticks = "" if terms.max_ticks is None else f" within ±{terms.max_ticks} ticks"
    return ticks + (f" from {terms.min_quantity} lots" if terms.min_quantity else "")
