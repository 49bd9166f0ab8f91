"""An audit's evidence report: its findings, its scope, and all that is needed to repeat it. It needs no database."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, date, datetime
from itertools import count
from typing import IO, Any, cast

import polars as pl

from eligibility.blotter.reports import scope, summary
from eligibility.blotter.reports.finding import HEAD, Cell
from eligibility.blotter.reports.findings import IS_EXCEPTION, Cause, Findings
from eligibility.blotter.reports.typed_cells import number_column, own_columns, trade_date
from eligibility.blotter.reports.xlsx_report import add_tallies, own_widths, workbook_for
from eligibility.blotter.results import Audited
from eligibility.blotter.traced import Trace, TracedAudit, sha256
from eligibility.display.disclaimer import unofficial_words
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rulebook_file import Revision
from eligibility.engine.market.vocabulary import Verdict
from eligibility.tabular.long_workbook import Column, LongWorkbook, Part

from .document import Block, Document, Heading, Paragraph, Run, Table, Text

TITLE = "Rule 524 audit: evidence report"
MEANING = (
    "An exception is a row that is not eligible, that the record cannot judge (unknown), or that could not be read "
    "(invalid). Rows that are not applicable were not checked."
)
_TO_THE_REVIEW = (
    "Offsets at the close and self-matches. “tasportal review”, or the portal's /review/ page, looks for them in the "
    "same files."
)
INPUTS = {
    "file": "Trade file",
    "settlements": "Settlement prices",
    "owners": "Owners",
    "status_log": "Status log",
    "definitions": "Security definitions",
}
# The workbook's columns after the line and the trade date, with their headings and widths.
FINDINGS = {
    "file": ("File", 18),
    "trade_id": ("Trade ID", 14),
    "order_id": ("Order ID", 14),
    "symbol": ("Symbol", 18),
    "account": ("Account", 14),
    "operator": ("Operator", 14),
    "verdict": ("Verdict", 12),
    "reason": ("Reason", 22),
    "message": ("Finding", 60),
    "rule": ("Rule", 60),
    "sources": ("Source", 30),
    "certainty": ("Certainty", 12),
    "likely": ("Likely", 12),
}
MOST_PRINTED = 500
LINE_HEIGHT, LINE_LENGTH = 15, 105
# The widths of a finding's cells, in characters.
_WIDTHS = (22, 22, 24, 13, 11, 13, 62, 40)


def write_evidence_xlsx(audit: TracedAudit, batches: Iterable[Audited], output: IO[bytes]) -> None:
    headings, widths = zip(("Line", 9), ("Trade date", 13), *FINDINGS.values(), strict=True)
    findings = Findings(audit, MOST_PRINTED)
    with workbook_for(audit, output) as workbook:
        first, second = workbook.sheet("Summary"), workbook.sheet("Findings")
        parts = _parts(audit, findings.watching(batches))
        workbook.long_sheet("Exceptions", [*headings, *audit.file.header], [*widths, *own_widths(audit)], parts)
        _write_summary(workbook, first, audit, findings)
        _write_findings(workbook, second, findings)
        add_tallies(workbook, audit)


def write_evidence_pdf(audit: TracedAudit, batches: Iterable[Audited], output: IO[bytes]) -> None:
    from .pdf import to_pdf

    findings = Findings(audit, MOST_PRINTED)
    for _ in findings.watching(batches):
        pass
    footer = f"{TITLE} · {(audit.firm or audit.file.source.name)[:80]} · revision {audit.viewpoint.revision.number}"
    blocks = list(_blocks(audit, findings))
    output.write(to_pdf(Document(TITLE, footer, blocks, is_landscape=True, author=audit.preparer)))


def _write_summary(workbook: LongWorkbook, sheet: Any, audit: TracedAudit, findings: Findings) -> None:
    sections: dict[str, Sequence[Sequence[object]]] = {
        "Report": identity(audit.trace, scope.period(audit)),
        "Result": [
            (summary.headline(audit), f"{_outcome(audit, findings)} {_meaning(audit)}"),
            *(("Warning", warning) for warning in scope.warnings(audit)),
        ],
        "Rows by finding": _totals(findings),
        "What was not examined": list(enumerate([*scope.not_examined(audit, findings), _TO_THE_REVIEW], start=1)),
        "Assumptions": list(enumerate(_assumptions(audit), start=1)),
        "Basis": _basis(audit, findings, "Its digest"),
    }
    sheet.set_column(0, 0, 44)
    sheet.set_column(1, 1, 110)
    workbook.write(sheet, 0, [TITLE], workbook.title)
    place = 2
    for heading, rows in sections.items():
        workbook.write(sheet, place, [heading, ""], workbook.band)
        for number, row in enumerate(rows, start=place + 1):
            workbook.write(sheet, number, row, workbook.wrapped)
            # Not every spreadsheet program makes room for wrapped text.
            sheet.set_row(number, LINE_HEIGHT * (1 + len(str(row[1])) // LINE_LENGTH))
        place += len(rows) + 2


def _write_findings(workbook: LongWorkbook, sheet: Any, findings: Findings) -> None:
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    workbook.write(sheet, 0, HEAD, workbook.head)
    sheet.freeze_panes(1, 0)
    places = count(1)
    for cause in findings.causes:
        workbook.write(sheet, next(places), [cause.heading, *[""] * (len(HEAD) - 1)], workbook.band)
        if remark := _remark(cause, "The sheet “Exceptions”"):
            workbook.write(sheet, next(places), [remark])
        for finding in cause.findings:
            cells, place = [[cell.text, *cell.notes] for cell in finding.cells.values()], next(places)
            workbook.write(sheet, place, map("\n".join, cells), workbook.wrapped)
            heights = (sum(1 + len(line) // width for line in cell) for cell, width in zip(cells, _WIDTHS, strict=True))
            sheet.set_row(place, LINE_HEIGHT * max(heights))


def _parts(audit: TracedAudit, batches: Iterable[Audited]) -> Iterator[Part]:
    findings = [Column(pl.col(name), wraps=name in ("message", "rule", "sources")) for name in FINDINGS]
    columns = [number_column("line"), Column(pl.col("trade_date"), day=trade_date()), *findings]
    for batch in batches:
        yield batch.results.hstack(batch.cells).filter(IS_EXCEPTION), [*columns, *own_columns(audit.file, batch)]


def identity(trace: Trace, period: str) -> list[tuple[str, str]]:
    return [
        ("Firm", trace.firm or "Not given"),
        ("Period", period),
        ("Prepared by", trace.preparer or "Not given"),
        ("Made", f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC"),
    ]


def hashed_inputs(trace: Trace) -> list[tuple[str, str]]:
    return [
        (INPUTS[name], f"{source.name}, {source.size:,} bytes, with SHA-256 {sha256(source)}")
        for name, source in trace.hashed_inputs()
    ]


def disclaimer(book: Rulebook, days: Iterable[date]) -> str:
    """A sentence to add to a paragraph. One row from before an adoption keeps it on the whole report."""
    words = unofficial_words(book, days)
    return f" This is {words}: the exchanges' rulebooks and notices govern." if words else ""


def sign_off() -> Iterator[Block]:
    yield Heading("Review")
    yield Paragraph("    ".join(f"{label} {'_' * 32}" for label in ("Reviewed by", "Signature", "Date")))


def _outcome(audit: TracedAudit, findings: Findings) -> str:
    return " ".join(summary.warnings(audit)) or findings.outcome


def _remark(cause: Cause, elsewhere: str) -> str:
    if cause.advice:
        return f"{cause.advice} This concerns {cause.lines}."
    return f"These are the first {len(cause.findings):,}. {elsewhere} has them all." if cause.is_cut_short else ""


def _assumptions(audit: TracedAudit) -> list[str]:
    return [*scope.chosen(audit.chosen), *scope.assumed(audit)]


def _basis(audit: TracedAudit, findings: Findings, digest_label: str) -> list[tuple[str, str]]:
    revision = cast(Revision, audit.viewpoint.revision)
    facts = hashed_inputs(audit.trace)
    given = {source.name for _, source in audit.hashed_inputs()}
    facts += [("Unpacked trade file", name) for name in findings.files if name not in given]
    is_dated = audit.file.columns.keys() & {"trade_date", "time"}
    return [
        *facts,
        ("Revision of the record", str(revision.number)),
        (digest_label, revision.digest),
        ("Layout", audit.file.layout),
        ("Columns read", summary.columns_read(audit)),
        ("To repeat it", audit.command(date=None if is_dated else audit.viewpoint.day, revision=revision.number)),
    ]


def _totals(findings: Findings) -> list[tuple[str, int]]:
    return [
        (label if verdict is Verdict.ELIGIBLE else f"{verdict.label}: {label}", rows)
        for verdict, label, rows in findings.totals
    ]


def _meaning(audit: TracedAudit) -> str:
    meaning = MEANING + disclaimer(audit.viewpoint.book, audit.trade_dates or [audit.viewpoint.day])
    return f"{meaning} {summary.LIKELY_ELIGIBLE}" if audit.likely_eligible else meaning


def _blocks(audit: TracedAudit, findings: Findings) -> Iterator[Block]:
    yield Heading(TITLE, 1)
    labels, values = zip(*identity(audit.trace, scope.period(audit)), strict=True)
    yield Table([3, 4, 3, 2], [values], labels)
    yield Paragraph([Run(f"{summary.headline(audit)}. {_outcome(audit, findings)}", "bold")])
    yield from (Paragraph([Run("Warning: ", "bold"), Run(warning)]) for warning in scope.warnings(audit))
    yield Paragraph([Run(_meaning(audit), "small")])
    yield Heading("Findings")
    for cause in findings.causes:
        yield Heading(cause.heading, 3)
        if remark := _remark(cause, "The XLSX evidence report"):
            yield Paragraph(remark, keeps_with_next=bool(cause.findings))
        if cause.findings:
            yield Table(_WIDTHS, [[*map(_runs, finding.cells.values())] for finding in cause.findings], HEAD)
    if audit.likely_eligible:
        yield Paragraph(f"The XLSX evidence report lists the likely eligible rows: {audit.likely_eligible:,}.")
    elif not findings.causes:
        yield Paragraph("None.")
    yield Heading("What was not examined")
    yield from (Paragraph(words, "•") for words in (*scope.not_examined(audit, findings), _TO_THE_REVIEW))
    yield Heading("Assumptions")
    yield from (Paragraph(note, "•") for note in _assumptions(audit) or ["None."])
    yield Heading("Totals")
    yield _table([1, 1], _totals(findings), ["Finding", "Rows"])
    head = summary.tally_head(audit)
    for group, tallies in summary.tallies(audit).items():
        yield Heading(f"By {group}", 3)
        yield from _cut_short(len(tallies))
        rows = [(tally.name, *tally.counts[: len(head)]) for tally in tallies]
        yield _table([2, *(1 for _ in head)], rows, [group.capitalize(), *head])
    if audit.not_applicable:
        yield Heading("Not applicable, and so not checked", 3)
        yield Paragraph(scope.ORDINARY, keeps_with_next=True)
        yield from _cut_short(len(audit.not_applicable))
        yield _table([1, 1], summary.ranked(audit.not_applicable), ["Symbol, or why it was set aside", "Rows"])
    yield Heading("Basis")
    yield Table([1, 4], _basis(audit, findings, "Fingerprint of that revision's rules"))
    yield from sign_off()


def _cut_short(rows: int) -> Iterator[Paragraph]:
    if rows > MOST_PRINTED:
        yield Paragraph([Run(f"The first {MOST_PRINTED} of {rows:,}. The XLSX evidence report has them all.", "bold")])


def _runs(cell: Cell) -> Text:
    return [Run(cell.text, "bold" if cell.notes else ""), *(Run(f"\n{note}", "small") for note in cell.notes)]


def _table(widths: Sequence[float], rows: Sequence[Sequence[object]], head: Sequence[str] = ()) -> Table:
    return Table(widths, [[_printable(cell) for cell in row] for row in rows[:MOST_PRINTED]], head)


def _printable(value: object) -> str:
    return f"{value:,}" if isinstance(value, int) else str(value)[:2000]
