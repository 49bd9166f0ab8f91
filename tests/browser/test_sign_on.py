import pytest
from playwright.sync_api import expect

from tests.portal import PASSWORD
from tests.provider import running_provider

RULES, NEW_AMENDMENT = "/admin/eligibility/rule/", "/admin/publishing/amendment/add/"


@pytest.fixture
def provider():
    with running_provider() as provider:
        yield provider


def sign_on(page, subject):
    """From the sign-in page. Gives the address to which the provider sent the browser back."""
    # The provider's page would fetch a style sheet from the internet.
    page.route(lambda url: not url.startswith("http://127.0.0.1:"), lambda route: route.abort())
    page.get_by_role("link", name="Use company sign-on").click()
    page.get_by_placeholder("sub").fill(subject)
    with page.expect_request("**/admin/sso/callback/*") as callback, page.expect_navigation():
        page.get_by_role("button", name="Authorize").click()
    return callback.value.url


def heading(page):
    return expect(page.locator("#content h1"))


def test_sign_on_follows_the_providers_groups_and_leaves_a_way_in_when_it_is_down(provider, new_portal, new_page):
    portal = new_portal(**provider.env, TASPORTAL_REQUIRE_SECOND_FACTOR="1").start()
    desk, laptop = new_page(portal), new_page(portal)

    provider.knows("e-1", preferred_username="drafter", groups=["reg-desk"])
    desk.goto(NEW_AMENDMENT)
    callback = sign_on(desk, "e-1")
    heading(desk).to_have_text("Add amendment")
    expect(desk.locator("#user-tools")).to_contain_text("drafter (sign-on)")
    expect(desk.locator("#user-tools a")).to_have_text(["View site"])

    # A replayed callback.
    assert laptop.goto(callback).status == desk.goto(callback).status == 400
    heading(laptop).to_have_text("This sign-in has expired")
    laptop.goto(RULES)
    heading(laptop).to_have_text("Staff sign-in")

    # A changed group, which reaches the session that was already open.
    provider.knows("e-1", preferred_username="drafter", groups=["reg-all"])
    sign_on(laptop, "e-1")
    heading(laptop).to_have_text("Select rule to view")
    assert desk.goto(NEW_AMENDMENT).status == 403

    # A leaver.
    provider.knows("e-1", preferred_username="drafter", groups=["alumni"])
    laptop.get_by_role("button", name="Log out").click()
    laptop.goto(RULES)
    sign_on(laptop, "e-1")
    heading(laptop).to_have_text("You have no access")
    desk.goto(RULES)
    heading(desk).to_have_text("Staff sign-in")

    provider.stop()
    desk.get_by_role("link", name="Use company sign-on").click()
    heading(desk).to_have_text("Company sign-on is not answering")
    desk.get_by_role("link", name="sign in with a password").click()
    desk.get_by_label("Username").fill("admin")
    desk.get_by_label("Password").fill(PASSWORD)
    desk.get_by_role("button", name="Log in").click()
    heading(desk).to_have_text("Second factor")
