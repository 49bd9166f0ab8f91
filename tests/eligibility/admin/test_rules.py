import pytest
from django.contrib import admin
from django.urls import reverse

from advisories.publishing.models import Publication, recorded_models
from eligibility.models import Rule, Standard
from tests.support import edit, errors_of, form_at, live, submit

RULE = "/admin/eligibility/rule/HGT-2015-block/change/"
CHANGE_FROM = "/admin/eligibility/rule/HGT-2015-block/change-from/"


@pytest.mark.postgresql
def test_a_save_is_a_publication_that_the_next_request_shows(staff, api):
    order = {"symbol": "HGTU15", "date": "2015-07-06", "venue": "block", "quantity": 20}
    assert api("check", **order)["verdict"] == "ineligible"
    assert submit(staff, RULE, block_minimum="20", reason="The minimum was mistyped").status_code == 302
    assert api("check", **order)["verdict"] == "eligible"
    assert (Publication.objects.first().kind, Publication.objects.first().author) == ("correction", "admin")
    history = staff.get(RULE.replace("change", "history")).text
    assert all(text in history for text in ("admin", "The minimum was mistyped", "<del>25</del> → <ins>20</ins>"))


def test_change_from_a_date_ends_one_rule_and_starts_its_successor(staff, api):
    submit(staff, CHANGE_FROM, effective_from="2015-09-08", max_ticks="5", reason="A narrower range")
    rules = api("rules", code="HGT", venue="block")["results"][:2]
    assert [(rule["effective_from"], rule["max_ticks"]) for rule in rules] == [("2015-07-06", 10), ("2015-09-08", 5)]
    assert (rules[0]["effective_to"], Publication.objects.first().kind) == ("2015-09-04", "change")


@pytest.mark.parametrize(
    ("url", "values", "field", "message"),
    [
        (RULE, {"max_ticks": "3", "reason": " "}, "reason", "Give a reason"),
        (RULE, {"effective_to": "2015-07-01"}, "effective_to", "before the first trade date"),
        (RULE, {"effective_from": "1900-07-01"}, "effective_from", "1990 to 2099"),
        (RULE, {"venues": ["globex", "block"]}, "effective_from", "overlap"),
        (RULE, {"cycle": "H A"}, "cycle", "“A” is not a month"),
        (RULE, {"positions": ""}, "positions", "either by position or by season"),
        (RULE, {}, "__all__", "Nothing has changed"),
        (CHANGE_FROM, {"effective_from": "2015-07-06"}, "effective_from", "Choose a day after"),
        ("/admin/eligibility/rule/ZCT-2015/change/", {"extra_months": "Nov"}, "extra_months", "does not list November"),
        ("/admin/eligibility/code/HOT/change/", {"code": "\u041d\u041e\u0422"}, "code", "CYRILLIC CAPITAL LETTER EN"),
        ("/admin/eligibility/code/HOT/change/", {"code": "CLT"}, "code", "in use on the same dates"),
        ("/admin/advisories/notice/RA1509-4/change/", {"supersedes": ["RA1512-5"]}, "supersedes", "makes a loop"),
        ("/admin/advisories/notice/RA1509-4/change/", {"number": "RA1510-4"}, "number", "already on record"),
        ("/admin/eligibility/product/BZ/change/", {"expiry": "brent-penultimate"}, "__all__", "depend on itself"),
        ("/admin/eligibility/product/CL/delete/", {}, "__all__", "needs the product CL"),
        (
            "/admin/eligibility/expiryoverride/CL-2011-12/change/",
            {"last_trading_day": "2012-11-18"},
            "last_trading_day",
            "expire in order",
        ),
    ],
)
@pytest.mark.postgresql
def test_a_fault_is_refused_beside_its_field(staff, url, values, field, message):
    published = Publication.objects.count()
    assert message in errors_of(submit(staff, url, **{"reason": "A test"} | values))[field]
    assert Publication.objects.count() == published


def test_a_stale_form_is_refused_beside_what_changed(staff):
    form = form_at(staff, RULE)
    edit(Rule, "HGT-2015-block", max_ticks=7)
    errors = errors_of(staff.post(RULE, form | {"block_minimum": "30", "reason": "A test"}))
    assert "Someone changed this to “7”" in errors["max_ticks"]
    assert live(Rule, "HGT-2015-block").block_minimum == "25"


def test_the_form_previews_its_contracts(staff):
    form = form_at(staff, RULE) | {"positions": "first 3", "preview_date": "2015-07-06"}
    assert "Sep15 Dec15 Mar16" in staff.post("/admin/eligibility/rule/preview/", form).text
    assert "“A” is not a month" in staff.post("/admin/eligibility/rule/preview/", form | {"cycle": "H A"}).text


@pytest.mark.parametrize(
    ("rule", "contracts"),
    [
        ("CLT-2026", "Dec27 Jun28"),
        ("KET-2026", "Sep26 Dec26 Mar27 May27 Jul27"),
        ("ZNS-2026-globex", "From 2026-08-17"),
        ("BZT-2026", "Mar27/Dec27"),
    ],
)
def test_each_shape_of_the_2026_edition_previews_and_can_be_changed(staff, rule, contracts):
    url = f"/admin/eligibility/rule/{rule}/change-from/"
    form = form_at(staff, url) | {"preview_date": "2026-08-03"}
    assert contracts in staff.post("/admin/eligibility/rule/preview/", form).text
    assert submit(staff, url, effective_from="2027-03-01", max_ticks="2", reason="A test").status_code == 302
    assert Rule.objects.get(effective_from="2027-03-01").selection == live(Rule, rule).selection


def test_staff_add_a_product_and_a_holiday_without_a_developer(staff, api):
    def add(model, **values):
        assert submit(staff, f"/admin/eligibility/{model}/add/", reason="A test", **values).status_code == 302

    add("product", symbol="ALI", name="Aluminum", exchange="COMEX", asset_class="metals", expiry="metals", tick="0.25")
    add("code", code="ALT", product="ALI")
    add("rule", code="ALT", venues=["globex"], effective_from="2015-08-03", positions="2nd", max_ticks="3")
    assert api("check", symbol="ALTU15", date="2015-08-03", ticks=3)["sources"][0] == "Staff entry"
    assert api("check", symbol="ALTU15", date="2015-08-04")["verdict"] == "eligible"
    add("calendarday", calendar="US", day="2015-08-04")
    assert api("check", symbol="ALTU15", date="2015-08-04")["reason"] == "not_a_trade_date"


def test_every_recorded_row_opens_and_saves_unchanged(staff):
    for model in recorded_models().values():
        assert admin.site.is_registered(model)
        prefix = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        assert staff.get(reverse(f"{prefix}_changelist") + "?q=a", follow=True).status_code == 200
        for row in model.objects.all()[: 0 if model is Standard else 1]:
            response = submit(staff, reverse(f"{prefix}_change", args=[row.pk]), reason="A test")
            assert errors_of(response) == {"__all__": "Nothing has changed, so there is nothing to save."}, row


def test_view_only_staff_write_nothing_by_any_url(staff, viewer):
    published = Publication.objects.count()
    for model in recorded_models().values():
        base = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
        assert viewer.post(f"{base}add/", {"reason": "A test"}).status_code == 403
        for row in model.objects.all()[:1]:
            form = form_at(staff, f"{base}{row.pk}/change/") | {"reason": "A test", "note": "x", "name": "x"}
            assert (
                viewer.get(f"{base}{row.pk}/change/").status_code
                == viewer.get(f"{base}{row.pk}/history/").status_code
                == 200
            )
            for view in ("change", "delete", "history", "history/1", "change-from"):
                assert viewer.post(f"{base}{row.pk}/{view}/", form).status_code in (302, 403, 405)
            for action in ("delete_selected", "end_from_a_date"):
                viewer.post(
                    base, form | {"action": action, "_selected_action": row.pk, "confirmed": "yes", "post": "yes"}
                )
    assert Publication.objects.count() == published


def test_a_spread_with_a_leg_outside_the_months_is_refused(staff):
    values = {"positions": "first 3", "spreads": "1/2, 2/9", "reason": "A slip"}
    assert "2/9 would" in errors_of(submit(staff, "/admin/eligibility/rule/NGT-2026/change/", **values))["spreads"]


def test_a_viewer_reads_lists_in_words(viewer):
    assert "Globex, Block, EFP, EFR" in viewer.get("/admin/eligibility/rule/NGT-2026/change/").text
