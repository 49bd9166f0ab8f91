import sys
from argparse import ArgumentParser
from typing import Any

from eligibility.exports.review_reports import REPORTS
from eligibility.review import summary
from eligibility.review.review import reviewing
from eligibility.review.thresholds import THRESHOLD_FIELDS
from tasportal.management.trade_command import TradeCommand, print_summary, writing


class Command(TradeCommand):
    help = (
        "Review trading at the close, for offsets of TAS positions and for self-matches. "
        "Exit 0: no lead; 1: leads, or rows that could not be read; 2: it could not be done."
    )
    other_inputs = {
        "owners": "a table of account and owner; without it, each account is its own owner",
        "settlements": "a simple table, or CME's settlement file, to show beside the average prices",
    }
    output_formats = {".csv": "csv", ".xlsx": "xlsx", ".json": "json"}
    evidence_formats = {".pdf": "evidence_pdf"}
    report_column = "net_lots"

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        for name, field in THRESHOLD_FIELDS.items():
            parser.add_argument(f"--{name.replace('_', '-')}", metavar="N", help=f"{field.label}. {field.help}")

    def handle(self, *args: Any, **options: Any) -> None:
        with self.opened(options) as (viewpoint, inputs, reports), reviewing(viewpoint, inputs, options) as review:
            for path, kind in reports:
                with writing(path) as file:
                    REPORTS[kind](review, file)
            print_summary(summary.as_lines(review))
        if review.leads or review.unread_rows:
            sys.exit(1)
