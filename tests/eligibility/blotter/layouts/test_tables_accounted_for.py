"""Every part of a table's file is read or accounted for, and what is no trade is no breach.

Crude oil's TAS range is 10 ticks of 0.01, and its entry closes at 14:30 in New York.
"""

import csv
import io
import shlex
import zipfile

import openpyxl
import pytest
import xlsxwriter

from eligibility.blotter.layouts import open_trades
from eligibility.tabular import frames, sheets
from eligibility.tabular.options import Options
from tests.eligibility.blotter.in_memory import audit_of, reasons, results, source
from tests.support import shared

TABLE = "Symbol,Trade Date,Qty,Price\nCLTG7,2026-12-22,5,0.02\n"
ROWS = [line.split(",") for line in TABLE.splitlines()]
STATEMENT = "Trades,Header,DataDiscriminator,Symbol,Date/Time,Quantity,T. Price\n"
TABLES = (
    *("second_symbol", "header_zone", "average_row", "activity_rows", "unfilled_order", "month_00", "two_sheets"),
    *("price_improvement", "future_marked_tas", "zero_offset", "tas_in_description", "fill_at_the_close"),
    "uncalculated_formula",
)


def checked(record, content, **options):
    return " ".join(reason for reason in reasons(record, content, **options) if reason != "not_applicable")


def workbook(hidden=(), **named):
    book, output = openpyxl.Workbook(), io.BytesIO()
    for name, rows in named.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(output)
    return output.getvalue()


def statement(*rows):
    return STATEMENT + "".join(f"Trades,Data,{kind},CLTG7,2026-12-22T15:00:00Z,1,{price}\n" for kind, price in rows)


@pytest.mark.parametrize("name", TABLES)
def test_each_sample_gives_its_expected_results(record, name):
    cases = csv.DictReader(shared("data/more-trades/expected.csv").read_text().splitlines())
    case = next(case for case in cases if case["file"].startswith(f"{name}."))
    options = {"timezone": shlex.split(case["options"])[1]} if case["options"] else {}
    found = checked(record, shared(f"data/more-trades/{case['file']}").read_bytes(), **options).split()
    for reason, expected in zip(found, case["reasons"].split(), strict=True):
        assert reason == expected or (expected == "exception" and reason != "ok")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("TAS blotter\nAccount 12345,as of 2026-12-22\nTAS trades for Dec 2026\n" + TABLE, "ok"),
        ("GCTZ7,2026-12-22,5,0.1\n" + TABLE, "ok no_record"),
        ("Gold TAS,5\n" + TABLE, "ok no_record"),
        ("Late: sold 5 gold TAS +15\n" + TABLE, "ok no_record"),
        (TABLE + "\nSold GCTZ7\nSymbol,Trade Date,Price\nCLTG7,2026-12-22,0\n", "ok ok no_record"),
        (TABLE + "\nPositions\nSymbol,Qty,Avg Price\nGCTZ7,5,0.015\n", "ok"),
        (TABLE + "\nPositions\nSymbol,Qty\nCLTG7,5\n\nGCTZ7,2026-12-22,5,0.1\n", "ok no_record"),
        (TABLE + "\nCash adjustments\nSymbol,Date,Price\nGCTZ7,2026-12-22,0.1\n", "ok no_record"),
        (TABLE + "\nGive-ups\nDate,Description,Amount\n2026-12-22,GCTZ7,5\n", "ok no_record"),
        (TABLE + "CLTG7 Total,,5,\nTotal TAS,,5,\nGrand Total,,5,0.02\n", "ok"),
        (TABLE + "Total,GCTZ7,5,\n", "ok no_record"),
        (TABLE + "Total CLTG7,2026-12-22,5,0.15\n", "ok no_record"),
        (statement(("Order", 0)) + "Trades,SubTotal,,CLTG7,,1,\n", "ok"),
        (statement(("Order", 0)) + "Trades,Notes,GCTZ7 was booked late\n", "ok no_record"),
        (statement(("Order", 0)) + "Transfers,Header,Symbol,Qty\nTransfers,Data,GCTZ7,1\n", "ok no_record"),
        (statement(("Order", 0)) + "Contract Info,Header,Symbol,Conid\nContract Info,Data,CLTG7,1\n", "ok"),
        (statement(("Order", 0)) + "Positions,Header,Symbol,Qty\nTrades,Data,GCTZ7,1\n", "ok no_record"),
    ],
)  # fmt: skip
def test_what_is_left_out_is_known_or_searched(record, text, expected):
    assert checked(record, text) == expected


def test_other_sheets_are_known_or_searched(record):
    positions = [["Symbol", "Trade Date", "Qty", "Price", "Account"], ["GCTZ7", "2026-12-22", 5, 0.1, "A"]]
    known = workbook(Positions=positions, Trades=ROWS)
    assert checked(record, known) == "ok"
    assert any("“Positions” holds positions" in note for note in audit_of(record, known).notes)
    [_, doubt] = results(record, workbook(["Old"], Trades=ROWS, Old=ROWS))["message"]
    assert doubt.startswith("The hidden sheet “Old” was not read")


@pytest.mark.parametrize(
    ("header", "close"),
    [
        *(("Time (PST)", "11:30"), ("Time PT", "11:30"), ("Order Time_CET", "20:30"), ("London time", "19:30")),
        *(("Time (UTC+3)", "22:30"), ("Time UTC-05:00", "14:30"), ("Time [Europe/Berlin]", "20:30")),
        *(("Time (Central European Time)", "20:30"), ("TimeEST", "14:30"), ("Time (hh:mm:ss)", "13:30")),
    ],
)
def test_a_headers_zone_is_honoured(record, header, close):
    text = f"Symbol,{header}\nCLTG7,2026-12-22 {close[:3]}29\nCLTG7,2026-12-22 {close[:3]}31\n"
    assert checked(record, text, timezone="America/Chicago") == "ok outside_entry_hours"


@pytest.mark.parametrize("zone", ["IST", "Mars/Base", "UTC+99", "Europe/Londn"])
def test_a_zone_that_cannot_be_read_is_a_doubt_until_settled(record, zone):
    text = f"Symbol,Time ({zone})\nCLTG7,2026-12-22 10:00\n"
    assert checked(record, text, timezone="ET") == "no_record"
    assert checked(record, text, timezone="ET", column=f"time=Time ({zone})") == "ok"


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Time,Time Zone", "CLTG7,12:00,PST", "outside_entry_hours"),
        ("Order Time,Fill Time", "CLTG7,14:38,14:38", "outside_entry_hours"),
        ("Order Time,Fill Time", "CLTG7,,14:38", "no_record"),
        ("SecurityDesc,MMY,Price", "CT,CLTG7,202702,0.15", "ticks_out_of_range"),
        ("SecurityDesc,Price", "CLT,CLG7,0.15", "ticks_out_of_range"),
        ("SecurityDesc", "GCT,CLTG7", "invalid"),
        ("Month", "ESH7,CLTG7", "invalid"),
        ("Month,Trade Type,Price", "CL,Feb-27,TAS,0.15", "ticks_out_of_range"),
        ("Trade Type,Price", "CLG7-CLH7,TAS,0.02", "ok"),
        ("Ticks,Price", "CLG7,0,58.11", ""),
        ("Ticks", "AAPL,0", ""),
        ("Ticks", "SR3H7,0", ""),
        ("Ticks", "CLG7,0", "invalid"),
        ("Ticks", "HOSG7,0", "code_not_listed"),
        ("Status,Qty,Price", "CLTG7,Cancelled,0,0.15", "ticks_out_of_range"),
        ("Status,Qty,Price", "CLTG7,Filled,0,0.01", "invalid"),
        ("Filled Qty,Avg Fill Price", "CLTG7,0,0", "no_record"),
        ("Type,Price", "CLTG7,Open Position,0.015", ""),
    ],
)
def test_a_row_is_read_for_what_it_is(record, header, cells, expected):
    assert checked(record, f"Trade Date,Symbol,{header}\n2026-12-22,{cells}\n", timezone="ET") == expected


@pytest.mark.parametrize("chunk", [1, 10_000])
def test_an_order_is_set_aside_only_for_its_own_executions(record, monkeypatch, chunk):
    monkeypatch.setattr(frames, "CHUNK", chunk)
    text = statement(("Order", 0.015), ("Trade", 0.01), ("Trade", 0.02), ("Order", 0.15), ("Trade", 0), ("Order", 0))
    assert checked(record, text) == "ok ok ticks_out_of_range ok ok"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Symbol,Exec ID,Order No,B/S,Qty\nCLTG7,007,8,S,5\n", [("007", "8", "S", "5")]),
        ("Symbol,TradeID,ClOrdID,Qty\nCLTG7,1,2,5\nCLG7,3,4,(6)\n", [("1", "2", "buy", "5"), ("3", "4", "sell", "6")]),
    ],
)
def test_ids_and_sides_are_read(text, expected):
    [batch] = open_trades(source(text), Options()).batches()
    assert batch.fields.select("trade_id", "order_id", "side", "quantity").rows() == expected


def with_formula(value):
    with xlsxwriter.Workbook(output := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row("B2", ["Symbol", "Date", "Ticks"])
        sheet.write_row("B3", ["CLTG7", "2026-12-22"])
        sheet.write_formula("D3", "=E9", None, value)
    return output.getvalue()


def as_excel_saves(content):
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(output := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b' fullCalcOnLoad="1"', b""))
    return output.getvalue()


@pytest.mark.parametrize(
    ("value", "expected"), [(0, "invalid"), ("", "invalid"), ("#N/A", "invalid"), (15, "ticks_out_of_range")]
)
def test_a_formula_is_read_only_where_it_has_a_result(record, value, expected):
    assert checked(record, with_formula(value)) == expected


def test_a_calculated_zero_is_read_without_the_slower_library(record, monkeypatch):
    assert checked(record, as_excel_saves(with_formula(""))) == "invalid"
    monkeypatch.delattr(sheets, "failures_in")
    assert checked(record, as_excel_saves(with_formula(0))) == "ok"


def test_a_row_of_nothing_but_uncalculated_formulas_is_not_lost(record):
    assert checked(record, workbook(Trades=[*ROWS, ["=A2", "=B2", "=C2", "=D2"]])) == "ok invalid"
