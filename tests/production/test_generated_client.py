"""A client that openapi-python-client makes from the schema, against a real server."""

import io
import subprocess
import sys
from datetime import date
from importlib import import_module

import pytest

from eligibility.api.examples import BODIES
from eligibility.api.schema import operations_of

PACKAGE = "portal_client"
DAY, IN_2015, IN_A_GAP = date(2026, 12, 22), date(2015, 6, 10), date(2018, 10, 1)


@pytest.fixture
def schema(running, tmp_path):
    reply = running.get("/api/v1/schema/")
    (tmp_path / "schema.json").write_bytes(reply.content)
    return reply.json()


@pytest.fixture
def client(running, schema, tmp_path, monkeypatch):
    # The hooks only tidy the code, which takes longer than making it.
    (tmp_path / "config.json").write_text('{"post_hooks": []}')
    options = f"--path schema.json --config config.json --meta none --output-path {PACKAGE} --fail-on-warning"
    command = [sys.executable, "-m", "openapi_python_client", "generate", *options.split()]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    monkeypatch.syspath_prepend(tmp_path)
    with import_module(PACKAGE).Client(running.url, httpx_args={"trust_env": False}) as client:
        yield client


def test_a_generated_client_calls_every_route_and_reads_its_reply(schema, client):
    models, types = import_module(f"{PACKAGE}.models"), import_module(f"{PACKAGE}.types")
    tags = {each["operationId"]: each["tags"][0] for each in operations_of(schema)}
    called = set()

    def call(operation, status=200, **arguments):
        reply = import_module(f"{PACKAGE}.api.{tags[operation]}.{operation}").sync_detailed(client=client, **arguments)
        assert (reply.status_code, reply.parsed is None) == (status, False), reply.content
        called.add(operation)
        return reply.parsed

    answer = call("check", symbol="CLTG27", date=DAY, price="0.15")
    assert (answer.reason, answer.likely, answer.last_known) == ("ticks_out_of_range", None, None)
    assert call("check", symbol="CLTZ18", date=IN_A_GAP).last_known == "eligible"
    assert "symbol" in call("check", 400, symbol="CLT?")
    assert call("price", symbol="ZCTH27", date=DAY, ticks=1, settlement="447'2").legs[0].price == "447.50"

    orders = [{"symbol": "MCTG27", "date": str(DAY), "venue": "block", "quantity": 1}, {"symbol": "CLT?"}]
    small, invalid = call("check_batch", body=models.Batch.from_dict({"orders": orders})).results
    assert (small.likely, invalid.certainty) == ("ineligible", None)

    blotter = types.File(io.BytesIO(b"symbol,trade_date\nCLTN15,2015-06-22\nCLT?,2015-06-22\n"), "blotter.csv")
    rows = call("audit", body=models.Upload(file=blotter)).results
    assert [row.reason for row in rows] == ["last_trading_day", "invalid"]
    sides = b"".join(b"CLTG7,2026-12-22T15:00:00Z,%b,5\n" % side for side in (b"Buy", b"Sell"))
    fills = types.File(io.BytesIO(b"symbol,time,side,quantity\n" + sides), "fills.csv")
    [lead] = call("review", body=models.ReviewUpload(file=fills)).results
    assert (lead.kind, lead.net_lots, lead.period_certainty) == ("self_match", 5, None)

    for operation in ("table", "instruments", "products", "advisories", "limits"):
        assert call(operation, date=DAY).results
    for operation in ("rules", "submissions", "publications"):
        assert call(operation).results
    assert call("product", symbol="CL").fractions is None
    assert len(call("contracts", symbol="CL", year=2015).results) == 12
    assert call("rule_history", id="CLT-2015").results
    assert call("changes", from_=IN_2015, to=DAY).results
    assert call("advisory", number="RA1512-5").submission == "15-308"
    assert call("outlook", date=IN_2015.replace(day=22)).lost[0].cause == "roll"
    assert call("rulebook").checksum
    assert call("limits", code="LN3", date=IN_2015).primary == "NG"
    terms = {"product": "CL", "month": "2015-07", "prior_settlement": "60", "levels": "10,20,30,40"}
    assert call("limit_levels", date=IN_2015, **terms).limits[0].upper == "70"
    quotes = models.Replay.from_dict(BODIES["limit_replay"])
    assert call("limit_replay", date=IN_2015, body=quotes).events[0].kind == "trigger"
    assert called == tags.keys()
