import csv
import io

import openpyxl
import pytest
import vobject

from eligibility.models import CalendarDay, Product
from tests.support import add, day, edit, office_convert, pdf_text

pytestmark = pytest.mark.django_db
HOSTILE = '=HYPERLINK("x","<b>y</b>")'


def test_the_grid_is_computed_from_the_rules(client):
    gold = client.get("/grid/?year=2027&code=GCT").text
    assert "GCTG27&#10;GCTJ27&#10;GCTM27&#10;GCTQ27&#10;GCTV27" in gold
    assert "GCTN" not in gold
    assert "In a gap" not in gold
    assert "In a gap" in client.get("/grid/?year=2024&code=GCT").text


def test_the_home_page_shows_what_is_about_to_roll(client):
    page = client.get("/").text
    assert '/outlook/?date=2026-12-29">Dec 29</a> BBT, NGT' in page
    assert "Mar27 in (the day is disputed)" in page
    assert "Jan27 out, Jan28 in<" in page
    assert "last verified 2026-07-27" in page


def test_the_csv_is_filtered_dated_and_inert(client):
    revision = edit(Product, "HG", name=HOSTILE).number
    [row] = csv.DictReader(client.get("/table.csv?date=2015-07-06&exchange=COMEX&q=hgt&venue=block").text.splitlines())
    assert (row["trade_date"], row["revision"], row["months"]) == ("2015-07-06", str(revision), "HGTU15 HGTZ15")
    assert row["name"] == f"'{HOSTILE}"


def test_the_workbook_has_a_grid_for_each_asset_class_and_no_formula(client, api):
    edit(Product, "HG", name=HOSTILE)
    book = openpyxl.load_workbook(io.BytesIO(client.get("/table.xlsx?date=2027-03-01").content))
    assert book.sheetnames == [
        "Table",
        "Energy",
        "Metals",
        "Grains",
        "Livestock",
        "Treasuries",
        "Crypto",
        "Instruments",
        "BTIC",
        "TACO",
        "TMAC",
    ]
    assert [cell.value for cell in book["Metals"][3]][1::11] == ["JAN", "DEC"]
    assert "Trade date 2027-03-01, revision" in book["Metals"]["A2"].value
    symbols = [cell.value for cell in book["Instruments"]["A"]][1:]
    assert symbols == [each["symbol"] for each in api("instruments", date="2027-03-01")["results"]]
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if HOSTILE in str(cell.value)} == {"s"}


def test_libreoffice_opens_the_workbook(client, tmp_path):
    (tmp_path / "table.xlsx").write_bytes(client.get("/table.xlsx?date=2015-07-06&code=CLT").content)
    assert "Aug15/Sep15" in office_convert(tmp_path / "table.xlsx", "csv").read_text(errors="replace")


def test_the_pdf_carries_its_date_and_revision(client):
    revision = edit(Product, "HG", name="<b>Cu</b> & co").number
    text = pdf_text(client.get("/table.pdf?date=2015-07-06&asset_class=metals").content)
    assert all(part in text for part in (f"Trade date 2015-07-06, revision {revision}", "<b>Cu</b> & co", "25 lots"))
    assert "Nothing is listed" in pdf_text(client.get("/table.pdf?date=1999-01-04").content)


def events(client, query):
    calendar = vobject.readOne(client.get(f"/calendar.ics?{query}").text)
    found = {event.uid.value: (event.summary.value, event.dtstart.value) for event in calendar.vevent_list}
    assert len(found) == len(calendar.vevent_list)
    return found


def test_the_calendar_has_rolls_last_days_and_rule_changes(client):
    every = events(client, "product=CL&product=HG").values()
    found = dict(every)
    assert found["Last TAS day: CLTG27"] == day("2027-01-19")
    assert found["CLT roll: Feb27 out, Mar28 in"] == day("2027-01-20")
    assert ("Rule change: HGT changed", day("2015-07-06")) in every
    assert not any("GCT" in summary for summary in found)
    assert client.get("/calendar.ics?product=NOPE").status_code == 400


def test_an_event_keeps_its_id_when_a_holiday_moves_it(client):
    before = events(client, "type=tas")
    add(CalendarDay, "snow", calendar="US", day="2027-01-21")
    after = events(client, "type=tas")
    assert after.keys() == before.keys()
    assert ("Last TAS day: CLTG27", day("2027-01-15")) in after.values()


def test_the_calendar_keeps_to_its_venue(client):
    copper_blocks = ("Rule change: HGT changed", day("2015-07-06"))
    assert copper_blocks in events(client, "product=HG&venue=block").values()
    assert copper_blocks not in events(client, "product=HG&venue=globex").values()
    assert not any("roll" in summary for summary, _ in events(client, "product=CL&venue=pit").values())


def test_an_empty_calendar_is_valid_and_has_its_own_name(client):
    calendar = vobject.readOne(client.get("/calendar.ics?product=ES&venue=pit&name=Our%0D%0Adesk").text, validate=True)
    assert [part.name for part in calendar.components()] == ["VTIMEZONE"]
    assert calendar.x_wr_calname.value == "Ourdesk"
