"""The mechanisms of BTIC, TACO and TMAC, on made-up products with the terms that ../shared/record-index.md gives."""

from decimal import Decimal

import pytest

from advisories.publishing.changes import Change
from advisories.publishing.validation import problems
from eligibility import models
from eligibility.engine.diff.changes import steps_of
from eligibility.engine.market.vocabulary import BadInput
from eligibility.offline import load
from eligibility.record.snapshot import Snapshot
from tests.made_up import made_up_file, made_up_state
from tests.support import day

TODAY = "2026-12-22"


@pytest.fixture(scope="module")
def state(record):
    return made_up_state(record.state)


@pytest.fixture(scope="module")
def rules(state):
    return load(made_up_file(state))


def test_the_made_up_rows_could_be_published(state):
    assert problems(state, []) == []


@pytest.mark.parametrize(
    ("order", "reason"),
    [
        *[({"ticks": -9999}, "ok"), ({"price": "700.05"}, "ok"), ({"price": "-999999999999.95"}, "ok")],
        *[({"price": "12.37"}, "off_tick"), ({"price": "12.37", "venue": "block"}, "ok")],
        ({"venue": "efp"}, "venue_not_allowed"),
    ],
)
def test_a_basis_has_its_venues_tick_and_no_range(rules, order, reason):
    assert rules.check("QQTH7", date=TODAY, **order).reason == reason


def test_messages_speak_of_the_basis(rules):
    assert rules.check("QQTH7", date=TODAY).message.endswith("at any basis in whole ticks of 0.05.")
    assert rules.check("QQTH7", date=TODAY, price="0.01").message.startswith("The basis is not a whole number")


def test_a_basis_is_added_to_its_reference_and_not_rounded(rules):
    (leg,) = rules.price("QQTH7", date=TODAY, price="12.35", settlement="6801.237").legs
    assert (leg.symbol, Decimal(leg.price)) == ("QQH27", Decimal("6813.587"))


@pytest.mark.parametrize(
    ("symbol", "ticks", "why"),
    [("QFTH7", 0, "financing spread"), ("QQTH7-QQTM7", 1, "no leg price convention"), ("QBBF7", 1, "tick is not")],
)
def test_what_the_record_cannot_price_is_not_priced(rules, symbol, ticks, why):
    answer = rules.price(symbol, date=TODAY, ticks=ticks, settlement="100", far_settlement="101")
    assert answer.legs == []
    assert why in answer.notes[0]


@pytest.mark.parametrize(
    ("symbol", "date", "reason"),
    [
        # June 2027's third Friday is a holiday, so the future ends on the 17th.
        *[("QQTM7", "2027-06-16", "ok"), ("QQTM7", "2027-06-17", "last_trading_day")],
        *[("QQTM27", "2027-06-21", "contract_expired"), ("QQTF7", "2027-01-15", "month_not_eligible")],
        # Later Decembers are not on record.
        *[("QQTM7", TODAY, "ok"), ("QQTU7", TODAY, "month_not_eligible"), ("QQTZ9", TODAY, "no_record")],
        *[("QQTH7-QQTM7", TODAY, "no_record"), ("QQTH7-QQTZ9", TODAY, "no_record")],
        ("QQTH7-QQTU7", TODAY, "spread_not_listed"),
        # Bitcoin's January 2027 future ends on the 29th.
        *[("QBBF7", "2027-01-28", "ok"), ("QBBF7", "2027-01-29", "last_trading_day"), ("QBBG7", TODAY, "no_record")],
        *[("QFTH7", TODAY, "no_record"), ("QFT", TODAY, "ok")],
        *[("QXOM0", TODAY, "ok"), ("QXOM0H7", TODAY, "ok"), ("QXOM0 Jun27", TODAY, "no_record")],
    ],
)
def test_months_and_last_days(rules, symbol, date, reason):
    assert rules.check(symbol, date=date).reason == reason


def test_a_position_is_unknown_where_the_months_are_not_on_record(rules):
    assert rules.check("QFT", date=TODAY, position=2).reason == "no_record"
    assert rules.check("QFT", date=TODAY, venue="block", quantity=5).reason == "no_record"


@pytest.mark.parametrize(
    ("date", "reason", "is_disputed"),
    [
        *[("2027-02-26", "month_not_eligible", False), ("2027-03-01", "no_record", True)],
        *[("2027-03-18", "no_record", True), ("2027-03-19", "ok", False)],
    ],
)
def test_the_next_quarter_is_disputed_from_the_first_until_it_joins(rules, date, reason, is_disputed):
    answer = rules.check("QQXM7", date=date)
    assert (answer.reason, answer.certainty == "disputed") == (reason, is_disputed)


@pytest.mark.parametrize(("lots", "reason"), [(9, "below_block_minimum"), (10, "no_record"), (100, "ok")])
def test_a_block_between_two_disputed_minimums_is_unknown(rules, lots, reason):
    assert rules.check("QBBF7", date="2027-01-05", venue="block", quantity=lots).reason == reason


@pytest.mark.parametrize(
    ("symbol", "time", "trade_date"),
    [
        *[("QBB", "2026-12-22T15:59:59Z", "2026-12-22"), ("QBB", "2026-12-22T16:00Z", "2026-12-23")],
        *[("QQO", "2026-12-18T08:29-06:00", "2026-12-18"), ("QQO", "2026-12-18T10:00-06:00", "2026-12-21")],
    ],
)
def test_the_trade_date_turns_at_the_reference_time(rules, symbol, time, trade_date):
    assert rules.check(symbol, time=time, venue="block").trade_date == day(trade_date)


@pytest.mark.parametrize(("clock", "reason"), [("11:59", "ok"), ("12:00", "outside_entry_hours")])
def test_a_days_schedule_binds_the_part_of_it_that_belongs_to_the_next_trade_date(rules, clock, reason):
    assert rules.check("QQOH7", time=f"2026-12-24T{clock}-06:00").reason == reason


def test_an_unlisted_code_is_unknown_on_any_day(rules):
    for date in ("2015-07-15", "2020-07-15", TODAY):
        answer = rules.check("QUBH7", date=date)
        assert (answer.verdict, answer.last_known, answer.caveats) == ("unknown", None, ["A page names it."])


def test_a_type_that_the_code_belies_is_refused(rules):
    assert rules.check("QQTH7", date=TODAY, type="btic").verdict == "eligible"
    assert "trades under QQT, QQO or QQX" in rules.check("QQH7", date=TODAY, type="btic").message
    with pytest.raises(BadInput, match="CLT is a TAS code"):
        rules.check("CLTG7", date=TODAY, type="btic")


@pytest.mark.parametrize(
    ("symbol", "date", "venue", "reason"),
    [
        *[("QQOM18", "2018-05-11", "block", "code_not_listed"), ("QQOM18", "2018-05-14", "globex", "ok")],
        *[("QQOM18", "2018-05-14", "block", "no_record"), ("QQOU18", "2018-05-14", "globex", "no_record")],
        *[("QQOM18", "2018-05-15", "globex", "no_record"), ("QQTM21", "2021-03-05", "globex", "no_record")],
        *[("QQTH21", "2021-03-08", "globex", "ok"), ("QQTU15", "2015-07-15", "globex", "no_record")],
    ],
)
def test_an_answer_is_definite_only_within_a_coverages_scope(rules, symbol, date, venue, reason):
    answer = rules.check(symbol, date=date, venue=venue)
    assert answer.reason == reason


def test_a_sighting_covers_its_code_and_not_the_exchange(state):
    listing = Snapshot.of(state).listing(day("2018-05-14"))
    assert not listing.covered["CME"]
    assert [row.covered for row in listing.rows if row.code.root == "QQO"] == [True]


def test_a_start_is_dated_and_the_day_after_it_is_no_removal(state):
    book = Snapshot.of(state).book
    steps = [(step.kind, str(step.seen), step.is_dated) for step in steps_of(book, book.by_root["QQO"][0])]
    assert steps == [("added", "2018-05-14", True), ("changed", "2026-07-27", False)]


@pytest.mark.parametrize(
    ("model", "key", "values", "field"),
    [
        (models.Rule, "QQT", {"max_ticks": 4}, "max_ticks"),
        (models.Rule, "QQT", {"positions": ""}, "positions"),
        (models.Rule, "QQT", {"later_months_unknown": False}, "later_months"),
        (models.Code, "QQX", {"is_financing_spread": True}, "is_financing_spread"),
        (models.Code, "QFT", {"roll": "before-expiry"}, "roll"),
        (models.Schedule, "made-up", {"week": None}, "week"),
        (models.Coverage, "QQO", {"effective_to": None}, "effective_to"),
        (models.Coverage, "QQO", {"codes": ["CLT"]}, "codes"),
        (models.Coverage, "QQO", {"effective_from": "2018-06-01", "effective_to": "2018-06-01"}, "effective_from"),
    ],
)
def test_terms_that_contradict_each_other_are_refused(state, model, key, values, field):
    change = Change.editing(state.get(model, key), **values)
    assert field in {each.field for each in problems(state.apply([change]), [change])}
