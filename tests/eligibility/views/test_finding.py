"""Finding a product, a document or a Rule 589 group by what people call it."""

import csv
import re

import pytest

from advisories.publishing.changes import Change
from eligibility.display.filters import TableFilter
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import Product
from tests.support import live, page_at, submit

JULY = "date=2015-07-06"


def codes_at(client, query):
    return list(dict.fromkeys(re.findall(r'data-code="(\w+)"', page_at(client, f"/?{query}").text)))


def found_by(client, text, **query):
    return [url for _, url, _ in client.get("/search/", {"q": text, **query}).context["results"]]


@pytest.mark.parametrize(
    ("text", "code", "symbol"),
    [
        ("WTI", "CLT", "CL"),
        ("CLTG27", "CLT", "CL"),
        ("CLT Feb27", "CLT", "CL"),
        ("CLG7-CLH7", "CLT", "CL"),
        ("crude oil futures", "CLT", "CL"),
        ("comex gold tas", "GCT", "GC"),
        ("ES", "EST", "ES"),
        ('"bean oil"', "ZLT", "ZL"),
    ],
)
def test_the_main_product_comes_first(client, text, code, symbol):
    assert codes_at(client, f"q={text}")[0] == code
    assert found_by(client, text)[0] == f"/products/{symbol}/"


@pytest.mark.parametrize("text", ["gold crude", "CL,GC", "CL GC", "crude oil and gold", "CLTG27, GCTG27"])
def test_a_list_finds_each_product(client, api, text):
    assert {"CLT", "GCT"} <= set(codes_at(client, f"q={text}"))
    assert {"CL", "GC"} <= {row["product"] for row in api("table", q=text)["results"]}
    assert found_by(client, text)[:2] == ["/products/CL/", "/products/GC/"]


@pytest.mark.parametrize(("text", "symbols"), [("CL,GC", {"CL", "GC"}), ("micro gold", {"MGC"}), ("gold xyz", set())])
def test_a_search_finds_no_more_than_it_names(api, text, symbols):
    assert {row["product"] for row in api("table", q=text)["results"]} == symbols


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("NYMEX & COMEX RA1509-4", "/advisories/RA1509-4/"),
        ("Submission No. 15-308", "/submissions/15-308/"),
        ("RA 1510-4", "/advisories/RA1510-4/"),
        ("SER 7387R", "/advisories/SER-7387R/"),
        ('"separate cover"', "/submissions/15-308/"),
        ("“separate cover”", "/submissions/15-308/"),
        ("Rule 524", "/rules/524/"),
        ("rule 589", "/rules/589/"),
    ],
)
def test_a_document_is_found_as_it_is_cited(client, text, first):
    assert found_by(client, text)[0] == first


def test_a_quoted_phrase_keeps_its_order(client):
    assert "/submissions/15-308/" in found_by(client, "cover separate")
    assert found_by(client, '"cover separate"') == []


def test_results_keep_the_readers_date_and_lead_with_the_rule_then_in_force(client):
    assert found_by(client, "copper", date="2015-07-06")[0] == f"/products/HG/?{JULY}"
    assert found_by(client, "Rule 524", date="2011-01-03")[:2] == [
        "/rules/524/?date=2011-01-03",
        "/rules/524/?date=2015-06-15",
    ]


@pytest.mark.parametrize(
    ("text", "code", "primary"),
    [
        ("crude oil", "CL", "CL"),
        ("CLN5", "CL", "CL"),
        ("CLTN15", "CL", "CL"),
        ("wti", "CL", "CL"),
        ("LN3N5", "LN3", "NG"),
        ("e-mini natural gas", "QG", "NG"),
    ],
)
def test_a_limit_group_is_found_by_symbol_or_name(client, text, code, primary):
    context = page_at(client, f"/limits/?{JULY}&code={text}").context
    assert (context["code"], context["found"].primary.symbol) == (code, primary)


@pytest.mark.parametrize(("text", "why"), [("crack spread", "several groups"), ("brent crude oil", "No Rule 589")])
def test_a_limit_group_is_not_guessed(client, text, why):
    assert why in page_at(client, f"/limits/?{JULY}&code={text}").context["not_found"]


@pytest.mark.parametrize(
    ("name", "one", "other"),
    [
        ("exchange", "NYMEX", "comex"),
        ("asset_class", "metals", "energy"),
        ("type", "tam", "mo"),
        ("venue", "pit", "block"),
    ],
)
def test_a_list_of_choices_gives_the_rows_of_each(client, api, name, one, other):
    def codes(route, value):
        return {row["code"] for row in api(route, date="2015-06-19", **{name: value})["results"]}

    both, query = codes("table", one) | codes("table", other), f"date=2015-06-19&{name}={one},{other}"
    assert codes("table", f"{one},{other}") == codes("table", [one, other]) == both
    assert codes("rules", f"{one},{other}") == codes("rules", one) | codes("rules", other)
    assert {row["code"] for row in csv.DictReader(page_at(client, f"/table.csv?{query}").text.splitlines())} == both
    assert len(codes_at(client, query)) >= len(both) > 1
    assert "“wine” is not one of" in api("table", 400, **{name: f"{one},wine"})[name][0]


def test_a_list_of_venues_leaves_out_the_others(api):
    [row] = api("table", date="2015-06-19", code="CLT", venue="pit,block")["results"]
    assert set(row["venues"]) == {"pit", "block"}


def test_a_filter_made_without_a_rulebook_still_narrows(record):
    wanted = TableFilter("COMEX", "", None, Venue.PIT, q="silver")
    assert {code.product.symbol for code in wanted.codes_in(record.book)} == {"SI", "SIL"}


def test_staff_give_a_product_other_names(staff, client, api):
    submit(staff, "/admin/eligibility/product/HG/change/", other_names="Red  Metal, ,Doctor", reason="Usage")
    assert api("products/HG")["other_names"] == ["Red Metal", "Doctor"]
    assert codes_at(client, "q=red metal")[0] == "HGT"
    assert not Change.editing(live(Product, "HG"), other_names="Cu").is_correction
