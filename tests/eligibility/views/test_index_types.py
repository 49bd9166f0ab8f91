"""BTIC, TACO and TMAC on the pages, in the API and in the downloads. The figures are those of CME's table."""

import csv
import html
import io
import re
from collections import Counter

import openpyxl
import pytest
from django.utils.html import strip_tags

from tests.support import page_at, pdf_text, shared_rows

DAY = "date=2026-12-22"


@pytest.fixture
def read(client):
    return lambda url: " ".join(html.unescape(strip_tags(page_at(client, url).text.partition("<main")[2])).split())


@pytest.fixture
def listed():
    return Counter(row["type"] for row in shared_rows("index_codes_2026-07-27.csv") if row["family"] != "omitted")


def codes_at(client, url):
    return set(re.findall(r'data-code="(\w+)"', page_at(client, url).text))


def test_the_home_page_opens_on_tas_and_tam_and_counts_the_rest(client, read, listed):
    assert len(codes_at(client, f"/?{DAY}")) == 55
    assert f"TAS and TAM 55 BTIC {listed['btic'] + 4} TACO 5 TMAC 4 All types 236" in read(f"/?{DAY}")


@pytest.mark.parametrize("query", ["q=s%26p+500", "product=ES", "code=EST", "asset_class=Equity+index", "type=btic"])
def test_a_search_or_a_filter_reaches_the_other_types(client, query):
    assert "EST" in codes_at(client, f"/?{DAY}&{query}")


def test_a_family_is_folded_unless_it_was_searched_for(client, read):
    assert "Single stocks 54 codes" in read(f"/?{DAY}&type=btic")
    assert "<details open>" not in page_at(client, f"/?{DAY}&type=btic").text
    assert "<details open>" in page_at(client, f"/?{DAY}&q=stock").text


def test_btic_leads_with_the_equity_indices(client):
    assert re.search(r'data-code="(\w+)"', page_at(client, f"/?{DAY}&type=btic").text)[1] == "EST"


def test_a_roll_of_many_codes_is_counted(read):
    assert "Coming rolls Dec 18 TAAPL, TABBV, TADBE, TAMAT and 50 more" in read(
        "/?date=2026-12-15&asset_class=Single+stocks"
    )


def test_a_download_has_every_type_and_the_pages_button_has_what_it_shows(client):
    def codes_in(url):
        return {row["code"] for row in csv.DictReader(client.get(url).text.splitlines())}

    assert codes_in(f"/table.csv?{DAY}&view=page") == codes_at(client, f"/?{DAY}")
    assert len(codes_in(f"/table.csv?{DAY}")) == 236


def test_the_api_has_every_type_and_takes_several(api, listed):
    def types(**query):
        return Counter(row["type"] for row in api("table", date="2026-12-22", **query)["results"])

    assert types().total() == 236
    assert types(types="TACO,btic") == {"btic": listed["btic"] + 4, "taco": 5}
    assert "types" in api("table", 400, types="tas,wine")


def test_a_null_range_is_told_from_no_range(api):
    [march, *_] = api("instruments", date="2026-12-22", code="EST")["results"]
    assert (march["symbol"], march["has_range"], march["venues"]["globex"]["max_ticks"]) == ("ESTH27", False, None)


def test_a_type_that_is_not_on_record_is_not_shown_as_having_no_codes(api, read):
    assert api("table", date="2015-08-14")["types_not_on_record"] == ["btic", "taco", "tmac"]
    assert "BTIC unknown" in read("/?date=2015-08-14")
    assert "Not on record for this date: BTIC" in read("/?date=2015-08-14&type=btic")


@pytest.mark.parametrize(
    ("url", "facts"),
    [
        (f"/products/ES/?{DAY}", ["Mar27–Mar32 quarterly", "Any basis", "±20", "The index close plus the basis"]),
        (f"/products/6E/?{DAY}", ["0.000005", "on Globex; $0.000001"]),
        (f"/?{DAY}&code=ASPT", ["quoted as a financing spread", "Contracts unknown"]),
        ("/search/?q=XNB", ["XNB", "unknown"]),
        ("/search/?q=ESTH7", ["E-mini S&P 500"]),
        (f"/rules/524/?{DAY}", ["Index Close", "Cash Open", "Marker at Close", "NYMEX and COMEX"]),
        (f"/grid/?{DAY}&product=ES", ["BTIC: Basis Trade at Index Close", "ESQ", "ESX"]),
    ],
)
def test_a_page_gives_the_terms(read, url, facts):
    page = read(url)
    assert [fact for fact in facts if fact not in page] == []


def test_what_cannot_be_judged_comes_before_the_permission(read):
    page = read(f"/check/?symbol=ESTH7&{DAY}&venue=block&quantity=500&price=41.35")
    assert page.index("fair") < page.index("ESTH27 may trade")


def test_the_worked_examples_are_what_the_price_page_gives(client, read):
    about = page_at(client, "/about/").text
    links = re.findall(r'href="(/price/\?symbol[^"]*)"', about)
    examples = ("Index close", "6891.47"), ("Special opening quotation", "6882.87"), ("Marker", "6890.10")
    for link, (label, price) in zip(links, examples, strict=True):
        page = read(html.unescape(link))
        assert price in about
        assert all(part in page for part in ("Eligible", f"{label} (ES", price))


def test_the_workbook_lists_each_index_type_and_the_pdf_has_no_range(client):
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"/table.xlsx?{DAY}&product=YM").content))
    assert book.sheetnames == ["Table", "Instruments", "BTIC", "TMAC"]
    row = dict(zip(*book["BTIC"].values, strict=True))
    assert (row["months"], row["range"], row["tick"]) == ("YMTH27 YMTM27 YMTU27 YMTZ27", "No range", "1")
    assert "Any basis" in pdf_text(client.get(f"/table.pdf?{DAY}&code=YMT").content)
