"""The table of 2026-07-27. Expected contracts are model-labelled, from its rules and the 2026 calendar."""

import re
from itertools import combinations

import pytest

from eligibility.engine.market.months import Month
from tests.support import day, shared

ENERGY_RUN = ["U26", "V26", "X26", "Z26", "F27", "G27", "H27", "J27", "K27", "M27", "N27", "Q27", "U27"]


def first(count, *extra):
    return " ".join([*ENERGY_RUN[:count], *extra])


# Codes: their months on 2026-08-03, how many spreads, and the first trade date with other months.
TABLE = {
    "CLT": (first(13, "Z27", "M28"), 12 + 10 + 7, "2026-08-20"),
    "MCT": (first(11), 0, "2026-08-19"),
    "HOT": (first(7, "M27"), 28, "2026-08-31"),
    "RBT": (first(7), 21, "2026-08-31"),
    "BZT": ("V26 X26 Z26 F27 G27 H27 J27 K27 M27 N27 Q27 U27 Z27", 16, "2026-08-31"),
    "BBT": ("V26 X26 Z26 F27 G27 Z27", 0, "2026-08-27"),
    "NGT": (first(12), 66, "2026-08-27"),
    "NNT HHT": (first(3), 0, "2026-08-27"),
    "7FT": ("Q26 U26 V26", 0, "2026-08-11"),
    "CLL CLS": (first(3), 3, "2026-08-21"),
    "HOL RBL": (first(3), 3, "2026-09-01"),
    "BZL BZS": ("V26 X26 Z26", 3, "2026-08-31"),
    "CLC": ("U26", 0, "2026-08-21"),
    "GCT MGT QOT 1OT": ("V26 Z26 G27 J27 M27", 10, "2026-09-29"),
    "GCD": ("Z26", 0, "2026-11-27"),
    "SIT MST HGT MHT": ("U26 Z26 H27 K27 N27", 10, "2026-08-28"),
    "HG0": ("Q26", 0, "2026-08-28"),
    "HGF": ("U26", 0, "2026-08-28"),
    "PLT": ("V26 F27", 1, "2026-09-29"),
    "PAT": ("U26 Z26", 1, "2026-08-28"),
    "ZCT ZWT KET": ("U26 Z26 H27 K27 N27", 10, "2026-08-31"),
    "SBT": ("U26 X26 F27 H27 K27 N27", 15, "2026-08-31"),
    "ZLT": ("U26 V26 Z26 F27 H27 K27 N27", 21, "2026-08-31"),
    "ZMT": ("U26 V26 Z26 F27 H27 K27", 15, "2026-08-31"),
    "LET HET": ("V26 Z26 G27 J27 M27", 10, "2026-09-30"),
    "GFT": ("U26 V26", 1, "2026-08-31"),
    "ZTT ZFT ZNS TNT ZBT UBT": ("U26", 0, "2026-08-17"),
    "TBT TBM TET TEM TSL TMS TXP TMX": ("Q26 U26 V26", 3, "2026-08-28"),
}


@pytest.fixture
def row(record):
    return lambda code, date: next(row for row in record.listing(day(date)).rows if row.code.code == code)


def suffixes(months):
    return " ".join(month.suffix for month in months)


def test_every_code_of_the_edition_is_listed(record):
    listed = {row.code.code for row in record.listing(day("2026-08-03")).rows if row.code.type in ("tas", "tam")}
    assert listed == {"TAS", "TTS", *" ".join(TABLE).split()}


@pytest.mark.parametrize("codes", TABLE)
def test_months_spreads_and_roll_day(row, codes):
    for found in (row(code, "2026-08-03") for code in codes.split()):
        assert (suffixes(found.months), len(found.spreads), str(found.next_roll.day)) == TABLE[codes]


def test_seasonal_months_are_the_columns_of_the_record(record, row):
    lines = re.findall(r"^\| [A-Z][a-z]{2} \| ([A-Z |]+) \|$", shared("record.md").read_text(), re.MULTILINE)
    assert len(lines) == 12
    for number, line in enumerate(lines, start=1):
        month, calendar = Month(2027, number), record.book.calendar
        for date in calendar.shift(month.day(1), -1), calendar.shift(month.plus(1).day(1), -2):
            letters = [suffixes(row(code, str(date)).months)[::4] for code in ("SBT", "ZLT", "ZMT", "ZWT", "KET")]
            assert letters == line.split(" | ")


def test_the_window_shifts_on_the_last_trading_day(row, check):
    assert suffixes(row("NGT", "2026-08-27").months) == "V26 X26 Z26 F27 G27 H27 J27 K27 M27 N27 Q27 U27"
    assert check("NGTU26", "2026-08-27").reason == "last_trading_day"
    assert check("BZTV26", "2026-08-28").verdict == "eligible"


def test_rbob_has_its_december_only_while_the_seventh_month_is_june_to_november(row):
    last = [row("RBT", date).months[-1].suffix for date in ("2026-10-01", "2026-11-02", "2027-04-01", "2027-06-01")]
    assert last == ["K27", "Z27", "Z27", "F28"]


def test_brent_spreads_reach_the_next_december(row):
    def beyond_six(date):
        found = row("BZT", date)
        return [suffixes(pair) for pair in found.spreads if pair not in combinations(found.months[:6], 2)]

    assert beyond_six("2026-08-03") == ["H27 Z27"]
    assert beyond_six("2026-12-01") == [f"{month}27 Z27" for month in "GHJKMN"]


@pytest.mark.parametrize(
    ("symbol", "date", "fields", "reason"),
    [
        ("CLTM28", "2026-08-03", {}, "ok"),
        ("CLTZ28", "2026-08-03", {}, "month_not_eligible"),
        ("CLTZ26-CLTM27", "2026-08-03", {}, "no_record"),
        ("CLTZ27-CLTM28", "2026-08-03", {}, "no_record"),
        ("CLTV26-CLTM27", "2026-08-03", {}, "spread_not_listed"),
        ("CLTU26-CLTZ27", "2026-08-03", {}, "spread_not_listed"),
        ("NNTU26-NNTV26", "2026-08-03", {}, "no_record"),
        ("BZTV26", "2026-08-03", {"ticks": 40, "venue": "efr"}, "ok"),
        ("QOTZ26", "2026-08-03", {"ticks": 5}, "ticks_out_of_range"),
        ("HG0Q6", "2026-08-27", {"venue": "block", "quantity": 5}, "ok"),
        ("HG0", "2026-08-27", {"ticks": 1}, "ticks_out_of_range"),
        ("HGTZ26", "2026-08-03", {"venue": "block", "quantity": 19}, "below_block_minimum"),
        ("HGTH27", "2026-08-03", {"venue": "block", "quantity": 5}, "ok"),
        ("HGTZ26-HGTH27", "2026-08-03", {"venue": "block", "quantity": 5}, "below_block_minimum"),
        ("HETK27", "2026-12-01", {}, "month_not_eligible"),
        ("ZNSZ26", "2026-08-14", {}, "month_not_eligible"),
        ("ZNSU26-ZNSZ26", "2026-08-17", {}, "ok"),
        ("ZNSU26", "2026-08-28", {}, "ok"),
        ("ZNSU26", "2026-09-01", {}, "month_not_eligible"),
        ("TBTZ26", "2026-12-23", {"ticks": -20}, "ok"),
        ("TBTH27", "2026-12-28", {}, "ok"),
        ("TETZ26", "2026-12-23", {}, "ok"),
        ("TETZ26", "2026-12-23", {"ticks": 41}, "ticks_out_of_range"),
        # The day before November's last Friday is Thanksgiving.
        ("TBTX26", "2026-11-25", {}, "ok"),
        ("TBTX26", "2026-11-27", {}, "month_not_eligible"),
        ("TTS", "2026-08-03", {"position": 1}, "ok"),
        ("TASU26", "2026-08-03", {}, "no_record"),
        ("CJTZ26", "2026-08-03", {}, "code_not_listed"),
        ("CLTV26", "2026-07-24", {}, "no_record"),
    ],
)
def test_boundaries(check, symbol, date, fields, reason):
    assert check(symbol, date, **fields).reason == reason


def test_the_edition_is_never_given_as_the_day_of_a_change(record):
    assert {step.effective for step in record.steps if str(step.seen) in ("2015-05-28", "2026-07-27")} == {None}
