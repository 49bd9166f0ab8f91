import shutil
import sys
import tempfile
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import ExitStack, nullcontext
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from eligibility.blotter.audit import Audit, AuditContext
from eligibility.blotter.reports import summary
from eligibility.blotter.results import Audited
from eligibility.blotter.traced import TracedAudit
from eligibility.engine.book.rulebook_file import BadRulebook
from eligibility.engine.checking.fields import read_date, read_fields
from eligibility.engine.market.prose import counted, series
from eligibility.engine.market.vocabulary import BadInput
from eligibility.exports.audit_reports import REPORTS
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, Options, PriceUnits
from eligibility.tabular.source import Source, Unreadable
from tasportal.management.failures import reported
from tasportal.operations.files import replacing
from tasportal.operations.rulebooks import open_rulebook

FILES = ("file", "settlements", "status_log")
# Each format, by the ending of its file.
OUTPUTS = {".csv": "csv", ".xlsx": "xlsx", ".json": "json"}
EVIDENCE = {".pdf": "evidence_pdf", ".xlsx": "evidence_xlsx"}


class Command(BaseCommand):
    help = "Check and price every row of a blotter. Exit 0: no exception; 1: exceptions; 2: it could not be done."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="CSV, TSV, XLSX or a FIX log; - for standard input")
        parser.add_argument("--settlements", metavar="FILE", help="a simple table, or CME's settlement file")
        parser.add_argument("--status-log", metavar="FILE", help="security status messages, as FIX or a table")
        parser.add_argument("-o", "--output", metavar="OUT", type=Path, help="a .csv, .xlsx or .json file")
        parser.add_argument(
            "--evidence", metavar="FILE", type=Path, action="append", help="also write a .pdf or .xlsx evidence report"
        )
        parser.add_argument("--price-units", choices=[units.value for units in PriceUnits], help="of a price column")
        parser.add_argument(
            "--column", metavar="FIELD=HEADER", action="append", help="read a field from a column; FIELD= reads none"
        )
        parser.add_argument("--date-order", choices=DATE_ORDERS, help="for dates such as 06/10/2015")
        parser.add_argument("--decimal-mark", choices=DECIMAL_MARKS, help="for numbers such as 3,916")
        parser.add_argument("--timezone", metavar="ZONE", help="for times without a zone, such as America/Chicago")
        parser.add_argument("--date", help="the trade date, for a file that has no date or time column")
        parser.add_argument("--revision", help="answer as the portal did at this revision")
        parser.add_argument("--known-at", help="answer as the portal did at this timestamp")
        parser.add_argument("--rulebook", metavar="FILE|URL", help="go by a rulebook file, and use no database")

    def handle(self, *args: Any, **options: Any) -> None:
        with reported(Unreadable, BadInput, BadRulebook):
            audit = self._audit(options)
        print(*map(_printable, summary.as_lines(audit)), sep="\n", file=sys.stderr, flush=True)
        if audit.exceptions:
            sys.exit(1)

    def _audit(self, options: dict[str, Any]) -> Audit:
        reports = _reports(options)
        with ExitStack() as stack:
            inputs = {name: _source(options[name], stack) for name in FILES if options[name] or name == "file"}
            viewpoint = _from_database(options) if options["rulebook"] is None else _from_rulebook(options)
            for path, kind in reports:
                # Each report reads the file afresh, so that none has to be held in memory.
                audit = TracedAudit(viewpoint, inputs, Options.read(options))
                _write(audit, kind, path)
        return audit


def _reports(options: dict[str, Any]) -> list[tuple[Path | None, str]]:
    """Where each report goes, and its format. The last may go to standard output."""
    output, evidence = options["output"], options["evidence"] or []
    taken = [Path(options[name]) for name in (*FILES, "rulebook") if options[name]]
    reports: list[tuple[Path | None, str]] = []
    for path in evidence:
        reports.append((path, _format("evidence", path, EVIDENCE, taken)))
        taken.append(path)
    return [*reports, (output, _format("output", output, OUTPUTS, taken) if output else "csv")]


def _format(option: str, path: Path, formats: dict[str, str], taken: list[Path]) -> str:
    if path.suffix.lower() not in formats:
        raise BadInput(**{option: f"{path.name} must end in {series(formats, 'or')}."})
    if any(_is_same(path, other) for other in taken):
        raise BadInput(**{option: f"{path.name} is one of the inputs, or another report. Write to another file."})
    return formats[path.suffix.lower()]


def _is_same(one: Path, other: Path) -> bool:
    return one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()


def _write(audit: TracedAudit, kind: str, path: Path | None) -> None:
    shows_progress = sys.stderr.isatty() and (path or not sys.stdout.isatty())
    batches = _with_progress(audit) if shows_progress else audit.batches()
    if path:
        with replacing(path) as draft, draft.open("wb") as file:
            REPORTS[kind](audit, batches, file)
    else:
        REPORTS[kind](audit, batches, sys.stdout.buffer)


def _printable(line: str) -> str:
    """A file's text must not drive the terminal."""
    return "".join(character if character.isprintable() else "?" for character in line)


def _from_database(options: dict[str, Any]) -> AuditContext:
    # These import models, and with --rulebook no app is loaded.
    from eligibility.record.viewpoint import Viewpoint
    from tasportal.operations.prepare import prepare

    prepare()
    return Viewpoint.present().moved(options)


def _from_rulebook(options: dict[str, Any]) -> AuditContext:
    for name, flag in ("revision", "--revision"), ("known_at", "--known-at"):
        if options[name]:
            raise BadRulebook(f"{flag} cannot go with --rulebook, because a rulebook file holds one revision.")
    day = read_fields(options, {"date": read_date}).get("date")
    return open_rulebook(options["rulebook"], day)


def _source(name: str, stack: ExitStack) -> Source:
    if name != "-" and Path(name).is_file():
        return Source.from_path(Path(name))
    # A pipe can be read only once, and the reader looks ahead.
    copy = Path(stack.enter_context(tempfile.TemporaryDirectory())) / "input"
    with copy.open("wb") as file, nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as pipe:
        shutil.copyfileobj(pipe, file)
    return Source.from_path(copy, "Standard input" if name == "-" else name)


def _with_progress(audit: Audit) -> Iterator[Audited]:
    try:
        for batch in audit.batches():
            share = f"{batch.progress:4.0%}  " if batch.progress else ""
            print(f"\r{share}{counted(audit.rows, 'row')}", end="", file=sys.stderr, flush=True)
            yield batch
    finally:
        print("\r\x1b[K", end="", file=sys.stderr, flush=True)
