import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from eligibility.drafting.reconciling import Difference, Reconciliation
from eligibility.engine.checking.fields import read_date, read_fields
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.snapshot import Snapshot
from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.writing import write_csv
from tasportal.management.failures import reported
from tasportal.operations.prepare import prepare, say


class Command(BaseCommand):
    help = "Hold the table against Globex. Exit 0: no finding; 1: differences or unknowns; 2: it could not be done."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="CME's security definitions (FIX 35=d), gzipped or not")
        parser.add_argument("--date", help="a trade date such as 2015-12-21 (default: the file's own)")

    def handle(self, *args: Any, **options: Any) -> None:
        with reported(Unreadable, BadInput):
            day = read_fields(options, {"date": read_date}).get("date")
            source = Source.from_path(options["file"])
            if not options["file"].is_file():
                raise source.refuse("This is a folder or a pipe. Name a file.")
            prepare()
            result = Reconciliation(Snapshot.newest(), source, day)
        self.stdout.write(write_csv([Difference._fields, *result.differences]), ending="")
        say("\n".join(result.summary()))
        if result.has_findings:
            sys.exit(1)
