"""The rules as a spreadsheet, and the changes that an edited copy makes."""

import io
import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import Any

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change
from advisories.publishing.fields import target_of
from advisories.publishing.models import Values
from advisories.publishing.revisions import Revision
from advisories.publishing.state import State
from eligibility.engine.checking.fields import choice_reader
from eligibility.engine.market.prose import plain, quoted
from eligibility.models import Rule
from eligibility.tabular.cells import Cells
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout, open_table
from eligibility.tabular.writing import FORMULA_STARTS, write_csv

FIRST = ("code", "venues", "effective_from", "effective_to")
FIELDS = {name: Rule.value_fields()[name] for name in (*FIRST, *Rule.value_fields())}
# Columns that 1.0 lacked come last, so that the others keep their places. Left blank, they take their defaults.
LATER = (
    *("extra_count", "disputed_from_day", "later_months_unknown", "later_months", "at_least"),
    *("submission", "ending_submission", "spread_max_ticks", "without_calendar"),
)
COLUMNS = ("id", *(name for name in FIELDS if name not in LATER), "revision", *LATER)
LAYOUT = Layout(dict.fromkeys(COLUMNS, ()), needs=(("id",), tuple(FIELDS)))
LABEL = Rule._meta.label_lower
YES_OR_NO = {**dict.fromkeys(("yes", "y", "true", "1"), True), **dict.fromkeys(("no", "n", "false", "0", ""), False)}
MAX_ROWS = 20_000


def as_cell(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None:
        return ""
    text = " ".join(value) if isinstance(value, list) else str(value)
    # A spreadsheet would turn 1-3 and 1/2 into dates. These spellings mean the same.
    if name == "positions" and re.fullmatch(r"[0-9]+-[0-9]+", text):
        return text.replace("-", " to ")
    return f"{text};" if re.fullmatch(r"[0-9]+/[0-9]+", text) and name.endswith("spreads") else text


def _rows(revision: Revision) -> Iterator[Sequence[str]]:
    for rule in revision.state.all(Rule):
        values = rule.values() | {"id": rule.key, "revision": revision.number}
        yield [as_cell(name, values[name]) for name in COLUMNS]


def to_csv(revision: Revision) -> bytes:
    return write_csv([COLUMNS, *_rows(revision)]).encode("utf-8-sig")


def to_xlsx(revision: Revision) -> bytes:
    from eligibility.tabular.workbook import Workbook

    output = io.BytesIO()
    with Workbook(output) as workbook:
        workbook.list_sheet("Rules", COLUMNS, _rows(revision), workbook.text).freeze_panes(1, 2)
        guide = [("id", "Leave it alone. A row without one adds a rule, and a missing row removes nothing.")]
        for name, field in FIELDS.items():
            options = [*getattr(field, "options", ()), *(value for value, _ in field.choices or ())]
            guide.append((name, f"{field.verbose_name}. {field.help_text} {', '.join(options)}".strip()))
        guide.append(("revision", "Leave it alone. Your edits are measured against this revision."))
        workbook.list_sheet("Guide", ("column", "meaning"), guide).set_column(0, 0, 26)
    return output.getvalue()


class Upload:
    """An edited rule sheet, and the changes that it makes. Use the `changes` only if there are no `errors`."""

    def __init__(self, source: Source, options: Options, live: Revision, draft: State) -> None:
        self.table = open_table(source, LAYOUT)
        self.changes: list[Change] = []
        self.errors: list[str] = []
        self.lines: dict[str, int] = {}
        self._cells = Cells(self.table, options, ["effective_from", "effective_to"], ["tick", "spread_tick"])
        self._live, self._draft, self._state_at = live, draft, cache(State.at)
        for number, row in self.table.records():
            if number > MAX_ROWS:
                raise source.refuse(f"It has more than {MAX_ROWS:,} rows.")
            self._read(number, row)

    @property
    def ignored_columns(self) -> list[str]:
        return [
            name for index, name in enumerate(self.table.header) if name and index not in self.table.columns.values()
        ]

    def fault(self, line: int, column: str, message: str) -> str:
        return f"Row {line}, column {self.table.name_of(column)}: {message}"

    def _read(self, line: int, row: dict[str, str]) -> None:
        key, revision = row["id"], row.get("revision", "").removesuffix(".0") or str(self._live.number)
        if not (
            revision.isascii() and revision.isdigit() and len(revision) < 10 and 0 < int(revision) <= self._live.number
        ):
            self.errors.append(self.fault(line, "revision", f"There is no revision {quoted(revision)}."))
            return
        before = self._state_at(int(revision)).values(LABEL, key) if key else None
        if key and (not before or key in self.lines):
            cause = f"repeats row {self.lines[key]}" if before else "is not a rule"
            self.errors.append(self.fault(line, "id", f"{quoted(key)} {cause}. Leave the id blank to add a rule."))
            return
        rule = Rule.from_values(key, (before or {}) | self._edits(line, row, before))
        key = key or rule.new_key(self._draft, also_taken=self.lines)
        self.lines[key] = line
        if rule.values() != before:
            self.changes.append(Change(LABEL, key, before, rule.values()))

    def _edits(self, line: int, row: dict[str, str], before: Values | None) -> Values:
        edits = {}
        for name in (name for name in FIELDS if name in row):
            text = row[name].removeprefix("'") if row[name][1:].lstrip().startswith(FORMULA_STARTS) else row[name]
            text = re.sub(r"^([0-9]+)\.0$", r"\1", text.replace("\N{NO-BREAK SPACE}", " "))
            if (text != as_cell(name, before[name]).replace("\N{NO-BREAK SPACE}", " ")) if before else text:
                try:
                    edits[name] = self._value(name, text)
                except (ValueError, ValidationError) as error:
                    self.errors.append(self.fault(line, name, " ".join(getattr(error, "messages", [str(error)]))))
        return edits

    def _value(self, name: str, text: str) -> Any:
        field, cells = FIELDS[name], self._cells
        if field.get_internal_type() == "BooleanField":
            if text.lower() not in YES_OR_NO:
                raise ValueError(f"{quoted(text)} is neither yes nor no.")
            return YES_OR_NO[text.lower()]
        if not text and name in LATER:
            return field.get_default()
        if not text:
            return field.clean(None if field.null or not field.empty_strings_allowed else "", None)
        if target := target_of(field):
            return self._reference(target, text)
        if field.choices:
            return choice_reader({value: value for value, _ in field.flatchoices})(text)
        readers = {
            "DateField": lambda: date.isoformat(cells.day(text)),
            "DecimalField": lambda: plain(cells.price(text)),
            "PositiveSmallIntegerField": lambda: cells.count(text),
        }
        value = readers.get(field.get_internal_type(), lambda: text)()
        field.clean(value, None)
        return value

    def _reference(self, model: Any, text: str) -> str:
        if not (key := next((row.key for row in self._draft.all(model) if row.key.lower() == text.lower()), None)):
            raise ValueError(f"No {model._meta.verbose_name} is called {quoted(text)}.")
        return str(key)
