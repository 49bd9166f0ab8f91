"""The page, the product page, the grid, the CSV, the workbook and the PDF say the same thing."""

import csv
import io
from datetime import date
from urllib.parse import urlencode

import lxml.html
from django.core.cache import cache
from hypothesis import example, given, settings
from hypothesis import strategies as st

from eligibility.engine.market.grouping import grouped
from tests.eligibility.exports import readers
from tests.eligibility.exports.readers import squeezed
from tests.support import pdf_text

MONTHS, SPREADS, RANGE, ROLL, SOURCE = 2, 3, 4, 7, 8
DAYS = (
    st.dates(date(2015, 5, 1), date(2015, 12, 31))
    | st.dates(date(2026, 8, 1), date(2027, 12, 31))
    | st.dates(date(2009, 1, 1), date(2030, 12, 31))
)
FILTERS = st.fixed_dictionaries(
    {"product": st.sampled_from(["HG", "CL", "GC", "NG", "ZC", "LE", "ZN", "BTC", "ES", "CJ", "SI,PL"])},
    optional={"venue": st.sampled_from(["globex", "block", "pit"]), "types": st.sampled_from(["all", "tas,btic"])},
)


@settings(max_examples=6)
@given(day=DAYS, filters=FILTERS)
@example(day=date(2015, 7, 6), filters={"asset_class": "Metals"})
@example(day=date(2015, 6, 1), filters={"asset_class": "Softs"})
@example(day=date(2015, 6, 22), filters={"code": "CLT"})
@example(day=date(2020, 4, 17), filters={"code": "CLT"})
def test_every_view_agrees_on_any_date_and_filter(client, record, day, filters):
    cache.clear()  # Downloads are rate_limited.
    query = urlencode({"date": day, **filters})
    page = client.get(f"/?{query}").text
    lines = readers.page_lines(page)
    texts = [line.texts for line in lines]

    sheet = readers.opening_sheet(client.get(f"/table.xlsx?{query}&view=page").content)
    assert readers.sheet_lines(sheet) == texts
    printed, paper = readers.pdf_lines(client.get(f"/table.pdf?{query}&view=page").content)
    assert printed == texts
    for note in readers.page_footnotes(page):
        assert note in paper
        assert note in squeezed(*(row[0] for row in sheet))

    by_code = grouped(lines, lambda line: line.texts[0] + line.texts[1])
    rows = csv_rows(client, f"{query}&view=page")
    assert len(rows) == len(by_code)
    for row in rows:
        key = squeezed(row["code"] or "No code", row["type"], row["name"])
        [shown] = [alike for name, alike in by_code.items() if name.startswith(key)]
        assert_csv_row_says(row, shown, record.cite(row["sources"].split(", ")))

    trade_date = record.book.calendar.on_or_after(day)
    in_grid = [line for line in lines if line.texts[0].endswith(("TAS", "TAM", "MO"))]
    by_root = grouped(in_grid, lambda line: line.root)
    symbols = {root: all_symbols(alike, MONTHS) | all_symbols(alike, SPREADS) for root, alike in by_root.items()}
    grid = readers.grid_symbols(client.get(f"/grid/?{query}").text, str(trade_date))
    assert grid == {root: found for root, found in symbols.items() if found}

    if lines:
        address = lines[0].cells[0].getnext().find("a").get("href")
        table = client.get("/", {"date": day, "product": address.split("/")[2]}).text
        assert texts_of(client.get(address).text) == texts_of(table)


def texts_of(page):
    return sorted(line.texts for line in readers.page_lines(page))


def all_symbols(lines, column):
    return {symbol for line in lines for symbol in line.symbols(column)}


def csv_rows(client, query):
    return list(csv.DictReader(io.StringIO(client.get(f"/table.csv?{query}").content.decode("utf-8-sig"))))


def assert_csv_row_says(row, lines, sources):
    assert set(row["months"].split()) == all_symbols(lines, MONTHS)
    assert set(row["spreads"].split()) == all_symbols(lines, SPREADS)
    certainty = {"reported": "Not from a filing"}.get(row["certainty"], row["certainty"].title())
    assert lines[0].texts[SOURCE].startswith(squeezed(sources, certainty))
    assert squeezed(row["next_roll"], row["next_roll_change"]) in (lines[0].texts[ROLL], "")
    assert bool(row["next_roll"]) == lines[0].cells[ROLL].text[0].isdigit()
    notes = [
        note for line in lines for note in line.cells[MONTHS].findtext("small").splitlines() if note.endswith(" today.")
    ]
    assert row["month_notes"] == " ".join(dict.fromkeys(notes))
    for terms, line in zip(row["terms_by_month"].split(" | "), lines, strict=True):
        assert terms.startswith(" ".join(line.symbols(MONTHS)))
        assert line.texts[RANGE].replace("Tick", ";tick") in squeezed(terms)


def test_the_workbook_opens_on_the_codes_of_its_date(client):
    def codes(query):
        return [line[0] for line in readers.sheet_lines(readers.opening_sheet(client.get(query).content))]

    metals = codes("/table.xlsx?date=2015-07-06&asset_class=metals")
    assert metals.count("HGTTAS") == 2
    assert not any(code.endswith("MO") for code in metals)
    assert "CJTTAS" in codes("/table.xlsx?date=2015-06-01&asset_class=softs")


def test_the_csv_says_which_copper_month_is_flat_only(client):
    [row] = csv_rows(client, "date=2015-07-06&code=HGT")
    flat, ranged = sorted(row["terms_by_month"].split(" | "))
    assert flat.startswith("HGTN15: Flat only")
    assert ranged.startswith("HGTU15 HGTZ15: ±10")


def test_the_csv_and_the_pdf_say_that_crude_is_barred_on_its_last_day(client):
    query = "date=2015-06-22&code=CLT"
    assert csv_rows(client, query)[0]["month_notes"] == "Jul15 is barred today."
    assert "Jul15 is barred today." in pdf_text(client.get(f"/table.pdf?{query}").content)


def test_only_the_buttons_csv_is_made_for_excel(client):
    address = "/table.csv?date=2021-01-22&types=all"
    bare, for_excel = client.get(address).text, client.get(f"{address}&view=page").text
    assert bare.startswith("trade_date,")
    assert ",1/2," in bare
    assert for_excel == "\ufeff" + bare.replace(",1/2,", ", 1/2,")


def test_the_buttons_send_the_form_and_enter_does_not_download(client):
    page = lxml.html.fromstring(client.get("/?date=2015-07-06&exchange=NYMEX,COMEX&code=HGT,CLT").text)
    sent = dict(page.get_element_by_id("filters").form_values())
    assert (sent["date"], sent["code"]) == ("2015-07-06", "HGT,CLT")
    assert set(sent["exchange"].split(",")) == {"NYMEX", "COMEX"}
    addresses = [button.get("formaction") for button in page.xpath("//*[@form='filters']")]
    assert addresses == [None, "/table.csv", "/table.xlsx", "/table.pdf"]
