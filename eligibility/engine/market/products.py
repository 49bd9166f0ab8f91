"""Futures products, and the codes under which they trade at a price that is set later."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, time
from decimal import Decimal
from functools import cached_property, lru_cache
from weakref import WeakValueDictionary
from zoneinfo import ZoneInfo

from .fractions import Fractions
from .months import EVERY_MONTH, Month
from .schedules import Schedule
from .trade_types import TradeType
from .vocabulary import Certainty, Period


@dataclass(frozen=True, eq=False)
class Product:
    symbol: str
    name: str
    exchange: str
    asset_class: str
    listed_months: frozenset[int] = EVERY_MONTH
    tick: Decimal | None = None
    unit: str = ""
    expiry: Schedule | None = None
    roll: Schedule | None = None
    overrides: Mapping[Month, date] = field(default_factory=dict)
    former_names: tuple[tuple[date, str], ...] = ()
    may_pass_daily_limit: bool = False
    symbol_is_label: bool = False
    note: str = ""
    # The roll as another document gives it.
    disputed_roll: Schedule | None = None
    rolls_after_expiry: bool = False
    fractions: Fractions | None = None
    # For a product that is quoted in cents: a settlement below this must be in dollars.
    dollars_below: Decimal | None = None
    # The name of a group of alike products.
    family: str = ""
    # What the market calls it. Only searches use these.
    other_names: tuple[str, ...] = ()
    # It never changes. A bundled product's is its first symbol or label, which addresses may still use.
    key: str = ""
    _last_days: dict[Month, date | None] = field(default_factory=dict, init=False, repr=False)
    _roll_days: dict[Month, date] = field(default_factory=dict, init=False, repr=False)

    @property
    def has_calendar(self) -> bool:
        return bool(self.expiry or self.roll)

    @property
    def cleared_as(self) -> str:
        return "" if self.symbol_is_label else self.symbol

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, *(name for _, name in self.former_names))

    def name_on(self, day: date) -> str:
        for last_day, name in self.former_names:
            if day <= last_day:
                return name
        return self.name

    def last_trading_day(self, month: Month) -> date | None:
        if month not in self._last_days:
            by_formula = self.expiry.day_for(month) if self.expiry else None
            self._last_days[month] = self.overrides.get(month, by_formula)
        return self._last_days[month]

    def roll_day(self, month: Month) -> date:
        """The last day on which a month holds the first position."""
        if month not in self._roll_days:
            expires = self.last_trading_day(month)
            rolls = self.roll.day_for(month, expires) if self.roll else None
            days = [rolls] if self.rolls_after_expiry else [rolls, expires]
            self._roll_days[month] = min(filter(None, days), default=month.last_day)
        return self._roll_days[month]

    @cached_property
    def readings(self) -> tuple["Product", ...]:
        """For each roll formula that the documents give it, a product whose months end on those days."""
        other = [replace(self, roll=self.disputed_roll, disputed_roll=None)] if self.disputed_roll else []
        return tuple(map(_first_with_its_days, [self, *other]))

    def in_quoting_unit(self, settlement: Decimal) -> Decimal:
        """Some files give in dollars what is quoted in cents. The size of the price tells which."""
        is_in_dollars = self.dollars_below and 0 < settlement < self.dollars_below
        return settlement.scaleb(2) if is_in_dollars else settlement

    def front_month(self, day: date) -> Month:
        """The first calendar month that has not rolled off, whether or not it is listed."""
        return _front_month(self, day)

    def spot_month(self, day: date) -> Month:
        return next(self.front_month(day).onward(self.listed_months))

    def has_expired(self, month: Month, day: date) -> bool:
        return (self.last_trading_day(month) or month.last_day) < day


_by_days: WeakValueDictionary[Hashable, Product] = WeakValueDictionary()


def _first_with_its_days(product: Product) -> Product:
    """Dozens of products share one calendar of contracts. One stands for them all, so that it is worked out once."""
    overrides = frozenset(product.overrides.items())
    days = product.listed_months, product.expiry, product.roll, product.rolls_after_expiry, overrides
    return _by_days.setdefault(days, product)


@lru_cache(maxsize=4096)
def _front_month(product: Product, day: date) -> Month:
    month = Month.of(day).plus(-1)
    while product.roll_day(month) < day:
        month = month.plus(1)
    return month


@dataclass(frozen=True, eq=False)
class Code:
    key: str
    code: str
    product: Product
    type: TradeType
    period: Period
    marker: str = ""
    status_group: str = ""
    # One tick, as Globex messages write it.
    globex_tick: Decimal | None = None
    globex_tick_inferred: bool = False
    # What vendors' systems call it.
    vendor_roots: tuple[str, ...] = ()
    # Its own last day in first position, where that is not its product's.
    roll: Schedule | None = None
    # Its tick where no rule gives one.
    tick: Decimal | None = None
    is_financing_spread: bool = False
    # When its next trade date starts, for a code whose hours do not say.
    reference_time: tuple[time, ZoneInfo] | None = None

    @cached_property
    def rolling(self) -> Product:
        """The product, as its months roll under this code."""
        if not self.roll:
            return self.product
        return replace(self.product, roll=self.roll, disputed_roll=None, rolls_after_expiry=False)

    @property
    def has_calendar(self) -> bool:
        return self.rolling.has_calendar

    @property
    def root(self) -> str:
        """What a symbol starts with. A product without a code of its own goes by its futures symbol."""
        return self.code or self.product.symbol

    def symbol(self, *legs: Month) -> str:
        return "-".join(self.root + leg.suffix for leg in legs)


@dataclass(frozen=True, eq=False)
class UnlistedCode:
    """A code that other documents name and the table lacks."""

    code: str
    type: TradeType
    note: str = ""
    certainty: Certainty = Certainty.REPORTED
    sources: tuple[str, ...] = ()

    @property
    def words(self) -> str:
        named = f"Other documents name {self.code} as a {self.type.label} code, and the table lacks it"
        return f"{named}, so whether it may trade is not on record."
