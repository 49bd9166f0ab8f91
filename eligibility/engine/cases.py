"""One instrument at one venue on one day, and its answer for any price, size and time."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from .answers import Answer, Finding, Ground, Unchecked, deciding
from .caveats import Caveat, Situation
from .gaps import outside_coverage
from .hours import EntryHours, Timing
from .judges import BadPrice, PriceJudge, SizeJudge, TimeJudge
from .minimums import Bounds, Size
from .prose import unique
from .rulebook import Rulebook
from .standing import Standing
from .status import StatusLog
from .terms import Certainty, Reason, Venue, weakest

ANSWERS_KEPT = 16
BARRED_BY_TIME = (Reason.OUTSIDE_ENTRY_HOURS, Reason.BEFORE_PRE_OPEN)


class Outcomes(NamedTuple):
    """All that an answer takes from an order's price, size and time."""

    price: int | BadPrice
    relies_on_tick: bool
    size: tuple[Size, Bounds] | None
    timing: Timing


class Case:
    """One instrument, at one venue, on one trade date. It answers for the price, size and time of any order there."""

    __slots__ = ("_answers", "_book", "_caveats", "_coverage", "_price", "_size", "_time", "standing")

    def __init__(self, book: Rulebook, standing: Standing) -> None:
        code, day, venue, rule = standing.code, standing.day, standing.venue, standing.rule
        self.standing, self._book = standing, book
        side = standing.judged_by
        self._coverage = [side.coverage] if side else book.knowledge.vouching(code, day, venue, standing.exchange)
        self._caveats = [each for each in _caveats_of(book, standing) if each.applies_at(venue)]
        self._price = PriceJudge(standing, rule, self._caveats) if rule else None
        self._size = SizeJudge(book, standing, rule) if rule and standing.venue is Venue.BLOCK else None
        self._time = TimeJudge(book, standing)
        self._answers: dict[tuple[object, ...], Answer] = {}

    @property
    def max_ticks(self) -> int:
        return self._price.max_ticks if self._price else 0

    @property
    def minimum(self) -> int:
        return (self._size.bounds().enough or 0) if self._size else 0

    @property
    def hours(self) -> EntryHours | None:
        return self._time.session.usual if self._time.session else None

    @property
    def quantity_steps(self) -> set[int]:
        """The quantities from which the answer can differ. Empty where size does not matter."""
        return self._size.steps if self._size else set()

    def minimum_hours(self, moment: datetime) -> list[bool]:
        """All that a block of this code takes from its time: whether it is in each minimum's main hours."""
        minimums = self._book.minimums_of(self.standing.code) if self.standing.code else []
        return [moment in stretch for minimum in minimums for stretch in minimum.main_hours]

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

    decide = answer

    def _decide(self, outcomes: Outcomes) -> Answer:
        standing = self.standing
        if standing.reason is Reason.NOT_A_TRADE_DATE:
            verdict, sources = standing.reason.verdict, ("Trading calendar",)
            return Answer(verdict, standing.reason, standing.message, Certainty.REPORTED, (), sources, standing.day)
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
            sources=unique((*standing.sources, *(source for ground in grounds for source in ground.sources))),
            trade_date=standing.day,
            likely=decided.likely,
            unchecked=self._unchecked(outcomes),
        )
        return answer if self._coverage or standing.unlisted else outside_coverage(self._book, standing, answer)

    def _findings(self, outcomes: Outcomes) -> list[Finding]:
        standing = self.standing
        findings = [Finding(standing.reason, standing.message, certainty=standing.certainty, notes=standing.notes)]
        if not self._price:
            return findings
        doubts = [each for each in self._caveats if each.leaves_open and each.situation in standing.situations]
        findings += [Finding(Reason.NO_RECORD, doubt.text) for doubt in doubts]
        findings.append(self._price.finding(outcomes.price))
        if self._size and outcomes.size:
            findings.append(self._size.finding(*outcomes.size))
        return [*findings, self._time.finding(outcomes.timing)]

    def _permission(self, outcomes: Outcomes) -> str:
        standing = self.standing
        terms = f", {self._price.allowed}" if self._price else ""
        if self._size and outcomes.size:
            terms += self._size.allowed(outcomes.size[1])
        if outcomes.timing is Timing.NOT_CHECKED and self._time.applies:
            terms += "; entry hours were not checked"
        if not standing.names_month:
            terms += "; no contract month was given, so none was checked"
        return standing.say("{name} may trade {where} on {day}{terms}.", terms=terms)

    def _situations(self, reason: Reason, outcomes: Outcomes) -> set[Situation]:
        arising = {
            Situation.ELIGIBLE: reason is Reason.OK,
            Situation.BARRED_HOURS: reason in BARRED_BY_TIME,
            Situation.PRICE: outcomes.relies_on_tick and bool(self._price),
        }
        return self.standing.situations | {situation for situation, arises in arising.items() if arises}

    def _grounds(self, findings: Sequence[Finding], situations: set[Situation]) -> list[Ground]:
        standing = self.standing
        # A removal cites the document that made it, and not the list that lacks the code.
        coverage = [] if standing.sources else self._coverage
        return [
            *(standing.grounds or coverage),
            *(ground for finding in findings for ground in finding.grounds),
            *(caveat for caveat in self._caveats if caveat.situation in situations),
        ]

    def _unchecked(self, outcomes: Outcomes) -> tuple[Unchecked, ...]:
        if not self.standing.rule:
            return ()
        left_out = {
            Unchecked.MONTH: not self.standing.names_month,
            Unchecked.BLOCK_MINIMUM: outcomes.size and outcomes.size[0] is Size.NOT_GIVEN,
            Unchecked.ENTRY_HOURS: self._time.applies and outcomes.timing is Timing.NOT_GIVEN,
        }
        return tuple(term for term, is_left_out in left_out.items() if is_left_out)


def _caveats_of(book: Rulebook, standing: Standing) -> list[Caveat]:
    """The day's caveats. What was left open on a side's own day is left open under its rules too."""
    if not standing.code:
        return []
    caveats = book.caveats_on(standing.code, standing.day)
    if side := standing.judged_by:
        caveats += [each for each in book.caveats_on(standing.code, side.day) if each.leaves_open]
    return list(dict.fromkeys(caveats))
