import lxml.html
import pytest
from django.core.exceptions import ImproperlyConfigured

from tasportal.configuration.environment import origins
from tests.support import page_at


def tree(client, query):
    return lxml.html.fromstring(page_at(client, f"/?{query}").text)


def brief(client, code, date="2026-12-22"):
    (row,) = tree(client, f"date={date}&code={code}").xpath("//tr[@data-code]")
    return {cell.get("class"): " ".join(cell.text_content().split()) for cell in row.xpath("td")}


def test_a_row_gives_its_terms_in_a_few_words_and_marks_a_doubt(client):
    gold, crude = brief(client, "GCT"), brief(client, "CLT")
    assert (gold["months"], gold["spreads"], gold["minimum"]) == (
        "Feb27 Apr27 Jun27 Aug27 Oct27",
        "10 pairs",
        "25 lots",
    )
    assert (gold["range"], crude["minimum"]) == ("±10 ticks Tick $0.10", "50 lots*")
    assert gold["roll"] == "2027-01-28 Feb27 ends Jan 27"
    assert "Not on Globex" in brief(client, "SET")["product"]


def test_a_dispute_and_a_gap_are_plain_without_opening_the_row(client):
    assert "Disputed" in brief(client, "ZNS", "2027-02-26")["product"]
    assert "In a gap" in brief(client, "CLT", "2020-04-20")["product"]


def test_a_flat_month_beside_ranged_ones_is_named(client):
    assert "Jul15: Flat only" in brief(client, "HGT", "2015-07-06")["range"]


def test_a_column_that_is_empty_for_every_row_is_left_out_and_its_doubt_said_once(client):
    page = tree(client, "date=2026-12-22&type=btic")
    assert page.xpath("//thead//th/text()") == [
        "Code",
        "Product",
        "Eligible months",
        "Range",
        "Block minimum",
        "Next roll",
    ]
    assert "Not confirmed for the codes shown: spreads." in page.find(".//caption").text_content()
    assert [row for row in page.xpath("//tr[@data-code]") if "on record" in row.text_content()] == []


@pytest.mark.parametrize("date", ["2016-06-01", "2020-04-20", "2022-03-01", "2024-06-03"])
def test_a_row_says_no_blocks_only_where_the_check_refuses_them(client, check, date):
    for row in tree(client, f"date={date}").xpath("//tr[@data-code]"):
        if "No blocks" in row.text_content() + row.getnext().text_content():
            assert check(row.get("data-code"), date, venue="block").verdict == "ineligible", row.get("data-code")


def test_only_the_named_origins_may_frame_the_embedded_table_and_nothing_else(client, settings):
    def framers(path):
        reply = client.get(path)
        return reply["Content-Security-Policy"].partition("frame-ancestors ")[2], reply.get("X-Frame-Options")

    assert framers("/embed/") == ("'none'", "DENY")
    settings.EMBED_ORIGINS = ["https://www.example.com"]
    # The second reply comes from the cache.
    assert [framers("/embed/?code=GCT") for _ in range(2)] == [("https://www.example.com", None)] * 2
    assert framers("/") == framers("/admin/login/") == ("'none'", "DENY")
    page = lxml.html.fromstring(page_at(client, "/embed/?code=GCT").text)
    assert (page.xpath("//tr/@data-code"), page.xpath("//nav | //form")) == (["GCT"], [])
    assert "not CME Group’s official table" in page.text_content()


@pytest.mark.parametrize("value", ["*", "example.com", "https://example.com/tas", "https://example.com;script-src"])
def test_an_origin_that_is_no_site_is_refused_by_name(monkeypatch, value):
    monkeypatch.setenv("TASPORTAL_EMBED_ORIGINS", value)
    with pytest.raises(ImproperlyConfigured, match="TASPORTAL_EMBED_ORIGINS takes sites"):
        origins("TASPORTAL_EMBED_ORIGINS")
