"""Patterns that say which pairs of eligible months may trade as calendar spreads."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations, pairwise, product

from ..market.months import BY_NAME, NAMES, Month, month_names, parse_months, parse_positions, position_ranges
from ..market.prose import quoted, sentence, series

Pair = tuple[Month, Month]
Pairing = Callable[[Mapping[int, Month], Sequence[Month]], Iterable[Pair]]

ALL_PAIRS = "all pairs"
EXAMPLES = (
    *("all", "1/2, 2/3", "all of 1-6", "1 against 2-13", "neighbours in 1-13", "Jul/Dec", "all of Jun Dec"),
    *("6 against next Dec", "1-6 against next Dec if none is Dec"),
)


def _all_pairs(by_position: Mapping[int, Month], months: Sequence[Month]) -> Iterable[Pair]:
    return combinations(months, 2)


@dataclass(frozen=True)
class Pattern:
    words: str
    pairing: Pairing = field(compare=False)
    # The positions that each leg may take, if it goes by position.
    legs: tuple[tuple[int, ...], ...] = ()


@dataclass(frozen=True)
class Spreads:
    patterns: tuple[Pattern, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.patterns)

    def pairs(self, by_position: Mapping[int, Month], months: Sequence[Month]) -> frozenset[Pair]:
        """The pairs among `months`, nearby leg first."""
        found = (pair for pattern in self.patterns for pair in pattern.pairing(by_position, months))
        allowed = set(months)
        return frozenset((near, far) for near, far in found if near < far and near in allowed and far in allowed)

    @property
    def has_all_pairs(self) -> bool:
        return any(pattern.pairing is _all_pairs for pattern in self.patterns)

    def impossible_in(self, positions: Iterable[int]) -> list[str]:
        return [each.words for each in self.patterns if any(map(set(positions).isdisjoint, each.legs))]

    @property
    def words(self) -> str:
        wordy = any(" " in pattern.words for pattern in self.patterns)
        return sentence(("; " if wordy else ", ").join(pattern.words for pattern in self.patterns)) or "None"


@lru_cache(maxsize=512)
def parse_spreads(text: str) -> Spreads:
    # A comma ends a pattern only beside a single pair: "1 against 2-4, 7" is one pattern.
    clauses = re.sub(r"(/\s*\w+)\s*,|,(?=\s*\w+\s*/)", r"\1;", text).replace("\n", ";").split(";")
    tidy = (" ".join(clause.lower().split()) for clause in clauses)
    return Spreads(tuple(_pattern(clause) for clause in tidy if clause not in ("", "none")))


def _pattern(clause: str) -> Pattern:
    if clause in ("all", "all pairs"):
        return Pattern(ALL_PAIRS, _all_pairs)
    if match := re.fullmatch(r"([a-z]+) ?/ ?([a-z]+)", clause):
        return _named_pair(_month(match[1]), _month(match[2]))
    if match := re.fullmatch(r"([0-9]{1,3}) ?/ ?([0-9]{1,3})", clause):
        return _against(match[1], match[2], "{}/{}")
    if match := re.fullmatch(r"all (?:pairs )?of (.+)", clause):
        return _all_of_positions(match[1]) if match[1][0].isdigit() else _all_of_months(match[1])
    if match := re.fullmatch(r"neighbou?rs in (.+)", clause):
        places = parse_positions(match[1])
        return Pattern(f"neighbours in {position_ranges(places)}", lambda run, _: pairwise(_at(run, places)))
    if match := re.fullmatch(r"(.+) against (?:the )?next (\w+)( if none is \2)?", clause):
        return _against_next(parse_positions(match[1]), _month(match[2]), only_without=bool(match[3]))
    if match := re.fullmatch(r"(.+) against (.+)", clause):
        return _against(match[1], match[2], "{} against {}")
    raise ValueError(f"{quoted(clause)} is not a spread pattern. Examples: {'; '.join(EXAMPLES)}.")


def _month(name: str) -> int:
    if name.upper() not in BY_NAME:
        raise ValueError(f"{quoted(name)} is not a month. Use a name such as Dec.")
    return BY_NAME[name.upper()]


def _at(run: Mapping[int, Month], positions: Iterable[int]) -> list[Month]:
    return [run[position] for position in positions if position in run]


def _all_of_positions(text: str) -> Pattern:
    places = parse_positions(text)
    return Pattern(f"all pairs of {position_ranges(places)}", lambda run, _: combinations(_at(run, places), 2))


def _all_of_months(text: str) -> Pattern:
    numbers = set(parse_months(text))
    return Pattern(
        f"pairs of {series(month_names(numbers))} contracts",
        lambda _, months: combinations([month for month in months if month.number in numbers], 2),
    )


def _against(near_text: str, far_text: str, form: str) -> Pattern:
    near, far = parse_positions(near_text), parse_positions(far_text)
    words = form.format(position_ranges(near), position_ranges(far))
    if not near or not far or near[0] >= far[-1]:
        raise ValueError(f"In {quoted(words)} the nearby leg must come first.")
    return Pattern(words, lambda run, _: product(_at(run, near), _at(run, far)), (near, far))


def _named_pair(near: int, far: int) -> Pattern:
    return Pattern(
        f"{NAMES[near - 1]}/{NAMES[far - 1]}",
        lambda _, months: ((month, next(month.plus(1).onward({far}))) for month in months if month.number == near),
    )


def _against_next(places: tuple[int, ...], number: int, *, only_without: bool) -> Pattern:
    def pairing(run: Mapping[int, Month], _: Sequence[Month]) -> Iterable[Pair]:
        legs = _at(run, places)
        if only_without and any(leg.number == number for leg in legs):
            return ()
        return ((leg, next(leg.plus(1).onward({number}))) for leg in legs)

    name = NAMES[number - 1]
    condition = f" if none is a {name}" if only_without else ""
    return Pattern(f"{position_ranges(places)} against the next {name}{condition}", pairing)
