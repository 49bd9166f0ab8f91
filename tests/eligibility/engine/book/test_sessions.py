"""Both sides of each close and pre-open in record-terms.md."""

from datetime import timedelta

import pytest

from advisories.publishing.changes import Change
from eligibility.engine.checking.orders import read_order
from eligibility.engine.checking.status_messages import Status, StatusLog, StatusMessage
from eligibility.models import SpecialHours
from eligibility.record.snapshot import Snapshot
from tests.eligibility.engine import terms
from tests.eligibility.engine.terms import CHICAGO, NEW_YORK, at

INSTANT = timedelta(microseconds=1)
BARRED, UNKNOWN = "outside_entry_hours", "no_record"


@pytest.fixture
def across(check):
    """The reasons just before a moment, and at it. Outside coverage they are those of the last known rules."""

    def across(code, text, zone=CHICAGO):
        answers = (check(code, time=moment) for moment in (at(text, zone) - INSTANT, at(text, zone)))
        return [answer.last_known or answer.reason for answer in answers]

    return across


@pytest.mark.parametrize(("code", "close"), (terms.TAS_CLOSES | terms.TAM_CLOSES).items())
def test_the_bar_starts_at_the_close(across, code, close):
    clock, zone = close
    for day in "2026-08-04", "2026-12-04":
        assert across(code, f"{day} {clock}", zone) == ["ok", UNKNOWN if code == "7FT" else BARRED]


@pytest.mark.parametrize("code", terms.TAS_CLOSES)
def test_tas_reopens_at_a_random_moment_in_the_minute_of_its_pre_open(across, check, code):
    assert across(code, "2026-08-04 16:45") == across(code, "2026-08-09 16:00") == [BARRED, UNKNOWN]
    assert across(code, "2026-08-04 16:46") == across(code, "2026-08-09 16:01") == [UNKNOWN, "ok"]
    assert {check(code, time=at(text)).reason for text in ("2026-08-07 17:00", "2026-08-08 08:00")} == {BARRED}


@pytest.mark.parametrize("code", terms.TAM_CLOSES)
def test_tam_reopens_on_chicagos_clock(across, check, code):
    for moment in "2026-08-04 16:50", "2026-08-09 16:00", "2026-10-27 16:50", "2027-03-14 16:00", "2027-03-16 16:50":
        assert across(code, moment) == [BARRED, "ok"]
    assert check(code, time=at("2026-08-07 17:00")).reason == BARRED


# London's clocks change on 2026-10-25 and 2027-03-28, and Chicago's on 2026-11-01 and 2027-03-14.
@pytest.mark.parametrize(
    ("days", "closes"),
    [
        ("2026-10-23 2026-11-02 2027-03-12 2027-03-30", {"CLL": "10:30", "GCD": "09:02", "HGF": "06:35"}),
        ("2026-10-26 2026-10-30 2027-03-15 2027-03-25", {"CLL": "11:30", "GCD": "10:02", "HGF": "07:35"}),
        ("2026-10-30 2027-03-15", {"CLS": "03:30", "CLC": "02:00"}),
        ("2026-11-02 2027-03-12", {"CLS": "02:30", "CLC": "01:00"}),
    ],
)
def test_a_markers_close_moves_in_chicago_when_the_clocks_change_apart(across, days, closes):
    for day in days.split():
        for code, clock in closes.items():
            assert across(code, f"{day} {clock}") == ["ok", BARRED]


def test_gasoil_is_disputed_between_its_two_closes(across, check):
    answer = check("7FT", time=at("2026-08-04 12:00"))
    assert (answer.verdict, answer.likely, answer.certainty) == ("unknown", None, "disputed")
    assert across("7FT", "2026-08-04 13:30") == [UNKNOWN, BARRED]
    assert across("7FT", "2017-01-06 12:00", NEW_YORK) == ["ok", BARRED]
    assert across("7FT", "2017-01-09 11:30", NEW_YORK) == ["ok", UNKNOWN]


@pytest.mark.parametrize("code", terms.LIVESTOCK.split())
def test_livestock_has_only_a_day_session(across, code):
    for pre_open in "2020-05-29 06:00", "2020-06-01 08:00", "2026-08-04 08:00":
        assert across(code, pre_open) == [BARRED, "ok"]
    assert across(code, "2026-08-04 13:00") == ["ok", BARRED]
    assert across(code, "2026-08-04 18:00") == across(code, "2026-08-08 10:00") == [BARRED, BARRED]


def test_grains_take_orders_through_the_morning_break(across):
    assert across("ZCT", "2026-08-04 08:00") == ["ok", "ok"]


@pytest.mark.parametrize("code", terms.CRYPTO.split())
def test_crypto_trades_through_the_weekend(across, code):
    assert across(code, "2026-08-07 15:00") == across(code, "2026-08-08 02:00") == ["ok", BARRED]
    assert across(code, "2026-08-07 15:01:30") == across(code, "2026-08-08 03:45:30") == [BARRED, "ok"]
    assert across(code, "2026-08-08 15:00") == across(code, "2026-08-09 15:00") == ["ok", "ok"]


@pytest.mark.parametrize(
    ("code", "moment", "trade_date"),
    [
        ("TBT", "2026-08-06 14:59:59", "2026-08-06"),
        ("TBT", "2026-08-06 15:00", "2026-08-07"),
        ("CLT", "2026-08-06 15:00", "2026-08-06"),
        ("TBT", "2026-08-07 15:00", "2026-08-10"),
        ("TBT", "2026-08-08 12:00", "2026-08-10"),
        ("TBT", "2026-09-04 15:02", "2026-09-08"),
    ],
)
def test_cryptos_trade_date_turns_at_its_close(check, code, moment, trade_date):
    assert str(check(code, time=at(moment)).trade_date) == trade_date


def test_earlier_years_have_hours_of_their_own_or_borrow_those_of_2026(across, check):
    assert across("CLT", "2011-04-05 17:45", NEW_YORK) == [BARRED, "ok"]
    assert across("CLT", "2011-04-11 17:45", NEW_YORK) == [BARRED, UNKNOWN]
    assert across("CLT", "2011-04-11 17:51", NEW_YORK) == across("CLT", "2011-04-17 17:21", NEW_YORK) == [UNKNOWN, "ok"]
    assert across("CLT", "2012-04-16 16:46") == [UNKNOWN, "ok"]
    assert across("CLT", "2015-06-10 13:30") == ["ok", BARRED]
    assert check("CLT", time=at("2015-06-10 13:30")).certainty == "inferred"


def test_the_hours_of_2026_cite_the_product_pages(check):
    for code in terms.TAS_CLOSES | terms.TAM_CLOSES:
        sources = check(code, time=at("2026-08-04 15:00")).sources
        assert ("Product-Pages" in sources, "RA2302-5" in sources) == (True, False)


@pytest.mark.parametrize(
    ("codes", "days", "early", "usual"),
    [
        (terms.ENERGY, "2027-11-26 2029-12-24", "12:30", "13:30"),
        ("GCT MGT QOT 1OT", "2027-11-26 2029-12-24", "11:30", "12:30"),
        ("SIT MST", "2027-11-26 2029-12-24", "11:25", "12:25"),
        ("HGT HG0 MHT PAT", "2027-11-26 2029-12-24", "11:00", "12:00"),
        ("PLT", "2027-11-26 2029-12-24", "11:05", "12:05"),
        (terms.GRAINS, "2027-11-26 2029-12-24 2028-07-03", "12:00", "13:15"),
        (terms.LIVESTOCK, "2027-11-26 2029-12-24 2028-07-03", "12:00", "13:00"),
        (terms.TREASURIES, "2026-11-27 2026-12-24 2029-12-31", "12:00", "14:00"),
    ],
)
def test_an_order_after_a_usual_early_close_is_likely_ineligible(across, check, codes, days, early, usual):
    for code in codes.split():
        for day in days.split():
            assert across(code, f"{day} {early}") + across(code, f"{day} {usual}") == ["ok", UNKNOWN, UNKNOWN, BARRED]
            assert check(code, time=at(f"{day} {early}")).likely == "ineligible"


@pytest.mark.parametrize(
    ("code", "close"),
    [
        ("CLL", "2026-12-24 10:30"),
        ("CLT", "2026-12-31 13:30"),
        ("CLT", "2028-07-03 13:30"),
        ("ZNS", "2028-07-03 14:00"),
    ],
)
def test_other_groups_close_as_usual_on_those_days(across, code, close):
    assert across(code, close) == ["ok", BARRED]


@pytest.mark.parametrize(("code", "group"), [("MCT", "CT"), ("MGT", "TG"), ("PAT", "PX"), ("TAS", "DG"), ("TTS", "DG")])
def test_a_code_is_closed_with_its_group(check, code, group):
    log = StatusLog([StatusMessage(at("2026-08-04 09:00"), frozenset({group}), Status.CLOSED)])
    assert check(code, time=at("2026-08-04 09:30"), log=log).reason == "before_pre_open"


def test_a_log_that_shows_the_opening_does_not_settle_an_early_close(check):
    log = StatusLog([StatusMessage(at("2027-11-26 08:30"), frozenset({"TP"}), Status.OPEN)])
    assert check("ZCTH28", time=at("2027-11-26 12:30"), log=log).likely == "ineligible"


@pytest.mark.parametrize(
    ("code", "day", "closes", "reasons"),
    [
        ("CLT", "2027-11-26", "12:45", {"2027-11-26 12:44:59": "ok", "2027-11-26 12:45": BARRED}),
        ("CLT", "2026-11-26", "12:00", {"2026-11-26 11:59:59": "ok", "2026-11-26 12:00": BARRED}),
        ("CLT", "2026-12-25", None, {"2026-12-24 18:00": BARRED, "2026-12-27 17:00": "ok"}),
        ("TBT", "2026-09-07", "12:00", {"2026-09-06 15:00:30": "ok", "2026-09-07 12:00": BARRED}),
    ],
)
def test_a_days_own_schedule_decides(record, code, day, closes, reasons):
    schedule = SpecialHours.from_values("special", {"codes": code, "day": day, "closes": closes})
    snapshot = Snapshot(record.state.apply([Change.adding(schedule)]))
    orders = {moment: read_order({"symbol": code, "time": at(moment)}, snapshot.book, None) for moment in reasons}
    assert {moment: snapshot.checker.check(order).reason for moment, order in orders.items()} == reasons
