"""One state of the record, ready to answer. Pages, API, audit and exports all read this."""

from collections.abc import Iterable
from datetime import UTC, date, datetime
from functools import cached_property, lru_cache
from typing import ClassVar

from django.utils.timezone import localdate

from advisories.models import Notice, Submission
from advisories.publishing import revisions
from advisories.publishing.state import State
from eligibility.engine.checking.check import Checker
from eligibility.engine.diff.changes import RuleChange, all_steps
from eligibility.engine.table.listing import Lister

from .builder import build_rulebook

LISTINGS_KEPT = 32


class Snapshot:
    # The newest that this process has read, for a page that must do without the database.
    last_newest: ClassVar["Snapshot | None"] = None

    def __init__(self, state: State) -> None:
        self.state = state
        self.book = build_rulebook(state)
        self.lister = Lister(self.book)
        self.listing = lru_cache(LISTINGS_KEPT)(self.lister.on)
        self.checker = Checker(self.book)

    @classmethod
    def of(cls, state: State) -> "Snapshot":
        return state.derived(cls)

    @classmethod
    def newest(cls) -> "Snapshot":
        return cls.of_newest(revisions.newest())

    @classmethod
    def of_newest(cls, revision: revisions.Revision) -> "Snapshot":
        cls.last_newest = snapshot = cls.of(revision.state)
        return snapshot

    def today(self) -> date:
        """The current trade date."""
        return self.book.calendar.trade_date(now())

    @staticmethod
    def calendar_day() -> date:
        """Today on the portal's clock. In the evening and at weekends, the trade date is ahead of it."""
        return localdate(now())

    @cached_property
    def steps(self) -> list[RuleChange]:
        return all_steps(self.book)

    @cached_property
    def documents(self) -> dict[str, Notice | Submission]:
        rows: list[Notice | Submission] = [*self.state.all(Submission), *self.state.all(Notice)]
        return {row.number: row for row in rows}

    def cited_as(self, source: str) -> str:
        document = self.documents.get(source)
        return document.cited_as if isinstance(document, Notice) else source

    def cite(self, sources: Iterable[str]) -> str:
        """The documents behind an answer, as a reader knows them."""
        return ", ".join(map(self.cited_as, sources))

    def announced(self, day: date) -> list[RuleChange]:
        """Changes that were public on a day and not yet in force."""
        return [step for step in self.steps if step.seen > day and step.is_dated and self._was_public(step, day)]

    def _was_public(self, step: RuleChange, day: date) -> bool:
        if day >= self.today():
            return True
        coverage = self.book.coverage_index.covering(step.code, step.seen)
        notices = [notice for source in step.sources if isinstance(notice := self.documents.get(source), Notice)]
        in_reach = coverage is not None and (day in coverage.period or coverage.period.first == step.seen)
        # A change may also cite the notice of the rule that it carries on, which did not announce it.
        issued = [notice.issued for notice in notices if notice.issued and notice.issued <= step.seen]
        return in_reach and max(issued, default=date.max) <= day


def now() -> datetime:
    return datetime.now(UTC)
