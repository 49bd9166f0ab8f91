import io
import zipfile

import docx
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from advisories.models import Notice, Submission
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.models import Amendment, recorded_models
from eligibility.drafting.pack import Pack, Papers
from eligibility.exports.document import Table, runs_of
from eligibility.models import Code, LimitTerms, Product, Rule
from tests.support import act, day, live, newest_draft, page_at, pdf_text, shared, submit

FILING = {
    **{"number": "27-010", "description": "TAS Table amendments", "filer": "COMEX", "filing_as": "DCM"},
    **{"regulation": "40.6(a)", "rules": "524", "filed": "2027-01-04", "core_principles": "7"},
    **{"addressee": "The Secretary", "signer": "The Signer", "signer_title": "Counsel"},
}


def draft_of(user, *changes, **filing):
    submission = Change.adding(Submission.from_values("27-010", FILING | filing))
    details = {"title": "A title", "reason": "To follow demand.", "effective": day("2027-02-01")}
    return amendments.start(by=user, changes=[*changes, submission], **details)


def papers_url(draft):
    return f"/admin/publishing/amendment/{draft.pk}/pack/"


def text_of(client, draft):
    content = page_at(client, f"/admin/publishing/amendment/{draft.pk}/pack.docx").content
    file = docx.Document(io.BytesIO(content))
    cells = (cell for table in file.tables for row in table.rows for cell in row.cells)
    return " | ".join(each.text for each in (*file.paragraphs, *cells, *file.sections[0].footer.paragraphs))


def gaps_of(client, draft):
    return page_at(client, papers_url(draft)).context["pack"].gaps


@pytest.fixture
def removal(staff):
    ending = Change.editing(live(Rule, "SIT-2026"), effective_to="2027-01-29")
    return draft_of(staff.user, ending, Change.editing(live(Product, "SI"), chapter="112"))


def like(model, key, new_key, **values):
    return Change.adding(model.from_values(new_key, live(model, key).values() | values))


def test_a_new_product_is_told_in_sentences_with_its_seasons_and_its_gaps(staff):
    draft = draft_of(
        staff.user,
        like(Product, live(Code, "SBT").product_id, "XXS", symbol="XXS", name="Mini Soybean"),
        like(Code, "SBT", "XXST", code="XXST", product="XXS"),
        like(Rule, "SBT-2026", "XXST", code="XXST", effective_from="2027-02-01"),
        Change.adding(Notice.from_values("SER-1", {"number": "SER-1", "kind": "report", "subject": "Mini Soybean"})),
        core_principles="7 12",
    )
    text = text_of(staff, draft)
    assert "During January, they are March, May, July, August and November." in text
    assert "Special Executive Report SER-1" in text
    assert "Advisory" not in text
    assert set(gaps_of(staff, draft)) == {
        *("the rulebook chapter of Mini Soybean", "the block minimum of XXST"),
        *("the notice's date", "a note on Core Principle 12"),
    }


def test_an_approved_pack_drops_draft_until_its_papers_change(staff, editor, removal):
    assert "Not eligible for TAS." in text_of(staff, removal)
    assert "27-010. Draft." in text_of(staff, removal)
    approval = {"verb": "approve", "seen": page_at(staff, papers_url(removal)).context["pack"].digest}
    assert editor.post(papers_url(removal), approval).status_code == 403
    staff.post(papers_url(removal), approval)
    assert "Draft." not in text_of(editor, removal)

    exhibit = {"verb": "attach", "title": "Volumes", "file": SimpleUploadedFile("volumes.csv", b"1,2")}
    editor.post(papers_url(removal), exhibit)
    assert "have changed" in staff.post(papers_url(removal), approval).text
    with zipfile.ZipFile(io.BytesIO(editor.get(f"{papers_url(removal)[:-1]}.zip").content)) as pack:
        assert pack.read("Exhibit C - volumes.csv") == b"1,2"
        text = pdf_text(pack.read("filing-pack-27-010.pdf"))
    assert "Exhibit C: Volumes" in text
    assert "Draft." in text


def test_a_postponement_and_an_undo_name_the_first_submission_and_need_their_own(staff, removal):
    act(staff, removal, "publish")
    later = amendments.postpone(removal.publication, by=staff.user, to=day("2027-02-08"), reason="More time.")
    undone = amendments.undo(removal.publication, by=staff.user, reason="No longer wanted.")
    assert "Submission No. 27-010 are postponed" in text_of(staff, later)
    assert "is amended, from trade date February 8, 2027" in text_of(staff, later)
    assert "Submission No. 27-010 are withdrawn" in text_of(staff, undone)
    assert all("a submission number of its own" in gaps_of(staff, each) for each in (later, undone))


def test_a_rule_589_pack_names_its_products(staff):
    text = text_of(staff, draft_of(staff.user, Change.editing(live(LimitTerms, "CL-2015"), halt=300)))
    assert "E-mini Crude Oil Futures | 401 | QM | CL" in text
    assert "RBOB" not in text


def test_an_imported_notice_is_printed_once_with_nothing_later(staff):
    submit(staff, "/admin/publishing/amendment/import/", text=shared("filings/000_8c2279a3cd2b2629.txt").read_text())
    text = text_of(staff, newest_draft())
    assert text.count("supersedes") == 1
    assert "to the library" not in text
    assert "July 24, 2015" not in text


@pytest.mark.django_db
@pytest.mark.parametrize("label", recorded_models())
def test_no_field_label_or_key_reaches_the_pack(record, label):
    model, before = recorded_models()[label], record.state
    changes = [Change(label, "SECRET-KEY", None, row.values()) for row in before.all(model)[-1:]]
    after = before.apply(changes)
    amendment = Amendment(title="SECRET-KEY", reason="Why.", proposed=[change.as_json() for change in changes])
    # The cover sheet's labels are the CFTC's own.
    blocks = Pack(Papers(amendment, before, after)).blocks[2:]
    texts = [cell for each in blocks if isinstance(each, Table) for row in each.rows for cell in row]
    texts += [each.text for each in blocks if not isinstance(each, Table)]
    printed = " ".join(run.text for text in texts for run in runs_of(text)).lower()
    assert "secret-key" not in printed
    fields = [each for change in changes for each in change.fields]
    assert [each.label for each in fields if f"{each.label}: {each.after}".lower() in printed] == []


def test_other_names_are_no_change_of_terms_and_stay_out_of_the_pack(staff):
    draft = draft_of(staff.user, Change.editing(live(Product, "HG"), other_names="Red Metal"))
    text = text_of(staff, draft)
    assert "Red Metal" not in text
    assert "Copper" not in text
