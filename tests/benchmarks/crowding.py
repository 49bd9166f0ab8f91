"""A check's 99th percentile while one worker is crowded with audits and crawlers, against the idle figure."""

import itertools
import multiprocessing
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

import requests

from eligibility.record.snapshot import Snapshot
from tests.benchmarks.blotters import write_blotter
from tests.benchmarks.load import check_percentile, serving
from tests.benchmarks.rounds import alternate, report

AUDITS = 8
ROWS = 70_000  # About 7 MB.
CROWDS = {
    "the grid, PDFs and revisions": (
        "/grid/?date={day}",
        "/table.pdf?date={day}",
        "/?revision={n}",
        "/grid/?date={day}",
    ),
    "the table's page": ("/?date={day}",) * 4,
}


def crowd(url, blotter, crawled, first_day, done, results):
    """In a process of its own, so that it does not delay the one that times the checks."""
    days = (first_day + timedelta(days=count) for count in itertools.count(0, 11))
    statuses = Counter()

    def repeat(name, ask):
        while not done.is_set():
            statuses[name, (status := ask().status_code)] += 1
            time.sleep(status == 503)

    def audit():
        with blotter.open("rb") as file:
            return requests.post(f"{url}/api/v1/audit/?format=csv", files={"file": file})

    def crawler(path):
        return lambda: requests.get(url + path.format(day=(day := next(days)), n=2 + day.toordinal() % 40))

    work = [("audit", audit)] * AUDITS + [("page", crawler(path)) for path in crawled]
    with ThreadPoolExecutor(len(work)) as pool:
        list(pool.map(repeat, *zip(*work, strict=True)))
    results.put(statuses)


def main(folder):
    write_blotter(blotter := folder / "crowd.csv", Snapshot.newest(), ROWS)
    first_days = (date(2027, 1, 4) + timedelta(days=count) for count in itertools.count())
    with serving(folder / "home", pinned=False) as portal:
        for label, crawled in CROWDS.items():
            statuses = Counter()

            def crowded(crawled=crawled, statuses=statuses):
                done, results = multiprocessing.Event(), multiprocessing.Queue()
                arguments = portal.url, blotter, crawled, next(first_days), done, results
                (process := multiprocessing.Process(target=crowd, args=arguments)).start()
                percentile = check_percentile(portal.url)
                done.set()
                statuses.update(results.get())
                process.join()
                return percentile

            check_percentile(portal.url, seconds=1)
            times = alternate({"idle": lambda: check_percentile(portal.url), "crowded": crowded}, rounds=3)
            report(f"Under audits and crawlers of {label}", times["crowded"], times["idle"], "ms", "at most 10")
            print(f"    Their replies: {dict(statuses)}", flush=True)
