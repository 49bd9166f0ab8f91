"""Check and Price. Crude oil's TAS range is ten ticks of a cent."""

import html
import re
from urllib.parse import urljoin

import pytest

from eligibility.engine.checking.orders import PRICE_NOT_READ
from tests.support import page_at

CRUDE = "symbol=CLTG7&date=2026-12-22"


def link(page, pattern):
    return urljoin(page.wsgi_request.path, html.unescape(re.search(pattern + r' ?href="(.*?)"', page.text)[1]))


@pytest.mark.parametrize(
    ("price", "reason"),
    [
        ("differential=2&differential_in=ticks", "ok"),
        ("differential=2&differential_in=price", "ticks_out_of_range"),
        ("differential=0.02&differential_in=price", "ok"),
        ("ticks=11", "ticks_out_of_range"),
        ("ticks=&price=0.50", "ticks_out_of_range"),
    ],
)
def test_the_one_price_is_read_in_its_unit(client, price, reason):
    page = page_at(client, f"/check/?{CRUDE}&{price}")
    assert page.context["answer"].reason == reason
    assert page_at(client, link(page, 'rel="bookmark"')).context["answer"].reason == reason


def test_a_price_beside_ticks_is_never_dropped_unseen(client, api):
    assert f'warning">{PRICE_NOT_READ}' in page_at(client, f"/check/?{CRUDE}&ticks=2&price=0.50").text
    order = {"symbol": "CLTG7", "date": "2026-12-22", "ticks": 0}
    assert PRICE_NOT_READ in api("check", **order, price="0.50")["caveats"]
    assert PRICE_NOT_READ in api("price", **order, price="MKT", settlement="60")["caveats"]
    assert PRICE_NOT_READ not in api("check", **order, price="")["caveats"]


def test_a_plain_eligible_order_gets_no_warning(client):
    page = page_at(client, f"/check/?{CRUDE}").text
    assert "banner warning" not in page
    assert "Give the entry time" in page


def test_thousands_may_be_separated(client):
    query = "symbol=ESTH7&date=2026-12-22&venue=block&quantity=1,000&price=41.35&settlement=6,850.12"
    page = page_at(client, f"/price/?{query}")
    assert (page.context["answer"].verdict, str(page.context["legs"][0].price)) == ("eligible", "6891.47")
    assert "<details open>" in page.text


@pytest.mark.parametrize("bad", ["price=0,050", "price=1,00", "price=1,0000", "ticks=0.5"])
def test_a_bad_price_is_refused_beside_its_field(client, bad):
    assert list(client.get(f"/check/?{CRUDE}&{bad}").context["form"].errors) == ["differential"]


@pytest.mark.parametrize(
    ("url", "meant"),
    [
        ("/check/?symbol=CLK20&date=2020-04-17", "CLTK20"),
        ("/price/?symbol=ZCH7-ZCK7&date=2026-12-22&price=0'2&settlement=447'2&far_settlement=450", "ZCTH27-ZCTK27"),
    ],
)
def test_a_futures_own_symbol_gets_a_question_and_no_verdict(client, url, meant):
    page = page_at(client, url)
    assert f">{meant}</a>?" in page.text
    assert 'id="verdict"' not in page.text
    assert meant in page_at(client, link(page, "Did you mean <a")).context["answer"].message


def test_a_matched_order_takes_the_futures_own_symbol(client):
    assert 'id="verdict"' in page_at(client, "/check/?symbol=HGZ10&date=2010-11-10&type=mo").text


def test_check_and_price_carry_the_order_between_them(client):
    check = page_at(client, f"/check/?{CRUDE}&price=0.02&venue=block&quantity=50")
    unpriced = link(check, 'id="carry"')
    assert not page_at(client, unpriced).context["form"].errors
    price = page_at(client, f"{unpriced}&settlement=60")
    assert str(price.context["legs"][0].price) == "60.02"
    assert page_at(client, link(price, 'id="carry"')).context["answer"] == check.context["answer"]
