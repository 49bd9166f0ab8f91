"""What a publication did to the calendar: trade dates, last trading days and rolls."""

from collections.abc import Iterable, Iterator
from datetime import date

from eligibility.engine.diff.calendar_diff import EARLIEST_EXPIRY, moved_days
from eligibility.engine.market.calendars import DAY
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import counted
from eligibility.engine.table.rolls import Roll, rolls

from .entries import Entry, Subject
from .sides import BeforeAndAfter

MOST_TOLD = 4

# The first day whose answers differ, and a sentence.
Moved = tuple[date, str]


def trade_dates(sides: BeforeAndAfter) -> Iterator[Entry]:
    days = {first + DAY * count for first, last in sides.windows for count in range((last - first).days + 1)}
    for day in sorted(days):
        is_trade_date = sides.after.calendar.is_business_day(day)
        if is_trade_date != sides.before.calendar.is_business_day(day):
            listed = (Subject.of(code) for code in sides.after.codes if sides.after.rules_on(code, day))
            words = f"{day} becomes a trade date." if is_trade_date else f"{day} is no longer a trade date."
            yield Entry(tuple(listed), "trade_date", words, day, day)


def last_days(sides: BeforeAndAfter) -> Iterator[Entry]:
    for old, new in sides.pairs():
        windows = moved_days(sides.after, old, new, sides.windows)
        moved = sorted({each for window in windows for each in _moved(sides, old, new, *window)})
        if moved:
            sentences = [words for _, words in moved[:MOST_TOLD]]
            if untold := len(moved[MOST_TOLD:]):
                sentences.append(f"{counted(untold, 'later date')} also {'changes' if untold == 1 else 'change'}.")
            words = " ".join(sentences)
            yield Entry((Subject.of(new),), "last_day", words, moved[0][0])


def _moved(sides: BeforeAndAfter, old: Code, new: Code, first: date, last: date) -> Iterator[Moved]:
    for month in _months(new, first, last):
        before, after = old.product.last_trading_day(month), new.product.last_trading_day(month)
        if before != after and first <= (day := min(filter(None, (before, after)))) <= last:
            yield day, f"The last trading day of {new.product.symbol}{month.suffix} {_move_words(before, after)}."
    earlier, later = _by_move(rolls(sides.before, old, first, last)), _by_move(rolls(sides.after, new, first, last))
    for words in earlier.keys() & later.keys():
        if earlier[words] != later[words]:
            yield min(earlier[words], later[words]), f"The roll “{words}” {_move_words(earlier[words], later[words])}."
    if old.product.listed_months != new.product.listed_months:
        names = ", ".join(f"{date(2000, number, 1):%b}" for number in sorted(new.product.listed_months))
        yield sides.after.calendar.on_or_after(first), f"The contract months are now {names}."


def _months(code: Code, first: date, last: date) -> Iterator[Month]:
    for month in Month.of(first).plus(-1).onward(code.product.listed_months):
        if month > Month.of(last).plus(EARLIEST_EXPIRY):
            return
        yield month


def _by_move(found: Iterable[Roll]) -> dict[str, date]:
    return {roll._replace(arrivals=()).words: roll.day for roll in found}


def _move_words(before: date | None, after: date | None) -> str:
    if before and after:
        return f"moves from {before} to {after}"
    return f"is now on record as {after}" if after else "is no longer on record"
