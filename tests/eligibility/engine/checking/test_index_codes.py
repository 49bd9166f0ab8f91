"""BTIC, TACO and TMAC. The expected terms are model-labelled from record-index.md and the calendar.

The terms that record-additions.md adds are held in test_later_terms.py.
"""

from datetime import timedelta
from decimal import Decimal

import pytest

from advisories.models import RuleText
from advisories.publishing.changes import Change
from advisories.publishing.validation import problems
from eligibility.engine.market.months import Month
from eligibility.models import Product
from tests.eligibility.engine.terms import CHICAGO, LONDON, NEW_YORK, at, by_code
from tests.support import day, shared_rows

TUESDAY = "2026-12-22"
QUARTERS = [f"{letter}{year}" for year in range(27, 34) for letter in "HMUZ"]
BARRED, UNKNOWN, NO = "outside_entry_hours", "no_record", "month_not_eligible"

# How many quarters are listed, the reasons for the next one and for a later December, and March 2027's last days:
# the code's and the future's.
THIRD_FRIDAY = ("2027-03-18", "2027-03-19")
FAMILIES = {
    "es": (21, NO, NO, THIRD_FRIDAY),
    "nq": (6, NO, UNKNOWN, THIRD_FRIDAY),
    "rty": (5, NO, NO, THIRD_FRIDAY),
    "ym": (4, NO, NO, THIRD_FRIDAY),
    "tmac": (1, NO, NO, THIRD_FRIDAY),
    "sector": (5, NO, NO, THIRD_FRIDAY),
    "russell-1000": (5, NO, NO, THIRD_FRIDAY),
    "total-return": (5, UNKNOWN, UNKNOWN, THIRD_FRIDAY),
    "us-index": (1, UNKNOWN, UNKNOWN, THIRD_FRIDAY),
    "single-stock": (1, UNKNOWN, UNKNOWN, THIRD_FRIDAY),
    "bloomberg": (5, NO, UNKNOWN, ("2027-03-16", "2027-03-17")),
    "credit": (3, NO, NO, ("2027-03-15", "2027-03-16")),
    "euro": (1, NO, NO, ("2027-03-12", "2027-03-15")),
}
# A code's own entry comes before its family's.
TICKS = by_code(
    {
        "es nq rty tmac russell-1000 TRB HYBT ETB ENB ATB": "0.05",
        "ym YMX BTB BNB ABB MIB MYB AMB": "1",
        "sector N1T R1B R2T NIT NKT EMB EYB AHB": "0.1",
        "XFT XRT XZT": None,
        "DTT": "0.5",
        "bloomberg credit DRT GDT": "0.01",
        "IQBT": "0.25",
        "euro": "0.000005",
        "TPB TPT": "0.025",
        "EMT RGT RVT 2VT": "0.05",
        "IPT": "0.25",
        "FTC": "1",
        "GIT ANB": "0.001",
        "CCT DLBT": "0.01",
        "SET INB": "0.0001",
        "VNB": "0.0005",
        "BNS": "0.00005",
        "6EP": "0.000005",
    }
)
BLOCK_TICKS = {"IQBT": "0.01", "HYBT": "0.01", "6EB": "0.000001", "6EP": "0.000001"}
MINIMUMS = by_code(
    {
        "es nq ym TRB N1T DTT": 500,
        "rty": 40,
        "sector russell-1000 total-return bloomberg credit NIT NKT FTC DRT GDT GIT DLBT": 50,
        "IQBT HYBT EMB EYB AHB": 100,
        "euro 6EP": 150,
        "CCT": 20,
        "crypto BVB NCIB": 5,
        "MIB MYB AMB OLB ONB CYB LYB XYB VNB BNS MCIB": 10,
        "BLB BFB BAB": 25,
    }
)
NOT_FIRM = set("ESQ NQQ RTQ sector total-return IQBT HYBT EMB EYB AHB FTC DRT GDT GIT".split())  # noqa: SIM905
NO_BLOCKS = {"TPB", "TPT"}
# The codes that came after the workbook, and those of it whose months, hours or future came on record later.
NEW = ["BUN", "BMU", "BCB", "BMC", "NKQ", "NIQ"]
LATER_MONTHS = by_code({"EMT RGT RVT 2VT IPT ANB VNB INB BNS FTC NKT NIT TPB TPT DRT GDT GIT CCT SET DLBT 6EP": True})
LATER_HOURS = by_code({"single-stock air bloomberg SMET DVT E3T FTC NKT NIT TPB TPT DRT GDT GIT CCT DLBT 6EP": True})
FUTURES = {"CNB": "ADA", "CYB": "MCA", "LNB": "LNK", "LYB": "MLN", "YLB": "XLM", "XYB": "MXL", "DLBT": "DLB"}
FUTURES |= {"ANB": "AVA", "VNB": "MAV", "INB": "SUI", "BNS": "MSU"}
US_EQUITIES = {"es", "nq", "rty", "ym", "russell-1000", "sector", "total-return", "us-index", "tmac"}
FIXINGS = {"London": (LONDON, "16:01:30"), "New York": (NEW_YORK, "16:01:30"), "Hong Kong": ("Asia/Hong_Kong", "16:01")}


@pytest.fixture(scope="module")
def rows():
    listed = (row for row in shared_rows("index_codes_2026-07-27.csv") if row["family"] != "omitted")
    return [row | {"future": FUTURES.get(row["code"], row["future"])} for row in listed]


@pytest.fixture
def block_rows(rows):
    return [row for row in rows if row["code"] not in NO_BLOCKS]


@pytest.fixture
def family(rows):
    def family(*names):
        codes = [row["code"] for row in rows if row["family"] in names and not term(LATER_MONTHS, row)]
        assert codes
        return codes

    return family


@pytest.fixture
def across(check):
    def across(code, text, zone=CHICAGO):
        moment = at(text, zone)
        return [check(code, time=each).reason for each in (moment - timedelta(microseconds=1), moment)]

    return across


def term(table, row):
    return table.get(row["code"], table.get(row["family"]))


def test_the_bundled_record_is_valid(record):
    rows = (
        Change(label, key, None, values)
        for label, table in record.state.tables.items()
        for key, values in table.items()
    )
    assert problems(record.state, list(rows)) == []


def test_the_table_has_every_code_once_as_the_workbook_gives_it(record, rows):
    listed = [row.code for row in record.listing(day(TUESDAY)).rows if row.code.type in ("btic", "taco", "tmac")]
    assert sorted(code.code for code in listed) == sorted([*(row["code"] for row in rows), *NEW])
    assert len(rows) == 175
    for row in rows:
        code = record.book.code(row["code"], day(TUESDAY))
        product = code.product
        [stored] = record.state.where(Product, "symbol", product.symbol)
        facts = (code.type, product.exchange, product.asset_class, product.cleared_as, stored.chapter)
        assert facts == tuple(row[name] for name in ("type", "exchange", "asset_class", "future", "rulebook_chapter"))
        assert product.name == row["name"].split(", ")[0]
        assert code.is_financing_spread == (row["family"] == "air")


def test_each_type_has_its_venues(check, rows):
    for row in rows:
        venues = {
            venue
            for venue in ("globex", "block", "efp", "efr", "pit")
            if check(row["code"], TUESDAY, venue=venue).reason == "ok"
        }
        expected = term(by_code({"tmac": "globex block efp efr", "swap": "block", "TPB TPT": "globex"}), row)
        expected = expected or "globex block"
        assert venues == set(expected.split()), row


@pytest.mark.parametrize("name", FAMILIES)
def test_a_familys_months(check, family, name):
    count, following, december, _ = FAMILIES[name]
    for code in family(name):
        reasons = [check(code + month, TUESDAY).reason for month in (*QUARTERS[: count + 1], "Z32")]
        assert reasons == [*["ok"] * count, following, december], code
        # A spread is not on record, unless a leg is known to be ineligible.
        spread = "ineligible" if check(f"{code}M27", TUESDAY).verdict == "ineligible" else "unknown"
        assert check(f"{code}H27-{code}M27", TUESDAY).verdict == spread, code


@pytest.mark.parametrize("name", FAMILIES)
def test_a_code_ends_on_the_business_day_before_its_future(record, check, family, name):
    last, expiry = FAMILIES[name][-1]
    for code in family(name):
        assert record.book.code(code, day(last)).product.last_trading_day(Month(2027, 3)) == day(expiry)
        for venue in "globex", "block":
            verdicts = [check(f"{code}H27", date, venue=venue).verdict for date in (last, expiry)]
            assert verdicts == ["eligible", "ineligible"], code
        assert check(f"{code}M27", expiry).verdict == "eligible"


def test_june_2027_ends_a_day_early_because_its_third_friday_is_a_holiday(record, check, family):
    for code in family(*US_EQUITIES, "single-stock"):
        assert record.book.code(code, day(TUESDAY)).product.last_trading_day(Month(2027, 6)) == day("2027-06-17")
        assert [check(f"{code}M27", date).verdict for date in ("2027-06-16", "2027-06-17")] == [
            "eligible",
            "ineligible",
        ]


def test_tmacs_next_quarter_is_disputed_from_the_first_of_the_month(check, family):
    for code in family("tmac"):
        answers = [check(f"{code}M27", date) for date in ("2027-02-26", "2027-03-01", "2027-03-18", "2027-03-19")]
        assert [answer.verdict for answer in answers] == ["ineligible", "unknown", "unknown", "eligible"]
        assert [answer.certainty == "disputed" for answer in answers] == [False, True, True, False]


def test_crypto_has_the_nearest_month_until_the_day_before_its_future_ends(check, family):
    # December's last Friday is Christmas Day, so the future ends on the 24th.
    for code in family("crypto"):
        assert [check(f"{code}Z26", date).verdict for date in ("2026-12-23", "2026-12-24")] == [
            "eligible",
            "ineligible",
        ]
        assert [check(f"{code}F27", date).verdict for date in ("2026-12-23", "2026-12-24")] == ["unknown", "eligible"]


def test_without_a_calendar_no_month_is_known(check, family):
    for code in family("air", "other", "swap"):
        orders = ({"symbol": f"{code}H27"}, {"symbol": f"{code}H27-{code}M27"}, {"symbol": code, "position": 1})
        assert {check(date=TUESDAY, venue="block", **order).verdict for order in orders} == {"unknown"}, code


def test_what_the_workbook_omits_is_unknown(check):
    codes = [row["code"] for row in shared_rows("index_codes_2026-07-27.csv") if row["family"] == "omitted"]
    assert len(codes) == 8
    assert {check(code + month, TUESDAY).verdict for code in codes for month in ("", "H7")} == {"unknown"}


@pytest.mark.parametrize("code", ["TXOM0", "TMU00", "TTXN0", "TVZ00", "TUNH0", "TJPM0"])
def test_a_code_that_looks_like_a_contract_is_read_as_the_code(check, code):
    bare, dated = check(code, TUESDAY), check(f"{code}H7", TUESDAY)
    assert (bare.verdict, "month" in bare.unchecked) == ("eligible", True)
    assert (dated.verdict, "month" in dated.unchecked) == ("eligible", False)


@pytest.mark.parametrize("venue", ["globex", "block"])
def test_a_price_is_a_whole_number_of_the_venues_ticks(check, rows, block_rows, venue):
    for row in block_rows if venue == "block" else (row for row in rows if row["family"] != "swap"):
        code, tick = row["code"], term(TICKS | BLOCK_TICKS if venue == "block" else TICKS, row)
        if tick:
            prices = (Decimal(tick), Decimal(tick) * -3, Decimal(tick) / 2)
            assert [check(code, TUESDAY, venue=venue, price=each).reason for each in prices] == [
                "ok",
                "ok",
                "off_tick",
            ], code
        else:
            assert check(code, TUESDAY, venue=venue, price="1").reason == UNKNOWN, code


def test_only_tmac_has_a_range(check, block_rows):
    for row in block_rows:
        most = term({"tmac": 20, "YMX": 4}, row)
        reasons = [
            check(row["code"], TUESDAY, venue="block", ticks=n).reason for n in (most or 5000, -(most or 5000) - 1)
        ]
        assert reasons == ["ok", "ticks_out_of_range" if most else "ok"], row


def test_a_block_is_judged_at_its_minimum_and_one_lot_below(check, block_rows):
    for row in (row for row in block_rows if row["code"] != "SET"):
        lots = term(MINIMUMS, row)
        sizes = (lots, lots - 1) if lots else (100_000, 1)
        verdicts = [check(row["code"], time=at(f"{TUESDAY} 07:00"), venue="block", quantity=n).verdict for n in sizes]
        is_firm = lots and NOT_FIRM.isdisjoint((row["code"], row["family"]))
        assert verdicts == ["eligible" if lots else "unknown", "ineligible" if is_firm else "unknown"], row


@pytest.mark.parametrize("symbol", ["ESTH7", "NQTH7"])
def test_the_largest_indices_have_a_lower_minimum_out_of_hours(check, symbol):
    for clock, lots in ("06:59:59", 100), ("07:00", 500), ("15:59:59", 500), ("16:00", 100):
        answers = [check(symbol, time=at(f"{TUESDAY} {clock}"), venue="block", quantity=n) for n in (lots, lots - 1)]
        assert [answer.reason for answer in answers] == ["ok", "below_block_minimum"]


def test_what_the_documents_dispute_is_marked(check):
    answers = [check(code, TUESDAY, price="0.10") for code in ("XFT", "XRT", "XZT")]
    answers += [check(code, TUESDAY, venue="block", quantity=50) for code in ("EMB", "EYB", "AHB")]
    assert {(answer.verdict, answer.certainty) for answer in answers} == {("unknown", "disputed")}
    assert [check("EMB", TUESDAY, venue="block", quantity=n).verdict for n in (10, 9)] == ["unknown", "ineligible"]


def test_a_euro_block_after_the_london_rate_belongs_to_the_next_trade_date(check):
    answers = [check("6EBH27", time=at(f"2027-03-12 {clock}", LONDON), venue="block") for clock in ("15:59", "16:00")]
    assert [answer.verdict for answer in answers] == ["eligible", "ineligible"]


def test_a_block_of_a_basis_says_that_its_fairness_was_not_judged(check, block_rows):
    for row in block_rows:
        caveats = " ".join(check(row["code"], TUESDAY, venue="block").caveats)
        assert caveats.count("fair and reasonable") == (row["type"] != "tmac"), row


def test_every_code_has_its_familys_hours_or_none(across, check, rows):
    def trade_dates(code, text, zone=CHICAGO):
        moments = (at(text, zone) - timedelta(seconds=1), at(text, zone))
        return [str(check(code, time=moment, venue="block").trade_date) for moment in moments]

    for row in rows:
        code, place = row["code"], row["name"].rpartition(", ")[2]
        if row["type"] == "taco":
            assert across(code, "2026-12-08 08:30") == across(code, "2026-12-08 16:00") == ["ok", BARRED]
            for opening in "2026-12-08 09:30", "2026-12-08 16:45", "2026-12-06 16:00":
                assert across(code, opening) == [BARRED, "ok"]
            assert trade_dates(code, "2026-12-04 08:30") == ["2026-12-04", "2026-12-07"]
        elif row["family"] in {*US_EQUITIES, "credit"}:
            assert across(code, "2026-12-08 15:00") == ["ok", BARRED]
            assert across(code, "2026-12-08 16:45") == across(code, "2026-12-06 16:00") == [BARRED, UNKNOWN]
            assert across(code, "2026-12-08 16:46") == [UNKNOWN, "ok"]
            assert trade_dates(code, "2026-12-08 15:00") == ["2026-12-08", "2026-12-09"]
            assert across(code, "2026-12-24 12:00") == ["ok", "ok" if row["family"] == "credit" else UNKNOWN]
        elif place in FIXINGS:
            zone, opens = FIXINGS[place]
            assert across(code, "2026-12-08 16:00", zone) == across(code, "2026-12-05 02:00") == ["ok", BARRED], code
            assert across(code, f"2026-12-08 {opens}", zone) == across(code, "2026-12-05 03:45") == [BARRED, "ok"]
            assert trade_dates(code, "2026-12-04 16:00", zone) == ["2026-12-04", "2026-12-07"]
        elif row["family"] != "swap" and not term(LATER_HOURS, row):
            assert across(code, "2026-12-08 09:00") == [UNKNOWN, UNKNOWN], code


@pytest.mark.parametrize(
    ("codes", "month", "before", "start", "after"),
    [
        ("ESQ", "M18", "2018-05-11", "2018-05-14", "2018-05-15"),
        ("NQQ RTQ", "M20", "2020-03-20", "2020-03-23", "2020-03-24"),
        ("6EB", "H23", "2023-02-03", "2023-02-06", "2023-02-07"),
        ("ESX NQX RTX YMX", "U23", "2023-07-28", "2023-07-31", "2023-08-01"),
        ("IQBT HYBT", "U24", "2024-09-13", "2024-09-16", "2024-09-17"),
        ("BAT BGT BLT BET BPT BMT BST", "M25", "2025-03-28", "2025-03-31", "2025-04-01"),
        ("IQST IQYT IQLT", "M26", "2026-03-27", "2026-03-30", "2026-03-31"),
    ],
)
def test_a_start_vouches_for_its_own_day_and_those_before(check, codes, month, before, start, after):
    for code in codes.split():
        assert [check(code + month, date).reason for date in (before, start, after)] == [
            "code_not_listed",
            "ok",
            UNKNOWN,
        ]
        assert check(f"{code}Z27", start).verdict == check(code + month, start, venue="block").verdict == "unknown"


def test_a_sighting_vouches_for_one_day(check):
    for code in "EST", "NQT", "RLT", "YMT":
        verdicts = [check(f"{code}H21", date).verdict for date in ("2021-03-05", "2021-03-08", "2021-03-09")]
        assert verdicts == ["unknown", "eligible", "unknown"]
    assert check("RLTU15", "2015-08-03").verdict == "unknown"


def test_a_reused_code_keeps_its_earlier_meaning(record):
    products = [record.book.code("RET", day(date)).product.symbol for date in ("2015-06-10", TUESDAY)]
    assert products == ["RE", "SXR"]


def test_status_groups_and_globex_units(record):
    codes = {root: uses[0] for root, uses in record.book.by_root.items()}
    assert [codes[root].status_group for root in ("ESX", "NQX", "RTX", "YMX")] == ["E2", "N9", "R9", "Y9"]
    units = by_code({"NQQ RTQ": (5, False), "EST NQT RLT ESQ ESX NQX RTX": (5, True), "YMT YMX": (None, False)})
    assert {root: (codes[root].globex_tick, codes[root].globex_tick_inferred) for root in units} == units


def test_todays_rule_is_on_record_for_all_four_exchanges(record):
    texts = [text for text in record.state.where(RuleText, "rule", "524") if text.applies_on(day(TUESDAY))]
    labels = {" ".join(text.exchanges): "".join(sorted({each.label[4:5] for each in text.clauses})) for text in texts}
    assert labels == {"CBOT CME": "ABCD", "COMEX NYMEX": "AB"}
    assert {(text.source.number, text.is_last_known(day(TUESDAY))) for text in texts} == {("RA2302-5", False)}
