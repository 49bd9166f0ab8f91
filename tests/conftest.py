import gc
import os
import shutil
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from functools import lru_cache

import pytest
from _pytest import runner
from django.contrib.auth.models import Group, User
from django.core.cache import cache
from django.core.files import locks
from django.db import connection
from django.test import Client
from hypothesis import HealthCheck, settings

from advisories.publishing import revisions
from advisories.publishing.seeding.bundled import Document
from advisories.publishing.state import State
from eligibility.engine.checking.fields import read_fields
from eligibility.engine.checking.orders import ORDER_READERS, order_of
from eligibility.record import snapshot
from eligibility.record.bundled import documents
from eligibility.web import caching
from tasportal.operations.frames import with_room_for_calls
from tests.lane_guard import guarding_lanes
from tests.portal import Portal, new_database

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# As the `tasportal` command does.
os.environ.setdefault("POLARS_MAX_THREADS", "1")
# Tests make many objects and little garbage that only the collector can free.
gc.set_threshold(1_000_000)

PREPARE = """
from eligibility.alerts.bulletins.store import compile_missing
from tasportal.operations import static_files
from tasportal.operations.prepare import prepare

prepare()
static_files.collect()
compile_missing()
"""
NOW = datetime(2026, 12, 24, 15, tzinfo=UTC)


def pytest_collection_modifyitems(items):
    """Tests of real servers are long and often wait, so none should be left for the end. Each worker starts on an
    equal share of the list. The production tests open the first share, and the browser's the second."""
    browser = [item for item in items if item.nodeid.startswith("tests/browser/")]
    others = [item for item in items if item not in browser]
    others.sort(key=lambda item: not item.nodeid.startswith("tests/production/"))
    share = len(items) // int(os.environ.get("PYTEST_XDIST_WORKER_COUNT", 1))
    items[:] = [*others[:share], *browser, *others[share:]]


def pytest_collection_finish():
    """The modules and the tests stay for good, so the collector need not search them again."""
    gc.freeze()


@with_room_for_calls
def pytest_runtest_protocol(item, nextitem):
    """As pytest's own, which spends up to a third of a test's time mapping memory for frames."""
    return runner.pytest_runtest_protocol(item, nextitem)


@pytest.fixture(scope="session")
def django_db_setup(make_portal):
    """The tests' database is one more copy of the prepared one, so that a run migrates once."""
    with make_portal() as portal:
        connection.settings_dict["NAME"] = portal.database_name
        yield
        connection.close()


@pytest.fixture(scope="session")
def bundled_revision(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        revision = revisions.newest()
        assert revision.state
    return revision


@pytest.fixture(autouse=True)
def start_from_the_bundled_revision(request, monkeypatch):
    """A test's publications are rolled back, and the next test would read the whole record again."""
    if "db" not in request.fixturenames and not request.node.get_closest_marker("django_db"):
        return
    bundled = request.getfixturevalue("bundled_revision")
    later = lru_cache(maxsize=1)(revisions.Revision)
    monkeypatch.setattr(
        revisions, "_present", lambda n, *identity: bundled if identity == bundled.identity else later(n, *identity)
    )
    monkeypatch.setattr(revisions.Revision, "_last_read", (bundled.number, bundled.digest, bundled.state))


@pytest.fixture(autouse=True)
def lane_guard():
    """Fails any test in which a view calls `needs` after it has written."""
    with guarding_lanes() as guard:
        yield guard
    assert guard.late == [], "A view called needs() after these writes"


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    """Fixes the trade date. Call it to move to another moment."""

    def move_to(moment):
        monkeypatch.setattr(snapshot, "now", lambda: moment)

    move_to(NOW)
    monkeypatch.setattr(caching, "replies", caching.Replies(caching.BYTES_KEPT))
    cache.clear()
    return move_to


@pytest.fixture(scope="session")
def record():
    """The bundled record, built in memory from its documents. It needs no database."""
    state = State()
    for document in map(Document.read, documents()):
        if not document.is_draft:
            state = state.apply(document.changes(state))
    return snapshot.Snapshot.of(state)


@pytest.fixture(scope="session")
def check(record):
    def check(symbol, date=None, log=None, **fields):
        values = read_fields({"symbol": symbol, "date": date, **fields}, ORDER_READERS, ("symbol",))
        return record.checker.check(order_of(values, record.book, None), log)

    return check


@pytest.fixture
def client(db):
    """Every request reads the database."""
    return Client()


@pytest.fixture
def api(db):
    def get(route, status=200, **query):
        response = Client().get(f"/api/v1/{route}/", query)
        assert response.status_code == status, response.text
        return response.json()

    return get


def signed_in(user):
    client = Client()
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    client.user = user
    return client


@pytest.fixture
def staff(db):
    return signed_in(User.objects.create_superuser("admin"))


@pytest.fixture
def in_role(db):
    def in_role(role, name=None):
        user = User.objects.create_user(name or role, is_staff=True)
        user.groups.set(Group.objects.filter(name=role))
        return signed_in(user)

    return in_role


@pytest.fixture
def viewer(in_role):
    return in_role("viewer")


@pytest.fixture
def editor(in_role):
    return in_role("editor")


@pytest.fixture
def publisher(in_role):
    return in_role("publisher")


@pytest.fixture(scope="session")
def make_portal(tmp_path_factory):
    """Without a `database_url`, a portal starts from a copy of one that is prepared, which saves migrating again."""
    server = os.environ.get("DATABASE_URL")

    @contextmanager
    def make(database_url=None, *, empty=False, **options):
        home, is_copy = tmp_path_factory.mktemp("portal"), database_url is None and not empty
        if is_copy:
            shutil.copytree(prepared.home, home, dirs_exist_ok=True, ignore=shutil.ignore_patterns("static"))
        if not empty:
            (home / "static").symlink_to(prepared.home / "static")
        with new_database(server if database_url is None else None, prepared_url if is_copy else "") as url:
            portal = Portal(home, database_url or url, **options)
            try:
                yield portal
            finally:
                portal.stop()

    with new_database(server) as prepared_url:
        # The workers of one run share a folder. The first to come prepares its database there.
        is_shared = "PYTEST_XDIST_WORKER" in os.environ and not server
        base = tmp_path_factory.getbasetemp()
        prepared = Portal((base.parent if is_shared else base) / "prepared", prepared_url)
        with (prepared.home / "turn.lock").open("w") as turn:
            locks.lock(turn, locks.LOCK_EX)
            if not (done := prepared.home / "done").exists():
                prepared.python(PREPARE)
                done.touch()
        yield make


@pytest.fixture
def new_portal(make_portal):
    """Makes portals on the kind of database under test, and stops them afterwards."""
    with ExitStack() as stack:
        yield lambda *args, **options: stack.enter_context(make_portal(*args, **options))


@pytest.fixture(scope="session")
def running(make_portal):
    """One running portal, for tests that publish nothing."""
    with make_portal() as portal:
        yield portal.start()
