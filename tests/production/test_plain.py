"""`serve --plain` and the commands, as they must run on Windows and macOS."""

import ast
import os
import signal

import psutil
import pytest
import requests
from django.core.management import call_command

from tasportal.management.commands import serve
from tasportal.serving import plain
from tests.portal import eventually, free_port
from tests.receivers import MailServer, link_in
from tests.support import ROOT

ONLY_WITH_LANES = {"server", "worker", "helper", "helpers", "asgi"}
UNIX_MODULES = {"fcntl", "grp", "pwd", "resource", "syslog", "termios"}
# Every process of the portal starts by running this.
WITHOUT_UNIX = f"""
import os, sys
del os.fork, os.nice
sys.modules |= dict.fromkeys(["resource", *(f"tasportal.serving.{{name}}" for name in {ONLY_WITH_LANES})])
"""


def test_a_plain_portal_serves_audits_publishes_and_mails_without_fork(new_portal, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(WITHOUT_UNIX)
    with MailServer() as smtp:
        portal = new_portal(PYTHONPATH=str(tmp_path), TASPORTAL_SMTP_URL=smtp.url).start("--plain")
        assert portal.api("check", symbol="CLTN15", date="2015-06-10")["verdict"] == "eligible"
        blotter = {"file": "symbol,date\nCLTN15,2015-06-22\n"}
        assert "last_trading_day" in requests.post(f"{portal.url}/api/v1/audit/", files=blotter, timeout=60).text
        assert portal.get("/table.pdf?product=CL").content.startswith(b"%PDF")
        assert portal.get("/static/tasportal/site.css").ok
        assert portal.get("/", headers={"Content-Type": "a/b; charset=hex"}).status_code == 400

        requests.post(f"{portal.url}/subscribe/", {"email": "desk@firm.example"}, timeout=30)
        assert requests.post(
            link_in(smtp.awaited("desk@firm.example", "Confirm"), "/subscribe/confirm/"), timeout=30
        ).ok
        assert portal.edit(portal.signed_in(), "CLT-2026", max_ticks=4)
        assert smtp.awaited("desk@firm.example", "Range: ±4")
    assert portal.run("backup", tmp_path / "portal.backup").returncode == 0
    assert ("Traceback" in portal.log, "Warning" in portal.log) == (False, False)

    family = psutil.Process(portal.process.pid).children(recursive=True)
    os.kill(portal.process.pid, signal.SIGKILL)
    eventually(lambda: all(not each.is_running() or each.status() == "zombie" for each in family))


def test_only_the_lanes_import_what_windows_lacks():
    sources = [
        path for package in ("tasportal", "eligibility", "advisories") for path in (ROOT / package).rglob("*.py")
    ]
    importers = {
        path.stem
        for path in sources
        for node in ast.walk(ast.parse(path.read_bytes()))
        if (isinstance(node, ast.Import) and UNIX_MODULES & {each.name for each in node.names})
        or (isinstance(node, ast.ImportFrom) and node.module in UNIX_MODULES)
    }
    assert {"server"} <= importers <= ONLY_WITH_LANES


@pytest.fixture
def start(db, monkeypatch, capsys, settings):
    """Runs `serve` up to the point at which it would listen, as on Windows. Gives what it says."""
    monkeypatch.setattr(serve.sys, "platform", "win32")
    monkeypatch.setattr(serve, "_free_address", lambda host, port: host)
    for name in "prepare", "ensure_first_account", "_take_defaults", "static_files.collect":
        monkeypatch.setattr(f"{serve.__name__}.{name}", lambda *args, **kwargs: None)
    monkeypatch.setattr(plain, "run", lambda *args: serve.say("Serving plainly"))

    def start(host):
        call_command("serve", host=host, port=free_port())
        return capsys.readouterr().err

    return start


def test_serve_is_plain_off_linux_and_warns_when_no_proxy_guards_it(start, settings):
    assert start("127.0.0.1").endswith("/admin/\nServing plainly\n")
    assert "TASPORTAL_PROXIES is not set" in start("0.0.0.0")
    settings.TRUSTED_PROXIES = ["10.0.0.1"]
    assert "Warning" not in start("0.0.0.0")
