"""Rule 589: which contracts halt together, and where their price limits stand."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from ..checking.fields import read_price
from ..market.months import Month
from ..market.products import Product
from ..market.vocabulary import Period, Term

LEVELS = 4


class Family(Term):
    """The kind of product, which decides when an expiring contract has no limits."""

    ENERGY = "energy", "Energy: no limits for an expiring contract on its expiration day"
    METALS = "metals", "Metals: no limits for an expiring contract in its delivery period"


class Contract(NamedTuple):
    name: str
    chapter: str
    codes: tuple[str, ...]
    is_primary: bool


class Band(NamedTuple):
    lower: Decimal
    upper: Decimal

    @classmethod
    def around(cls, settlement: Decimal, distance: Decimal) -> "Band":
        return cls(settlement - distance, settlement + distance)

    def __str__(self) -> str:
        return f"{self.lower:f} to {self.upper:f}"


@dataclass(frozen=True)
class Group:
    """A primary future and its associated products, as they stand on one day."""

    primary: Product
    family: Family
    contracts: tuple[Contract, ...]
    levels: tuple[Decimal, ...] = ()
    monitoring: timedelta | None = None
    halt: timedelta | None = None
    is_last_known: bool = False
    sources: tuple[str, ...] = ()
    # What is known of the day's version of the rule, when its text is not on record.
    amendment_note: str = ""

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys([self.primary.symbol, *(code for each in self.contracts for code in each.codes)]))

    def exemption(self, month: Month, day: date, delivery: Period | None = None) -> str:
        """Why a contract month has no limits on a day, if it has none."""
        contract = self.primary.symbol + month.suffix
        if self.family is Family.ENERGY and self.primary.last_trading_day(month) == day:
            return f"{contract} expires on {day}, so it has no limits all day (589.B(v))."
        if self.family is Family.METALS and delivery and day in delivery and month == Month.of(delivery.last):
            return f"{contract} is in its delivery period, from its first intent day, so it has no limits (589.B(iv))."
        return ""


def read_levels(levels: str | Iterable[object]) -> tuple[Decimal, ...]:
    """Four distances from the prior settlement, as a list or as “10, 20, 30, 40”."""
    words = re.findall(r"[^\s,;]+", levels) if isinstance(levels, str) else [str(level).strip() for level in levels]
    if len(words) != LEVELS:
        raise ValueError(
            f"Give {LEVELS} distances from the prior settlement, such as 10, 20, 30, 40. There are {len(words)}."
        )
    distances = tuple(map(read_price, words))
    for number, (below, level) in enumerate(pairwise((Decimal(0), *distances)), start=1):
        if level <= below:
            raise ValueError(
                f"The levels must rise, but level {number} is {level:f}, which is not more than {below:f}."
            )
    return distances
