"""Each row of history in ../shared/record-history.md and record-additions.md, on its day and the trade date before.

The cases are model-labelled.
"""

import shutil
from datetime import date
from pathlib import Path

import pytest

from advisories.publishing.changes import Change
from advisories.publishing.models import Amendment, Publication
from advisories.publishing.publish import publish
from advisories.publishing.seeding import bundled
from eligibility.engine.checking.orders import Order
from eligibility.engine.checking.trades import price_trade
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import Coverage, EntryHours, Rule
from eligibility.record.bundled import documents
from tests.eligibility.engine.terms import at
from tests.support import edit, live

YES, NO, OPEN = "eligible", "ineligible", "unknown"
SIX = "WST RTT BHT HPT HHT BBT"
PIT, BLOCK, MO = {"venue": "pit"}, {"venue": "block"}, {"venue": "pit", "type": "mo"}
METALS = "GCT SIT HGT"
FOURTH_MONTHS = "CLTH14 HOTH14 NGTH14 RBTH14 CLTZ13-CLTH14 HOTF14-HOTH14 NGTG14-NGTH14 RBTZ13-RBTG14"

# The day, the symbols, the order's other fields, and the verdicts on the trade date before and on the day.
ROWS = [
    ("2009-09-14", "CLTV09 CLTJ10 HOTZ09 NGTZ09 RBTZ09 RET", {}, OPEN, YES),
    ("2009-09-14", "CLTJ10 HOTZ09 NGTZ09 RBTZ09", PIT, OPEN, YES),
    ("2009-09-14", "CLTV09-CLTX09 CLTF10 GCT BZT", {}, OPEN, NO),
    ("2009-09-14", SIX, {"position": 3}, OPEN, YES),
    ("2009-09-14", "HG AL", MO | {"position": 5}, OPEN, YES),
    ("2009-09-14", "HG AL", MO | {"position": 6}, OPEN, NO),
    ("2009-09-14", "ZCT LET", {}, OPEN, NO),
    ("2009-09-24", SIX, {}, YES, NO),
    ("2009-09-24", SIX, PIT, NO, YES),
    ("2009-09-24", "AL", MO, YES, NO),
    ("2009-12-21", SIX, PIT, YES, NO),
    ("2009-12-21", "BBT BZT XCT XKT LRT LUT CJT KTT TTT YOT", {}, NO, YES),
    ("2009-12-21", "BZT XCT XKT LRT LUT", PIT, NO, YES),
    ("2010-02-08", "CLTH10-CLTJ10 HOTJ10-HOTK10 NGTH10-NGTJ10 RBTJ10-RBTK10", {}, NO, YES),
    ("2010-02-08", "CLTH10-CLTJ10", PIT, NO, YES),
    ("2010-02-08", "CLTH10-CLTJ10", BLOCK, NO, YES),
    ("2010-04-12", "CLTK10-CLTN10 HOTK10-HOTN10 NGTK10-NGTN10 RBTK10-RBTN10 GCTM10 SITK10 NNT 7FT", {}, NO, YES),
    ("2010-04-12", "LRT LUT", {}, YES, NO),
    ("2010-04-12", "GCT NNT", BLOCK, NO, OPEN),
    ("2010-10-25", "HG", MO | {"position": 7}, NO, YES),
    ("2010-10-25", "XKT", {}, YES, NO),
    ("2011-01-24", "HGTH11", {}, NO, YES),
    ("2011-01-24", "HGTK11", {}, NO, NO),
    ("2011-06-13", "CLLU11 BZL HOLN11-HOLU11 RBL", {}, NO, YES),
    ("2011-07-11", "CLSQ11-CLSV11 BZS XKT", {}, NO, YES),
    ("2011-11-07", "CLL BZL HOL RBL CLS BZS", BLOCK, NO, YES),
    ("2011-11-08", "CLT XKT XCT GCT", {}, YES, OPEN),
    ("2013-01-28", "XKT XCT", {}, OPEN, NO),
    ("2013-01-28", "HHTJ13 CLTU13", {}, OPEN, YES),
    ("2013-01-28", "HHT", PIT, OPEN, YES),
    ("2013-01-28", "HHT NNT", BLOCK, OPEN, YES),
    ("2013-03-18", "BZTM13 BZTN13", {}, NO, YES),
    ("2013-04-08", "HOPK13-HOPM13 RBPM13", {}, NO, YES),
    ("2013-04-08", "HOPN13", {}, NO, NO),
    ("2013-10-21", "CLT HOP GCT", {}, YES, OPEN),
    *[("2013-11-18", FOURTH_MONTHS, venue, OPEN, YES) for venue in ({}, PIT, BLOCK)],
    *[("2013-11-18", "CLTJ14 CLTM14 HOTJ14 NGTJ14 RBTJ14", venue, OPEN, NO) for venue in ({}, PIT, BLOCK)],
    *[("2013-11-18", "BZT NNT HHT 7FT", venue | {"position": 3}, OPEN, YES) for venue in ({}, PIT)],
    ("2013-11-18", "RET BBT CLL BZL HOL RBL CLS BZS", {"position": 3}, OPEN, YES),
    ("2013-11-18", "BZT NNT HHT 7FT RET BBT CLL BZL HOL RBL CLS BZS", {"position": 4}, OPEN, NO),
    ("2013-11-18", "KTT CJT TTT YOT", {"position": 1}, OPEN, YES),
    ("2013-11-18", "KTT CJT TTT YOT", {"position": 2}, OPEN, NO),
    ("2013-11-18", "RET BBT KTT CJT TTT YOT HGT CLL", PIT, OPEN, NO),
    ("2013-11-18", "BZT NNT HHT 7FT RET BBT KTT CJT TTT YOT CLLF14-CLLG14", BLOCK, OPEN, OPEN),
    *[("2013-11-18", "GCTZ13 SITZ13", venue, OPEN, YES) for venue in ({}, PIT, BLOCK)],
    ("2013-11-18", "HGTZ13 CLLZ13-CLLG14 CLSF14-CLSG14", {}, OPEN, YES),
    ("2013-11-18", "GCTG14 SITH14 HGTH14 NNTF14-NNTG14 HOP RBP", {}, OPEN, NO),
    ("2013-11-18", "HGT", BLOCK, OPEN, NO),
    ("2013-11-18", "CLL BZL HOL RBL CLS BZS", BLOCK, OPEN, YES),
    ("2013-11-18", "HG", MO | {"position": 7}, OPEN, YES),
    ("2013-11-18", "HG", MO | {"position": 8}, OPEN, NO),
    ("2013-11-20", "CLTZ13 CLTZ13-CLTF14", {}, YES, NO),
    ("2013-11-26", "NGTZ13 NNTZ13 HHTZ13", {}, YES, NO),
    ("2014-12-29", "CLT HOT NGT RBT", {"position": 4}, YES, YES),
    ("2014-12-29", "BZT NNT HHT 7FT BBT", {"position": 3}, YES, YES),
    ("2014-12-29", "CLT", {"position": 7}, NO, NO),
    ("2014-12-29", "CLTG15-CLTH15", {}, YES, YES),
    ("2015-05-18", "HGTN15", {}, YES, YES),
    ("2015-05-18", "HGTU15", {}, NO, YES),
    ("2015-05-28", "HGTN15 HGTU15", {}, YES, YES),
    ("2015-05-28", "HOP RBP", {}, NO, NO),
    ("2015-05-28", "BZT NNT HHT 7FT RET BBT KTT CJT TTT YOT CLLN15-CLLQ15", BLOCK, OPEN, YES),
    ("2015-06-08", "ZCT LET", {}, NO, OPEN),
    ("2017-04-03", "LETM17-LETV17 HETM17-HETQ17", {}, OPEN, YES),
    ("2017-05-19", "ZCTN17-ZCTZ17", {}, OPEN, YES),
    ("2017-05-19", "ZCTH18", {}, OPEN, NO),
    ("2017-05-22", "PLTN17", {}, NO, YES),
    ("2017-05-22", "PLTV17", {}, NO, OPEN),
    ("2017-08-02", "PLTV17", {}, OPEN, YES),
    ("2017-08-02", "PLTF18", {}, OPEN, NO),
    ("2017-10-23", "GCDZ17", {}, NO, YES),
    ("2017-11-29", "7FT", {"position": 3}, OPEN, YES),
    ("2018-08-10", "GCTG19 SITZ18 HGTZ18 HG0Q18", {}, OPEN, YES),
    ("2018-08-10", "GCTV18 GCTZ18-GCTG19", {}, OPEN, NO),
    ("2018-08-10", "HG0Q18", {"ticks": 1}, OPEN, NO),
    ("2018-08-13", "GCTJ19 SITH19 HGTH19 GCTZ18-GCTJ19", {}, NO, YES),
    ("2018-09-24", "MGTZ18", {}, NO, YES),
    ("2018-11-19", "PATZ18", {}, NO, YES),
    ("2019-02-25", "HGFH19", {}, NO, YES),
    ("2019-02-27", "GCTZ19", {}, OPEN, YES),
    ("2019-02-27", "GCTJ19-GCTM19", {}, OPEN, OPEN),
    ("2019-07-17", "PLTF20 PATU19 ZCTU19-ZCTN20", {}, OPEN, YES),
    ("2019-07-17", "PATZ19 ZCTU20", {}, OPEN, NO),
    ("2021-01-22", "CLTG22 NGTF22 RBTQ21 HOTN21 BZTK21 CLTH21-CLTM21 RBTG21-RBTK21", {}, OPEN, YES),
    ("2021-01-22", "CLTH22 HOTQ21 CLTH21-CLTN21", {}, OPEN, OPEN),
    ("2021-01-22", "CLTH21", BLOCK, OPEN, YES),
    ("2021-01-22", "NGTH21", BLOCK, OPEN, OPEN),
    ("2021-11-15", "ZTTZ21 ZFTZ21 ZNSZ21 TNTZ21 ZBTZ21 UBTZ21", {}, NO, YES),
    ("2022-08-08", "MCTU22", {}, NO, YES),
    ("2022-08-08", "MCTV22", {}, NO, OPEN),
    ("2023-02-06", "TBTG23 TBMG23", {}, NO, YES),
    ("2023-02-06", "TBTG23", {"ticks": 1}, NO, OPEN),
    ("2023-03-14", "TBTH23 TBMH23", {"ticks": 25}, OPEN, YES),
    ("2024-04-18", "TBTJ24 TBMJ24", {"ticks": 25}, OPEN, YES),
    ("2024-04-18", "TBTK24", {}, OPEN, NO),
    ("2024-06-17", "CLCN24", {}, NO, YES),
    ("2025-03-17", "TETH25 TEMH25", {}, NO, YES),
    ("2025-04-21", "TBTM25 TBMJ25 TETM25", {"ticks": 25}, OPEN, YES),
    ("2025-04-21", "TBMK25 TEMJ25", {"ticks": 25}, OPEN, NO),
    ("2025-07-02", "MGTG26 GCTV25 SITN26 HGTN26 HG0N25 PLTF26 PATZ25", {}, OPEN, YES),
    ("2025-07-02", "MGTV25", {}, OPEN, NO),
    ("2025-07-28", "QOTV25 1OTV25 MHTU25 MSTU25", {}, NO, YES),
    ("2025-07-28", f"{METALS} MGTV25 HG0 PLT PAT", {}, OPEN, YES),
    ("2025-12-15", "TSLG26 TMSG26 TXPG26 TMXZ25-TMXG26", {}, NO, YES),
    ("2026-02-09", "TBTJ26 TBMJ26 TET TEM TSL TMS TXP TMX", {"ticks": 20}, OPEN, YES),
    ("2026-07-27", f"{METALS} PLT PAT TBT TMX", {}, YES, YES),
]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row[0]} {row[1].split()[0]}")
def test_a_row_holds_from_its_day_and_not_the_trade_date_before(record, check, row):
    day, symbols, fields, *expected = row
    before = record.book.calendar.shift(date.fromisoformat(day), -1).isoformat()
    for symbol in symbols.split():
        assert [check(symbol, each, **fields).verdict for each in (before, day)] == expected, symbol


@pytest.mark.parametrize(
    ("symbol", "day", "certainty"),
    [
        ("WST", "2009-09-23", "disputed"),
        ("CLT", "2009-12-18", "reported"),
        ("CLT", "2009-12-21", "inferred"),
        ("CLT", "2010-02-08", "reported"),
        ("XKT", "2011-07-08", "disputed"),
        ("XKT", "2011-07-11", "reported"),
        ("CLT", "2013-03-15", "inferred"),
        ("CLT", "2013-03-18", "reported"),
        ("CLT", "2013-04-08", "inferred"),
        ("CLT", "2013-11-18", "reported"),
        ("CLT", "2013-11-19", "inferred"),
        ("HOP", "2013-11-18", "reported"),
        ("HOP", "2013-11-19", "inferred"),
        ("CLT", "2015-05-27", "inferred"),
        ("GCT", "2015-05-27", "inferred"),
        ("HGT", "2015-05-15", "inferred"),
        ("HGT", "2015-05-18", "reported"),
        ("CLT", "2015-05-28", "stated"),
        ("GCT", "2025-07-28", "reported"),
        ("GCT", "2025-07-29", "inferred"),
        ("TBT", "2026-02-09", "reported"),
        ("TBT", "2026-02-10", "inferred"),
    ],
)
def test_a_span_is_only_as_firm_as_its_part(check, symbol, day, certainty):
    assert check(symbol, day).certainty == certainty


def test_the_rows_to_2010_10_25_add_up_to_the_2010_edition(record):
    def table(day):
        rules = (rule for rule in record.book.rules if day in rule.period)
        return {
            (rule.code.root, venue): (rule.selection.words, rule.spread_words, rule.max_ticks)
            for rule in rules
            for venue in rule.venues
        }

    built, edition = table(date(2010, 10, 22)), table(date(2010, 10, 25))
    # The last row's own two changes.
    del built["XKT", Venue.GLOBEX]
    built["HG", Venue.PIT] = ("First 7 months", *built["HG", Venue.PIT][1:])
    assert built == edition


def test_every_rule_lies_within_what_is_known(record):
    book = record.book
    for rule in book.rules:
        for day in (rule.period.first, min(rule.period.last, date(2026, 12, 24))):
            assert all(book.coverage_index.covering(rule.code, day, venue) for venue in rule.venues), rule.key


def test_there_was_no_bar_on_entry_before_2010_10_25(check):
    assert check("CLTZ10", time="2010-10-21T15:00-04:00").verdict == YES
    assert check("XKT", time="2010-10-21T15:00-04:00").verdict == YES
    assert check("CLTZ10", time="2010-10-26T15:00-04:00").verdict == NO


@pytest.mark.parametrize("code", ["CLT", "NGT", "BZT", "7FT", "GCT", "SIT", "HGT", "CLL", "CLS"])
def test_sundays_pre_open_lay_in_sixteen_minutes_from_2012_04_16_to_2013_01_15(check, code):
    def leans(day, *clocks):
        return [check(code, time=at(f"{day} {clock}")).likely for clock in clocks]

    for sunday in "2012-04-15", "2013-01-13":
        assert leans(sunday, "15:59:59", "16:00", "16:15:59", "16:16") == [NO, None, None, YES]
    # The next Sunday is the eve of a holiday.
    assert check(code, time=at("2013-01-27 16:10")).verdict == YES


def test_on_the_sunday_before_that_the_pre_open_was_at_17_15_new_york_time(check):
    assert check("CLT", time=at("2012-04-08 16:10")).likely == NO


@pytest.mark.parametrize("day", ["2012-04-16", "2012-08-09", "2013-01-14", "2013-01-15"])
def test_the_weekday_pre_opens_of_2012_are_as_in_later_years(check, day):
    def leans(code, *clocks):
        return [check(code, time=at(f"{day} {clock}")).likely for clock in clocks]

    assert leans("CLT", "16:30", "16:44:59", "16:45", "16:45:59", "16:46") == [NO, NO, None, None, YES]
    assert leans("CLL", "16:34", "16:49:59", "16:50") == [NO, NO, YES]


@pytest.mark.parametrize(
    ("day", "prices"), [("2013-11-15", ["93.00", "93.49"]), ("2013-11-18", ["93.00", "93.49"]), ("2013-11-19", [])]
)
def test_legs_are_known_to_be_priced_as_in_2010_until_2013_11_18(record, day, prices):
    order = Order("CLTF14-CLTG14", date.fromisoformat(day), ticks=1)
    legs, _ = price_trade(record.checker, order, {"settlement": "93.00", "far_settlement": "93.50"})
    assert [str(leg.price) for leg in legs] == prices


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("name", "model", "key", "field", "value"),
    [
        ("31-lists-from-2013-to-2015", Rule, "CLT-2014", "positions", "1-5"),
        ("31-lists-from-2013-to-2015", Coverage, "HGT-2015-05", "effective_from", "2015-05-11"),
        ("33-sunday-pre-open-of-2012", EntryHours, "2012-gold", "random_start", 120),
    ],
)
def test_a_document_of_history_is_held_where_staff_have_edited_its_days(tmp_path, name, model, key, field, value):
    undone = [Change(**each) for each in Publication.objects.get(document=name).changes]
    publish([change.reversed() for change in undone], by=None, reason="As before the document")
    edit(model, key, **{field: value})
    again = [Path(shutil.copy(path, tmp_path / "again.yaml")) if path.stem == name else path for path in documents()]
    assert bundled.load(again) == [Amendment.objects.get(document="again", status="draft")]
    assert str(getattr(live(model, key), field)) == str(value)


def test_an_efp_in_a_gap_says_when_the_rule_gained_it(check):
    assert any("2018-02-05" in caveat for caveat in check("CLT", "2020-04-20", venue="efp").caveats)


def test_the_b_c_index_still_answers_to_the_label_that_1_0_gave_it(check):
    assert [check(root, "2010-11-01", venue="pit", position=1).reason for root in ("XKT", "BCINDEX")] == ["ok", "ok"]
