"""Ticks, ranges, leg prices and the ways of writing a price, from record-terms.md."""

from decimal import Decimal

import pytest

from eligibility.engine.checking.orders import read_order
from eligibility.engine.checking.trades import price_trade
from eligibility.engine.market.vocabulary import BadInput
from tests.eligibility.engine import terms
from tests.support import day

TUESDAY = "2026-08-04"


@pytest.fixture
def price(record):
    def price(symbol, date=TUESDAY, **fields):
        order = read_order({"symbol": symbol, "date": date, **fields}, record.book, None)
        legs, notes = price_trade(record.checker, order, fields)
        return [leg.price for leg in legs], " ".join(notes)

    return price


@pytest.mark.parametrize("code", terms.TICKS)
def test_a_price_is_a_whole_number_of_ticks_within_the_range(check, code):
    tick, most = terms.TICKS[code]
    for sign in 1, -1:
        prices = [sign * Decimal(tick) * ticks for ticks in (most, most + 1, Decimal("0.5"))]
        assert [check(code, TUESDAY, price=each).reason for each in prices] == ["ok", "ticks_out_of_range", "off_tick"]


def test_an_inferred_tick_weakens_only_an_answer_that_needs_it(check):
    for code in "MCT", "ZFT", "TNT":
        assert check(code, TUESDAY, price=terms.TICKS[code][0]).certainty == "inferred"
        assert check(code, TUESDAY, ticks=1).certainty == "reported"


@pytest.mark.parametrize("symbol", ["ZFTU26-ZFTZ26", "TNTU26-TNTZ26", "TTS"])
def test_a_price_without_a_tick_on_record_is_unknown(check, symbol):
    assert check(symbol, "2026-08-20", price="0.015625").verdict == "unknown"
    assert check(symbol, "2026-08-20", ticks=1).verdict == "eligible"


@pytest.mark.parametrize("symbol", ["ZCTZ26-ZCTH27", "LETV26-LETZ26"])
def test_an_agricultural_spread_of_five_to_eight_ticks_is_disputed(check, symbol):
    answers = [check(symbol, TUESDAY, ticks=ticks) for ticks in (4, 5, -8, 9)]
    assert [answer.verdict for answer in answers] == ["eligible", "unknown", "unknown", "ineligible"]
    assert (answers[1].certainty, answers[1].likely) == ("disputed", None)
    assert " ".join([answers[1].message, *answers[1].caveats]).count("eight") == 1


def test_that_dispute_leaves_the_verdict_open_from_the_fact_cards_day(check):
    reasons = [check("ZCTZ23-ZCTH24", date, ticks=5).last_known for date in ("2023-10-02", "2023-10-03")]
    assert reasons == ["ticks_out_of_range", "no_record"]


@pytest.mark.parametrize(
    ("symbol", "date", "evidence"),
    [
        ("ZCTZ26-ZCTH27", TUESDAY, "(Ag-Fact-Card; reported"),
        ("LETZ23-LETG24", "2023-10-03", "(Ag-Fact-Card; reported"),
        ("LETZ23-LETG24", "2023-10-02", "inferred"),
        ("ZNSU26-ZNSZ26", "2026-08-20", "inferred"),
        ("CLTH16-CLTJ16", "2016-01-26", "(RA1509-4, 15-195)"),
        ("CLTH16-CLTJ16", "2016-01-27", "inferred"),
    ],
)
def test_the_leg_price_convention_is_confirmed_only_for_agriculture(price, symbol, date, evidence):
    (nearby, far), notes = price(symbol, date, ticks=1, settlement="200", far_settlement="210")
    assert (nearby > 200, far, evidence in notes) == (True, 210, True)


@pytest.mark.parametrize(
    ("symbol", "written", "value"),
    [
        *[("ZCTZ26", text, "447.25") for text in ("447'2", "447-2", "447.25", "4.4725")],
        *[("ZNSU26", text, "112.515625") for text in ("112-165", "112'16.5", "112-16+")],
        *[("ZNSU26", "112'16", "112.5"), ("ZTTU26", "112'161", "112.50390625"), ("ZTTU26", "112'168", "112.52734375")],
        *[("SBTX26", "19.99", "1999"), ("ZWTZ26", "200", "200"), ("ZLTZ26", "45.10", "45.10")],
    ],
)
def test_a_settlement_is_read_as_the_market_writes_it(price, symbol, written, value):
    assert price(symbol, settlement=written)[0] == [Decimal(value)]


@pytest.mark.parametrize(
    ("symbol", "written"), [("ZCTZ26", "447'8"), ("ZNSU26", "112'32"), ("ZNSU26", "112'164"), ("CLTU26", "61'2")]
)
def test_a_fraction_that_the_product_lacks_is_refused(price, symbol, written):
    with pytest.raises(BadInput, match="settlement"):
        price(symbol, settlement=written)


def test_corn_in_dollars_is_priced_in_cents_and_said_to_be(price):
    legs, notes = price("ZCTZ26", settlement="4.50", ticks=1)
    assert (legs, "looks like dollars" in notes) == ([Decimal("450.25")], True)


def test_globex_units_are_marked_where_they_are_inferred(record):
    expected = {
        "CLT ZLT ZMT": (1, False),
        "NGT HOT RBT GCT SIT": (1, True),
        "ZCT SBT ZWT KET": (Decimal("0.25"), False),
        terms.LIVESTOCK: (25, False),
        "BZT ZNS": (None, False),
    }
    for root, unit in terms.by_code(expected).items():
        code = record.book.code(root, day(TUESDAY))
        assert (code.globex_tick, code.globex_tick_inferred) == unit
