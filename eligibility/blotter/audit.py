"""Checking and pricing every row of a trade file, by column, a batch at a time."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Protocol

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.engine.market.prose import counted, quoted, series
from eligibility.engine.market.vocabulary import Reason, Verdict
from eligibility.tabular.options import Options, PriceUnits
from eligibility.tabular.source import Source
from eligibility.tabular.tables import LONGEST_NAME

from .checking import outcomes
from .checking.instrument_checks import InstrumentChecks
from .checking.legs import with_leg_prices, with_settlements
from .layouts import open_trades
from .parsing.columns import IS_SOUND
from .parsing.dating import Dating
from .parsing.differentials import Differentials
from .parsing.instruments import with_codes, with_symbols
from .parsing.reading import cells_of, with_price, with_terms
from .parsing.settlements import read_settlements
from .parsing.status_log import read_status_log
from .results import LEANS_ELIGIBLE, Audited
from .trades import FIELDS, Role

NAMES_SHOWN = 30
TOTALLED = ("account", "operator", "product")
UNITS_WORDS = {PriceUnits.QUOTED: "as quoted", PriceUnits.GLOBEX: "in Globex units", PriceUnits.CLEARED: "as cleared"}


class Numbered(Protocol):
    @property
    def number(self) -> int: ...


class AuditContext(Protocol):
    """The rules that an audit goes by, and the trade date for rows that give none. A Viewpoint is one."""

    @property
    def book(self) -> Rulebook: ...
    @property
    def day(self) -> date: ...
    @property
    def revision(self) -> Numbered: ...


class Audit:
    """Raises Unreadable, at once or part way through, if a file cannot be used.

    The totals and the notes are complete once the batches have been consumed.
    """

    def __init__(
        self,
        viewpoint: AuditContext,
        blotter: Source,
        options: Options,
        settlements: Source | None = None,
        status_log: Source | None = None,
    ) -> None:
        self.viewpoint = viewpoint
        self.file = open_trades(blotter, options)
        self.totals: Counter[Reason] = Counter()
        self.totals_by: dict[str, dict[str, Counter[Verdict]]] = {name: defaultdict(Counter) for name in TOTALLED}
        # The unknown rows that are likely eligible: in all, and by account, operator and product.
        self.likely_eligible = 0
        self.likely_eligible_by: dict[str, Counter[str]] = {name: Counter() for name in TOTALLED}
        # By root, or by why the row was set aside.
        self.not_applicable: Counter[str] = Counter()
        self.decided_by_log = 0
        self.trade_dates: set[date] = set()
        roots = viewpoint.book.by_root
        self._settlements = read_settlements(settlements, options, viewpoint.day.year, roots) if settlements else None
        self._log = read_status_log(status_log, options) if status_log else None
        self._cells, self._breakpoints = cells_of(self.file, options), Breakpoints(viewpoint.book)
        self._dating = Dating(self.file, self._cells, viewpoint.book, self._breakpoints, self._log, viewpoint.day)
        self._checks = InstrumentChecks(viewpoint.book, self._log)
        self._differentials = Differentials(self.file, options)

    @property
    def rows(self) -> int:
        return self.totals.total()

    @property
    def exceptions(self) -> int:
        return self.rows - self.totals[Reason.OK] - self.totals[Reason.NOT_APPLICABLE]

    @property
    def need_a_look(self) -> int:
        """The exceptions that are not likely eligible."""
        return self.exceptions - self.likely_eligible

    def batches(self) -> Iterator[Audited]:
        for trades in self.file.batches():
            if trades.fields.height:
                self._require_short_names(trades.fields)
                results = pl.concat(self._results(trades.fields)).sort("place").drop("place")
                self._count(results)
                self.trade_dates.update(results["trade_date"].unique().str.to_date("%F", strict=False).drop_nulls())
                yield Audited(trades.cells, results, trades.progress)

    def _require_short_names(self, fields: pl.DataFrame) -> None:
        """The summary repeats these in full."""
        for field in (name for name in ("account", "operator", "security_type") if name in fields):
            for line, name in fields.select("line", field).filter(pl.col(field).str.len_chars() > LONGEST_NAME).rows():
                limit = f"is longer than the limit of {LONGEST_NAME:,} characters"
                raise self.file.source.refuse(f"Line {line}: the {field.replace('_', ' ')} {quoted(name)} {limit}.")

    def _results(self, fields: pl.DataFrame) -> Iterator[pl.DataFrame]:
        """Each step takes out the rows that it settles."""
        book = self.viewpoint.book
        rows, broken = _parted(_as_cells(fields), IS_SOUND)
        rows, aside = _parted(rows, pl.col("role") != Role.SET_ASIDE.value)
        rows = with_symbols(self._dating.with_times(with_terms(rows, self._cells)), book, self.viewpoint.day)
        rows, others = _parted(rows, pl.col("is_rule_524").fill_null(True))
        rows, invalid = _parted(self._checked(rows), IS_SOUND)
        for name, count in (*aside["remark"].value_counts().rows(), *others["counted_as"].value_counts().rows()):
            self.not_applicable[name] += count
        self.decided_by_log += int(rows["decided_by_log"].sum())
        yield outcomes.decided(rows)
        if invalid.height:
            yield outcomes.invalid(invalid, self.file)
        for settled, results in (broken, outcomes.broken), (aside, outcomes.set_aside), (others, outcomes.not_rule_524):
            if settled.height:
                yield results(settled)

    def _checked(self, rows: pl.DataFrame) -> pl.DataFrame:
        book, checks = self.viewpoint.book, self._checks
        rows = self._dating.with_trade_dates(rows)
        rows = checks.with_checks(with_codes(rows, book, self._breakpoints))
        rows = with_settlements(rows, self._cells, book, self._settlements)
        # A row's ticks win, so its price is then not read at all.
        rows = with_price(rows, "price", self._cells, book, IS_SOUND & (pl.col("ticks_cell") == ""))
        rows = checks.with_answers(self._differentials.with_differentials(rows))
        return outcomes.with_doubts(with_leg_prices(rows, checks.pricer), self.file)

    def _count(self, results: pl.DataFrame) -> None:
        self.totals.update({Reason(reason): count for reason, count in results["reason"].value_counts().rows()})
        likely = results.select(*TOTALLED, "likely").filter(LEANS_ELIGIBLE)
        self.likely_eligible += likely.height
        for name, totals in self.totals_by.items():
            self.likely_eligible_by[name].update(dict(likely[name].value_counts().rows()))
            is_counted = (pl.col(name) != "") & (pl.col("verdict") != Verdict.NOT_APPLICABLE.value)
            counts = results.lazy().filter(is_counted).group_by(name, "verdict", maintain_order=True).len()
            for value, verdict, count in counts.collect().rows():
                totals[value][Verdict(verdict)] += count

    @property
    def notes(self) -> list[str]:
        """What was assumed about the file as a whole."""
        columns, prices, log, day = self.file.columns, self._settlements, self._log, self.viewpoint.day
        units = series(words for units, words in UNITS_WORDS.items() if units in self._differentials.units_used)
        evenings, decided = self._dating.evenings, self.decided_by_log
        unread = [quoted(name) for name in self.file.unread]
        has_prices = "ticks" in columns or "price" in columns
        assumed = {
            f"There is no date or time column, so every row was checked for {day}.": not self._dating.is_dated,
            "There is no ticks column, so every trade was taken as flat.": not has_prices,
            f"Prices were read {units}.": units,
            "There is no venue column, so every trade but a Matched Order was taken as on Globex.": "venue"
            not in columns,
            "There is no quantity column, so block minimums were not checked.": "quantity" not in columns,
            "Entry hours were checked only for rows that have a time.": "time" not in columns,
            f"The date was taken as the trade date, so {counted(evenings, 'time')} fell on the eve of it.": evenings,
            "The settlements have no dates, so they were used for every row.": prices and prices.is_undated,
            f"The status log decided {counted(decided, 'order')}.": decided,
            "Warning: the status log decided no order. Check its dates, groups and time zone.": log and not decided,
            f"These columns were copied and not read: {series(unread[:NAMES_SHOWN])}.": unread,
        }
        return [*self.file.notes, *self.file.doubts, *(note for note, applies in assumed.items() if applies)]


def _as_cells(fields: pl.DataFrame) -> pl.DataFrame:
    """Every field as `{field}_cell`, which is blank if the file lacks it."""
    cells = {name: pl.col(name).str.strip_chars() if name in fields else pl.lit("") for name in FIELDS}
    role, fault = pl.col("role").cast(pl.String), pl.col("fault")
    return fields.with_row_index("place").select(
        *("place", "line", "remark", role),
        *(cell.alias(name if name in TOTALLED else f"{name}_cell") for name, cell in cells.items()),
        fault=pl.when(fault != "").then(fault),
        fault_field=pl.lit(None, pl.String),
        is_fill=role == Role.FILL.value,
    )


def _parted(rows: pl.DataFrame, goes_on: pl.Expr) -> tuple[pl.DataFrame, pl.DataFrame]:
    mask = rows.select(goes_on).to_series()
    return (rows, rows.clear()) if mask.all() else (rows.filter(mask), rows.filter(~mask))
