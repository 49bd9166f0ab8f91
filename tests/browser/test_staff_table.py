"""Everyday changes, made through the staff's table."""

from playwright.sync_api import expect

# A real portal goes by the real date.
DAY, EVE = "2040-03-06", "2040-03-05"


def tab_to(page, locator):
    for _ in range(120):
        page.keyboard.press("Tab")
        if locator.evaluate("element => element === document.activeElement"):
            return
    raise AssertionError(f"The keyboard never reaches {locator}")


def press(page, locator):
    tab_to(page, locator)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_everyday_changes_are_made_by_keyboard_and_by_mouse(new_portal, new_page):
    portal = new_portal().start()
    page = new_page(portal, "admin", locale="en-US")

    press(page, page.get_by_role("link", name="Open the TAS Table"))
    tab_to(page, page.get_by_label("Search"))
    page.keyboard.type("corn\n")
    expect(page.locator("[data-code]")).to_have_count(1)
    press(page, page.get_by_role("link", name="Range of ZCT"))
    for label, keys in ("Range in ticks", "6"), ("First trade date", "03062040"), ("Reason", "Wider settlements"):
        tab_to(page, page.get_by_label(label))
        page.keyboard.type(keys)
    expect(page.locator("#preview")).to_contain_text("ZCT, from 2040-03-06: Range: ±6 ticks (was: ±4 ticks)")
    press(page, page.get_by_role("button", name="Save"))
    press(page, page.get_by_role("button", name="Publish"))
    expect(page.get_by_role("heading", level=1)).to_have_text("Corn (ZC)")
    verdicts = [portal.api("check", symbol="ZCTK40", date=day, ticks=6)["verdict"] for day in (EVE, DAY)]
    assert verdicts == ["ineligible", "eligible"]

    page.get_by_role("link", name="Change months of ZCT").click()
    page.get_by_label("May41 (6th)").check()
    expect(page.locator(".year td").nth(3)).to_have_text("ZCTK40 ZCTN40 ZCTU40 ZCTZ40 ZCTH41 ZCTK41")
    page.get_by_label("First trade date").fill(DAY)
    page.get_by_label("Reason").fill("A sixth month, and smaller blocks")
    page.get_by_label("When saved").select_option(label="Start a new draft amendment")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("ZCTK41 gains eligibility")).to_be_visible()

    page.get_by_role("button", name="Change more in the table").click()
    expect(page.locator("[data-code=ZCT] ins")).to_have_text("First 6 months")
    for code in "CLT", "HOT":
        page.get_by_role("checkbox", name=code, exact=True).check()
    page.get_by_label("For the ticked codes").select_option(label="Block minimum")
    page.get_by_role("button", name="Change together").click()
    page.get_by_label("Lots:", exact=True).fill("10")
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".primary")).to_have_count(1)
    page.get_by_role("button", name="Publish").click()
    expect(page.locator(".status")).to_have_text("Published")
    blocks = [
        portal.api("check", symbol=f"{code}K40", date=DAY, venue="block", quantity=10) for code in ("CLT", "HOT", "NGT")
    ]
    assert [each["verdict"] for each in blocks] == ["eligible", "eligible", "ineligible"]
