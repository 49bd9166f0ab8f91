from playwright.sync_api import expect

ORDER = {"symbol": "HHTG7", "time": "2026-12-24T13:00-06:00"}


def test_entering_a_days_schedule_turns_an_unknown_order_into_a_barred_one(new_portal, new_page):
    portal = new_portal().start()
    assert portal.api("check", **ORDER)["verdict"] == "unknown"
    page = new_page(portal, "admin")
    page.goto("/admin/eligibility/specialhours/add/")
    page.get_by_label("Day:").fill("2026-12-24")
    page.get_by_label("Find in the list").fill("HHT, bzt NNT")
    page.keyboard.press("Enter")
    expect(page.locator(".picker output")).to_have_text("3 ticked: BZT HHT NNT")
    page.get_by_label("Barred from").fill("12:30")
    expect(page.locator("#preview")).to_contain_text("12:30–16:45 Barred")
    page.get_by_label("Reason").fill("The holiday schedule")
    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_role("button", name="Publish", exact=True).click()
    expect(page.get_by_text("Published as revision")).to_be_visible()
    assert portal.api("check", **ORDER)["reason"] == "outside_entry_hours"
