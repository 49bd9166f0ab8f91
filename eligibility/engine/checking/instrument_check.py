"""One instrument at one venue on one day, and its answer for any price, size and time."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from ..book.caveats import Caveat, Situation
from ..book.hours import Timing
from ..book.minimums import Bounds, Size
from ..book.rulebook import Rulebook
from ..market.prose import unique
from ..market.vocabulary import Certainty, Reason, Venue, Verdict, weakest
from .answers import Answer, Finding, Ground, Unchecked, deciding
from .gaps import outside_coverage
from .listing_status import ListingStatus
from .status_messages import StatusLog
from .term_checks import BadPrice, PriceCheck, SizeCheck, TimeCheck

ANSWERS_KEPT = 16
BARRED_BY_TIME = (Reason.OUTSIDE_ENTRY_HOURS, Reason.BEFORE_PRE_OPEN)


class Outcomes(NamedTuple):
    """All that an answer takes from an order's price, size and time."""

    price: int | BadPrice
    relies_on_tick: bool
    size: tuple[Size, Bounds] | None
    timing: Timing


class InstrumentCheck:
    """One instrument, at one venue, on one trade date. It answers for the price, size and time of any order there."""

    __slots__ = ("_answers", "_book", "_caveats", "_coverage", "_price", "_size", "_time", "status")

    def __init__(self, book: Rulebook, status: ListingStatus) -> None:
        code, day, venue, rule = status.code, status.day, status.venue, status.rule
        self.status, self._book = status, book
        side = status.judged_by
        self._coverage = [side.coverage] if side else book.coverage_index.covering_at(code, day, venue, status.exchange)
        self._caveats = [each for each in _caveats_of(book, status) if each.applies_at(venue)]
        self._price = PriceCheck(status, rule, self._caveats) if rule else None
        self._size = SizeCheck(book, status, rule) if rule and status.venue is Venue.BLOCK else None
        self._time = TimeCheck(book, status)
        self._answers: dict[tuple[object, ...], Answer] = {}

    @property
    def max_ticks(self) -> int:
        return self._price.max_ticks if self._price else 0

    @property
    def quantity_steps(self) -> set[int]:
        """The quantities from which the answer can differ. Empty where size does not matter."""
        return self._size.steps if self._size else set()

    def minimum_hours(self, moment: datetime) -> list[bool]:
        """All that a block of this code takes from its time: whether it is in each minimum's main hours."""
        minimums = self._book.minimums_of(self.status.code) if self.status.code else []
        return [moment in clock_range for minimum in minimums for clock_range in minimum.main_hours]

    def timing(self, moment: datetime, log: StatusLog | None = None, nanoseconds: int = 0) -> Timing:
        return self._time.outcome(moment, log, nanoseconds)

    def is_decided_by(self, log: StatusLog, moment: datetime, nanoseconds: int = 0) -> bool:
        logged = self._time.logged(moment, log, nanoseconds)
        return logged in (Timing.OPEN, Timing.BEFORE_PRE_OPEN) and logged is self.timing(moment, log, nanoseconds)

    def answer(
        self,
        ticks: int,
        quantity: int | None,
        timing: Timing = Timing.NOT_GIVEN,
        moment: datetime | None = None,
        price: Decimal | None = None,
    ) -> Answer:
        """Orders whose terms have the same outcomes share an answer. Check, batch and audit all rely on this."""
        excess = self._price.outcome(ticks, price) if self._price else 0
        size = self._size.outcome(quantity, moment) if self._size else None
        outcomes = (excess, bool(price), size, timing)
        if (answer := self._answers.get(outcomes)) is None:
            answer = self._decide(Outcomes(*outcomes))
            if len(self._answers) < ANSWERS_KEPT:
                self._answers[outcomes] = answer
        return answer

    def _decide(self, outcomes: Outcomes) -> Answer:
        status = self.status
        if status.reason is Reason.NOT_A_TRADE_DATE:
            verdict, sources = status.reason.verdict, ("Trading calendar",)
            return Answer(verdict, status.reason, status.message, Certainty.REPORTED, (), sources, status.day)
        findings = self._findings(outcomes)
        decided = deciding(findings)
        message = self._permission(outcomes) if decided.reason is Reason.OK else decided.message
        grounds = self._grounds(findings, self._situations(decided.reason, outcomes))
        caveats = [each.text for each in grounds if isinstance(each, Caveat) and each.text != message]
        answer = Answer(
            verdict=decided.reason.verdict,
            reason=decided.reason,
            message=message,
            certainty=weakest([each.certainty for each in grounds] + [each.certainty for each in findings]),
            caveats=unique((*caveats, *(note for finding in findings for note in finding.notes))),
            sources=unique((*status.sources, *(source for ground in grounds for source in ground.sources))),
            trade_date=status.day,
            likely=decided.likely,
            unchecked=self._unchecked(outcomes),
            last_verified=self._last_verified,
        )
        return answer if self._coverage or status.unlisted else outside_coverage(self._book, status, answer)

    @property
    def _last_verified(self) -> date | None:
        exchanges = [each.exchange for each in self._coverage]
        return self._book.last_verified(self.status.day, exchanges) if exchanges else None

    def _findings(self, outcomes: Outcomes) -> list[Finding]:
        status = self.status
        findings = [Finding(status.reason, status.message, certainty=status.certainty, notes=status.notes)]
        if not self._price:
            return findings
        doubts = [each for each in self._caveats if each.leaves_open and each.situation in status.situations]
        findings += [
            Finding(Reason.NO_RECORD, doubt.text, Verdict.ELIGIBLE if doubt.leans_eligible else None)
            for doubt in doubts
        ]
        findings.append(self._price.finding(outcomes.price))
        if self._size and outcomes.size:
            findings.append(self._size.finding(*outcomes.size))
        return [*findings, self._time.finding(outcomes.timing)]

    def _permission(self, outcomes: Outcomes) -> str:
        status = self.status
        terms = f", {self._price.allowed}" if self._price else ""
        if self._size and outcomes.size:
            terms += self._size.allowed(outcomes.size[1])
        if outcomes.timing is Timing.NOT_CHECKED and self._time.applies:
            terms += "; entry hours were not checked"
        if not status.names_month:
            terms += "; no contract month was given, so none was checked"
        return status.say("{name} may trade {where} on {day}{terms}.", terms=terms)

    def _situations(self, reason: Reason, outcomes: Outcomes) -> set[Situation]:
        arising = {
            Situation.ELIGIBLE: reason is Reason.OK,
            Situation.BARRED_HOURS: reason in BARRED_BY_TIME,
            Situation.PRICE: outcomes.relies_on_tick and bool(self._price),
        }
        return self.status.situations | {situation for situation, arises in arising.items() if arises}

    def _grounds(self, findings: Sequence[Finding], situations: set[Situation]) -> list[Ground]:
        status = self.status
        # A removal cites the document that made it, and not the list that lacks the code.
        coverage = [] if status.sources else self._coverage
        return [
            *(status.grounds or coverage),
            *(ground for finding in findings for ground in finding.grounds),
            *(caveat for caveat in self._caveats if caveat.situation in situations),
        ]

    def _unchecked(self, outcomes: Outcomes) -> tuple[Unchecked, ...]:
        if not self.status.rule:
            return ()
        left_out = {
            Unchecked.MONTH: not self.status.names_month,
            Unchecked.BLOCK_MINIMUM: outcomes.size and outcomes.size[0] is Size.NOT_GIVEN,
            Unchecked.ENTRY_HOURS: self._time.applies and outcomes.timing is Timing.NOT_GIVEN,
        }
        return tuple(term for term, is_left_out in left_out.items() if is_left_out)


def _caveats_of(book: Rulebook, status: ListingStatus) -> list[Caveat]:
    """The day's caveats. What was left open on a side's own day is left open under its rules too."""
    if not status.code:
        return []
    caveats = book.caveats_on(status.code, status.day)
    if side := status.judged_by:
        caveats += [each for each in book.caveats_on(status.code, side.day) if each.leaves_open]
    return list(dict.fromkeys(caveats))
