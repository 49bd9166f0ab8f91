"""A table row as people read it: one line for each distinct set of terms."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby, pairwise
from typing import NamedTuple

from eligibility.engine.book.caveats import Caveat, Coverage, Situation
from eligibility.engine.book.coverage import KnownDay
from eligibility.engine.book.minimums import BlockTerms
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule, Window
from eligibility.engine.book.spreads import Pair
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import mid_sentence, series
from eligibility.engine.market.vocabulary import Certainty, Venue
from eligibility.engine.table.listing import Row

SHORTEST_RUN = 5
SHORTEST_QUARTERLY_RUN = 9


@dataclass(frozen=True)
class Line:
    rule: Rule
    window: Window | None
    venues: tuple[Venue, ...]
    block_minimum: str
    # Those of its venues at which the record leaves open every order, or every spread.
    open_venues: tuple[Venue, ...] = ()
    open_spread_venues: tuple[Venue, ...] = ()
    # Such as “Inferred”, for a minimum that no document gives.
    minimum_mark: str = ""
    # Whether blocks of the same months have a line of their own, as when their tick differs.
    has_block_line: bool = False
    # For a day in a gap: the side whose rule this is.
    side: KnownDay | None = None
    block_terms: BlockTerms | None = None
    # Whether the record has no view on blocks that day, as when only Globex's listing was seen.
    are_blocks_unknown: bool = False

    @property
    def minimum_parts(self) -> tuple[str, str]:
        """The minimum's words, parted into its figure and its conditions."""
        return self.block_terms.figure_and_conditions if self.block_terms else (self.block_minimum, "")

    @property
    def minimum_words(self) -> str:
        return f"{self.block_minimum} ({self.minimum_mark.lower()})" if self.minimum_mark else self.block_minimum

    @property
    def minimum_figure(self) -> str:
        without_blocks = "Unknown" if self.are_blocks_unknown else "No blocks"
        return self.minimum_parts[0] or ("–" if self.has_block_line else without_blocks)

    @property
    def tick_words(self) -> str:
        """The tick with its unit, as it reads in the middle of a sentence."""
        return mid_sentence(self.rule.tick_words_in(self.rule.code.product.unit))

    @property
    def venue_doubt(self) -> str:
        return f"Unknown {series((venue.phrase for venue in self.open_venues), 'or')}" if self.open_venues else ""

    @property
    def spread_doubt(self) -> str:
        labels = series((venue.label for venue in self.open_spread_venues), "or")
        return f"Not confirmed for {labels}" if labels and self.rule.spreads else ""

    @property
    def spread_words(self) -> str:
        doubt = f" ({mid_sentence(self.spread_doubt)})" if self.spread_doubt else ""
        return self.rule.spread_words + doubt

    @property
    def disputed_months(self) -> list[str]:
        """The months on which the product's two roll formulas disagree today."""
        if not self.window:
            return []
        return [month.label for month in self.window.months.unknown if self.window.is_disputed((month,))]

    @property
    def month_notes(self) -> list[str]:
        """Why a month that the rule would give is missing today."""
        notes = []
        if self.window and self.window.months.barred:
            notes.append(f"{self.window.months.barred.label} is barred today.")
        if self.disputed_months:
            notes.append(f"The documents disagree on {series(self.disputed_months)} today.")
        return notes

    @property
    def venue_words(self) -> str:
        return ", ".join(venue.label for venue in self.venues)

    @property
    def months(self) -> Sequence[Month]:
        return self.window.months.eligible if self.window else ()

    @property
    def month_runs(self) -> list[str]:
        """The months, with each long unbroken run given by its ends."""
        months = self.months
        if len(months) >= SHORTEST_QUARTERLY_RUN and all(near.plus(3) == far for near, far in pairwise(months)):
            return [f"{months[0].label}–{months[-1].label} quarterly"]
        labels = []
        for _, group in groupby(enumerate(months), lambda item: item[1].plus(-item[0])):
            run = [month.label for _, month in group]
            labels += [f"{run[0]}–{run[-1]}"] if len(run) >= SHORTEST_RUN else run
        return labels

    @property
    def month_words(self) -> str:
        if not self.rule.has_calendar:
            return "Contracts unknown"
        return ", ".join(self.month_runs) or ("None known" if self.side else "None today")

    @property
    def spreads(self) -> list[str]:
        return spread_labels(self.window.spreads) if self.window else []

    @property
    def rule_words(self) -> str:
        words = self.rule.selection.words
        return f"On {self.side.day}: {mid_sentence(words)}" if self.side else words


def spread_labels(pairs: Iterable[Pair]) -> list[str]:
    return [f"{near.label}/{far.label}" for near, far in sorted(pairs)]


def lines_of(row: Row) -> list[Line]:
    alike = grouped(row.rules, lambda r: (r.selection, r.spread_words, r.range_words, r.tick, r.spread_tick))
    return [_line(row, rules) for rules in alike.values()]


def _line(row: Row, rules: Sequence[Rule]) -> Line:
    venues = tuple(venue for venue in Venue if any(venue in rule.venues for rule in rules))
    blocks = [row.block_terms[rule.key] for rule in rules if Venue.BLOCK in rule.venues]
    return Line(
        rule=rules[0],
        window=next((window for window in row.windows if window.rule is rules[0]), None),
        venues=venues,
        block_minimum="".join(row.block_words(rule) for rule in rules),
        open_venues=tuple(venue for venue in row.open_venues(Situation.ANY) if venue in venues),
        open_spread_venues=tuple(venue for venue in row.open_venues(Situation.SPREAD) if venue in venues),
        minimum_mark="".join(map(_minimum_mark, blocks)),
        has_block_line=any(_is_for_blocks_of(rule, rules[0], row) for rule in row.rules),
        side=_side(row, venues[0]),
        block_terms=next(iter(blocks), None),
        are_blocks_unknown=not _are_blocks_known(row),
    )


def _is_for_blocks_of(block: Rule, rule: Rule, row: Row) -> bool:
    """In a gap, the two may rest on different days, and so word the same months differently."""
    return Venue.BLOCK in block.venues and (block.selection == rule.selection or not row.covered)


def _are_blocks_known(row: Row) -> bool:
    return bool(
        row.covered and (not row.book or row.book.coverage_index.covering(row.code, row.period.first, Venue.BLOCK))
    )


def _side(row: Row, venue: Venue) -> KnownDay | None:
    """A sighting speaks only of its own venues, so each line may rest on another day."""
    sides = row.overlap.by_venue.get(venue, ()) if row.overlap else ()
    return next((known for known in sides if known and known.rules_at(venue)), None)


def _minimum_mark(terms: BlockTerms) -> str:
    if terms.own.lots or not terms.dated or terms.dated.certainty is not Certainty.INFERRED:
        return ""
    return "Partly inferred" if terms.own.by_position else "Inferred"


def clearing_words(code: Code) -> str:
    if code.is_financing_spread:
        return "Not priced: it is quoted as a financing spread"
    traits = code.type.traits
    reference = f"The {traits.reference} ({code.marker})" if code.marker else f"The {traits.reference}"
    return reference if traits.is_always_flat else f"{reference} plus the {traits.differential}"


class Entry(NamedTuple):
    """A row of the table, with its lines and the numbers of its footnotes."""

    row: Row
    lines: list[Line]
    notes: list[int]
    numbered_caveats: Sequence[tuple[int, Caveat]] = ()

    @property
    def code_words(self) -> str:
        return self.row.code.code or "No code"

    @property
    def product_words(self) -> str:
        code, product = self.row.code, self.row.code.product
        clearing = f"clears as {product.cleared_as}" if product.cleared_as else ""
        quoting = "quoted as a financing spread" if code.is_financing_spread else ""
        return " · ".join(filter(None, (product.exchange, clearing, code.marker, quoting)))

    @property
    def certainty_words(self) -> str:
        return "Not from a filing" if self.row.certainty is Certainty.REPORTED else self.row.certainty.title()

    @property
    def no_roll_words(self) -> str:
        """What stands in place of the next roll, for a row without one."""
        return "None due" if self.row.covered and self.row.has_calendar else "Unknown"


def footnotes(rows: Sequence[Row]) -> list[Caveat]:
    return list(dict.fromkeys(caveat for row in rows for caveat in row.caveats))


def entries_of(rows: Sequence[Row]) -> list[Entry]:
    numbers = {caveat: number for number, caveat in enumerate(footnotes(rows), start=1)}
    numbered = (sorted((numbers[each], each) for each in row.caveats) for row in rows)
    return [Entry(row, lines_of(row), [n for n, _ in own], own) for row, own in zip(rows, numbered, strict=True)]


def coverage_notes(book: Rulebook, day: date) -> list[str]:
    found = [each for name in book.exchanges if (each := book.coverage_on(name, day))]
    notes = grouped(found, lambda coverage: _note(book, coverage, day))
    return [f"{series(each.exchange for each in alike)}: {text}" for text, alike in notes.items()]


def _note(book: Rulebook, coverage: Coverage, day: date) -> str:
    """An exchange that has adopted the table has no other against which it was verified."""
    adoptions = (each for each in book.adoptions if coverage.exchange in each.exchanges)
    if starts := [each.period.first for each in adoptions if day in each.period]:
        return f"adopted as the exchange's own table from {min(starts)}."
    end = "" if coverage.period.is_open else f" to {coverage.period.last}"
    verified = f", last verified {coverage.last_verified}" if coverage.last_verified else ""
    return f"on record from {coverage.period.first}{end}{verified}. {coverage.note}".strip()
