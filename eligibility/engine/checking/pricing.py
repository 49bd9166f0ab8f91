"""Clearing prices, in exact decimals."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from ..book.rulebook import LegPricing, Rulebook
from ..market.prose import plain, unique
from ..market.vocabulary import Certainty
from .listing_status import ListingStatus

ZERO = Decimal(0)


class NotPriced(ValueError):
    """The record does not hold what this price needs."""


class Leg(NamedTuple):
    symbol: str
    settlement: Decimal
    price: Decimal
    arithmetic: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Pricer:
    """How one instrument is priced at a venue on a day, whether or not it may trade there."""

    status: ListingStatus
    symbols: tuple[str, ...]
    tick: Decimal | None
    convention: LegPricing | None
    # Without one, those before and after the day. They price a trade on which they agree.
    around: tuple[LegPricing, ...] = ()

    @classmethod
    def of(cls, book: Rulebook, status: ListingStatus) -> "Pricer":
        code, legs, day = status.code, status.legs, status.day
        if not code:
            raise NotPriced(f"the code is not on record{status.hint}")
        if code.is_financing_spread:
            raise NotPriced(f"{code.root} is quoted as a financing spread, which is not added to an index")
        if "-" in status.name and (len(legs) != 2 or legs[0] >= legs[1]):
            raise NotPriced("it is not a calendar spread with the nearby leg first")
        product = code.product
        rule = next(iter(status.grounds or book.rules_on(code, day)), None)
        tick = rule.tick_for(legs) if rule else code.tick
        symbols = tuple(product.symbol + leg.suffix for leg in legs) or (product.symbol,)
        if len(legs) != 2:
            return cls(status, symbols, tick, None)
        convention = book.leg_pricing_on(code, day)
        return cls(status, symbols, tick, convention, () if convention else book.leg_pricing_around(code, day))

    @property
    def conventions(self) -> tuple[LegPricing, ...]:
        return (self.convention,) if self.convention else self.around

    def differential(self, ticks: int) -> Decimal:
        """In the quoting unit. A flat trade needs no tick."""
        if not ticks:
            return ZERO
        if not self.tick:
            raise NotPriced("the tick is not on record")
        if len(self.status.ticks_on_record) > 1:
            raise NotPriced("the tick changed in this gap in the record, so give the price and not ticks")
        return ticks * self.tick

    def shares(self, differential: Decimal) -> tuple[Decimal, ...]:
        """What each leg adds to its settlement. A flat trade needs no convention."""
        if not differential:
            return (ZERO,) * len(self.symbols)
        if len(self.symbols) == 1:
            return (differential,)
        on_nearby = {differential > 0 and self.status.venue in each.nearby_venues for each in self.conventions}
        if len(on_nearby) != 1:
            raise NotPriced("no leg price convention is on record for that date")
        return (differential, ZERO) if on_nearby.pop() else (ZERO, -differential)

    def legs(self, ticks: int, *settlements: Decimal, price: Decimal | None = None) -> list[Leg]:
        """Each leg's clearing price, for a trade at some ticks or, instead, at a price."""
        shares = self.shares(price or self.differential(ticks))
        working = f"({price:+f})" if price else f"({ticks:+} × {plain(self.tick or ZERO)})"
        steps = (f"+ {working}", f"− {working}")
        return list(map(self._leg, self.symbols, settlements, shares, steps))

    def _leg(self, symbol: str, base: Decimal, share: Decimal, step: str) -> Leg:
        price = base + share
        arithmetic = f"{base:f} {step} = {price:f}" if share else f"{base:f}, the {self.basis} itself"
        return Leg(symbol, base, price, arithmetic, self.status.code.product.unit if self.status.code else "")

    @property
    def references(self) -> tuple[str, ...]:
        return references_of(self.status)

    @property
    def basis(self) -> str:
        return self.status.code.type.traits.reference if self.status.code else "settlement"

    def convention_note(self, ticks: int | Decimal) -> str:
        """Only the sign of `ticks` matters, so a price serves as well."""
        if not (ticks and self.conventions):
            return ""
        nearby = self.shares(Decimal(ticks))[0]
        certainty = self.convention.certainty if self.convention else Certainty.INFERRED
        doubt = "" if certainty is Certainty.STATED else f"; {certainty} for this date"
        sources = unique(source for each in self.conventions for source in each.sources)
        return (
            f"Traded {self.status.venue.phrase}, a {'positive' if ticks > 0 else 'negative'} differential is "
            f"{'added to the nearby leg' if nearby else 'taken off the far leg'} "
            f"({', '.join(sources)}{doubt})."
        )

    def limit_note(self, leg: Leg, prior_settlement: Decimal, daily_limit: Decimal) -> str:
        lower, upper = prior_settlement - daily_limit, prior_settlement + daily_limit
        if lower <= leg.price <= upper:
            return ""
        allowed = self.status.code and self.status.code.product.may_pass_daily_limit
        return f"{leg.symbol} at {leg.price:f} is beyond the daily limit of {lower:f} to {upper:f}" + (
            ", which is allowed." if allowed else ". The record does not say whether this product allows that."
        )


def references_of(status: ListingStatus) -> tuple[str, ...]:
    """The symbols under which the legs' reference prices are listed. Only a settlement is under the future's."""
    if not (code := status.code):
        return ()
    root = code.product.symbol if code.type.traits.clears_at_settlement else code.root
    return tuple(root + leg.suffix for leg in status.legs) or (root,)
