"""Settlement files and status logs."""

import pytest

from eligibility.tabular.source import Unreadable
from tests.support import shared


def test_the_worked_cases_audit_as_they_check(audit):
    rows = audit(shared("data/check_cases.csv").read_bytes())
    assert [row["verdict"] for row in rows] == [row["expected"] for row in rows]


def test_cmes_file_is_joined_on_the_underlying_not_on_its_tas_rows(audit):
    blotter = (
        "symbol,date,ticks\nCLTG15,2014-12-29,2\nCLTG5-CLTH5,2014-12-29,-1\nCLTG15,2014-12-30,2\nCLLG15,2014-12-29,0"
    )
    rows = audit(blotter, shared("data/nymex_settlements_2014-12-29.csv").read_bytes())
    assert [(row["leg_price"], row["far_leg_price"]) for row in rows] == [
        ("53.63", ""),
        ("53.61", "54.04"),
        *[("", "")] * 2,
    ]
    assert "no settlement for CLG15" in rows[2]["message"]
    assert "no marker for CLLG15" in rows[3]["message"]


def test_a_simple_table_is_joined_and_a_rows_own_settlement_wins(audit):
    blotter = "symbol,date,ticks,settlement\nCLTN15,2015-05-28,-1,\nCLTN15,2015-05-28,-1,60"
    rows = audit(blotter, shared("data/settlements_2015.csv").read_bytes())
    assert [row["leg_price"] for row in rows] == ["57.67", "59.99"]


@pytest.mark.parametrize(
    "table",
    ["contract,price\nCLN15,57.68", "Product;Month;Settle\nCL;Jul-15;57,68", "symbol,month,settle\nCL,201507,57.68"],
)
def test_a_contract_has_many_spellings(audit, table):
    assert audit("symbol,date\nCLTN15,2015-05-28", table)[0]["leg_price"] == "57.68"


def test_two_prices_for_one_contract_are_refused(audit):
    with pytest.raises(Unreadable, match="prices: Line 3: CLN15 already has another price"):
        audit("symbol,date\nCLTN15,2015-05-28", "symbol,settle\nCLN15,1\nCLN15,2")


FIX = """8=FIX.4.2|35=f|1151=CT|326=4|60=20150610-18:30:00.000|
8=FIX.4.2|35=X|55=CLT|326=21|60=20150610-19:00:00.000|
8=FIX.4.2|35=f|1151=CT|60=20150610-20:00:00.000|
20150610-21:45:10.000500 : 8=FIX.4.2|35=f|55=CT|326=21|60=20150610-21:45:10.000|
8=FIX.4.2|35=f|1151=CLT|326=21|60=20150610-21:59:30.000|
8=FIX.4.2|35=f|1151=CT|326=2|60=20150610-23:00:00.000|
"""
TABLE = """Transact Time,Received,Group,Status
2015-06-10 18:30:00,,CT,Closed
2015-06-10 21:45:10,2015-06-10T16:45:10.000500-05:00,ct,Pre-Open
"""
ORDERS = {
    "CLTQ15,2015-06-10T18:29:59.999999Z,": "ok",
    "CLTQ15,2015-06-10T18:30:00Z,": "before_pre_open",
    "HOTQ15,2015-06-10T21:45:10.000499Z,": "before_pre_open",
    "HOTQ15,2015-06-10T21:45:10.000500Z,": "ok",
    "CLTQ15,2015-06-10T21:50:00Z,": "ok",
    "CLTQ15,2015-06-10T23:01:00Z,": "ok",
    "CLTQ15,2015-06-10T19:00:00Z,block": "ok",
    # The log does not name gold, which closes at 12:30 Chicago time.
    "GCTQ15,2015-06-10T19:00:00Z,": "outside_entry_hours",
}


@pytest.mark.parametrize("log", [FIX, FIX.replace("|", "\x01"), TABLE], ids=["pipes", "SOH", "CSV"])
def test_an_order_before_the_receipt_of_the_pre_open_is_early(audit, log):
    rows = audit("\n".join(["symbol,time,venue", *ORDERS]), log=log)
    assert [row["reason"] for row in rows] == list(ORDERS.values())


def test_a_log_settles_the_random_minute_but_not_what_it_does_not_reach(audit):
    log = "35=f|1151=CT|326=21|60=20260803-21:45:20\n35=f|1151=CT|326=4|60=20260804-18:30:00"
    times = ("2026-08-03T21:45:19Z", "2026-08-03T21:45:21Z", "2026-08-05T14:00Z")
    rows = audit("symbol,time\n" + "".join(f"CLTV26,{time}\n" for time in times), log=log)
    assert [row["reason"] for row in rows] == ["before_pre_open", "ok", "no_record"]


@pytest.mark.parametrize("row", ["CT.,4", "\u0421\u0422,4", "CT,NaN"])
def test_a_garbled_log_row_is_refused_not_skipped(audit, row):
    with pytest.raises(Unreadable, match="log: Line 2"):
        audit("symbol,time\nCLTQ15,2015-06-10T19:00Z", log=f"time,group,status\n2015-06-10T18:30Z,{row}")


@pytest.mark.parametrize(("halt_reason", "reason"), [("0", "ok"), ("2", "before_pre_open")])
def test_a_market_halt_is_not_the_days_pre_open(audit, halt_reason, reason):
    sent = [("19:30:00", "4", "0"), ("22:45:10", "21", halt_reason), ("22:45:50", "21", "0")]
    log = "".join(f"35=f|1151=CLT|326={status}|327={why}|60=20261221-{time}.000|\n" for time, status, why in sent)
    assert audit("symbol,time\nCLTG7,2026-12-21T22:45:30Z\n", log=log)[0]["reason"] == reason
