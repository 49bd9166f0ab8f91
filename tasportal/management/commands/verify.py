import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from advisories.publishing import revisions
from advisories.publishing.models import Publication, stamps
from eligibility.engine.market.prose import counted
from tasportal.operations.prepare import say
from tasportal.operations.schema import due_migrations
from tasportal.operations.verification import findings


class Command(BaseCommand):
    help = "Compare every row, history entry and attachment with the publications. Exit 0: intact; 1: altered."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--digest", help="a hash that an earlier run printed, which must still be in the chain")

    def handle(self, *args: Any, digest: str | None, **options: Any) -> None:
        # Not `prepare`: a check must not write, nor build on a record that may be broken.
        if due_migrations():
            raise CommandError("The database is empty or from an earlier release. Start the portal once.", returncode=2)
        if not Publication.objects.exists():
            raise CommandError("The record is empty: it has no publication to verify.", returncode=2)
        for doubt in stamps.doubts():
            say(f"Warning: {doubt}")
        found = findings()
        if digest is not None and not Publication.objects.filter(digest=digest.strip().lower()).exists():
            found.append(f"No publication has the hash “{digest}”: the chain was cut short or rewritten.")
        if found:
            self.stdout.write("\n".join(found))
            say(f"{counted(len(found), 'alteration')} found.")
            sys.exit(1)
        newest = revisions.newest()
        self.stdout.write(f"Intact through revision {newest.number}, whose hash is {newest.digest}")
