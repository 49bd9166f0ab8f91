"""A made-up blotter for the current trade date, so that it shows live rules."""

from datetime import datetime, time

from eligibility.engine.market.calendars import NEW_YORK
from eligibility.engine.market.vocabulary import Venue
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.writing import write_csv

HEADER = ("trade_id", "symbol", "time", "venue", "ticks", "quantity", "settlement", "far_settlement")
CODES = 3


def sample_blotter(viewpoint: Viewpoint) -> str:
    morning, late = (datetime.combine(viewpoint.day, time(hour), NEW_YORK).isoformat() for hour in (10, 16))
    rows = [row for row in viewpoint.listing.rows if row.code.type.traits.clears_at_settlement and row.spreads]
    trades: list[tuple[object, ...]] = []
    for row in list({row.code.product.asset_class: row for row in reversed(rows)}.values())[-CODES:]:
        front, beyond = row.code.symbol(row.months[0]), row.code.symbol(row.months[-1].plus(24))
        trades += [
            (front, morning, Venue.GLOBEX, 2, 10, "100.00", ""),
            (row.code.symbol(*row.spreads[0]), morning, Venue.GLOBEX, -1, 5, "100.00", "101.00"),
            (front, morning, Venue.BLOCK, 0, 3, "100.00", ""),
            (front, morning, Venue.GLOBEX, 50, 1, "100.00", ""),
            (front, late, Venue.GLOBEX, 0, 1, "100.00", ""),
            (beyond, morning, Venue.GLOBEX, 0, 1, "100.00", ""),
        ]
    return write_csv([HEADER, *((f"SAMPLE-{number}", *trade) for number, trade in enumerate(trades, start=1))])
