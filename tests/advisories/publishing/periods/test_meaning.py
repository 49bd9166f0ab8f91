"""A change does what its author meant, through the admin."""

import pytest

from advisories.models import Notice
from advisories.publishing import revisions
from advisories.publishing.models import Amendment, Publication
from eligibility.models import Code, Product, Rule
from tests.support import act, day, edit, errors_of, form_at, live, newest_draft, page_at, send, submit

ADMIN = "/admin/eligibility/"
NEW_DRAFT = {"destination": "new", "reason": "A test"}


def saved(response):
    assert response.status_code == 302, errors_of(response)
    return newest_draft()


def change(client, rule, first, ticks, **values):
    values = NEW_DRAFT | {"effective_from": first, "max_ticks": ticks} | values
    return saved(submit(client, f"{ADMIN}rule/{rule}/change-from/", **values))


def take_out(client, code, first, **values):
    action = {"action": "end_from_a_date", "_selected_action": code, "confirmed": "yes", "effective": first}
    return send(client, f"{ADMIN}code/", action | NEW_DRAFT | values)


def follow_up(client, amendment, verb, **values):
    return submit(client, f"/admin/publishing/publication/{amendment.publication_id}/{verb}/", reason="Why", **values)


def publish(client, draft, *, reapply=False):
    if reapply:
        act(client, draft, "reapply")
    assert act(client, draft, "publish") == "Published."
    return draft


def ranges(code, *days):
    """The code's range on each day of 2027, or None while it is out of the table."""
    rules = revisions.newest().state.where(Rule, "code_id", code)
    return [next((rule.max_ticks for rule in rules if rule.applies_on(day(f"2027-{each}"))), None) for each in days]


@pytest.mark.parametrize("typed", ["0027-02-01", "9999-12-31"])
def test_a_date_outside_the_records_years_is_refused_on_every_form(staff, typed):
    published, draft = (
        publish(staff, change(staff, "GFT-2026", "2027-02-01", 2)),
        change(staff, "LET-2026", "2027-02-01", 2),
    )
    for field, response in (
        ("effective", take_out(staff, "GCT", typed)),
        ("to", follow_up(staff, published, "postpone", to=typed)),
        ("effective", submit(staff, f"/admin/publishing/amendment/{draft.pk}/change/", effective=typed)),
        ("effective_from", submit(staff, f"{ADMIN}rule/HET-2026/change-from/", effective_from=typed)),
        ("effective_to", submit(staff, f"{ADMIN}rule/HET-2026/change-from/", effective_to=typed)),
        ("day", submit(staff, f"{ADMIN}calendarday/add/", calendar="US", day=typed)),
    ):
        assert "1990 to 2099" in errors_of(response)[field]


def test_rules_that_have_applied_are_deleted_only_when_that_is_confirmed(staff):
    assert "GCT, Globex" in errors_of(take_out(staff, "GCT", "2017-02-01"))["delete_applied"]
    draft = saved(take_out(staff, "GCT", "2017-02-01", delete_applied="on"))
    assert "from 2026-07-27”, which has applied since 2026-07-27" in page_at(staff, draft.admin_url).text


def test_unrelated_additions_with_the_same_key_are_both_kept(staff):
    publish(staff, saved(take_out(staff, "MCT", "2027-02-01")))
    rule = NEW_DRAFT | {"code": "MCT", "effective_from": "2027-02-01", "positions": "spot"}
    globex, block = (saved(submit(staff, f"{ADMIN}rule/add/", **rule, venues=[each])) for each in ("globex", "block"))
    publish(staff, globex)
    publish(staff, block, reapply=True)
    assert sorted(each.venues for each in Rule.objects.filter(effective_from="2027-02-01")) == [["block"], ["globex"]]


def test_a_reapplied_removal_also_ends_a_rule_that_was_published_meanwhile(staff):
    removal = saved(take_out(staff, "HET", "2027-02-01"))
    act(staff, removal, "leave")
    publish(staff, change(staff, "HET-2026", "2027-03-01", 2))
    publish(staff, removal, reapply=True)
    assert ranges("HET", "01-29", "02-01", "03-01") == [4, None, None]


def test_a_removal_warns_of_a_rule_that_it_leaves_standing(staff):
    publish(staff, change(staff, "HET-2026", "2027-03-01", 2))
    values = {
        "action": "end_from_a_date",
        "_selected_action": "HET-2026",
        "confirmed": "yes",
        "effective": "2027-02-01",
    }
    draft = saved(staff.post(f"{ADMIN}rule/", values | NEW_DRAFT))
    assert "HET is not wholly taken out" in page_at(staff, draft.admin_url).text


def test_a_change_is_not_reapplied_to_a_code_that_has_since_been_taken_out(staff):
    draft = change(staff, "HET-2026", "2027-03-01", 2)
    publish(staff, saved(take_out(staff, "HET", "2027-02-01")))
    assert "has since been taken out" in act(staff, draft, "reapply")


def test_a_reapplied_change_reaches_later_rules_that_only_inherited_the_term(staff):
    draft = change(staff, "HET-2026", "2027-02-01", 2)
    act(staff, draft, "leave")
    publish(staff, change(staff, "HET-2026", "2027-03-01", 4, spreads="1/2"))
    publish(staff, change(staff, "HET-2027-03-01", "2027-04-01", 7))
    publish(staff, draft, reapply=True)
    assert ranges("HET", "01-29", "02-01", "03-01", "04-01") == [4, 2, 2, 7]
    assert live(Rule, "HET-2027-03-01").spreads == "1/2"


@pytest.mark.parametrize("steps", [["2027-02-08"], ["2027-02-02", "2027-02-08"]])
def test_a_postponed_removal_gives_back_the_rules_that_it_deleted(staff, steps):
    publish(staff, change(staff, "GFT-2026", "2027-02-03", 2))
    removal = publish(staff, saved(take_out(staff, "GFT", "2027-02-01")))
    for to in steps:
        publish(staff, saved(follow_up(staff, removal, "postpone", to=to)))
    assert ranges("GFT", "02-02", "02-03", "02-05", "02-08") == [4, 2, 2, None]
    publish(staff, saved(follow_up(staff, removal, "undo")))
    assert ranges("GFT", "02-02", "02-03", "02-08") == [4, 2, 2]


@pytest.mark.parametrize("is_postponement", [False, True])
def test_a_drafts_new_date_gives_back_the_rules_that_it_would_have_deleted(staff, is_postponement):
    publish(staff, change(staff, "GFT-2026", "2027-02-03", 2))
    draft = saved(take_out(staff, "GFT", "2027-02-01"))
    if is_postponement:
        draft = saved(follow_up(staff, publish(staff, draft), "postpone", to="2027-02-02"))
    saved(submit(staff, f"/admin/publishing/amendment/{draft.pk}/change/", effective="2027-02-08"))
    publish(staff, draft)
    assert ranges("GFT", "02-02", "02-03", "02-08") == [4, 2, None]


def test_postponing_asks_about_each_date_of_the_amendment(staff):
    draft = change(staff, "GFT-2026", "2027-02-01", 2)
    publish(staff, change(staff, "LET-2026", "2027-03-01", 3, destination=draft.pk))
    draft.refresh_from_db()
    assert "2027-03-01" in errors_of(follow_up(staff, draft, "postpone", to="2027-02-08"))["to_2027-03-01"]
    for first, second in ("2027-02-08", "2027-03-08"), ("2027-02-09", "2027-03-09"):
        publish(staff, saved(follow_up(staff, draft, "postpone", to=first, **{"to_2027-03-01": second})))
    assert ranges("GFT", "02-08", "02-09") + ranges("LET", "03-08", "03-09") == [4, 2, 4, 3]


def test_a_postponement_keeps_what_was_published_in_between(staff):
    first = publish(staff, change(staff, "GFT-2026", "2027-03-01", 2))
    publish(staff, change(staff, "GFT-2026", "2027-02-01", 7))
    edit(Rule, "GFT-2027-03-01", max_ticks=3)
    publish(staff, saved(follow_up(staff, first, "postpone", to="2027-03-08")))
    assert ranges("GFT", "01-29", "02-01", "03-01", "03-08") == [4, 7, 7, 3]


def test_undoing_a_change_keeps_a_later_removal(staff):
    first = publish(staff, change(staff, "GFT-2026", "2027-02-01", 2))
    publish(staff, saved(take_out(staff, "GFT", "2027-03-01")))
    publish(staff, saved(follow_up(staff, first, "undo")), reapply=True)
    assert ranges("GFT", "02-01", "02-26", "03-01") == [4, 4, None]


def test_the_old_terms_resume_after_a_changes_last_date(staff):
    published = publish(staff, change(staff, "LET-2026", "2027-02-01", 2, effective_to="2027-02-26"))
    assert ranges("LET", "01-29", "02-01", "02-26", "03-01") == [4, 2, 2, 4]
    assert live(Rule, "LET-2027-03-01").source == live(Rule, "LET-2026").source
    past_its_end = follow_up(staff, published, "postpone", to="2027-03-08", **{"to_2027-03-01": "2027-03-01"})
    assert "must come before" in errors_of(past_its_end)["to"]


def test_a_name_mended_in_a_draft_is_the_only_one_published(staff):
    def save(page, **values):
        return saved(submit(staff, f"/admin/{page}/", **values))

    save("advisories/notice/add", **NEW_DRAFT, number="RA2791-5", subject="Aluminum")
    save("eligibility/product/add", symbol="AIL", name="Aluminum", exchange="COMEX", asset_class="metals", tick="0.25")
    save("eligibility/code/add", code="ATL", product="AIL")
    save("eligibility/rule/add", code="ATL", venues=["globex"], effective_from="2027-02-01", positions="2nd")
    save("eligibility/blockminimum/add", codes=["ATL"], lots="5")
    save("advisories/notice/RA2791-5/change", number="RA2719-5")
    save("eligibility/product/AIL/change", symbol="ALI")
    assert submit(staff, f"{ADMIN}code/ATL/change/", code="ALT", _continue="1").url == f"{ADMIN}code/ALT/change/"
    draft = publish(staff, newest_draft())
    public = str(Publication.objects.values("title", "reason", "changes").first())
    assert [typo for typo in ("RA2791", "AIL", "ATL") if typo in public] == []
    assert live(Rule, "ALT-2027-02-01").source == live(Notice, draft.notice) == live(Notice, "RA2719-5")
    assert live(Code, "ALT").product == live(Product, "ALI")


def test_details_saved_unchanged_alter_nothing(settings, editor, publisher):
    settings.REQUIRE_APPROVAL = True
    draft = change(editor, "LET-2026", "2027-02-01", 2)
    Amendment.objects.filter(pk=draft.pk).update(reason="One line\nand another")
    act(editor, draft, "submit")
    url = f"/admin/publishing/amendment/{draft.pk}/change/"
    saved(publisher.post(url, form_at(publisher, url) | {"reason": "One line\r\nand another"}))
    publish(publisher, draft)


def test_changes_stored_without_the_newer_fields_are_postponed_and_undone(staff):
    draft = change(staff, "CLT-2026", "2027-02-01", 2)
    for each in draft.proposed:
        for values in filter(None, (each["before"], each["after"])):
            del values["extra_count"]
    draft.save()
    publish(staff, draft)
    publish(staff, saved(follow_up(staff, draft, "postpone", to="2027-03-01")))
    assert ranges("CLT", "02-26", "03-01") == [10, 2]
    publish(staff, saved(follow_up(staff, draft, "undo")))
    assert (live(Rule, "CLT-2026").extra_count, live(Rule, "CLT-2026").effective_to) == (2, None)
