import gzip
from datetime import UTC, datetime

from django.utils import timezone

from eligibility.models import Rule
from tests.support import edit


def rows(api, **query):
    return {row["code"]: row for row in api("table", **query)["results"]}


def test_the_2010_table_is_the_list_in_ra1005_4(api):
    table = rows(api, date="2010-10-25")
    assert set(table) == {
        "XKT",
        "HG",
        *[
            "CLT",
            "BZT",
            "BBT",
            "HOT",
            "NGT",
            "NNT",
            "RBT",
            "7FT",
            "KTT",
            "CJT",
            "TTT",
            "YOT",
            "XCT",
            "RET",
            "GCT",
            "SIT",
        ],
    }
    assert table["CLT"]["months"] == ["2010-12", "2011-01", "2011-02", "2011-06"]
    assert table["HOT"]["name"] == "New York Harbor No. 2 Heating Oil"
    assert table["CLT"]["next_roll"].items() >= {"date": "2010-11-19", "leaves": ["2010-12"], "joins": []}.items()


def test_coverage_is_per_exchange(api):
    assert api("table", date="2015-06-12")["covered"] == {"CME": False, "CBOT": False, "NYMEX": True, "COMEX": True}


def test_filters_narrow_the_table(api):
    assert set(rows(api, date="2015-06-19", exchange="comex", type="tas", venue="pit")) == {"GCT", "SIT"}
    assert set(rows(api, date="2015-06-19", q="heating oil")) == {"HOT", "HOL"}
    assert "asset_class" in api("table", 400, asset_class="wine")


def test_an_instrument_has_its_terms_at_each_venue(api):
    found = {each["symbol"]: each["venues"] for each in api("instruments", date="2015-07-06", code="hgt")["results"]}
    # From a minute after Sunday's pre-open, until copper's close at 12:00 Chicago time.
    windows = [{"from": "2015-07-05T21:01:00Z", "to": "2015-07-06T17:00:00Z"}]
    flat = {"max_ticks": 0, "min_quantity": None, "tick": "0.0005", "entry_windows": windows}
    assert found["HGTN15"] == {"globex": flat}
    assert found["HGTU15"]["block"] == {"max_ticks": 10, "min_quantity": 25, "tick": "0.0005", "entry_windows": None}


def test_nothing_is_eligible_in_a_gap(api):
    reply = api("instruments", date="2020-04-20", code="CLT")
    assert (reply["results"], len(reply["last_known"])) == ([], 10)


def test_known_at_answers_as_the_portal_did_then(api):
    before = timezone.now().isoformat()
    edit(Rule, "CLT-2015", positions="1-2")
    assert len(rows(api, date="2015-07-06")["CLT"]["months"]) == 2
    assert len(rows(api, date="2015-07-06", known_at=before)["CLT"]["months"]) == 4


def test_a_cached_table_makes_one_query(db, client, django_assert_num_queries):
    for url in ("/api/v1/table/?date=2015-07-06", "/?date=2015-07-06"):
        client.get(url)
        with django_assert_num_queries(1):
            assert client.get(url).status_code == 200


def test_an_etag_holds_until_a_publication(db, client):
    etag = client.get("/api/v1/table/")["ETag"]
    assert client.get("/api/v1/table/", headers={"If-None-Match": etag}).status_code == 304
    edit(Rule, "CLT-2015", max_ticks=3)
    assert client.get("/api/v1/table/", headers={"If-None-Match": etag}).status_code == 200


def test_the_trade_date_turns_at_five_in_new_york(api, clock):
    clock(datetime(2015, 7, 2, 20, 59, 59, tzinfo=UTC))
    assert api("table")["trade_date"] == "2015-07-02"
    clock(datetime(2015, 7, 2, 21, tzinfo=UTC))
    assert api("table")["trade_date"] == "2015-07-06"


def test_replies_are_compressed_on_request(db, client):
    plain = client.get("/api/v1/table/", headers={"Accept-Encoding": "gzip;q=0"}).content
    assert gzip.decompress(client.get("/api/v1/table/", headers={"Accept-Encoding": "br, gzip"}).content) == plain
