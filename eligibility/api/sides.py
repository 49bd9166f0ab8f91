"""The two sides of a table row in a gap."""

from datetime import date
from typing import TypedDict

from eligibility.engine.book.caveats import CoverageKind
from eligibility.engine.book.coverage import KnownDay
from eligibility.engine.table.listing import Row


class Side(TypedDict):
    """The nearest knowledge on one side of a gap, with the months and spreads that only it allows."""

    date: date
    kind: CoverageKind
    sources: list[str]
    is_listed: bool
    only_months: list[str]
    only_spreads: list[list[str]]


def side_of(row: Row, known: KnownDay | None) -> Side | None:
    if not known:
        return None
    only = [side for side in row.one_sided if side.known.day == known.day]
    return {
        "date": known.day,
        "kind": known.coverage.kind,
        "sources": list(known.sources),
        "is_listed": bool(known.rules),
        "only_months": [str(month) for side in only for month in side.months],
        "only_spreads": [[str(near), str(far)] for side in only for near, far in side.spreads],
    }
