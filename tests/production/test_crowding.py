"""Heavy work in a real server: where it runs, and what stops it."""

import csv
import gzip
import io
import os
import re
import signal
import socket
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

import psutil
import pytest
import requests

from tests.portal import eventually
from tests.support import FormValues

ORDER = {"symbol": "CLTN15", "date": "2015-06-10"}
BLOTTER = "symbol,date\nCLTN15,2015-06-10\n"


def audit(portal, blotter=BLOTTER, **options):
    return requests.post(
        f"{portal.url}/api/v1/audit/?format=csv", files={"file": blotter}, **{"timeout": 120, **options}
    )


def helpers_of(portal):
    family = psutil.Process(portal.process.pid).children(recursive=True)
    return [each for each in family if each.status() != "zombie" and "tasportal.serving.helper" in each.cmdline()]


def frozen_helper(portal):
    """It stands for an audit that takes as long as the test needs."""
    assert audit(portal).ok
    (helper,) = helpers_of(portal)
    helper.suspend()
    return helper


def test_audits_queue_apart_from_checks_within_a_bound_and_stop_when_their_client_goes(new_portal):
    portal = new_portal().start()
    helper = frozen_helper(portal)
    folder = Path(helper.environ()["TMPDIR"])
    with pytest.raises(requests.Timeout):
        audit(portal, timeout=0.5)
    eventually(lambda: not (helper.is_running() or folder.exists()))
    assert "because its client has gone" in portal.log

    at_once, waiting = 2, 8
    with ThreadPoolExecutor(at_once + waiting + 1) as pool:
        taken = [pool.submit(audit, portal) for _ in range(at_once)]
        for each in eventually(lambda: len(helpers_of(portal)) == at_once and helpers_of(portal)):
            each.suspend()
        taken += [pool.submit(audit, portal) for _ in range(waiting + 1)]
        refused = next(as_completed(taken)).result()
        assert (refused.status_code, refused.headers["Retry-After"]) == (503, "5")
        assert portal.api("check", **ORDER)["verdict"] == "eligible"
        assert portal.get("/").ok

        portal.process.send_signal(signal.SIGTERM)
        eventually(lambda: is_free(portal.port))
        for each in (helpers := helpers_of(portal)):
            each.resume()
    assert sum(",eligible,ok," in each.result().text for each in taken) == at_once + waiting
    assert portal.process.wait(30) == 0
    assert not any(each.is_running() for each in helpers)


def is_free(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) != 0


def test_a_helper_that_needs_too_much_memory_or_dies_takes_only_its_request_along(new_portal):
    portal = new_portal(TASPORTAL_HELPER_MEMORY="40", TASPORTAL_PROXIES="127.0.0.1").start()
    refused = audit(portal)
    assert (refused.status_code, "more memory" in refused.json()["detail"]) == (413, True)
    with ThreadPoolExecutor() as pool:
        doomed = pool.submit(audit, portal)
        eventually(lambda: helpers_of(portal))[0].send_signal(signal.SIGABRT)
    assert doomed.result().status_code == 413
    assert portal.api("check", **ORDER)["verdict"] == "eligible"

    for headers, client in (
        ({"X_Forwarded_For": "203.0.113.9"}, "127.0.0.1"),
        ({"X-Forwarded-For": "198.51.100.7:4711", "X_Forwarded_For": "203.0.113.9"}, "198.51.100.7"),
    ):
        reply = portal.get("/nowhere/", headers=headers)
        assert f"[{reply.headers['X-Request-ID']}] tasportal.requests {client} GET" in portal.log

    family = psutil.Process(portal.process.pid).children(recursive=True)
    os.kill(portal.process.pid, signal.SIGKILL)
    eventually(lambda: all(not each.is_running() or each.status() == "zombie" for each in family))
    assert is_free(portal.port)


def test_what_a_helper_makes_is_kept_by_its_worker(running):
    paths = ("/table.csv?product=NG", "/grid/?code=NGT", "/api/v1/table/?revision=3&date=2010-11-01")
    made = [running.get(path) for path in paths]
    assert all("NGT" in reply.text for reply in made)
    for helper in (helpers := helpers_of(running)):
        helper.suspend()
    try:
        assert [running.get(path).text for path in paths] == [reply.text for reply in made]
        assert running.api("check", **ORDER, revision=running.api("table")["revision"])["verdict"] == "eligible"
    finally:
        for helper in helpers:
            helper.resume()
    assert helpers


def test_a_large_upload_and_its_report_pass_whole_between_the_processes(running):
    rows = "".join(f"CLTN15,2015-06-10,{'é' * 99}{number}\n" for number in range(4000))
    lines = audit(running, f"symbol,date,note\n{rows}").content.decode().splitlines()
    assert (len(lines), lines[-1].split(",")[2:4]) == (4001, ["é" * 99 + "3999", "eligible"])
    assert "“É”" in running.get("/products/É/").text


def test_another_sites_cookie_with_an_accent_does_not_keep_staff_out(running):
    session = running.signed_in()
    cookies = "; ".join(["other=Zürich", *(f"{name}={value}" for name, value in session.cookies.items())])
    page = running.get("/admin/password_change/", headers={"Cookie": cookies.encode()}, allow_redirects=False)
    sent = requests.post(page.url, FormValues(page).values, headers={"Cookie": cookies.encode()}, timeout=30)
    assert (page.status_code, sent.status_code, "This field is required" in sent.text) == (200, 200, True)


def test_static_files_are_hashed_compressed_and_kept_for_good(running):
    for page in "/", "/admin/login/", "/api/v1/docs/":
        for path in re.findall(r'"(/static/[^"]+\.css)"', running.get(page).text):
            assert re.search(r"\.[0-9a-f]{12}\.css$", path)
            assert "immutable" in running.get(path).headers["Cache-Control"]
    with running.get(path, stream=True, headers={"Accept-Encoding": "gzip"}) as reply:
        assert b"{" in gzip.decompress(reply.raw.read())


def test_staffs_imports_and_papers_are_made_by_a_helper(new_portal):
    portal = new_portal().start()
    session, url = portal.signed_in(), f"{portal.url}/admin/eligibility/rule"
    sheet = session.get(f"{url}/export.csv").content
    assert len(helpers_of(portal)) == 1
    rows = list(csv.DictReader(io.StringIO(sheet.decode("utf-8-sig"))))
    writer = csv.DictWriter(edited := io.StringIO(), rows[0])
    writer.writeheader()
    writer.writerow(next(row for row in rows if "CLT-2026" in row.values()) | {"max_ticks": 7})
    form = FormValues(session.get(f"{url}/import/")).values | {"reason": "From a sheet", "destination": "new"}
    review = session.post(f"{url}/import/", form, files={"file": ("rules.csv", edited.getvalue())})
    assert (review.url.endswith("/review/"), "±7" in review.text) == (True, True)
    assert session.get(review.url.replace("review/", "pack.pdf")).content.startswith(b"%PDF")
