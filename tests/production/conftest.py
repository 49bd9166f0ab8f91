import os
import shutil
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import pytest

from tests.portal import free_port, new_database
from tests.support import program


class Cluster:
    """A PostgreSQL server of the tests' own, which they may crash."""

    def __init__(self, folder):
        debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"), reverse=True)
        self.folder, self.pg_ctl, port = folder, program("pg_ctl", *debian), free_port()
        self.url = f"postgresql://portal@127.0.0.1:{port}/postgres"
        self.user = "postgres" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root.
        if self.user:
            shutil.chown(folder, self.user)
        self.control("initdb", "-o", "--username=portal --auth=trust --encoding=UTF8 --no-sync")
        self.options = f"-p {port} -k {folder} -h 127.0.0.1"

    def control(self, *args):
        command = [self.pg_ctl, "--pgdata", self.folder / "data", *args]
        subprocess.run(command, user=self.user, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)

    def start(self):
        self.control("start", "--log", self.folder / "log", "-o", self.options)

    @contextmanager
    def paused(self):
        server = psutil.Process(int((self.folder / "data/postmaster.pid").read_text().split()[0]))
        server.suspend()
        for each in (backends := server.children()):
            with suppress(psutil.NoSuchProcess):
                each.suspend()
        try:
            yield
        finally:
            for each in (*backends, server):
                with suppress(psutil.NoSuchProcess):
                    each.resume()

    def crash(self):
        self.control("stop", "--mode", "immediate")


@pytest.fixture(scope="session")
def cluster():
    with tempfile.TemporaryDirectory(prefix="tasportal-postgresql-") as folder:
        cluster = Cluster(Path(folder))
        cluster.start()
        yield cluster
        cluster.crash()


@pytest.fixture
def postgresql(cluster):
    with new_database(cluster.url) as url:
        yield url


@pytest.fixture(scope="session")
def shared_postgresql(cluster):
    """Only the first pair of nodes races to prepare it."""
    with new_database(cluster.url) as url:
        yield url


@pytest.fixture
def two_nodes(shared_postgresql, new_portal):
    def start(**env):
        nodes = [new_portal(shared_postgresql, TASPORTAL_SECRET_KEY="shared by the nodes", **env) for _ in range(2)]
        with ThreadPoolExecutor() as pool:
            return list(pool.map(lambda node: node.start(), nodes))

    return start
