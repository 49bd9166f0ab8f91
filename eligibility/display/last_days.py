"""The last day on which a contract month may trade under a code, in words and as a date.

It is not always the day on which the future rolls. February gold leaves TAS when it becomes the spot month, on
January's roll, and crude oil leaves on the eve of its last trading day.
"""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import islice

from eligibility.engine.book.selection import LastDay, Selection
from eligibility.engine.market.calendars import Calendar
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import EVERY_MONTH, Month
from eligibility.engine.market.products import Product
from eligibility.engine.market.prose import series, unique
from eligibility.engine.market.schedules import Formula, Schedule
from eligibility.engine.table.listing import Row

# Two formulas may part only when a holiday falls on a certain day, which can take years.
_MONTHS_COMPARED = 120


def last_day_words(row: Row) -> str:
    """A sentence for each way in which the row's months end, after its venues if there are several ways."""
    if not row.windows:
        return "The calendar is not on record, so months are known only by position."
    alike = grouped((window.rule for window in row.windows), lambda rule: _words(row.code.rolling, rule.selection))
    if len(alike) == 1:
        return next(iter(alike))
    labels = {words: unique(venue.label for rule in rules for venue in rule.venues) for words, rules in alike.items()}
    return " ".join(f"{series(venues)}: {words}" for words, venues in labels.items())


def _words(product: Product, selection: Selection) -> str:
    schedule = product.roll or product.expiry
    day = schedule.words if schedule else ""
    if selection.skips_spot:
        if product.listed_months == EVERY_MONTH and schedule and (earlier := _a_month_earlier(schedule)):
            return f"An active month rolls off when it becomes the spot month. Its last day is {earlier.words}."
        return f"An active month rolls off when it becomes the spot month. The month before it is spot through {day}."
    if not product.roll:
        day = f"its last trading day, which is {day}"
    month = "spot" if selection.positions == (1,) and not selection.cycle else "nearest"
    if selection.last_day is LastDay.ELIGIBLE:
        return f"The {month} month rolls off after {day}."
    return f"The {month} month is no longer eligible on {day}."


def _a_month_earlier(schedule: Schedule) -> Schedule | None:
    """The formula that gives each contract the day of the one before it, where one can be written."""
    earlier = _a_month_earlier(schedule.earlier) if schedule.earlier else None
    if schedule.formula in (Formula.FOLLOWS, Formula.BEFORE_EXPIRY) or (schedule.earlier and not earlier):
        return None
    return replace(
        schedule,
        months_before=schedule.months_before + 1,
        a_day_earlier_in=frozenset(number % 12 + 1 for number in schedule.a_day_earlier_in),
        first_contract=schedule.first_contract.plus(1) if schedule.first_contract else None,
        earlier=earlier,
    )


def last_days(row: Row, calendar: Calendar, day: date, months: Sequence[Month]) -> tuple[tuple[date, ...], ...]:
    """Each month's last day under the row's rules: none if it is not eligible from `day` on, and two if disputed."""
    readings = [_last_days(row, reading, calendar, day, months[-1]) for reading in row.code.rolling.readings]
    return tuple(tuple(sorted({found[month] for found in readings if month in found})) for month in months)


def _last_days(row: Row, product: Product, calendar: Calendar, day: date, latest: Month) -> dict[Month, date]:
    found: dict[Month, date] = {}
    for selection in {window.rule.selection for window in row.windows}:
        start = day
        while start <= product.roll_day(latest):
            following = selection.next_phase_day(product, start)
            for month in selection.months(product, selection.phase(product, start)).eligible:
                found[month] = max(found.get(month, day), calendar.shift(following, -1))
            start = following
    return found


def is_roll_disputed(product: Product, day: date) -> bool:
    """Whether the documents' formulas give different days for any contract from this day on."""
    if not product.disputed_roll:
        return False
    spot = min(reading.spot_month(day) for reading in product.readings)
    months = islice(spot.onward(product.listed_months), _MONTHS_COMPARED)
    return any(len({reading.roll_day(month) for reading in product.readings}) > 1 for month in months)
