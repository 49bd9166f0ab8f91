"""The steps of docs/taking-over.md, from the bundled record to the exchange's own table."""

import openpyxl
import requests
from playwright.sync_api import expect

# What the desk types into a shaded cell. These are made up, and are no facts about any code.
TYPED = {
    "months": "Nearest 2 quarters",
    "spreads": "none",
    "tick": "0.05",
    "block_minimum": "50",
    "hours": "opens 16:45; closes 15:00 Chicago",
    "expiry": "Equity futures expiry, on the third Friday",
    "status_group": "TT",
}
DAY = "2040-03-06"


def fill_in(path):
    """The desk leaves the grains' seasons to be confirmed, and the disputes to be decided, at the adoption."""
    book = openpyxl.load_workbook(path)
    head, *rows = book["Terms"].rows
    for row in ({name.value: cell for name, cell in zip(head, each, strict=True)} for each in rows):
        for name, text in TYPED.items():
            if row[name].fill.patternType and (name != "months" or row["type"].value in ("BTIC", "TACO")):
                row[name].value = text
    book.save(path)


def unknown_orders(portal):
    """The codes for which an ordinary order in the nearest month is unknown: one tick on Globex, or a 100-lot block."""
    rows, orders = portal.api("table", date=DAY)["results"], []
    for row in rows:
        month = row["months"][0] if row["months"] else "2040-06"
        order = {
            "symbol": f"{row['code']}{'FGHJKMNQUVXZ'[int(month[5:]) - 1]}{month[2:4]}",
            "time": f"{DAY}T09:00-06:00",
        }
        orders += [order | {"price": row["rules"][0]["tick"] or "0.05"}, order | {"venue": "block", "quantity": 100}]
    answers = requests.post(f"{portal.url}/api/v1/check/", json={"orders": orders}, timeout=60).json()["results"]
    assert (len(rows), {answer["verdict"] for answer in answers} - {"unknown"}) == (236, {"eligible", "ineligible"})
    return {order["symbol"] for order, answer in zip(orders, answers, strict=True) if answer["verdict"] == "unknown"}


def test_an_exchange_fills_in_what_is_missing_and_adopts_the_table(new_portal, new_page, tmp_path):
    portal = new_portal().start()
    page, today = new_page(portal, "admin"), portal.api("table")["trade_date"]
    page.set_default_timeout(90_000)
    assert len(unknown_orders(portal)) > 100

    page.get_by_role("link", name="What is missing").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as a terms sheet").click()
    download.value.save_as(sheet := tmp_path / "missing.xlsx")
    fill_in(sheet)
    page.get_by_role("link", name="Upload the sheet").click()
    page.get_by_label("File").set_input_files(sheet)
    page.get_by_label("First trade date").fill(today)
    page.get_by_label("Reason").fill("The exchange's own terms")
    page.get_by_role("button", name="Make the draft").click()
    page.get_by_role("button", name="Publish").click()
    expect(page.locator(".status")).to_have_text("Published")

    page.goto("/admin/")
    page.get_by_role("link", name="Adopt the table").click()
    page.get_by_label("First trade date").fill(today)
    page.get_by_role("button", name="Go on to the terms").click()
    for dispute in page.locator(".decision:not(:has(:checked)) [value='0']").element_handles():
        dispute.check()
    page.locator(".decision", has_text="Tokyo opening quotation").get_by_label("It may trade").check()
    page.get_by_label("Confirm all of them").check()
    page.get_by_label("Reason").fill("The exchanges take the table over")
    page.get_by_role("button", name="Make the draft").click()
    page.get_by_role("button", name="Publish").click()
    expect(page.locator(".status")).to_have_text("Published")

    assert unknown_orders(portal) == set()
    assert {row["certainty"] for row in portal.api("table")["results"]} == {"stated"}
    for path in "/", "/grid/", "/check/?symbol=CLT", "/products/CL/", "/about/", "/changes/", "/api/v1/docs/":
        text = portal.get(path).text
        assert ("official table" in text, "Confirm with the exchange" in text) == (False, False), path
    page.goto("/?date=2026-07-28")
    expect(page.get_by_role("banner")).to_contain_text("Not CME Group’s official table")
