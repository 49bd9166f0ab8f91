"""Facts that the papers would print, and that the record has only inferred or copied. Each is a gap until confirmed."""

from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from advisories.models import Submission
from advisories.publishing.changes import Change, merged
from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility.drafting.code_terms import CodeTerms
from eligibility.drafting.doubts import Doubt, DoubtKind, doubts_of
from eligibility.drafting.terms import set_terms
from eligibility.engine.market.vocabulary import Certainty
from eligibility.models import BlockMinimum, Code, EntryHours, Rule
from eligibility.models.base import Cited

from .gaps import gap

# For each sentence of `FiledTerms`: the rows that hold it, the terms that it prints, and its name.
SENTENCES = (
    (Rule, ("months", "spreads", "max_ticks", "tick"), "eligibility terms"),
    (BlockMinimum, ("block_minimum",), "block minimum"),
    (EntryHours, ("hours",), "entry hours"),
)


class Unconfirmed(NamedTuple):
    """`subject` is the code and first day of a term, or else a row of the draft."""

    key: str
    what: str
    words: str
    subject: tuple[str, date, Values] | Change

    @property
    def gap(self) -> str:
        return gap(f"confirmation of {self.what}")


def is_ours(values: Values) -> bool:
    return values["certainty"] in (Certainty.INFERRED, Certainty.DISPUTED)


def unconfirmed_term(
    place: int, key: str, day: date, words: str, sides: Sequence[State | None], submission: Submission
) -> Unconfirmed | None:
    """`sides` are the states before and after, as far as the papers print each. `place` is in `SENTENCES`."""
    model, names, label = SENTENCES[place]
    old, new = (CodeTerms(s, code, day) if s and (code := s.get(Code, key)) else None for s in sides)
    own_key = f"{key}:{model._meta.model_name}:{day}"
    doubts = _doubts(new, names)
    is_open = doubts or _has_our_row(new, model)
    was_open = (_doubts(old, names) or _has_our_row(old, model)) and own_key not in submission.confirmed_terms
    if not ((is_open or was_open) and (terms := new or old)):
        return None
    as_it_stands = {name: value for each in doubts for _, first in each.options[:1] for name, value in first.items()}
    confirming = as_it_stands | {"confirmed": [model], "ended_caveats": [each.why for each in doubts if each.is_caveat]}
    return Unconfirmed(own_key, f"the {label} of {terms.code.root}", words, (key, day, confirming if is_open else {}))


def _doubts(terms: CodeTerms | None, names: Sequence[str]) -> list[Doubt]:
    found = doubts_of(terms) if terms and terms.rules else ()
    return [each for each in found if each.term in names and each.kind is not DoubtKind.UNKNOWN]


def _has_our_row(terms: CodeTerms | None, model: Any) -> bool:
    if not terms:
        return False
    rows: Sequence[Cited | None] = (
        terms.rules if model is Rule else [terms.hours if model is EntryHours else terms.minimum]
    )
    return any(row and is_ours(row.values()) for row in rows)


def confirming(facts: Sequence[Unconfirmed], state: State, submission: Submission, notice: str) -> list[Change]:
    """The facts' rows come to cite the filing. The submission notes each one, for the terms that it replaces."""
    citation = {"source": notice or None, "submission": submission.key, "certainty": Certainty.STATED.value}
    changes = [Change.editing(submission, confirmed_terms=[*submission.confirmed_terms, *(each.key for each in facts)])]
    for fact in facts:
        if isinstance(fact.subject, Change):
            changes.append(Change(*fact.subject.row_id, fact.subject.after, (fact.subject.after or {}) | citation))
        else:
            key, day, terms = fact.subject
            changes += set_terms(state.apply(changes), [key], terms, day, citation=citation)
    return merged(changes)
