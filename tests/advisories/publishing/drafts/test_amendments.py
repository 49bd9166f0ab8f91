import pytest
from django.core.management import call_command
from django.core.management.base import SystemCheckError

from advisories.models import Notice
from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.models import Amendment, Publication, Recorded
from eligibility.models import Rule
from tests.pages import PUBLIC_ADDRESSES
from tests.support import act, day, edit, errors_of, fill_in, live, newest_draft, page_at, pdf_text, send, submit

RULES = "/admin/eligibility/rule/"
ORDER = {"symbol": "NGT", "position": 3, "ticks": 8}


@pytest.fixture
def draft(editor):
    """Narrows NGT's range from 2027-02-01, under a notice and a submission that it also drafts."""
    submit(
        editor, "/admin/publishing/amendment/add/", title="Secret plan", reason="Secret reason", effective="2027-02-01"
    )
    filing = {"number": "27-SECRET", "description": "Secret filing", "regulation": "40.6(a)", "filed": "2027-01-14"}
    submit(editor, "/admin/advisories/submission/add/", **filing)
    submit(editor, "/admin/advisories/notice/add/", number="RA-SECRET", subject="Secret notice", issued="2026-12-24")
    assert submit(editor, f"{RULES}NGT-2026/change-from/", max_ticks="5").status_code == 302
    return newest_draft()


@pytest.fixture
def published(draft, publisher):
    act(publisher, draft, "publish")
    return draft.publication


def verdicts(api, *dates, **query):
    return [api("check", date=date, **ORDER, **query)["verdict"] for date in dates]


@pytest.mark.postgresql
def test_nothing_of_a_draft_is_public_until_it_is_published(draft, publisher, client, api):
    def telling():
        pages = {url: page_at(client, url).content.lower() for url in PUBLIC_ADDRESSES}
        return {url for url, page in pages.items() if b"secret" in page.replace(b"secretariat", b"")}

    assert (draft.notice, draft.submission, len(draft.changes)) == ("RA-SECRET", "27-SECRET", 4)
    assert verdicts(api, "2027-02-01") == ["eligible"]
    assert telling() == set()
    assert client.get("/advisories/RA-SECRET/").status_code == 404
    act(publisher, draft, "publish")
    assert telling() >= {"/advisories/", "/publications/", "/feed.atom", "/search/?q=RA-SEC"}


def test_publishing_takes_effect_on_the_date_and_cites_the_drafted_notice(published, api):
    assert verdicts(api, "2027-01-29", "2027-02-01") == ["eligible", "ineligible"]
    assert api("check", date="2027-02-01", **ORDER)["sources"] == ["RA-SECRET", "27-SECRET"]
    assert verdicts(api, "2027-02-01", revision=published.number - 1) == ["eligible"]


def test_the_preview_names_real_contracts(draft, editor):
    submit(editor, f"{RULES}NGT-2027-02-01/change/", positions="first 11", spreads="")
    page = page_at(editor, draft.admin_url).text
    assert "From 2027-02-01:</b> NGTG28 loses eligibility on Globex, as a block, as an EFP and as an EFR" in page
    assert "From 2027-02-01:</b> NGTH27-NGTJ27" in page
    assert "lose eligibility on Globex and as a block." in page
    assert "Mar27–Jan28" in page


def test_a_holiday_previews_the_contracts_that_it_moves(staff):
    submit(
        staff, "/admin/eligibility/calendarday/add/", calendar="US", day="2027-01-21", destination="new", reason="Snow"
    )
    assert "From 2027-01-20:</b> CLCG27 loses" in staff.get(newest_draft().admin_url).text


@pytest.mark.parametrize(
    ("effective", "warning"),
    [
        ("2027-01-29", ""),
        ("2027-01-28", "It takes effect 9 business days after 27-SECRET is filed"),
        ("2027-02-06", "2027-02-06 is not a trade date"),
        ("2026-12-01", "It is backdated"),
    ],
)
def test_a_warning_does_not_block(draft, editor, publisher, effective, warning):
    submit(editor, f"/admin/publishing/amendment/{draft.pk}/change/", effective=effective)
    page = page_at(editor, draft.admin_url).text
    assert ("Warnings" in page) == bool(warning)
    assert warning in page
    act(publisher, draft, "publish")
    assert draft.status == "published"
    assert live(Rule, "NGT-2027-02-01").effective_from == day(effective)


def test_an_error_blocks(draft, editor, publisher):
    act(editor, draft, "drop", model="eligibility.rule", key="NGT-2026")
    assert "overlap" in act(publisher, draft, "publish")
    assert draft.status == "draft"


def test_with_approval_on_a_second_person_must_publish(settings, publisher, in_role):
    settings.REQUIRE_APPROVAL = True
    url = f"{RULES}NGT-2026/change/"
    assert "destination" in errors_of(submit(publisher, url, max_ticks="5", reason="A test", destination="now"))
    submit(publisher, url, max_ticks="5", reason="A test")
    draft, second = newest_draft(), in_role("publisher", "second")
    assert "submitted for review first" in act(second, draft, "publish")
    act(publisher, draft, "submit")
    assert "someone else must publish" in act(publisher, draft, "publish")
    assert live(Rule, "NGT-2026").max_ticks == 10
    act(second, draft, "publish")
    assert (live(Rule, "NGT-2026").max_ticks, draft.publication.author, draft.publication.kind) == (
        5,
        "second",
        "correction",
    )


def test_the_deployment_check_warns_while_approval_is_off():
    with pytest.raises(SystemCheckError, match="TASPORTAL_REQUIRE_APPROVAL"):
        call_command("check", deploy=True, fail_level="WARNING")


def test_an_edit_after_submission_returns_it_to_draft_and_voids_what_was_read(draft, editor, publisher):
    act(editor, draft, "submit")
    read = draft.fingerprint
    submit(editor, f"{RULES}NGT-2027-02-01/change/?amendment={draft.pk}", max_ticks="6")
    assert "edited since you opened it" in act(publisher, draft, "publish", seen=read)
    assert draft.status == "draft"


def test_a_conflict_is_shown_and_can_be_settled(draft, editor, publisher):
    edit(Rule, "NGT-2026", note="Meanwhile")
    assert "changed the same rows" in act(publisher, draft, "publish")
    assert "<ins>Meanwhile</ins>" in page_at(publisher, draft.admin_url).text
    assert draft.status == "draft"
    act(editor, draft, "reapply")
    act(publisher, draft, "publish")
    assert (live(Rule, "NGT-2026").note, live(Rule, "NGT-2026").effective_to) == ("Meanwhile", day("2027-01-29"))


@pytest.mark.postgresql
def test_a_failure_in_the_middle_of_publishing_leaves_no_trace(draft, publisher, monkeypatch):
    def counts():
        return [
            each.count() for each in (Publication.objects, Notice.objects, Notice.history, Rule.objects, Rule.history)
        ]

    before, written, write = counts(), [], Recorded.write

    def fail_on_the_fourth(row, *args, **kwargs):
        if len(written) == 3:
            raise OSError("disk full")
        written.append(write(row, *args, **kwargs))

    monkeypatch.setattr(Recorded, "write", fail_on_the_fourth)
    with pytest.raises(OSError, match="disk full"):
        act(publisher, draft, "publish")
    draft.refresh_from_db()
    assert (counts(), draft.status, revisions.newest().state.get(Notice, "RA-SECRET")) == (before, "draft", None)


def test_a_closed_amendment_cannot_be_altered(draft, editor, publisher):
    act(editor, draft, "withdraw")
    assert "can no longer be altered" in act(publisher, draft, "publish")
    assert editor.post(f"/admin/publishing/amendment/{draft.pk}/change/", {"title": "x"}).status_code == 403


def follow_up(client, publication, verb, **values):
    assert (
        submit(client, f"/admin/publishing/publication/{publication.pk}/{verb}/", reason="Why", **values).status_code
        == 302
    )
    return newest_draft()


def test_postponing_moves_both_ends_of_the_change(published, publisher, api):
    draft = follow_up(publisher, published, "postpone", to="2027-03-01")
    assert verdicts(api, "2027-02-01") == ["ineligible"]
    act(publisher, draft, "publish")
    assert verdicts(api, "2027-02-01", "2027-02-26", "2027-03-01") == ["eligible", "eligible", "ineligible"]
    assert api("advisories/RA-SECRET")["effective"] == "2027-03-01"


def test_a_correction_is_shown_as_one(published, publisher, api):
    draft = follow_up(publisher, published, "correct")
    submit(publisher, f"{RULES}NGT-2027-02-01/change/", max_ticks="8")
    act(publisher, draft, "publish")
    assert api("rules/NGT-2027-02-01/history")["results"][0]["kind"] == "correction"


@pytest.mark.postgresql
def test_undoing_restores_the_table_and_erases_nothing(published, publisher, api):
    act(publisher, follow_up(publisher, published, "undo"), "publish")
    assert verdicts(api, "2027-02-01") == ["eligible"]
    assert verdicts(api, "2027-02-01", revision=published.number) == ["ineligible"]
    assert publisher.get(published.amendment.admin_url).status_code == 200


@pytest.mark.parametrize(
    ("title", "order", "before", "after"),
    [
        # The draft leaves that week with no hours on record.
        ("entry hours", {"symbol": "CLTF11", "time": "2010-10-26T15:00-04:00"}, "ineligible", "unknown"),
        ("spot Copper", {"symbol": "HGTM15", "date": "2015-06-22"}, "eligible", "ineligible"),
        ("pits", {"symbol": "CLTU15", "date": "2015-07-06", "venue": "pit"}, "ineligible", "eligible"),
    ],
)
def test_a_shipped_draft_moves_its_date_and_clears_its_dispute(publisher, api, title, order, before, after):
    draft = Amendment.objects.get(title__contains=title)
    assert draft.notice in draft.title
    assert (api("check", **order)["verdict"], api("check", **order)["certainty"]) == (before, "disputed")
    act(publisher, draft, "publish")
    assert api("check", **order)["verdict"] == after
    assert api("check", **order)["certainty"] != "disputed"


@pytest.mark.postgresql
def test_the_home_page_shows_what_needs_attention_and_takes_a_verification(published, publisher, client):
    change = Change.editing(live(Rule, "CLT-2026"), max_ticks=1)
    act(publisher, amendments.start(by=publisher.user, title="Waiting", reason="A test", changes=[change]), "submit")
    page = publisher.get("/admin/").text
    assert all(
        text in page for text in ("Waiting", "Natural Gas (NGT)", "From 2027-02-01.", "Secret plan", "2026-07-27")
    )
    submit(publisher, "/admin/eligibility/coverage/verify/", day="2026-12-01", reason="Compared with the workbook")
    assert "last verified 2026-12-01" in client.get("/").text


def test_a_postponement_reads_as_the_same_change_on_a_later_date(published, publisher):
    draft = follow_up(publisher, published, "postpone", to="2027-03-01")
    page = page_at(publisher, draft.admin_url).text
    assert "postponed from trade date February 1, 2027 to March 1, 2027" in page
    assert "also changes" not in page
    letter = pdf_text(publisher.get(f"/admin/publishing/amendment/{draft.pk}/pack.pdf").content)
    assert "is amended, effective for trade date March 1, 2027" in letter


def test_after_a_postponement_the_original_can_be_postponed_again_or_undone(published, publisher, api):
    for date in "2027-03-01", "2027-04-01":
        act(publisher, follow_up(publisher, published, "postpone", to=date), "publish")
    assert verdicts(api, "2027-03-31", "2027-04-01") == ["eligible", "ineligible"]
    assert follow_up(publisher, published, "correct").effective == day("2027-04-01")
    act(publisher, follow_up(publisher, published, "undo"), "publish")
    assert verdicts(api, "2027-04-01") == ["eligible"]


def test_a_removal_that_was_published_directly_can_be_postponed(publisher, api):
    values = {"action": "end_from_a_date", "_selected_action": "NGT-2026", "confirmed": "yes", "reason": "Delisted"}
    send(publisher, RULES, values | {"effective": "2027-02-01", "destination": "now"})
    act(publisher, follow_up(publisher, Publication.objects.first(), "postpone", to="2027-03-01"), "publish")
    assert verdicts(api, "2027-02-26", "2027-03-01") == ["eligible", "ineligible"]


def test_publishing_now_warns_and_cites_nothing_of_the_working_draft(published, publisher):
    follow_up(publisher, published, "correct")
    values = {"effective_from": "2026-08-01", "max_ticks": "5", "destination": "now", "reason": "Narrower"}
    page = fill_in(publisher, f"{RULES}HOT-2026/change-from/", **values).text
    submit(publisher, f"{RULES}HOT-2026/change-from/", **values)
    assert "It is backdated" in page
    assert "2026-08-01 is not a trade date" in page
    assert live(Rule, "HOT-2026-08-01").source is None
    removal = fill_in(publisher, f"{RULES}HOT-2026-08-01/delete/", destination="now", reason="A slip")
    assert "leaves HOT out of the table from 2026-08-03" in removal.text


def test_a_reason_given_in_an_existing_draft_is_kept_and_history_names_the_writer(draft, editor, publisher):
    submit(editor, f"{RULES}HOT-2026/change-from/", max_ticks="5", reason="Heating oil too")
    act(publisher, draft, "publish")
    history = publisher.get(f"{RULES}HOT-2026/history/").text
    assert "Secret reason<br>Heating oil too" in history
    assert "Written by editor" in history


def test_an_import_into_a_draft_adopts_the_imported_notice_not_one_that_it_supersedes(editor):
    submit(editor, "/admin/publishing/amendment/add/", title="Plan", reason="Reason", effective="2027-02-01")
    text = "Advisory Number: RA2702-5\nAdvisory Date: January 8, 2027\n\nThis notice supersedes RA2601-5."
    submit(editor, "/admin/publishing/amendment/import/", text=text)
    assert newest_draft().notice == "RA2702-5"
