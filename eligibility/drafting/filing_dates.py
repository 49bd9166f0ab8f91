"""The time that a rule certification takes, under CFTC Regulation 40.6(a).

It is counted in the CFTC's business days, which are not trade dates: Veterans Day trades and does not count, and
Good Friday counts and does not trade.
"""

from calendar import MONDAY, SATURDAY, SUNDAY, THURSDAY
from collections.abc import Iterator
from datetime import date
from itertools import count, islice, takewhile

from eligibility.engine.market.calendars import DAY, Calendar
from eligibility.engine.market.clocks import FixedDay, MovingDay

NOTICE_PERIOD = 10
_JUNETEENTH, _FIRST_JUNETEENTH = FixedDay(6, 19), 2021
_ON_A_DATE = (FixedDay(1, 1), FixedDay(7, 4), FixedDay(11, 11), FixedDay(12, 25))
_ON_A_WEEKDAY = tuple(
    MovingDay(month, weekday, week, is_day_after=False)
    for month, weekday, week in ((1, MONDAY, 3), (2, MONDAY, 3), (9, MONDAY, 1), (10, MONDAY, 2), (11, THURSDAY, 4))
)


def is_federal_business_day(day: date) -> bool:
    """A weekday that is no holiday of 5 U.S.C. 6103. One that falls on a weekend is kept on the nearest weekday."""
    kept_today = [day, *(each for each in (day - DAY, day + DAY) if each.weekday() in (SATURDAY, SUNDAY))]
    dated = (*_ON_A_DATE, _JUNETEENTH) if day.year >= _FIRST_JUNETEENTH else _ON_A_DATE
    is_memorial_day = (day.month, day.weekday()) == (5, MONDAY) and day.day > 24
    is_holiday = is_memorial_day or any(holiday.falls_on(day) for holiday in _ON_A_WEEKDAY)
    return day.weekday() < SATURDAY and not (is_holiday or any(h.falls_on(each) for h in dated for each in kept_today))


def earliest_trade_date(calendar: Calendar, filed: date) -> date:
    return calendar.on_or_after(next(islice(_days_of_notice(filed), NOTICE_PERIOD - 1, None)))


def notice_given(filed: date, effective: date) -> int:
    return len(list(takewhile(lambda day: day <= effective, _days_of_notice(filed))))


def _days_of_notice(filed: date) -> Iterator[date]:
    """A filing of a weekend or a holiday is received on the next business day, and that day does not count."""
    return islice(filter(is_federal_business_day, (filed + number * DAY for number in count())), 1, None)
