"""The contract months of a row that gives them, or an expiry date, beside a bare code."""

import re
from contextlib import suppress
from datetime import date
from functools import partial

from eligibility.engine.market.months import LETTERS, Month
from eligibility.engine.market.products import Product
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.spellings import read_months, unmarked
from eligibility.tabular.dates import read_day, read_month, split_moment

# A contract ends within this many months of its own.
MONTHS_FROM_EXPIRY = 3
LETTER_BY_NUMBER = {str(number): letter for number, letter in enumerate(LETTERS, start=1)}


def contract_months(month: str, year: str, product: Product, day: date) -> tuple[Month, ...]:
    """One month, or a spread's two. Raises ValueError."""
    month_text, year_text = (re.sub(r"\.0$", "", unmarked(cell)) for cell in (month, year))
    with_year = LETTER_BY_NUMBER.get(month_text.lstrip("0"), month_text) + year_text
    if months := read_months(month_text, day.year):
        return months
    if not re.search("[A-Z].*[0-9]", month_text) and (months := read_months(with_year, day.year)):
        return months
    with suppress(ValueError):
        return (read_month(month_text, "", day.year),)
    return (_dated(month, product),)


def _dated(text: str, product: Product) -> Month:
    days = _days_meant(text)
    if not days:
        raise ValueError(f"{quoted(text)} is not a contract month or an expiry date. Write it like Feb-27 or 202702.")
    months = {month for day in days for month in _contracts_of(day, product)}
    if len(months) > 1:
        raise ValueError(f"{quoted(text)} could be more than one contract. Write its month, like Feb-27.")
    if not months:
        raise ValueError(
            f"{quoted(text)} is not the last trading day of any {product.symbol} contract on record. "
            "Write its month, like Feb-27."
        )
    return months.pop()


def _days_meant(text: str) -> set[date]:
    """Two, if the day and the month could be either way round."""
    days = set()
    for order in "mdy", "dmy":
        with suppress(ValueError):
            days.add(read_day(split_moment(text)[0], partial(str, order)))
    return days


def _contracts_of(day: date, product: Product) -> list[Month]:
    """A spreadsheet keeps a month as its first day. Any other date must be a last trading day."""
    if day.day == 1:
        return [Month.of(day)]
    near = map(Month.of(day).plus, range(-MONTHS_FROM_EXPIRY, MONTHS_FROM_EXPIRY + 1))
    return [month for month in near if month.number in product.listed_months and product.last_trading_day(month) == day]
