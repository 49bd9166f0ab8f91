from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from tasportal.backups.actions import back_up
from tasportal.backups.archive import BackupError
from tasportal.management.failures import reported
from tasportal.prepare import prepare, say


class Command(BaseCommand):
    help = "Write the record, its history, drafts, attachments and accounts to one file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        with reported(BackupError):
            prepare()
            back_up(file)
        say(f"Wrote {file}. It holds password hashes and authenticator keys, so keep it private.")
