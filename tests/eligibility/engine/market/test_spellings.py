from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from eligibility.engine.market.months import Month
from eligibility.engine.market.symbols import Leg, parse_symbol
from eligibility.engine.market.vocabulary import BadInput

DAY = "2026-12-22"
MONTHS = st.dates(date(2026, 1, 1), date(2029, 12, 31))
MONTH_FORMS = (
    *("{letter}{digit}", "{letter}{0:%y}", "{letter}{0:%Y}", "{0:%b%y}", "{0:%b %y}", "{0:%b-%y}", "{0:%b'%y}"),
    *("{0:%B %Y}", "{0:%m-%y}", "{0:%m/%Y}", "{0:%Y%m}", "{0:%Y-%m}"),
)
MARKS = ("{}", "/{}", "@{}", "/{}:XNYM", "{} Comdty", "F.US.{}", "{}.NYM", "NYMEX:{}", "{}-NYMEX", "{}_FUT_CME")
CODES = st.sampled_from(["CLT", "CLS", "HGF", "GCT", "ZNS", "7FT", "1OT", "TAS"])
LOOK_ALIKES = {"TXO", "TXOM0", "TMU00", "TV000", "TAMZN", "6EB"}


def spelt(form, month):
    return form.format(month, letter="FGHJKMNQUVXZ"[month.month - 1], digit=month.year % 10)


def usual(root, *months):
    return "-".join(root + spelt("{letter}{0:%y}", month) for month in months)


@given(CODES, MONTHS, st.sampled_from(MARKS))
def test_every_spelling_of_an_outright_gets_one_answer(check, root, month, marks):
    symbols = [marks.format(root + gap + spelt(form, month)) for form in MONTH_FORMS for gap in ("", " ", "_")]
    answers = {symbol: check(symbol, DAY) for symbol in symbols}
    assert answers == dict.fromkeys(symbols, check(usual(root, month), DAY))


@given(CODES, MONTHS, MONTHS, st.sampled_from(MARKS), st.sampled_from(["-", "/", " - "]))
def test_every_spelling_of_a_spread_gets_one_answer(check, root, nearby, far, marks, between):
    for form in MONTH_FORMS:
        first, second = spelt(form, nearby), spelt(form, far)
        for symbol in f"{root} {first}{between}{second}", f"{root}{first}{between}{root}{second}":
            assert check(marks.format(symbol), DAY) == check(usual(root, nearby, far), DAY), symbol


@given(st.sampled_from(sorted(LOOK_ALIKES)), MONTHS, st.sampled_from(MARKS))
def test_a_known_root_wins_over_what_looks_like_a_month(root, month, marks):
    assert parse_symbol(marks.format(root), 2026, LOOK_ALIKES) == (Leg(root, None),)
    for form in MONTH_FORMS:
        for gap in "", " ":
            symbol = marks.format(root + gap + spelt(form, month))
            assert parse_symbol(symbol, 2026, LOOK_ALIKES) == (Leg(root, Month.of(month)),), symbol


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("YNSH7 Comdty", "ZNSH27"),
        ("TTYH7", "ZNSH27"),
        ("F.US.ZZFTH27", "ZFTH27"),
        ("CLTG7H7 Comdty", "CLTG27-CLTH27"),
        ("/CLTG27:XNYM-/CLTH27:XNYM", "CLTG27-CLTH27"),
        ("CLT Feb27-Mar27 Calendar", "CLTG27-CLTH27"),
    ],
)
def test_a_vendors_symbol_gets_the_answer_of_the_exchanges(check, written, meant):
    assert check(written, DAY) == check(meant, DAY)
    assert check(written, DAY).message.startswith(meant)


@pytest.mark.parametrize(
    "symbol", ["CLT 2702", "CLT 27-02", "CLT 27-Feb", "CLT Dec/Jan27", "HGF 27", "CLTG7 Spread", "CLTG7.ICE", "CLT1"]
)
def test_a_symbol_that_could_mean_two_things_is_refused(check, symbol):
    with pytest.raises(BadInput, match="not a symbol"):
        check(symbol, DAY)


def test_the_exchanges_own_symbols_win_over_a_vendors(record):
    codes = [replace(code, vendor_roots=("CLT", "NG", "QNGT")) for code in record.book.by_root["NGT"]]
    book = replace(record.book, codes=(*codes, *record.book.by_root["CLT"]))
    roots = [book.legs_of(f"{root}G7", date(2026, 12, 22))[0].root for root in ("CLT", "NG", "QNGT")]
    assert roots == ["CLT", "NG", "NGT"]


def test_a_vendors_root_does_not_follow_a_code_to_another_product(record):
    (crude,), (gas,) = record.book.by_root["CLT"], record.book.by_root["NGT"]
    former = replace(gas, code="CLT", vendor_roots=("QNGT",), period=type(gas.period)(date.min, date(2005, 1, 1)))
    book = replace(record.book, codes=(former, crude))
    assert book.code_of("QNGTG7", date(2026, 12, 22)) is None
