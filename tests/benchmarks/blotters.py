"""Seeded, varied trade files for the audit benchmark."""

import csv
import random
from datetime import UTC, date, datetime, time, timedelta

from eligibility.engine.market.calendars import NEW_YORK

DAYS = 200
HEADER = ["trade_id", "account", "symbol", "time", "venue", "price", "quantity", "settlement", "far_settlement"]
TRAIL_HEADER = [
    *("Sending Timestamps", "Receiving Timestamps", "Message Direction", "Operator ID", "Self-Match Prevention ID"),
    *("Account Number", "Session ID", "Executing Firm ID", "Manual Order Identifier", "Message Type"),
    *("Customer Type Indicator", "Origin", "CME Globex Message ID", "Message Link ID", "Order Flow ID"),
    *("Spread/Leg Link ID", "Instrument Description", "Market Segment ID", "Client Order ID", "CME Globex Order ID"),
    *("Buy/Sell Indicator", "Quantity", "Limit Price", "Stop Price", "Order Type", "Order Qualifier", "IFM Flag"),
    *("Display Quantity", "Minimum Quantity", "Country of Origin", "Fill Price", "Fill Quantity"),
    *("Cumulative Quantity", "Remaining Quantity", "Aggressor Flag", "Source of Cancellation", "Reject Reason"),
]
VENUES = ["globex"] * 17 + ["block"] * 2 + ["efp"]
MESSAGES = [("TO CME", "D"), ("FROM CME", "8/0"), ("FROM CME", "8/2")]


def trades(snapshot, rows, pick, most_months):
    """In date order, drawn evenly from each day's instruments, or from each code's first few. Some are breaches."""
    for number in range(DAYS):
        day = snapshot.book.calendar.shift(date(2026, 8, 2), number + 1)
        listed = [row for row in snapshot.listing(day).rows if row.code.code and row.code.product.tick]
        found = [each for row in listed for each in list(row.instruments())[:most_months]]
        prices = {(each.code, leg): f"{pick.uniform(50, 3000):.2f}" for each in found for leg in each.legs}
        choices = [
            (each.code, each.symbol, *[*(prices[each.code, leg] for leg in each.legs), ""][:2]) for each in found
        ]
        choices += [(each.code, each.code.symbol(each.legs[0].plus(30)), "50.00", "") for each in found[::50]]
        opening = datetime.combine(day, time(3), NEW_YORK)
        for _ in range(rows // DAYS):
            moment = opening + timedelta(microseconds=pick.randrange(10 * 3600 * 10**6))
            ticks = pick.randint(-12, 12) if pick.random() < 0.04 else pick.randint(-4, 4)
            yield moment, ticks, *pick.choice(choices)


def write_blotter(path, snapshot, rows, most_months=None):
    pick = random.Random(524)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER)
        for number, (moment, ticks, code, symbol, near, far) in enumerate(trades(snapshot, rows, pick, most_months)):
            terms = (pick.choice(VENUES), f"{ticks * code.product.tick:f}", pick.randint(1, 500), near, far)
            writer.writerow((f"T{number:09}", f"ACC{pick.randrange(400):03}", symbol, moment.isoformat(), *terms))


def write_audit_trail(path, snapshot, rows, most_months=None):
    """A third each of orders, acknowledgements and fills."""
    pick = random.Random(524)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, TRAIL_HEADER)
        writer.writeheader()
        for number, (moment, ticks, code, symbol, *_) in enumerate(trades(snapshot, rows, pick, most_months)):
            (direction, kind), price, lots = MESSAGES[number % 3], ticks * (code.globex_tick or 1), pick.randint(1, 500)
            stamp = f"{moment.astimezone(UTC):%Y%m%d-%H:%M:%S.%f}"
            row = {"Sending Timestamps" if kind == "D" else "Receiving Timestamps": stamp}
            row |= {"Message Direction": direction, "Message Type": kind, "Client Order ID": f"C{number}"}
            row |= {"Operator ID": f"OP{pick.randrange(20)}", "Account Number": f"ACC{pick.randrange(400):03}"}
            row |= {"Instrument Description": symbol, "Quantity": lots, "Limit Price": price, "Order Type": 2}
            writer.writerow(row | ({"Fill Price": price, "Fill Quantity": lots} if kind == "8/2" else {}))


def write_fills(path, snapshot, rows):
    """Half are in Rule 524 instruments and half in their futures. One in fifty of those is in the closing minutes."""
    pick = random.Random(524)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["trade_id", "account", "time", "symbol", "side", "quantity", "price"])
        for number, (moment, ticks, code, symbol, near, _) in enumerate(trades(snapshot, rows, pick, 2)):
            price = f"{ticks * code.product.tick:f}"
            if number % 2:
                symbol, price = symbol.replace(code.root, code.product.symbol), near
                moment = moment.replace(hour=14, minute=pick.randint(23, 29)) if pick.random() < 0.02 else moment
            who = f"T{number:09}", f"ACC{pick.randrange(400):03}"
            writer.writerow(
                (*who, moment.isoformat(), symbol, pick.choice(("Buy", "Sell")), pick.randint(1, 500), price)
            )
