"""One thing that a publication changed, for every code that it changed alike."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, NamedTuple

from eligibility.engine.indexes import grouped
from eligibility.engine.products import Code, Product
from eligibility.engine.prose import series

MOST_NAMED = 12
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
        return [self.subjects, self.kind, self.words, *days]

    @classmethod
    def from_json(cls, stored: list[Any]) -> "Entry":
        subjects, kind, words, *days = stored
        effective, through = (day and date.fromisoformat(day) for day in days)
        return cls(tuple(map(Subject._make, subjects)), kind, words, effective, through)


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
