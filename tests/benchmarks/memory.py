"""A worker's peak memory while every date from 2010 to 2030 is requested. Linux only."""

import re
from datetime import date
from pathlib import Path

from tests.benchmarks.load import milliseconds_each, serving

DAYS = [*map(date.fromordinal, range(date(2010, 1, 1).toordinal(), date(2031, 1, 1).toordinal()))]


def peak_megabytes(pid):
    """The largest among a process and its children."""
    own = int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) // 1024
    children = " ".join(each.read_text() for each in Path(f"/proc/{pid}/task").glob("*/children")).split()
    return max([own, *map(peak_megabytes, children)])


def main(folder):
    with serving(folder / "home") as portal:
        for label, paths in (
            ("the table as JSON", [f"/api/v1/table/?date={day}" for day in DAYS]),
            ("then a check", [f"/api/v1/check/?symbol=CLTZ{day.year}&date={day}" for day in DAYS]),
            ("then the instruments", [f"/api/v1/instruments/?date={day}" for day in DAYS[::10]]),
            ("then the page", [f"/?date={day}" for day in DAYS[::10]]),
        ):
            milliseconds_each(portal.url, paths)
            print(f"  Peak, {label}: {peak_megabytes(portal.process.pid)} MB, goal under 200", flush=True)
