"""Boundaries. Dates and verdicts come from the filings and from the exchanges' contract calendars."""

import pytest

from eligibility.engine.market.vocabulary import BadInput


@pytest.mark.parametrize(
    ("symbol", "date", "venue", "reason"),
    [
        # CLN15 last traded on 2015-06-22.
        ("CLTN15", "2015-06-19", "globex", "ok"),
        ("CLTN15", "2015-06-22", "globex", "last_trading_day"),
        ("CLTN15", "2015-06-23", "globex", "contract_expired"),
        ("CLTX15", "2015-06-22", "globex", "month_not_eligible"),
        ("CLTX15", "2015-06-23", "globex", "ok"),
        ("CLLN15", "2015-06-22", "block", "ok"),
        # BBZ10 last traded on 2010-11-12: on Globex, but not as a block.
        ("BBTZ10", "2010-11-12", "globex", "ok"),
        ("BBTZ10", "2010-11-12", "block", "last_trading_day"),
        ("BBTZ10", "2010-11-11", "pit", "venue_not_allowed"),
        # The override: NGZ10 last traded on 2010-11-24.
        ("NGTZ10", "2010-11-24", "globex", "last_trading_day"),
        # December 2010 gold turned spot on the second-last business day of November.
        ("GCTZ10", "2010-11-26", "globex", "ok"),
        ("GCTZ10", "2010-11-29", "globex", "month_not_eligible"),
        ("GCTG11", "2010-11-26", "globex", "month_not_eligible"),
        ("GCTG11", "2010-11-29", "globex", "ok"),
        ("HGTQ15", "2015-08-27", "globex", "ok"),
        ("HGTQ15", "2015-08-28", "globex", "contract_expired"),
        ("HGTQ15", "2015-08-03", "block", "month_not_eligible"),
        ("ZCTN15", "2015-06-29", "globex", "ok"),
        ("ZCTN15", "2015-06-30", "globex", "month_not_eligible"),
        ("ZCTU15", "2015-06-30", "block", "venue_not_allowed"),
        ("HETG16", "2015-11-02", "globex", "ok"),
        ("CLTU15", "2015-07-02", "pit", "ok"),
        ("CLTU15", "2015-07-06", "pit", "venue_not_allowed"),
        ("CLTU15", "2015-07-03", "globex", "not_a_trade_date"),
        ("CJT", "2015-06-19", "globex", "ok"),
        ("CJT", "2015-06-22", "globex", "code_not_listed"),
        ("CJTN15", "2015-06-19", "globex", "no_record"),
        ("CLTZ10-CLTF11", "2010-11-10", "block", "ok"),
        ("CLTF11-CLTG11", "2010-11-10", "block", "ok"),
        ("CLTZ10-CLTG11", "2010-11-10", "block", "spread_not_listed"),
        ("CLTN15-CLTQ15", "2015-06-10", "block", "ok"),
        ("CLTQ15-CLTN15", "2015-06-10", "globex", "spread_not_listed"),
        ("CLTN15-CLTN15", "2015-06-10", "globex", "spread_not_listed"),
        ("CLTN15-HOTQ15", "2015-06-10", "globex", "spread_not_listed"),
        ("CLTN15-CLTQ15", "2015-06-22", "globex", "last_trading_day"),
        ("CLTQ15-CLTU15", "2015-06-22", "globex", "ok"),
        ("ZCTN15-ZCTZ15", "2015-06-15", "globex", "ok"),
        ("ZCTU15-ZCTH16", "2015-07-01", "globex", "spread_not_listed"),
    ],
)
def test_the_day_before_and_the_day_of_each_boundary(check, symbol, date, venue, reason):
    assert check(symbol, date, venue=venue).reason == reason


@pytest.mark.parametrize(
    ("date", "verdict"),
    [
        *[("2009-09-11", "unknown"), ("2009-09-14", "eligible"), ("2011-11-07", "eligible"), ("2011-11-08", "unknown")],
        *[("2013-11-15", "unknown"), ("2013-11-18", "eligible"), ("2016-01-26", "eligible"), ("2016-01-27", "unknown")],
    ],
)
def test_answers_are_unknown_outside_coverage(check, date, verdict):
    assert check("CLT", date, position=2).verdict == verdict


def test_a_gap_gives_the_last_known_verdict(check):
    assert check("CLT", "2013-11-05", position=7).last_known == "ok"
    assert check("CLT", "2013-11-05", position=4).last_known == "month_not_eligible"
    assert check("CLT", "2009-03-05", position=2).last_known is None


def test_an_unheard_of_code_is_unlisted_only_while_every_exchange_is_covered(check):
    assert check("QQQZ15", "2015-08-03").reason == "code_not_listed"
    assert check("QQQZ12", "2012-08-06").reason == "no_record"
    assert check("ZCZ12", "2012-08-06").reason == "code_not_listed"


@pytest.mark.parametrize(
    ("symbol", "date", "fields", "certainty"),
    [
        ("CLTN15", "2015-06-10", {}, "stated"),
        ("ZCTZ15", "2015-06-15", {}, "reported"),
        ("ZWTN16", "2015-07-01", {}, "inferred"),
        ("CLLN15-CLLQ15", "2015-06-10", {"venue": "block"}, "inferred"),
        ("HGTN15", "2015-07-02", {}, "disputed"),
        ("HGTU15", "2015-07-02", {}, "stated"),
        ("HGTN15", "2015-07-06", {}, "stated"),
        ("CLTU15", "2015-07-06", {"venue": "pit"}, "disputed"),
        ("CLTU15", "2015-07-07", {"venue": "pit"}, "inferred"),
        ("ZCTZ15", "2015-06-08", {}, "disputed"),
        ("ZCTU15-ZCTZ15", "2015-07-01", {"ticks": -8}, "disputed"),
        ("ZCTU15-ZCTZ15", "2015-07-01", {"ticks": 9}, "reported"),
        ("ZCTU15", "2015-07-01", {"ticks": 5}, "reported"),
    ],
)
def test_certainty_is_that_of_the_weakest_ground(check, symbol, date, fields, certainty):
    assert check(symbol, date, **fields).certainty == certainty


def test_brent_blocks_on_the_last_trading_day_follow_15_308_and_are_disputed(check):
    assert check("BZTQ15", "2015-07-16", venue="block").reason == "last_trading_day"
    bz, bb = check("BZTU15", "2015-08-14", venue="block"), check("BBTU15", "2015-08-13", venue="block")
    assert (bz.verdict, bz.certainty, bb.verdict, bb.certainty) == ("eligible", "disputed", "ineligible", "disputed")
    assert check("BZTU15", "2015-08-14").reason == "last_trading_day"


def test_a_block_minimum_is_checked_or_said_not_to_be(check):
    assert check("HGTU15", "2015-07-06", venue="block", quantity=24).reason == "below_block_minimum"
    assert "25 lots" in check("HGTU15", "2015-07-06", venue="block").message
    assert "minimum was not checked" in check("7FTU15", "2015-07-06", venue="block").message


def test_a_matched_order_covers_spot_and_six_months_flat_in_the_pit(check):
    def mo(symbol, date="2015-06-10", **fields):
        return check(symbol, date, type="mo", **fields)

    assert [mo(each).reason for each in ("HGM15", "HGZ15", "HGF16")] == ["ok", "ok", "month_not_eligible"]
    assert mo("HGN15", ticks=1).reason == "ticks_out_of_range"
    assert mo("HGN15", venue="globex").reason == "venue_not_allowed"
    assert mo("HGU15", "2015-07-07").reason == mo("CLN15").reason == "code_not_listed"
    assert "trading record" in " ".join(mo("HGN15").caveats)
    assert check("HGN15", "2015-06-10", venue="pit").reason == "code_not_listed"


def test_a_product_without_a_calendar_answers_by_position(check):
    assert "not checked" in check("RET", "2015-06-19", position=3).caveats[0]
    assert check("RET", "2015-06-19", position=4).reason == "month_not_eligible"
    assert check("RETQ15", "2015-06-19", ticks=11).reason == "ticks_out_of_range"


@pytest.mark.parametrize("symbol", ["CLTN5", "cltn15", "CLTN2015", "CLT Jul15", " clt july 2015 ", "CLTN5 - CLTQ5"])
def test_a_symbol_has_many_spellings(check, symbol):
    assert check(symbol, "2015-06-10").message.startswith("CLTN15")


def test_a_one_digit_year_is_never_in_the_past(check):
    assert check("CLTZ4", "2015-06-10").message.startswith("CLTZ24")


@pytest.mark.parametrize("symbol", ["CLTA15", "CLT15", "CLTN155", "CLTN15-", "CLTN5-CLTQ5-CLTU5", "CL T", "=1+1"])
def test_a_malformed_symbol_is_refused(check, symbol):
    with pytest.raises(BadInput, match="not a symbol"):
        check(symbol, "2015-06-10")


def test_a_look_alike_letter_is_named(check):
    with pytest.raises(BadInput, match=r"CYRILLIC CAPITAL LETTER EN \(U\+041D\)"):
        check("\u041d\u041e\u0422X10", "2010-10-28")
