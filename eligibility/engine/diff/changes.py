"""How the rules differ between two trade dates. Ordinary rolls are not changes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from ..book.caveats import Caveat, Situation
from ..book.hours import EntryHours
from ..book.minimums import DatedMinimum
from ..book.rulebook import Rulebook
from ..book.rules import Rule
from ..book.turning_days import NameUsed, turning_days
from ..market.grouping import grouped
from ..market.products import Code
from ..market.prose import sentence, series, unique
from ..market.vocabulary import Certainty, Term, Venue, weakest
from .summaries import LABELS, Summary
from .term_history import TermHistory, TermsStep

Dated = Rule | EntryHours | DatedMinimum
# Caveats that concern an order's price, and say nothing of a change to the table.
ABOUT_PRICES = (Situation.WIDE_SPREAD, Situation.PRICE)


class Kind(Term):
    ADDED = "added", "Added"
    REMOVED = "removed", "Removed"
    CHANGED = "changed", "Changed"


# What is said of a code on the day of a change, and on a day when the record only shows its outcome.
_PREDICATES = {
    Kind.ADDED: ("becomes eligible for {}", "is on record as eligible for {}"),
    Kind.REMOVED: ("is no longer eligible for {}", "is on record as not eligible for {}"),
    Kind.CHANGED: ("changes", "has other terms on record"),
}


class Difference(NamedTuple):
    label: str
    before: str
    after: str

    @property
    def words(self) -> str:
        return f"{self.label}: {self.after or 'none'}" + (f" (was: {self.before})." if self.before else ".")


@dataclass(frozen=True)
class RuleChange:
    """A code's terms before and after a change.

    `seen` is the first trade date that shows the new terms. After a gap in the record, the change may be older.
    """

    code: Code
    before: Summary
    after: Summary
    seen: date
    is_dated: bool
    sources: tuple[str, ...]
    steps: tuple["RuleChange", ...] = ()
    certainty: Certainty = Certainty.STATED
    caveats: tuple[str, ...] = ()
    # For a change in a gap: the last trade date on which the old terms are known to have held.
    after_day: date | None = None
    # The terms whose words differ only because more, or less, of them is on record.
    refined: frozenset[str] = frozenset()

    def postponed_to(self, day: date) -> "RuleChange":
        """A postponement undoes a change for a while. People speak of it as that same change, on a later day."""
        return replace(self, before=self.after, after=self.before, seen=day)

    @property
    def kind(self) -> Kind:
        if self.before and self.after:
            return Kind.CHANGED
        return Kind.ADDED if self.after else Kind.REMOVED

    @property
    def effective(self) -> date | None:
        return self.seen if self.is_dated else None

    @property
    def name(self) -> str:
        return (self.after or self.before)["name"]

    @property
    def terms(self) -> list[Difference]:
        """Every term before and after, changed or not."""
        found = (Difference(label, self.before.get(key, ""), self.after.get(key, "")) for key, label in LABELS.items())
        return [term for term in found if term.before or term.after]

    @property
    def differences(self) -> list[Difference]:
        refined = {LABELS[key] for key in self.refined}
        return [term for term in self.terms if term.before != term.after and term.label not in refined]

    @property
    def changed(self) -> list[str]:
        """The keys of the terms that changed."""
        keys = (key for key in self.before | self.after if key not in self.refined)
        return [key for key in keys if self.before.get(key) != self.after.get(key)]

    @property
    def gist(self) -> str:
        """For a subject line, which names the code itself."""
        if self.kind is Kind.CHANGED:
            return " ".join(difference.words for difference in self.differences)
        return f"{sentence(self._predicate.removeprefix('is '))}."

    @property
    def words(self) -> str:
        told = {Kind.ADDED: self.differences[1:], Kind.REMOVED: [], Kind.CHANGED: self.differences}[self.kind]
        return " ".join([f"{self.code.root} ({self.name}) {self._predicate}.", *(each.words for each in told)])

    @property
    def _predicate(self) -> str:
        dated, undated = _PREDICATES[self.kind]
        return (dated if self.is_dated else undated).format(self.code.type.label)


def _days_of_change(book: Rulebook, code: Code) -> set[date]:
    """The turning days that date a change, and not merely what is known.

    A last known minimum is a figure as of a day. Outside coverage, hours and minimums stop where the record does,
    and inferred ones start where our reading does.
    """
    terms: list[Dated] = [*book.hours_of(code), *(each for each in book.minimums_of(code) if not each.known_until)]
    coverage = book.coverage_index.of(code) if book.leans_in_gaps else []
    of_rules = turning_days(book, code, lambda row: isinstance(row, Rule | NameUsed) or row in coverage)
    of_terms = turning_days(book, code, lambda row: row in terms)
    covered = {day for day in of_rules | of_terms if book.coverage_index.covering(code, day)}
    documented = (each.period.first for each in terms if each.certainty is not Certainty.INFERRED)
    return covered | {*map(book.calendar.on_or_after, documented)} | (set() if coverage else of_rules)


def _goes_on(earlier: Dated, later: Dated) -> bool:
    """Whether a documented row of hours or a minimum starts only because another code has left it."""
    if isinstance(earlier, Rule) or isinstance(later, Rule):
        return False
    was, now = ((each.words, each.sources, each.certainty) for each in (earlier, later))
    return later.codes < earlier.codes and was == now and later.certainty is not Certainty.INFERRED


def steps_of(book: Rulebook, code: Code) -> Iterator[RuleChange]:
    """Every change to a code's terms, oldest first."""
    dated: list[Dated] = [*book.rules_of(code), *book.hours_of(code), *book.minimums_of(code)]
    history = TermHistory(book, code)
    for day in sorted(_days_of_change(book, code)):
        move, eve = history.move_to(day), book.calendar.shift(day, -1)
        if not move.changed or book.coverage_index.last_sighting(code, day):
            continue
        begun = [item for item in dated if day in item.period and eve not in item.period]
        begun = [item for item in begun if not any(eve in each.period and _goes_on(each, item) for each in dated)]
        ended = [rule for rule in book.rules_on(code, eve) if day not in rule.period]
        after_day = None if book.coverage_index.began_on(code, day) else move.after_day
        is_dated = (
            not after_day and book.coverage_index.is_dated(code, day) and not _is_first_figure(book, code, move, day)
        )
        cited = [*(item.sources for item in begun), *(rule.ended_by for rule in ended)]
        sources = unique(source for each in cited for source in each)
        certainties = [item.certainty for item in begun]
        coverage = book.coverage_index.covering(code, day)
        if coverage and not (sources or is_dated):
            sources, certainties = coverage.sources, [*certainties, coverage.certainty]
        venues = [venue for item in (*begun, *ended) for venue in _venues_of(item)]
        caveats = [each for each in book.caveats_of(code) if each.applies_at(*venues) and _qualifies(each, eve, day)]
        certainties += [caveat.certainty for caveat in caveats]
        certainty = weakest(certainties if sources else [*certainties, Certainty.INFERRED])
        texts = tuple(caveat.text for caveat in caveats)
        if coverage and move.carried:
            texts += (f"The terms {series(venue.phrase for venue in move.carried)} are only the last known.",)
        yield RuleChange(
            code,
            move.before,
            move.after,
            day,
            is_dated,
            sources,
            certainty=certainty,
            caveats=texts,
            after_day=after_day,
            refined=move.refined,
        )


def _is_first_figure(book: Rulebook, code: Code, move: TermsStep, day: date) -> bool:
    """Whether a new table only supplies a block minimum, which may have applied for years."""
    opens = any(each.period.first == day and not each.rules_began for each in book.coverage_index.of(code))
    documented = (each for each in book.minimums_of(code) if each.certainty is not Certainty.INFERRED)
    is_announced = any(each.period.first == day for each in documented)
    return opens and move.changed == {"block_minimum"} and not is_announced


def _venues_of(item: Dated) -> Sequence[Venue]:
    if isinstance(item, Rule):
        return item.venues
    return [item.venue if isinstance(item, EntryHours) else Venue.BLOCK]


def _qualifies(caveat: Caveat, eve: date, day: date) -> bool:
    """Whether a doubt begins with a change, or is a dispute that the change had come earlier."""
    if caveat.certainty is Certainty.STATED or caveat.leaves_open or caveat.situation in ABOUT_PRICES:
        return False
    if day in caveat.period:
        return eve not in caveat.period
    return eve in caveat.period and caveat.certainty is Certainty.DISPUTED and caveat.situation is Situation.ANY


def all_steps(book: Rulebook) -> list[RuleChange]:
    return sorted((step for code in book.codes for step in steps_of(book, code)), key=lambda step: step.seen)


def between(steps: Sequence[RuleChange], first: date, last: date) -> list[RuleChange]:
    """The net change to each code, with the steps that led to it."""
    paths = grouped((step for step in steps if first < step.seen <= last), lambda step: step.code)
    return [change for change in map(_net, paths.values()) if change.changed]


def _net(path: list[RuleChange]) -> RuleChange:
    deciding = _deciding(path)
    # Between two steps, a term may have moved on a day that is not on record.
    is_unbroken = all(earlier.after == later.before for earlier, later in pairwise(deciding))
    return RuleChange(
        code=path[0].code,
        before=path[0].before,
        after=path[-1].after,
        seen=deciding[-1].seen,
        is_dated=is_unbroken and all(step.is_dated for step in deciding),
        sources=unique(source for step in path for source in step.sources),
        steps=tuple(path),
        certainty=weakest(step.certainty for step in path),
        caveats=unique(caveat for step in path for caveat in step.caveats),
        after_day=deciding[0].after_day,
        refined=frozenset.intersection(*(step.refined for step in path)),
    )


def _deciding(path: list[RuleChange]) -> list[RuleChange]:
    """The steps that date a net change: a removal's last, an addition's first, and otherwise all."""
    if not path[-1].after:
        return path[-1:]
    return path if path[0].before else path[:1]
