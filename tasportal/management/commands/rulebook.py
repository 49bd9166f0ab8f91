from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.builder import rulebook_file
from eligibility.record.viewpoint import Viewpoint
from tasportal.management.failures import reported
from tasportal.operations.files import replacing
from tasportal.operations.prepare import prepare, say


class Command(BaseCommand):
    help = "Write the rulebook file, from which a program can check orders without the portal."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("-o", "--output", metavar="FILE", type=Path, help="default: standard output")
        parser.add_argument("--revision", help="write the rules as the portal had them at this revision")
        parser.add_argument("--known-at", help="write the rules as the portal had them at this timestamp")

    def handle(self, *args: Any, output: Path | None, **options: Any) -> None:
        with reported(BadInput):
            if output and output.is_dir():
                raise BadInput(output=f"{output} is a folder. Name a file in it.")
            prepare()
            revision = Viewpoint.present().moved(options).revision
            content = rulebook_file(revision)
            if output:
                with replacing(output) as draft:
                    draft.write_bytes(content)
                say(f"Wrote revision {revision.number} to {output}.")
            else:
                self.stdout.write(content.decode(), ending="")
