"""The verdict on an order, and the findings from which it is drawn."""

from collections.abc import Hashable, Sequence
from datetime import date
from typing import NamedTuple, Protocol

from ..market.vocabulary import Certainty, Reason, Term, Verdict


class Unchecked(Term):
    """A term that applies to an order, and that the order did not give."""

    MONTH = "month", "Contract month"
    BLOCK_MINIMUM = "block_minimum", "Block minimum"
    ENTRY_HOURS = "entry_hours", "Entry hours"


class Answer(NamedTuple):
    """The verdict on one order.

    Outside coverage, `last_known` is the reason that the last known rules give.
    `likely` is the way in which the record leans, when the verdict is unknown.
    """

    verdict: Verdict
    reason: Reason
    message: str
    certainty: Certainty
    caveats: tuple[str, ...]
    sources: tuple[str, ...]
    trade_date: date
    last_known: Reason | None = None
    likely: Verdict | None = None
    unchecked: tuple[Unchecked, ...] = ()
    last_verified: date | None = None


class Ground(Hashable, Protocol):
    """Anything on record that an answer rests on."""

    @property
    def certainty(self) -> Certainty: ...
    @property
    def sources(self) -> tuple[str, ...]: ...


class Finding(NamedTuple):
    """What the record says of one of an order's terms: that it passes, is a breach, or cannot be judged."""

    reason: Reason = Reason.OK
    message: str = ""
    likely: Verdict | None = None
    grounds: Sequence[Ground] = ()
    certainty: Certainty = Certainty.STATED
    notes: tuple[str, ...] = ()


def deciding(findings: Sequence[Finding]) -> Finding:
    """A certain breach comes first, then a likely one, then what the record leaves open, then a likely pass."""
    return min(findings, key=_precedence)


def _precedence(finding: Finding) -> tuple[bool, ...]:
    is_breach = finding.reason.verdict is Verdict.INELIGIBLE
    likely = finding.likely
    return not is_breach, likely is not Verdict.INELIGIBLE, finding.reason is Reason.OK, likely is Verdict.ELIGIBLE
