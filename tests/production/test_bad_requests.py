"""Bad input over real HTTP, where the server's own behaviour counts too."""

import encodings.aliases
import http.client
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
import requests

JSON = {"Content-Type": "application/json"}


def test_schemathesis_finds_no_failure_and_no_departure_from_the_schema(new_portal, tmp_path):
    portal = new_portal(TASPORTAL_RATE_LIMITS="uploads=0 batches=0 replays=0").start()
    # A schema cannot say which symbols and revisions exist, so input that fits it may still be refused.
    options = "--exclude-checks positive_data_acceptance --phases examples,coverage,fuzzing"
    options += " --seed 524 --max-examples 5 --generation-database none"
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{portal.url}/api/v1/schema/", *options.split()]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-6000:]
    assert "Traceback" not in portal.log


@pytest.mark.parametrize("path", ["/api/v1/check/", "/api/v1/limits/replay/"])
@pytest.mark.parametrize("body", ["[" * 1_000_000, '{"orders":' * 100_000, '{"orders":[' + "[" * 900 + "]" * 901 + "}"])
def test_deep_nesting_is_refused_or_answered(running, path, body):
    reply = requests.post(running.url + path, body, headers=JSON, timeout=30)
    assert reply.status_code == 400 or reply.json()["results"][0]["verdict"] == "invalid"


@pytest.mark.parametrize(
    ("path", "headers", "status", "cause"),
    [
        ("/api/v1/check/", JSON | {"Content-Length": 9 * 1024**2}, 413, "8 MB"),
        ("/audit/", {"Content-Type": "multipart/form-data; boundary=x", "Content-Length": 10**12}, 413, "64 MB"),
        ("/api/v1/check/", JSON | {"Transfer-Encoding": "chunked"}, 411, "Content-Length"),
    ],
)
def test_a_body_that_cannot_be_taken_is_refused_before_it_is_sent(running, path, headers, status, cause):
    with closing(http.client.HTTPConnection("127.0.0.1", running.port, timeout=30)) as connection:
        connection.request("POST", path, headers=headers)
        reply = connection.getresponse()
        assert (reply.status, cause in reply.read().decode()) == (status, True)


# Each address with sound values, and the names that it reads. One name is spoilt at a time, so each is reached.
ORDER = "symbol=CLTN15&date=2015-06-10"
ORDER_NAMES = "symbol date time venue ticks price quantity position type"
QUERIES = {
    "/?code=HGT": "date revision known_at q code product type exchange",
    "/grid/?code=HGT": "date year code",
    f"/check/?{ORDER}": ORDER_NAMES,
    f"/api/v1/check/?{ORDER}": f"{ORDER_NAMES} revision known_at",
    f"/price/?{ORDER}&settlement=61.43": "symbol time ticks price settlement far_settlement",
    f"/api/v1/price/?{ORDER}&settlement=61.43": "symbol time ticks price settlement far_settlement",
    "/search/?q=copper": "q date",
    "/changes/?from=2015-06-19&to=2015-06-23": "from to code",
    "/limits/?code=LN3": "date code time settlement",
    "/rules/524/": "date from to",
    "/publications/": "since page product",
    "/feed.atom?product=HG": "product asset_class",
    "/outlook/?code=HGT": "date venue",
    "/subscribe/": "product name",
    "/unsubscribe/": "key",
    "/advisories/": "date exchange q",
}
ROWS = "/products/{}/ /advisories/{}/ /attachments/{}/ /publications/{}/ /rules/{}/ /api/v1/rules/{}/history/"


def spoilt(address, name, text):
    path, _, query = address.partition("?")
    others = [pair for pair in query.split("&") if pair and not pair.startswith(f"{name}=")]
    return f"{path}?{'&'.join([*others, f'{name}={text}'])}"


def test_the_addresses_to_be_spoilt_are_sound(running):
    assert [address for address in QUERIES if running.get(address).status_code != 200] == []


@pytest.mark.parametrize(
    "text", ["%00", "%ff", "%0d%0a", "9" * 5000, "-1", "1e999", "%E2%80%AE", "²"], ids=lambda text: text[:9]
)
@pytest.mark.postgresql
def test_no_public_address_fails_on_odd_text(running, text):
    addresses = [spoilt(address, name, text) for address, names in QUERIES.items() for name in names.split()]
    addresses += [row.format(text) for row in ROWS.split()]
    assert [address[:80] for address in addresses if running.get(address).status_code >= 500] == []


CODECS = sorted({*encodings.aliases.aliases.values(), "idna", "punycode", "undefined", "unicode_escape"})


@pytest.mark.parametrize("path", ["/api/v1/check/", "/subscribe/", "/audit/", "/admin/login/", "/healthz"])
def test_a_content_type_that_cannot_be_read_is_refused(running, path):
    for value in "a/b; x*=nope'en'%ff", "a/b; charset=hex", "multipart/form-data; boundary=x; charset=idna":
        for method in "GET", "POST":
            reply = requests.request(method, f"{running.url}{path}?a=%ff", headers={"Content-Type": value}, timeout=30)
            assert (reply.status_code, "Content-Type header" in reply.text) == (400, True)


def test_no_charset_fails_a_request(running):
    def status(codec):
        headers = {"Content-Type": f"application/json; charset={codec}", "Accept": f"a/b; x*={codec}'en'%ff"}
        return running.get(f"/api/v1/check/?{ORDER}&venue=%ff\\ud800+2AA-", headers=headers).status_code

    assert [codec for codec in CODECS if status(codec) != 400] == []
    for query, expected in (ORDER, 200), ("a&" * 2000, 400):
        for charset in "UTF-8", "utf8mb4":
            reply = running.get(f"/api/v1/check/?{query}", headers={"Content-Type": f"text/plain; charset={charset}"})
            assert reply.status_code == expected
