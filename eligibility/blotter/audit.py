"""One audit: every row of some trade files, checked and counted."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import partial
from typing import Protocol

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.prose import counted, series
from eligibility.engine.market.vocabulary import Reason, Verdict
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source

from .checking.accounting import Accounting
from .checking.instrument_checks import InstrumentChecks
from .checking.log_coverage import LogCoverage
from .file_audit import FileAudit
from .file_set import FileSet
from .parsing.settlements import read_settlements
from .parsing.status_log import read_status_log
from .results import COLUMNS, LEANS_ELIGIBLE, Audited
from .trades import TradeFile

TOTALLED = ("account", "operator", "product")
_FILES_NAMED = 3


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

    The totals and the notes are complete once the batches have been consumed. When `blotter` is a list of files, each
    row is reported with its `file`. `groups` has the status group of any code, in place of the record's.
    """

    def __init__(
        self,
        viewpoint: AuditContext,
        blotter: Source | Sequence[Source],
        options: Options,
        settlements: Source | list[Source] | None = None,
        status_log: Source | list[Source] | None = None,
        groups: Mapping[str, str] | None = None,
    ) -> None:
        self.viewpoint = viewpoint
        self._files = FileSet([blotter] if isinstance(blotter, Source) else blotter, options)
        self.file = self._files.as_one
        # What the reports add to each row.
        self.result_columns = COLUMNS if isinstance(blotter, Source) else (*COLUMNS, "file")
        self.totals: Counter[Reason] = Counter()
        self.totals_by: dict[str, dict[str, Counter[Verdict]]] = {name: defaultdict(Counter) for name in TOTALLED}
        # The unknown rows that are likely eligible: in all, and by account, operator and product.
        self.likely_eligible = 0
        self.likely_eligible_by: dict[str, Counter[str]] = {name: Counter() for name in TOTALLED}
        # By root, or by why the row was set aside.
        self.not_applicable: Counter[str] = Counter()
        self.decided_by_log = 0
        self.trade_dates: set[date] = set()
        book, year = viewpoint.book, viewpoint.day.year
        self._settlements = (
            read_settlements(settlements, options, year, book.by_root, book.codes) if settlements else None
        )
        self.log = read_status_log(status_log, options, groups) if status_log else None
        self._coverage = LogCoverage(self.log, book) if self.log else None
        self._options, self._checks = options, InstrumentChecks(book, self.log)
        self._notes_by_file = [self._audit_of(file).notes for file in self._files.files]
        self._accounting = Accounting(book)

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
        files = self._files.files
        for place, file in enumerate(files):
            audit = self._audit_of(file)
            yield from map(partial(self._among_all, file, place), audit.batches())
            self.decided_by_log += audit.decided_by_log
            self._notes_by_file[place] = audit.notes
        for refusal in self._files.refused:
            hits = self._accounting.hits_in_refused(refusal, len(self.file.header))
            yield from (self._counted(refusal.source, batch) for batch in hits)

    def _among_all(self, file: TradeFile, place: int, batch: Audited) -> Audited:
        """One file's rows under the columns of all, with the progress of the whole audit."""
        progress = (place + batch.progress) / len(self._files.files)
        return self._counted(file.source, Audited(self._files.cells(file, batch.cells), batch.results, progress))

    def _counted(self, source: Source, batch: Audited) -> Audited:
        self._count(batch.results)
        return batch._replace(results=batch.results.with_columns(file=pl.lit(source.name)))

    def _audit_of(self, file: TradeFile) -> FileAudit:
        return FileAudit(file, self._options, self._checks, self._settlements, self.viewpoint.day)

    def _count(self, results: pl.DataFrame) -> None:
        self.totals.update({Reason(reason): count for reason, count in results["reason"].value_counts().rows()})
        not_applicable = results["counted_as"].filter(results["reason"] == Reason.NOT_APPLICABLE.value)
        self.not_applicable.update(dict(not_applicable.value_counts().rows()))
        self.trade_dates.update(results["trade_date"].unique().str.to_date("%F", strict=False).drop_nulls())
        if self._coverage:
            self._coverage.add(results)
        likely = results.select(*TOTALLED, "likely").filter(LEANS_ELIGIBLE)
        self.likely_eligible += likely.height
        for name, totals in self.totals_by.items():
            self.likely_eligible_by[name].update(dict(likely[name].value_counts().rows()))
            is_counted = (pl.col(name) != "") & (pl.col("verdict") != Verdict.NOT_APPLICABLE.value)
            counts = (
                results.lazy()
                .select(name, "verdict")
                .filter(is_counted)
                .group_by(name, "verdict", maintain_order=True)
                .len()
            )
            for value, verdict, count in counts.collect().rows():
                totals[value][Verdict(verdict)] += count

    @property
    def warnings(self) -> list[str]:
        """What the status log left undone. The notes end with these."""
        if not self._coverage:
            return []
        idle = "The status log decided no order. Check its dates, groups and time zone."
        return [*self._coverage.warnings, *([] if self.decided_by_log else [idle])]

    @property
    def notes(self) -> list[str]:
        """What was assumed about the files as wholes."""
        prices, decided = self._settlements, self.decided_by_log
        assumed = {
            "The settlements have no dates, so they were used for every row.": prices and prices.is_undated,
            f"The status log decided {counted(decided, 'order')}.": decided,
        }
        names_by_note = defaultdict(list)
        for file, notes in zip(self._files.files, self._notes_by_file, strict=True):
            for note in dict.fromkeys(notes):
                names_by_note[note].append(file.source.name)
        of_files = (self._of_files(note, names) for note, names in names_by_note.items())
        applying = (note for note, applies in assumed.items() if applies)
        return [*of_files, *self._accounting.notes, *applying, *self.warnings]

    def _of_files(self, note: str, names: Sequence[str]) -> str:
        """A note that is not about every file names those that it is about."""
        if len(names) == len(self._files.files):
            return note
        more = [counted(len(names) - _FILES_NAMED, "other file")] if len(names) > _FILES_NAMED else []
        return f"{series([*names[:_FILES_NAMED], *more])}: {note}"
