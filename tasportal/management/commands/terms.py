import codecs
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from eligibility.drafting.sheets.writing import terms_sheet
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint
from tasportal.management.failures import reported
from tasportal.operations.files import replacing
from tasportal.operations.prepare import prepare, say


class Command(BaseCommand):
    help = "Write the terms sheet, with a row for each code."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--date", help="a trade date such as 2027-01-11 (default: the current one)")
        parser.add_argument("--missing", action="store_true", help="only codes with a doubt, and those cells blank")
        parser.add_argument("-o", "--output", metavar="OUT", type=Path, help=".csv or .xlsx (default: standard output)")

    def handle(self, *args: Any, output: Path | None, missing: bool, **options: Any) -> None:
        with reported(BadInput):
            kind = output.suffix.lower().removeprefix(".") if output else "csv"
            if kind not in ("csv", "xlsx"):
                raise BadInput(output="Name a file that ends in .csv or .xlsx.")
            prepare()
            viewpoint = Viewpoint.present().moved(options).on_trade_date()
            content = terms_sheet(
                viewpoint.state, viewpoint.day, kind, only_missing=missing, revision=viewpoint.revision.number
            )
            if output:
                with replacing(output) as draft:
                    draft.write_bytes(content)
                say(f"Wrote the terms of trade date {viewpoint.day} to {output}.")
            else:
                self.stdout.write(content.removeprefix(codecs.BOM_UTF8).decode(), ending="")
