"""Formulas that give a day for each contract month, such as its last trading day."""

from __future__ import annotations

from calendar import FRIDAY, THURSDAY
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Protocol

from .calendars import DAY, Calendar
from .months import Month, month_names
from .prose import counted, ordinal, series
from .vocabulary import Term

WEEK = timedelta(weeks=1)
NOVEMBER = 11


class _Leader(Protocol):
    """The product whose last trading days a schedule follows."""

    @property
    def symbol(self) -> str: ...
    def last_trading_day(self, month: Month) -> date | None: ...


class Formula(Term):
    FROM_MONTH_END = "from_month_end", "The Nth-last business day of the month"
    FROM_MONTH_START = "from_month_start", "The Nth business day of the month"
    BEFORE_DAY = "before_day", "N business days before a day of the month"
    BEFORE_BUSINESS_DAY = "before_business_day", "The same, but one more if that day is not a business day"
    BEFORE_MONTH = "before_month", "N business days before a number of calendar days ahead of the month"
    BEFORE_LAST_FRIDAY = "before_last_friday", "N business days before the last Friday"
    NTH_WEEKDAY = "nth_weekday", "N business days before a weekday of the month, such as its third Friday"
    LAST_THURSDAY = "last_thursday", "The last Thursday of a week without holidays"
    FOLLOWS = "follows", "N business days before another product's last trading day"
    BEFORE_EXPIRY = "before_expiry", "For a roll: N business days before the product's own last trading day"


class Weekday(Term):
    MONDAY = "monday", "Monday"
    TUESDAY = "tuesday", "Tuesday"
    WEDNESDAY = "wednesday", "Wednesday"
    THURSDAY = "thursday", "Thursday"
    FRIDAY = "friday", "Friday"

    @property
    def number(self) -> int:
        """As `date.weekday` counts."""
        return list(Weekday).index(self)


@dataclass(frozen=True, eq=False)
class Schedule:
    formula: Formula
    calendar: Calendar
    business_days: int = 0
    day: int = 1
    months_before: int = 0
    a_day_earlier_in: frozenset[int] = frozenset()
    follows: _Leader | None = None
    first_contract: Month | None = None
    earlier: Schedule | None = None
    weekday: Weekday = Weekday.FRIDAY
    week: int = 1

    def day_for(self, contract: Month, expires: date | None = None) -> date | None:
        """`expires` is the contract's last trading day, from which a roll may be counted."""
        if self.first_contract and contract < self.first_contract:
            return self.earlier.day_for(contract, expires) if self.earlier else None
        day = self._by_formula(contract, expires)
        return self.calendar.shift(day, -1) if day and contract.number in self.a_day_earlier_in else day

    def _by_formula(self, contract: Month, expires: date | None) -> date | None:
        month, calendar, count = contract.plus(-self.months_before), self.calendar, self.business_days
        match self.formula:
            case Formula.FROM_MONTH_END:
                return calendar.shift(month.last_day + DAY, -count)
            case Formula.FROM_MONTH_START:
                return calendar.shift(month.day(1) - DAY, count)
            case Formula.BEFORE_DAY:
                anchor = month.day(self.day)
            case Formula.BEFORE_BUSINESS_DAY:
                anchor = calendar.on_or_before(month.day(self.day))
            case Formula.BEFORE_MONTH:
                anchor = calendar.on_or_before(month.day(1) - self.day * DAY)
            case Formula.BEFORE_LAST_FRIDAY:
                anchor = _last_weekday(month.last_day, FRIDAY)
            case Formula.NTH_WEEKDAY:
                anchor = _last_weekday(month.day(7 * self.week), self.weekday.number)
            case Formula.LAST_THURSDAY:
                return self._last_clear_thursday(month)
            case Formula.BEFORE_EXPIRY:
                return calendar.shift(expires, -count) if expires else None
            case Formula.FOLLOWS:
                lead = self.follows.last_trading_day(contract) if self.follows else None
                return calendar.shift(lead, -count) if lead else None
        return calendar.on_or_before(calendar.shift(anchor, -count))

    def _last_clear_thursday(self, month: Month) -> date:
        # Thanksgiving is the fourth Thursday, so the one before it falls by the 21st.
        day = _last_weekday(month.day(21) if month.number == NOVEMBER else month.last_day, THURSDAY)
        while not all(self.calendar.is_business_day(day - back * DAY) for back in (0, 1, 2, 3, 6)):
            day -= WEEK
        return day

    @property
    def words(self) -> str:
        text = self._formula_words()
        if self.a_day_earlier_in:
            text += f"; a business day earlier for {series(month_names(self.a_day_earlier_in))} contracts"
        if self.first_contract:
            earlier = self.earlier.words if self.earlier else "not on record"
            text += f". Before the {self.first_contract.label} contract: {earlier}"
        return text

    def _formula_words(self) -> str:
        month = {0: "the contract month", 1: "the month before the contract month"}.get(
            self.months_before, f"the {ordinal(self.months_before)} month before the contract month"
        )
        unit = f"{self.calendar.name} business day"
        before = f"{counted(self.business_days, unit)} before"
        last = "last" if self.business_days == 1 else f"{ordinal(self.business_days)}-last"
        adjusted = "counted from the business day before if that is not one"

        def counted_from(day: str) -> str:
            return f"{before} {day}" if self.business_days else f"{day}, or the nearest earlier {unit} if it is not one"

        return {
            Formula.FROM_MONTH_END: f"the {last} {unit} of {month}",
            Formula.FROM_MONTH_START: f"the {ordinal(self.business_days)} {unit} of {month}",
            Formula.BEFORE_DAY: f"{before} the {ordinal(self.day)} of {month}",
            Formula.BEFORE_BUSINESS_DAY: f"{before} the {ordinal(self.day)} of {month}, {adjusted}",
            Formula.BEFORE_MONTH: f"{before} the {ordinal(self.day)} day ahead of {month}, {adjusted}",
            Formula.BEFORE_LAST_FRIDAY: counted_from(f"the last Friday of {month}"),
            Formula.NTH_WEEKDAY: counted_from(f"the {ordinal(self.week)} {self.weekday.label} of {month}"),
            Formula.LAST_THURSDAY: f"the last Thursday of {month} (in November, the one before Thanksgiving), "
            "or a week earlier when it or one of the four weekdays before it is a holiday",
            Formula.FOLLOWS: f"{before} the last trading day of {self.follows.symbol if self.follows else ''}",
            Formula.BEFORE_EXPIRY: f"{before} the last trading day",
        }[self.formula]


def _last_weekday(until: date, weekday: int) -> date:
    return until - (until.weekday() - weekday) % 7 * DAY
