"""Everything that the engine knows at one revision, indexed for its questions."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from ..market.grouping import by_code, grouped
from ..market.months import Month
from ..market.products import Code, Product, UnlistedCode
from ..market.roots import Roots
from ..market.symbols import Leg
from ..market.vocabulary import Certainty, Period, Venue
from .caveats import Adoption, Caveat
from .coverage import CoverageIndex
from .hours import EntryHours
from .minimums import BlockTerms, DatedMinimum, LegCounting
from .rule_index import RuleIndex
from .rules import Rule
from .sessions import EarlyClose, Session, SpecialHours
from .settlement_periods import DaysPeriod, SettlementPeriod


@dataclass(frozen=True)
class LegPricing:
    """Where a spread's differential goes: off the far leg, unless it is positive at one of `nearby_venues`."""

    exchanges: frozenset[str]
    period: Period
    nearby_venues: frozenset[Venue]
    certainty: Certainty = Certainty.STATED
    sources: tuple[str, ...] = ()
    # Empty for the exchanges' own convention.
    codes: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Rulebook(RuleIndex):
    caveats: tuple[Caveat, ...] = ()
    hours: tuple[EntryHours, ...] = ()
    leg_pricing: tuple[LegPricing, ...] = ()
    minimums: tuple[DatedMinimum, ...] = ()
    leg_counting: tuple[LegCounting, ...] = ()
    early_closes: tuple[EarlyClose, ...] = ()
    special_hours: tuple[SpecialHours, ...] = ()
    # Whether a term that the record cannot judge makes an order unknown, and not eligible with a caveat.
    is_strict: bool = False
    unlisted_codes: tuple[UnlistedCode, ...] = ()
    adoptions: tuple[Adoption, ...] = ()
    settlement_periods: tuple[SettlementPeriod, ...] = ()

    def unofficial_on(self, day: date) -> list[str]:
        """The exchanges that have not adopted the table by a trade date."""
        adopted = {name for each in self.adoptions if day in each.period for name in each.exchanges}
        return [name for name in self.exchanges if name not in adopted]

    @cached_property
    def by_symbol(self) -> dict[str, Product]:
        return {product.symbol: product for product in self.products}

    @cached_property
    def roots(self) -> Roots:
        return Roots(self.codes, self.products, self.unlisted_codes)

    @cached_property
    def unlisted(self) -> dict[str, UnlistedCode]:
        return {each.code: each for each in self.unlisted_codes}

    @cached_property
    def coverage_index(self) -> CoverageIndex:
        return CoverageIndex(self)

    @cached_property
    def _codes(self) -> dict[Product, list[Code]]:
        return grouped(self.codes, lambda code: code.product)

    @cached_property
    def asset_classes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(product.asset_class for product in self.products))

    @cached_property
    def _caveats(self) -> dict[Code, list[Caveat]]:
        return by_code(self.codes, self.caveats, Caveat.concerns)

    @cached_property
    def _hours(self) -> dict[Code, list[EntryHours]]:
        return by_code(self.codes, self.hours)

    @cached_property
    def _minimums(self) -> dict[Code, list[DatedMinimum]]:
        return by_code(self.codes, self.minimums)

    @cached_property
    def _early_closes(self) -> dict[Code, list[EarlyClose]]:
        return by_code(self.codes, self.early_closes)

    @cached_property
    def _special_hours(self) -> dict[Code, list[SpecialHours]]:
        return by_code(self.codes, self.special_hours)

    def code(self, root: str, day: date, *, is_matched_order: bool = False) -> Code | None:
        """The code as it stood on a day or, failing that, its nearest use."""
        named = self.by_root.get(root) or self._labelled(root)
        uses = [code for code in named if code.type.traits.uses_futures_symbol == is_matched_order]
        return uses[0] if len(uses) == 1 else min(uses, key=lambda code: distance(code.period, day), default=None)

    def _labelled(self, label: str) -> list[Code]:
        """Our own label for a product names no future, so it can only mean the product's one code."""
        product = self.by_symbol.get(label)
        codes = self.codes_of(product) if product and product.symbol_is_label else []
        return codes if len(codes) == 1 else []

    def legs_of(self, symbol: str, day: date) -> tuple[Leg, ...]:
        """A symbol's legs, under the exchange's own roots. Raises ValueError for one that is malformed."""
        return tuple(self._under_own_root(leg, day) for leg in self.roots.parse(symbol, day.year))

    def _under_own_root(self, leg: Leg, day: date) -> Leg:
        """A vendor's root does not follow its code when the exchange gives that to another product."""
        code = self.roots.of_vendors.get(leg.root)
        if code and code is self.code(code.root, day, is_matched_order=code.type.traits.uses_futures_symbol):
            return Leg(code.root, leg.month)
        return leg

    def code_of(self, symbol: str, day: date, *, is_matched_order: bool = False) -> Code | None:
        """The code of a symbol's first leg. None for one that is malformed or not on record."""
        try:
            root = self.legs_of(symbol, day)[0].root
        except ValueError:
            return None
        return self.code(root, day, is_matched_order=is_matched_order)

    def trade_date(self, moment: datetime, code: Code | None) -> date:
        """Some codes start their next trade date at a time of their own, at every venue."""
        usual = self.calendar.trade_date(moment)
        hours = self.hours_on(code, Venue.GLOBEX, usual) if code else None
        if hours and hours.trade_date_turns:
            return hours.trade_date(moment, self.calendar)
        return self.calendar.trade_date(moment, code.reference_time) if code and code.reference_time else usual

    def codes_of(self, product: Product) -> list[Code]:
        return self._codes.get(product, [])

    def caveats_of(self, code: Code) -> list[Caveat]:
        return self._caveats[code]

    def caveats_on(self, code: Code, day: date) -> list[Caveat]:
        return [caveat for caveat in self._caveats[code] if day in caveat.period]

    def hours_of(self, code: Code) -> list[EntryHours]:
        return self._hours[code]

    def hours_on(self, code: Code, venue: Venue, day: date) -> EntryHours | None:
        return next((hours for hours in self._hours[code] if hours.venue is venue and day in hours.period), None)

    def early_closes_of(self, code: Code) -> list[EarlyClose]:
        return self._early_closes[code]

    def special_hours_of(self, code: Code) -> list[SpecialHours]:
        return self._special_hours[code]

    def session(self, code: Code, venue: Venue, day: date) -> Session | None:
        if not (usual := self.hours_on(code, venue, day)):
            return None
        if venue is not Venue.GLOBEX:
            return Session(day, usual)
        turns_early = usual.turns_before_the_close if usual.trade_date_turns else code.reference_time
        days = (self.calendar.shift(day, -1), day) if turns_early else (day,)
        specials = tuple(each for each in self._special_hours[code] if self.calendar.on_or_after(each.day) in days)
        early_close = next((each for each in self._early_closes[code] if any(map(each.falls_on, days))), None)
        return Session(day, usual, specials, early_close)

    @cached_property
    def _settlement_periods(self) -> dict[Code, list[SettlementPeriod]]:
        return by_code(self.codes, self.settlement_periods)

    def settlement_periods_of(self, code: Code) -> list[SettlementPeriod]:
        return self._settlement_periods[code]

    def settlement_period(self, code: Code, day: date, month: Month | None = None) -> DaysPeriod | None:
        """When the price at which a code trades is made. An expiring `month` may have a period of its own."""
        is_last_day = bool(month and code.product.last_trading_day(month) == day)
        in_force = {each.is_for_last_day: each for each in self.settlement_periods_of(code) if day in each.period}
        found = in_force.get(is_last_day) or in_force.get(False)
        return found.on(day, self.session(code, Venue.GLOBEX, day)) if found else None

    def minimums_of(self, code: Code) -> list[DatedMinimum]:
        return self._minimums.get(code, [])

    def block_terms(self, rule: Rule, day: date) -> BlockTerms:
        dated = (each for each in self.minimums_of(rule.code) if day in each.period)
        counting = (each for each in self.leg_counting if each.holds_for(rule.code, day))
        return BlockTerms(day, rule.block_minimum, next(dated, None), next(counting, None))

    def block_words(self, rule: Rule, day: date) -> str:
        """Empty for a rule without blocks."""
        return self.block_terms(rule, day).words if Venue.BLOCK in rule.venues else ""

    def leg_pricing_on(self, code: Code, day: date) -> LegPricing | None:
        """A convention that names the code comes before its exchange's."""
        current = [each for each in self.leg_pricing if code.product.exchange in each.exchanges and day in each.period]
        own = [each for each in current if code.key in each.codes]
        usual = [each for each in current if not each.codes and code.type.traits.has_usual_leg_prices]
        return next(iter(own or usual), None)

    def leg_pricing_around(self, code: Code, day: date) -> tuple[LegPricing, ...]:
        """For a day without a convention: the one before it and the one after, if there are both."""
        edges = [edge for each in self.leg_pricing for edge in (each.period.first, each.period.last)]
        known = {edge: found for edge in sorted(edges) if (found := self.leg_pricing_on(code, edge))}
        earlier = [found for edge, found in known.items() if edge < day]
        later = [found for edge, found in known.items() if edge > day]
        return (earlier[-1], later[0]) if earlier and later else ()


def distance(period: Period, day: date) -> int:
    return max((period.first - day).days, (day - period.last).days, 0)
