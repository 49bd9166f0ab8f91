"""The holiday lists are part of every revision's answers, so they never change."""

import hashlib
from datetime import date

import pytest

from eligibility.engine.market.calendars import Calendar, Holidays
from tests.support import day, shared_rows

# Hashes of every closed day from 1800 to 2299, as release 1.0 gave them with holidays 0.111.
CLOSED_IN_1_0 = {
    Holidays.NYSE: "20d32c4fc4a653571cbe6394bab32ca54a88a47173206c0eb34206c9844bf830",
    Holidays.ENGLAND: "c97037a9e4c4e1dfd595be47b1beae8029b32d3fb0a90ce88d1eb9335379218e",
    Holidays.NONE: "a5c29e2e256f12ba3d33394741cbed2ecaa8bf52e7e551955cb122a76b3c1fe9",
}


def closed_days(base, first_year, last_year):
    calendar = Calendar("", base)
    ordinals = range(date(first_year, 1, 1).toordinal(), date(last_year + 1, 1, 1).toordinal())
    return [each for each in map(date.fromordinal, ordinals) if not calendar.is_business_day(each)]


@pytest.mark.parametrize("base", CLOSED_IN_1_0)
def test_a_holiday_list_closes_the_days_that_it_closed_in_1_0(base):
    closed = " ".join(map(str, closed_days(base, 1800, 2299)))
    assert hashlib.sha256(closed.encode()).hexdigest() == CLOSED_IN_1_0[base]


def test_nyse_holidays_are_the_days_without_a_settlement_and_four_on_which_futures_traded():
    unsettled = [day(row["date"]) for row in shared_rows("no_settlement_days.csv")]
    traded = [day("2012-10-29"), day("2012-10-30"), day("2018-12-05"), day("2025-01-09")]
    holidays = [each for each in closed_days(Holidays.NYSE, 2010, 2027) if each.weekday() < 5]
    assert holidays == sorted(unsettled + traded)


def test_a_calendar_with_its_own_days_does_not_use_the_bundled_ones():
    calendar = Calendar("US", {"2015": "0706"})
    assert not calendar.is_business_day(day("2015-07-06"))
    assert calendar.is_business_day(day("2015-07-03"))
