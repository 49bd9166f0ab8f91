"""Clients that hold connections open, against a portal of the test's own on loopback."""

import resource
import select
import socket
import sys
from contextlib import ExitStack

import pytest
import requests

from tests.support import ROOT

FEW_FILES = f"""
import resource, sys
resource.setrlimit(resource.RLIMIT_NOFILE, (64, 256))
sys.path.insert(0, {str(ROOT)!r})
from tasportal.cli import main
main()
"""
UPLOAD = (
    b"POST /api/v1/audit/ HTTP/1.1\r\nHost: localhost\r\n"
    b"Content-Type: multipart/form-data; boundary=x\r\nContent-Length: 9000000\r\n\r\n"
)


@pytest.fixture(scope="module")
def impatient(make_portal):
    """It may open 256 files, and waits a second for a client."""
    with make_portal(command=(sys.executable, "-c", FEW_FILES), TEST_CLIENT_SECONDS="1") as portal:
        yield portal.start()


def connections(stack, portal, count):
    return [stack.enter_context(socket.create_connection(("127.0.0.1", portal.port), 30)) for _ in range(count)]


def test_more_silent_connections_than_files_time_out_and_pages_are_served(impatient):
    assert resource.getrlimit(resource.RLIMIT_NOFILE)[0] > 400
    with ExitStack() as stack:
        silent = connections(stack, impatient, 300)
        assert impatient.get("/products/CL/").status_code == 200
        assert {each.recv(1) for each in silent} == {b""}
    assert "ERROR" not in impatient.log


def test_uploads_that_trickle_time_out_and_free_their_places(impatient):
    with ExitStack() as stack:
        waiting, replies = connections(stack, impatient, 32), []
        for each in waiting:
            each.sendall(UPLOAD)
        for _ in range(300):
            answered = select.select(waiting, [], [], 0.1)[0] if waiting else []
            replies += [each.recv(12) for each in answered]
            waiting = [each for each in waiting if each not in answered]
            for each in waiting:
                each.sendall(b"-")
    assert replies == [b"HTTP/1.1 408"] * 32
    blotter = "symbol,date,note\n" + f"CLTN15,2015-06-10,{'n' * 999}\n" * 600
    assert requests.post(f"{impatient.url}/api/v1/audit/", files={"file": blotter}, timeout=60).status_code == 200


def test_the_unit_allows_enough_files_and_outlasts_a_helper():
    unit = (ROOT / "docs/deploy/tasportal.service").read_text().splitlines()
    assert {"LimitNOFILE=65536", "OOMPolicy=continue"} <= set(unit)


def test_a_client_that_waits_is_never_taken_for_one_that_left(running):
    """Each of these moves from the lane of checks to a slower one, where the worker watches for a disconnection."""
    with requests.Session() as session:
        url = f"{running.url}/api/v1/submissions/?revision=2&unread="
        assert {session.get(f"{url}{number}", timeout=60).status_code for number in range(150)} == {200}
