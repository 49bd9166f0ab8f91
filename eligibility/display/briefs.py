"""A code's row as it first shows: a few words for each column. The opened row has the rest."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from eligibility.engine.book.caveats import Caveat
from eligibility.engine.book.rules import amount_words
from eligibility.engine.market.prose import counted, sentence, series
from eligibility.engine.market.vocabulary import Certainty, Venue

from .cells import Cells, Cite, line_cells
from .lines import Entry, Line

_MOST_SPREADS = 2
# Two lines hold six months. A longer list gives its first few, and the opened row has them all.
_LONGEST_MONTHS, _FIRST_MONTHS = len("Jan27 ") * 6, 3


class Glance(NamedTuple):
    """Without `words`, the term is unknown if it is `in_doubt`, and otherwise there is none."""

    words: str = ""
    in_doubt: bool = False
    detail: str = ""
    # Which months or venues it is for, where a code has several sets of terms.
    scope: str = ""


def _months(line: Line) -> Glance:
    selection = line.rule.selection
    may_be_more = (
        selection.at_least or selection.later_months_unknown or bool(line.window and line.window.months.unknown)
    )
    if not line.window:
        return Glance(selection.words.partition(";")[0] if selection.positions else "", in_doubt=True)
    runs, notes = " ".join(line.month_runs), line.month_notes
    if len(runs) > _LONGEST_MONTHS:
        runs = " ".join(month.label for month in line.months[:_FIRST_MONTHS])
        notes = [f"and {len(line.months) - _FIRST_MONTHS} more, to {line.months[-1].label}", *notes]
    return Glance(runs or line.month_words, may_be_more, " ".join(notes))


def _spreads(line: Line) -> Glance:
    words = counted(len(line.spreads), "pair") if len(line.spreads) > _MOST_SPREADS else " ".join(line.spreads)
    return Glance(words if line.window or not line.rule.spreads else "By position", bool(line.rule.unknown_spreads))


def _range(line: Line) -> Glance:
    rule = line.rule
    tick = f"Tick {amount_words(rule.tick, rule.code.product.unit)}" if rule.tick else "Tick unknown"
    if not rule.code.type.traits.has_range:
        return Glance("Any basis", detail=tick)
    if not rule.max_ticks:
        return Glance("Flat only" if rule.max_ticks == 0 else "Flat", rule.max_ticks is None)
    spreads = f", spreads ±{rule.spread_max_ticks}" if rule.spread_max_ticks else ""
    return Glance(f"±{counted(rule.max_ticks, 'tick')}{spreads}", detail=tick)


def _minimum(line: Line) -> Glance:
    if not (terms := line.block_terms):
        return Glance(in_doubt=line.are_blocks_unknown)
    if not terms.is_on_record:
        return Glance(in_doubt=True)
    dated = None if terms.own.lots else terms.dated
    in_doubt = bool(line.minimum_mark or (dated and (dated.is_last_known(terms.day) or dated.disputed_lots)))
    if figures := [lots for _, lots in terms.own.by_position]:
        return Glance(f"{min(figures):,} to {counted(max(figures), 'lot')}", in_doubt, "By month")
    return Glance(line.minimum_figure, in_doubt, "Fewer at some hours" if dated and dated.main_hours else "")


# Each column's heading, what it shows of a line, and its words for a code that has no such term.
COLUMNS: dict[str, tuple[str, Callable[[Line], Glance], str]] = {
    "months": ("Months", _months, "None"),
    "spreads": ("Spreads", _spreads, "None"),
    "range": ("Range", _range, ""),
    "minimum": ("Block minimum", _minimum, "No blocks"),
}


class Brief:
    def __init__(self, entry: Entry, cite: Cite = ", ".join) -> None:
        self.entry, self.row, self._cite = entry, entry.row, cite

    def glances(self, name: str) -> list[Glance]:
        """One, unless the code's lines differ in this column."""
        with_months = [line for line in self.entry.lines if line.months or not line.window] or self.entry.lines
        lines = [line for line in with_months if name != "minimum" or line.block_terms] or with_months[:1]
        found = [COLUMNS[name][1](line) for line in lines]
        if len(set(found)) == 1 and (name != "minimum" or _is_alike_in_every_month(with_months)):
            return found[:1]
        by_venue = len({line.venues for line in with_months}) > 1
        by_month = name != "months" and len({line.month_words for line in with_months}) > 1
        scopes = (line.month_words if by_month else line.venue_words * by_venue for line in lines)
        return [each._replace(scope=scope) for each, scope in zip(found, scopes, strict=True)]

    @property
    def columns(self) -> list[tuple[str, str, list[Glance], str]]:
        return [(name, heading, self.glances(name), none) for name, (heading, _, none) in COLUMNS.items()]

    @property
    def cells(self) -> list[Cells]:
        return [line_cells(self.entry, line, self._cite) for line in self.entry.lines]

    @property
    def is_disputed(self) -> bool:
        return self.row.certainty is Certainty.DISPUTED or any(line.disputed_months for line in self.entry.lines)

    @property
    def is_off_globex(self) -> bool:
        return self.row.covered and Venue.GLOBEX not in self.row.venues and not self.row.only_at

    @property
    def hours(self) -> str:
        book, day = self.row.book, self.row.period.first
        session = book.session(self.row.code, Venue.GLOBEX, day) if book else None
        if Venue.GLOBEX not in self.row.venues:
            return ""
        return f"Order entry on Globex is {session.words}." if session else "Unknown"

    @property
    def own_notes(self) -> list[tuple[int, Caveat]]:
        """Those that name the code. A note on a whole type, venue or exchange is given once, under the table."""
        return [(number, each) for number, each in self.entry.numbered_caveats if each.codes]

    @property
    def words_to_find(self) -> str:
        code, product = self.row.code, self.row.code.product
        names = (code.root, code.type.label, code.marker, product.symbol, product.family, product.exchange)
        return " ".join(filter(None, (*names, *product.names, *product.other_names))).casefold()


def _is_alike_in_every_month(lines: Sequence[Line]) -> bool:
    """Whether blocks are allowed in all of a code's months, or in none."""
    return len({line.has_block_line for line in lines}) == 1


class LeftOut(NamedTuple):
    """The columns that no row has a value for, and a sentence on those that are unknown for some."""

    names: list[str]
    words: str


def left_out(entries: Sequence[Entry]) -> LeftOut:
    found = {name: [column[1](line) for entry in entries for line in entry.lines] for name, column in COLUMNS.items()}
    empty = [name for name, glances in found.items() if not any(each.words for each in glances)]
    unknown = [COLUMNS[name][0].lower() for name in empty if any(each.in_doubt for each in found[name])]
    empty += [] if any(entry.row.next_roll for entry in entries) else ["roll"]
    return LeftOut(empty, sentence(f"not confirmed for the codes shown: {series(unknown)}.") if unknown else "")
