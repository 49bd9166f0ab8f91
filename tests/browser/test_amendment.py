import re

import pytest
from playwright.sync_api import expect

from tests.portal import PASSWORD
from tests.receivers import MailServer, link_in

STAFF = f"""
from django.contrib.auth.models import Group, User
for role in "editor", "publisher":
    User.objects.create_user(role, password={PASSWORD!r}, is_staff=True).groups.add(Group.objects.get(name=role))
"""
DESK = "desk@firm.example"
REMOVED = ("MCT", "QOT", "1OT", "PAT", "TMS")


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()


@pytest.fixture
def smtp():
    with MailServer() as server:
        yield server


def subscribe(page, smtp):
    """To Palladium and Corn, with a calendar of the same."""
    page.goto("/subscribe/")
    for asset_class, product in ("Metals", "PA Palladium"), ("Grains", "ZC Corn"):
        page.locator("summary", has_text=asset_class).click()
        page.get_by_label(product).check()
    page.get_by_label("Name of the calendar").fill("Our desk")
    page.get_by_label("Name of the calendar").press("Enter")
    expect(page.get_by_label("The calendar’s address")).to_have_value(re.compile(r"PA%2CZC&name=Our\+desk$"))
    webcal = page.get_by_role("link", name="Add to my calendar").get_attribute("href")
    assert webcal.startswith("webcal://127.0.0.1")
    assert webcal.endswith("/calendar.ics?product=PA%2CZC&name=Our+desk")
    page.get_by_label("Email address").fill(DESK)
    page.get_by_label("Email address").press("Enter")
    page.goto(link_in(smtp.awaited(DESK, "Confirm"), "/subscribe/confirm/"))
    page.get_by_role("button", name="Confirm").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("You are subscribed")


def test_a_change_like_15_195_is_drafted_approved_mailed_and_shown_on_its_date_only(new_portal, new_page, smtp):
    portal = new_portal(TASPORTAL_REQUIRE_APPROVAL="1", TASPORTAL_SMTP_URL=smtp.url).start()
    portal.python(STAFF)
    subscribe(public := new_page(portal), smtp)
    page = new_page(portal, "editor")
    page.get_by_role("link", name="Start an amendment").click()
    page.get_by_label("Title").fill("Five removals and spot Silver")
    page.get_by_label("Reason").fill("Little liquidity in five products, and demand for spot Silver")
    page.get_by_label("Effective trade date").fill("2040-03-06")
    save(page)

    page.get_by_role("button", name="Change the table").click()
    for code in REMOVED:
        page.get_by_role("checkbox", name=code, exact=True).check()
    page.get_by_label("For the ticked codes").select_option(label="Take out of the table")
    page.get_by_role("button", name="Change together").click()
    save(page)

    page.get_by_text("Add something else to this draft").click()
    page.get_by_role("link", name="Add a rule").click()
    page.locator("#id_code").select_option("SIT")
    page.get_by_label("Globex").check()
    page.get_by_label("Months, by position").fill("spot")
    page.get_by_label("Range in ticks").fill("0")
    save(page)
    expect(page.get_by_text("SITH40 gains eligibility on Globex")).to_be_visible()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_role("button", name="publish")).to_have_count(0)

    def table_on(date):
        public.goto(f"/?date={date}")
        listed = [code for code in REMOVED if public.locator(f"[data-code='{code}']").count()]
        return len(listed), portal.api("check", symbol="SITH40", date=date)["verdict"]

    assert table_on("2040-03-06") == (5, "ineligible")
    second = new_page(portal, "publisher")
    second.get_by_role("link", name="Five removals and spot Silver").click()
    second.get_by_role("button", name="Approve and publish").click()
    expect(second.locator(".status")).to_have_text("Published")
    assert table_on("2040-03-05") == (5, "ineligible")
    assert table_on("2040-03-06") == (0, "eligible")
    expect(public.locator("[data-code=SIT] + tr")).to_contain_text("Flat only")

    mail = smtp.awaited(DESK, "PAT: No longer eligible for TAS. From trade date 2040-03-06")
    assert "Five removals and spot Silver" in mail.get_content()
    assert "From trade date 2040-03-06" in mail.get_content()
    assert "SIT" not in mail.get_content()
    public.goto(link_in(mail, "/unsubscribe/"))
    public.get_by_role("button", name="Unsubscribe").click()
    expect(public.get_by_role("heading", level=1)).to_have_text("You are unsubscribed")
