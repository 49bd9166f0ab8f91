"""Edits that used to do damage, made as a new staff member makes them."""

import re

from advisories.models import Notice, Submission
from advisories.publishing import revisions
from advisories.publishing.models import Amendment, Publication, recorded_models
from tests.eligibility.admin.test_table import FROM, change, term
from tests.support import act, confirmation, day, fill_in, live, newest_draft, page_at, submit, ticks_on, words_of

ADMIN = "/admin/eligibility/"
LATER = {"effective_from": "2027-01-11", "reason": "A test"}


def follow_up(client, number, verb, **values):
    submit(client, f"/admin/publishing/publication/{number}/{verb}/", reason="Why", **values)
    return newest_draft()


def block(api, code, lots):
    return api("check", symbol=f"{code}J27", date="2027-01-11", venue="block", quantity=lots)


def test_codes_that_are_unticked_on_a_shared_row_keep_their_minimum_and_hours(editor, api):
    others = ("CLL", "HHT", "BZT", "NNT")
    before = [block(api, code, 50) | {"revision": 0} for code in others]
    page = fill_in(
        editor, f"{ADMIN}blockminimum/2026-crude-gas/change-from/", **LATER, codes=["CLT", "HOT", "NGT", "RBT"], lots=10
    )
    assert ticks_on(page) == []
    editor.post(page.request["PATH_INFO"], confirmation(page))
    submit(editor, f"{ADMIN}entryhours/2026-energy/change-from/", **LATER, codes=["CLT"], closes="12:00")
    assert [block(api, code, 10)["verdict"] for code in ("CLT", "HOT", "NGT", "RBT")] == ["eligible"] * 4
    assert [block(api, code, 50) | {"revision": 0} for code in others] == before
    late = [api("check", symbol=f"{code}J27", time="2027-01-11T13:00-06:00")["verdict"] for code in ("CLT", "NGT")]
    assert late == ["ineligible", "eligible"]


def test_a_new_minimum_replaces_the_rules_own(editor, api):
    submit(editor, f"{ADMIN}blockminimum/add/", **LATER, codes=["GCT"], lots=10)
    assert [block(api, "GCT", lots)["verdict"] for lots in (9, 20)] == ["ineligible", "eligible"]


def test_listed_months_reach_back_to_2015_and_need_a_tick_even_in_a_draft(editor):
    url, published = f"{ADMIN}product/ZC/change/", Publication.objects.count()
    for destination in "now", "new":
        page = fill_in(editor, url, listed_months="F H K N U Z", reason="A TAS month", destination=destination)
        assert "It changes answers for days before 2026-12-24 From trade date 2015-06" in words_of(page)
        assert "Tick each box" in editor.post(url, confirmation(page) | {"accept": []}).text
    assert (Publication.objects.count(), Amendment.objects.filter(document="").count()) == (published, 0)
    assert editor.post(url, confirmation(page)).url == newest_draft().admin_url


def test_a_code_that_was_not_chosen_and_an_earlier_day_each_need_their_own_tick(editor):
    url = f"{ADMIN}blockminimum/2026-crude-gas/change/"
    page = fill_in(editor, url, codes=["CLT", "NGT"], reason="Only these")
    others = re.search("It also changes (.+?), which you did not choose", words_of(page))[1]
    assert set(re.findall("[A-Z]+", others)) == {"CLL", "CLS", "CLC"}
    for tick in ticks_on(page):
        assert editor.post(url, confirmation(page) | {"accept": tick}).status_code == 200
    assert len(ticks_on(page)) == 2
    assert editor.post(url, confirmation(page)).status_code == 302


def test_running_over_a_published_change_is_shown_to_the_editor_and_to_the_publisher(editor, publisher):
    change(publisher, "range", "LET", effective="2027-02-10", max_ticks=8)
    assert ticks_on(fill_in(editor, term("months", "LET"), **FROM, plain="spot:3")) == []
    page = fill_in(editor, term("range", "LET"), **FROM, max_ticks=6, destination="new")
    overridden = "by publisher. From trade date 2027-02-10, LET: Range: ±8 ticks (was: ±4 ticks)"
    assert overridden in words_of(page)
    editor.post(term("range", "LET"), confirmation(page))
    assert overridden in words_of(review := page_at(publisher, newest_draft().admin_url))
    assert "tick its box" in act(publisher, newest_draft(), "publish", accept=[])
    assert act(publisher, newest_draft(), "publish", accept=ticks_on(review)) == "Published."


def test_a_form_that_changes_no_answer_says_so(editor):
    url = f"{ADMIN}product/ZC/change/"
    assert "changes no answer" in fill_in(editor, url, chapter="10X", reason="Its chapter").text
    assert "changes no answer" not in fill_in(editor, url, unit="dollars", reason="Its unit").text


def test_undoing_a_postponed_removal_keeps_a_change_between_its_two_dates(editor, publisher, api):
    change(publisher, "out", "LET", effective="2027-02-01")
    removal = Publication.objects.first().number
    act(publisher, follow_up(publisher, removal, "postpone", to="2027-03-01"), "publish", accept=[])
    change(editor, "range", "LET", effective="2027-02-10", max_ticks=8)
    assert act(publisher, follow_up(publisher, removal, "undo"), "publish", accept=[]) == "Published."
    days = ("2027-02-09", "2027-02-10", "2027-03-01")
    assert [api("rules", code="LET", date=each)["results"][0]["max_ticks"] for each in days] == [4, 8, 8]


def test_a_submission_is_a_source_and_an_undo_keeps_it_as_withdrawn(publisher, api, client):
    change(publisher, "block_minimum", "CLT", block_minimum=10, destination="new")
    change(publisher, "range", "ZCT", max_ticks=6)
    change(publisher, "out", "LET")
    submit(publisher, "/admin/advisories/submission/add/", number="26-901", description="Terms", filed="2026-12-21")
    act(publisher, draft := newest_draft(), "publish")
    corn = api("check", symbol="ZCTH27", date="2027-01-11", ticks=6)
    assert (corn["sources"][0], corn["certainty"]) == ("26-901", "stated")
    assert "26-901" in api("check", symbol="LETJ27", date="2027-01-11")["sources"]
    assert ["26-901" in block(api, code, 50)["sources"] for code in ("CLT", "NGT")] == [True, False]
    act(publisher, follow_up(publisher, draft.publication_id, "undo"), "publish")
    assert api("check", symbol="ZCTH27", date="2027-01-11", ticks=6)["verdict"] == "ineligible"
    assert live(Submission, "26-901").withdrawn == day("2026-12-24")
    assert "Withdrawn on 2026-12-24" in page_at(client, "/submissions/26-901/").text


def test_a_withdrawn_notice_supersedes_nothing(publisher, api):
    change(publisher, "range", "ZCT", max_ticks=6, destination="new")
    notice = {"number": "RA2699-5", "subject": "Corn", "issued": "2026-12-22", "supersedes": ["RA2302-5"]}
    before = api("advisories/RA2302-5", date="2027-02-01")["status"]
    submit(publisher, "/admin/advisories/notice/add/", **notice)
    act(publisher, draft := newest_draft(), "publish")
    assert api("advisories/RA2302-5", date="2027-02-01")["status"] == "superseded" != before
    act(publisher, follow_up(publisher, draft.publication_id, "undo"), "publish")
    assert live(Notice, "RA2699-5").withdrawn
    assert [api(f"advisories/{each}", date="2027-02-01")["status"] for each in ("RA2302-5", "RA2699-5")] == [
        before,
        "withdrawn",
    ]


def test_no_staff_page_shows_a_rows_key(staff):
    submit(
        staff,
        f"{ADMIN}product/like/add/",
        like="GCT",
        symbol="XG",
        name="New Gold",
        code="XGT",
        **FROM,
        destination="new",
    )
    change(staff, "hours", "CLT", closes="12:00")
    draft = newest_draft()
    pages = [draft.admin_url, "/admin/", "/admin/table/", "/admin/table/CL/", f"{ADMIN}entryhours/2026-energy/history/"]
    texts = [words_of(page_at(staff, address)) for address in pages]
    texts.append(words_of(fill_in(staff, term("block_minimum", "GCT"), **FROM, block_minimum=10, destination="now")))
    act(staff, draft, "publish")
    pages = [f"/admin/publishing/publication/{number}/change/" for number in (draft.publication_id, 2, 30)]
    pages += [
        f"{ADMIN}{each}/"
        for each in (
            "rule",
            "entryhours",
            "coverage",
            "rule/CLT-2026/history",
            "product/CL/history",
            "earlyclose/holidays-equities/change",
        )
    ]
    texts += [words_of(page_at(staff, address)) for address in pages]
    tables = revisions.newest().state.tables
    # A document's or a contract's key is its number or its symbol.
    keys = {
        key for label in recorded_models() for key in tables[label] if "-" in key and label.startswith("eligibility")
    }
    assert len(keys) > 600
    assert [key for text in texts for key in keys & set(re.findall(r"[\w-]+", text))] == []


def test_the_home_page_lists_what_each_person_has_to_do(settings, editor, publisher):
    settings.REQUIRE_APPROVAL = True
    assert "Nothing is waiting for you" in (home := words_of(page_at(editor, "/admin/")))
    assert "SER-7387R" not in home + words_of(page_at(editor, term("range", "ZCT")).context["form"]["destination"])
    change(editor, "range", "ZCT", max_ticks=6)
    title = "ZCT: new range from 2027-01-11"
    assert f"Your drafts {title}" in words_of(page_at(editor, "/admin/"))
    act(editor, newest_draft(), "submit")
    assert f"Awaiting your review {title}" in words_of(page_at(publisher, "/admin/"))
    assert "Awaiting your review" not in words_of(page_at(editor, "/admin/"))
    act(publisher, newest_draft(), "send_back", comment="Make it 5")
    assert re.search(f"Sent back to you {title} By publisher, .*“Make it 5”", words_of(page_at(editor, "/admin/")))
