"""What an amendment does to the table, as its preview, its warnings and its filing pack all tell it."""

from collections.abc import Sequence
from functools import cached_property

from advisories.publishing.changes import Change
from advisories.publishing.models import Amendment, Kind, Publication
from advisories.publishing.periods.subject_changes import by_subject
from advisories.publishing.state import State
from eligibility.alerts.bulletins.comparing import compare
from eligibility.alerts.bulletins.entries import Entry
from eligibility.engine.diff.changes import RuleChange
from eligibility.engine.diff.coverage_diff import CoverageChange, coverage_changes
from eligibility.engine.diff.effects import Comparison, Effect
from eligibility.engine.market import products
from eligibility.engine.market.prose import long_date
from eligibility.models import Rule
from eligibility.record import snapshot
from eligibility.record.reach import codes_reached, dates_reached
from eligibility.record.snapshot import Snapshot


class Impact:
    def __init__(self, amendment: Amendment, before: State, after: State) -> None:
        self.amendment, self.snapshot = amendment, Snapshot.of(after)
        self._states = before, after
        self._before, self._reached = Snapshot.of(before).book, codes_reached(amendment.changes, before, after)
        self.comparison = Comparison(self._before, self.snapshot.book, only=self._reached)
        self.postponed_to = None
        if amendment.kind == Kind.POSTPONEMENT and amendment.effective:
            self.postponed_to = self.snapshot.book.calendar.on_or_after(amendment.effective)

    @classmethod
    def of(cls, amendment: Amendment, before: State, after: State) -> "Impact":
        """Worked out once for a page, whose warnings, surprises and preview all ask for it."""
        kept = after.derived(_kept)
        impact = next((each for each in kept if each.amendment is amendment), None) or cls(amendment, before, after)
        kept[:] = [impact]
        return impact

    @cached_property
    def entries(self) -> list[Entry]:
        """Every difference in the answers, on any date, as subscribers would hear of it."""
        if all(change.model_class._meta.app_label == "advisories" for change in self.amendment.changes):
            return []
        publication = Publication(
            kind=self.amendment.kind, changes=self.amendment.proposed, published_at=snapshot.now()
        )
        return compare(publication, *self._states)

    @cached_property
    def changes_by_subject(self) -> list[tuple[Sequence[Change], set[str]]]:
        """The dated changes that stand or fall together, and the codes that each group names."""
        roots, found = {code.key: code.root for code in self.snapshot.book.codes}, []
        for subject in by_subject(self.amendment.changes, self.snapshot.state):
            rows = [row.terms for row in (*subject.seen, *subject.meant)]
            keys = {key for terms in rows for key in (terms.get("code", ""), *(terms.get("codes") or ()))}
            found.append((subject.changes, {roots[key] for key in keys & roots.keys()}))
        return found

    @cached_property
    def steps(self) -> list[RuleChange]:
        return self.comparison.postponed_to(self.postponed_to) if self.postponed_to else self.differences

    @cached_property
    def differences(self) -> list[RuleChange]:
        """Where the answers differ from today's, which for a postponement is between its two dates."""
        return self.comparison.rule_changes()

    @cached_property
    def effects(self) -> list[Effect]:
        return self.comparison.effects(dates_reached(self.amendment.changes, self.snapshot.today()))

    @cached_property
    def shifts(self) -> list[CoverageChange]:
        ruled = any(change.model_class is Rule for change in self.amendment.changes)
        return coverage_changes(self._before, self.snapshot.book, self._reached if ruled else ())

    @property
    def codes(self) -> list[products.Code]:
        """Those whose terms or contracts change."""
        return [*(step.code for step in self.steps), *(effect.code for effect in self.effects)]

    @property
    def postponement(self) -> str:
        if not (self.postponed_to and self.differences):
            return ""
        old, new = long_date(self.differences[0].seen), long_date(self.postponed_to)
        return f"These changes are postponed from trade date {old} to {new}. Until then, the earlier terms stand."


def _kept(state: State) -> list[Impact]:
    return []
