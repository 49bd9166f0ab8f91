"""No list's filters, search or order tell a reader anything that its pages hide."""

import pytest
from django.contrib import admin
from django.contrib.auth.models import Permission, User
from django.urls import reverse

from eligibility.alerts.models import Webhook
from tests.support import page_at

HIDDEN = {Webhook: {"url", "secret", "earlier_secret"}, User: {"password"}}
WEBHOOKS = "/admin/alerts/webhook/"


@pytest.fixture
def reader(viewer):
    """May view everything, the accounts too."""
    viewer.user.user_permissions.set(Permission.objects.filter(codename__startswith="view_"))
    return viewer


def hidden_paths(model, depth=3):
    """Each way from a model to a hidden field, through its relations in both directions."""
    yield from HIDDEN.get(model, ())
    for field in model._meta.get_fields() if depth > 1 else ():
        if field.related_model:
            yield from (f"{field.name}__{path}" for path in hidden_paths(field.related_model, depth - 1))


def test_no_list_can_be_filtered_searched_or_sorted_by_a_hidden_field(reader):
    tried = set()
    for model, model_admin in admin.site._registry.items():
        url = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
        for path in hidden_paths(model):
            tried.add(path)
            assert reader.get(url, {f"{path}__startswith": "w"}).status_code == 400, (url, path)
            assert path not in (*model_admin.search_fields, *model_admin.list_display, *model_admin.list_filter)
    assert tried >= {"secret", "url", "password", "by__password", "authors__password"}


def test_a_viewer_filters_webhooks_only_by_what_the_list_shows(viewer):
    Webhook.objects.create(name="Gateway", url="https://hooks.example/hush")
    for query in "is_on__exact=1", "q=gate", "name__startswith=G":
        assert "Gateway" in page_at(viewer, f"{WEBHOOKS}?{query}").text
    assert "Gateway" not in page_at(viewer, f"{WEBHOOKS}?q=hush").text
    for query in "url__contains=hush", "url__contains=other", "secret__gt=w", "secret=", "deliveries__body__contains=a":
        reply = viewer.get(f"{WEBHOOKS}?{query}")
        assert (reply.status_code, "cannot be filtered in that way" in reply.text) == (400, True)
