"""Holding the table against Globex's security definitions."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from enum import StrEnum, auto
from typing import NamedTuple

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.clocks import CHICAGO
from eligibility.engine.market.prose import counted, plain, series
from eligibility.engine.market.vocabulary import Venue, Verdict
from eligibility.record.snapshot import Snapshot
from eligibility.tabular.definitions import Definition, Limits, definitions
from eligibility.tabular.source import Source

from .filling.file_terms import terms_by_root

NO_LIMITS = Limits()


class Mismatch(StrEnum):
    LISTED_NOT_ELIGIBLE = auto()
    ELIGIBLE_NOT_LISTED = auto()
    TICK = auto()
    RANGE = auto()


SENTENCES = {
    Mismatch.LISTED_NOT_ELIGIBLE: "{symbol} is listed on Globex, and is not eligible in the table.",
    Mismatch.ELIGIBLE_NOT_LISTED: "{symbol} is eligible in the table, and is not listed on Globex.",
    Mismatch.TICK: "{symbol} has a tick of {table} in the table, and {file} on Globex.",
    Mismatch.RANGE: "{symbol} has a range of {table} ticks in the table, and {file} on Globex.",
}


class Difference(NamedTuple):
    symbol: str
    kind: Mismatch
    table: str
    file: str

    @property
    def words(self) -> str:
        return SENTENCES[self.kind].format(**self._asdict())


class Reconciliation:
    """A file against the table of one trade date, by default the file's own. Raises Unreadable."""

    def __init__(self, snapshot: Snapshot, source: Source, day: date | None = None, limits: Limits = NO_LIMITS) -> None:
        self._snapshot, self._book = snapshot, snapshot.book
        found, futures = _read(self._book, source, limits)
        self.file_day = max((self._book.calendar.trade_date(d.written) for d in found if d.written), default=None)
        if not (day := day or self.file_day):
            raise source.refuse("This does not give its date. Compare it with “tasportal reconcile --date”.")
        self.day = self._book.calendar.on_or_after(day)
        self._roots = {definition.root for definition in found}
        self._rows = [row for row in snapshot.listing(self.day).rows if Venue.GLOBEX in row.venues]
        self._listed = {self._symbol(each): each for each in found if not each.is_deleted}
        if not any(self._book.coverage_on(name, self.day) for name in self._exchanges_in_file):
            raise source.refuse(f"The table for {self.day} is not on record, so there is nothing to compare this with.")

        self.terms = terms_by_root([*found, *futures])
        self.compared = 0
        self.differences: list[Difference] = []
        # What the record cannot judge, and what the file cannot. Neither is agreement.
        self.unknown: list[str] = []
        self.unchecked: list[str] = []
        self._in_doubt: set[str] = set()
        for symbol, definition in sorted(self._listed.items()):
            self._compare(symbol, definition)
        self.differences = sorted([*self.differences, *self._not_listed()])
        self.uncovered = sorted({row.code.root for row in self._rows} - self._roots)

    @property
    def has_findings(self) -> bool:
        return bool(self.differences or self.unknown)

    @property
    def differing_exchanges(self) -> list[str]:
        return sorted({name for each in self.differences for name in self._exchanges_of(each.symbol)})

    @property
    def verified_exchanges(self) -> list[str]:
        """Those whose every code on Globex is in the file, and agrees with it in full."""
        in_doubt = {name for symbol in (*self._in_doubt, *self.uncovered) for name in self._exchanges_of(symbol)}
        covered = {row.code.product.exchange for row in self._rows if row.covered}
        return sorted(covered - in_doubt - set(self.differing_exchanges))

    def summary(self) -> Iterator[str]:
        compared, differences = counted(self.compared, "instrument"), counted(len(self.differences), "difference")
        yield f"Trade date {self.day}: {compared} compared, {differences}."
        if self.file_day and self.file_day != self.day:
            yield f"The file itself is for {self.file_day}."
        yield from (f"Unknown: {line}" for line in self.unknown)
        yield from (f"Not checked: {line}" for line in self.unchecked)
        if self.uncovered:
            yield f"The file does not cover {series(self.uncovered)}."

    @property
    def _exchanges_in_file(self) -> set[str]:
        return {name for root in self._roots for name in self._exchanges_of(root)}

    def _exchanges_of(self, symbol: str) -> tuple[str, ...]:
        """A code that is not on record could be any exchange's."""
        code = self._book.code_of(symbol, self.day)
        return (code.product.exchange,) if code else self._book.exchanges

    def _symbol(self, definition: Definition) -> str:
        """With two-digit years. Globex's single digit alone would put last year's contract nine years ahead."""
        year = min(definition.contract_year or self.day.year, self.day.year)
        legs = self._book.roots.parse(definition.symbol, year)
        return "-".join(leg.root + leg.month.suffix for leg in legs if leg.month)

    def _is_trading(self, definition: Definition) -> bool:
        is_to_come = definition.activation and self._book.calendar.trade_date(definition.activation) > self.day
        has_expired = definition.expiry and definition.expiry.astimezone(CHICAGO).date() < self.day
        return not (is_to_come or has_expired)

    def _compare(self, symbol: str, definition: Definition) -> None:
        check = self._snapshot.checker.new_check(symbol, self.day, Venue.GLOBEX, None, False)
        answer, rule = check.answer(0, None), check.status.rule
        if not self._is_trading(definition):
            if answer.verdict is Verdict.ELIGIBLE:
                self._doubt(self.unchecked, symbol, "It is eligible, and the file has it as not yet active or expired.")
            return
        if answer.verdict is Verdict.UNKNOWN:
            self._doubt(self.unknown, symbol, answer.message)
            return
        self.compared += 1
        if rule and answer.verdict is Verdict.ELIGIBLE:
            self._compare_term(symbol, Mismatch.TICK, rule.tick_for(check.status.legs), definition.quoted_tick)
            if rule.code.type.traits.has_range:
                self._compare_term(symbol, Mismatch.RANGE, rule.max_ticks_for(check.status.legs), _range(definition))
        else:
            self.differences.append(Difference(symbol, Mismatch.LISTED_NOT_ELIGIBLE, "ineligible", "listed"))

    def _compare_term(self, symbol: str, kind: Mismatch, in_table: Decimal | int | None, in_file: str) -> None:
        if not in_file:
            self._doubt(self.unchecked, symbol, f"The file does not give its {kind}.")
        elif in_table is None:
            self._doubt(self.unknown, symbol, f"Its {kind} is not on record. The file gives {in_file}.")
        elif plain(Decimal(in_table)) != in_file:
            self.differences.append(Difference(symbol, kind, plain(Decimal(in_table)), in_file))

    def _doubt(self, lines: list[str], symbol: str, why: str) -> None:
        lines.append(f"{symbol}. {why}")
        self._in_doubt.add(symbol)

    def _not_listed(self) -> Iterator[Difference]:
        rows = (row for row in self._rows if row.covered and row.code.root in self._roots)
        for instrument in (each for row in rows for each in row.instruments()):
            if Venue.GLOBEX in instrument.venues and instrument.symbol not in self._listed:
                yield Difference(instrument.symbol, Mismatch.ELIGIBLE_NOT_LISTED, "eligible", "not listed")


def _read(book: Rulebook, source: Source, limits: Limits) -> tuple[list[Definition], list[Definition]]:
    """The last word on each instrument of our codes, and of any unknown code that is priced as they are. Then the
    same for the futures whose last trading day is not on record."""
    futures = {product.cleared_as for product in book.products if product.cleared_as and not product.expiry}
    roots = book.roots.of_rule_524 & book.by_root.keys()
    latest = {(each.symbol, each.contract_year): each for each in definitions(source, roots | futures, limits)}
    roots |= {each.root for each in latest.values() if each.is_priced_as_differential} - book.by_symbol.keys()
    if not (found := [each for each in latest.values() if each.root in roots]):
        raise source.refuse("This covers none of the table's codes, so nothing could be compared.")
    return found, [each for each in latest.values() if each.root in futures - roots]


def _range(definition: Definition) -> str:
    """In ticks either way. Empty if the file does not give it."""
    if not definition.tick or definition.low_limit is None or definition.high_limit is None:
        return ""
    below, above = -definition.low_limit / definition.tick, definition.high_limit / definition.tick
    return plain(above) if below == above else f"{plain(below)} below and {plain(above)} above"
