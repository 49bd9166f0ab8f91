"""The answer for a day, code or venue that the record does not cover."""

from collections.abc import Sequence
from typing import NamedTuple

from ..book.coverage import KnownDay
from ..book.rulebook import Rulebook
from ..market.messages import joined
from ..market.prose import cited_in_words, unique
from ..market.vocabulary import Certainty, Reason, Verdict, weakest
from .answers import Answer, Unchecked
from .gap_causes import Cause, cause_of, is_too_small, minimum_words
from .gap_minimums import NextMinimum, next_minimum
from .listing_status import ListingStatus

VERBS = {Verdict.ELIGIBLE: "allows it", Verdict.INELIGIBLE: "refuses it", Verdict.UNKNOWN: "leaves it open"}


class Reading(NamedTuple):
    """What one side of a gap would answer."""

    known: KnownDay
    answer: Answer
    is_before: bool
    cause: Cause = Cause()
    # The minimum by which it judged a block, where that is from a later day than its rules.
    minimum: NextMinimum | None = None

    @property
    def verdict(self) -> Verdict:
        return self.answer.likely or self.answer.verdict

    @property
    def verb(self) -> str:
        return "would likely refuse it" if self.answer.likely else VERBS[self.verdict]

    @property
    def predicate(self) -> str:
        """What the side does with the order, and for which term."""
        if self.cause.clause:
            return joined(self.verb, ", as ", self.cause.clause)
        return self.cause.predicate or self.verb

    @property
    def when(self) -> str:
        """Such as “before (2016-01-26, RA1509-4)”."""
        facts = ", ".join((str(self.known.day), *map(cited_in_words, self.known.sources)))
        return f"{'before' if self.is_before else 'after'} ({facts})"

    @property
    def caveat(self) -> str:
        which = "last" if self.is_before else "next"
        minimum = f", and the block minimum of {self.minimum.terms.day}" if self.minimum else ""
        return f"Under the {which} known rules, of {self.known.day}{minimum}: {self.answer.message}"

    @property
    def sources(self) -> tuple[str, ...]:
        return (*self.known.sources, *self.answer.sources, *(self.minimum.sources if self.minimum else ()))


def between_sides(book: Rulebook, status: ListingStatus, answers: Sequence[Answer]) -> Answer:
    """`answers` are those before and after the gap. The verdict that both give is likely, and never more than that."""
    day = status.day
    readings = [
        Reading(known, answer, known.day < day, cause_of(book, side, answer), next_minimum(book, side))
        for side, answer in zip(status.sides, answers, strict=True)
        if (known := side.judged_by)
    ]
    likely = _agreed(readings)
    gap = book.coverage_index.gap_words(status.code, day, status.venue)
    return Answer(
        verdict=Verdict.UNKNOWN,
        reason=Reason.NO_RECORD,
        message=joined(gap, "; ", _lean_words(status, likely, readings), status.hint, "."),
        certainty=weakest((Certainty.INFERRED, *(answer.certainty for answer in answers))),
        caveats=unique((*(each.caveat for each in readings), *(text for each in answers for text in each.caveats))),
        sources=unique(source for each in readings for source in each.sources),
        trade_date=day,
        last_known=answers[0].reason if readings[0].is_before else None,
        likely=likely,
        unchecked=tuple(term for term in Unchecked if any(term in answer.unchecked for answer in answers)),
    )


def _agreed(readings: Sequence[Reading]) -> Verdict | None:
    verdicts = [each.verdict for each in readings if each.verdict is not Verdict.UNKNOWN]
    return verdicts[0] if len(verdicts) == 2 and verdicts[0] is verdicts[1] else None


def _lean_words(status: ListingStatus, likely: Verdict | None, readings: Sequence[Reading]) -> str:
    lean = "{name} is likely {likely}" if likely else "neither verdict is likely for {name}"
    return status.say(lean + ", because {evidence}", likely=likely, evidence=_evidence(status, readings))


def _evidence(status: ListingStatus, readings: Sequence[Reading]) -> str:
    first, last = readings[0], readings[-1]
    opening = joined(f"the record {first.when} ", first.predicate)
    if first is last:
        return joined(f"nothing {'later' if first.is_before else 'earlier'} is known, and ", opening)
    if last.minimum and _turns_on_size(status, first, last):
        lots = minimum_words(status.sides[-1], last.minimum.terms)
        return joined(opening, f", and the next block minimum on record, from {last.minimum.terms.day}, is {lots}")
    if first.predicate != last.predicate:
        return joined(opening, f", and the record {last.when} ", last.predicate)
    return first.cause.clause or joined(f"the record {first.when} and {last.when} ", first.predicate)


def _turns_on_size(status: ListingStatus, first: Reading, last: Reading) -> bool:
    """Whether the later side refuses the block for its size, or allows one that the earlier side found too small."""
    is_allowed_later = last.answer.verdict is Verdict.ELIGIBLE
    return is_too_small(status, last.answer) or (is_allowed_later and is_too_small(status, first.answer))


def outside_coverage(book: Rulebook, status: ListingStatus, known: Answer) -> Answer:
    """For a day that is not judged from two sides. `known` is what the last known rules would answer."""
    code, day = status.code, status.day
    so_far = book.coverage_index.so_far(code, day)
    gap = book.coverage_index.gap_words(code, day, status.venue)
    last_known, caveats, more = None, known.caveats, ""
    if code and (sighted := book.coverage_index.last_sighting(code, day)):
        more = f"; {code.root} was last known to be listed on {sighted}"
    elif _has_last_known_rules(book, status):
        last_known, caveats = known.reason, (f"Under the last known rules: {known.message}", *known.caveats)
        more = f"; under the last known rules the order would be {known.verdict}"
    return known._replace(
        verdict=Verdict.UNKNOWN,
        reason=Reason.NO_RECORD,
        message=joined(gap, more, status.hint, "."),
        certainty=weakest((known.certainty, Certainty.INFERRED)),
        caveats=caveats,
        sources=known.sources or (max(so_far, key=lambda each: each.period.last).sources if so_far else ()),
        last_known=last_known,
        likely=None,
    )


def _has_last_known_rules(book: Rulebook, status: ListingStatus) -> bool:
    """A sighting at one venue says nothing of another."""
    if so_far := book.coverage_index.so_far(status.code, status.day):
        return bool(status.rule) or any(each.applies_at(status.venue) for each in so_far)
    return bool(status.grounds)
