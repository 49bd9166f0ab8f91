"""Seeded, varied blotters for the audit benchmark."""

import csv
import random
from datetime import date, datetime, time, timedelta

from eligibility.engine.calendars import NEW_YORK

HEADER = ["trade_id", "account", "symbol", "trade_date", "venue", "ticks", "quantity", "settlement", "far_settlement"]
VENUES = ["globex"] * 17 + ["block"] * 2 + ["efp"]


def write_blotter(path, snapshot, rows, days, *, timed=False):
    """In date order, drawn evenly from every instrument of each day. About one row in twelve is a breach."""
    pick = random.Random(524)
    calendar = snapshot.book.calendar
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["time" if timed and name == "trade_date" else name for name in HEADER])
        for number in range(days):
            day = calendar.shift(date(2026, 8, 2), number + 1)
            found = [each for row in snapshot.listing(day).rows for each in row.instruments()]
            prices = {(each.code, leg): f"{pick.uniform(2, 3000):.2f}" for each in found for leg in each.legs}
            trades = [(each.symbol, *[*(prices[each.code, leg] for leg in each.legs), ""][:2]) for each in found]
            trades += [(each.code.symbol(each.legs[0].plus(30)), "50.00", "") for each in found[::50]]
            opening = datetime.combine(day, time(3), NEW_YORK)
            for index in range(rows // days):
                symbol, near, far = pick.choice(trades)
                when = (
                    (opening + timedelta(microseconds=pick.randrange(10 * 3600 * 10**6))).isoformat() if timed else day
                )
                ticks = pick.randint(-12, 12) if pick.random() < 0.04 else pick.randint(-4, 4)
                trade = (symbol, when, pick.choice(VENUES), ticks, pick.randint(1, 500), near, far)
                writer.writerow((f"T{number:03}{index:07}", f"ACC{pick.randrange(400):03}", *trade))
