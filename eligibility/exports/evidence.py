"""An audit's evidence report: its exceptions, and all that is needed to repeat it. It needs no database."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from typing import IO, Any, cast

import polars as pl

from eligibility.blotter.reports import summary
from eligibility.blotter.reports.typed_cells import number_column, own_columns, trade_date
from eligibility.blotter.reports.xlsx_report import add_tallies, own_widths, workbook_for
from eligibility.blotter.results import LEANS_ELIGIBLE, Audited
from eligibility.blotter.traced import TracedAudit, sha256
from eligibility.display.disclaimer import unofficial_words
from eligibility.engine.book.rulebook_file import Revision
from eligibility.engine.market.vocabulary import Certainty, Reason
from eligibility.tabular.long_workbook import Column, Part

from .document import Block, Document, Heading, Paragraph, Run, Table, Text

TITLE = "Rule 524 audit: evidence report"
MEANING = (
    "An exception is a row that is not eligible, that the record cannot judge (unknown), or that could not be read "
    "(invalid). Rows that are not applicable were not checked."
)
INPUTS = {"file": "Trade file", "settlements": "Settlement prices", "status_log": "Status log"}
# The workbook's columns after the line and the trade date, with their headings and widths.
FINDINGS = {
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
IS_EXCEPTION = ~pl.col("verdict").is_in([verdict.value for verdict in summary.NO_EXCEPTION])


def write_evidence_xlsx(audit: TracedAudit, batches: Iterable[Audited], output: IO[bytes]) -> None:
    headings, widths = zip(("Line", 9), ("Trade date", 13), *FINDINGS.values(), strict=True)
    with workbook_for(audit, output) as workbook:
        sheet = workbook.sheet("Summary")
        head = [*headings, *audit.file.header]
        workbook.long_sheet("Exceptions", head, [*widths, *own_widths(audit)], _parts(audit, batches))
        sections: dict[str, Sequence[Sequence[object]]] = {
            "Result": [(summary.headline(audit), " ".join([*summary.warnings(audit), _meaning(audit)]))],
            "Basis": _basis(audit),
            "Assumptions": list(enumerate(audit.notes, start=1)),
            "Rows by finding": _totals(audit),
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
        add_tallies(workbook, audit)


def write_evidence_pdf(audit: TracedAudit, batches: Iterable[Audited], output: IO[bytes]) -> None:
    from .pdf import to_pdf

    exceptions: list[dict[str, Any]] = []
    for batch in batches:
        to_look_at = batch.results.filter(IS_EXCEPTION & ~LEANS_ELIGIBLE)
        exceptions += to_look_at.head(MOST_PRINTED - len(exceptions)).fill_null("").to_dicts()
    footer = f"{TITLE} · {_printable(audit.file.source.name)[:80]} · revision {audit.viewpoint.revision.number}"
    output.write(to_pdf(Document(TITLE, footer, list(_blocks(audit, exceptions)), is_landscape=True)))


def _parts(audit: TracedAudit, batches: Iterable[Audited]) -> Iterator[Part]:
    findings = [Column(pl.col(name), wraps=name in ("message", "rule", "sources")) for name in FINDINGS]
    columns = [number_column("line"), Column(pl.col("trade_date"), day=trade_date()), *findings]
    for batch in batches:
        yield batch.results.hstack(batch.cells).filter(IS_EXCEPTION), [*columns, *own_columns(audit.file, batch)]


def _basis(audit: TracedAudit) -> list[tuple[str, str]]:
    revision = cast(Revision, audit.viewpoint.revision)
    facts = [("Made", f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC")]
    for name, source in audit.inputs.items():
        facts += [(INPUTS[name], f"{source.name}, {source.size:,} bytes"), ("Its SHA-256", sha256(source))]
    is_dated = audit.file.columns.keys() & {"trade_date", "time"}
    return [
        *facts,
        ("Revision of the record", str(revision.number)),
        ("Its digest", revision.digest),
        ("Layout", audit.file.layout),
        ("Columns read", summary.columns_read(audit)),
        ("To repeat it", audit.command(date=None if is_dated else audit.viewpoint.day, revision=revision.number)),
    ]


def _totals(audit: TracedAudit) -> list[tuple[str, int]]:
    totals = [(_finding(reason), count) for reason, count in summary.findings(audit)]
    if audit.likely_eligible:
        totals.append((f"{_finding(Reason.NO_RECORD)}, likely eligible", audit.likely_eligible))
    return totals


def _meaning(audit: TracedAudit) -> str:
    """One row from before an adoption keeps the disclaimer on the whole report."""
    meaning = MEANING
    if words := unofficial_words(audit.viewpoint.book, audit.trade_dates or [audit.viewpoint.day]):
        meaning += f" This is {words}: the exchanges' rulebooks and notices govern."
    return f"{meaning} {summary.LIKELY_ELIGIBLE}" if audit.likely_eligible else meaning


def _finding(reason: Reason) -> str:
    return reason.label if reason is Reason.OK else f"{reason.verdict.label}: {reason.label}"


def _blocks(audit: TracedAudit, exceptions: list[dict[str, Any]]) -> Iterator[Block]:
    yield Heading(TITLE, 1)
    yield Paragraph([Run(" ".join([f"{summary.headline(audit)}.", *summary.warnings(audit)]), "bold")])
    yield Paragraph(_meaning(audit))
    yield _table([1, 4], _basis(audit))
    yield Heading("Assumptions")
    yield from (Paragraph(_printable(note), "•") for note in audit.notes or ["None."])
    yield Heading("Exceptions to look at" if audit.likely_eligible else "Exceptions")
    if audit.likely_eligible:
        yield Paragraph(f"The XLSX evidence report also lists the likely eligible rows: {audit.likely_eligible:,}.")
    if exceptions:
        yield from _cut_short(audit.need_a_look)
        head = ["Line", "Trade date", "Symbol", "Account and operator", "Finding", "Rule", "Source"]
        yield Table([7, 9, 10, 9, 26, 27, 12], [_exception(row) for row in exceptions], head)
    else:
        yield Paragraph("None.")
    yield Heading("Totals")
    yield _table([1, 1], _totals(audit), ["Finding", "Rows"])
    for group, tallies in summary.tallies(audit).items():
        yield Heading(f"By {group}", 3)
        yield from _cut_short(len(tallies))
        rows = [(tally.name, *tally.counts) for tally in tallies]
        yield _table([2, *(1 for _ in summary.TALLY_HEAD)], rows, [group.capitalize(), *summary.TALLY_HEAD])
    if audit.not_applicable:
        yield Heading("Not applicable, and so not checked", 3)
        yield from _cut_short(len(audit.not_applicable))
        yield _table([1, 1], summary.ranked(audit.not_applicable), ["Root or cause", "Rows"])


def _cut_short(count: int) -> Iterator[Paragraph]:
    if count > MOST_PRINTED:
        yield Paragraph([Run(f"The first {MOST_PRINTED} of {count:,}. The XLSX evidence report has them all.", "bold")])


def _exception(row: dict[str, Any]) -> list[Text]:
    text = {name: _printable(value) for name, value in row.items()}
    finding = [Run(f"{_finding(Reason(row['reason']))}\n", "bold"), Run(text["message"])]
    certainty = Certainty(row["certainty"]).meaning if row["certainty"] else ""
    source = [Run(text["sources"]), Run(f"\n{certainty}", "small")]
    who = f"{text['account']}\n{text['operator']}"
    return [text["line"], text["trade_date"], text["symbol"], who, finding, text["rule"], source]


def _table(widths: Sequence[float], rows: Sequence[Sequence[object]], head: Sequence[str] = ()) -> Table:
    return Table(widths, [[_printable(cell) for cell in row] for row in rows[:MOST_PRINTED]], head)


def _printable(value: object) -> str:
    """The PDF's fonts have only Western letters. Others are given by number, where they would print as boxes."""
    text = f"{value:,}" if isinstance(value, int) else str(value)[:2000]
    return text.encode("cp1252", "backslashreplace").decode("cp1252")
