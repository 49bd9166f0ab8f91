"""Answers, rows and changes between two known days. The expected values come from the record's sources."""

from dataclasses import replace
from decimal import Decimal

import pytest

from eligibility.engine.book.minimums import BlockMinimum
from eligibility.engine.checking.check import Checker
from eligibility.engine.checking.orders import Order
from eligibility.engine.checking.trades import price_trade
from eligibility.engine.market.messages import with_arguments
from eligibility.engine.market.vocabulary import Venue
from tests.support import day


@pytest.mark.parametrize(
    ("symbol", "date", "fields", "likely", "last_known"),
    [
        ("CLTK20", "2020-04-20", {}, "eligible", "ok"),
        ("CLTK20", "2020-04-21", {}, "ineligible", "last_trading_day"),
        ("CLTK20", "2020-04-20", {"ticks": 11}, "ineligible", "ticks_out_of_range"),
        ("CLTZ20", "2020-04-20", {}, None, "month_not_eligible"),
        ("CLTZ25", "2020-04-20", {}, None, "month_not_eligible"),
        ("CLTN24", "2024-06-03", {"venue": "block", "quantity": 10}, "ineligible", "no_record"),
        ("CLTN24", "2024-06-03", {"venue": "efp"}, None, "venue_not_allowed"),
        ("CLTK05", "2005-03-01", {}, None, None),
        ("HHTK12", "2012-03-01", {}, None, "code_not_listed"),
        ("QQQZ12", "2012-03-01", {}, "ineligible", "code_not_listed"),
        ("RETU18", "2018-06-04", {}, None, "code_not_listed"),
    ],
)
def test_only_a_verdict_that_both_sides_give_is_likely(check, symbol, date, fields, likely, last_known):
    answer = check(symbol, date, **fields)
    assert (answer.verdict, answer.likely, answer.last_known) == ("unknown", likely, last_known)


@pytest.mark.parametrize(
    ("symbol", "date", "lower", "higher"),
    [
        ("GCTQ24", "2024-06-03", 25, 200),
        ("SITN24", "2024-06-03", 25, 200),
        ("CLTK12", "2012-03-01", 50, 100),
        ("HOTK12", "2012-03-01", 25, 50),
    ],
)
def test_a_block_between_the_minimums_before_and_after_has_no_lean(check, symbol, date, lower, higher):
    answers = [check(symbol, date, venue="block", quantity=lots) for lots in (lower - 1, lower, higher - 1, higher)]
    assert [each.likely for each in answers] == ["ineligible", None, None, "eligible"]
    assert [each.last_known for each in answers] == ["no_record", "no_record", "no_record", "ok"]
    assert {each.verdict for each in answers} == {"unknown"}


def test_a_minimum_that_rose_in_a_gap_gives_no_lean_either(record):
    book = record.book
    raised = (replace(each, block_minimum=BlockMinimum(300)) if each.key == "GCT-2026" else each for each in book.rules)
    checker = Checker(replace(book, rules=tuple(raised)))
    orders = [Order("GCTQ24", day("2024-06-03"), Venue.BLOCK, quantity=lots) for lots in (199, 200, 299, 300)]
    assert [checker.check(order).likely for order in orders] == ["ineligible", None, None, "eligible"]


def test_the_message_names_both_days_and_documents(check):
    message = check("CLTK20", "2020-04-20").message
    assert all(fact in message for fact in ("likely eligible", "2016-01-26", "RA1509-4", "2021-01-22", "Bulletin"))


BLOCK = {"venue": "block"}


@pytest.mark.parametrize(
    ("symbol", "date", "fields", "likely", "causes"),
    [
        ("CLTZ20", "2020-04-20", {}, None, ["lists only May20 to Aug20", "Bulletin) allows it"]),
        ("RBTZ22", "2022-03-01", {}, None, ["confirms only Apr22 to Oct22"]),
        ("GCTZ20", "2016-03-01", {}, "ineligible", ["lists only Apr16,", "lists only Apr16 and Jun16"]),
        ("RET", "2012-03-01", {"position": 4}, "ineligible", ["lists only positions 1-3"]),
        ("CLTK20", "2020-04-21", {}, "ineligible", ["bars May20 on its last trading day"]),
        ("CLTK20", "2020-04-22", {}, "ineligible", ["because CLK20 expired on 2020-04-21."]),
        ("HHTK12", "2012-03-01", {}, None, ["does not list HHT"]),
        ("NNTK12-NNTM12", "2012-03-01", {}, "ineligible", ["lists no spreads on Globex"]),
        ("CLTZ13-CLTH14", "2013-11-04", {}, None, ["spreads within Dec13 to Feb14 and Jun14 (1/2, 1/3, 2/3)"]),
        ("GCTM19-GCTQ19", "2019-04-01", {}, None, ["does not confirm any spread"]),
        ("CLTN24", "2024-06-03", {"venue": "efp"}, None, ["allows CLT only on Globex or as a block"]),
        ("CLTK20", "2020-04-20", {"ticks": 11}, "ineligible", ["limits the price to 10 ticks either way"]),
        ("HG0M19", "2019-06-03", {"ticks": 1}, "ineligible", ["allows only a flat price"]),
        ("CLTK20", "2020-04-20", {"price": "0.005"}, "ineligible", ["only in steps of $0.01"]),
        ("TBTG23", "2023-02-15", {"ticks": 1}, None, ["the tick range of TBTG23 is not on record"]),
        ("GCTQ24", "2024-06-03", BLOCK | {"quantity": 50}, None, ["minimum of 200 lots", "2026-07-27, is 25 lots"]),
        ("GCTQ24", "2024-06-03", BLOCK | {"quantity": 24}, "ineligible", ["minimum of 200 lots", "is 25 lots"]),
        ("BBTQ24", "2024-06-03", BLOCK | {"quantity": 9}, "ineligible", ["a block minimum of 10 lots"]),
        ("7FTN19", "2019-06-03", BLOCK | {"quantity": 9}, None, ["the block minimum of 7FTN19 is not on record"]),
        ("CLTK20", None, {"time": "2020-04-20T14:00-05:00"}, "ineligible", ["barred from 13:30 until 16:45 Chicago"]),
        ("CLTU12", None, {"time": "2012-08-05T16:10-05:00"}, None, ["pre-open", "(16:16 on Sunday)"]),
        ("7FTN19", None, {"time": "2019-06-03T12:00-04:00"}, None, ["11:30 and 14:30 New York time"]),
        ("CLTG20", None, {"time": "2019-12-24T13:00-06:00"}, "ineligible", ["closed 60 minutes early"]),
        ("CLTZ09", "2009-03-05", {}, None, ["nothing earlier is known", "lists only Apr09 to Jun09 and Oct09"]),
    ],
)
def test_the_message_names_the_term_that_refuses_an_order_or_leaves_it_open(
    check, symbol, date, fields, likely, causes
):
    answer = check(symbol, date, **fields)
    assert (answer.verdict, answer.likely) == ("unknown", likely)
    assert [cause for cause in causes if cause not in answer.message] == [], answer.message
    assert ". " not in answer.message


def test_the_audit_can_put_its_own_name_and_day_in_every_clause(check):
    message = check("CLTK20", time="2020-04-20T14:00-05:00").message
    assert with_arguments(message, {"name": "X"}) == message.replace("CLTK20", "X")
    assert with_arguments(message, {"day": "X"}) == message.replace("2020-04-20", "X")


def test_a_gap_keeps_the_asked_days_hours(check):
    assert check("CLTK20", time="2020-04-20T14:00-05:00").likely == "ineligible"


def test_a_sighting_speaks_only_of_its_venues(record):
    gold = record.book.by_root["GCT"][0]
    before = [
        record.book.coverage_index.sides(gold, day("2020-04-20"), venue).before.day
        for venue in (Venue.GLOBEX, Venue.BLOCK)
    ]
    assert before == [day("2019-02-27"), day("2016-01-26")]


def test_at_least_leaves_other_months_open_and_still_bars_the_last_day(check):
    reasons = [check(symbol, "2021-01-22").reason for symbol in ("BZTK21", "BZTM21", "BZTG21")]
    assert reasons == ["ok", "no_record", "contract_expired"]


def test_a_gap_prices_by_ticks_unless_the_tick_changed_in_it(record):
    def prices(symbol, date, settlement, **terms):
        legs, _ = price_trade(record.checker, Order(symbol, day(date), **terms), {"settlement": settlement})
        return [str(leg.price) for leg in legs]

    assert prices("CLTK20", "2020-04-20", "-37.63", ticks=-2) == ["-37.65"]
    assert prices("BZTZ24", "2024-09-03", "73.75", ticks=2) == []
    assert prices("BZTZ24", "2024-09-03", "73.75", price=Decimal("0.02")) == ["73.77"]


@pytest.mark.parametrize("date", ["2012-05-21", "2013-11-04", "2019-06-03", "2024-06-20"])
def test_a_row_in_a_gap_holds_what_a_check_finds_likely_eligible(record, date):
    rows = [row for row in record.listing(day(date)).rows if row.overlap and row.code.type == "tas"]
    assert rows
    for row in rows:
        on_globex = row.at(Venue.GLOBEX)
        shared = {*((month,) for month in on_globex.months), *on_globex.spreads}
        others = {legs for each in on_globex.one_sided for legs in (*zip(each.months), *each.spreads)}
        for legs in shared | others:
            answer = record.checker.check(Order(row.code.symbol(*legs), day(date)))
            assert (answer.likely == "eligible") == (legs in shared), answer.message


def test_a_code_that_one_side_lists_has_a_row_without_months(record):
    row = record.lister.row(record.book.by_root["HHT"][0], day("2012-05-21"))
    [later] = row.one_sided
    assert (row.covered, row.months, later.known.day, len(later.months)) == (False, (), day("2013-01-28"), 3)


def test_a_change_in_a_gap_lies_between_two_days_and_a_sighting_is_none(record):
    def changes(key):
        return [(str(step.after_day), str(step.seen)) for step in record.steps if step.code.key == key]

    assert changes("XCT")[-1] == ("2011-11-07", "2013-01-28")
    assert ("2013-10-18", "2013-11-18") in changes("CLT")
    assert ("None", "2015-05-18") in changes("HGT")
    assert ("2016-01-26", "2021-01-22") in changes("CLT")
    assert ("None", "2018-08-13") in changes("GCT")
    assert {seen for _, seen in changes("BZT")}.isdisjoint({"2011-11-08", "2014-12-29", "2021-01-22", "2021-01-25"})


def test_a_change_is_announced_from_the_day_of_its_notice(record):
    announced = [record.announced(day(date)) for date in ("2013-02-26", "2013-02-27")]
    assert [[step.code.key for step in steps] for steps in announced] == [[], ["BZT"]]


def test_without_the_standard_nothing_in_a_gap_is_likely(record):
    checker = Checker(replace(record.book, leans_in_gaps=False))
    assert checker.check(Order("CLTK20", day("2020-04-20"))).likely is None


def test_between_two_conventions_a_spread_is_priced_only_where_they_agree(record):
    def prices(ticks):
        order = Order("CLTG15-CLTH15", day("2014-12-29"), ticks=ticks)
        legs, _ = price_trade(record.checker, order, {"settlement": "53.61", "far_settlement": "54.03"})
        return [str(leg.price) for leg in legs]

    assert (prices(-1), prices(1)) == (["53.61", "54.04"], [])
