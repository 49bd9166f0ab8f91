"""How often the record leaves an ordinary order unknown."""

from collections import Counter
from datetime import date, datetime, time
from decimal import Decimal

from eligibility.engine.checking.orders import read_order
from eligibility.engine.market.clocks import CHICAGO
from eligibility.engine.market.months import Month
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue, Verdict
from eligibility.engine.table.listing import Row

from .viewpoint import Viewpoint

_MORNING = time(9)
_BLOCK_LOTS = 100


def ordinary_verdicts(viewpoint: Viewpoint) -> dict[tuple[TradeType, Venue], Counter[Verdict]]:
    """The verdicts on one ordinary order for each code, on Globex and as a block, wherever the code may trade."""
    checker = viewpoint.snapshot.checker
    counts = {(kind, venue): Counter[Verdict]() for kind in TradeType for venue in (Venue.GLOBEX, Venue.BLOCK)}
    for row in viewpoint.listing.rows:
        for venue in row.venues:
            if (row.code.type, venue) in counts:
                order = read_order(_ordinary_order(row, venue, viewpoint.day), checker.book, None)
                counts[row.code.type, venue][checker.check(order).verdict] += 1
    return {key: verdicts for key, verdicts in counts.items() if verdicts}


def _ordinary_order(row: Row, venue: Venue, day: date) -> dict[str, str]:
    """One tick on Globex, or 100 lots as a block, in the nearest month at 09:00 Chicago time."""
    month = row.months[0] if row.months else next(Month.of(day).plus(1).onward(row.code.product.listed_months))
    moment = datetime.combine(day, _MORNING, CHICAGO)
    order = {"symbol": row.code.symbol(month), "venue": venue.value, "time": moment.isoformat()}
    if venue is Venue.BLOCK:
        return order | {"quantity": str(_BLOCK_LOTS)}
    rule = next(rule for rule in row.rules if venue in rule.venues)
    return order | {"price": f"{rule.tick or Decimal(1):f}"}
