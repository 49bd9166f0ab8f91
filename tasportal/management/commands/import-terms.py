from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError

from advisories.publishing import revisions
from advisories.publishing.drafts import amendments
from eligibility.alerts.news import absolute
from eligibility.drafting.first_date import require_coming
from eligibility.drafting.sheets.holidays import HolidayUpload
from eligibility.drafting.sheets.terms_upload import TermsUpload
from eligibility.drafting.sheets.upload import Upload
from eligibility.engine.checking.fields import read_date, read_fields
from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, Options
from eligibility.tabular.source import Source, Unreadable
from tasportal.management.failures import reported
from tasportal.operations.prepare import prepare, say


class Command(BaseCommand):
    help = "Make a draft from a terms sheet or a holiday schedule. It never publishes. Exit 2 names each bad cell."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="CSV or XLSX")
        parser.add_argument("--effective", required=True, help="the first trade date, today or later")
        parser.add_argument("--reason", required=True, help="why; it becomes public with the amendment")
        parser.add_argument("--author", help="your account, so that approval needs someone else")
        parser.add_argument("--column", action="append", metavar="FIELD=HEADER", help="such as product=Symbol")
        parser.add_argument("--decimal-mark", choices=list(DECIMAL_MARKS), help="for numbers like 3,916")
        parser.add_argument("--date-order", choices=list(DATE_ORDERS), help="for dates like 06/10/2027")

    def handle(self, *args: Any, file: Path, reason: str, author: str | None, **options: Any) -> None:
        with reported(Unreadable, BadInput):
            source, reading = Source.from_path(file), Options.read(options)
            if not file.is_file():
                raise source.refuse("This is a folder or a pipe. Name a file.")
            if not reason.strip():
                raise BadInput(reason="Give a reason.")
            prepare()
            state, user = revisions.newest().state, User.objects.filter(username=author, is_active=True).first()
            if author and not user:
                raise BadInput(author="There is no such account.")
            readers = {"effective": lambda text: require_coming(state, read_date(text))}
            first = read_fields(options, readers, ("effective",))["effective"]
            upload = _reader_of(source, reading)(source, reading, state, {}, first)
        for note in upload.notes:
            say(note)
        if upload.errors:
            raise CommandError("\n".join([f"{source.name}: No draft was made.", *upload.errors]), returncode=2)
        if not upload.changes:
            say(upload.nothing_changed)
            return
        draft = amendments.start(
            by=user, title=upload.title, reason=reason, changes=upload.changes, effective=upload.first
        )
        say(f"Made the draft “{draft}”. Nothing is public until it is published.")
        self.stdout.write(absolute(draft.admin_url))


def _reader_of(source: Source, options: Options) -> type[Upload]:
    with suppress(Unreadable):
        HolidayUpload.open(source, options.columns)
        return HolidayUpload
    return TermsUpload
