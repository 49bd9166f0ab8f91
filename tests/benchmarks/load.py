"""Servers with one worker each, and clients to load them."""

import http.client
import os
import re
import subprocess
import tempfile
import time
from contextlib import closing, contextmanager, nullcontext
from statistics import quantiles
from urllib.parse import urlsplit

from tests.portal import Portal
from tests.support import ROOT, program

SECONDS = 2
CORES = sorted(os.sched_getaffinity(0))
PINNED = not os.environ.get("UNPINNED")
IN_TURN = """
local paths, index = {}, 0
for line in io.lines("%s") do paths[#paths + 1] = line end
request = function() index = index %% #paths + 1; return wrk.format("GET", paths[index]) end
"""
POSTING = IN_TURN.replace('"GET", paths[index]', '"POST", nil, {["Content-Type"] = "application/json"}, paths[index]')


def portal_in(home, **env):
    env |= {"DJANGO_SETTINGS_MODULE": "tests.benchmarks.site", "PYTHONPATH": str(ROOT)}
    return Portal(home, os.environ["DATABASE_URL"], TASPORTAL_RATE_LIMITS="uploads=0 batches=0 exports=0", **env)


@contextmanager
def server_core():
    """Servers started here get the first core to themselves. Afterwards this process, and so wrk, keeps off it."""
    first, *others = CORES
    os.sched_setaffinity(0, {first} if PINNED else CORES)
    yield
    os.sched_setaffinity(0, others if PINNED and others else CORES)


@contextmanager
def serving(home, *, pinned=True, **env):
    portal = portal_in(home, **env)
    try:
        with server_core() if pinned else nullcontext():
            portal.start()
        yield portal
    finally:
        portal.stop()
        os.sched_setaffinity(0, CORES)


def requests_a_second(url, paths, encoding="identity", program_text=IN_TURN):
    """wrk over eight kept connections, asking for the paths in turn. With POSTING, they are bodies to post."""
    with tempfile.NamedTemporaryFile("w") as listed, tempfile.NamedTemporaryFile("w") as script:
        print(*paths, sep="\n", file=listed, flush=True)
        print(program_text % listed.name, file=script, flush=True)
        options = ["-t1", "-c8", f"-d{SECONDS}s", "-s", script.name, "-H", f"Accept-Encoding: {encoding}"]
        output = subprocess.check_output([program("wrk"), *options, url], text=True)
    assert "Non-2xx" not in output, output
    return float(re.search(r"Requests/sec:\s+([\d.]+)", output)[1])


def check_percentile(url, seconds=8):
    """The 99th percentile in milliseconds, of checks sent one at a time, a hundred a second at most."""
    times, end = [], time.perf_counter() + seconds
    with closing(http.client.HTTPConnection(urlsplit(url).netloc)) as connection:
        while (start := time.perf_counter()) < end:
            connection.request("GET", f"/api/v1/check/?symbol=CLTZ30&date=2030-06-03&ticks={len(times) % 20}")
            reply = connection.getresponse()
            assert (reply.status, bool(reply.read())) == (200, True)
            times.append((time.perf_counter() - start) * 1000)
            time.sleep(0.01)
    return quantiles(times, n=100, method="inclusive")[-1]


def milliseconds_each(url, paths):
    """One request at a time, over one connection."""
    with closing(http.client.HTTPConnection(urlsplit(url).netloc)) as connection:
        start = time.perf_counter()
        for path in paths:
            connection.request("GET", path)
            reply = connection.getresponse()
            assert (reply.status, bool(reply.read())) == (200, True), path
        return (time.perf_counter() - start) * 1000 / len(paths)
