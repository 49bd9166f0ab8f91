"""A date that nobody has asked for, against Datasette's time for the same rows."""

import random
from datetime import date
from functools import partial

from eligibility.record.snapshot import Snapshot
from tests.benchmarks.load import milliseconds_each, serving
from tests.benchmarks.rounds import alternate, report
from tests.benchmarks.serving import TABLE, datasette

DATES_A_ROUND = 60


def new_dates(url, days):
    return lambda: milliseconds_each(url, [f"{TABLE}?date={days.pop()}" for _ in range(DATES_A_ROUND)])


def main(folder):
    snapshot = Snapshot.newest()
    with serving(folder / "home") as portal, datasette(folder, portal.api("table")["results"]) as (rival, rows):
        future = [*snapshot.book.calendar.business_days(snapshot.today(), date(2099, 1, 1))][1:]
        times = alternate(
            {
                "the next trade date": new_dates(portal.url, future[:400][::-1]),
                "in the next five years": new_dates(portal.url, random.Random(524).sample(future[400:1250], 400)),
                "up to 2098": new_dates(portal.url, random.Random(524).sample(future[1250:], 400)),
                "datasette": partial(milliseconds_each, rival, [rows] * DATES_A_ROUND),
            }
        )
        for label in list(times)[:-1]:
            report(f"Time for a new date, {label}, to Datasette", times[label], times["datasette"], "ms", "at most 1")
