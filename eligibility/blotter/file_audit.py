"""Checking and pricing every row of one trade file, by column, a batch at a time."""

from collections.abc import Iterator
from datetime import date

import polars as pl

from eligibility.engine.market.prose import counted, quoted, series
from eligibility.tabular.options import Options, PriceUnits

from .checking import outcomes
from .checking.accounting import Accounting
from .checking.cross_checks import with_averages, with_late_fills, with_price_beside_ticks
from .checking.instrument_checks import InstrumentChecks
from .checking.legs import with_leg_prices, with_settlements
from .parsing.columns import IS_SOUND, parted
from .parsing.differentials import Differentials
from .parsing.file_rows import FileRows
from .parsing.instruments import with_codes
from .parsing.reading import with_price
from .parsing.settlements import Settlements
from .results import Audited
from .trades import TradeFile, Trades

NAMES_SHOWN = 30
UNITS_WORDS = {PriceUnits.QUOTED: "as quoted", PriceUnits.GLOBEX: "in Globex units", PriceUnits.CLEARED: "as cleared"}


class FileAudit:
    """The files of one audit share its `checks`. The notes are complete once the batches have been consumed."""

    def __init__(
        self, file: TradeFile, options: Options, checks: InstrumentChecks, settlements: Settlements | None, today: date
    ) -> None:
        self._file, self._checks, self._settlements, self._today = file, checks, settlements, today
        self._book = checks.book
        self._rows = FileRows(file, options, checks.book, checks.breakpoints, checks.log, today)
        self._differentials = Differentials(file, options)
        self._accounting = Accounting(checks.book)
        self.decided_by_log = 0

    def batches(self) -> Iterator[Audited]:
        # Unlike a loop, `map` does not hold on to one batch while it makes the next.
        yield from map(self._audited, filter(lambda trades: trades.fields.height, self._file.batches()))
        yield from self._accounting.hits_in(self._file.unread_parts, len(self._file.header))

    def _audited(self, trades: Trades) -> Audited:
        results = _in_order(list(self._results(trades.fields)))
        return Audited(trades.cells, self._accounting.with_hits(self._file, trades, results), trades.progress)

    def _results(self, fields: pl.DataFrame) -> Iterator[pl.DataFrame]:
        """Each step takes out the rows that it settles."""
        rows, broken, aside = self._rows.read(fields)
        rows, others = parted(rows, pl.col("is_rule_524").fill_null(True))
        rows, invalid = parted(self._checked(rows), IS_SOUND)
        self.decided_by_log += int(rows["decided_by_log"].sum())
        yield outcomes.decided(rows)
        if invalid.height:
            yield outcomes.invalid(invalid, self._file)
        for settled, results in (broken, outcomes.broken), (aside, outcomes.set_aside), (others, outcomes.not_rule_524):
            if settled.height:
                yield results(settled)

    def _checked(self, rows: pl.DataFrame) -> pl.DataFrame:
        book, checks, cells = self._book, self._checks, self._rows.cells
        kept = self._rows.kept
        rows = self._rows.dating.with_trade_dates(rows)
        rows = checks.with_checks(with_codes(rows, book, checks.breakpoints, kept))
        rows = with_settlements(rows, cells, book, self._settlements, kept)
        rows = with_price(rows, "price", cells, book, IS_SOUND & (pl.col("ticks_cell") == ""), kept)
        rows = with_price_beside_ticks(self._differentials.with_differentials(rows), cells, book)
        rows = with_leg_prices(checks.with_answers(rows), checks.pricer, kept)
        return outcomes.with_doubts(with_late_fills(with_averages(rows)), self._file)

    @property
    def notes(self) -> list[str]:
        """What was assumed about the file as a whole."""
        file, dating = self._file, self._rows.dating
        columns, evenings = file.columns, dating.evenings
        units = series(words for units, words in UNITS_WORDS.items() if units in self._differentials.units_used)
        prices = "Prices whose unit was clear" if self._differentials.units_used - set(PriceUnits) else "Prices"
        unread = [quoted(name) for name in file.unread]
        has_prices = "ticks" in columns or "price" in columns
        assumed = {
            f"There is no date or time column, so every row was checked for {self._today}.": not dating.is_dated,
            "There is no ticks column, so every trade was taken as flat.": not has_prices,
            f"{prices} were read {units}.": units,
            "There is no venue column, so every trade but a Matched Order was taken as on Globex.": "venue"
            not in columns,
            "There is no quantity column, so block minimums were not checked.": "quantity" not in columns,
            "Entry hours were checked only for rows that have a time.": "time" not in columns,
            f"The date was taken as the trade date, so {counted(evenings, 'time')} fell on the eve of it.": evenings,
            f"These columns were copied and not read: {series(unread[:NAMES_SHOWN])}.": unread,
        }
        applying = (note for note, applies in assumed.items() if applies)
        return [*file.notes, *file.doubts, *applying, *self._accounting.notes]


def _in_order(parts: list[pl.DataFrame]) -> pl.DataFrame:
    return (parts[0] if len(parts) == 1 else pl.concat(parts).sort("place")).drop("place")
