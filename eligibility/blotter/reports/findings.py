"""An audit's exceptions, grouped by cause, for the page and the evidence reports.

Every exception is counted by column. Only the few that are shown are kept, and looked up in the rulebook again.
"""

import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import polars as pl

from eligibility.engine.market.prose import counted, mid_sentence, series
from eligibility.engine.market.vocabulary import Reason, Verdict

from ..audit import Audit
from ..results import LEANS_ELIGIBLE, Audited
from ..trades import Role
from .early_orders import FillSpool
from .finding import Finding, finding_of
from .summary import NO_EXCEPTION, ranked

IS_EXCEPTION = ~pl.col("verdict").is_in([verdict.value for verdict in NO_EXCEPTION])
_LINES_NAMED = 3
_LONGEST_CELL, _LONGEST_MESSAGE = 200, 2000
_IS_LIKELY_BREACH = pl.col("likely") == Verdict.INELIGIBLE.value
_DOUBT = pl.col("message").str.extract("^(.+?) As the file was read: ")
_OPTION = pl.col("message").str.extract(r"\((--(?:timezone|date-order|decimal-mark|price-units|settlements))\)")
_UNREAD_PART = pl.col("message").str.extract(
    "^(The .+? (?:was not read, and may hold Rule 524 trades|could be neither read nor searched))"
)
# What one answer from the user mends in many rows. A breach, or a likely one, is always listed by itself.
SHARED_CAUSE = (
    pl.when(pl.col("verdict").is_in([Verdict.UNKNOWN.value, Verdict.INVALID.value]), ~_IS_LIKELY_BREACH)
    .then(pl.coalesce(_DOUBT, _OPTION))
    .fill_null("")
)
_OPTION_TITLES = {
    "--timezone": "The time zone is missing",
    "--date-order": "The order of day and month is unclear",
    "--decimal-mark": "The decimal mark is unclear",
    "--price-units": "The unit of the price is unclear",
    "--settlements": "The settlement price is missing",
}


class _Key(NamedTuple):
    reason: str
    is_likely_breach: bool
    shared: str

    @property
    def rank(self) -> int:
        if Reason(self.reason).verdict is Verdict.INELIGIBLE:
            return 0
        return 1 if self.is_likely_breach else 2 if self.shared else 3


class Total(NamedTuple):
    verdict: Verdict
    label: str
    rows: int


@dataclass(frozen=True)
class Cause:
    verdict: Verdict
    # Such as “Breach”.
    standing: str
    title: str
    count: int
    findings: list[Finding]
    # For a cause that the rows share: what to do, said once for them all, and where they are.
    advice: str = ""
    lines: str = ""

    @property
    def heading(self) -> str:
        return f"{self.standing}: {mid_sentence(self.title)} ({counted(self.count, 'row')})"

    @property
    def is_cut_short(self) -> bool:
        return not self.advice and len(self.findings) < self.count


class Findings:
    """Pass the audit's batches through `watching`. Then `causes` has at most `most` findings, breaches first."""

    def __init__(self, audit: Audit, most: int) -> None:
        self.causes: list[Cause] = []
        # The rows that did not give a term, by the term.
        self.unchecked: Counter[str] = Counter()
        # A sentence on each sheet, section or file that was not read and may hold trades.
        self.unread_parts: list[str] = []
        # The files that gave rows, if there were several or they came in an archive.
        self.files: list[str] = []
        self._audit, self._most = audit, most
        self._counts: Counter[_Key] = Counter()
        self._rows: dict[_Key, list[dict[str, Any]]] = defaultdict(list)
        self._names_files = "file" in audit.result_columns

    def watching(self, batches: Iterable[Audited]) -> Iterator[Audited]:
        with tempfile.TemporaryFile() as file:
            fills = FillSpool(file)
            for batch in batches:
                self._add(batch.results)
                fills.add(batch.results)
                yield batch
            shares = self._shares()
            keys = sorted(self._counts, key=lambda key: (key.rank, -self._counts[key], key))
            self.causes = [self._cause(key, shares.get(key, 0)) for key in keys]
            early = [each.early for cause in self.causes for each in cause.findings if each.early]
            fills.trace(early, names_files=self._names_files)

    @property
    def outcome(self) -> str:
        """Such as “2 breaches; 1 row could not be judged.”"""
        if not self._audit.exceptions:
            return "No breach was found in what was examined."
        by_rank = Counter[int]()
        for key, count in self._counts.items():
            by_rank[min(key.rank, 2)] += count
        breaches, likely, open_rows = (by_rank[rank] for rank in range(3))
        parts = {
            f"{breaches:,} breach{'es' * (breaches != 1)}" if breaches else "No breach was established": True,
            f"{likely:,} likely breach{'es' * (likely != 1)}": likely,
            f"{counted(open_rows, 'row')} could not be judged": open_rows,
            f"{counted(self._audit.likely_eligible, 'row')} likely eligible": self._audit.likely_eligible,
        }
        return "; ".join(words for words, applies in parts.items() if applies) + "."

    @property
    def totals(self) -> list[Total]:
        """The rows by reason. The unknown ones are parted as the findings are."""
        totals = self._audit.totals
        breaches = sum(count for key, count in self._counts.items() if key.rank == 1)
        unknown = {
            "Likely breach": breaches,
            "Could not be judged": totals[Reason.NO_RECORD] - breaches - self._audit.likely_eligible,
            "Not on record, likely eligible": self._audit.likely_eligible,
        }
        known = (Total(each.verdict, each.label, rows) for each, rows in ranked(totals) if each is not Reason.NO_RECORD)
        return [*known, *(Total(Verdict.UNKNOWN, label, rows) for label, rows in unknown.items() if rows)]

    def _add(self, results: pl.DataFrame) -> None:
        if self._names_files:
            self.files += [name for name in results["file"].head(1) if name not in self.files]
        for terms, count in results["unchecked"].value_counts().rows():
            self.unchecked.update(dict.fromkeys(terms.split(), count))
        rows = results.filter(IS_EXCEPTION & ~LEANS_ELIGIBLE)
        parts = rows.filter(role=Role.UNREAD.value).select("file", words=_UNREAD_PART).drop_nulls()
        self.unread_parts += [f"{file}: {words}." if self._names_files else f"{words}." for file, words in parts.rows()]
        rows = rows.with_columns(is_likely_breach=_IS_LIKELY_BREACH, shared=SHARED_CAUSE)
        for values, group in rows.partition_by(_Key._fields, as_dict=True).items():
            key = _Key(*values)
            self._counts[key] += group.height
            kept = group.head((_LINES_NAMED if key.shared else self._most) - len(self._rows[key]))
            cells = pl.col("symbol", "trade_id", "time", "venue", "quantity", "price", "side").str.head(_LONGEST_CELL)
            self._rows[key] += kept.with_columns(cells, pl.col("message").str.head(_LONGEST_MESSAGE)).to_dicts()

    def _shares(self) -> dict[_Key, int]:
        """Each cause has an equal share of the findings, and leaves what it does not need to the larger ones."""
        listed = sorted((key for key in self._counts if not key.shared), key=self._counts.__getitem__)
        shares: dict[_Key, int] = {}
        for key in listed:
            shares[key] = min(self._counts[key], (self._most - sum(shares.values())) // (len(listed) - len(shares)))
        return shares

    def _cause(self, key: _Key, share: int) -> Cause:
        reason, count, rows = Reason(key.reason), self._counts[key], self._rows[key]
        standing = ("Breach", "Likely breach", "Not judged", "Not judged")[key.rank]
        if not key.shared:
            title = "A fact is missing or in doubt" if reason is Reason.NO_RECORD else reason.label
            findings = [finding_of(self._audit, row, self._place(row)) for row in rows[:share]]
            return Cause(reason.verdict, standing, title, count, findings)
        title = _OPTION_TITLES.get(key.shared, "The file can be read in more than one way")
        advice = rows[0]["message"] if key.shared in _OPTION_TITLES else key.shared
        lines = series([*map(self._place, rows), *([f"{count - len(rows):,} more"] if count > len(rows) else [])])
        return Cause(reason.verdict, standing, title, count, [], advice, lines)

    def _place(self, row: dict[str, Any]) -> str:
        return f"line {row['line']}" + (f" of {row['file']}" if self._names_files else "")
