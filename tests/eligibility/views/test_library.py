import feedparser
import pytest

from advisories.models import RuleText
from eligibility.models import EntryHours, Rule
from tests.support import edit, page_at, words_of

pytestmark = pytest.mark.django_db


def test_june_19_against_june_23_is_the_five_removals_and_spot_copper(api, client):
    query = {"from": "2015-06-19", "to": "2015-06-23"}
    changes = api("changes", **query)["results"]
    removed = dict.fromkeys(("CJT", "KTT", "TTT", "YOT", "RET"), "removed")
    assert {each["code"]: each["kind"] for each in changes} == removed | {"HGT": "changed"}
    assert {(each["effective"], each["sources"][0]) for each in changes} == {("2015-06-22", "RA1509-4")}
    assert "6 codes differ" in client.get("/changes/", query).text


def test_rolls_are_not_changes_and_a_gap_has_no_date(api):
    changes = api("changes", **{"from": "2015-08-03", "to": "2016-01-20"})["results"]
    # EST, NQT and YMT began then, and nothing else changed.
    assert [(each["kind"], each["effective"]) for each in changes] == [("added", "2015-11-16")] * 3
    [crude] = api("changes", code="CLT", **{"from": "2010-11-01", "to": "2015-06-01"})["results"]
    assert (crude["effective"], "not on record" in crude["note"]) == (None, True)
    assert {"months", "spreads"} <= set(crude["changed"])


@pytest.mark.parametrize(
    ("number", "date", "status"),
    [
        ("RA1512-5", "2015-07-09", "Not yet issued"),
        ("RA1512-5", "2015-07-23", "Announced"),
        ("RA1512-5", "2015-07-24", "In force"),
        ("RA1512-5", "2016-01-27", "Superseded on 2016-01-27"),
        ("RA1509-4", "2015-06-22", "Superseded on 2015-06-08"),
        ("RA1005-4", "2012-01-03", "Superseded between 2010-10-22 and 2010-11-01"),
        ("RA1601-5", "2026-12-24", "Superseded between 2016-01-28 and 2023-06-01"),
        ("RA2302-5", "2026-12-24", "In force"),
    ],
)
def test_a_notice_has_a_status_on_any_date(api, number, date, status):
    assert api(f"advisories/{number}", date=date)["status_text"] == status


def test_a_notice_page_has_its_chain_guidance_and_changes(client):
    page = client.get("/advisories/RA1510-4/").text
    chain = page.partition('class="chain"')[2].partition("</svg>")[0]
    assert all(number in chain for number in ("RA1507-4R", "RA1503-3R", "RA1601-5", "Not on record"))
    assert all(text in page for text in ("wash trading", "ten days", "disgorgement", "<ins>25 lots</ins>"))


def test_clause_letters_move_between_versions(client):
    assert "<dt>524.B.</dt><dd>Matched Orders" in client.get("/rules/524/?date=2010-10-25").text
    assert "<dt>524.B.</dt><dd>Trading at Marker" in client.get("/rules/524/?date=2015-06-22").text
    assert "15-176" in client.get("/rules/524/?date=2015-07-06").text
    assert "four ticks" in client.get("/rules/524/?date=2015-07-24").text


def test_the_blackline_is_word_by_word(client):
    page = client.get("/rules/524/?from=524-2010&to=524-2015-06").text
    assert "ten ticks either side<ins>, unless the exchange sets another range</ins>." in page
    assert "524.<del>B</del><ins>C</ins>.2. The member marks" in page


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("sbt", "/products/ZS/"),
        ("CLTN15", "/products/CL/"),
        ("heating oil", "/products/HO/"),
        ("ra1510-4", "/advisories/RA1510-4/"),
        ("15-308", "/submissions/15-308/"),
        ("exhibit b separate cover", "/submissions/15-308/"),
    ],
)
def test_search_puts_the_best_first(client, query, first):
    assert client.get("/search/", {"q": query}).context["hits"][0].entry.url == first


def test_a_feed_follows_everything_or_one_product(client):
    def newest(query):
        feed = feedparser.parse(client.get(f"/feed.atom?{query}").content)
        assert (feed.version, feed.bozo) == ("atom10", False)
        return int(feed.entries[0].link.split("/")[-2])

    gold, crude = edit(EntryHours, "2026-gold", closes="12:31").number, edit(Rule, "CLT-2026", max_ticks=9).number
    assert (newest(""), newest("product=CL"), newest("product=gc")) == (crude, crude, gold)


@pytest.mark.parametrize("query", ["", "date=2010-11-01", "date=2015-08-03", "from=524-chicago-2023", "to=524-2010"])
def test_the_default_pair_is_of_one_exchange(client, query):
    context = client.get(f"/rules/524/?{query}").context
    assert context["old"].exchanges == context["new"].exchanges


def test_a_blackline_across_exchanges_is_not_passed_off_as_an_amendment(client):
    assert "Not an amendment" in client.get("/rules/524/?from=524-2010&to=524-chicago-2023").text
    assert "Not an amendment" not in client.get("/rules/524/?from=524-2010&to=524-2015-07-24").text


@pytest.mark.parametrize(
    ("query", "days"),
    [
        ("from=524-2015-07-24&to=524-2023", "from 2016-01-27 to 2023-07-28."),
        ("from=524-chicago-2023&to=524-chicago-2015-07-24", "from 2016-01-27 to 2023-07-28."),
        ("from=524-2010&to=524-2015-07-24", "from 2011-01-24 to 2015-06-19, or from 2015-07-06 to 2015-07-23."),
    ],
)
def test_a_blackline_says_which_versions_are_missing(client, query, days):
    assert f"may be missing. The text is not on record {days}" in words_of(client.get(f"/rules/524/?{query}"))


def test_a_blackline_of_consecutive_versions_misses_none(client):
    edit(RuleText, "524-2015-07-24", known_until=None)
    assert "be missing" not in page_at(client, "/rules/524/?from=524-2015-07-24&to=524-2023").text


def test_a_submission_links_to_the_changes_that_cite_it(client):
    page = page_at(client, "/submissions/15-198/")
    assert [step.code.root for step in page.context["steps"]] == ["HGT"]
    assert 'href="/products/HG/?date=2015-07-06#changes"' in page.text
    assert 'id="changes"' in page_at(client, "/products/HG/?date=2015-07-06").text
    assert 'href="/limits/?date=2015-06-01"' in page_at(client, "/submissions/15-140R/").text
