from playwright.sync_api import expect


def test_one_choice_of_file_serves_errors_remapping_results_and_downloads(running, new_page, tmp_path):
    (path := tmp_path / "trades.csv").write_text("Instrument;Trade Date\nCLTU15;07/08/2015\nCLTN15;07/08/2015\n")
    page = new_page(running)
    page.goto("/audit/")
    page.get_by_label("Blotter").set_input_files(path)
    # The first upload waits for a helper process to start.
    with page.expect_response("**/audit/"):
        page.get_by_role("button", name="Audit").click()
    expect(page.locator(".field:has([name=date_order])")).to_contain_text("cannot be told apart")
    page.get_by_label("Date order").select_option("mdy")
    page.get_by_role("button", name="Audit").click()
    expect(page.locator("#results")).to_contain_text("2 rows, 1 exception")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as CSV").click()
    assert "contract_expired" in download.value.path().read_text()

    (path := tmp_path / "odd.csv").write_text("Thing,Trade Date,Price\nCLTG7,2026-12-22,3\n")
    page.get_by_label("Blotter").set_input_files(path)
    page.get_by_role("button", name="Download as CSV").click()
    expect(page.locator("#results .problems")).to_contain_text("Blotter: odd.csv")
    expect(page.locator("#results")).not_to_contain_text("--")
    page.get_by_label("Symbol column").select_option(label="Thing")
    page.get_by_label("Price units").select_option("globex")
    page.get_by_role("button", name="Run again").click()
    expect(page.locator("#results")).to_contain_text("1 row, 0 exceptions")
    expect(page.locator(".command")).to_contain_text("--price-units globex --column symbol=Thing")
    expect(page.get_by_label("Symbol column")).to_have_value("symbol=Thing")

    rows = ["CLTG7,2026-12-22 09:00:00,0"] * 20 + ["CLTG7,2026-12-22T15:00Z,0"] * 21 + ["CLTG7,2026-12-22T15:00Z,11"]
    (path := tmp_path / "day.csv").write_text("\n".join(["symbol,time,ticks", *rows]))
    page.set_viewport_size({"width": 1280, "height": 800})
    page.get_by_label("Blotter").set_input_files(path)
    page.get_by_role("button", name="Audit").click()
    expect(page.locator("#results")).to_contain_text("42 rows, 21 exceptions")
    breach, report = page.locator(".findings tbody tr").first, page.get_by_role("button", name="Evidence report (PDF)")
    expect(breach).to_contain_text("Within ±10 ticks")
    for element in breach, report:
        expect(element).to_be_in_viewport(ratio=1)
    assert report.bounding_box()["x"] > breach.bounding_box()["x"] + breach.bounding_box()["width"]
    expect(page.get_by_text("has no time zone")).to_have_count(1)
    expect(page.locator(".field:has([name=timezone])")).to_contain_text("20 rows could not be judged")
    page.get_by_label("Time zone").fill("America/Chicago")
    page.get_by_label("Time zone").press("Enter")
    expect(page.locator("#results")).to_contain_text("42 rows, 1 exception")
    expect(page.get_by_text("has no time zone")).to_have_count(0)
