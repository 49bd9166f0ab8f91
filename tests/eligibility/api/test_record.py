from django.core.management import call_command

from eligibility.models import Rule
from tests.support import edit


def test_contracts_have_their_last_trading_days(api):
    contracts = {each["month"]: each["last_trading_day"] for each in api("products/cl/contracts", year=2015)["results"]}
    assert (len(contracts), contracts["2015-07"]) == (12, "2015-06-22")
    assert api("products/CJ/contracts", year=2015)["results"] == []


def test_a_product_has_the_name_of_its_date(api):
    assert api("products/NN", date="2010-11-01")["name"] == "Henry Hub Natural Gas Swap"
    assert "ZS" in [each["symbol"] for each in api("products")["results"]]
    assert "NOPE" in api("products/NOPE", 404)["detail"]


def test_a_rule_has_its_revisions(api):
    rule = api("rules", code="HGT", venue="block", date="2015-07-06")["results"][0]
    assert (rule["effective_from"], rule["block_minimum"], rule["start_on_record"]) == ("2015-07-06", "25", True)
    edit(Rule, rule["id"], block_minimum="30")
    newest, *_, first = api(f"rules/{rule['id']}/history")["results"]
    assert (newest["before"]["block_minimum"], newest["after"]["block_minimum"], first["action"]) == (
        "25",
        "30",
        "added",
    )


def test_notices_name_each_other(api):
    notice = api("advisories/RA1512-5")
    assert (notice["issued"], notice["effective"], notice["submission"]) == ("2015-07-10", "2015-07-24", "15-308")
    assert (sorted(notice["supersedes"]), notice["superseded_by"]) == (["RA1503-3R", "RA1510-4R"], ["RA1601-5"])


def test_15_198_has_four_dates(api):
    found = next(each for each in api("submissions")["results"] if each["number"] == "15-198")
    dates = [found[name] for name in ("filed", "announced", "certified", "effective")]
    assert dates == ["2015-06-05", "2015-06-08", "2015-06-22", "2015-07-06"]


def test_the_log_gives_what_came_after_a_revision(api):
    number = edit(Rule, "CLT-2015", max_ticks=3).number
    [entry] = api("publications", since=number - 1)["results"]
    assert (entry["revision"], entry["changes"][0]["after"]["max_ticks"]) == (number, 3)


def test_the_schema_is_valid_and_has_the_routes(api, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", file=str(tmp_path / "schema.yaml"))
    assert {"/api/v1/table/", "/api/v1/check/"} <= set(api("schema")["paths"])
