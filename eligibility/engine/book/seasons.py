"""Eligible months that vary with the time of year, as staff write them."""

from functools import lru_cache

from ..market.months import BY_NAME, NAMES, month_names, parse_months
from ..market.prose import quoted, series

Seasons = tuple[tuple[int, ...], ...]


@lru_cache(maxsize=512)
def parse_seasons(text: str) -> Seasons:
    """Read a line for each calendar month, such as "Jan: H K N Q X"."""
    seasons: dict[int, tuple[int, ...]] = {}
    for line in filter(str.strip, text.replace(";", "\n").splitlines()):
        name, _, contracts = line.partition(":")
        number = BY_NAME.get(name.strip().upper())
        if number is None or not parse_months(contracts):
            raise ValueError(f"{quoted(line.strip())} is not a season. Write it like “Jan: H K N Q X”.")
        if number in seasons:
            raise ValueError(f"{NAMES[number - 1]} has two lines.")
        seasons[number] = parse_months(contracts)
    if seasons and len(seasons) < len(NAMES):
        raise ValueError(f"Add a line for {series(month_names(set(range(1, 13)) - set(seasons)))}.")
    return tuple(seasons[number] for number in sorted(seasons))
