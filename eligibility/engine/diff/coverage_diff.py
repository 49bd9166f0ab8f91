"""Which answers a change to what is known would make definite, leave open, or give another likely verdict."""

from collections.abc import Collection, Iterator
from datetime import date
from functools import partial
from typing import NamedTuple

from ..book.caveats import Coverage
from ..book.coverage import KnownDay
from ..book.rulebook import Rulebook
from ..book.rules import Rule
from ..book.turning_days import turning_days
from ..market.grouping import grouped
from ..market.products import Code
from ..market.prose import mid_sentence, series
from ..market.vocabulary import FIRST_DATE, Period, Venue
from .effects import runs

NOT_LISTED = "not listed"
DEFINITE, UNKNOWN, LEAN = "Answers become definite", "Answers become unknown", "The likely answer changes"
_STILL_UNKNOWN = "These days are not on record, so verdicts stay unknown, but the likely answer may change"
GISTS = {DEFINITE: DEFINITE, UNKNOWN: UNKNOWN, LEAN: _STILL_UNKNOWN}


class CoverageChange(NamedTuple):
    """How the answers for some codes would differ, on a run of trade dates."""

    period: Period
    codes: list[Code]
    venues: str
    words: str
    # The words without the terms.
    gist: str = ""

    @property
    def roots(self) -> list[str]:
        return [code.root for code in self.codes]

    @property
    def dates(self) -> str:
        first, last = self.period.first, self.period.last
        if first == last:
            return f"On {first}"
        if self.period.is_open:
            return f"From {first}"
        return f"Through {last}" if first == date.min else f"{first} to {last}"


def coverage_changes(before: Rulebook, after: Rulebook, reached: Collection[str]) -> list[CoverageChange]:
    """`reached` are the codes whose rules may differ. Where both books are definite, the blackline tells the rest."""
    earlier = {code.key: code for code in before.codes}
    found = []
    for code in after.codes:
        old = earlier.get(code.key)
        if old and (code.key in reached or _scope(before, old) != _scope(after, code)):
            found += [(code, each) for each in _changes_of_code(before, old, after, code)]
    alike = grouped(found, lambda each: each[1])
    shifts = [CoverageChange(period, [code for code, _ in codes], *rest) for (period, *rest), codes in alike.items()]
    return sorted(shifts, key=lambda shift: shift.period.first)


def _scope(book: Rulebook, code: Code) -> set[object]:
    return {(each.period, each.kind, each.venues) for each in book.coverage_index.of(code)}


def _changes_of_code(before: Rulebook, old: Code, after: Rulebook, new: Code) -> Iterator[tuple[Period, str, str, str]]:
    days = {date.min, *turning_days(before, old, _shapes_coverage), *turning_days(after, new, _shapes_coverage)}

    def difference(venue: Venue, first: date) -> tuple[str, ...]:
        day = after.calendar.on_or_after(max(first, FIRST_DATE))
        return _words_and_gist(_known_terms(before, old, venue, day), _known_terms(after, new, venue, day))

    found = [(run, venue) for venue in Venue for run in runs(days, partial(difference, venue))]
    for ((words, gist), period), places in grouped(found, lambda each: each[0]).items():
        venues = "Every venue" if len(places) == len(Venue) else series(venue.label for _, venue in places)
        last = period.last if period.is_open else after.calendar.on_or_before(period.last)
        yield Period(period.first, last), venues, words, gist


def _shapes_coverage(row: object) -> bool:
    return isinstance(row, Coverage | Rule)


class _KnownTerms(NamedTuple):
    """What answers for a code at a venue: its own terms where it is known, and otherwise those of each side."""

    is_definite: bool
    terms: tuple[str, ...]


def _known_terms(book: Rulebook, code: Code, venue: Venue, day: date) -> _KnownTerms:
    if book.coverage_index.covering_at(code, day, venue):
        is_listed = any(venue in rule.venues for rule in book.rules_on(code, day))
        return _KnownTerms(True, ("listed" if is_listed else NOT_LISTED,))
    before, after = book.coverage_index.sides(code, day, venue)
    if not (before and after):
        return _KnownTerms(False, ())
    return _KnownTerms(False, tuple(sorted({_terms(before, venue), _terms(after, venue)})))


def _terms(known: KnownDay, venue: Venue) -> str:
    return " with ".join(sorted(_rule_words(rule) for rule in known.rules_at(venue))) or NOT_LISTED


def _rule_words(rule: Rule) -> str:
    terms = (rule.selection.words, f"spreads: {mid_sentence(rule.spread_words)}", rule.range_words)
    return "; ".join(map(mid_sentence, terms))


def _words_and_gist(before: _KnownTerms, after: _KnownTerms) -> tuple[str, ...]:
    if before == after or (before.is_definite and after.is_definite):
        return ()
    if after.is_definite:
        return f"{DEFINITE}: {after.terms[0]}.", GISTS[DEFINITE]
    if before.is_definite:
        return f"{UNKNOWN}. There will be {_likely(after)}", GISTS[UNKNOWN]
    return f"{LEAN}. There will be {_likely(after)}\nAt present there is {_likely(before)}", GISTS[LEAN]


def _likely(stance: _KnownTerms) -> str:
    openings = ("no likely answer.", "a likely answer, from these terms:", "a likely answer only where these agree:")
    return "\n• ".join((openings[len(stance.terms)], *stance.terms))
