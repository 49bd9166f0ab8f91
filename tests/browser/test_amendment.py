from playwright.sync_api import expect

from tests.portal import PASSWORD

STAFF = f"""
from django.contrib.auth.models import Group, User
for role in "editor", "publisher":
    User.objects.create_user(role, password={PASSWORD!r}, is_staff=True).groups.add(Group.objects.get(name=role))
"""
REMOVED = {"MCL": "MCT", "QO": "QOT", "1OZ": "1OT", "PA": "PAT", "MSL": "TMS"}


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()


def test_a_change_like_15_195_is_drafted_approved_and_shown_on_its_date_only(new_portal, new_page):
    portal = new_portal(TASPORTAL_REQUIRE_APPROVAL="1").start()
    portal.python(STAFF)
    page = new_page(portal, "editor")
    page.get_by_role("link", name="Start an amendment").click()
    page.get_by_label("Title").fill("Five removals and spot Silver")
    page.get_by_label("Reason").fill("Little liquidity in five products, and demand for spot Silver")
    page.get_by_label("Effective trade date").fill("2040-03-06")
    save(page)

    page.get_by_role("link", name="Remove products").click()
    for symbol in REMOVED:
        page.locator(f"input.action-select[value='{symbol}']").check()
    page.locator("select[name=action]").select_option(label="Take out of the table from a date")
    page.locator("button[name=index]").click()
    save(page)

    page.get_by_role("link", name="Add a rule").click()
    page.locator("#id_code").select_option("SIT")
    page.get_by_label("Globex").check()
    page.get_by_label("Months, by position").fill("spot")
    page.get_by_label("Range in ticks").fill("0")
    save(page)
    expect(page.get_by_text("SITH40 gains eligibility on Globex")).to_be_visible()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_role("button", name="publish")).to_have_count(0)

    public = new_page(portal)

    def table_on(date):
        public.goto(f"/?date={date}")
        listed = [code for code in REMOVED.values() if public.locator(f"[data-code='{code}']").count()]
        return len(listed), portal.api("check", symbol="SITH40", date=date)["verdict"]

    assert table_on("2040-03-06") == (5, "ineligible")
    second = new_page(portal, "publisher")
    second.get_by_role("link", name="Five removals and spot Silver").click()
    second.get_by_role("button", name="Approve and publish").click()
    expect(second.locator(".status")).to_have_text("Published")
    assert table_on("2040-03-05") == (5, "ineligible")
    assert table_on("2040-03-06") == (0, "eligible")
    expect(public.locator("[data-code=SIT] + tr")).to_contain_text("Flat only")
