"""What the API publishes is listed, and what it takes is described once."""

import pytest
from rest_framework.serializers import ModelSerializer

import eligibility.api.urls  # noqa: F401 It imports every serializer.
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.checking.trades import PRICE_FIELDS

AS_OF = {"revision", "known_at"}
ASKED = {"check": {*ORDER_FIELDS, *AS_OF}, "price": {*ORDER_FIELDS, *PRICE_FIELDS, *AS_OF}}


def descendants(parent):
    for child in parent.__subclasses__():
        yield child
        yield from descendants(child)


def test_a_serializer_lists_its_fields_so_that_a_new_one_is_not_published_unasked():
    ours = [each for each in descendants(ModelSerializer) if each.__module__.startswith("eligibility.")]
    metas = [each.Meta for each in ours if hasattr(each, "Meta")]
    assert {meta.model.__name__ for meta in metas} >= {"Rule", "Notice", "Submission", "Publication"}
    assert [meta for meta in metas if hasattr(meta, "exclude") or meta.fields == "__all__"] == []


@pytest.mark.parametrize("route", ASKED)
def test_the_schema_has_every_field_of_an_order(api, route):
    parameters = api("schema")["paths"][f"/api/v1/{route}/"]["get"]["parameters"]
    assert {each["name"] for each in parameters} == ASKED[route]


@pytest.mark.parametrize("route", ASKED)
def test_the_form_has_every_field_of_an_order(db, client, route):
    """It asks for one price and its unit, in place of the API's ticks and price."""
    fields = ASKED[route] - {"ticks", "price"} | {"differential", "differential_in"}
    assert set(client.get(f"/{route}/").context["form"].fields) == fields


def test_the_schema_gives_the_range_that_is_enforced(api):
    parameters = {each["name"]: each for each in api("schema")["paths"]["/api/v1/check/"]["get"]["parameters"]}
    ticks = parameters["ticks"]["schema"]
    assert (ticks["minimum"], ticks["maximum"]) == (-9_999, 9_999)
    assert api("check", symbol="CLTN15", date="2015-06-10", ticks=9_999)["reason"] == "ticks_out_of_range"
    assert [name for name, each in parameters.items() if each.get("required")] == ["symbol"]


def test_every_fault_of_one_order_is_reported_and_none_reaches_the_next(api):
    assert api("check", 400, ticks="x", quantity=0) == {
        "symbol": ["This field is required."],
        "ticks": ["“x” is not a whole number from -9,999 to 9,999."],
        "quantity": ["“0” is not a whole number from 1 to 999,999,999."],
    }
    assert api("check", symbol="CLTN15", date="2015-06-10")["reason"] == "ok"


def test_a_blank_repeat_does_not_hide_a_checks_ticks(api):
    assert api("check", symbol="CLTN15", date="2015-06-10", ticks=[11, ""])["reason"] == "ticks_out_of_range"


def test_trade_date_is_another_name_for_date(api):
    assert api("table", trade_date="2015-06-10")["trade_date"] == "2015-06-10"
