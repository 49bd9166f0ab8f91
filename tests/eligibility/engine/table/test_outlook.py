from datetime import timedelta

import pytest

from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.outlook import outlook_on
from tests.support import day


@pytest.fixture
def outlook(record):
    def outlook(date, *roots, venues=()):
        codes = [code for code in record.book.codes if not roots or code.root in roots]
        return outlook_on(record.lister, day(date), codes, venues)

    return outlook


def causes(moves):
    return {move.symbol: move.cause for move in moves}


def test_spot_crude_rolls_out_on_its_last_trading_day(outlook):
    """CLN15 ended on 2015-06-22. RA1509-4 lists spot and the 2nd, 3rd and 4th months."""
    assert causes(outlook("2015-06-22", "CLT").lost)["CLTN15"] == "roll"
    after = outlook("2015-06-23", "CLT")
    assert (causes(after.gained)["CLTX15"], after.lost) == ("roll", [])
    assert outlook("2015-06-24", "CLT").moves == []


def test_the_grains_are_gained_by_rule_on_the_day_that_cbot_adopted_it(outlook):
    found = outlook("2015-06-15", "ZCT")
    assert (causes(found.gained)["ZCTN15"], found.lost, found.unknown) == ("rule", [], [])


def test_copper_blocks_are_a_change_of_terms_and_a_gain_at_that_venue(outlook):
    assert causes(outlook("2015-07-06", "HGT").changed)["HGTU15"] == "rule"
    assert causes(outlook("2015-07-06", "HGT", venues=[Venue.BLOCK]).gained)["HGTU15"] == "rule"


@pytest.mark.parametrize("date", ["2020-04-21", "2026-07-27"])
def test_nothing_is_claimed_unless_both_days_are_on_record(outlook, date):
    found = outlook(date, "CLT")
    assert (found.moves, [code.root for code in found.unknown]) == ([], ["CLT"])


def test_a_usual_early_close_is_given_as_a_pattern(outlook):
    (hours,) = outlook("2027-11-26", "CLT").hours
    assert (hours.is_published, hours.certainty) == (False, "inferred")
    assert outlook("2026-11-30", "CLT").hours == outlook("2026-11-26").hours == []


def test_a_gateway_that_applies_each_outlook_keeps_the_days_instruments(record, outlook):
    def instruments(date):
        return {each.symbol for row in record.listing(date).rows for each in row.instruments() if row.covered}

    first = day("2026-12-10")
    kept = instruments(first)
    for date in record.book.calendar.business_days(first + timedelta(days=1), day("2027-01-05")):
        found = outlook(str(date))
        kept = kept - causes(found.lost).keys() | causes(found.gained).keys()
        assert {move.cause for move in found.moves} <= {"roll"}
    assert kept == instruments(date) != instruments(first)
