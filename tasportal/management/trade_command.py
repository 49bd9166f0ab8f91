"""What the commands that read trade files share: their options, their rules and their reports."""

import sys
from argparse import ArgumentParser
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from django.core.management import BaseCommand

from eligibility.blotter.audit import AuditContext
from eligibility.engine.book.rulebook_file import BadRulebook
from eligibility.engine.checking.fields import read_date, read_fields
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.given import Given
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, PriceUnits
from eligibility.tabular.source import Unreadable
from tasportal.operations.files import replacing
from tasportal.operations.rulebooks import open_rulebook

from .failures import reported
from .trade_inputs import Inputs

# Where a report goes, and its format. None is standard output.
Report = tuple[Path | None, str]


class TradeCommand(BaseCommand):
    """A command with `--rulebook`. Name it in `cli.py` too, so that it then runs with no database."""

    requires_system_checks = []
    # The help of each option that names a further input.
    other_inputs: Mapping[str, str] = {}
    # Each format, by the ending of its file.
    output_formats: Mapping[str, str]
    evidence_formats: Mapping[str, str]
    # A column that every report has, by which an earlier one is told from a trade file.
    report_column: str

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("file", nargs="+", help="trade files, folders, or gzip or zip files of them; - for standard input")
        for name, words in self.other_inputs.items():
            add(f"--{name.replace('_', '-')}", metavar="FILE", action="append", help=words)
        add("-o", "--output", metavar="OUT", type=Path, help=f"a {series(self.output_formats, 'or')} file")
        evidence = f"also write a {series(self.evidence_formats, 'or')} evidence report"
        add("--evidence", metavar="FILE", type=Path, action="append", help=evidence)
        add("--firm", metavar="NAME", help="whose trades these are, for the evidence report")
        add("--preparer", metavar="NAME", help="who prepared the evidence report")
        add("--price-units", choices=[units.value for units in PriceUnits], help="of a price column")
        add("--column", metavar="FIELD=HEADER", action="append", help="read a field from a column; FIELD= reads none")
        add("--date-order", choices=DATE_ORDERS, help="for dates such as 06/10/2015")
        add("--decimal-mark", choices=DECIMAL_MARKS, help="for numbers such as 3,916")
        add("--timezone", metavar="ZONE", help="for times without a zone, such as America/Chicago")
        add("--date", help="the trade date, for a file that has no date or time column")
        add("--revision", help="answer as the portal did at this revision")
        add("--known-at", help="answer as the portal did at this timestamp")
        add("--rulebook", metavar="FILE|URL", help="go by a rulebook file, and use no database")

    @contextmanager
    def opened(self, options: Mapping[str, Any]) -> Iterator[tuple[AuditContext, dict[str, Given], list[Report]]]:
        """The rules, the inputs by option, and the reports to write. Bad input in the block ends it with status 2."""
        with reported(Unreadable, BadInput, BadRulebook), ExitStack() as stack:
            names = _names(options["file"])
            others = [Path(each) for name in (*self.other_inputs, "rulebook") for each in _names(options[name])]
            reports = self._reports(options, [*map(Path, names), *others])
            inputs = Inputs(stack, [path for path, _ in reports if path], self.report_column)
            given = {"file": inputs.trades(names, others)}
            for name in filter(options.get, self.other_inputs):
                given[name] = inputs.other(_names(options[name]), is_streamed=name == "definitions")
            yield _from_database(options) if options["rulebook"] is None else _from_rulebook(options), given, reports

    def _reports(self, options: Mapping[str, Any], taken: list[Path]) -> list[Report]:
        """The last may go to standard output."""
        output = options["output"]
        reports: list[Report] = []
        for path in options["evidence"] or []:
            reports.append((path, _format("evidence", path, self.evidence_formats, taken)))
            taken.append(path)
        return [*reports, (output, _format("output", output, self.output_formats, taken) if output else "csv")]


@contextmanager
def writing(path: Path | None) -> Iterator[IO[bytes]]:
    """A file that takes the path's place only once it is complete, or else standard output."""
    if path is None:
        yield sys.stdout.buffer
        return
    with replacing(path) as draft, draft.open("wb") as file:
        yield file


def print_summary(lines: Iterable[str]) -> None:
    """To standard error. A file's text must not drive the terminal."""
    printable = ("".join(each if each.isprintable() else "?" for each in line) for line in lines)
    print(*printable, sep="\n", file=sys.stderr, flush=True)


def _names(given: str | Path | list[str] | None) -> list[str]:
    """`call_command` passes an option's one value on as it is."""
    return given if isinstance(given, list) else [str(given)] if given else []


def _format(option: str, path: Path, formats: Mapping[str, str], taken: list[Path]) -> str:
    if path.suffix.lower() not in formats:
        raise BadInput(**{option: f"{path.name} must end in {series(formats, 'or')}."})
    if any(_is_same(path, other) for other in taken):
        raise BadInput(**{option: f"{path.name} is one of the inputs, or another report. Write to another file."})
    return formats[path.suffix.lower()]


def _is_same(one: Path, other: Path) -> bool:
    return one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()


def _from_database(options: Mapping[str, Any]) -> AuditContext:
    # These import models, and with --rulebook no app is loaded.
    from eligibility.record.viewpoint import Viewpoint
    from tasportal.operations.prepare import prepare

    prepare()
    return Viewpoint.present().moved(options)


def _from_rulebook(options: Mapping[str, Any]) -> AuditContext:
    for name, flag in ("revision", "--revision"), ("known_at", "--known-at"):
        if options[name]:
            raise BadRulebook(f"{flag} cannot go with --rulebook, because a rulebook file holds one revision.")
    day = read_fields(options, {"date": read_date}).get("date")
    return open_rulebook(options["rulebook"], day)
