import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from eligibility.blotter.audit import Audit
from eligibility.blotter.reports import summary
from eligibility.blotter.results import Audited
from eligibility.blotter.traced import TracedAudit
from eligibility.engine.checking.fields import read_fields
from eligibility.engine.market.prose import counted
from eligibility.engine.market.vocabulary import Verdict
from eligibility.exports.audit_reports import REPORTS
from eligibility.tabular.given import NAME_READERS
from eligibility.tabular.options import Options
from tasportal.management.trade_command import TradeCommand, print_summary, writing

_OTHER_INPUTS = {
    "settlements": "a simple table, or CME's settlement file",
    "status_log": "security status messages, as FIX or a table",
    "definitions": "CME's security definitions, which give the status log's groups",
}
FILES = ("file", *_OTHER_INPUTS)
OUTPUTS = {".csv": "csv", ".xlsx": "xlsx", ".json": "json"}
EVIDENCE = {".pdf": "evidence_pdf", ".xlsx": "evidence_xlsx"}


class Command(TradeCommand):
    help = "Check and price every row of some blotters. Exit 0: no exception; 1: exceptions; 2: it could not be done."
    other_inputs = _OTHER_INPUTS
    output_formats = OUTPUTS
    evidence_formats = EVIDENCE
    report_column = "verdict"

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--fail-on",
            choices=["exception", "breach"],
            default="exception",
            help="with breach, only an ineligible row exits 1, and other exceptions exit 3",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        with self.opened(options) as (viewpoint, inputs, reports):
            names = read_fields(options, NAME_READERS)
            for path, kind in reports:
                # Each report reads the files afresh, so that none has to be held in memory.
                audit = TracedAudit(viewpoint, inputs, Options.read(options), rulebook=options["rulebook"], **names)
                _write(audit, kind, path)
            print_summary(summary.as_lines(audit))
        if audit.exceptions:
            has_breach = any(reason.verdict is Verdict.INELIGIBLE for reason in +audit.totals)
            sys.exit(3 if options["fail_on"] == "breach" and not has_breach else 1)


def _write(audit: TracedAudit, kind: str, path: Path | None) -> None:
    shows_progress = sys.stderr.isatty() and (path or not sys.stdout.isatty())
    with writing(path) as file:
        REPORTS[kind](audit, _with_progress(audit) if shows_progress else audit.batches(), file)


def _with_progress(audit: Audit) -> Iterator[Audited]:
    try:
        for batch in audit.batches():
            share = f"{batch.progress:4.0%}  " if batch.progress else ""
            print(f"\r{share}{counted(audit.rows, 'row')}", end="", file=sys.stderr, flush=True)
            yield batch
    finally:
        print("\r\x1b[K", end="", file=sys.stderr, flush=True)
