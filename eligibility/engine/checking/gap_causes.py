"""The term for which one side of a gap refuses an order or leaves it open, in words and with its figure."""

import re
from datetime import datetime, time
from typing import NamedTuple

from ..book.hours import EntryHours, Timing
from ..book.minimums import BlockTerms
from ..book.rulebook import Rulebook
from ..book.rules import amount_words
from ..market.clocks import clock_words, zone_words
from ..market.messages import Message
from ..market.months import position_ranges, runs
from ..market.prose import counted, mid_sentence, series, unique
from ..market.vocabulary import FIRST_DATE, Certainty, Reason, Venue, Verdict
from .answers import Answer
from .gap_minimums import next_minimum
from .listing_status import ListingStatus
from .term_checks import UNCERTAIN_TIMES

_COMMON_OPENING = re.compile(r"(A|An|The|In|No|Order|Whether) ")


class Cause(NamedTuple):
    """One of two kinds of words. A side that allows the order has neither."""

    # What the side's own rules do, such as “lists only Jun20 and Jul20”.
    predicate: str = ""
    # A clause that stands alone, such as “CLK20 expired on 2020-04-21”.
    clause: str = ""


def cause_of(book: Rulebook, side: ListingStatus, answer: Answer) -> Cause:
    if answer.verdict is Verdict.ELIGIBLE:
        return Cause()
    predicate = _listing(side) if answer.message == side.message else _terms(book, side, answer)
    return Cause(predicate) if predicate else Cause(clause=_hours(book, side, answer) or _as_clause(answer.message))


def is_too_small(side: ListingStatus, answer: Answer) -> bool:
    """A block leans to ineligible only when it is below a last known minimum."""
    leans = side.venue is Venue.BLOCK and answer.likely is Verdict.INELIGIBLE
    return leans or answer.reason is Reason.BELOW_BLOCK_MINIMUM


def minimum_words(side: ListingStatus, terms: BlockTerms) -> str:
    return terms.words + (" over both legs" if terms.legs_counted(len(side.legs)) == 2 else "")


def _listing(side: ListingStatus) -> str:
    """For an instrument that the side's rules do not list, whatever the order's terms."""
    root, is_spread = side.code.root if side.code else "that code", len(side.legs) == 2
    is_placed = not side.legs or all(rule.has_calendar for rule in side.grounds)
    match side.reason:
        case Reason.CODE_NOT_LISTED:
            return f"does not list {root}"
        case Reason.VENUE_NOT_ALLOWED:
            venues = (each.phrase for each in Venue if any(each in rule.venues for rule in side.grounds))
            return f"allows {root} only {series(venues, 'or')}"
        case Reason.LAST_TRADING_DAY:
            return f"bars {side.legs[0].label} on its last trading day"
        case Reason.MONTH_NOT_ELIGIBLE:
            return f"lists only {_months(side)}" if _months(side) else "lists no month for that day"
        case Reason.SPREAD_NOT_LISTED if is_spread and side.legs[0] < side.legs[1]:
            return f"lists only {_spreads(side)}" if _spreads(side) else f"lists no spreads {side.venue.phrase}"
        case Reason.NO_RECORD if is_placed and side.certainty is not Certainty.DISPUTED:
            kind, listed = ("spread", _spreads(side)) if is_spread else ("month", _months(side))
            return f"confirms only {listed}" if listed else f"does not confirm any {kind}"
    return ""


def _months(side: ListingStatus) -> str:
    windows = [window for rule in side.grounds if side.legs and (window := rule.window(side.day))]
    if not windows:
        positions = {position for rule in side.grounds for position in rule.selection.positions}
        return f"position{'s' if len(positions) > 1 else ''} {position_ranges(positions)}" if positions else ""
    labels = {month.year * 12 + month.number: month.label for window in windows for month in window.months.eligible}
    named: list[str] = []
    for first, last in runs(labels):
        run = [labels[each] for each in range(first, last + 1)]
        named += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return series(named)


def _spreads(side: ListingStatus) -> str:
    patterns = unique(mid_sentence(rule.spreads.words) for rule in side.grounds if rule.spreads)
    if not (patterns and (months := _months(side))):
        return ""
    return f"spreads within {months}" + ("" if patterns == ("all pairs",) else f" ({series(patterns)})")


def _terms(book: Rulebook, side: ListingStatus, answer: Answer) -> str:
    """For a price or a size that the side's rules refuse."""
    if not (rule := side.rule):
        return ""
    if answer.reason is Reason.TICKS_OUT_OF_RANGE:
        ticks = rule.max_ticks_for(side.legs)
        return f"limits the price to {counted(ticks, 'tick')} either way" if ticks else "allows only a flat price"
    if answer.reason is Reason.OFF_TICK and (tick := rule.tick_for(side.legs)):
        return f"allows prices only in steps of {amount_words(tick, rule.code.product.unit)}"
    if is_too_small(side, answer):
        later = next_minimum(book, side)
        terms = later.terms if later else book.block_terms(rule, side.day)
        return f"sets a block minimum of {minimum_words(side, terms)}"
    return ""


def _hours(book: Rulebook, side: ListingStatus, answer: Answer) -> str:
    """For the two doubts about an order's time whose own messages give no clock times."""
    if not (hours := side.code and book.hours_on(side.code, side.venue, side.day)):
        return ""
    if answer.message == UNCERTAIN_TIMES[Timing.PRE_OPEN_MINUTE]:
        latest = f"{_latest_start(hours, hours.opens)} {zone_words(hours.opens_zone or hours.zone)}"
        sunday = f" ({_latest_start(hours, hours.sunday_opens)} on Sunday)" if hours.sunday_opens else ""
        return f"the pre-open starts at a random moment, which may be as late as {latest}{sunday}"
    if hours.disputed_close and "two closing times" in answer.message:
        closes = f"{clock_words(hours.closes)} and {clock_words(hours.disputed_close)} {zone_words(hours.zone)}"
        return f"the order falls between the two closing times that the documents give, {closes}"
    return ""


def _latest_start(hours: EntryHours, opens: time) -> str:
    return clock_words((datetime.combine(FIRST_DATE, opens) + hours.random_start).time())


def _as_clause(sentence: str) -> str:
    """The side's own message, which keeps its arguments."""
    text = (sentence.template if isinstance(sentence, Message) else sentence).removesuffix(".")
    text = mid_sentence(text) if _COMMON_OPENING.match(text) else text
    return Message(text, **sentence.arguments) if isinstance(sentence, Message) else text
