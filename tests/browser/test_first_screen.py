"""The table comes first, on a desk and on a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.visiting import visit

DESK, PHONE = {"width": 1280, "height": 800}, {"width": 390, "height": 844}
IN_VIEW = (
    "rows => rows.map(row => row.getBoundingClientRect()).filter(box => box.height && box.bottom <= innerHeight).length"
)


def codes_in_view(page):
    return page.locator("[data-code]").evaluate_all(IN_VIEW)


def test_the_first_screen_shows_the_codes_and_typing_narrows_them(running, new_page):
    page = new_page(running, viewport=DESK)
    visit(page, "/")
    assert codes_in_view(page) >= 8
    assert page.get_by_role("navigation", name="Main").get_by_role("link").count() <= 7
    assert (page.locator("select[name=type]").count(), page.locator(".types").count()) == (0, 1)
    opened = page.locator("[data-code=CLT] + tr")
    expect(opened).to_be_hidden()
    page.locator("[data-code=CLT] summary").press("Enter")
    expect(opened).to_contain_text("Order entry on Globex is", use_inner_text=True)

    page.set_viewport_size(PHONE)
    visit(page, "/")
    assert codes_in_view(page) >= 2
    expect(page.get_by_label("Exchange")).to_be_hidden()
    page.get_by_label("Code or name").fill("platinum")
    assert page.locator("[data-code]:visible").evaluate_all("rows => rows.map(row => row.dataset.code)") == ["PLT"]
    # A code of another type is not on the page, so it comes from the portal.
    page.get_by_label("Code or name").fill("NQT")
    expect(page.locator("[data-code=NQT]")).to_be_in_viewport()
    assert page.url.endswith("/?q=NQT")


def test_small_print_does_not_take_a_row_past_two_lines(running, new_page):
    page = new_page(running, viewport=DESK)
    for url, plain, long in (
        ("/?date=2026-12-22", "CLC", "ZCT"),
        ("/?date=2026-12-22&type=btic", "YMT", "EST"),
        ("/?date=2026-12-22&type=btic", "YMT", "NIT"),
        ("/?date=2018-06-12", "CLL", "BZL"),
        ("/?date=2018-06-12", "CLL", "HHT"),
        ("/?date=2018-06-12", "CLL", "HGT"),
    ):
        visit(page, url)
        usual, tall = (page.locator(f"[data-code={code}]").bounding_box()["height"] for code in (plain, long))
        assert tall == pytest.approx(usual, abs=4), url


def test_the_filters_and_the_rows_work_without_javascript(running, new_page):
    page = new_page(running, viewport=PHONE, java_script_enabled=False)
    visit(page, "/")
    page.get_by_text("Date and filters").click()
    page.get_by_label("Exchange").select_option("COMEX")
    page.get_by_label("Code or name").fill("gold")
    page.get_by_role("button", name="Show").click()
    expect(page.locator("[data-code=GCT]")).to_be_in_viewport(ratio=1)
    page.locator("[data-code=GCT] summary").click()
    expect(page.locator("[data-code=GCT] + tr")).to_be_visible()
