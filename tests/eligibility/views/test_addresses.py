"""An address keeps its trade date and its revision."""

import html
import re
from datetime import UTC, datetime

import pytest

from eligibility.models import Rule
from tests.support import day, edit, page_at

THEN = "date=2015-07-06&revision=13"
TABS = ("/", "/grid/", "/check/", "/price/", "/audit/", "/changes/", "/advisories/", "/limits/", "/about/")


@pytest.mark.parametrize("url", ["/check/?symbol=CLTF27&date=", "/price/?symbol=CLTF27&ticks=2&settlement=60"])
def test_a_pinned_link_gives_the_same_answer_on_a_later_day_and_revision(client, clock, url):
    clock(datetime(2026, 12, 17, 15, tzinfo=UTC))
    first = page_at(client, url)
    pinned = html.unescape(re.search(r'rel="bookmark" href="(.*?)"', first.text)[1])
    clock(datetime(2026, 12, 24, 15, tzinfo=UTC))
    edit(Rule, "CLT-2026", max_ticks=1)
    assert first.context["answer"].verdict == "eligible"
    assert page_at(client, url).context["answer"].verdict == "ineligible"
    later = page_at(client, pinned).context["answer"]
    assert (later.verdict, later.trade_date) == ("eligible", day("2026-12-17"))


def test_a_code_redirects_to_its_product_on_the_same_date(client):
    assert client.get(f"/products/HGT/?{THEN}").url == f"/products/HG/?{THEN}"
    assert client.get("/products/CLTG27/").url == "/products/CL/"


@pytest.mark.parametrize("path", [*TABS, "/rules/524/", "/search/", "/submissions/", "/publications/"])
def test_every_tab_and_the_search_box_keep_the_date_and_revision(client, path):
    head = html.unescape(page_at(client, f"{path}?{THEN}").text.partition("<main")[0])
    links = set(re.findall(r'href="([^"]*)"', head.partition("<nav")[2])) - {"/api/v1/docs/"}
    assert len(links) >= 7
    assert [link for link in links if not link.endswith(f"?{THEN}")] == []
    assert 'name="date" value="2015-07-06"' in head


def test_the_changes_tab_ends_on_the_readers_date(client):
    page = page_at(client, "/changes/?date=2015-07-06")
    assert page.context["first"] < page.context["last"] == day("2015-07-06")
    assert 'name="date" value="2015-07-06"' in page.text.partition("<main")[2]


def test_the_submissions_have_a_page(client):
    assert 'href="/submissions/15-308/"' in page_at(client, "/submissions/").text
