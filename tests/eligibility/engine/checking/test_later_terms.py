"""New codes, BTIC terms and single days, on both sides of each boundary. Model-labelled from record-additions.md."""

from datetime import timedelta
from decimal import Decimal

import pytest

from eligibility.engine.checking.status_messages import Status, StatusLog, StatusMessage
from tests.eligibility.engine import terms
from tests.eligibility.engine.terms import CHICAGO, LONDON, at

TUESDAY, TOKYO, SECOND = "2026-08-04", "Asia/Tokyo", timedelta(seconds=1)
OK, BARRED, UNKNOWN, NOT_LISTED = "ok", "outside_entry_hours", "no_record", "code_not_listed"
AGRICULTURE = f"{terms.GRAINS} {terms.LIVESTOCK}"


@pytest.fixture
def edge(check):
    """The reasons one second before a moment, and at it."""

    def edge(code, moment):
        return [check(code, time=each).reason for each in (moment - SECOND, moment)]

    return edge


@pytest.fixture
def months(record):
    def months(code, date):
        day = at(date).date()
        rule = record.book.rules_on(record.book.code(code, day), day)[0]
        return " ".join(month.suffix for month in rule.window(day).months.eligible)

    return months


@pytest.mark.parametrize("code", ["BUN", "BMU", "BCB", "BMC"])
def test_uni_and_bitcoin_cash_start_at_the_london_rate(check, edge, code):
    before, first = check(f"{code}V26", "2026-10-16"), check(f"{code}V26", "2026-10-19")
    assert (before.reason, first.reason, first.certainty) == (NOT_LISTED, OK, "inferred")
    assert "Globex-2026-09-21" in first.sources
    assert edge(code, at("2026-10-20 16:00", LONDON)) == [OK, BARRED]
    assert check(f"{code}V26-{code}X26", "2026-10-19").reason == "spread_not_listed"
    assert check(code, "2026-10-19", price="1").reason == UNKNOWN
    assert check(code, "2026-10-19", venue="block", quantity=1000).reason == UNKNOWN


@pytest.mark.parametrize(("code", "like"), [("NKQ", "NKT"), ("NIQ", "NIT")])
def test_nikkei_taco_is_at_best_unknown(check, months, code, like):
    assert check(f"{code}Z26", "2026-11-13").reason == NOT_LISTED
    for date in "2026-11-16", "2026-12-10":
        answer = check(f"{code}Z26", date, price="0.1")
        assert (answer.verdict, answer.certainty, "Tokyo opening" in answer.message) == ("unknown", "inferred", True)
        assert (answer.likely, months(code, date)) == ("eligible", months(like, date))
    # Its hours are not on record, and that leaves no lean.
    assert check(f"{code}Z26", time=at("2026-11-17 09:00")).likely is None
    assert check(f"{code}Z26", "2026-12-11").reason == "contract_expired"
    assert check(f"{code}Z26", "2026-11-16", price="0.05").reason == "off_tick"
    assert check(f"{code}Z26", "2026-11-16", venue="block").reason == "venue_not_allowed"


@pytest.mark.parametrize(
    ("codes", "venue", "tick"),
    [
        *[("EMT RGT RVT 2VT", "globex", "0.05"), ("IPT", "globex", "0.25"), ("FTC", "globex", "1")],
        *[("GIT ANB", "globex", "0.001"), ("CCT DLBT", "globex", "0.01"), ("SET", "block", "0.0001")],
        *[("VNB", "globex", "0.0005"), ("INB", "globex", "0.0001"), ("BNS", "globex", "0.00005")],
        *[("6EP", "globex", "0.000005"), ("6EP", "block", "0.000001")],
    ],
)
def test_a_basis_is_a_whole_number_of_ticks(check, codes, venue, tick):
    for code in codes.split():
        prices = (tick, f"{Decimal(tick) / 2:f}")
        assert [check(code, TUESDAY, venue=venue, price=price).reason for price in prices] == [OK, "off_tick"]


@pytest.mark.parametrize(
    ("codes", "lots", "below"),
    [
        *[("FTC DRT GDT GIT", 50, "unknown"), ("CCT", 20, "ineligible"), ("DLBT", 50, "ineligible")],
        *[("BVB NCIB", 5, "ineligible"), ("MCIB", 10, "ineligible"), ("6EP", 150, "ineligible")],
    ],
)
def test_a_btic_minimum_refuses_a_block_unless_it_is_only_last_known(check, codes, lots, below):
    for code in codes.split():
        assert [check(code, TUESDAY, venue="block", quantity=n).verdict for n in (lots, lots - 1)] == [
            "eligible",
            below,
        ]


def test_a_swap_is_a_block_of_any_size_and_topix_is_never_one(check):
    assert check("SETQ26", TUESDAY, venue="block", quantity=1).reason == OK
    assert check("SETQ26", TUESDAY).reason == "venue_not_allowed"
    for code in "TPB", "TPT":
        assert [check(code, TUESDAY, venue=venue).reason for venue in ("globex", "block")] == [OK, "venue_not_allowed"]


@pytest.mark.parametrize(
    ("codes", "close", "zone", "certainty"),
    [
        ("TPLTR AST ADT A2T DLBT", "15:00", CHICAGO, "reported"),
        ("TAAPL TXOM0 AQT ART ASPT SMET", "15:00", CHICAGO, "inferred"),
        ("DVT E3T", "16:30", LONDON, "inferred"),
        ("FTC", "16:00", "Asia/Hong_Kong", "reported"),
        ("TPB TPT NKT NIT", "15:30", TOKYO, "reported"),
        ("AWT BAT BET BGT BLT BMT BPT BST DRT GDT GIT", "13:30", CHICAGO, "reported"),
        ("CCT", "13:30", CHICAGO, "inferred"),
        ("6EP", "16:00", CHICAGO, "inferred"),
    ],
)
def test_btic_has_the_usual_evening_and_turns_its_trade_date_at_the_close(record, check, codes, close, zone, certainty):
    closing = at(f"{TUESDAY} {close}", zone)
    for code in codes.split():
        last, late = check(code, time=closing - SECOND), check(code, time=closing)
        assert [(each.reason, each.trade_date.day) for each in (last, late)] == [(OK, 4), (BARRED, 5)]
        evenings = ("04 16:44:59", "04 16:46", "07 16:46", "09 15:59:59", "09 16:01")
        assert [check(code, time=at(f"2026-08-{when}")).reason for when in evenings] == [BARRED, OK, BARRED, BARRED, OK]
        day = last.trade_date
        assert record.book.hours_of(record.book.code(code, day))[0].certainty == certainty


def test_all_54_single_stocks_close_at_three(record, edge):
    stocks = [code.root for code in record.book.codes if code.product.asset_class == "Single stocks"]
    assert [edge(code, at(f"{TUESDAY} 15:00")) for code in stocks] == [[OK, BARRED]] * 54


@pytest.mark.parametrize("code", ["NKT", "NIT"])
@pytest.mark.parametrize(("date", "following"), [(TUESDAY, "2026-08-05"), ("2027-01-08", "2027-01-11")])
def test_the_nikkei_has_a_day_session_for_the_next_trade_date(check, edge, code, date, following):
    close, pre_open = at(f"{date} 15:30", TOKYO), at(f"{date} 10:30")
    assert edge(code, close) + edge(code, pre_open) == [OK, BARRED, BARRED, OK]
    assert edge(code, at(f"{date} 16:00")) == [OK, BARRED]
    assert {check(code, time=close + timedelta(minutes=n)).reason for n in range(0, 540, 15)} == {BARRED}
    assert str(check(code, time=pre_open).trade_date) == following


def test_the_asian_codes_say_that_their_holidays_are_not_on_record(check):
    def says_so(code):
        return any("holidays of its cash market" in text for text in check(code, TUESDAY).caveats)

    assert [says_so(code) for code in ("FTC", "NKT", "NIT", "TPB", "TPT", "DVT")] == [True] * 5 + [False]


FIVE_QUARTERS = "U26 Z26 H27 M27 U27"
TWELVE_QUARTERS = f"{FIVE_QUARTERS} Z27 H28 M28 U28 Z28 H29 M29"


@pytest.mark.parametrize(
    ("codes", "listed", "beyond", "last_day", "day_after"),
    [
        ("EMT RGT RVT 2VT IPT FTC", FIVE_QUARTERS, "Z27", "2026-09-17", "2026-09-18"),
        ("NKT", f"{TWELVE_QUARTERS} Z29 Z30 Z31", "U29", "2026-09-10", "2026-09-11"),
        ("NIT", f"Q26 U26 V26 X26 {TWELVE_QUARTERS[4:]} Z29 Z30 Z31", "F27", "2026-08-13", "2026-08-14"),
        ("TPB TPT", FIVE_QUARTERS, "Z27", "2026-09-10", "2026-09-11"),
        ("DRT CCT", f"{FIVE_QUARTERS} Z27", "H28", "2026-09-15", "2026-09-16"),
        ("GDT", "Q26 U26 V26", "X26", "2026-08-14", "2026-08-17"),
        ("GIT", f"{FIVE_QUARTERS} Z27", "H28", "2026-09-15", "2026-09-16"),
        ("SET", "Q26 U26 V26 X26", "Z26", "2026-08-28", "2026-08-31"),
        ("DLBT", "U26 Z26 H27", "M27", "2026-09-14", "2026-09-15"),
        ("ANB VNB INB BNS", "Q26 U26 V26 X26 Z26 F27 H27 M27 U27 Z27", "G27", "2026-08-27", "2026-08-28"),
        ("6EP", "Q26", "U26", "2026-08-28", "2026-08-31"),
    ],
)
def test_a_btic_codes_months_and_last_trade_date(check, months, codes, listed, beyond, last_day, day_after):
    for code in codes.split():
        venue, nearest = "block" if code == "SET" else "globex", code + listed[:3]
        assert months(code, TUESDAY) == listed
        assert check(code + beyond, TUESDAY, venue=venue).reason == "month_not_eligible"
        assert [check(nearest, day, venue=venue).verdict for day in (last_day, day_after)] == ["eligible", "ineligible"]


def test_avax_has_a_further_december_only_while_it_would_list_one(months):
    assert months("ANB", "2027-01-05") == "F27 G27 H27 J27 K27 M27 U27 Z27 H28 M28 Z28"


def test_of_the_midcap_and_russell_months_only_2vts_are_inferred(check):
    assert [check(f"{code}U27", TUESDAY).certainty for code in ("EMT", "2VT")] == ["reported", "inferred"]


def test_no_nikkei_block_trades_on_the_futures_last_day(check):
    for symbol in "NKTU26", "NITU26":
        reasons = [check(symbol, day, venue="block", quantity=50).reason for day in ("2026-09-09", "2026-09-10")]
        assert reasons == [OK, "last_trading_day"]


def test_the_futures_have_their_own_symbols(record):
    futures = {code.root: code.product.cleared_as for code in record.book.codes}
    codes = "CNB CYB LNB LYB YLB XYB ANB VNB INB BNS DLBT"
    assert " ".join(futures[code] for code in codes.split()) == "ADA MCA LNK MLN XLM MXL AVA MAV SUI MSU DLB"


@pytest.mark.parametrize(
    ("code", "last", "beyond"), [("EST", "Z16", "H17"), ("NQT", "Z16", "H17"), ("YMT", "U16", "Z16")]
)
def test_the_e_minis_began_in_november_2015(check, code, last, beyond):
    first, tick = "2015-11-16", "1" if code == "YMT" else "0.05"
    assert [check(code + last, day, price=tick).reason for day in ("2015-11-13", first)] == [NOT_LISTED, OK]
    assert check(code + beyond, first).reason == "month_not_eligible"
    assert check(code + last, first, price=str(Decimal(tick) / 2)).reason == "off_tick"
    assert [check(code, first, venue="block", quantity=n).reason for n in (500, 499)] == [OK, "below_block_minimum"]


@pytest.mark.parametrize("code", ["RKT", "IST", "BOT", "SWT", "RET", "SOT"])
def test_the_industry_indices_began_in_august_2022(check, code):
    days = ("2022-08-05", "2022-08-08", "2022-08-09")
    assert [check(f"{code}U22", day).reason for day in days] == [NOT_LISTED, OK, UNKNOWN]


GROUPS = {"AST A2T": "BV", "ADT": "DH", "NKT": "ND", "NIT": "N6", "FTC": "C1", "TPLTR": "TPLTR", "DRT": "LH"}
GROUPS |= {"GDT": "GT", "GIT": "GH", "DLBT": "CG", "NCIB": "N3", "BUN BMU": "US", "BCB BMC": "CW"}
GROUPS |= {"RKT": "H4", "IST": "H5", "BOT": "H6", "SWT": "H7", "RET": "H8", "SOT": "H9"}


@pytest.mark.parametrize(("code", "group"), terms.by_code(GROUPS).items())
def test_a_status_log_binds_a_code_through_its_group(check, code, group):
    pre_open = at("2026-10-20 16:50")

    def reason(name, moment):
        return check(code, time=moment, log=StatusLog([StatusMessage(pre_open, {name}, Status.PRE_OPEN)])).reason

    assert [reason(group, pre_open - SECOND), reason(group, pre_open)] == ["before_pre_open", OK]
    assert reason("XX", pre_open - SECOND) != "before_pre_open"


CHRISTMAS = {"HGT PAT": "11:00", "PLT": "11:05", "SIT": "11:25", "GCT": "11:30", "CLT HOT RBT NGT": "12:30"}
CHRISTMAS[f"{AGRICULTURE} TBT"] = "12:00"


@pytest.mark.parametrize(
    ("date", "closes"),
    [("2026-11-27", {AGRICULTURE: "12:05", "TBT": "12:00"}), ("2026-12-24", CHRISTMAS), ("2027-12-23", CHRISTMAS)],
)
def test_a_published_early_close_decides(edge, date, closes):
    for code, close in terms.by_code(closes).items():
        assert edge(code, at(f"{date} {close}")) == [OK, BARRED], code


def test_only_the_closes_of_christmas_2026_are_inferred(check):
    answers = [check("CLT", time=at(f"{date} 12:30")) for date in ("2026-12-24", "2027-12-23")]
    assert [answer.certainty for answer in answers] == ["inferred", "reported"]
    assert check("CLT", time=at("2026-12-23 12:30")).reason == OK


@pytest.mark.parametrize(
    ("date", "codes"), [("2026-11-27", f"{terms.ENERGY} {terms.METALS}"), ("2026-12-31", " ".join(terms.TAS_CLOSES))]
)
def test_a_close_that_is_published_as_usual_overrides_the_pattern(edge, date, codes):
    for code in codes.split():
        close, zone = terms.TAS_CLOSES[code]
        assert edge(code, at(f"{date} {close}", zone)) == [OK, UNKNOWN if code == "7FT" else BARRED], code


@pytest.mark.parametrize("date", ["2026-11-27", "2026-12-24", "2027-12-23"])
def test_other_codes_hours_on_those_days_are_not_on_record(check, edge, date):
    assert [edge(code, at(f"{date} 12:00")) for code in ("ZNS", "EST", "TPLTR")] == [[OK, UNKNOWN]] * 3
    assert any("hours for it are not on record" in text for text in check("TET", time=at(f"{date} 13:00")).caveats)
