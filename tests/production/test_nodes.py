"""Two servers on one PostgreSQL database, through failures of each."""

import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psycopg
import requests

from advisories.publishing.publish import LOCK_ID
from tests.portal import eventually
from tests.support import FormValues

TABLE = "/api/v1/table/?date=2026-12-01"
RULES = ("CLT-2026", "NGT-2026")
WAITING = "SELECT count(*) FROM pg_locks WHERE NOT granted AND relation = 'eligibility_historicalrule'::regclass"


def ticks(table):
    return next(row for row in table["results"] if row["code"] == "CLT")["rules"][0]["max_ticks"]


def test_a_publication_is_whole_and_in_the_other_nodes_next_answer_or_leaves_no_trace(two_nodes):
    one, other = two_nodes()
    session = one.signed_in()
    for writer, reader, wanted in (one, other, 11), (other, one, 12):
        etag = reader.get(TABLE).headers["ETag"]
        assert writer.edit(session, "CLT-2026", max_ticks=wanted)
        assert ticks(reader.get(TABLE, headers={"If-None-Match": etag}).json()) == wanted

    revision = other.get("/healthz").json()["revision"]
    with ThreadPoolExecutor() as pool, psycopg.connect(one.env["DATABASE_URL"]) as blocker:
        # The publisher writes its publication and the rule, and then waits to write the history.
        blocker.execute("LOCK eligibility_historicalrule IN SHARE MODE")
        doomed = pool.submit(one.edit, session, "CLT-2026", max_ticks=13)
        eventually(lambda: blocker.execute(WAITING).fetchone()[0])
        assert ticks(other.get(TABLE).json()) == 12
        one.stop()
    assert isinstance(doomed.exception(), requests.ConnectionError)
    assert other.edit(session, "NGT-2026", max_ticks=9)
    assert (other.get(TABLE).json()["revision"], ticks(other.get(TABLE).json())) == (revision + 1, 12)
    assert other.run("verify").returncode == 0


def test_under_load_no_failure_mixes_revisions_or_loses_what_was_acknowledged(two_nodes, cluster):
    nodes = two_nodes()
    session, done, numbers = nodes[0].signed_in(), threading.Event(), itertools.count(20)
    seen, statuses, acknowledged = {}, set(), {rule: [] for rule in RULES}

    def read(node):
        newest = 0
        while not done.wait(0.02):
            with suppress(requests.RequestException):
                statuses.add((reply := node.get(TABLE)).status_code)
                if reply.ok:
                    previous, newest = newest, reply.json()["revision"]
                    assert previous <= newest
                    seen.setdefault(newest, set()).add(reply.text)

    def write(node, rule):
        while not done.wait(0.02):
            number = next(numbers)
            with suppress(requests.RequestException):
                if node.edit(session, rule, max_ticks=number, reason=f"Edit {number}"):
                    acknowledged[rule].append(f"Edit {number}")

    def both_publish_again():
        before = {rule: len(edits) for rule, edits in acknowledged.items()}
        eventually(lambda: all(len(acknowledged[rule]) > count for rule, count in before.items()))

    with ThreadPoolExecutor(4) as pool:
        work = [*(pool.submit(read, node) for node in nodes), *map(pool.submit, [write] * 2, nodes, RULES)]
        try:
            both_publish_again()
            cluster.crash()
            try:
                assert [node.get("/healthz").status_code for node in nodes] == [503, 503]
            finally:
                cluster.start()
            both_publish_again()
            nodes[0].stop()
            nodes[0].start()
            both_publish_again()
        finally:
            done.set()
    assert [each.exception() for each in work] == [None] * 4
    assert statuses <= {200, 503}
    published = {each["reason"] for each in nodes[0].api("publications", since=16)["results"]}
    assert published >= {reason for edits in acknowledged.values() for reason in edits}
    assert len(seen) > 2
    for revision, replies in seen.items():
        assert replies == {nodes[0].get(f"{TABLE}&revision={revision}").text}
    assert nodes[1].run("verify").returncode == 0


def test_neither_a_frozen_publisher_nor_a_paused_database_hangs_a_node(shared_postgresql, new_portal, cluster):
    node = new_portal(shared_postgresql).start()
    session, url = node.signed_in(), f"{node.url}/admin/eligibility/rule/CLT-2026/change/"
    form = FormValues(session.get(url)).values | {"reason": "Blocked", "max_ticks": 3}
    revision = node.api("table")["revision"]
    with ThreadPoolExecutor(12) as pool, psycopg.connect(shared_postgresql) as frozen:
        frozen.execute("SELECT pg_advisory_xact_lock(%s)", [LOCK_ID])
        saves = [pool.submit(session.post, url, form | {"max_ticks": ticks}, timeout=60) for ticks in range(4)]
        while not all(save.done() for save in saves):
            assert node.api("check", symbol="CLT")["revision"] == revision
            assert node.get("/publications/").ok
            time.sleep(0.5)
        assert {(each.result().status_code, "nothing was saved" in each.result().text) for each in saves} == {
            (503, True)
        }

        with cluster.paused():
            paths = ["/healthz", "/", "/api/v1/check/?symbol=CLT", "/table.pdf", "/admin/"] * 2
            replies = [pool.submit(session.get, node.url + path, timeout=30) for path in paths]
            assert node.get("/static/tasportal/site.css").ok
            assert [reply.result().status_code for reply in replies] == [503] * len(paths)
    assert "did not answer within 5 seconds" in node.log
    eventually(lambda: node.get("/healthz").ok)
    assert node.edit(session, "CLT-2026", max_ticks=3)
