"""What the pages say of an order's terms. The figures are those of the documents on record."""

import html
import re

import pytest
from django.utils.html import strip_tags

from tests.support import page_at

DAY = "date=2026-12-22"


def words(markup):
    return " ".join(html.unescape(strip_tags(markup)).split())


@pytest.fixture
def read(client):
    return lambda url: words(page_at(client, url).text.partition("<main")[2])


def test_a_lean_is_shown_with_its_ground_and_not_as_a_firm_answer(client):
    page = page_at(client, f"/check/?symbol=HHTG7&{DAY}&venue=block&quantity=1").text
    assert 'class="answer unknown likely"' in page
    assert "Likely not eligible The block is below the last known minimum" in words(page)
    assert "Block minimum 50 lots (last known, 2012)" in words(page)


def test_what_was_not_checked_comes_before_the_permission(read):
    page = read(f"/check/?symbol=CLT&{DAY}&venue=block")
    assert page.index("Contract month.") < page.index("Block minimum. Give the quantity") < page.index("CLT may trade")
    assert "leaves out" not in read("/check/?symbol=CLTG7&time=2026-12-22T09:00-06:00")


def test_prices_carry_their_unit_and_dollars_are_noticed(read):
    page = read(f"/price/?symbol=ZCTH7&{DAY}&ticks=1&settlement=4.50")
    assert all(part in page for part in ("450.25 cents", "looks like dollars", "Settlement (ZC, in cents)"))


def test_a_refused_trade_shows_its_verdict_above_its_price(read):
    page = read(f"/price/?symbol=CLTG7&{DAY}&price=0.15&settlement=60.00")
    assert page.index("Not eligible") < page.index("60.15 dollars")


def test_a_wrong_code_gets_a_hint(read):
    assert "meant CLT" in read(f"/check/?symbol=CTLG27&{DAY}")
    assert "trades under CLT" in read("/price/?symbol=CLK10-CLM10&date=2010-04-15&settlement=85&far_settlement=86")


def test_the_table_says_what_is_not_on_record(client):
    cells = re.findall(r'data-code="(\w+)"(.*?</tr>.*?)</tr>', page_at(client, f"/?{DAY}").text, re.DOTALL)
    rows = {code: words(markup) for code, markup in cells}
    assert {code for code, row in rows.items() if "Block minimum Not on record" in row} == {"7FT", "TAS", "TTS"}
    assert "Not confirmed for EFP or EFR" in rows["CLT"]
    assert "Not confirmed for Block, EFP or EFR" in rows["TBT"]
    assert "25 lots Inferred" in rows["GCD"]


@pytest.mark.parametrize(
    ("symbol", "facts"),
    [
        ("CL", ["As of 2010", "200 lots", "60 minutes early", "16:30 London time", "Quoted inDollars"]),
        ("ZC", ["447'2", "150 at other times", "13:15", "12:00 Chicago time on July 3"]),
        ("ZN", ["112'165", "2027-02-25 or 2027-02-26 Disputed", "2027-03-19"]),
        ("BTC", ["next trade date starts at 15:00 Chicago time"]),
    ],
)
def test_a_product_page_gives_its_terms(read, symbol, facts):
    page = read(f"/products/{symbol}/?{DAY}")
    assert [fact for fact in facts if fact not in page] == []


def test_the_changes_page_marks_a_disputed_date(read):
    page = read("/changes/?from=2015-07-02&to=2015-07-06")
    assert "2015-07-06 Disputed" in page
    assert "SER-7387R puts the last session on 2015-07-06" in page
