"""Block minimums, at each figure on record and one lot below it."""

import pytest

from eligibility.engine.book.minimums import Size
from tests.eligibility.engine import terms
from tests.eligibility.engine.terms import at

TUESDAY = "2026-08-04"
ELIGIBLE, INELIGIBLE = ("eligible", None), ("ineligible", None)
LIKELY_NOT, OPEN = ("unknown", "ineligible"), ("unknown", None)
PASSES, BELOW, DEPENDS, NO_FIGURE = Size.ENOUGH, Size.BELOW_LAST_KNOWN, Size.BETWEEN_FIGURES, Size.NO_FIGURE


@pytest.fixture
def block(check):
    def block(symbol, quantity, when=TUESDAY):
        moment = {"time": at(when)} if " " in when else {"date": when}
        return check(symbol, venue="block", quantity=quantity, **moment)

    return block


@pytest.fixture
def around(block):
    """The verdict and the lean at a figure, and one lot below it."""

    def around(symbol, lots, when=TUESDAY):
        return [(answer.verdict, answer.likely) for answer in (block(symbol, n, when) for n in (lots, lots - 1))]

    return around


@pytest.mark.parametrize(("code", "lots"), terms.CURRENT_MINIMUMS.items())
def test_a_current_minimum_decides(around, code, lots):
    assert around("HGTU26" if code == "HGT" else code, lots) == [ELIGIBLE, INELIGIBLE]


@pytest.mark.parametrize(
    ("code", "lots", "date"),
    [
        *[(code, lots, TUESDAY) for code, lots in terms.LAST_KNOWN_MINIMUMS.items()],
        *[(code, 100, "2010-11-10") for code in ("NGT", "HOT", "RBT", "BBT")],
        *[("CLT", 200, "2010-11-10"), ("GCT", 200, "2015-06-10"), ("SIT", 200, "2015-06-10")],
    ],
)
def test_a_last_known_minimum_can_pass_a_block_but_not_refuse_it(around, block, code, lots, date):
    assert around(code, lots, date) == [ELIGIBLE, LIKELY_NOT]
    assert block(code, lots, date).certainty == "inferred"


@pytest.mark.parametrize(
    ("codes", "lots", "date"),
    [
        *[("CLT NGT BBT", 100, "2011-11-07"), ("HOT RBT", 50, "2011-11-07")],
        *[("CLT NGT", 50, "2012-10-15"), ("HOT RBT", 25, "2012-10-15"), ("BBT", 10, "2012-10-15")],
    ],
)
def test_a_minimum_is_firm_on_its_own_day(block, codes, lots, date):
    for code in codes.split():
        assert [own_reason(block(code, n, date)) for n in (lots, lots - 1)] == ["ok", "below_block_minimum"]


def test_a_lower_figure_does_not_reach_back(block):
    assert block("CLT", 100, "2011-11-04").reason == block("CLT", 50, "2012-10-12").last_known == "no_record"


@pytest.mark.parametrize(("code", "lots"), terms.INFERRED_MINIMUMS.items())
def test_the_block_table_of_2026_decides_from_the_editions_first_day(around, block, code, lots):
    assert around(code, lots, "2026-07-27") == [ELIGIBLE, INELIGIBLE]
    assert block(code, lots - 1, "2026-07-24").verdict == "unknown"
    answer = block(code, lots - 1)
    assert (answer.certainty, "RA2606-5" in answer.sources) == ("inferred", True)


@pytest.mark.parametrize(("code", "lots"), terms.GRAIN_MINIMUMS.items())
def test_a_grain_minimum_may_be_lower_outside_the_day_session(around, code, lots):
    for clock, below in ("08:29:59", OPEN), ("08:30", INELIGIBLE), ("13:29:59", INELIGIBLE), ("13:30", OPEN):
        assert around(code, lots, f"{TUESDAY} {clock}") == [ELIGIBLE, below]
    assert around(code, lots) == [ELIGIBLE, OPEN]


@pytest.mark.parametrize(("code", "lots"), terms.TREASURY_MINIMUMS.items())
def test_a_treasury_minimum_is_halved_overnight_and_quartered_at_other_times(around, code, lots):
    parts = {"04 00:00": 2, "04 06:59:59": 2, "04 07:00": 1, "04 15:59:59": 1, "04 16:00": 4, "04 23:59:59": 4}
    for when, part in (parts | {"08 03:00": 4, "08 10:00": 4}).items():
        assert around(code, lots // part, f"2026-08-{when}") == [ELIGIBLE, INELIGIBLE]
    assert around(code, lots) + around(code, lots // 4) == [ELIGIBLE, OPEN, OPEN, INELIGIBLE]


def test_the_dows_minimum_is_lower_out_of_hours(around):
    for when, lots in {
        "04 06:59:59": 100,
        "04 07:00": 500,
        "04 15:59:59": 500,
        "04 16:00": 100,
        "08 10:00": 100,
    }.items():
        assert around("YMT", lots, f"2026-08-{when}") == [ELIGIBLE, INELIGIBLE]


@pytest.fixture
def earlier(record):
    """What the minimum of a day in a gap makes of a figure, and of one lot less."""

    def earlier(code, lots, when):
        moment = at(when)
        rule = record.book.rules_on(record.book.code(code, moment.date()), at(TUESDAY).date())[0]
        minimums = record.book.block_terms(rule, moment.date())
        bounds = minimums.of_legs([1], minimums.dated.time_of(moment) if " " in when else None)
        return [bounds.size_of(n) for n in (lots, lots - 1)]

    return earlier


@pytest.mark.parametrize(("code", "lots"), terms.EARLIER_GRAIN_MINIMUMS.items())
def test_from_2018_a_grain_minimum_was_halved_outside_the_day_session(earlier, code, lots):
    for clock, figure in ("08:29:59", lots // 2), ("08:30", lots), ("13:29:59", lots), ("13:30", lots // 2):
        assert earlier(code, figure, f"2018-01-09 {clock}") == [PASSES, BELOW]
    assert earlier(code, lots, "2018-01-08") + earlier(code, lots, "2026-07-24") == [PASSES, DEPENDS] * 2
    assert earlier(code, lots, "2018-01-05") == [NO_FIGURE, NO_FIGURE]


def test_a_block_in_agriculture_before_2018_is_told_when_they_began(block):
    began = "Blocks in grains and livestock began only on 2018-01-08."
    for code in "ZCT", "LET":
        assert [began in block(code, 300, date).caveats for date in ("2018-01-05", "2018-01-08")] == [True, False]


@pytest.mark.parametrize(("code", "lots"), terms.EARLIER_TREASURY_MINIMUMS.items())
def test_until_2026_a_treasury_minimum_was_lower_by_an_unknown_amount_out_of_hours(earlier, code, lots):
    for when in "2026-07-21 07:00", "2026-07-21 15:59:59":
        assert earlier(code, lots, when) == [PASSES, BELOW]
    for when in "2026-07-21 06:59:59", "2026-07-21 16:00", "2026-07-18 10:00", "2026-07-21":
        assert earlier(code, lots, when) == [PASSES, DEPENDS]


@pytest.mark.parametrize(("symbol", "spreads"), [("ZCTU26-ZCTZ26", 70), ("KETU26-KETZ26", 25), ("LETV26-LETZ26", 25)])
def test_a_spread_in_agriculture_counts_both_legs(around, block, symbol, spreads):
    assert around(symbol, spreads, f"{TUESDAY} 09:00") == [ELIGIBLE, INELIGIBLE]
    assert block(symbol, 1000).certainty == "inferred"


def test_the_legs_of_a_crypto_spread_do_not_count_together(around):
    assert around("TBTQ26-TBTU26", 5) == [OPEN, INELIGIBLE]


@pytest.mark.parametrize("code", terms.TREASURIES.split())
def test_a_treasury_spread_may_not_be_a_block(check, block, code):
    symbol, day = f"{code}U26-{code}Z26", "2026-08-18"
    answer = block(symbol, 5000, day)
    assert (check(symbol, day).reason, answer.reason, answer.certainty) == ("ok", "spread_not_listed", "inferred")


@pytest.mark.parametrize("code", ["7FT", "TAS", "TTS"])
def test_without_a_figure_any_size_is_unknown(around, code):
    assert around(code, 100_000) == [OPEN, OPEN]


def test_coppers_minimum_goes_by_month(around, block):
    assert around("HGTZ26", 20) == around("HGTK27", 5) == around("HGTN27", 5) == [ELIGIBLE, INELIGIBLE]
    assert around("HGT", 20) + around("HGT", 5) == [ELIGIBLE, OPEN, OPEN, INELIGIBLE]
    assert {block(symbol, 25).certainty for symbol in ("HGTN27", "GCD", "HGF")} == {"inferred"}


def test_a_spreads_legs_count_together_from_october_2012(around, block):
    assert around("CLTZ10-CLTF11", 200, "2010-11-10") == [ELIGIBLE, LIKELY_NOT]
    assert around("CLTU26-CLTV26", 25) == around("GCTV26-GCTZ26", 13) == [ELIGIBLE, INELIGIBLE]
    assert [block("GCTV26-GCTZ26", spreads).certainty for spreads in (24, 25)] == ["inferred", "reported"]
    assert block("CLTX12-CLTZ12", 99, "2012-10-12").last_known == "no_record"
    assert block("CLTX12-CLTZ12", 25, "2012-10-15").last_known == "ok"


@pytest.mark.parametrize(
    ("symbol", "venue"),
    [("TBTQ26-TBTU26", "block"), ("CLTU26-CLTV26", "efp"), ("GCTV26-GCTZ26", "efr")],
)
def test_a_spread_at_a_venue_that_ra2302_5_does_not_name_is_unknown(check, symbol, venue):
    answer = check(symbol, TUESDAY, venue=venue, quantity=1000)
    assert (answer.verdict, answer.likely, "RA2302-5" in answer.sources) == (*OPEN, True)


def test_blocks_that_the_early_notices_do_not_name_are_unknown(block):
    assert {block(code, None, "2010-11-10").verdict for code in ("BZT", "NNT", "7FT", "GCT", "SIT")} == {"unknown"}
    assert [own_reason(block("NNT", 25, date)) for date in ("2013-01-25", "2013-01-28")] == ["no_record", "ok"]


def own_reason(answer):
    """In a gap, the reason under the last known rules."""
    return answer.last_known or answer.reason
