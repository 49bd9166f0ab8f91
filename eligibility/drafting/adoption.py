"""Adopting the table: from a date, the terms that staff confirm are the exchanges' own."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from advisories.models import Exchange, Notice
from advisories.publishing import hooks
from advisories.publishing.changes import Change, merged
from advisories.publishing.models import Values
from advisories.publishing.periods.cutting import PeriodEdit
from advisories.publishing.periods.subject_changes import DatedRow
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import Certainty
from eligibility.models import Adoption, Caveat, Code, EntryHours, SpecialHours

from .adoption_questions import HOLDERS, Choice, Questions
from .terms import set_terms
from .terms.confirming import is_stated

_NUMBER = "TAS-Table-Adoption"


class AdoptionDraft:
    """The changes of an adoption. `confirmed` has the keys of inferred terms, and `chosen` an option for each question.

    What is reported is adopted without asking. What is inferred and not confirmed stays as it is, with its caveats.
    """

    def __init__(
        self, questions: Questions, confirmed: Collection[str], chosen: Mapping[str, Choice], notice: str | None
    ) -> None:
        self._questions, self._state, self._day = questions, questions.state, questions.day
        self.changes: list[Change] = []
        self.notice = notice or self._add_notice()
        self._citation = {"source": self.notice, "submission": None, "certainty": Certainty.STATED.value}
        start = {"exchanges": questions.exchanges, "effective_from": self._day}
        self._add([Change.creating(Adoption.from_values("", self._citation | start), self._state)])
        for question in questions.all:
            choice = chosen[question.key]
            if choice.terms and question.codes:
                keys = [code.key for code in question.codes]
                self._add(set_terms(self._state, keys, choice.terms, self._day, only_at=choice.only_at))
        self._confirm_codes({each.key for each in questions.inferred} - {*confirmed})
        for question in questions.all:
            if question.row and (choice := chosen[question.key]).fate:
                self._rewrite(question.row, ends=choice.fate == "end")
        for each in questions.inferred:
            if each.row and each.key in confirmed:
                self._rewrite(each.row, ends=isinstance(each.row, Caveat))
        for row in questions.reported:
            self._rewrite(row, ends=False)

    def _add(self, changes: Sequence[Change]) -> None:
        self.changes, self._state = merged([*self.changes, *changes]), self._state.apply(changes)

    def _add_notice(self) -> str:
        names = series(each.code for each in self._state.all(Exchange) if each.key in self._questions.exchanges)
        notice = Notice(
            kind=Notice.Kind.OTHER,
            number=_NUMBER,
            subject=f"Adoption of the TAS Table by {names}",
            exchanges=self._questions.exchanges,
            rules="524",
            issued=hooks.domain.today(),
            effective=self._day,
            body=f"From this document's effective date, the table in this portal is the official TAS Table of {names}.",
        )
        notice.number = notice.key = notice.new_key(self._state)
        self._add([Change.adding(notice)])
        return str(notice.key)

    def _confirm_codes(self, unconfirmed: Collection[str]) -> None:
        for model in HOLDERS:
            parts = [each for each in self._questions.parts if each.model is model and each.key not in unconfirmed]
            for caveats, alike in grouped(parts, lambda each: each.caveats).items():
                keys, terms = [each.code.key for each in alike], {"confirmed": [model], "ended_caveats": caveats}
                self._add(set_terms(self._state, keys, terms, self._day, citation=self._citation))
            if model is EntryHours:
                self._confirm_single_days({each.code.key for each in parts})

    def _confirm_single_days(self, keys: set[str]) -> None:
        for row in self._state.all(SpecialHours):
            values = row.values()
            if row.day >= self._day and not is_stated(values) and (own := keys & {*row.codes}):
                schedule = {name: values[name] for name in ("closes", "opens", "time_zone")} | self._citation
                self._add(set_terms(self._state, own, {"special_day": schedule}, row.day))

    def _rewrite(self, row: Any, *, ends: bool) -> None:
        """End or restate a row for the adopting exchanges. The others keep it as it is."""
        everyone = [each.key for each in self._state.all(Exchange)]

        def new_terms(old: DatedRow, beside: Sequence[DatedRow]) -> list[Values]:
            current = {"known_until": None} if "known_until" in old.terms else {}
            others, own = (self._narrowed(old.terms, everyone, is_adopting=side) for side in (False, True))
            return [each for each in (others, not ends and own and own | self._citation | current) if each]

        edit = PeriodEdit(self._state, self._day)
        edit.rewrite(type(row), filter(None, [self._state.get(type(row), row.key)]), new_terms)
        self._add(edit.changes)

    def _narrowed(self, terms: Values, everyone: list[str], *, is_adopting: bool) -> Values:
        """A row for just the adopting exchanges, or for just the rest. Empty if it concerns none of them."""
        side = [key for key in terms["exchanges"] or everyone if (key in self._questions.exchanges) is is_adopting]
        codes = (self._state.get(Code, key) for key in terms.get("codes", ()))
        own = [code.key for code in codes if code and code.product.exchange_id in side]
        if not side or (terms.get("codes") and not own):
            return {}
        is_for_all = not terms["exchanges"] and (own or side == everyone)
        return terms | {"exchanges": [] if is_for_all else side} | ({"codes": own} if own else {})
