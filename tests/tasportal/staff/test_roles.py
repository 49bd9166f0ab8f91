"""Every role against every admin URL."""

import re
from functools import partial

from django.apps import apps
from django.contrib import admin
from django.urls import URLResolver

OWN_ACCOUNT = re.compile(r"^(password_change|jsi18n|second-factor|$)")
ACCOUNTS = re.compile(r"^(auth|axes)/")
WRITING_PAGES = re.compile(
    r"/(add|add-code|delete|change-from|import|verify|postpone|correct|undo|sheet|holidays|adopt)/$"
)
NOT_FOR_GET = re.compile(r"publishing/.*(add|delete)/$|/(act|preview)/$|\.(pdf|docx|zip)$")
NOBODY_MAY = re.compile(r"^eligibility/(adoption|standard|verification)/(add|.*/delete)/$")
NOT_PAGES = re.compile(r"^(login|logout|sso/|autocomplete|r/|\(\?P<url>)")


def routes(patterns, prefix=""):
    for each in patterns:
        route = prefix + str(each.pattern)
        yield from routes(each.url_patterns, route) if isinstance(each, URLResolver) else [route]


def addresses():
    for route in routes(admin.site.get_urls()):
        route = route.replace("^", "").replace("$", "").replace("\\", "")
        route = route.replace("<str:symbol>", "CL")
        if NOT_PAGES.match(route):
            continue
        if match := re.match(r"(\w+)/(\w+)/.*[<(]", route):
            if not (row := apps.get_model(*match.groups()).objects.first()):
                continue
            route = re.sub(
                r"<(\w+:)?(object_id|predecessor|pk|id)>|\(\?P<object_id>.*?\)",
                str(row.pk),
                re.sub(r"\(\?P<\w+>\[0-9\]\+\)", "<pk>", route),
            )
        yield from each_choice(route)


def each_choice(route):
    if not (choices := re.search(r"\(\?P<\w+>([\w|]+)\)", route)):
        return [route]
    return [url for each in choices[1].split("|") for url in each_choice(route.replace(choices[0], each))]


def test_the_sweep_has_every_admin_address(db):
    urls = list(addresses())
    assert len(urls) > 120
    assert [url for url in urls if "<" in url] == []


def is_refused(client, method, url):
    """Forbidden, absent, or sent to sign in, at the address or at the one to which it leads."""
    send = client.get if method == "get" else partial(client.post, data={"x": "y"})
    response = send(f"/admin/{url}")
    while response.status_code == 302:
        if response.url.startswith("/admin/login/"):
            return True
        response = send(response.url)
    assert response.status_code < 500, url
    return response.status_code >= 400


def test_the_public_reaches_no_page(client):
    assert [url for url in addresses() for method in ("get", "post") if not is_refused(client, method, url)] == []


def test_staff_without_a_role_reach_only_their_own_account(in_role):
    client = in_role("no group")
    for url in addresses():
        assert is_refused(client, "get", url) != bool(OWN_ACCOUNT.match(url)), url
        assert OWN_ACCOUNT.match(url) or is_refused(client, "post", url), url


def test_a_viewer_reads_the_record_and_reaches_no_page_that_writes(viewer):
    for url in addresses():
        if ACCOUNTS.match(url) or WRITING_PAGES.search(url):
            assert is_refused(viewer, "get", url), url
            assert is_refused(viewer, "post", url), url
        elif not NOT_FOR_GET.search(url):
            assert not is_refused(viewer, "get", url), url
        if url.endswith(("/change/", "/act/", "/preview/")):
            assert is_refused(viewer, "post", url), url


def test_an_editor_reaches_every_page_but_the_accounts(editor):
    for url in addresses():
        if ACCOUNTS.match(url) or NOBODY_MAY.match(url):
            assert all(is_refused(editor, method, url) for method in ("get", "post")), url
        elif not NOT_FOR_GET.search(url):
            assert not is_refused(editor, "get", url), url


def test_a_publisher_is_an_editor_who_may_also_publish(editor, publisher):
    assert publisher.user.get_all_permissions() == editor.user.get_all_permissions() | {"publishing.publish_amendment"}
