"""The shipped environment file, systemd unit and nginx configuration, run together."""

import json
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import requests

from tests.portal import PASSWORD, eventually, free_port
from tests.support import ROOT, FormValues, program

DEPLOY = ROOT / "docs/deploy"
ORDER = {"symbol": "CLTN15", "date": "2015-06-10"}


def shipped(name, replacements):
    text = (DEPLOY / name).read_text()
    for old, new in replacements.items():
        assert old in text
        text = text.replace(old, str(new))
    return text


@pytest.fixture
def node(new_portal):
    """Runs the unit's command with the environment file, and only this machine's own details changed."""
    env = dict(re.findall(r"^(TASPORTAL_\w+)=(.*)", (DEPLOY / "tasportal.env").read_text(), re.MULTILINE))
    del env["TASPORTAL_HOME"]
    env["DJANGO_SETTINGS_MODULE"] = "tasportal.settings"
    _, _, *options = shlex.split(re.search("ExecStart=(.*)", (DEPLOY / "tasportal.service").read_text())[1])
    portal = new_portal(**env | {"TASPORTAL_SECRET_KEY": "0123456789" * 6})
    portal.port = free_port()
    return portal.start(*options, "--port", portal.port)


@pytest.fixture
def nginx(node, tmp_path):
    """A session that trusts its certificate, and the addresses for HTTPS and for HTTP."""
    secure, plain = free_port(), free_port()
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1"
    command = [program("openssl"), *request.split(), "-keyout", "key.pem", "-out", "certificate.pem"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    here = {"/etc/tasportal": tmp_path, "/var/log/nginx": tmp_path, "127.0.0.1:8000": f"127.0.0.1:{node.port}"}
    site = shipped("nginx.conf", here | {"n 443": f"n 127.0.0.1:{secure}", "n 80;": f"n 127.0.0.1:{plain};"})
    folders = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    frame = "daemon off; master_process off; pid nginx.pid; events {}"
    (tmp_path / "nginx.conf").write_text(f"{frame} http {{ access_log off; {folders}\n{site}\n}}")
    command = [program("nginx", "/usr/sbin/nginx"), "-p", tmp_path, "-c", "nginx.conf", "-e", "error.log"]
    with subprocess.Popen(command) as process, requests.Session() as session:
        session.trust_env, session.verify = False, str(tmp_path / "certificate.pem")
        session.headers["Connection"] = "close"
        try:
            eventually(lambda: session.get(f"https://127.0.0.1:{secure}/healthz").ok, seconds=10)
            yield session, f"https://127.0.0.1:{secure}", f"http://127.0.0.1:{plain}"
        finally:
            process.terminate()


def test_the_shipped_deployment_is_clean_and_serves_through_nginx(node, nginx, tmp_path):
    session, url, plain = nginx
    check = node.run("check", "--deploy", "--fail-level", "WARNING")
    assert check.returncode == 0, check.stderr
    assert session.get(plain, allow_redirects=False).headers["Location"].startswith("https://")
    assert node.get("/", allow_redirects=False).status_code == 301

    page = session.get(url)
    assert (page.headers["Content-Encoding"], "max-age" in page.headers["Strict-Transport-Security"]) == ("gzip", True)
    assert session.get(url, headers={"If-None-Match": page.headers["ETag"]}).status_code == 304
    assert session.get(f"{url}/static/tasportal/site.css").headers["Content-Encoding"] == "gzip"

    chunks = iter([json.dumps({"orders": [ORDER]}).encode()])
    headers = {"Content-Type": "application/json", "X-Forwarded-For": "203.0.113.9"}
    batch = session.post(f"{url}/api/v1/check/", chunks, headers=headers)
    assert batch.json()["results"][0]["verdict"] == "eligible"
    assert f"[{batch.headers['X-Request-ID']}] tasportal.requests 127.0.0.1 POST /api/v1/check/ 200" in node.log
    eventually(lambda: batch.headers["X-Request-ID"] in (tmp_path / "tasportal.log").read_text())
    too_large = session.post(f"{url}/api/v1/audit/", bytes(65 * 1024 * 1024))
    assert (too_large.status_code, "64 MB" in too_large.json()["detail"]) == (413, True)

    login = f"{url}/admin/login/"
    form = FormValues(session.get(login)).values | {"username": "admin", "password": PASSWORD}
    assert session.post(login, form, headers={"Origin": url}).url == f"{url}/admin/second-factor/"
    assert [cookie.secure for cookie in session.cookies] == [True, True]

    node.process.send_signal(signal.SIGTERM)
    assert node.process.wait(30) == 0


def test_systemd_accepts_the_unit(tmp_path):
    unit = tmp_path / "tasportal.service"
    unit.write_text(shipped(unit.name, {"/opt/tasportal/bin": Path(sys.executable).parent}))
    result = subprocess.run([program("systemd-analyze"), "verify", unit], capture_output=True, text=True)
    assert (result.returncode, unit.name in result.stderr) == (0, False), result.stderr
