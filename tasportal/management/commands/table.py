from argparse import ArgumentParser
from typing import Any

import orjson
from django.core.management import BaseCommand

from eligibility.api.table import table
from eligibility.engine.market.vocabulary import BadInput
from eligibility.exports.flat import table_csv, table_text
from eligibility.record.viewpoint import Viewpoint
from tasportal.management.failures import reported
from tasportal.operations.prepare import prepare, say


class Command(BaseCommand):
    help = "Print the TAS Table for a trade date."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--date", help="a trade date such as 2015-07-06 (default: the current one)")
        parser.add_argument("--revision", help="answer as the portal did at this revision")
        parser.add_argument("--known-at", help="answer as the portal did at this timestamp")
        parser.add_argument("--format", choices=["text", "csv", "json"], default="text")

    def handle(self, *args: Any, **options: Any) -> None:
        prepare()
        with reported(BadInput):
            asked = Viewpoint.present().moved(options)
        viewpoint = asked.on_trade_date()
        if viewpoint.day != asked.day:
            say(f"{asked.day} is not a trade date. This is the table for the next one, {viewpoint.day}.")
        if options["format"] == "json":
            self.stdout.write(orjson.dumps(table(viewpoint, viewpoint.listing.rows)).decode())
        else:
            write = table_csv if options["format"] == "csv" else table_text
            self.stdout.write(write(viewpoint, viewpoint.listing.rows), ending="")
