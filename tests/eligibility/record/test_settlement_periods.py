"""The periods are those of CME Group's page of daily settlement times, SER-4867, SER-5788 and RA2302-5."""

import json
from datetime import date

import pytest

from eligibility.engine.book.rulebook_file import read_rulebook, write_rulebook
from eligibility.engine.market.months import Month
from eligibility.record.values import rulebook_values

ENERGY = "14:28:00 to 14:30:00 New York time"
EXPIRY = "14:00:00 to 14:30:00 New York time"
GOLD = "13:29:00 to 13:30:00 New York time"
SILVER = "13:24:00 to 13:25:00 New York time"
COPPER = "12:59:00 to 13:00:00 New York time"
CRYPTO = "14:59:00 to 15:00:00 Chicago time"


@pytest.fixture
def book(record):
    return record.book


def period(book, key, day, month=None):
    code = next(each for each in book.codes if each.key == key)
    found = book.settlement_period(code, date.fromisoformat(day), month)
    return found and (found.words, found.certainty.value)


@pytest.mark.parametrize(
    ("codes", "eve", "first", "words", "certainty"),
    [
        ("CLT HOT RBT NGT BZT BBT NNT HHT", "2009-05-29", "2009-06-01", ENERGY, "reported"),
        ("CLL BZL HOL RBL", "2011-06-10", "2011-06-13", "16:29:00 to 16:30:00 London time", "reported"),
        ("CLS BZS", "2011-06-10", "2011-06-13", "16:29:00 to 16:30:00 Singapore time", "inferred"),
        ("ESX NQX RTX YMX", "2023-07-28", "2023-07-31", "14:59:30 to 15:00:00 Chicago time", "reported"),
    ],
)
def test_a_period_is_known_from_its_documents_day(book, codes, eve, first, words, certainty):
    for key in codes.split():
        assert period(book, key, eve) is None
        assert period(book, key, first) == period(book, key, "2027-01-05") == (words, certainty)


@pytest.mark.parametrize(
    ("codes", "words"),
    [
        ("GCT", GOLD),
        ("SIT", SILVER),
        ("HGT HG0 HG-MO", COPPER),
        ("PLT", "13:03:00 to 13:05:00 New York time"),
        ("PAT", "12:58:00 to 13:00:00 New York time"),
        ("ZCT SBT ZLT ZMT ZWT KET", "13:14:00 to 13:15:00 Chicago time"),
        ("LET GFT HET", "12:59:30 to 13:00:00 Chicago time"),
        ("ZTT ZFT ZNS TNT ZBT UBT", "13:59:30 to 14:00:00 Chicago time"),
        ("TBT", CRYPTO),
    ],
)
def test_the_pages_periods_are_inferred_before_2025(book, codes, words):
    for key in codes.split():
        assert period(book, key, "2024-12-30") == (words, "inferred")
        assert period(book, key, "2025-01-02") == (words, "reported")


@pytest.mark.parametrize(
    ("codes", "words"),
    [("MCT", ENERGY), ("MGT QOT 1OT", GOLD), ("MST", SILVER), ("MHT", COPPER), ("TBM TET TEM TSL TMS TXP TMX", CRYPTO)],
)
def test_small_contracts_and_the_other_crypto_futures_are_inferred(book, codes, words):
    assert {period(book, key, "2027-01-05") for key in codes.split()} == {(words, "inferred")}


@pytest.mark.parametrize(
    ("key", "eve", "last", "certainty"),
    [
        ("NGT", "2026-10-27", "2026-10-28", "reported"),
        ("CLT", "2026-10-19", "2026-10-20", "inferred"),
        ("HOT", "2026-10-29", "2026-10-30", "inferred"),
        ("RBT", "2026-10-29", "2026-10-30", "inferred"),
    ],
)
def test_an_expiring_month_has_half_an_hour_on_its_last_day(book, key, eve, last, certainty):
    november = Month.of(date(2026, 11, 1))
    assert period(book, key, last, november) == (EXPIRY, certainty)
    assert period(book, key, eve, november) == period(book, key, last, november.plus(1)) == (ENERGY, "reported")


def test_a_period_ends_at_an_early_close(book):
    assert period(book, "ZCT", "2026-11-27") == ("12:04:00 to 12:05:00 Chicago time", "inferred")
    assert period(book, "CLT", "2026-11-27") == (ENERGY, "reported")


@pytest.mark.parametrize("key", ["7FT", "TAS", "TTS", "CLC", "GCD", "HGF", "HOP", "RBP", "AL-MO", "KTT", "EST"])
def test_other_periods_are_not_on_record(book, key):
    assert period(book, key, "2027-01-05") is None


def test_the_rulebook_file_holds_the_periods_and_one_without_them_still_loads(record):
    values = rulebook_values(record.state)
    earlier = {kind: rows for kind, rows in values.items() if kind != "settlement_periods"}
    new, old = write_rulebook(values, 1, ""), write_rulebook(earlier, 1, "")
    assert period(read_rulebook(new, "new")[0], "GCT", "2027-01-05") == (GOLD, "reported")
    assert period(read_rulebook(old, "old")[0], "GCT", "2027-01-05") is None
    assert json.loads(new)["format_version"] == json.loads(old)["format_version"]
