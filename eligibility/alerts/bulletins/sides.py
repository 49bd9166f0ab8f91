"""The record just before a publication, and just after."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import cached_property

from advisories.publishing.changes import Change
from advisories.publishing.models import Publication
from advisories.publishing.state import State
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Period
from eligibility.record.reach import codes_reached, dates_reached
from eligibility.record.snapshot import Snapshot

from .entries import Entry, Subject


class BeforeAndAfter:
    def __init__(self, publication: Publication, before: State, after: State) -> None:
        self.publication, self.changes = publication, [Change(**each) for each in publication.changes]
        self.snapshots = Snapshot.of(before), Snapshot.of(after)
        self.before, self.after = (snapshot.book for snapshot in self.snapshots)
        self.reached = codes_reached(self.changes, before, after)

    @cached_property
    def windows(self) -> list[tuple[date, date]]:
        return dates_reached(self.changes, self.after.calendar.trade_date(self.publication.published_at))

    def touches(self, *models: type) -> bool:
        return any(change.model_class in models for change in self.changes)

    def pairs(self) -> Iterator[tuple[Code, Code]]:
        """Each code that is on both sides and may have been touched, as it was and as it is."""
        earlier = {code.key: code for code in self.before.codes if code.key in self.reached}
        return ((earlier[code.key], code) for code in self.after.codes if code.key in earlier)

    def entry(self, subjects: Iterable[Subject], kind: str, words: str, period: Period) -> Entry:
        calendar = self.after.calendar
        first = None if period.first == date.min else calendar.on_or_after(period.first)
        last = None if period.is_open else max(calendar.on_or_before(period.last), first or date.min)
        return Entry(tuple(subjects), kind, words, first, last)
