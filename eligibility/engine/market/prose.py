"""Small pieces of English."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import lru_cache

# A byte order mark, after a spreadsheet has taken a file for Western text and saved it again.
MISREAD_MARK = "\ufeff".encode().decode("cp1252")
_NUMBERED = re.compile(r"[A-Z]*-?[0-9][-0-9A-Z]*")


def series(items: Iterable[str], conjunction: str = "and") -> str:
    """Join as "a, b and c"."""
    words = list(items)
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def ordinal(number: int) -> str:
    suffix = "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{suffix}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def mid_sentence(text: str) -> str:
    return text[:1].lower() + text[1:]


def long_date(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def plain(number: Decimal) -> str:
    """Without an exponent or trailing zeros."""
    return f"{number.normalize():f}"


def quoted(text: object, most: int = 40) -> str:
    """Someone's input, cut short enough to repeat in a message."""
    shown = "".join(char if char.isprintable() else "?" for char in str(text)[: most + 1])
    return f"“{shown[:most]}…”" if len(shown) > most else f"“{shown}”"


def cited_in_words(source: str) -> str:
    """A document without the exchange's own number is filed under its name: “Daily-Bulletin” is the Daily Bulletin."""
    return source if _NUMBERED.fullmatch(source) else re.sub(r"(?<=[A-Za-z])-", " ", source)


def unique(items: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(items))


def name_key(name: str) -> str:
    """Makes one name of “Trade Date (UTC)”, “trade_date” and “TradeDate”."""
    return _key_of(name[:100])


@lru_cache(maxsize=1024)
def _key_of(name: str) -> str:
    bare = re.sub(r"[(\[].*?[)\]]|[\s_](utc|gmt|et|ct)\s*$", "", name.removeprefix(MISREAD_MARK).casefold())
    return re.sub(r"[\W_]+", "", bare)
