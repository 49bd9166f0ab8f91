"""Whatever an audit sets aside is searched, so that no file with a breach in it comes out clean."""

import csv
import io

import pytest

from eligibility.blotter.reports import write_csv
from tests.eligibility.blotter.in_memory import audit_of, reasons

HEAD = "symbol,date,ticks,Remarks\n"


def report(audit):
    write_csv(audit, audit.batches(), output := io.BytesIO())
    return output.getvalue().decode()


@pytest.mark.parametrize(
    "remark", ["Gold TAS", "gold tas Mar27", "Trading at Settlement", "BTIC", "GCTH7", "gcth27", "GCT", "EST Mar27"]
)
def test_a_code_or_word_in_a_row_that_was_not_checked_is_a_doubt(record, remark):
    assert reasons(record, f"{HEAD}GCH7,2026-12-22,,{remark}\n") == ["no_record"]


@pytest.mark.parametrize("remark", ["Gold Mar27", "BOT", "10:15 EST", "Tam", "fantastic", "QANTAS", "TASK 12"])
def test_ordinary_words_are_no_doubt(record, remark):
    assert reasons(record, f"{HEAD}GCH7,2026-12-22,,{remark}\n") == ["not_applicable"]


@pytest.mark.parametrize(
    ("symbol", "remark", "reason"),
    [
        ("CLTG7", "GCTH7", "no_record"),
        ("CLTG7", "CLTZ9 Comdty", "no_record"),
        ("CLTG7", "/CLTG27", "ok"),
        ("CLTG7-CLTH7", "CLTH27", "ok"),
        ("CLTG7", "Rolled from CLTF7", "ok"),
    ],
)
def test_a_checked_row_may_not_hold_another_contract(record, symbol, remark, reason):
    assert reasons(record, f"{HEAD}{symbol},2026-12-22,1,{remark}\n") == [reason]


def test_several_files_are_reported_under_all_their_columns(record):
    files = {"a.csv": "symbol,date,ticks\nCLTG7,2026-12-22,2\n", "=b.csv": "ticks;Desk;symbol\n11;Energy;CLTG7\n"}
    audit = audit_of(record, files)
    rows = list(csv.DictReader(io.StringIO(report(audit))))
    assert [(row["file"], row["symbol"], row["ticks"], row["Desk"], row["reason"]) for row in rows] == [
        ("a.csv", "CLTG7", "2", "", "ok"),
        ("'=b.csv", "CLTG7", "11", "Energy", "ticks_out_of_range"),
    ]
    assert "=b.csv: There is no date or time column, so every row was checked for 2026-12-22." in audit.notes


@pytest.mark.parametrize(
    ("content", "extra"),
    [("Tonight's files.\n", []), ("Sold 5 CLTG7 at +15\n", ["no_record"]), ("%PDF-1.4", ["no_record"])],
)
def test_a_file_among_several_that_is_no_trade_file_is_searched(record, content, extra):
    assert reasons(record, {"a.csv": f"{HEAD}CLTG7,2026-12-22,2,\n", "notes": content}) == ["ok", *extra]


def test_auditing_our_own_output_gives_the_same_file(record):
    once = report(audit_of(record, "symbol,date,ticks\nCLTG7,2026-12-22,2\nCLTZ9,2026-12-22,2\nCLG7,2026-12-22,\n"))
    assert report(audit_of(record, once)) == once


@pytest.mark.parametrize(
    ("ticks", "price", "settlement", "reason"),
    [
        *[(2, price, "58.40", "ok") for price in ("0.02", "2", "58.42", "0", "MKT")],
        (2, "58.90", "", "ok"),
        (0, "58.90", "58.40", "no_record"),
        (2, "0.15", "", "no_record"),
        (11, "0.02", "", "ticks_out_of_range"),
    ],
)
def test_ticks_and_a_price_that_disagree_are_a_doubt(record, ticks, price, settlement, reason):
    assert reasons(record, f"symbol,date,ticks,price,settlement\nCLTG7,2026-12-22,{ticks},{price},{settlement}\n") == [
        reason
    ]


@pytest.mark.parametrize(
    ("price", "reason"),
    [
        ("0.30000000000000004", "ok"),
        ("0.3000000000001819", "ok"),
        ("5.551115123125783e-17", "ok"),
        ("0.300001", "off_tick"),
    ],
)
def test_floating_point_noise_is_rounded_away(record, price, reason):
    assert reasons(record, f"symbol,date,price\nGCTG7,2026-12-22,{price}\n") == [reason]


@pytest.mark.parametrize(
    ("time", "reason"),
    [("19:29:59.999", "ok"), ("19:30:00.999", "ok"), ("19:30:01.000", "no_record"), ("19:38:00.000", "no_record")],
)
def test_a_fill_after_the_close_is_unknown_and_no_breach(record, time, reason):
    fill = f"8=FIX.4.4|35=8|17=1|150=F|39=2|11=A|55=CLTG7|54=1|32=1|31=2|60=20261222-{time}|10=000|\n"
    assert reasons(record, fill) == [reason]
