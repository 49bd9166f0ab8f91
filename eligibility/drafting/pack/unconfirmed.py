"""Facts that the papers would print, and that the record has only inferred or copied. Each is a gap until confirmed."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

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


class Topic(NamedTuple):
    """What one of `FiledTerms.sentences` is about: the rows that hold it, and the terms that it prints."""

    label: str
    model: type[Rule | BlockMinimum | EntryHours]
    terms: tuple[str, ...]


ELIGIBILITY = Topic("eligibility terms", Rule, ("months", "spreads", "max_ticks", "tick"))
TOPICS = (
    ELIGIBILITY,
    Topic("block minimum", BlockMinimum, ("block_minimum",)),
    Topic("entry hours", EntryHours, ("hours",)),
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
    topic: Topic, key: str, day: date, words: str, sides: Sequence[State | None], submission: Submission
) -> Unconfirmed | None:
    """`sides` are the states before and after, as far as the papers print each."""
    old, new = (CodeTerms(s, code, day) if s and (code := s.get(Code, key)) else None for s in sides)
    own_key = f"{key}:{topic.model._meta.model_name}:{day}"
    is_open = _is_open(new, topic)
    was_open = _is_open(old, topic) and own_key not in submission.confirmed_terms
    if not ((is_open or was_open) and (terms := new or old)):
        return None
    settling = _as_it_stands(terms, topic) if is_open else {}
    return Unconfirmed(own_key, f"the {topic.label} of {terms.code.root}", words, (key, day, settling))


def _is_open(terms: CodeTerms | None, topic: Topic) -> bool:
    if not terms:
        return False
    rows: Sequence[Cited | None] = (
        terms.rules if topic is ELIGIBILITY else [terms.hours if topic.model is EntryHours else terms.minimum]
    )
    return bool(_doubts(terms, topic)) or any(row and is_ours(row.values()) for row in rows)


def _doubts(terms: CodeTerms, topic: Topic) -> list[Doubt]:
    found = doubts_of(terms) if terms.rules else ()
    return [each for each in found if each.term in topic.terms and each.kind is not DoubtKind.UNKNOWN]


def _as_it_stands(terms: CodeTerms, topic: Topic) -> Values:
    """What `set_terms` takes to confirm the topic: the first option of each doubt, and the end of its caveat."""
    doubts = _doubts(terms, topic)
    values = {name: value for each in doubts for _, first in each.options[:1] for name, value in first.items()}
    return values | {"confirmed": [topic.model], "ended_caveats": [each.why for each in doubts if each.is_caveat]}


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
