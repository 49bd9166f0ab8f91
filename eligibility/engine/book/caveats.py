"""What qualifies an answer: the periods that the record covers, and its caveats."""

from dataclasses import dataclass
from datetime import date, timedelta

from ..market.products import Code
from ..market.trade_types import TradeType
from ..market.vocabulary import Certainty, Period, Term, Venue

# How long after a table was verified its readers are warned that later changes may be missing.
OLD_AFTER = timedelta(days=30)


class CoverageKind(Term):
    SPAN = "span", "Known for the period: every code in its scope, on every day"
    SIGHTING = "sighting", "Seen on that day: some codes, on one day only"
    START = "start", "First listed on that day: some codes, which were not listed before"

    @property
    def meaning(self) -> str:
        """The label in short."""
        return self.label.partition(":")[0]


@dataclass(frozen=True)
class Coverage:
    """A period for which an exchange's table, or a part of it, is known to be complete. An empty scope means all."""

    exchange: str
    period: Period
    sources: tuple[str, ...] = ()
    certainty: Certainty = Certainty.STATED
    rules_began: bool = False
    last_verified: date | None = None
    note: str = ""
    kind: CoverageKind = CoverageKind.SPAN
    types: frozenset[TradeType] = frozenset()
    asset_class: str = ""
    codes: frozenset[str] = frozenset()
    venues: frozenset[Venue] = frozenset()

    @property
    def is_whole_table(self) -> bool:
        """Whether it takes in all of the exchange's TAS, which is what it means for an exchange to be covered."""
        return self.holds_type(TradeType.TAS) and not (self.asset_class or self.codes or self.venues)

    @property
    def is_sighting(self) -> bool:
        return self.kind is not CoverageKind.SPAN

    def holds_type(self, kind: TradeType) -> bool:
        return not self.types or kind in self.types

    def concerns(self, code: Code) -> bool:
        is_named = not self.codes or code.key in self.codes
        is_in_class = self.asset_class in ("", code.product.asset_class)
        return code.product.exchange == self.exchange and is_named and is_in_class and self.holds_type(code.type)

    def applies_at(self, venue: Venue) -> bool:
        return not self.venues or venue in self.venues


@dataclass(frozen=True)
class Adoption:
    """The period in which the table is some exchanges' own. It changes no verdict."""

    exchanges: frozenset[str]
    period: Period


class Situation(Term):
    ANY = "any", "Every answer"
    ELIGIBLE = "eligible", "Answers of “eligible”"
    SPREAD = "spread", "Spreads"
    WIDE_SPREAD = "wide_spread", "Spreads beyond the range, up to a number of ticks"
    SPOT = "spot", "The spot month"
    LAST_DAY = "last_day", "The spot month on its last trading day"
    EXTRA = "extra", "An extra month, or one that joins for the roll"
    BARRED_HOURS = "barred_hours", "Orders refused for their time"
    PRICE = "price", "Orders whose price must be turned into ticks"
    DISPUTED_ROLL = "disputed_roll", "A contract on a day about which the documents disagree"


@dataclass(frozen=True, eq=False)
class Caveat:
    """A note that some answers carry. An empty set of exchanges, types, codes or venues means all of them."""

    text: str
    period: Period
    certainty: Certainty
    situation: Situation = Situation.ANY
    exchanges: frozenset[str] = frozenset()
    codes: frozenset[str] = frozenset()
    venues: frozenset[Venue] = frozenset()
    up_to_ticks: int = 0
    sources: tuple[str, ...] = ()
    # Whether it makes unknown an order that the rule would allow, or a wide spread that the rule would refuse.
    leaves_open: bool = False
    types: frozenset[TradeType] = frozenset()
    # Whether an order that it leaves open, and that passes every other check, is likely eligible.
    leans_eligible: bool = False

    @property
    def is_general(self) -> bool:
        return not self.codes

    def concerns(self, code: Code) -> bool:
        scopes = ((code.key, self.codes), (code.product.exchange, self.exchanges), (code.type, self.types))
        return all(own in scope for own, scope in scopes if scope)

    def applies_at(self, *venues: Venue) -> bool:
        return not self.venues or not self.venues.isdisjoint(venues)
