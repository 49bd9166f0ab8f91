"""Every role against every admin URL."""

import re

import pytest
from django.apps import apps
from django.contrib import admin
from django.test import Client
from django.urls import URLResolver

from advisories.publishing.models import Amendment, Publication
from tests.support import act

OWN_ACCOUNT = re.compile(r"^(password_change|jsi18n|second-factor|$)")
ACCOUNTS = re.compile(r"^(auth|axes)/")
WRITING_PAGES = re.compile(r"/(add|delete|change-from|import|verify|postpone|correct|undo)/$")
NOT_PAGES = re.compile(r"^(login|logout|autocomplete|r/|\(\?P<url>)")


def routes(patterns, prefix=""):
    for each in patterns:
        route = prefix + str(each.pattern)
        yield from routes(each.url_patterns, route) if isinstance(each, URLResolver) else [route]


def addresses():
    for route in routes(admin.site.get_urls()):
        route = route.replace("^", "").replace("$", "").replace("\\", "")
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
        choices = re.search(r"\(\?P<\w+>([\w|]+)\)", route)
        yield from (route.replace(choices[0], each) for each in choices[1].split("|")) if choices else [route]


@pytest.mark.parametrize("role", ["anonymous", "no group", "viewer", "editor", "publisher"])
def test_a_role_reaches_only_its_own_pages(in_role, role):
    client = Client() if role == "anonymous" else in_role(role, "someone")
    before = (Publication.objects.count(), list(Amendment.objects.values()))
    urls = list(addresses())
    assert len(urls) > 120
    assert not [url for url in urls if "<" in url]
    for url in urls:
        responses = [client.get(f"/admin/{url}", follow=True), client.post(f"/admin/{url}", {"x": "y"}, follow=True)]
        reached = [each.status_code == 200 and "login" not in each.request["PATH_INFO"] for each in responses]
        assert all(each.status_code < 500 for each in responses), url
        if role == "anonymous":
            assert not any(reached), url
        elif OWN_ACCOUNT.match(url):
            assert reached[0], url
        elif role == "no group" or ACCOUNTS.match(url) or (role == "viewer" and WRITING_PAGES.search(url)):
            assert not any(reached), url
        elif not re.search(r"publishing/.*(add|delete)/$|/(act|preview)/$|\.(pdf|docx|zip)$", url):
            assert reached[0], url
    assert (Publication.objects.count(), list(Amendment.objects.values())) == before


@pytest.mark.parametrize(
    ("role", "allowed"),
    [
        ("viewer", ""),
        ("editor", "submit send_back reapply withdraw"),
        ("publisher", "submit send_back reapply withdraw publish"),
    ],
)
def test_a_role_has_only_its_own_verbs(in_role, role, allowed):
    client, (first, second, _) = in_role(role), Amendment.objects.order_by("pk")
    for draft, verb in *((first, verb) for verb in ("submit", "send_back", "reapply", "withdraw")), (second, "publish"):
        assert (act(client, draft, verb).status_code == 200) == (verb in allowed), verb
    assert (second.status == "published") == (role == "publisher")
