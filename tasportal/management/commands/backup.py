from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from tasportal.backups.actions import back_up, holds_data
from tasportal.backups.archive import BackupError
from tasportal.management.failures import reported
from tasportal.operations.prepare import prepare, say
from tasportal.operations.schema import due_migrations
from tasportal.operations.verification import warn_if_altered


class Command(BaseCommand):
    help = "Write the record, its history, drafts, attachments and accounts to one file."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file")

    def handle(self, *args: Any, file: str, **options: Any) -> None:
        with reported(BackupError):
            if (path := Path(file)).is_dir() or file.endswith("/"):
                raise BackupError(f"{file} is a folder. Name a file in it.")
            if path.exists() and not holds_data():
                raise BackupError(f"The database is empty, so {path} was kept. Check TASPORTAL_HOME and DATABASE_URL.")
            if due_migrations() or not holds_data():
                prepare()
            back_up(path)
        say(f"Wrote {path}. It holds password hashes and authenticator keys, so keep it private.")
        warn_if_altered()
