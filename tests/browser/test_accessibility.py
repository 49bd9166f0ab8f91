"""axe, on a desk and on a phone. The pages run under the content security policy, as they do for users."""

from axe_playwright_python.sync_playwright import Axe

from tests.browser.visiting import DESK, PHONE, WIDTH_HIDDEN, WINDOW, visit
from tests.pages import PUBLIC_PAGES
from tests.portal import PASSWORD
from tests.support import app_code

ADMIN_PAGES = (
    *("", "eligibility/rule/", "eligibility/rule/CLT-2026/change-from/", "eligibility/rule/CLT-2026/history/"),
    *("eligibility/rule/CLT-2026/delete/", "eligibility/rule/import/", "eligibility/coverage/verify/"),
    *("eligibility/product/CL/change/", "advisories/notice/RA1512-5/change/", "advisories/attachment/add/"),
    *("publishing/amendment/", "publishing/amendment/add/", "publishing/amendment/1/review/"),
    *("publishing/amendment/import/", "publishing/publication/4/change/", "publishing/publication/4/undo/"),
    *("auth/user/", "eligibility/product/like/add/", "eligibility/specialhours/add/", "alerts/webhook/add/"),
    *("table/missing/", "table/sheet/", "table/adopt/?exchanges=CBOT&effective=2040-03-06"),
    *("table/?q=gold", "table/HG/", "table/terms/change/?term=months&code=ZCT", "second-factor/"),
)


# axe takes seconds over a long table or list, and rows of one shape have the same faults. Two of each are kept.
DROP_REPEATS = """() => {
  const shape = (node) => [node.tagName, node.className, node.getAttributeNames(), !node.textContent.trim()].join();
  const counts = new Map();
  for (const item of document.querySelectorAll("tbody, tr, li, option")) {
    if (!item.isConnected) continue;
    const key = [item.parentNode, item, ...item.querySelectorAll("*")].map(shape);
    const name = [...new Set(key)].sort().join("|");
    counts.set(name, (counts.get(name) ?? 0) + 1);
    if (counts.get(name) > 2 && !item.querySelector("[id]:not(input), a[aria-current]")) item.remove();
  }
}"""


# Only the rules that can find something serious are run. Preloading would inject styles, which the policy refuses.
RUN_AXE = """async () => {
  const minor = axe._audit.rules.filter((rule) => ["minor", "moderate"].includes(rule.impact));
  const rules = Object.fromEntries(minor.map((rule) => [rule.id, { enabled: false }]));
  return (await axe.run({ rules, resultTypes: ["violations"], preload: false })).violations;
}"""


def serious_faults(page):
    page.evaluate(DROP_REPEATS)
    page.evaluate(Axe().axe_script)
    return [
        (page.url, each["id"], each["nodes"][0]["html"][:120], each["nodes"][0]["failureSummary"][:250])
        for each in page.evaluate(RUN_AXE)
    ]


def sideways_scrolling(page):
    for size in PHONE, WINDOW, DESK:
        page.set_viewport_size(size)
        # A stacked table must not scroll inside its frame either.
        frames = page.locator("html, .scroll:has(.stacked)")
        if any(frames.evaluate_all(f"nodes => nodes.map({WIDTH_HIDDEN})")):
            yield page.url, size["width"]


def faults_at(page, addresses, status=200):
    faults = []
    for address in addresses:
        visit(page, address, status)
        faults += serious_faults(page)
    return faults


def test_the_public_pages_have_nothing_serious_and_do_not_scroll_sideways(running, new_page):
    page = new_page(running)
    faults = faults_at(page, ["/admin/login/"])
    for address in PUBLIC_PAGES:
        visit(page, address)
        faults += [*sideways_scrolling(page), *serious_faults(page)]
    faults += faults_at(page, ["/?date=soon", "/check/?symbol=?"], status=400)
    faults += faults_at(page, ["/nowhere/"], status=404)
    page.goto("/audit/")
    sample = {"name": "sample.csv", "mimeType": "text/csv", "buffer": running.get("/audit/sample.csv").content}
    page.set_input_files("[name=file]", sample)
    page.locator("main form button").first.click()
    page.wait_for_selector("table")
    faults += serious_faults(page)
    page.set_viewport_size({"width": 375, "height": 700})
    assert faults + faults_at(page, ["/?date=2015-06-10", "/products/HG/", "/advisories/RA1512-5/"]) == []
    page.evaluate("document.querySelector('main').append(document.createElement('button'))")
    assert [fault[1] for fault in serious_faults(page)] == ["button-name"]


def test_the_admin_pages_have_nothing_serious_and_staff_can_enrol(new_portal, new_page):
    page = new_page(new_portal().start(), "admin")
    faults = faults_at(page, [f"/admin/{each}" for each in ADMIN_PAGES])
    page.get_by_label("six digits").fill(app_code(page.locator("#key").inner_text()))
    page.get_by_role("button", name="Turn on").click()
    code = page.locator("#codes code").first.inner_text()
    faults += serious_faults(page)
    page.get_by_role("button", name="Log out").click()
    page.goto("/admin/")
    for label, text in ("Username", "admin"), ("Password", PASSWORD), ("recovery code", code):
        page.get_by_label(label).fill(text)
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Second factor").click()
    assert "9 recovery codes" in page.locator("#content").inner_text()
    assert faults + serious_faults(page) == []
