"""The days are the New York Stock Exchange's published holidays, and CME's usual early closes."""

from eligibility.display.holidays import holidays_without_schedule
from eligibility.drafting.terms import set_terms
from eligibility.record.snapshot import Snapshot
from tests.support import day

TODAY = day("2026-12-24")


def named(book, today, **options):
    return {str(each.day): each.name for each in holidays_without_schedule(book, today, **options)}


def test_a_holiday_is_a_weekday_without_trading_or_with_a_usual_early_close(record):
    assert named(record.book, TODAY) == {
        "2026-12-24": "Christmas Eve",
        "2026-12-25": "Christmas Day",
        "2026-12-31": "New Year's Eve",
        "2027-01-01": "New Year's Day",
        "2027-01-18": "Martin Luther King Jr. Day",
        "2027-02-15": "Presidents' Day",
    }
    assert named(record.book, day("2027-03-01")) == {"2027-03-26": "Good Friday"}
    # July 3 is a Saturday, and July 4 a Sunday.
    assert named(record.book, day("2027-05-28")) == {
        "2027-05-31": "Memorial Day",
        "2027-06-18": "Juneteenth",
        "2027-07-05": "Independence Day",
    }


def test_the_sixtieth_day_is_the_last_that_counts(record):
    assert "2027-02-15" in named(record.book, day("2026-12-17"))
    assert "2027-02-15" not in named(record.book, day("2026-12-16"))


def test_a_holiday_has_no_schedule_until_every_globex_code_with_hours_has_one(record):
    def lacking_after(codes):
        changes = set_terms(record.state, [code.key for code in codes], {"special_day": {"closes": None}}, holiday.day)
        book = Snapshot(record.state.apply(changes)).book
        return [[code.root for code in each.codes] for each in holidays_without_schedule(book, holiday.day, days=0)]

    (holiday,) = holidays_without_schedule(record.book, day("2027-01-18"), days=0)
    assert lacking_after(code for code in holiday.codes if code.root != "CLT") == [["CLT"]]
    assert lacking_after(holiday.codes) == []
