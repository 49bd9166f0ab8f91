"""The table on one trade date as a staff member sees it, with the working draft's changes marked."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from django.http import HttpRequest

from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.drafts.review import Review
from eligibility.alerts.bulletins.entries import Entry
from eligibility.drafting.impact import Impact
from eligibility.engine.market.products import Code
from eligibility.record.snapshot import Snapshot

from .terms import terms_in_words


class Cell(NamedTuple):
    term: str
    label: str
    words: str
    # What is published, where the draft changes it.
    was: str


class CodeRow(NamedTuple):
    code: Code
    published: dict[str, str]
    drafted: dict[str, str]
    cells: list[Cell]
    # What the draft changes on other days.
    on_other_days: list[Entry]

    @property
    def mark(self) -> str:
        if self.published == self.drafted:
            return ""
        return "changed" if self.published and self.drafted else "added" if self.drafted else "removed"


class StaffTable:
    def __init__(self, context: DraftContext) -> None:
        self.published = self.drafted = Snapshot.of(context.live)
        self._published_codes = {code.key: code for code in self.published.book.codes}
        self._entries: list[Entry] = []
        review = Review(context.shown, context.live) if context.shown and context.shown.changes else None
        # A draft that would leave the record invalid has no table.
        self.is_draft_faulty = bool(review and (review.errors or review.conflicts))
        if review and not self.is_draft_faulty:
            impact = Impact.of(review.amendment, review.before, review.after)
            self.drafted, self._entries = impact.snapshot, impact.entries

    @classmethod
    def of(cls, request: HttpRequest) -> "StaffTable":
        if "staff_table" not in vars(request):
            vars(request)["staff_table"] = cls(DraftContext.of(request))
        table: StaffTable = vars(request)["staff_table"]
        return table

    def entries_of(self, code: Code) -> list[Entry]:
        return [each for each in self._entries if any(subject.code == code.root for subject in each.subjects)]

    def row(self, code: Code, day: date, columns: Mapping[str, tuple[str, str]]) -> CodeRow:
        """`columns` has, for each term's form, its label and the name of its words."""
        drafted = terms_in_words(self.drafted, code, day)
        entries = self.entries_of(code)
        published = terms_in_words(self.published, self._published_codes.get(code.key), day) if entries else drafted
        cells = []
        for term, (label, name) in columns.items():
            words, was = drafted.get(name, ""), published.get(name, "")
            cells.append(Cell(term, label, words, "" if was == words else was))
        elsewhere = [each for each in entries if not (each.effective or day) <= day <= (each.through or day)]
        return CodeRow(code, published, drafted, cells, elsewhere)
