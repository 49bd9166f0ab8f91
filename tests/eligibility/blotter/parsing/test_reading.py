"""Files as people save them give the clean file's result."""

import io
import zipfile
from datetime import date

import openpyxl
import pytest

from eligibility.tabular import delimited, sheets
from eligibility.tabular.source import Unreadable

CLEAN = """symbol,trade_date,venue,ticks,quantity,settlement,far_settlement,desk
NGTN15-NGTU15,2015-06-10,globex,3,1000,3.916,4.101,Zürich
GCTQ15,2015-06-16,block,-2,1000,1180.9,,Zürich
CLTN15,2015-06-22,globex,0,1000,59.68,,Zürich
"""
EXPECTED = [("ok", "3.919", "4.101"), ("ok", "1180.7", ""), ("last_trading_day", "59.68", "")]


def results(rows):
    return [(row["reason"], row["leg_price"], row["far_leg_price"]) for row in rows]


def dated(*days):
    text = CLEAN
    for iso, day in zip(("2015-06-10", "2015-06-16", "2015-06-22"), days, strict=True):
        text = text.replace(iso, day)
    return text


def workbook(*rows, at=1):
    book, output = openpyxl.Workbook(), io.BytesIO()
    sheet = book.create_sheet("Trades")
    for number, row in enumerate(rows, start=at):
        for column, cell in enumerate(row, start=2):
            sheet.cell(number, column, cell)
    book.save(output)
    return output.getvalue()


VARIANTS = {
    "clean": CLEAN,
    "tabs in UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends, with a mark": CLEAN.replace("\n", "\r").encode("utf-8-sig"),
    "pipes and spaces": CLEAN.replace(",", " | "),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ",").replace("1000", "1.000"),
    "title and empty rows": 'Blotter, "June"\n\n' + CLEAN.replace("\n", "\n,,,,,,,\n\n"),
    "synonyms": CLEAN.replace("symbol,trade_date", "Instrument,TRADE DATE").replace("quantity", "Qty"),
    "signs and thousands": CLEAN.replace(",3,", ",+3,").replace("1000", '"1,000"').replace("1180.9", '"1,180.9"'),
    "month first": dated("6/10/2015", "6/16/2015", "6/22/15"),
    "day first": dated("10.06.2015", "16.06.2015", "22.06.2015 00:00"),
    "month names": dated("10-Jun-15", '"Tuesday, June 16, 2015"', "22JUN2015"),
    "serials": dated("42165", "20150616", "42177.0"),
    "a separator ending each row": CLEAN.replace("Zürich", "Zürich,"),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_gives_the_clean_result(audit, name):
    rows = audit(VARIANTS[name])
    assert results(rows) == EXPECTED
    assert rows[0]["desk"].strip() == "Zürich"


def test_a_workbook_with_real_dates_and_numbers(audit):
    rows = [("Symbol", "Date", "Ticks", "Settle"), ("NGTN15", date(2015, 6, 10), 3, 3.9 + 0.016), ("NGTN15", "soon")]
    first, second = audit(workbook(("June",), (), *rows, at=3))
    assert (first["leg_price"], second["message"][:13]) == ("3.919", "Line 7, Date:")


@pytest.mark.parametrize(
    ("text", "option", "advice", "verdict"),
    [
        ("symbol,date\nCLTU15,07/08/2015", {"date_order": "mdy"}, "--date-order", "eligible"),
        ("symbol,time\nCLTF11,2010-11-10 13:45", {"timezone": "America/Chicago"}, "--timezone", "ineligible"),
        ("symbol,date\nCLTF11,2010-11-10 13:45", {"timezone": "ET"}, "--timezone", "eligible"),
        ('symbol,date,settle\nNGTN15,2015-06-10,"3,916"', {"decimal_mark": "comma"}, "--decimal-mark", "eligible"),
    ],
)
def test_what_could_be_read_two_ways_is_never_guessed(audit, text, option, advice, verdict):
    [row] = audit(text)
    assert (row["verdict"], advice in row["message"]) == ("invalid", True)
    assert audit(text, **option)[0]["verdict"] == verdict


def test_times_in_their_usual_spellings(audit):
    times = ["11/10/2010 2:30 PM", "20101110-14:30:00.000001", "40492.6041666667", "14:30", "2010-11-10 19:30 UTC"]
    text = "symbol,date,Time (ET)\n" + "".join(f"CLTF11,2010-11-10,{time}\n" for time in times)
    assert {row["reason"] for row in audit(text, date_order="mdy")} == {"outside_entry_hours"}
    assert "daylight saving" in audit("symbol,time\nCLTF11,2010-11-07 01:30", timezone="ET")[0]["message"]


@pytest.mark.parametrize("chunk", [20, 100_000])
def test_a_bad_row_names_its_line_and_the_rest_are_checked(audit, monkeypatch, chunk):
    monkeypatch.setattr(delimited, "CHUNK", chunk)
    good = "CLTN15,2015-06-10,1,"
    lines = [f'{good}"two\nlines"', "CLTN15,2015-06-10,x,", f'{good}"open', good, f"{good}000,", ",2015-06-10,1,", good]
    rows = audit("\n".join(["symbol,date,Qty,note", *lines]))
    assert rows[0]["note"] == "two\nlines"
    assert [row["message"][:6] if row["verdict"] == "invalid" else "ok" for row in rows] == [
        *("ok", "Line 4", "Line 5", "ok", "Line 7", "Line 8", "ok")
    ]
    assert "Qty: “x” is not a whole number" in rows[1]["message"]


def test_a_formula_in_the_file_comes_back_as_text(audit):
    for cell in ("=1+1", "+SUM(A1)", "-2+3", "@cmd", " =1"):
        [row] = audit(f"symbol,date,ticks,note\nCLTN15,2015-06-10,-3,{cell}")
        assert (row["note"], row["ticks"]) == (f"'{cell}", "-3")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" ", "empty"),
        (b"a,b\n1,2", "column named “symbol”"),
        (b"symbol,Qty,qty\n", "Two columns"),
        (b"%PDF-1.4", "a PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
        (b"PK\x03\x04 torn", "not a readable XLSX"),
    ],
)
def test_an_unreadable_file_says_why(audit, content, cause):
    with pytest.raises(Unreadable, match=cause):
        audit(content)


def test_a_workbook_that_would_fill_the_memory_is_refused(audit, monkeypatch):
    far = workbook(("symbol", *[None] * 5000, "x"), *[()] * 5000, ("CLT",))
    with pytest.raises(Unreadable, match="spans more than"):
        audit(far)
    monkeypatch.setattr(sheets, "MAX_UNPACKED", 2**20)
    with zipfile.ZipFile(bomb := io.BytesIO(workbook(("symbol",))), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 2**20)
    with pytest.raises(Unreadable, match="unpacks to more than 1 MB"):
        audit(bomb.getvalue())


@pytest.mark.parametrize("cell", ["#N/A", "NaN", "n/a"])
def test_a_failed_lookup_is_not_taken_for_flat(audit, cell):
    assert audit(f"symbol,date,ticks\nCLTN15,2015-06-10,{cell}")[0]["verdict"] == "invalid"
