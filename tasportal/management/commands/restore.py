from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from advisories.publishing import revisions
from advisories.publishing.publish import publishing_lock
from eligibility.alerts.announcing import start_afresh
from tasportal.backups.actions import holds_data, opened_backup, restore, safety_backup
from tasportal.backups.archive import BackupError
from tasportal.management.failures import reported
from tasportal.operations.prepare import load_bundled, say, setup_lock, upgrade
from tasportal.operations.verification import warn_if_altered


class Command(BaseCommand):
    help = "Load a backup, from this release or an earlier one, into SQLite or PostgreSQL."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--replace", action="store_true", help="replace the data that the database holds")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        with reported(BackupError), opened_backup(file) as backup, setup_lock():
            if (is_in_use := holds_data()) and not replace:
                raise BackupError("The database already holds data. Give --replace to replace all of it.")
            upgrade()
            if is_in_use:
                say(f"What the database held is kept in {safety_backup('restore')}.")
            # One transaction, so that a running node never takes the backup's publications for news.
            with publishing_lock():
                restore(backup)
                restored = revisions.newest().number
                load_bundled()
                start_afresh()
            say(f"Restored revision {restored}. Staff must sign in again.")
        warn_if_altered()
