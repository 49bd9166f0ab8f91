"""A real portal in a process of its own, with its own data folder and database."""

import os
import secrets
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

import psycopg
import requests

from tests.support import ROOT, FormValues, confirmation

PASSWORD = "a long test password"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def new_database(server_url, like=""):
    """A database on a PostgreSQL server, empty or like another. Without a server, the portal uses SQLite."""
    if not server_url:
        yield ""
        return
    name = f"portal_{secrets.token_hex(6)}"
    with psycopg.connect(server_url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {urlsplit(like).path[1:] or 'template1'}")
    scheme, host, _, query, _ = urlsplit(server_url)
    yield f"{scheme}://{host}/{name}?{query}"
    with psycopg.connect(server_url, autocommit=True) as connection:
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


class Portal:
    def __init__(self, home, database_url="", command=(sys.executable, str(ROOT / "manage.py")), **env):
        home.mkdir(exist_ok=True)
        self.home, self.command, self.process, self.port = home, command, None, None
        self.env = {
            **os.environ,
            "DJANGO_SETTINGS_MODULE": "tests.portal_settings",
            "TASPORTAL_HOME": str(home),
            "TASPORTAL_ADMIN_PASSWORD": PASSWORD,
            "DATABASE_URL": database_url,
            **env,
        }

    @property
    def database_name(self):
        return urlsplit(self.env["DATABASE_URL"]).path[1:] or self.home / "tasportal.sqlite3"

    def spawn(self, *args, **options):
        return subprocess.Popen([*self.command, *map(str, args)], env=self.env, cwd=self.home, text=True, **options)

    def run(self, *args, **options):
        command = [*self.command, *map(str, args)]
        return subprocess.run(command, env=self.env, cwd=self.home, capture_output=True, text=True, **options)

    def python(self, code):
        result = self.run("shell", "--no-imports", "--command", code)
        assert result.returncode == 0, result.stderr
        return result.stdout.strip()

    @property
    def log(self):
        return (self.home / "serve.log").read_text()

    def start(self, *args):
        self.port = self.port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        with (self.home / "serve.log").open("w") as log:
            self.process = self.spawn(
                "serve", "--port", self.port, *args, stdout=log, stderr=log, start_new_session=True
            )
        eventually(lambda: self.process.poll() is not None or self.get("/healthz").ok, seconds=120)
        assert self.process.poll() is None, self.log
        return self

    def stop(self):
        if self.process:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
            self.process = None

    def get(self, path, **options):
        return requests.get(self.url + path, timeout=30, **options)

    def api(self, route, **query):
        response = self.get(f"/api/v1/{route}/", params=query)
        assert response.status_code == 200, response.text
        return response.json()

    def signed_in(self):
        session, url = requests.Session(), f"{self.url}/admin/login/?next=/admin/"
        # A socket that is left open would be reported when it is collected.
        session.headers["Connection"] = "close"
        form = FormValues(session.get(url)).values | {"username": "admin", "password": PASSWORD}
        assert "Overview" in session.post(url, form).text
        return session

    def edit(self, session, rule, **values):
        """Publish a change to a rule through the admin. True if the portal said that it did."""
        url = f"{self.url}/admin/eligibility/rule/{rule}/change/"
        form = FormValues(session.get(url, timeout=60)).values | {"reason": "An edit"} | values
        reply = session.post(url, form, allow_redirects=False, timeout=60)
        if confirmed := confirmation(reply):
            reply = session.post(url, confirmed, allow_redirects=False, timeout=60)
        return reply.headers.get("Location") == "/admin/eligibility/rule/"


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while True:
        with suppress(requests.RequestException):
            if result := condition():
                return result
        assert time.monotonic() < deadline, "It never happened"
        time.sleep(0.05)
