"""The contracts whose terms an amendment changes, and the letter's tables of them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from advisories.models import Submission
from advisories.publishing.state import State
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.diff.changes import turning_days
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import long_date, series, unique
from eligibility.exports.document import Block, Heading, Table, Text
from eligibility.models import Product
from eligibility.record.snapshot import Snapshot

from .gaps import gap
from .terms import FiledTerms
from .unconfirmed import ELIGIBILITY, TOPICS, Unconfirmed, unconfirmed_term


@dataclass
class ContractChange:
    code: Code
    chapter: str
    old: FiledTerms
    new: FiledTerms
    unconfirmed: Sequence[Unconfirmed] = ()

    @property
    def day(self) -> date:
        return self.new.day

    @property
    def name(self) -> str:
        return self.code.product.name_on(self.day)

    @property
    def title(self) -> str:
        return f"{self.name} ({self.code.root})"

    @property
    def identity(self) -> list[Text]:
        return [
            self.name,
            self.chapter or gap(f"the rulebook chapter of {self.name}"),
            self.code.product.cleared_as or gap(f"the Globex code of {self.name}"),
            self.code.root,
        ]

    @property
    def current_and_amended(self) -> tuple[str, str]:
        """Only the sentences that differ."""
        barred, gaps = f"Not eligible for {self.code.type.label}.", [each.gap for each in self.unconfirmed]
        current, amended = (" ".join(filter(None, side)) for side in zip(*self.printed, strict=True))
        if not self.new.rules:
            return " ".join([current, *gaps]), barred
        current, amended = _without_what_stays(current, amended)
        amended = " ".join(filter(None, (amended or "Not specified.", self._price_gap, *gaps)))
        return (current or "Not specified.") if self.old.rules else barred, amended

    @property
    def printed(self) -> list[tuple[str, str]]:
        """Each sentence before and after, or nothing where it is left out. A removal gives only the eligibility."""
        pairs = [
            pair if pair[0] != pair[1] else ("", "")
            for pair in zip(self.old.sentences, self.new.sentences, strict=True)
        ]
        return pairs if self.new.rules else pairs[:1]

    @property
    def _price_gap(self) -> str:
        """A filing must give a differential's range, and a basis's tick."""
        if self.old.eligibility == self.new.eligibility:
            return ""
        if self.code.type.traits.has_range:
            lacks_range = any(rule.max_ticks is None for rule in self.new.rules)
            return gap(f"the price range of {self.code.root}") if lacks_range else ""
        return "" if all(rule.tick for rule in self.new.rules) else gap(f"the tick of {self.code.root}")


def _without_what_stays(current: str, amended: str) -> tuple[str, str]:
    """Where a code has one set of terms, the sentences that are on both sides would only hide the change."""
    old, new = (re.split(r"(?<=\.) ", side) for side in (current, amended))
    if max(current.count("Eligible in "), amended.count("Eligible in ")) > 1:
        return current, amended
    return " ".join(each for each in old if each not in new), " ".join(each for each in new if each not in old)


def contract_changes(keys: Sequence[str], before: State, after: State, *, is_postponed: bool) -> list[ContractChange]:
    was, now = Snapshot.of(before).book, Snapshot.of(after).book
    codes = {code.key: code for code in (*was.codes, *now.codes)}
    found = []
    for key in unique(keys):
        symbol = codes[key].product.symbol
        product, *_ = after.where(Product, "symbol", symbol) or before.where(Product, "symbol", symbol)
        found += [ContractChange(codes[key], product.chapter, *step) for step in _steps(key, was, now, is_postponed)]
    return sorted(found, key=lambda change: change.day)


def with_unconfirmed(change: ContractChange, before: State, after: State, submission: Submission) -> ContractChange:
    """A later step of the same amendment follows terms that the amendment itself has set."""
    found = []
    has_own_minimum = any(rule.block_minimum.lots or rule.block_minimum.by_position for rule in change.new.rules)
    for topic, (old, new) in zip(TOPICS, change.printed, strict=False):
        sides = before if old and change.old.day == change.day else None, after if new else None
        if topic is ELIGIBILITY and new and has_own_minimum:
            # A minimum that the rule itself holds is confirmed with it.
            new = " ".join(change.new.sentences[:2])
        words = " ".join(f"{label}: {text}" for label, text in (("Current", old), ("Amended", new)) if text)
        found.append(unconfirmed_term(topic, change.code.key, change.day, words if old else new, sides, submission))
    return replace(change, unconfirmed=list(filter(None, found)))


def _steps(key: str, was: Rulebook, now: Rulebook, is_postponed: bool) -> Iterator[tuple[FiledTerms, FiledTerms]]:
    """The first difference between the books, and then each later turn that only the amended book takes.

    A postponement's first difference is only the old terms running on, so it is not told.
    """
    days = {day for book in (was, now) for code in book.codes if code.key == key for day in turning_days(book, code)}
    has_begun = False
    for day in sorted(days):
        unamended, amended = FiledTerms(was, key, day), FiledTerms(now, key, day)
        if has_begun:
            eve = now.calendar.shift(day, -1)
            previous = FiledTerms(now, key, eve)
            if previous.sentences != amended.sentences and FiledTerms(was, key, eve).sentences == unamended.sentences:
                yield previous, amended
        elif unamended.sentences != amended.sentences:
            has_begun = True
            if not is_postponed:
                yield unamended, amended


def contract_tables(changes: Sequence[ContractChange], *, is_withdrawn: bool) -> Iterator[Block]:
    for day, on_day in grouped(changes, lambda change: change.day).items():
        when = f"effective for trade date {long_date(day)}"
        if is_withdrawn:
            yield Heading(f"Amendments withdrawn, {when}", 3)
            yield _comparison(on_day, "Withdrawn", "Eligibility that applies")
            continue
        if added := [change for change in on_day if not change.old.rules]:
            rows = [[*change.identity, change.current_and_amended[1]] for change in added]
            yield Heading(f"Contracts that become eligible, {when}", 3)
            yield Table((16, 13, 10, 9, 52), rows, (*_head(added), "Eligibility"))
        if amended := [change for change in on_day if change.old.rules]:
            yield Heading(f"Contracts whose eligibility is amended, {when}", 3)
            yield _comparison(amended, "Current eligibility", "Amended eligibility")


def _head(changes: Sequence[ContractChange]) -> tuple[str, ...]:
    types = series(unique(change.code.type.label for change in changes), "or")
    return "Contract title", "Rulebook chapter", "Globex code", f"{types} code"


def _comparison(changes: Sequence[ContractChange], *sides: str) -> Table:
    rows = [[*change.identity, *change.current_and_amended] for change in changes]
    return Table((13, 12, 10, 8, 29, 29), rows, (*_head(changes), *sides))
