from playwright.sync_api import expect
from pypdf import PdfReader

from tests.eligibility.review.fills import FILLS


def test_from_an_upload_through_a_refusal_to_the_leads_and_the_report(running, new_page, tmp_path):
    (path := tmp_path / "fills.csv").write_text(FILLS.replace("side", "Way"))
    page = new_page(running)
    page.set_viewport_size({"width": 1280, "height": 800})
    page.goto("/audit/")
    page.get_by_role("link", name="Review the close").click()
    page.get_by_label("Fills", exact=True).set_input_files(path)
    page.get_by_role("button", name="Review").click()
    page.locator("#results .problems").wait_for()  # The first upload starts a helper, which loads polars.
    expect(page.locator("#results .problems")).to_contain_text("“Side column”")
    page.get_by_label("Side column").select_option(label="Way")
    page.get_by_role("button", name="Run again").click()
    expect(page.locator("#findings h2")).to_have_text("2 leads in 5 fills: 1 offset at the close and 1 self-match")
    report = page.get_by_role("button", name="Evidence report (PDF)")
    for element in page.get_by_role("img", name="400 lots bought and 0 sold"), report:
        expect(element).to_be_in_viewport(ratio=1)
    with page.expect_download() as download:
        report.click()
    text = " ".join(" ".join(each.extract_text() for each in PdfReader(download.value.path()).pages).split())
    assert "A1 sold a net 400 lots of CLG27 by TAS" in text
    assert "--column side=Way" in text
    page.set_viewport_size({"width": 390, "height": 844})
    assert page.evaluate("document.documentElement.scrollWidth") == 390
