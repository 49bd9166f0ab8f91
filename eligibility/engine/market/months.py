"""Contract months, and the ways in which people write them."""

import re
from collections.abc import Collection, Iterable, Iterator
from datetime import date, timedelta
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from .prose import quoted

LETTERS = "FGHJKMNQUVXZ"
NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
EVERY_MONTH = frozenset(range(1, 13))
BY_NAME = {spelling.upper(): number for number, name in enumerate(NAMES, start=1) for spelling in (name, name[:3])} | {
    "SEPT": 9
}
MAX_POSITION = 120


class Month(NamedTuple):
    year: int
    number: int

    @classmethod
    def of(cls, day: date) -> "Month":
        return cls(day.year, day.month)

    @classmethod
    def parse(cls, text: str) -> "Month":
        if not re.fullmatch(r"(19|2[01])[0-9]{2}-(0[1-9]|1[0-2])", text):
            raise ValueError(f"{quoted(text)} is not a contract month. Write it like 2015-07.")
        return cls(int(text[:4]), int(text[5:]))

    def plus(self, months: int) -> "Month":
        return _month_at(self.year * 12 + self.number - 1 + months)

    def onward(self, cycle: Collection[int] = EVERY_MONTH) -> Iterator["Month"]:
        """This month and all later ones, as far as they are in the cycle."""
        for index in count(self.year * 12 + self.number - 1):
            if index % 12 + 1 in cycle:
                yield _month_at(index)

    def day(self, number: int) -> date:
        return date(self.year, self.number, number)

    @property
    def last_day(self) -> date:
        return self.plus(1).day(1) - timedelta(days=1)

    @property
    def suffix(self) -> str:
        """As in a symbol: N15."""
        return f"{LETTERS[self.number - 1]}{self.year % 100:02}"

    @property
    def label(self) -> str:
        """As traders say it: Jul15."""
        return f"{NAMES[self.number - 1][:3]}{self.year % 100:02}"

    def __str__(self) -> str:
        return f"{self.year}-{self.number:02}"


@lru_cache(maxsize=4096)
def _month_at(index: int) -> Month:
    """Stepping through months is most of the work of listing a new date."""
    return Month(index // 12, index % 12 + 1)


def month_names(numbers: Iterable[int], length: int | None = None) -> list[str]:
    return [NAMES[number - 1][:length] for number in sorted(numbers)]


@lru_cache(maxsize=512)
def parse_months(text: str) -> tuple[int, ...]:
    """Read "Mar, May", "H K" or "HK", keeping the order."""
    numbers: list[int] = []
    for word in re.findall(r"[^\s,;/]+", text):
        if word.upper() in BY_NAME:
            numbers.append(BY_NAME[word.upper()])
        elif word.isascii() and all(letter in LETTERS for letter in word.upper()):
            numbers.extend(LETTERS.index(letter) + 1 for letter in word.upper())
        elif word.lower() not in ("and", "or"):
            raise ValueError(f"{quoted(word)} is not a month. Use names such as Mar, or {' '.join(LETTERS)}.")
    return tuple(numbers)


@lru_cache(maxsize=512)
def parse_positions(text: str) -> tuple[int, ...]:
    """Read "1-3, 7", "spot, 2nd and 3rd" or "first 5"."""
    tidy = re.sub(r"(?<=\d)(st|nd|rd|th)\b|\band\b|\bmonths?\b", " ", text.lower()).replace("spot", "1")
    tidy = re.sub(r"\s*(?:-|–|\bto\b)\s*", "-", re.sub(r"\bfirst\s+(?=\d)", "1-", tidy))
    positions: set[int] = set()
    for word in re.findall(r"[^\s,]+", tidy):
        match = re.fullmatch(r"([0-9]{1,3})(?:-([0-9]{1,3}))?", word)
        if not match or not 1 <= int(match[1]) <= int(match[2] or match[1]) <= MAX_POSITION:
            raise ValueError(f"{quoted(word)} is not a position from 1 to {MAX_POSITION}. Write them like “1-3, 7”.")
        positions.update(range(int(match[1]), int(match[2] or match[1]) + 1))
    return tuple(sorted(positions))


def runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last of each unbroken run."""
    found: list[tuple[int, int]] = []
    for number in sorted(numbers):
        if found and found[-1][1] == number - 1:
            found[-1] = (found[-1][0], number)
        else:
            found.append((number, number))
    return found


def position_ranges(positions: Iterable[int]) -> str:
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs(positions))
