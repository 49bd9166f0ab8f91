"""The parts of a symbol as trading systems write them: the marks around it, and its contract months."""

import re
from collections.abc import Iterator
from functools import lru_cache

from .months import BY_NAME, LETTERS, Month
from .vocabulary import FIRST_DATE, LAST_DATE

# Only CME Group's own, since the same root at another exchange is another contract.
_MARKET = "CME|CBOT|CBT|ECBOT|NYMEX|NYM|COMEX|CMX|XCME|XCBT|XNYM|XCEC|GLOBEX|GLBX"
_PREFIX = re.compile(rf"(?<![^-/ ])(?:[/@]|F\.US\.|^F\.|(?:{_MARKET})(?:_[A-Z]+)?[:.])(?=[A-Z0-9])")
_SUFFIX = re.compile(rf"[ .:@_-](?:{_MARKET}|COMDTY|CURNCY|INDEX|COMB|FUT|FUTURES?)(?![A-Z0-9])")

_NUMBERS = BY_NAME | {letter: number for number, letter in enumerate(LETTERS, start=1)}
_MONTH_FORMS = (
    re.compile(r"(?P<month>[A-Z]+)\.?[ /-]?'?(?P<year>[0-9]{4}|[0-9]{1,2})"),
    re.compile(r"(?P<month>0[1-9]|1[0-2])[-/.](?P<year>[0-9]{4}|[0-9]{2})"),
    re.compile(r"(?P<year>[0-9]{4})[-/.]?(?P<month>0[1-9]|1[0-2])"),
    re.compile(r"(?P<year>[0-9]{4})[ -]?(?P<month>[A-Z]{3,})"),
)
_BETWEEN_LEGS = re.compile(r"(?<=[0-9])(?: ?[-/:] ?| |(?=[A-Z]))")
_SPREAD_WORDS = re.compile(r"(?: CALENDAR)?(?: SPREAD)?$")


def unmarked(text: str) -> str:
    """In capitals, and without what a system adds to say that this is a future, or where it trades."""
    tidy = " ".join(text.upper().split())
    return _SUFFIX.sub("", _PREFIX.sub("", tidy))


def halves(text: str) -> Iterator[tuple[str, str]]:
    """Each way in which the text might be a spread's nearby and far leg."""
    legs = _SPREAD_WORDS.sub("", text)
    for gap in _BETWEEN_LEGS.finditer(legs):
        yield legs[: gap.start()], legs[gap.end() :]


@lru_cache(maxsize=4096)
def read_months(text: str, year: int) -> tuple[Month, ...]:
    """One month, such as G7, FEB-27 or 202702, or a spread's two. Empty for anything else."""
    if month := _month(text, year):
        return (month,)
    for nearby_text, far_text in halves(text):
        nearby, far = _month(nearby_text, year), _month(far_text, year)
        if nearby and far:
            return nearby, far
    return ()


def _month(text: str, year: int) -> Month | None:
    match = next(filter(None, (form.fullmatch(text) for form in _MONTH_FORMS)), None)
    if not match:
        return None
    number = int(match["month"]) if match["month"].isdigit() else _NUMBERS.get(match["month"])
    full_year = _full_year(match["year"], year)
    in_range = FIRST_DATE.year - 50 <= full_year <= LAST_DATE.year + 50
    return Month(full_year, number) if number and in_range else None


def _full_year(digits: str, year: int) -> int:
    if len(digits) == 1:
        return year + (int(digits) - year) % 10
    if len(digits) == 2:
        return year - 50 + (int(digits) - year + 50) % 100
    return int(digits)
