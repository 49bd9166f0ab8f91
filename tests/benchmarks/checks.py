"""Checks in process, against zen-engine on a decision table that gives the same verdicts."""

import json
import time
from collections import defaultdict
from itertools import product
from string import ascii_uppercase

import zen

from eligibility.engine.checking.check import Checker
from eligibility.engine.market.vocabulary import Verdict
from eligibility.record.snapshot import Snapshot
from tests.benchmarks.orders import has_limits, varied_orders
from tests.benchmarks.rounds import alternate, report

FIELDS = ("code", "venue", "legs", "ticks", "quantity")


def legs_of(instrument):
    return "/".join(map(str, instrument.legs))


def zen_input(instrument, order):
    values = (instrument.code.code, order.venue.value, legs_of(instrument), order.ticks, order.quantity)
    return dict(zip(FIELDS, values, strict=True))


def decision_rows(snapshot):
    """One row for each set of a code's terms. The months are resolved beforehand, which favours zen-engine."""
    for row in snapshot.listing(snapshot.today()).rows:
        legs_at, venues_of = defaultdict(list), defaultdict(list)
        for instrument in row.instruments():
            for venue, terms in instrument.venues.items():
                if has_limits(instrument, venue):
                    legs_at[venue, terms].append(legs_of(instrument))
        for (venue, terms), legs in legs_at.items():
            venues_of[terms, tuple(legs)].append(venue.value)
        for ((reach, minimum), legs), venues in venues_of.items():
            lists = (json.dumps(each)[1:-1] for each in ([row.code.code], venues, legs))
            yield *lists, f"[{-(reach or 0)}..{reach or 0}]", f">= {minimum}" if minimum else "", "true"
    yield *[""] * len(FIELDS), "false"


def decision(snapshot):
    rows = enumerate(decision_rows(snapshot))
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in FIELDS],
        "outputs": [{"id": "ok", "name": "ok", "field": "ok"}],
        "rules": [dict(zip(("_id", *FIELDS, "ok"), (str(number), *row), strict=True)) for number, row in rows],
    }
    nodes = [{"id": kind, "name": kind, "type": f"{kind}Node"} for kind in ("input", "decisionTable", "output")]
    nodes[1]["content"] = table
    edges = [{"id": str(n), "sourceId": nodes[n]["id"], "targetId": nodes[n + 1]["id"]} for n in (0, 1)]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def rate(decide, questions):
    start = time.perf_counter()
    for question in questions:
        decide(question)
    return len(questions) / (time.perf_counter() - start)


def compare_unlisted(snapshot):
    """An unlisted code's answer looks for the codes that may have been meant."""
    day, book = snapshot.today().isoformat(), snapshot.book
    listed = [f"{root}{letter}{year}" for root in book.by_root for letter in "FGHJKMNQUVXZ" for year in range(30, 34)]
    unlisted = [f"{''.join(letters)}G30" for letters in product(ascii_uppercase, repeat=3)]

    def cold(symbols):
        checker = Checker(book)
        return rate(lambda symbol: checker.plain(symbol, day, None, 0, None), symbols[:10_000])

    rates = alternate({"listed": lambda: cold(listed), "unlisted": lambda: cold(unlisted)})
    report("10,000 different unlisted codes, to listed ones", rates["unlisted"], rates["listed"], "a second")


def main(folder):
    snapshot = Snapshot.newest()
    pairs, evaluate = list(varied_orders(snapshot, 20_000)), decision(snapshot).evaluate
    orders = [order for _, order in pairs]
    inputs = [zen_input(*pair) for pair in pairs]
    verdicts = [snapshot.checker.check(order).verdict is Verdict.ELIGIBLE for order in orders]
    assert verdicts == [evaluate(each)["result"]["ok"] for each in inputs]
    rates = alternate(
        {
            "warm": lambda: rate(snapshot.checker.check, orders),
            "cold": lambda: rate(Checker(snapshot.book).check, orders),
            "zen": lambda: rate(evaluate, inputs),
        }
    )
    report("Checks, to zen-engine", rates["warm"], rates["zen"], "a second", "at least 7")
    report("The first 20,000 after a publication, to zen-engine", rates["cold"], rates["zen"], "a second")
    compare_unlisted(snapshot)
