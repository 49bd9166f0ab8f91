"""Which of an audit's codes its status log could cover."""

from collections.abc import Iterable
from datetime import date

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.status_messages import StatusLog
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import Venue

_NAMES_SHOWN = 40


class LogCoverage:
    def __init__(self, log: StatusLog, book: Rulebook) -> None:
        self._log, self._book = log, book
        self._codes: set[Code] = set()

    def add(self, results: pl.DataFrame) -> None:
        """Note the codes that were checked on Globex."""
        checked = results.lazy().filter(pl.col("venue") == Venue.GLOBEX.value, pl.col("trade_date") != "")
        for symbol, day in checked.unique(["counted_as", "trade_date"]).select("symbol", "trade_date").collect().rows():
            if code := self._book.code_of(symbol, date.fromisoformat(day)):
                self._codes.add(code)

    @property
    def warnings(self) -> list[str]:
        log = self._log
        missed = [code for code in self._codes if not log.turning_moments(code)]
        ungrouped = _named(code.root for code in missed if not log.group_of(code))
        unlogged = _named(f"{code.root} (group {group})" for code in missed if (group := log.group_of(code)))
        # While every code is covered, another product's group is no sign of a mistake.
        unmatched = _named(log.unmatched(self._codes if missed else self._book.codes))
        warnings = {
            f"These groups in the status log matched no code in the trade file: {unmatched}.": unmatched,
            f"The status log could not cover these codes, because their group is not on record: {ungrouped}. "
            "Give a security definition file that lists them (--definitions).": ungrouped,
            f"The status log could not cover these codes, because it has no message for them: {unlogged}.": unlogged,
        }
        return [warning for warning, applies in warnings.items() if applies]


def _named(names: Iterable[str]) -> str:
    ordered = sorted(set(names))
    more = len(ordered) - _NAMES_SHOWN
    return series([*ordered[:_NAMES_SHOWN], *([f"{more:,} more"] if more > 0 else [])])
