from argparse import ArgumentParser
from collections import Counter
from typing import Any

from django.core.management import BaseCommand

from eligibility.engine.market.vocabulary import BadInput, Verdict
from eligibility.record.ordinary_orders import ordinary_verdicts
from eligibility.record.viewpoint import Viewpoint
from tasportal.management.failures import reported
from tasportal.operations.prepare import prepare


class Command(BaseCommand):
    help = "Count the ordinary orders that are unknown: for each code, one tick on Globex and a 100-lot block."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--date", help="a trade date such as 2027-01-05 (default: the current one)")
        parser.add_argument("--revision", help="answer as the portal did at this revision")

    def handle(self, *args: Any, **options: Any) -> None:
        prepare()
        with reported(BadInput):
            viewpoint = Viewpoint.present().moved(options).on_trade_date()
        counts = ordinary_verdicts(viewpoint)
        self.stdout.write(f"Ordinary orders on {viewpoint.day}")
        self.stdout.write("Type  Venue   Orders  Unknown  Share")
        totals: dict[str, Counter[Verdict]] = {}
        for (kind, venue), verdicts in counts.items():
            self._write_line(kind.label, venue.label, verdicts)
            totals.setdefault(venue.label, Counter()).update(verdicts)
        for venue_name, verdicts in totals.items():
            self._write_line("All", venue_name, verdicts)

    def _write_line(self, kind: str, venue: str, verdicts: Counter[Verdict]) -> None:
        orders, unknown = verdicts.total(), verdicts[Verdict.UNKNOWN]
        self.stdout.write(f"{kind:6}{venue:6}{orders:8}{unknown:9}{unknown / orders:7.0%}")
