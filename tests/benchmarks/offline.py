"""The rulebook file: its checks against zen-engine's, and its start against Django's."""

import random
import subprocess
import sys
import time
from datetime import UTC, datetime, timedelta
from datetime import time as clock
from decimal import Decimal
from functools import partial

from advisories.publishing import revisions
from eligibility.engine.market.clocks import CHICAGO
from eligibility.offline import load
from eligibility.record.builder import rulebook_file
from eligibility.record.snapshot import Snapshot
from tests.benchmarks.checks import decision, zen_input
from tests.benchmarks.orders import varied_orders
from tests.benchmarks.rounds import alternate, report
from tests.support import ROOT

# So that our round lasts about as long as zen-engine's.
PASSES = 15
BARE_DJANGO = "import django; from django.conf import settings; settings.configure(); django.setup()"


def fields_of(order):
    day, venue = str(order.trade_date), order.venue.value
    return {"symbol": order.symbol, "date": day, "venue": venue, "ticks": order.ticks, "quantity": order.quantity}


def real_orders(snapshot, pairs):
    """The same orders with a price for their ticks, each at its own moment from 17:00 to 15:00 Chicago time."""
    pick, day = random.Random(524), snapshot.today()
    close, rows = datetime.combine(day, clock(15), CHICAGO), {row.code: row for row in snapshot.listing(day).rows}
    for instrument, order in pairs:
        tick = rows[instrument.code].tick_of(instrument, order.venue) or 0
        moment = (close - timedelta(hours=22) * pick.random()).astimezone(UTC)
        terms = {"time": moment, "price": Decimal(order.ticks * tick), "quantity": order.quantity}
        yield {"symbol": order.symbol, "venue": order.venue.value, **terms}


def check_rate(rules, orders):
    """By processor time, so that a wait for a core does not count."""
    start = time.process_time()
    verdicts = [rules.check(**fields).verdict for fields in orders]
    return len(verdicts) / (time.process_time() - start)


def zen_rate(evaluate, inputs):
    start = time.process_time()
    verdicts = [evaluate(each)["result"]["ok"] for each in inputs]
    return len(verdicts) / (time.process_time() - start)


def milliseconds_to_run(code):
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)
    return (time.perf_counter() - start) * 1000


def compare_checks(path):
    snapshot, rules = Snapshot.newest(), load(path)
    pairs, evaluate = list(varied_orders(snapshot, 20_000)), decision(snapshot).evaluate
    orders, inputs = [fields_of(order) for _, order in pairs], [zen_input(*pair) for pair in pairs]
    verdicts = [rules.check(**fields).verdict == "eligible" for fields in orders]
    assert verdicts == [evaluate(each)["result"]["ok"] for each in inputs]
    texts = [{name: str(value) for name, value in fields.items()} for fields in orders]
    real = list(real_orders(snapshot, pairs))
    real_texts = [fields | {"time": fields["time"].isoformat(), "price": f"{fields['price']:f}"} for fields in real]
    rates = alternate(
        {
            "warm": lambda: check_rate(rules, orders * PASSES),
            "text": lambda: check_rate(rules, texts * PASSES),
            "cold": lambda: check_rate(load(path), orders),
            "real": lambda: check_rate(rules, real * (PASSES // 3)),
            "real text": lambda: check_rate(rules, real_texts * (PASSES // 3)),
            "real cold": lambda: check_rate(load(path), real),
            "zen": lambda: zen_rate(evaluate, inputs[:2_000]),
        },
        rounds=9,
    )
    report("Checks, to zen-engine", rates["warm"], rates["zen"], "a second", "at least 100")
    report("The same, with numbers as text", rates["text"], rates["zen"], "a second")
    report("The first 20,000 after loading, to zen-engine", rates["cold"], rates["zen"], "a second")
    report("Checks with a time, a price and a size", rates["real"], rates["zen"], "a second", "at least 40")
    report("The same, with the time and price as text", rates["real text"], rates["zen"], "a second")
    report("The first 20,000 of those after loading", rates["real cold"], rates["zen"], "a second")


def compare_starts(path):
    programs = {
        "offline": f"from eligibility.offline import load; load({str(path)!r})",
        "portal": "import django; django.setup()",
        "bare": BARE_DJANGO,
    }
    times = alternate({name: partial(milliseconds_to_run, code) for name, code in programs.items()}, rounds=9)
    report("Import and load, to the portal's django.setup()", times["offline"], times["portal"], "ms", "below 1")
    report("The same, to Django's with no apps", times["offline"], times["bare"], "ms", "below 1")


def main(folder):
    path = folder / "rulebook.json"
    path.write_bytes(rulebook_file(revisions.newest()))
    compare_checks(path)
    compare_starts(path)
