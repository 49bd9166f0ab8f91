"""The engine against exchange data and worked cases in ../shared."""

from datetime import timedelta

from eligibility.engine.market.months import Month
from tests.support import day, shared_rows


def test_every_worked_case_gets_the_verdict_of_the_filings(check):
    cases = shared_rows("check_cases.csv")
    verdicts = [
        check(case["symbol"], case["trade_date"], **{f: case[f] for f in ("venue", "ticks", "quantity")})
        for case in cases
    ]
    assert len(cases) == 77
    assert [case for case, answer in zip(cases, verdicts, strict=True) if answer.verdict != case["expected"]] == []


def test_every_recorded_last_trading_day_is_computed(record):
    rows = shared_rows("last_trading_days.csv")
    computed = [
        record.book.by_symbol[row["product"]].last_trading_day(Month.parse(row["contract_month"])) for row in rows
    ]
    assert len(rows) > 1000
    assert computed == [day(row["last_trading_day"]) for row in rows]


def test_the_weekdays_without_a_settlement_are_exactly_the_holidays(record):
    days = (day("2010-01-01") + timedelta(n) for n in range((day("2028-01-01") - day("2010-01-01")).days))
    closed = [each for each in days if each.weekday() < 5 and not record.book.calendar.is_business_day(each)]
    assert closed == [day(row["date"]) for row in shared_rows("no_settlement_days.csv")]


def test_cbot_instruments_are_those_that_cme_listed(record):
    rows = shared_rows("cbot_tas_instruments_2015-12-20.csv")
    codes = {row["product_1151"] for row in rows}
    # An instrument is activated on the evening before its first trade date.
    for trade_date in ("20151221", "20151230", "20151231"):
        active = {row["symbol_107"] for row in rows if row["activation"] < trade_date <= row["last_trade_date"]}
        listing = record.listing(day(trade_date))
        ours = {each.symbol for row in listing.rows if row.code.code in codes for each in row.instruments()}
        assert ours == {symbol.replace("6", "16") for symbol in active}
