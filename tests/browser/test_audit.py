from playwright.sync_api import expect


def test_one_choice_of_file_serves_the_results_and_the_download(running, new_page, tmp_path):
    (path := tmp_path / "trades.csv").write_text("Instrument;Trade Date\nCLTU15;07/08/2015\nCLTN15;07/08/2015\n")
    page = new_page(running)
    page.goto("/audit/")
    page.get_by_label("Blotter").set_input_files(path)
    page.get_by_role("button", name="Audit").click()
    expect(page.locator("#results")).to_contain_text("cannot be told apart")
    page.get_by_label("Date order").select_option("mdy")
    page.get_by_role("button", name="Audit").click()
    expect(page.locator("#results")).to_contain_text("2 rows, 1 exception")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as CSV").click()
    assert "contract_expired" in download.value.path().read_text()
