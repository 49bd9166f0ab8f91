import logging
from ipaddress import ip_network

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import OperationalError
from django.test import Client

from advisories.publishing import revisions
from eligibility.models import Rule
from tasportal.configuration import environment
from tasportal.serving.logs import WithRequestId
from tests.support import edit

pytestmark = pytest.mark.django_db

FORWARDED = {"X-Forwarded-For": "203.0.113.9, 198.51.100.7, 10.0.0.2", "X-Forwarded-Proto": "https"}


@pytest.mark.parametrize(
    ("proxies", "peer", "client", "is_secure"),
    [
        ([], "10.0.0.1", "10.0.0.1", False),
        (["10.0.0.0/24"], "192.0.2.1", "192.0.2.1", False),
        (["10.0.0.0/24"], "10.0.0.1", "198.51.100.7", True),
        (["10.0.0.1"], "::ffff:10.0.0.1", "10.0.0.2", True),
    ],
)
def test_forwarded_headers_count_only_from_a_configured_proxy(settings, proxies, peer, client, is_secure):
    settings.TRUSTED_PROXIES = [*map(ip_network, proxies)]
    response = Client(REMOTE_ADDR=peer).get("/healthz", headers=FORWARDED | {"X-Request-ID": "from-the-proxy"})
    request = response.wsgi_request
    assert (request.META["REMOTE_ADDR"], request.is_secure()) == (client, is_secure)
    assert (response["X-Request-ID"] == "from-the-proxy") == is_secure


@pytest.mark.parametrize(("hop", "client"), [("192.0.2.7:4711", "192.0.2.7"), ("[2001:db8::7]:80", "2001:db8::7")])
def test_a_forwarded_address_may_carry_a_port(settings, hop, client):
    settings.TRUSTED_PROXIES = [ip_network("127.0.0.1")]
    assert Client().get("/healthz", headers={"X-Forwarded-For": hop}).wsgi_request.META["REMOTE_ADDR"] == client


def test_a_post_without_its_slash_is_sent_on_as_a_post(client):
    posted, read = client.post("/api/v1/check?date=2015-06-10"), client.get("/api/v1/check")
    assert (posted.status_code, posted.url, read.status_code) == (308, "/api/v1/check/?date=2015-06-10", 301)


@pytest.mark.postgresql
def test_an_offset_that_no_clock_has_is_bad_input(api):
    assert "16 hours" in api("table", 400, known_at="2090-01-01T00:00+23:59")["known_at"][0]
    assert api("table", known_at="2090-01-01T00:00+15:59")["results"]


def test_only_the_api_is_open_to_other_origins(client):
    origin = {"Origin": "https://firm.example"}
    for path in "/api/v1/table/", "/api/v1/check/", "/api/v1/nowhere/":
        assert client.get(path, headers=origin)["Access-Control-Allow-Origin"] == "*"
    preflight = client.options("/api/v1/check/", headers=origin | {"Access-Control-Request-Method": "POST"})
    assert (preflight.status_code, "Content-Type" in preflight["Access-Control-Allow-Headers"]) == (204, True)
    for path in "/", "/table.csv", "/admin/login/", "/static/tasportal/site.css":
        with_origin = client.get(path, headers=origin)
        assert "Access-Control-Allow-Origin" not in with_origin, path
        assert "default-src 'none'" in with_origin["Content-Security-Policy"]
        assert "unsafe" not in with_origin["Content-Security-Policy"]
        with_origin.getvalue()


@pytest.mark.parametrize(
    ("work", "method", "path"),
    [
        ("uploads", "post", "/audit/"),
        ("uploads", "post", "/api/v1/audit/"),
        ("batches", "post", "/api/v1/check/"),
        ("replays", "post", "/api/v1/limits/replay/"),
        ("replays", "post", "/limits/"),
        *(("exports", "get", path) for path in ("/table.csv", "/table.pdf", "/limits.csv")),
        *(("exports", "get", f"{path}?product=CL&") for path in ("/table.xlsx", "/calendar.ics")),
    ],
)
def test_costly_work_is_rationed_for_each_address(settings, work, method, path):
    settings.RATE_LIMITS = settings.RATE_LIMITS | {work: 2}

    def ask(number, address="2001:db8::1"):
        return getattr(Client(REMOTE_ADDR=address), method)(f"{path if '?' in path else path + '?'}n={number}")

    first, second, third = ask(1), ask(2), ask(3, "2001:db8::2")
    assert [each.status_code == 429 for each in (first, second, third)] == [False, False, True]
    assert 0 < int(third["Retry-After"]) <= 60
    assert f"{work} is 2 a minute" in third.text
    assert ask(4, "192.0.2.1").status_code != 429
    if method == "get":
        assert ask(1).status_code == 200, "A cached export costs nothing"


@pytest.mark.postgresql
def test_healthz_reports_the_database_and_the_revision(client):
    number = edit(Rule, "CLT-2015", max_ticks=7).number
    health = client.get("/healthz")
    assert (health.json()["database"], health.json()["revision"]) == ("ok", number)
    assert "no-store" in health["Cache-Control"]


def test_without_its_database_the_portal_gives_no_answer_and_logs_the_request_id(client, monkeypatch, caplog):
    client.get("/")

    def fail():
        raise OperationalError("connection refused")

    monkeypatch.setattr(revisions, "newest", fail)
    caplog.handler.addFilter(WithRequestId())
    assert client.get("/healthz").json()["database"] == "unavailable"
    assert "connection refused" in caplog.text
    assert client.get("/api/v1/table/").status_code == 503
    page = client.get("/")
    assert (page.status_code, page["Retry-After"]) == (503, "5")
    assert page["X-Request-ID"] in page.text
    logged = [each for each in caplog.records if each.request_id == page["X-Request-ID"]]
    assert any(each.levelno == logging.ERROR and "connection refused" in each.getMessage() for each in logged)


@pytest.mark.parametrize(
    ("read", "value"),
    [
        (environment.switched_on, "maybe"),
        (environment.networks, "proxy.example"),
        (environment.mail_server, "mail.example:25"),
        (environment.mail_server, "smtp://mail.example:port"),
        (environment.web_address, "tas.example"),
        (lambda name: environment.sender(name, ""), "The portal"),
        (lambda name: environment.whole_number(name, 1), "1GB"),
        (lambda name: environment.numbers(name, uploads=1), "upload=2"),
        (lambda name: environment.database(name, None), "just a name"),
    ],
)
def test_a_bad_setting_is_refused_by_name(monkeypatch, read, value):
    monkeypatch.setenv("A_SETTING", value)
    with pytest.raises(ImproperlyConfigured, match="A_SETTING"):
        read("A_SETTING")
