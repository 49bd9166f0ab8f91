"""An order's price, size and time, and how firmly each route speaks of them."""

import pytest

from eligibility.engine.market.vocabulary import Venue
from eligibility.models import Rule
from tests.support import edit

DAY = {"date": "2026-12-22"}


def batch(client, orders):
    return client.post("/api/v1/check/", {"orders": orders}, "application/json").json()["results"]


@pytest.fixture
def ask(api, client):
    """An order's answer, which the check, the batch and the price must share."""

    def ask(**order):
        answer, priced = api("check", **order), api("price", **order, settlement="400")
        assert [answer] == batch(client, [order]) == [{name: priced[name] for name in answer}]
        return answer

    return ask


@pytest.mark.parametrize(
    ("symbol", "terms", "expected"),
    [
        ("CLTG7", DAY | {"venue": "block", "quantity": 49}, ("ineligible", "below_block_minimum", None)),
        ("HHTG7", DAY | {"venue": "block", "quantity": 1}, ("unknown", "no_record", "ineligible")),
        ("CLTG7", DAY | {"venue": "block", "quantity": 50}, ("eligible", "ok", None)),
        ("7FTG7", DAY | {"venue": "block", "quantity": 1}, ("unknown", "no_record", None)),
        ("CLTG7", DAY | {"price": "0.15"}, ("ineligible", "ticks_out_of_range", None)),
        ("CLTG7", DAY | {"price": "-0.10"}, ("eligible", "ok", None)),
        ("CLTG7", DAY | {"price": "0.015"}, ("ineligible", "off_tick", None)),
        ("ZCTH7", DAY | {"price": "-0'2"}, ("eligible", "ok", None)),
        ("ZCTH7", DAY | {"price": "0'1"}, ("ineligible", "off_tick", None)),
        ("HHTG7", {"time": "2026-12-24T13:00-06:00"}, ("unknown", "no_record", "ineligible")),
        ("ZCTH7", {"time": "2026-12-22T14:00-06:00"}, ("ineligible", "outside_entry_hours", None)),
        ("LETG7", {"time": "2026-12-22T03:00-06:00"}, ("ineligible", "outside_entry_hours", None)),
        ("CLLG7", {"time": "2026-12-22T12:00-06:00"}, ("ineligible", "outside_entry_hours", None)),
    ],
)
def test_a_verdict_is_no_firmer_than_its_evidence(ask, symbol, terms, expected):
    answer = ask(symbol=symbol, **terms)
    assert (answer["verdict"], answer["reason"], answer["likely"]) == expected


def test_what_an_order_leaves_out_is_unchecked(ask):
    assert ask(symbol="CLT", **DAY)["unchecked"] == ["month", "entry_hours"]
    assert ask(symbol="CLTG7", venue="block", **DAY)["unchecked"] == ["block_minimum"]
    assert ask(symbol="CLTG7", time="2026-12-22T09:00-06:00")["unchecked"] == []


@pytest.mark.parametrize("unread", [{"price": "MKT"}, {"price": "61.25"}, {"Price": "61.25"}])
def test_beside_ticks_a_price_is_not_read(ask, unread):
    assert ask(symbol="CLTG7", ticks=0, **DAY, **unread)["reason"] == "ok"
    assert ask(symbol="CLTG7", ticks=11, **DAY, **unread)["reason"] == "ticks_out_of_range"


@pytest.mark.parametrize("price", ["MKT", "1e-2", "0'2"])
def test_without_ticks_a_price_that_cannot_be_read_is_refused(api, client, price):
    order = {"symbol": "CLTG7", "ticks": "", "price": price, **DAY}
    assert list(api("check", 400, **order)) == list(api("price", 400, **order, settlement="60")) == ["price"]
    assert batch(client, [order])[0]["verdict"] == "invalid"


@pytest.mark.parametrize(
    ("symbol", "settlement", "price", "cleared", "unit"),
    [
        ("CLTG7", "61.25", "-0.02", "61.23", "dollars"),
        ("ZCTH7", "447'2", "0.25", "447.50", "cents"),
        ("ZCTH7", "447-2", "-0'2", "447.00", "cents"),
        ("ZNSH7", "112-16+", "0'005", "112.531250", "points"),
    ],
)
def test_a_leg_is_priced_in_its_products_unit(api, symbol, settlement, price, cleared, unit):
    [leg] = api("price", symbol=symbol, settlement=settlement, price=price, **DAY)["legs"]
    assert (leg["price"], leg["unit"]) == (cleared, unit)


def test_corn_in_dollars_is_read_as_cents_with_a_note(api):
    reply = api("price", symbol="ZCTH7", settlement="4.50", ticks=1, **DAY)
    assert reply["legs"][0]["price"] == "450.25"
    assert "looks like dollars" in reply["notes"][0]


def test_a_product_says_how_its_prices_are_written(api):
    written = {each["symbol"]: (each["unit"], each["fractions"]) for each in api("products")["results"]}
    assert (written["CL"], written["ZC"], written["ZN"]) == (
        ("dollars", None),
        ("cents", "eighths"),
        ("points", "32nds"),
    )


def test_the_table_gives_the_minimum_that_applies_on_its_date(api):
    def minimums(day):
        [row] = api("table", code="CLT", venue="block", date=day)["results"]
        return {rule["block_minimum"] for rule in row["rules"]}

    assert minimums("2010-11-10") == {"200 lots (last known, 2010)"}
    assert minimums("2026-12-22") == {"50 lots"}


@pytest.mark.parametrize("day", ["2010-11-10", "2015-07-15", "2026-12-22"])
def test_instruments_have_the_venues_and_minimums_that_the_check_allows(api, check, day):
    def is_eligible(instrument, venue, quantity=None):
        answer = check(instrument["symbol"], day, type=instrument["type"], venue=venue, quantity=quantity)
        return answer.verdict == "eligible"

    instruments = api("instruments", date=day)["results"]
    for each in instruments:
        assert {venue for venue in Venue if is_eligible(each, venue)} == set(each["venues"]), each
    blocks = [(each, each["venues"]["block"]["min_quantity"]) for each in instruments if "block" in each["venues"]]
    assert any(least for _, least in blocks)
    for each, least in blocks:
        assert is_eligible(each, "block", least or 999_999) == bool(least), each
        assert not (least and least > 1 and is_eligible(each, "block", least - 1)), each


def test_a_rule_counts_its_extra_months(api):
    assert {rule["extra_count"] for rule in api("rules", code="CLT", **DAY)["results"]} == {2}


def test_a_rule_without_a_source_is_not_stated(api):
    def certainty(**query):
        return next(rule for rule in api("rules", **query)["results"] if rule["id"] == "CLT-2015")["certainty"]

    revision = edit(Rule, "CLT-2015", source=None).number
    assert (certainty(revision=revision - 1), certainty()) == ("stated", "inferred")


def test_the_pits_last_day_is_marked_as_disputed_among_the_changes(api):
    [change] = api("changes", code="CLT", **{"from": "2015-07-01", "to": "2015-07-08"})["results"]
    assert (change["changed"][0], change["certainty"], change["steps"][0]["certainty"]) == (
        "venues",
        "disputed",
        "disputed",
    )
    assert "SER-7387R" in " ".join(change["caveats"])
