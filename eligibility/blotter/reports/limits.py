"""The limit that a row broke, and by how much, in a few words."""

import re
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import amount_words
from eligibility.engine.book.sessions import Session
from eligibility.engine.checking.listing_status import ListingStatus
from eligibility.engine.checking.status_messages import epoch_nanoseconds
from eligibility.engine.checking.term_checks import SizeCheck
from eligibility.engine.market.clocks import clock_words, zone_words
from eligibility.engine.market.prose import counted, series, unique
from eligibility.engine.market.vocabulary import Reason

from ..parsing.moments import as_datetime
from .early_orders import span_words

_FRIDAY = 4
_WEEKEND_BAR = re.compile(r", and from Friday's close until \S+ on Sunday")
# A size whose reading does not depend on the decimal mark.
_PLAIN_SIZE = re.compile(r"[+-]?([0-9]{1,9})(?:[.,]00?)?")
_SAME_FOR_ALL = {
    Reason.NOT_A_TRADE_DATE: "Only on a trade date",
    Reason.CODE_NOT_LISTED: "Only a code that the exchange lists",
    Reason.CONTRACT_EXPIRED: "Only until the contract expires",
    Reason.LAST_TRADING_DAY: "Not on the last trading day",
    Reason.MONTH_NOT_ELIGIBLE: "Only an eligible month",
    Reason.SPREAD_NOT_LISTED: "Only a listed spread",
    Reason.BEFORE_PRE_OPEN: "No order before the pre-open message",
}


def limit_broken(book: Rulebook, status: ListingStatus, reason: Reason, moment: datetime | None) -> str:
    """Empty if the limit depends on a month that the symbol does not name."""
    code, rule, day = status.code, status.rule, status.day
    if reason in _SAME_FOR_ALL or not code:
        return _SAME_FOR_ALL.get(reason, "")
    if reason is Reason.VENUE_NOT_ALLOWED:
        venues = unique(venue.phrase for each in book.rules_on(code, day) for venue in each.venues)
        return f"Only {series(venues, 'or')}" if venues else ""
    if reason is Reason.OUTSIDE_ENTRY_HOURS and (session := book.session(code, status.venue, day)):
        return f"Entry is {_hours_words(session, moment)}"
    if not status.names_month:
        return ""
    match reason:
        case Reason.TICKS_OUT_OF_RANGE if rule:
            most = rule.max_ticks_for(status.legs)
            return f"Within ±{counted(most, 'tick')}" if most else "Flat only"
        case Reason.OFF_TICK if rule and (tick := rule.tick_for(status.legs)):
            return f"In steps of {amount_words(tick, code.product.unit)}"
        case Reason.BELOW_BLOCK_MINIMUM if rule:
            size = SizeCheck(book, status, rule)
            legs = " over both legs" if size.terms.legs_counted(len(status.legs)) == 2 else ""
            return f"At least {counted(size.bounds(moment).least or 0, 'lot')}{legs}"
    return ""


def _hours_words(session: Session, moment: datetime | None) -> str:
    """The weekend's hours are left out of a finding from earlier in the week."""
    is_midweek = moment and moment.astimezone(session.usual.zone).weekday() < _FRIDAY
    return _WEEKEND_BAR.sub("", session.words) if is_midweek else session.words


def margin(book: Rulebook, status: ListingStatus, row: Mapping[str, Any]) -> str:
    """Such as “5 ticks over the limit.” Empty if the limit is no figure, or the row does not show by how much."""
    rule, moment = status.rule if status.names_month else None, row["moment"]
    match Reason(row["reason"]):
        case Reason.TICKS_OUT_OF_RANGE if rule and row["ticks"]:
            over = abs(row["ticks"]) - (rule.max_ticks_for(status.legs) or 0)
            return f"{counted(over, 'tick')} over the limit." if over > 0 else ""
        case Reason.BELOW_BLOCK_MINIMUM if rule and (lots := _PLAIN_SIZE.fullmatch(row["quantity"].strip())):
            size = SizeCheck(book, status, rule)
            least = size.bounds(as_datetime(moment) if moment else None).least or 0
            short = least - int(lots[1]) * size.terms.legs_counted(len(status.legs))
            return f"{counted(short, 'lot')} short." if short > 0 else ""
        case Reason.OUTSIDE_ENTRY_HOURS if moment:
            return _lateness(book, status, moment)
    return ""


def _lateness(book: Rulebook, status: ListingStatus, sent: int) -> str:
    """Counted from the close of the same calendar day, so an order on a day without a session has none."""
    code, moment = status.code, as_datetime(sent)
    hours = book.hours_on(code, status.venue, status.day) if code else None
    if not code or not hours or any(moment in bar for bar in hours.other_bars):
        return ""
    day = moment.astimezone(hours.zone).date()
    if not book.calendar.is_business_day(day) or not (session := book.session(code, status.venue, day)):
        return ""
    schedule = next((each for each in session.specials if each.day == day), session.usual)
    if schedule.closes is None:
        return ""
    late = sent - epoch_nanoseconds(datetime.combine(day, schedule.closes, schedule.zone))
    close = f"{clock_words(schedule.closes)} {zone_words(schedule.zone)}"
    return f"{span_words(late)} late, for a close at {close}." if late > 0 else ""
