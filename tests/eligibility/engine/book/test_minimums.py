"""Block minimums, at each figure of record-terms.md and one lot below it."""

import pytest

from tests.eligibility.engine import terms
from tests.eligibility.engine.terms import at

TUESDAY = "2026-08-04"
ELIGIBLE, INELIGIBLE = ("eligible", None), ("ineligible", None)
LIKELY_NOT, OPEN = ("unknown", "ineligible"), ("unknown", None)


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


@pytest.mark.parametrize(("code", "lots"), terms.GRAIN_MINIMUMS.items())
def test_a_grain_minimum_is_halved_outside_the_day_session(around, code, lots):
    for clock, figure in ("08:29:59", lots // 2), ("08:30", lots), ("13:29:59", lots), ("13:30", lots // 2):
        assert around(code, figure, f"{TUESDAY} {clock}") == [ELIGIBLE, LIKELY_NOT]
    assert around(code, lots) + around(code, lots // 2) == [ELIGIBLE, OPEN, OPEN, LIKELY_NOT]


@pytest.mark.parametrize(("code", "lots"), terms.TREASURY_MINIMUMS.items())
def test_a_treasury_minimum_is_lower_by_an_unknown_amount_out_of_hours(around, code, lots):
    for when in f"{TUESDAY} 07:00", f"{TUESDAY} 15:59:59":
        assert around(code, lots, when) == [ELIGIBLE, LIKELY_NOT]
    for when in f"{TUESDAY} 06:59:59", f"{TUESDAY} 16:00", "2026-08-08 10:00", TUESDAY:
        assert around(code, lots, when) == [ELIGIBLE, OPEN]


@pytest.mark.parametrize("code", ["7FT", "TAS", "TTS", "LET", "GFT", "HET"])
def test_without_a_figure_any_size_is_unknown(around, code):
    assert around(code, 100_000) == [OPEN, OPEN]


def test_coppers_minimum_goes_by_month(around, block):
    assert around("HGTZ26", 20) == around("HGTK27", 5) == around("HGTN27", 5) == [ELIGIBLE, INELIGIBLE]
    assert around("HGT", 20) + around("HGT", 5) == [ELIGIBLE, OPEN, OPEN, INELIGIBLE]
    assert {block(symbol, 25).certainty for symbol in ("HGTN27", "GCD", "HGF")} == {"inferred"}


def test_a_spreads_legs_count_together_from_october_2012(around, block):
    assert around("CLTZ10-CLTF11", 200, "2010-11-10") == around("CLTU26-CLTV26", 25) == [ELIGIBLE, LIKELY_NOT]
    assert around("GCTV26-GCTZ26", 13) == [ELIGIBLE, INELIGIBLE]
    assert [block("GCTV26-GCTZ26", spreads).certainty for spreads in (24, 25)] == ["inferred", "reported"]
    assert block("CLTX12-CLTZ12", 99, "2012-10-12").last_known == "no_record"
    assert block("CLTX12-CLTZ12", 25, "2012-10-15").last_known == "ok"


@pytest.mark.parametrize(
    ("symbol", "venue"),
    [("ZCTU26-ZCTZ26", "block"), ("TBTQ26-TBTU26", "block"), ("CLTU26-CLTV26", "efp"), ("GCTV26-GCTZ26", "efr")],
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
