import pytest
from playwright.sync_api import sync_playwright

from tests.portal import PASSWORD
from tests.support import program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# Without a graphics card, Chromium would imitate one. Its own pages and spare processes cost more than ours.
LIGHT = ["--disable-gpu", "--disable-software-rasterizer", "--in-process-gpu", "--renderer-process-limit=1"]


@pytest.fixture
def new_page():
    """Opens pages that share no cookies. A script error or a blocked resource fails the test."""
    path, complaints = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"), []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET + LIGHT)

        def new_page(portal, username=None, **options):
            page = browser.new_page(base_url=portal.url, **options)
            page.on("pageerror", complaints.append)
            page.on("console", lambda message: "Content Security" in message.text and complaints.append(message.text))
            if username:
                page.goto("/admin/")
                page.get_by_label("Username").fill(username)
                page.get_by_label("Password").fill(PASSWORD)
                page.get_by_role("button", name="Log in").click()
            return page

        yield new_page
        browser.close()
    assert complaints == []
