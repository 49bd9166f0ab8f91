import pytest
from django.contrib import admin

from tasportal.staff import menu
from tests.support import page_at

SHORT_LISTS = {"Adoption", "Exchange", "SiteIdentity", "Standard"}


def menu_of(client):
    groups = page_at(client, "/admin/").context["available_apps"]
    return {group["name"]: [entry["object_name"] for entry in group["models"]] for group in groups}


def test_a_model_is_in_the_menu_once_even_if_no_job_names_it(staff, monkeypatch):
    monkeypatch.delitem(menu.JOBS, "Names")
    listed = [name for names in menu_of(staff).values() for name in names]
    assert sorted(listed) == sorted(model.__name__ for model in admin.site._registry)


def test_the_menu_has_only_the_jobs_that_a_role_may_see(viewer):
    assert "Rule" in menu_of(viewer)["What may trade"]
    assert "Accounts" not in menu_of(viewer)


@pytest.mark.postgresql
def test_every_long_list_can_be_searched(staff):
    for model in admin.site._registry:
        if model.__name__ not in SHORT_LISTS:
            url = f"/admin/{model._meta.app_label}/{model._meta.model_name}/?q=nosuchword"
            changelist = page_at(staff, url).context["cl"]
            assert changelist.search_fields, url
            assert changelist.result_count == 0, url


def test_the_menu_shows_at_most_ten_entries_and_folds_the_rest(staff):
    shown, _, folded = (
        page_at(staff, "/admin/").text.partition('id="nav-sidebar"')[2].partition("</nav>")[0].partition("<details")
    )
    assert "TAS Table" in shown
    assert shown.count("<a ") + 1 <= 10
    assert "/admin/eligibility/rule/" in folded


def test_a_list_opens_on_what_applies_today(viewer):
    def listed(query):
        return {row.key for row in page_at(viewer, f"/admin/eligibility/rule/?q=GCT{query}").context["cl"].result_list}

    assert listed("") == {"GCT-2026"} < listed("&period=all")


def test_each_filter_of_each_list_works(staff):
    for model in (model for model, model_admin in admin.site._registry.items() if model_admin.get_list_filter(None)):
        url = f"/admin/{model._meta.app_label}/{model._meta.model_name}/"
        changelist = page_at(staff, url + "?q=nosuchword").context["cl"]
        for spec in changelist.filter_specs:
            page_at(staff, url + list(spec.choices(changelist))[-1]["query_string"])
