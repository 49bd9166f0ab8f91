import json

import pytest
from django.utils.html import strip_tags

from advisories.publishing.models import Publication
from eligibility.models import Product, Rule, SpecialHours
from tests.support import act, confirmation, edit, errors_of, form_at, live, newest_draft, page_at, send, submit

ADMIN = "/admin/eligibility/"
CHRISTMAS_EVE = {"day": "2026-12-24", "codes": ["HHT"], "closes": "12:30"}


def preview(client, page, **values):
    form = form_at(client, f"{ADMIN}{page}/") | values
    response = client.post(f"{ADMIN}{page.split('/')[0]}/preview/", form, headers={"X-Requested-With": "fetch"})
    return " ".join(strip_tags(response.text.replace("<", " <")).split())


@pytest.mark.parametrize(
    ("page", "values", "expected"),
    [
        ("rule/HHT-2026/change", {}, "Block minimum: 50 lots (last known, 2012)"),
        ("blockminimum/2012-henry-hub/change", {}, "Spread 1 to 24: unknown, likely not eligible 25 or more: eligible"),
        (
            "blockminimum/2018-2026-corn/change",
            {"known_until": ""},
            "1 to 149: not eligible 150 to 299: unknown 300 or",
        ),
        ("blockminimum/2026-corn/change", {}, "Spread 1 to 69: not eligible 70 or more: eligible At other times"),
        ("blockminimum/2026-bond/change", {}, "until 07:00 Chicago time, Monday to Friday Outright 1 to 999: not"),
        ("blockminimum/2026-bond/change", {"lots": "1000"}, "A figure here must be below the lots"),
        ("blockminimum/2026-bond/change", {"main_hours": "1000 during 00:00-07:00"}, "Start with the hours of"),
        ("blockminimum/2018-2026-corn/change", {"lots": "100"}, "This is the lower figure"),
        ("entryhours/2026-london-marker/change", {"preview_date": "2026-10-20"}, "10:30–16:50 Barred"),
        ("entryhours/2026-london-marker/change", {"preview_date": "2026-10-27"}, "11:30–16:50 Barred"),
        ("entryhours/2026-crypto/change", {"preview_date": "2026-10-20"}, "03:45:30–24:00 Open · trade date Oct 26"),
        ("entryhours/2026-crypto/change", {"time_zone": "Chicago"}, "is not a time zone"),
        ("earlyclose/holidays-agriculture/change", {}, "12:00–13:15 Unknown, likely barred"),
        ("earlyclose/holidays-agriculture/change", {"days": "Feb 30"}, "None of them falls on a trade date"),
        ("specialhours/add", CHRISTMAS_EVE, "00:00–12:30 Open · trade date Dec 24 12:30–16:45 Barred"),
        ("specialhours/add", CHRISTMAS_EVE | {"day": "0002-12-24"}, "mend these: Day:"),
        ("specialhours/add", CHRISTMAS_EVE | {"codes": ["ZZZ"]}, "mend these: Codes:"),
    ],
)
def test_a_preview_follows_the_form(editor, page, values, expected):
    assert expected in preview(editor, page, **values)


def test_a_days_schedule_decides_an_order_after_the_usual_early_close(editor, api):
    order = {"symbol": "HHTG7", "time": "2026-12-24T13:00-06:00"}
    assert api("check", **order)["verdict"] == "unknown"
    submit(editor, f"{ADMIN}specialhours/add/", **CHRISTMAS_EVE, reason="Announced")
    assert api("check", **order)["reason"] == "outside_entry_hours"


def test_an_early_close_hands_its_codes_to_a_days_schedule(editor):
    assert "?codes=TNT%2CUBT" in page_at(editor, f"{ADMIN}earlyclose/").text
    assert sorted(form_at(editor, f"{ADMIN}specialhours/add/?codes=TNT,UBT")["codes"]) == ["TNT", "UBT"]


@pytest.mark.parametrize("destination", ["now", "new"])
def test_a_fact_without_a_source_is_published_as_inferred(publisher, destination):
    values = {"effective_from": "2027-02-01", "certainty": "stated", "destination": destination, "reason": "A test"}
    url = f"{ADMIN}rule/NGT-2026/change-from/"
    page = publisher.post(url, form_at(publisher, url) | values, follow=True)
    assert "its source will read “Staff entry”, and it is published as Inferred" in page.text
    if destination == "new":
        act(publisher, newest_draft(), "publish")
    else:
        publisher.post(url, confirmation(page))
    assert Publication.objects.first().changes[-1]["after"]["certainty"] == "inferred"


def test_a_days_schedule_cites_the_notice_that_its_draft_gains(publisher):
    submit(publisher, f"{ADMIN}specialhours/add/", **CHRISTMAS_EVE, destination="new", reason="Announced")
    submit(publisher, "/admin/advisories/notice/add/", number="SER-1", subject="Holiday hours", issued="2026-12-01")
    act(publisher, newest_draft(), "publish")
    assert list(SpecialHours.objects.exclude(source="Holiday-Page-2026").values_list("source", "certainty")) == [
        ("SER-1", "stated")
    ]


def test_an_older_stated_row_without_a_source_says_how_it_is_read_and_can_be_edited(editor):
    edit(Rule, "NGT-2026", source=None, certainty="stated")
    assert "answers give it as Inferred" in page_at(editor, f"{ADMIN}rule/NGT-2026/change/").text
    assert submit(editor, f"{ADMIN}rule/NGT-2026/change/", max_ticks="5", reason="A test").status_code == 302


@pytest.mark.parametrize(
    ("page", "edits", "model", "key", "kept"),
    [
        ("rule/CLT-2026/change", {"max_ticks": 5}, Rule, "CLT-2026", {"extra_count": 2}),
        ("rule/CLT-2026/change-from", {"effective_from": "2027-02-01"}, Rule, "CLT-2027-02-01", {"extra_count": 2}),
        ("product/ZF/change", {"order": 7}, Product, "ZF", {"fractions": "32nds", "spread_tick_unknown": True}),
    ],
)
def test_a_form_without_the_newer_fields_leaves_them_as_they_are(editor, page, edits, model, key, kept):
    def without(values):
        return {name: value for name, value in values.items() if name not in kept}

    form = without(form_at(editor, f"{ADMIN}{page}/"))
    form |= {"opened": json.dumps(without(json.loads(form["opened"]))), "reason": "A test"}
    assert send(editor, f"{ADMIN}{page}/", form | edits).status_code == 302
    assert live(model, key).values().items() >= (kept | edits).items()


def test_a_vendors_root_cannot_be_another_products_code(editor):
    values = {"root": "CLT", "vendor": "CQG", "code": "NGT", "reason": "A test"}
    assert "own code" in errors_of(submit(editor, f"{ADMIN}vendorroot/add/", **values))["root"]
    values["root"] = "CL"
    assert "own symbol" in errors_of(submit(editor, f"{ADMIN}vendorroot/add/", **values))["root"]


def test_even_a_superuser_only_reads_the_standard(staff):
    assert "Strict" in page_at(staff, f"{ADMIN}standard/evidence/change/").text
    assert {
        staff.post(f"{ADMIN}standard/{url}/").status_code for url in ("add", "evidence/change", "evidence/delete")
    } == {403}


@pytest.mark.parametrize(
    ("page", "values", "expected"),
    [
        ("specialhours/add", CHRISTMAS_EVE, "12:30"),
        ("blockminimum/2026-corn/change-from", {"effective_from": "2027-02-01", "lots": "275"}, "275"),
        ("entryhours/2026-grains/change-from", {"effective_from": "2027-02-01", "closes": "13:05"}, "13:05"),
        ("earlyclose/holidays-treasuries/change-from", {"effective_from": "2027-02-01", "closes": "11:55"}, "11:55"),
    ],
)
def test_an_amendments_blackline_shows_a_changed_term(editor, page, values, expected):
    submit(editor, f"{ADMIN}{page}/", **values, destination="new", reason="A test")
    review = page_at(editor, newest_draft().admin_url).text
    assert expected in review.partition("Blackline of the table")[2].partition("The table as it would be")[0]
