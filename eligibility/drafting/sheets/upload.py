"""What reading a terms sheet and a holiday schedule share: columns, faults, and which row decides for a code."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from typing import ClassVar, NamedTuple

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change, Problem, merged
from advisories.publishing.models import Values
from advisories.publishing.state import State
from advisories.publishing.validation import describe, problems
from eligibility.drafting.terms import set_terms
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import name_key, quoted, series
from eligibility.models import Code
from eligibility.tabular.cells import Cells
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import FileTable, Layout, find_table, open_table
from eligibility.tabular.writing import FORMULA_STARTS

_MOST_ROWS = 20_000
_BLANKS = ("", "-", "–", "—", "n/a")


class Setting(NamedTuple):
    """What one cell asks for one code. `parts` are arguments of `set_terms`, each with the venues that it is only for.

    A higher `rank` names the code more narrowly, so a row for CLT comes before a row for all of CL's codes.
    """

    line: int
    column: str
    code: Code
    first: date
    rank: int
    parts: Sequence[tuple[Values, Sequence[str]]]


class Upload:
    """A sheet, and the changes that it makes. Use them only if there are no `errors`. Raises Unreadable.

    Nothing changes before `first`, which is afterwards the draft's effective date.
    """

    # Each column that can be read, with its label for staff.
    labels: ClassVar[Mapping[str, str]]
    layout: ClassVar[Layout]
    title: str
    nothing_changed = "The file has no differences from the table, so no draft was made."

    def __init__(self, source: Source, options: Options, state: State, citation: Values, first: date) -> None:
        self.table = self.open(source, options.columns)
        self.cells = Cells(self.table, options, ["day"], ["tick", "spread_tick"])
        self.before = self.state = state
        self.first = first
        self.changes: list[Change] = []
        self.notes: list[str] = []
        self._citation = {"source": None, "submission": None, "certainty": "stated"} | citation
        self._faults: dict[tuple[int, str, str], None] = {}
        self._row_names: dict[int, str] = {}
        self._settings: dict[Hashable, Setting] = {}
        if unread := self.unread(self.table):
            self.notes.append(f"These columns were not read: {series(map(quoted, unread))}.")

    @classmethod
    def open(cls, source: Source, mapping: Mapping[str, str]) -> FileTable:
        """`mapping` has the heading of the column to read for a field. An empty one leaves the field unread."""
        if strange := [name for name in mapping if name not in cls.labels]:
            raise source.refuse(f"{quoted(strange[0])} is not a column of this sheet. They are {series(cls.labels)}.")
        if headings := [heading for heading in mapping.values() if heading]:
            table = find_table(source, Layout(dict.fromkeys(headings, ()), [headings]))
        else:
            table = open_table(source, cls.layout)
        places = {heading.casefold(): index for index, heading in enumerate(table.header)}
        if absent := [heading for heading in headings if heading.casefold() not in places]:
            raise source.refuse(f"It has no column named {quoted(absent[0])}.")
        mapped = {name: places[heading.casefold()] for name, heading in mapping.items() if heading}
        others = ["" if index in mapped.values() else heading for index, heading in enumerate(table.header)]
        usual = Layout({name: each for name, each in cls.layout.names.items() if name not in mapping}, ())
        table.columns = (usual.match(others) or {}) | mapped
        for group in cls.layout.needs:
            if table.columns.keys().isdisjoint(group):
                raise source.refuse(f"Say which column holds the {series(group, 'or')}.")
        return table

    @staticmethod
    def unread(table: FileTable) -> list[str]:
        return [
            name for index, name in enumerate(table.header) if name_key(name) and index not in table.columns.values()
        ]

    @property
    def errors(self) -> list[str]:
        return [
            f"Row {line}{self._row_names.get(line, '')}, column {self.table.name_of(column)}: {message}"
            if line
            else message
            for line, column, message in sorted(self._faults, key=lambda fault: fault[0])
        ]

    @property
    def settings(self) -> list[Setting]:
        """Those that ask for a change."""
        return [each for each in self._settings.values() if each.parts]

    def rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Each row's cells that are not blank."""
        for line, row in self.table.records():
            if line > _MOST_ROWS:
                raise self.table.source.refuse(f"It has more than {_MOST_ROWS:,} rows.")
            cells = {name: _tidy(text) for name, text in row.items()}
            if (name := cells.get("code") or cells.get("product", "")).isalnum():
                self._row_names[line] = f" ({name[:12]})"
            yield line, {name: text for name, text in cells.items() if text.lower() not in _BLANKS}

    def fault(self, line: int, column: str, message: str) -> None:
        self._faults[line, column, message] = None

    @contextmanager
    def reading(self, line: int, column: str) -> Iterator[None]:
        try:
            yield
        except (ValueError, ValidationError) as error:
            self.fault(line, column, " ".join(getattr(error, "messages", [str(error)])))

    def ask(self, setting: Setting) -> None:
        key = setting.code.key, setting.column, setting.first
        other = self._settings.get(key)
        if not other or other.rank < setting.rank:
            self._settings[key] = setting
        elif other.rank == setting.rank and other.parts != setting.parts:
            self.fault(setting.line, setting.column, f"Row {other.line} gives {setting.code.root} something else.")

    def add(self, changes: Sequence[Change]) -> None:
        self.changes, self.state = merged([*self.changes, *changes]), self.state.apply(changes)

    def settle(self, columns: Sequence[str]) -> None:
        """Make the changes that were asked for, column by column, and find the faults of the result."""
        asked = sorted(self.settings, key=lambda each: columns.index(each.column))
        for alike in grouped(asked, lambda each: (each.first, repr(each.parts))).values():
            try:
                self._set(alike)
            except ValidationError:
                for setting in alike:
                    with self.reading(setting.line, setting.column):
                        self._set([setting])
        known = problems(self.before, ())
        for problem in problems(self.state, self.changes):
            if problem not in known:
                self._place(problem)

    def _set(self, alike: Sequence[Setting]) -> None:
        keys, first = {each.code.key for each in alike}, alike[0].first
        for terms, only_at in alike[0].parts:
            self.add(set_terms(self.state, keys, terms, first, citation=self._citation, only_at=only_at))

    def _place(self, problem: Problem) -> None:
        """Name the cell behind a fault of the record, as far as it can be told."""
        values, column = self.state.values(problem.model, problem.key) or {}, self.column_of(problem)
        keys = {problem.key, values.get("code"), *values.get("codes", ())}
        own = [each for each in self.settings if keys & {each.code.key, each.code.product_id}]
        for setting in [each for each in own if each.column == column] or own[:1]:
            self.fault(setting.line, column or setting.column, problem.message)
        if not own:
            self.fault(0, "", describe(problem, self.state))

    def column_of(self, problem: Problem) -> str:
        raise NotImplementedError


def _tidy(text: str) -> str:
    """On one line, and without the apostrophe that keeps a spreadsheet from running it."""
    text = " ".join(re.sub(r"\s*;?\s*\n\s*", "; ", text).split())
    return text[1:] if text.startswith(tuple(f"'{start}" for start in FORMULA_STARTS)) else text
