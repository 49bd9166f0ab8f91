from datetime import date

import pytest

from eligibility.blotter.parsing.contract_months import contract_months
from eligibility.blotter.parsing.symbols import identify
from tests.support import shared_rows

DAY = date(2026, 12, 22)


@pytest.fixture
def row(record):
    def row(symbol, month="", year="", kind="", *, is_stated=False):
        return identify(record.book, symbol, month, year, kind, DAY, is_stated)

    return row


@pytest.mark.parametrize(
    "month",
    [
        *("Feb-27", "FEB 2027", "Feb'27", "202702", "202702.0", "2027-02", "2/2027", "02-27", "G7", "g27"),
        *("CLTG7", "/CLTG27", "CLG7", "2027-02-01", "2027-02-01 00:00:00", "02/01/2027", "1-Feb-27", "46419"),
        *("20270120", "2027-01-20", "1/20/2027", "20/01/2027", "20JAN27"),
    ],
)
def test_a_bare_code_takes_its_month_or_its_expiry_from_another_column(row, month):
    assert row("CLT", month) == ("CLTG27", "CLT", True)


@pytest.mark.parametrize(("month", "year"), [("2", "2027"), ("02", "27"), ("Feb", "2027"), ("G", "7"), ("G7", "2027")])
def test_the_month_and_the_year_may_be_apart(row, month, year):
    assert row("CLT", month, year).symbol == "CLTG27"


@pytest.mark.parametrize("months", ["Feb27/Mar27", "G7-H7", "Feb-27/Mar-27", "202702-202703", "CLTG7-H7"])
def test_the_months_column_may_hold_a_spread(row, months):
    assert row("CLT", months).symbol == "CLTG27-CLTH27"


@pytest.mark.parametrize("month", ["20270121", "2027-02-15", "27-Feb", "Feb", "2702", "soon", "#N/A", "NGTG7", "NGG7"])
def test_a_month_is_never_guessed(row, month):
    with pytest.raises(ValueError, match=month):
        row("CLT", month)


def test_a_far_year_keeps_its_century(row, check):
    assert check(row("CLTG2127").symbol, "2026-12-22").reason == "month_not_eligible"


@pytest.mark.parametrize(
    ("cells", "root"),
    [
        (("CLG7",), "CL"),
        (("HGF7",), "HG"),
        (("ES", "Mar-27"), "ES"),
        (("CL", "20270121"), "CL"),
        (("/MESH7",), "MES"),
        (("ESH7-M7",), "ES"),
        (("CL:BF G7-H7-J7",), "CL"),
        (("CTLG7",), "CTL"),
        (("LOG7 C6000",), "LO"),
        (("TAS   270115C00012500",), "TAS"),
        (("TAS", "20270115", "", "OPT"), "TAS"),
        (("TAS", "", "", "STK"), "TAS"),
        (("TAS US Equity",), "TAS"),
        (("TSLA",), "TSLA"),
        (("BRK.B",), "BRK"),
        (("Grand Total",), "Total"),
        (("CLTG7 Total",), "Total"),
    ],
)
def test_other_trades_are_counted_by_their_root(row, cells, root):
    assert row(*cells)[1:] == (root, False)


@pytest.mark.parametrize(
    "symbol",
    ["CLTG", "CLTA7", "CLTTG7", "CLT G", "CL TG7", "CLTG7-", "CLTG7.ICE", "YNS1 Comdty", "СLTG7", "CLG7 TAS", "#REF!"],
)
def test_a_garbled_symbol_is_never_set_aside(row, symbol):
    with pytest.raises(ValueError, match=symbol):
        row(symbol)


@pytest.mark.parametrize("cells", [("CTL", "Feb-27"), ("CLG7",), ("CL", "20270120"), ("AAPL", "", "", "STK")])
def test_a_row_that_says_it_is_tas_is_checked_as_written(row, check, cells):
    found = row(*cells, is_stated=True)
    assert (found.is_rule_524, check(found.symbol, "2026-12-22").reason) == (True, "code_not_listed")


def test_a_stock_is_not_eligible_for_sharing_a_codes_name(row):
    with pytest.raises(ValueError, match="security type"):
        row("TAS", kind="STK", is_stated=True)


def test_a_code_with_a_month_is_checked_whatever_its_asset_class(row):
    assert row("CLTG7", kind="Equity") == row("CLT", "Feb-27", kind="Equity") == row("CL", "CLTG7")


def test_a_matched_order_keeps_the_futures_symbol(row):
    assert row("HG", "Mar-27", is_stated=True) == ("HGH27", "HG", True)


def test_each_real_last_trading_day_names_its_own_contract(record):
    for found in shared_rows("last_trading_days.csv"):
        months = contract_months(found["last_trading_day"], "", record.book.by_symbol[found["product"]], DAY)
        assert list(map(str, months)) == [found["contract_month"]]
