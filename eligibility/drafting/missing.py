"""Everything that the record lacks or doubts on one trade date, by code."""

from collections import Counter
from datetime import date
from typing import NamedTuple

from advisories.publishing.state import State
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import unique
from eligibility.models import Caveat, Code

from .code_terms import CodeTerms
from .doubts import DoubtKind, doubts_of
from .sheets.columns import COLUMNS


class _Term(NamedTuple):
    name: str
    label: str
    kinds: list[DoubtKind]
    present: str
    why: str


class Missing:
    def __init__(self, state: State, day: date) -> None:
        listed = [terms for terms in CodeTerms.from_date(state, day) if terms.day == day]
        self.listed = len(listed)
        self.codes: list[tuple[Code, list[_Term]]] = [(each.code, own) for each in listed if (own := _doubted(each))]
        self.staff_entries = [each.code.root for each in listed if _cites_nothing(each)]
        caveats = (each for each in state.all(Caveat) if each.applies_on(day))
        self.questions = [each.text for each in caveats if each.leaves_open and not each.codes]

    @property
    def counts(self) -> list[tuple[str, list[int]]]:
        """For each term, how many codes have each kind of doubt."""
        found = Counter((term.name, kind) for _, terms in self.codes for term in terms for kind in term.kinds)
        rows = ((column.label, [found[name, kind] for kind in self.kinds]) for name, column in COLUMNS.items())
        return [(label, counts) for label, counts in rows if any(counts)]

    @property
    def kinds(self) -> list[DoubtKind]:
        return list(reversed(DoubtKind))


def _doubted(terms: CodeTerms) -> list[_Term]:
    doubts = grouped(doubts_of(terms), lambda doubt: doubt.term)
    return [
        _Term(
            name,
            column.label,
            [*dict.fromkeys(each.kind for each in own)],
            column.write(terms),
            " ".join(unique(each.why for each in own)),
        )
        for name, column in COLUMNS.items()
        if (own := doubts.get(name))
    ]


def _cites_nothing(terms: CodeTerms) -> bool:
    return any(row and not (row.source_id or row.submission_id) for row in (*terms.rules, terms.minimum, terms.hours))
