"""One thing that a publication changed, for every code that it changed alike."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from textwrap import shorten
from typing import Any, NamedTuple

from advisories.publishing.models import Publication
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code, Product
from eligibility.engine.market.prose import counted, series

MOST_NAMED = 12
MOST_IN_A_SUBJECT = 4
_LONGEST_GIST = 100
NAME_THEIR_CODE = ("added", "removed", "changed", "postponed")


class Subject(NamedTuple):
    code: str
    product: str
    asset_class: str

    @classmethod
    def of(cls, code: Code) -> "Subject":
        return cls(code.root, code.product.symbol, code.product.asset_class)

    @classmethod
    def of_product(cls, product: Product) -> "Subject":
        return cls(product.symbol, product.symbol, product.asset_class)


@dataclass(frozen=True)
class Entry:
    """`effective` and `through` are the first and last trade dates whose answers differ. None sets no bound."""

    subjects: tuple[Subject, ...]
    kind: str
    words: str
    effective: date | None = None
    through: date | None = None
    # For words that name their code: the same in short, without the code.
    gist: str = ""
    # False for a name that only serves to read files. It is not stored.
    alters_checks: bool = field(default=True, compare=False)

    @property
    def when(self) -> str:
        if not self.effective:
            return f"Through trade date {self.through}" if self.through else "On every date"
        if self.effective == self.through:
            return f"On {self.effective}"
        return f"From trade date {self.effective}" + (f" through {self.through}" if self.through else "")

    @property
    def names(self) -> str:
        return named(subject.code for subject in self.subjects)

    @property
    def sentence(self) -> str:
        return self.words if self.kind in NAME_THEIR_CODE else f"{self.names}: {self.words}"

    def as_json(self) -> list[Any]:
        days = (day and day.isoformat() for day in (self.effective, self.through))
        return [self.subjects, self.kind, self.words, *days, self.gist]

    @classmethod
    def from_json(cls, stored: list[Any]) -> "Entry":
        """Release 1.1 stored no gist."""
        subjects, kind, words, first, last, *gist = stored
        effective, through = (day and date.fromisoformat(day) for day in (first, last))
        return cls(tuple(map(Subject._make, subjects)), kind, words, effective, through, *gist)


def headline(publication: Publication, entries: Sequence[Entry]) -> str:
    """Such as “CLT and NGT: Range: ±5 (was: ±10). From trade date 2027-02-01”."""
    if not entries:
        return f"{publication}: {publication.headline}"
    (gist, when), alike = next(iter(grouped(entries, lambda each: (each.gist or each.words, each.when)).items()))
    codes = named((subject.code for entry in alike for subject in entry.subjects), MOST_IN_A_SUBJECT)
    others = f", and {counted(len(entries) - len(alike), 'other change')}" if len(alike) < len(entries) else ""
    return f"{codes}: {shorten(gist, _LONGEST_GIST, placeholder=' …')} {when}{others}"


def named(codes: Iterable[str], most: int = MOST_NAMED) -> str:
    names = list(dict.fromkeys(codes))
    return series([*names[:most], f"{len(names) - most} more"] if len(names) > most + 1 else names)


def merged(entries: Iterable[Entry]) -> list[Entry]:
    """Those that say the same are made one. The earliest come first, and those about coverage last."""
    alike = grouped(entries, lambda entry: replace(entry, subjects=()))
    joined = (
        replace(entry, subjects=tuple(dict.fromkeys(subject for each in parts for subject in each.subjects)))
        for entry, parts in alike.items()
    )
    return sorted(joined, key=lambda entry: (entry.kind == "coverage", entry.effective or date.min))


def narrowed(entries: Iterable[Entry], admits: Callable[[Subject], bool]) -> Iterator[Entry]:
    for entry in entries:
        if subjects := tuple(filter(admits, entry.subjects)):
            yield replace(entry, subjects=subjects)
