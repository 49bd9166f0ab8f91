"""A row of plain JSON values, and the fields that many kinds of row share."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, Protocol, TypeVar

from eligibility.engine.market.vocabulary import Certainty, Period

Row = Mapping[str, Any]
Part = TypeVar("Part")


class Finder(Protocol):
    """Gives the part that a row names by its key."""

    def find(self, kind: str, key: str | None) -> Any: ...


def as_given(row: Row, *names: str) -> dict[str, Any]:
    return {name: row[name] for name in names}


def optional(read: Callable[[str], Part], text: str | None) -> Part | None:
    return None if text is None else read(text)


def period_of(row: Row) -> Period:
    first = optional(date.fromisoformat, row["effective_from"])
    last = optional(date.fromisoformat, row["effective_to"])
    return Period(first or date.min, last or date.max)


def sourced(row: Row) -> dict[str, Any]:
    return {"period": period_of(row), **cited(row)}


def cited(row: Row) -> dict[str, Any]:
    return {"certainty": Certainty(row["certainty"]), "sources": tuple(row["sources"])}
