import io
import zipfile

import docx
import pytest

from tests.support import newest_draft, office_convert, pdf_text, submit


@pytest.fixture
def like_15_198(editor, clock):
    """15-198 again, on today's table: Copper spot blocks rise from five lots to 25."""

    def save(url, **values):
        assert submit(editor, f"/admin/{url}/", **values).status_code == 302

    save(
        "publishing/amendment/add",
        title="Copper blocks",
        reason="To match other Copper blocks.",
        effective="2027-07-12",
    )
    save(
        "advisories/submission/add",
        **{"number": "27-198", "part": "2 of 2", "filer": "COMEX", "filing_as": "DCM", "regulation": "40.6(a)"},
        **{"description": "TAS Block Trades in Copper", "exchanges": ["NYMEX", "COMEX"], "rules": "524, 526"},
        **{"filed": "2027-06-04", "certified": "2027-06-22", "core_principles": ["2", "7", "9"]},
        **{"addressee": "Ms. The Secretary", "signer": "The Signer", "signer_title": "Counsel"},
        expected_impact="Fewer spot blocks are expected.",
        principle_notes="9: The minimum is that of other blocks.",
        summary="Submission 27-067R set the five-lot minimum, and 27-176 amends the rule separately.",
    )
    notice = {"number": "RA2710-4", "subject": "TAS and TAM", "exchanges": ["NYMEX", "COMEX"], "rules": "Rule 524"}
    save("advisories/notice/add", **notice, issued="2027-06-08", supersedes=["RA2302-5"])
    save("eligibility/rule/HG0-2026/change-from", block_minimum="25")
    save("eligibility/product/HG/change", chapter="111")
    url = "/admin/advisories/ruletext/524-2023/change-from/"
    text = editor.get(url).context["adminform"].form.initial["text"]
    submit(editor, url, text=text.replace("sets another range", "gives other terms"), is_summary=[])
    return lambda kind: editor.get(f"/admin/publishing/amendment/{newest_draft().pk}/pack.{kind}").content


FACTS = [
    *("27-198 (2 of 2)", "Commodity Exchange, Inc. (“COMEX”)", "DCM", "June 4, 2027", "Certification, § 40.6(a)"),
    *("524, 526", "Not requested", "Office of the Secretariat", "New York Mercantile Exchange, Inc. (“NYMEX”)"),
    *("Sunday, July 11, 2027, for trade date Monday, July 12, 2027", "certified on June 22, 2027", "27-067R"),
    *(
        "Dear Ms. Secretary:",
        "The Signer Counsel",
        "Block minimums",
        "Market Regulation Advisory Notice RA2710-4, dated June 8, 2027",
        "The Exchanges hereby certify amendments to the TAS Table of Rule 524 and the text of Rule 524",
        *("Appendix D", "Fewer spot blocks are expected.", "notice of pending certification"),
    ),
    *("Compliance with Rules", "Availability of General Information", "Execution of Transactions", "of other blocks"),
    *("comply with the Commodity Exchange Act", "No substantive opposing views", "rule-filings.html"),
    *("supersedes RA2302-5 of July 13, 2023", "gives other terms", "ten days"),
]


def test_the_pack_carries_every_fact_in_both_formats(like_15_198, tmp_path):
    with zipfile.ZipFile(io.BytesIO(like_15_198("zip"))) as pack:
        pack.extractall(tmp_path)
    converted = office_convert(tmp_path / "filing-pack-27-198.docx", "pdf")
    for path in tmp_path / "filing-pack-27-198.pdf", converted:
        text = pdf_text(path.read_bytes())
        assert [fact for fact in FACTS if fact not in text] == []
        assert "not yet entered" not in text
        assert ("ZCT" in text, "To match other Copper blocks" in text, "over sheet" in text) == (False, False, False)


def test_the_blacklines_mark_single_words(like_15_198):
    file = docx.Document(io.BytesIO(like_15_198("docx")))
    cells = [paragraph for table in file.tables for row in table.rows for paragraph in row.cells[-1].paragraphs]
    runs = [run for paragraph in (*file.paragraphs, *cells) for run in paragraph.runs]
    assert [run.text for run in runs if run.font.strike and run.text != "struck out"] == ["sets another range", "5"]


def test_staff_edit_the_wording(like_15_198, editor):
    submit(editor, "/admin/advisories/wording/posting/change/", text="Filing {submission} is **on our site**.")
    assert "Filing 27-198 is on our site." in pdf_text(like_15_198("pdf"))
