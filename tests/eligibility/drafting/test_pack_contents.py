import io
import zipfile

import docx
import pypdf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from advisories.models import Notice, Submission
from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.models import Amendment, recorded_models
from eligibility.drafting.pack import FORMATS, Pack, Papers
from eligibility.drafting.product_copy import ProductCopy
from eligibility.drafting.terms import set_terms
from eligibility.exports.document import Heading, Table, runs_of
from eligibility.models import Code, EntryHours, LimitTerms, Product, Rule
from tests.support import act, day, live, newest_draft, page_at, pdf_text, shared, submit

FILING = {
    **{"number": "27-010", "description": "TAS Table amendments", "filer": "COMEX", "filing_as": "DCM"},
    **{"regulation": "40.6(a)", "rules": "524", "filed": "2027-01-04", "core_principles": "7"},
    **{"addressee": "The Secretary", "signer": "The Signer", "signer_title": "Counsel"},
    "expected_impact": "None is expected.",
    "summary": "The amendments follow demand.",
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
    assert "During January, the eligible months are March, May, July, August and November." in text
    assert "Special Executive Report SER-1" in text
    assert "Advisory" not in text
    assert set(gaps_of(staff, draft)) == {
        *("the rulebook chapter of Mini Soybean", "the block minimum of XXST"),
        *("the notice's date", "a note on Core Principle 12", "confirmation of the eligibility terms of XXST"),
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
    assert "is amended, effective for trade date February 8, 2027" in text_of(staff, later)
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
    # The labels of Appendix D's facts are the CFTC's own.
    blocks = Pack(Papers(amendment, before, after)).blocks[3:]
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


def confirm_all(client, draft):
    pack = page_at(client, papers_url(draft)).context["pack"]
    client.post(
        papers_url(draft),
        {"verb": "confirm", "seen": pack.digest, "fact": [each.key for each in pack.papers.unconfirmed]},
    )


def test_what_a_new_product_copies_is_a_gap_until_it_is_confirmed(staff):
    given = {"symbol": "XXC", "name": "Mini Corn", "code": "XXCT", "chapter": "10Z"}
    draft = draft_of(staff.user, *ProductCopy(revisions.newest().state, "ZCT", day("2027-02-01"), given).changes)
    facts = (
        "the eligibility terms of XXCT",
        "the block minimum of XXCT",
        "the entry hours of XXCT",
        "how legs are priced",
        "how a spread's legs count",
        "a day's schedule",
    )
    assert set(gaps_of(staff, draft)) == {f"confirmation of {each}" for each in facts}
    assert "certified under Regulation 40.2" in page_at(staff, papers_url(draft)).text

    confirm_all(staff, draft)
    text = text_of(staff, draft)
    assert gaps_of(staff, draft) == ()
    assert [words for words in ("December 24", "last known", "lots", "not yet entered") if words in text] == []
    act(staff, draft, "publish")
    hours = next(row for row in revisions.newest().state.all(EntryHours) if row.codes == ["XXCT"])
    assert (hours.certainty, hours.submission_id) == ("stated", "27-010")


def test_a_last_known_figure_is_not_called_current_until_it_is_confirmed(staff):
    state, cited = revisions.newest().state, {"source": None, "submission": None, "certainty": "stated"}
    draft = draft_of(staff.user, *set_terms(state, ["MCT"], {"block_minimum": "5"}, day("2027-02-01"), citation=cited))
    assert "confirmation of the block minimum of MCT" in gaps_of(staff, draft)
    confirm_all(staff, draft)
    submit(staff, f"/admin/advisories/submission/27-010/change/?amendment={draft.pk}", signer="Another Signer")
    assert "confirmation of the block minimum of MCT" not in gaps_of(staff, draft)


def test_the_grid_runs_in_order_of_date_in_type_that_can_be_read(staff, removal):
    file = docx.Document(io.BytesIO(page_at(staff, f"{papers_url(removal)[:-1]}.docx").content))
    (grid,) = [table for table in file.tables if table.cell(0, 0).text == "Trade date"]
    days = [row.cells[0].text for row in grid.rows[1:]]
    assert (days[:2], days[-1]) == (["February 1, 2027", "March 1, 2027"], "January 3, 2028")
    assert min(run.font.size.pt for row in grid.rows for cell in row.cells for run in cell.paragraphs[0].runs) >= 8
    assert "up to 10 ticks ($0.001 each) above or below it" in text_of(staff, removal)


@pytest.mark.parametrize("regulation", ["40.5(a)", "40.6(d)", "40.2(a)"])
def test_a_filing_of_another_kind_gets_no_certification_letter(staff, regulation):
    draft = draft_of(
        staff.user, Change.editing(live(Rule, "SIT-2026"), effective_to="2027-01-29"), regulation=regulation
    )
    text, page = text_of(staff, draft), page_at(staff, papers_url(draft))
    assert f"does not cover a filing under Regulation {regulation}" in text
    assert ("certifies" in text, "Exhibit A" in text, "Approve for filing" in page.text) == (False, True, False)


@pytest.mark.parametrize(
    ("addressee", "greeting"),
    [
        ("Mr. First M. Last", "Mr. Last"),
        ("Ms. First Last, Secretary", "Ms. Last"),
        ("Dr. First Last Jr.", "Dr. Last"),
        ("First Last", "Sir or Madam"),
    ],
)
def test_the_salutation_never_has_a_full_name(staff, addressee, greeting):
    draft = draft_of(staff.user, addressee=addressee)
    assert page_at(staff, papers_url(draft)).context["pack"].papers.facts["salutation"] == greeting


def test_no_page_ends_on_a_heading_or_parts_the_signature_from_the_certifications(staff, removal):
    state = revisions.newest().state
    for paragraphs in range(0, 42, 3):
        filing = Change.editing(
            state.apply(removal.changes).get(Submission, "27-010"), summary="A line.\n\n" * paragraphs
        )
        papers = Papers(removal, state, state.apply([*removal.changes, filing]))
        headings = {block.text for block in Pack(papers).blocks if isinstance(block, Heading) and block.level > 1}
        pages = [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(FORMATS["pdf"][1](papers))).pages]
        assert [page for page in pages if page.strip().splitlines()[-1] in headings] == []
        assert ["Certifications" in page for page in pages] == ["The Signer" in page for page in pages]


def test_a_wider_range_is_told_alone_from_its_trade_date_with_a_purpose(staff):
    state, first = revisions.newest().state, day("2027-11-16")
    changes = [Change.adding(Submission.from_values("27-010", FILING | {"summary": ""}))]
    changes += set_terms(state, ["ZWT"], {"max_ticks": 6}, first, citation={"source": None, "certainty": "stated"})
    draft = amendments.start(by=staff.user, changes=changes, title="Wheat", reason="A working note", effective=first)
    text = text_of(staff, draft)
    assert "effective trade date Tuesday, November 16, 2027" in text
    assert "Calendar spreads may be executed on Globex or as a block." in text
    assert [words for words in ("November 15", "During January", "working note") if words in text] == []
    assert "the purpose, as the submission's summary" in gaps_of(staff, draft)
