"""Files that could be misread into an eligible verdict or a wrong price."""

import io

import openpyxl
import pytest

from eligibility.blotter.audit import Audit
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source


def reasons(rows):
    return [row["reason"] for row in rows]


@pytest.mark.parametrize(
    ("column", "spot", "far_off"),
    [
        ("Contract Month", "2015-07", "2016-12"),
        ("Month", "Jul-15", "Dec-16"),
        ("Expiry", "N5", "Z6"),
        ("Maturity", "201507", "201612"),
        ("Contract", "CLTN15", "CLTZ16"),
    ],
)
def test_a_bare_code_takes_its_month_from_another_column(audit, column, spot, far_off):
    lines = "".join(f"CLT,{month},2015-06-10\n" for month in (spot, far_off, "soon", ""))
    rows = audit(f"Ticker,{column},Date\n{lines}")
    assert reasons(rows) == ["ok", "month_not_eligible", "invalid", "ok"]
    assert "no contract month was given" in rows[3]["message"]


@pytest.mark.parametrize("ticks", ["#N/A", "#DIV/0!", "=5*3"])
def test_a_failed_or_uncalculated_formula_is_not_a_flat_trade(audit, ticks):
    book = openpyxl.Workbook()
    for row in ["symbol", "date", "ticks"], ["CLTN5", "2015-06-10", ticks], ["CLTN5", "2015-06-10", 3]:
        book.active.append(row)
    book.save(content := io.BytesIO())
    assert reasons(audit(content.getvalue())) == ["invalid", "ok"]


@pytest.mark.parametrize(("header", "time"), [("UTC-5", "14:00"), ("GMT +03:00", "22:00"), ("UTC", "19:00")])
def test_an_offset_in_the_header_places_the_times(audit, header, time):
    rows = audit(f"symbol,Time ({header})\nCLTV26,2026-08-04 {time}\nCLTV26,#N/A\n")
    assert reasons(rows) == ["outside_entry_hours", "invalid"]


def test_the_notes_name_the_columns_that_were_not_read(db):
    blotter = Source.from_bytes(b"symbol,date,Desk\nHGTU5,2015-07-10,Metals\n", "blotter")
    assert "not read: “Desk”" in Audit(Viewpoint.present(), blotter, Options()).notes[-1]


def test_a_price_in_fractions_is_not_thousands(audit):
    (row,) = audit("symbol,date,ticks,settlement\nGCTZ26,2026-08-04,3,110'165\n")
    assert (row["reason"], "fractions" in row["message"]) == ("invalid", True)


def test_one_decimal_comma_does_not_rescale_the_other_prices(audit):
    blotter = 'symbol,date,ticks,settlement\nNGTN5,2015-06-10,3,3.916\nCLTN5,2015-06-10,0,"57,5"\n'
    assert reasons(audit(blotter)) == ["invalid", "ok"]
    assert audit(blotter, decimal_mark="point")[0]["leg_price"] == "3.919"


def test_a_status_log_vouches_only_for_the_times_that_it_spans(audit):
    order = "symbol,time\nCLTN5,2015-06-10T20:00:00Z\n"
    (row,) = audit(order, log="time,code,status\n2015-06-09T22:00:00Z,CLT,17\n")
    assert row["reason"] == "outside_entry_hours"
    order = "symbol,time\nCLTN5,2015-06-10T15:00:00Z\n"
    (row,) = audit(order, log="time,code,status\n2015-06-08T18:30:00Z,CLT,4\n2015-06-11T21:45:00Z,CLT,21\n")
    assert row["verdict"] == "unknown"
