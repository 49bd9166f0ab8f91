"""What staff are shown before and after a change, and forms that are sent twice or too late."""

import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from advisories.models import Attachment
from advisories.publishing.models import Amendment, HeldChunk, Publication
from eligibility.models import Rule
from tests.support import (
    FormValues,
    act,
    confirmation,
    edit,
    errors_of,
    fill_in,
    form_at,
    newest_draft,
    page_at,
    submit,
    words_of,
)

RULES = "/admin/eligibility/rule/"
CHANGE_FROM = f"{RULES}NGT-2026/change-from/"
ATTACH = "/admin/advisories/attachment/add/"
NARROWER = {"effective_from": "2027-02-01", "max_ticks": "6", "reason": "Thin trading"}


@pytest.mark.postgresql
def test_publish_now_shows_its_effects_first_and_a_double_click_publishes_once(editor):
    published = Publication.objects.count()
    page = fill_in(editor, CHANGE_FROM, **NARROWER, positions="first 11", spreads="")
    assert "NGTG28 loses eligibility" in page.text
    form = editor.post(CHANGE_FROM, FormValues(page).values | {"go_back": "yes"})
    assert (FormValues(form).values["positions"], Publication.objects.count()) == ("first 11", published)
    editor.post(CHANGE_FROM, confirmation(page))
    assert editor.post(CHANGE_FROM, confirmation(page), follow=True).text.count("Published as") == 1
    assert Publication.objects.count() == published + 1


def test_changes_other_than_those_shown_are_asked_about_again(editor):
    url = f"{RULES}NGT-2026/delete/"
    page = fill_in(editor, url, reason="A slip")
    edit(Rule, "NGT-2026", max_ticks=3)
    assert "read it again" in editor.post(url, confirmation(page)).text


@pytest.mark.postgresql
def test_an_upload_survives_the_confirmation(editor):
    content = bytes(range(256)) * 5000
    submit(editor, ATTACH, file=SimpleUploadedFile("filed.pdf", content), notice="RA1512-5", reason="As filed")
    assert (Attachment.objects.get(filename="filed.pdf").content, HeldChunk.objects.count()) == (content, 0)


def test_a_double_click_on_save_starts_one_draft(editor):
    drafts, form = Amendment.objects.count(), form_at(editor, CHANGE_FROM) | NARROWER | {"destination": "new"}
    assert editor.post(CHANGE_FROM, form).url == editor.post(CHANGE_FROM, form).url
    assert Amendment.objects.count() == drafts + 1


def test_a_form_whose_draft_is_withdrawn_is_not_set_to_publish(editor, publisher):
    submit(editor, "/admin/publishing/amendment/add/", title="Plan", reason="Why")
    form = form_at(editor, CHANGE_FROM) | NARROWER
    act(publisher, newest_draft(), "withdraw")
    refused = editor.post(CHANGE_FROM, form)
    assert "has been withdrawn" in errors_of(refused)["destination"]
    assert FormValues(refused).values["destination"] == form["destination"]
    assert form_at(editor, CHANGE_FROM)["destination"] == "new"


def test_history_follows_a_rule_and_an_undone_revision_says_so(publisher, client):
    submit(publisher, CHANGE_FROM, **NARROWER)
    number = Publication.objects.first().number
    public, undo = f"/publications/{number}/", f"/admin/publishing/publication/{number}/undo/"
    for url in f"{RULES}NGT-2026/history/", f"{RULES}NGT-2027-02-01/history/", public:
        assert "Range in ticks 10 → 6" in words_of(page_at(publisher, url))
    submit(publisher, undo, reason="Too soon")
    assert act(publisher, newest_draft(), "publish") == "Published."
    assert "Range in ticks 6 → 10" in words_of(page_at(publisher, newest_draft().admin_url))
    assert f"Undone by revision {number + 1}" in words_of(page_at(client, public))
    assert "publisher" not in page_at(client, public).text
    assert "Undone" not in page_at(client, f"{public}?revision={number}").text
    assert "/postpone/" not in page_at(publisher, undo.replace("undo", "change")).text
    assert "no longer" in publisher.post(undo, {"reason": "Again"}, follow=True).text


def test_a_drafts_rows_are_listed_and_reached_and_its_editor_reads_the_comment(editor, publisher, viewer):
    submit(editor, CHANGE_FROM, **NARROWER, destination="new")
    submit(editor, ATTACH, file=SimpleUploadedFile("filed.pdf", b"As filed"), notice="RA1512-5")
    draft = newest_draft()
    assert re.findall(r'class="drafted (\w+)', page_at(editor, f"{RULES}?q=NGT").text) == ["added", "changed"]
    assert "drafted" not in page_at(editor, f"{RULES}?q=HOT").text
    download = re.search(r'href="([^"]+/download/[^"]+)', page_at(viewer, draft.admin_url).text)[1]
    assert page_at(viewer, download).content == b"As filed"
    act(editor, draft, "submit")
    act(publisher, draft, "send_back", comment="Make it <7> ticks")
    assert "Make it &lt;7&gt; ticks" in page_at(editor, draft.admin_url).text
    form = page_at(editor, f"{RULES}NGT-2027-02-01/change/?amendment={draft.pk}").text
    history, delete = (re.search(rf'href="([^"]+/{view}/[^"]*)', form)[1] for view in ("history", "delete"))
    assert "Not yet published" in page_at(editor, history).text
    submit(editor, delete)
    assert "NGT-2027-02-01" not in [change.key for change in newest_draft().changes]
