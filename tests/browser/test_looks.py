"""The grid on a phone and on a desk."""

from playwright.sync_api import expect

from tests.browser.visiting import DESK, PHONE, WIDTH_HIDDEN, visit

# The grid scrolls inside its frame on a phone, and with the page on a desk.
SCROLL_DOWN = """frame => {
  frame.scrollIntoView();
  (frame.scrollHeight > frame.clientHeight ? frame : window).scrollBy(0, 300);
}"""


def test_the_grid_keeps_its_headings_in_view(running, new_page):
    page = new_page(running)
    page.set_viewport_size(PHONE)
    visit(page, "/grid/?date=2026-10-28&code=CLT")
    for size in PHONE, DESK:
        page.set_viewport_size(size)
        page.locator(".grid-frame").evaluate(SCROLL_DOWN)
        for heading in "th.current", "th.chosen", "[data-code=CLT] .group .code":
            expect(page.locator(heading)).to_be_in_viewport(ratio=0.9)
    assert page.locator(".grid-frame").evaluate(WIDTH_HIDDEN) == 0
