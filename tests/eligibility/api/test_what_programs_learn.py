from datetime import date

import pytest

from advisories.publishing import revisions
from eligibility.models import Coverage
from eligibility.offline import load
from tests.support import edit

WORKBOOK = "2026-07-27"


@pytest.mark.parametrize("route", ["check", "table", "instruments", "outlook", "rulebook"])
def test_each_answer_says_when_the_table_was_last_verified(api, route):
    assert api(route, **({"symbol": "CLTG27"} if route == "check" else {}))["last_verified"] == WORKBOOK


def test_a_gap_was_never_verified(api):
    assert api("check", symbol="CLTK20", date="2020-04-01")["last_verified"] is None
    assert api("table", date="2020-04-01")["last_verified"] is None


def test_an_answer_about_several_exchanges_gives_the_oldest_verification(api, client):
    in_force = (row for row in revisions.newest().state.all(Coverage) if not row.effective_to)
    edit(Coverage, next(row.key for row in in_force if row.exchange_id == "NYMEX"), last_verified=date(2026, 12, 21))
    rules = load(client.get("/api/v1/rulebook/").content)
    assert api("check", symbol="CLTG27")["last_verified"] == api("table", code="CLT")["last_verified"] == "2026-12-21"
    assert api("check", symbol="GCTG27")["last_verified"] == api("table")["last_verified"] == WORKBOOK
    assert (rules.check("CLTG27", date="2026-12-22").last_verified, rules.last_verified) == (
        date(2026, 12, 21),
        date(2026, 7, 27),
    )


def test_a_batch_repeats_each_orders_id(client):
    orders = [{"id": "A-1", "symbol": "CLTG27"}, {"id": 0, "symbol": "CLT?"}, {"symbol": "CLTG27"}]
    results = client.post("/api/v1/check/", {"orders": orders}, "application/json").json()["results"]
    assert [(each.get("id"), each["verdict"]) for each in results] == [
        ("A-1", "eligible"),
        (0, "invalid"),
        (None, "eligible"),
    ]


@pytest.mark.parametrize(
    ("route", "name", "meant"),
    [
        ("table", "dat", "date"),
        ("table", "Date", "date"),
        ("table", "daet", "date"),
        ("table", "exchnage", "exchange"),
        ("table", "products", "product"),
        ("instruments", "from", "date"),
        ("instruments", "symbol", "q"),
        ("outlook", "day", "date"),
        ("rules", "as_of", "date"),
        ("changes", "start", "from"),
        ("products", "tradeDate", "date"),
        ("rulebook", "revison", "revision"),
        ("check", "dat", "date"),
        ("check", "quantiy", "quantity"),
        ("check", "knownAt", "known_at"),
    ],
)
def test_a_near_miss_is_refused_by_name(api, route, name, meant):
    query = {"symbol": "CLTG27"} if route == "check" else {}
    assert api(route, 400, **query, **{name: "2015-06-10"}) == {meant: [f"Call this field “{meant}”, not “{name}”."]}


def test_a_download_refuses_a_near_miss_too(client):
    assert "not “dat”" in client.get("/table.csv?dat=2015-06-10").text


def test_a_programs_own_fields_are_still_ignored(api, client):
    assert api("table", trade_date="2015-06-10", _="17", utm_source="desk")["trade_date"] == "2015-06-10"
    order = {"symbol": "CLTG27", "rate": 1, "data": {}, "tier": 2, "item": 3, "side": "buy", "position_id": 4}
    assert client.post("/api/v1/check/", {"orders": [order]}, "application/json").json()["results"][0]["reason"] == "ok"


def test_a_product_that_gained_its_symbol_keeps_the_address_of_its_label(api):
    assert api("products/CRYPTOLINK")["symbol"] == "LNK"
    assert "LNB" in [row["code"] for row in api("table", product="CRYPTOLINK")["results"]]
