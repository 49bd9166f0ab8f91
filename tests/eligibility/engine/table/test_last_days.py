"""The months and last days of record-terms.md, worked out on the calendars of 2026 and 2027."""

import pytest

from eligibility.engine.market.months import Month
from tests.eligibility.engine import terms

CRYPTO = "BTC MBT ETH MET SOL MSL XRP MXP"


@pytest.mark.parametrize(
    ("products", "month", "last_day"),
    [
        ("MGC SIL PL PA", "2026-12", "2026-12-29"),
        ("1OZ MHG", "2026-12", "2026-11-25"),
        ("ZT ZF", "2026-12", "2026-12-31"),
        ("ZN TN ZB UB", "2026-12", "2026-12-21"),
        (CRYPTO, "2026-11", "2026-11-27"),
        (CRYPTO, "2026-12", "2026-12-24"),
        (CRYPTO, "2027-03", "2027-03-25"),
        # A holiday in the US, and a business day in London.
        (CRYPTO, "2032-12", "2032-12-31"),
    ],
)
def test_last_trading_days(record, products, month, last_day):
    days = {record.book.by_symbol[symbol].last_trading_day(Month.parse(month)) for symbol in products.split()}
    assert set(map(str, days)) == {last_day}


@pytest.mark.parametrize(
    ("codes", "month", "days"),
    [
        (terms.TREASURIES, "Z26", "2026-11-27 2026-11-30 2026-12-01"),
        (terms.CRYPTO, "Z26", "2026-12-23 2026-12-24 2026-12-28"),
        (terms.CRYPTO, "H27", "2027-03-24 2027-03-25 2027-03-29"),
    ],
)
def test_a_day_between_two_documents_rolls_is_disputed(check, codes, month, days):
    for code in codes.split():
        before, between, after = (check(code + month, day) for day in days.split())
        assert (before.verdict, between.verdict, after.verdict) == ("eligible", "unknown", "ineligible")
        assert (between.certainty, between.likely) == ("disputed", None)


def test_a_disputed_roll_touches_only_the_months_that_leave_and_join(check):
    symbols = ("TBTF27", "TBTF27-TBTG27", "TBTZ26-TBTF27", "TBTH27")
    assert [check(each, "2026-12-24").verdict for each in symbols] == ["eligible", "eligible", "unknown", "unknown"]


def test_crude_has_a_second_june_or_december_as_an_outright(check):
    # The 13 months run from February 2027 to February 2028.
    symbols = ("CLTM28", "CLTZ28", "CLTM29", "CLTG27-CLTZ28")
    reasons = [check(symbol, "2026-12-23").reason for symbol in symbols]
    assert reasons == ["ok", "ok", "month_not_eligible", "spread_not_listed"]
