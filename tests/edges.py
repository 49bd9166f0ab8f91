"""Orders on both sides of the limits that turn on a price or a time of day."""

from typing import NamedTuple

from eligibility.models import SpecialHours
from tests.support import add


class Edges(NamedTuple):
    """Each field holds choices with spaces between them. Times are Chicago's, in winter."""

    symbols: str
    days: str
    times: str
    prices: str
    quantities: str


EDGES = (
    Edges(
        "CLTG27 CLTG27-CLTH27",
        "2026-12-23 2026-12-24",
        "12:29:59 12:30:00 13:29:59 13:30:00 16:45:30",
        "0 0.10 -0.11 0.005",
        "24 25 49 50",
    ),
    Edges(
        "ZCTH27",
        "2026-12-22 2026-12-24",
        "08:29:59 08:30:00 11:59:59 12:00:00 13:15:00 13:30:00",
        "1 -0.25 1.25 0.1",
        "1 139 140",
    ),
    Edges(
        "ZNSH27",
        "2026-12-22 2026-12-24 2026-12-31",
        "00:00:00 06:59:59 07:00:00 12:00:00 16:00:00 23:59:59",
        "0.015625 0.078125 0.01",
        "1249 1250 2499 2500 4999 5000",
    ),
    Edges("HHTG27", "2026-12-24", "12:29:59 12:30:00", "0.001", "49 50"),
    Edges("NKTH27", "2026-12-22", "00:29:59 00:30:00 01:30:00 10:29:59 10:30:00 16:00:00", "0.1 0.05", "49 50"),
    Edges(
        "TBTF27",
        "2026-12-18 2026-12-19",
        "01:59:59 02:00:00 03:45:29 03:45:30 14:59:59 15:00:00 15:01:29 15:01:30",
        "20 -21 0.5",
        "1 5",
    ),
    Edges("HGTH27 HGT", "2026-12-22", "11:59:59 12:00:00", "0.0005 0.0003", "4 5 19 20"),
    Edges("NGTG27", "2026-12-23 2026-12-24 2026-12-25", "12:30:00 12:44:59 12:45:00 18:00:00", "0.001 0.011", "49 50"),
)
OUTCOMES = {
    *(("ok", None), ("off_tick", None), ("ticks_out_of_range", None), ("outside_entry_hours", None)),
    *(("below_block_minimum", None), ("no_record", None), ("no_record", "ineligible")),
}


def add_special_days():
    """Made-up schedules for natural gas: an early close, and a holiday without a session."""
    add(SpecialHours, "gas-eve", day="2026-12-23", codes=["NGT"], closes="12:45")
    add(SpecialHours, "gas-holiday", day="2026-12-25", codes=["NGT"])


def edge_orders(pick, count):
    """So many orders for each code. Many share an instrument and a minute, which is where an answer is reused."""
    return [_order(pick, edges) for edges in EDGES for _ in range(count)]


def _order(pick, edges):
    symbol, day, time, price, quantity = (pick.choice(choices.split()) for choices in edges)
    when = {"time": f"{day}T{time}-06:00"} if pick.random() < 0.8 else {"date": day}
    venue = pick.choice([{"venue": "globex"}, {"venue": "block", "quantity": int(quantity)}])
    differential = pick.choice([{}, {}, {"price": price}, {"price": price}, {"price": price, "ticks": 1}])
    return {"symbol": symbol, **when, **venue, **differential}
