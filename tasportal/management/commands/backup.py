from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from tasportal.backups.actions import back_up, holds_data, require_nothing_lost
from tasportal.backups.archive import BackupError
from tasportal.management.failures import reported
from tasportal.operations.prepare import say
from tasportal.operations.schema import due_migrations
from tasportal.operations.verification import warn_if_altered


class Command(BaseCommand):
    help = "Write the record, its history, drafts, attachments and accounts to one file."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file")
        replace = "replace a backup even if it holds publications that this database lacks"
        parser.add_argument("--replace", "--force", action="store_true", help=replace)

    def handle(self, *args: Any, file: str, replace: bool = False, **options: Any) -> None:
        with reported(BackupError):
            if (path := Path(file)).is_dir() or file.endswith("/"):
                raise BackupError(f"{file} is a folder. Name a file in it.")
            if not holds_data():
                raise BackupError(
                    "The database is empty, so nothing was written. Check TASPORTAL_HOME and DATABASE_URL."
                )
            is_current = not due_migrations()
            if not replace:
                require_nothing_lost(path)
            back_up(path)
        say(f"Wrote {path}. It holds password hashes and authenticator keys, so keep it private.")
        if is_current:
            warn_if_altered()
