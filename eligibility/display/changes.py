"""The two trade dates between which a reader compares the table."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from eligibility.engine.book.caveats import CoverageKind
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.fields import values_of
from eligibility.engine.diff.changes import RuleChange
from eligibility.record.viewpoint import Viewpoint

from .fields import SPAN_FIELDS


def read_dates(viewpoint: Viewpoint, query: Mapping[str, Any], required: tuple[str, ...] = ()) -> tuple[date, date]:
    fields = {name: replace(field, required=name in required) for name, field in SPAN_FIELDS.items()}
    return span_of(viewpoint, values_of(query, fields))


def span_of(viewpoint: Viewpoint, dates: Mapping[str, date]) -> tuple[date, date]:
    """Earlier first, in whichever order they were given."""
    last = dates.get("to", viewpoint.day)
    first = dates.get("from", last)
    return min(first, last), max(first, last)


def uncovered(viewpoint: Viewpoint, *days: date) -> list[str]:
    """The exchanges whose table is not on record on one of the days."""
    return [name for name in viewpoint.book.exchanges if not all(viewpoint.book.coverage_on(name, day) for day in days)]


def first_seen_in(book: Rulebook, change: RuleChange) -> CoverageKind | None:
    """Whether a span, a sighting or a start first shows the new terms."""
    coverage = book.coverage_index.covering(change.code, change.seen)
    return coverage.kind if coverage else None
