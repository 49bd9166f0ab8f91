"""A basis in a trade file: how it is written, and the price to which it is added."""

from datetime import timedelta
from types import SimpleNamespace

import pytest

from eligibility.blotter.audit import Audit
from eligibility.engine.checking.orders import read_order
from eligibility.record.snapshot import Snapshot
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from tests.made_up import made_up_state
from tests.support import day


@pytest.fixture(scope="module")
def snapshot(record):
    return Snapshot.of(made_up_state(record.state))


@pytest.fixture
def audit(snapshot):
    def run(blotter, settlements="", **options):
        context = SimpleNamespace(book=snapshot.book, day=day("2026-12-22"))
        files = [Source.from_bytes(text.encode(), "file.csv") for text in (blotter, settlements) if text]
        found = Audit(context, files[0], Options.read(options), *files[1:])
        return [row for batch in found.batches() for row in batch.results.rows(named=True)]

    return run


def outcomes(rows):
    return [(row["reason"], row["leg_price"]) for row in rows]


@pytest.mark.parametrize(
    ("column", "cell", "units", "outcome"),
    [
        *[("price", "12.35", "", ("ok", "6813.58")), ("price", "-612.35", "", ("ok", "6188.88"))],
        *[("price", "6813.58", "", ("ok", "6813.58")), ("price", "6813.60", "", ("off_tick", "6813.60"))],
        *[("price", "1235", "globex", ("ok", "6813.58")), ("price", "1235", "", ("invalid", ""))],
        *[("price", "BTIC+0.5", "", ("ok", "6801.73")), ("price", "btic -2", "", ("ok", "6799.23"))],
        *[("price", "BTIC+2 ticks", "", ("ok", "6801.33")), ("price", "BTIC flat", "", ("ok", "6801.23"))],
        *[("Basis", "12.37", "", ("off_tick", "6813.60")), ("ticks", "5000", "", ("ok", "7051.23"))],
    ],
)
def test_a_basis_is_read_as_quoted_in_globex_units_or_cleared(audit, column, cell, units, outcome):
    assert outcomes(audit(f"symbol,{column},Index Close\nQQTH7,{cell},6801.23", price_units=units)) == [outcome]


def test_a_cleared_price_without_its_reference_is_unknown(audit):
    (row,) = audit("symbol,price,settlement\nQQTH7,6813.55,6812.50")
    assert row["reason"] == "no_record"
    assert "needs the index close" in row["message"]


def test_a_futures_settlement_is_never_the_reference(audit):
    blotter = "symbol,ticks,settlement\nQQTH7,1,6812.50\nQQOH7,1,6812.50\nQQXH7,1,6812.50\nCLTG7,1,57.00"
    rows = audit(blotter, "symbol,settle\nQQH7,6812.50")
    assert [row["leg_price"] for row in rows] == ["", "", "", "57.01"]
    assert "--column index_close=HEADER" in rows[0]["message"]
    mapped = audit(blotter, column="index_close=settlement")
    assert [row["leg_price"] for row in mapped] == ["6812.55", "", "", "57.01"]


def test_each_type_takes_its_own_column(audit):
    rows = "".join(f"{code}H7,1,100.00,200.00,300.00\n" for code in ("QQT", "QQO", "QQX", "QFT"))
    found = audit(f"symbol,ticks,Index Close,SOQ,Marker\n{rows}")
    assert [row["leg_price"] for row in found] == ["100.05", "200.05", "300.05", ""]
    assert "financing spread" in found[-1]["message"]


def test_a_reference_is_listed_under_the_codes_own_symbol(audit):
    prices = "symbol,month,settle\nQXOM0,2027-03,118.37\nQS,2027-03,119.50"
    assert outcomes(audit("symbol,month,price\nQXOM0,Mar27,0.55", prices)) == [("ok", "118.92")]


def test_type_words_and_unlisted_codes_mark_a_row(audit):
    rows = ["QQTH7,Basis Trade at Index Close", "QQH7,BTIC", "CLG7,BTIC", "CLTG7,BTIC", "QQH7,", "QUBH7,"]
    found = audit("\n".join(["symbol,Trade Type", *rows]))
    assert [row["reason"] for row in found] == ["ok", "ok", "code_not_listed", "invalid", "not_applicable", "no_record"]


def test_the_audit_agrees_with_the_check_on_each_day_around_a_roll_or_a_sighting(audit, snapshot):
    firsts = {"2027-02-22": "H27 M27", "2018-05-07": "M18 U18", "2021-03-01": "H21", "2027-01-18": "F27 G27"}
    days = [(day(first) + timedelta(count), months) for first, months in firsts.items() for count in range(30)]
    orders = [
        {"symbol": code + month, "time": f"{date}T{clock}Z", "venue": venue}
        for date, months in days
        for month in months.split()
        for code, venue in (("QQT", "globex"), ("QQO", "globex"), ("QQX", "efp"), ("QQX", "block"), ("QBB", "block"))
        for clock in ("15:59", "16:00")
    ]
    rows = audit("\n".join(["symbol,time,venue", *(",".join(order.values()) for order in orders)]))
    answers = [snapshot.checker.check(read_order(order, snapshot.book, None)) for order in orders]
    assert [(row["reason"], row["message"]) for row in rows] == [(each.reason, each.message) for each in answers]


def test_a_daytime_hour_past_the_reference_time_on_mondays_trade_date_is_fridays(audit):
    rows = ["QQOH7,2026-12-21,10:00,globex,1", "ESTH7,2026-12-21,15:30,block,100", "ESTH7,2026-12-21,18:00,block,100"]
    found = audit("\n".join(["symbol,trade_date,time,venue,quantity", *rows]), timezone="America/Chicago")
    assert [row["reason"] for row in found] == ["ok", "below_block_minimum", "ok"]
