"""HTTP replies, against an empty view behind the same middleware and against Datasette."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from functools import partial
from urllib.parse import parse_qsl, urlsplit

import requests

from eligibility.record.snapshot import Snapshot
from tests.benchmarks.load import POSTING, requests_a_second, server_core, serving
from tests.benchmarks.orders import varied_orders
from tests.benchmarks.rounds import alternate, report
from tests.portal import eventually, free_port

TABLE = "/api/v1/table/"
BATCH = 1000


@contextmanager
def datasette(folder, rows):
    """Its address, and the path at which it gives the same rows with its optional extras off."""
    nested = [name for name in rows[0] if any(isinstance(row[name], (list, dict)) for row in rows)]
    cells = [[json.dumps(value) if name in nested else value for name, value in row.items()] for row in rows]
    (folder / "tas.db").unlink(missing_ok=True)
    with closing(sqlite3.connect(folder / "tas.db")) as database, database:
        database.execute(f"CREATE TABLE listing ({', '.join(rows[0])})")
        database.executemany(f"INSERT INTO listing VALUES ({', '.join('?' * len(rows[0]))})", cells)
    port = free_port()
    query = "_shape=array&_size=max&_nocount=1&_nofacet=1&_nosuggest=1&_json=" + "&_json=".join(nested)
    url, path = f"http://127.0.0.1:{port}", f"/tas/listing.json?{query}"
    command = [sys.executable, "-m", "datasette", "--immutable", folder / "tas.db", "--port", str(port)]
    with server_core():
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    with process:
        try:
            served = eventually(lambda: requests.get(url + path).json())
            assert [{name: row[name] for name in rows[0]} for row in served] == rows
            yield url, path
        finally:
            process.terminate()


def check_paths(snapshot):
    return [
        f"/api/v1/check/?symbol={order.symbol}&venue={order.venue}&ticks={order.ticks}&quantity={order.quantity}"
        for _, order in varied_orders(snapshot, 50_000)
    ]


def batches_of(paths):
    orders = [dict(parse_qsl(urlsplit(path).query)) for path in paths]
    orders = [order | {name: int(order[name]) for name in ("ticks", "quantity")} for order in orders]
    return [json.dumps({"orders": orders[start : start + BATCH]}) for start in range(0, len(orders), BATCH)]


def orders_a_second(url, batches):
    return BATCH * requests_a_second(f"{url}/api/v1/check/", batches, program_text=POSTING)


def main(folder):
    snapshot = Snapshot.newest()
    with serving(folder / "home") as portal, datasette(folder, portal.api("table")["results"]) as (rival, rows):
        ours = partial(requests_a_second, portal.url)
        measures = {
            "empty": partial(ours, ["/empty"]),
            "json": partial(ours, [TABLE]),
            "datasette": partial(requests_a_second, rival, [rows]),
            "json gzip": partial(ours, [TABLE], "gzip"),
            "gzip": partial(ours, ["/"], "gzip"),
            "html": partial(ours, ["/"]),
            "check": partial(ours, check_paths(snapshot)),
            "batch": partial(orders_a_second, portal.url, batches_of(check_paths(snapshot))),
        }
        alternate(measures, rounds=1)  # To warm both servers.
        rates = alternate(measures, rounds=9)
        for label, one, other, goal in (
            ("Table as JSON, to Datasette", "json", "datasette", 10),
            ("Table as JSON, compressed, to the empty view", "json gzip", "empty", 0.8),
            ("Table as JSON, uncompressed, to the empty view", "json", "empty", 0.8),
            ("Table as HTML, compressed, to the empty view", "gzip", "empty", 0.7),
            ("Table as HTML, uncompressed, to the empty view", "html", "empty", 0.7),
            ("check, to the empty view", "check", "empty", 0.6),
        ):
            report(label, rates[one], rates[other], "a second", f"at least {goal}")
        report(
            "Orders in batches of 1,000, to single checks", rates["batch"], rates["check"], "a second", "at least 50"
        )
