"""A settlement file is read rightly, or refused."""

import csv
from decimal import Decimal

import pytest

from eligibility.tabular.source import Unreadable
from tests.eligibility.blotter.in_memory import results
from tests.support import shared

CRUDE = "symbol,trade_date,ticks\nCLTG7,2026-12-22,2\n"


def more(name):
    return shared(f"data/more-trades/{name}").read_text()


@pytest.mark.parametrize("name", ["stale_settle.csv", "fixml_settle.csv", "dollar_settlements.csv"])
def test_the_markets_files_give_their_prices(record, name):
    case = next(row for row in csv.DictReader(more("expected.csv").splitlines()) if row["file"] == name)
    found = results(record, more(name), settlements=more(case["options"].split()[1]))
    expected = [price != "-" and Decimal(price) for price in case["leg_prices"].split()]
    assert [price != "" and Decimal(price) for price in found["leg_price"]] == expected


@pytest.mark.parametrize(
    ("name", "cause"), [("statistics.prices.csv", "several kinds of price"), ("stl_text.prices.txt", "text report")]
)
def test_a_file_that_is_not_read_is_named_for_what_it_is(record, name, cause):
    with pytest.raises(Unreadable, match=cause):
        results(record, CRUDE, settlements=more(name))


@pytest.mark.parametrize(
    ("prices", "cause"),
    [
        ("symbol,COB,settle\nCLG27,21-Dec-26,60.10", "“COB” may hold the prices' trade date"),
        ("symbol,Val Dt,settle\nCLG27,46377,60.10", "“Val Dt” may hold"),
        ("symbol,ts_event,settle\nCLG27,1797897600000000000,60.10", "“ts_event” may hold"),
        (",symbol,settle\n2026-12-21T00:00:00,CLG27,60.10", "“column 1” may hold"),
        ("Settlements for December 21, 2026\nsymbol,settle\nCLG27,60.10", "The title has the date"),
        ("symbol,Settle (prior day)\nCLG27,60.10", "prior day's prices"),
        (",Previous day\nsymbol,settle\nCLG27,60.10", "prior day's prices"),
        ("symbol,price,prior settle\nCLG27,61.20,60.10", "Either “price” or “prior settle”"),
        ("symbol,type,price\nCLG27,High,61.50", "several kinds of price"),
        ("symbol,MDEntryType,price\nCLG27,7,61.50", "several kinds of price"),
        ("symbol,settle,exponent\nCLG27,612,-1", "fixed-point"),
        ("symbol,settle\nQMG27,61250000000", "fixed-point"),
        ("symbol,settle\nCLG27,6125", "fixed-point"),
        ("symbol,settle\nGCG27,43105.0", "fixed-point"),
        ("symbol,settle\nZCH27,4472", "in cents"),
        ("symbol,settle\nHOG27,245.55", "in dollars"),
        (
            '<MktDataFull><Instrmt Sym="CL" SecTyp="FUT" MMY="202702"/><Full Typ="6" Px="61.25"/></MktDataFull>',
            "no business date",
        ),
    ],
)
def test_a_date_price_or_unit_in_doubt_refuses_the_file(record, prices, cause):
    with pytest.raises(Unreadable, match=cause):
        results(record, CRUDE, settlements=prices)


@pytest.mark.parametrize(
    "prices",
    [
        "symbol,expiry date,volume,time,settle\nCLG27,2027-01-20,46377,14:30,61.25",
        "symbol,description,settle\nCLG27,Crude Oil Feb 2027,61.25",
        "symbol,prior settle,settle\nCLG27,60.10,61.25\nBTCF27,1,250000\nGCG27,1,4300\nQGG27,1,9999999",
        "symbol,price type,price\nCLG27,Settlement,61.25",
        "Printed 2026-12-23\nsymbol,date,loaded,settle\nCLG27,2026-12-22,2026-12-23,61.25",
        """<FIXML xmlns="http://www.fixprotocol.org/FIXML-5-0-SP2"><Batch>
        <MktDataFull BizDt="2026-12-22"><Instrmt Sym="CL" ID="LO" SecTyp="OOF" MMY="202702"/><Full Typ="6" Px="2"/>
        </MktDataFull><MktDataFull BizDt="2026-12-22"><Instrmt ID="CL" SecTyp="FUT" MMY="202702"/>
        <Full Typ="7" Px="61.50"/><Full Typ="6" Px="60.10" OpenClsSettlFlag="4"/><Full Typ="6" Px="61.25"/>
        </MktDataFull></Batch></FIXML>""",
    ],
)
def test_what_leaves_no_doubt_is_read(record, prices):
    assert results(record, CRUDE, settlements=prices)["leg_price"].to_list() == ["61.27"]


@pytest.mark.parametrize(
    ("symbol", "price"), [("ZLTF7", "0.05"), ("ZLTF7", "0.15"), ("LETG7", "0.25"), ("HETG7", "1.5")]
)
def test_a_wide_differential_is_not_taken_for_a_price_in_dollars(record, symbol, price):
    found = results(record, f"symbol,trade_date,price\n{symbol},2026-12-22,{price}\n")
    assert found["reason"].to_list() == ["ticks_out_of_range"]
