"""The limit that a row broke, in a few words."""

from datetime import datetime

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import amount_words
from eligibility.engine.checking.listing_status import ListingStatus
from eligibility.engine.checking.term_checks import SizeCheck
from eligibility.engine.market.prose import counted, series, unique
from eligibility.engine.market.vocabulary import Reason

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
        return f"Entry is {session.words}"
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
