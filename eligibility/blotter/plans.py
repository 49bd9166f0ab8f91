"""What the rows for one instrument, venue and day have in common."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import cast

from eligibility.engine.check import Case
from eligibility.engine.hours import Timing
from eligibility.engine.pricing import NotPriced, Pricer
from eligibility.engine.rulebook import Rulebook
from eligibility.engine.terms import Reason, TradeType

from .settlements import Settlements

OUTCOMES_KEPT = 8
TICKS_KEPT = 100


class Outcome:
    """A verdict as the report gives it. Rows with the same verdict share one, so its CSV is made once."""

    __slots__ = ("certainty", "csv", "message", "reason")

    def __init__(self, reason: Reason, message: str, certainty: str = "") -> None:
        self.reason, self.message, self.certainty = reason, message, certainty
        escaped = message.replace('"', '""')
        self.csv = f'{reason.verdict},{reason},"{escaped}",{certainty}'

    @property
    def cells(self) -> tuple[str, str, str, str]:
        return self.reason.verdict.value, self.reason.value, self.message, str(self.certainty)


# With the nearby and the far leg's price, as text.
Result = tuple[Outcome, str, str]


class Offsets(dict[int, tuple[Decimal, ...]]):
    """A pricer's offsets by ticks. Pricers with the same terms share one."""

    def __init__(self, pricer: Pricer) -> None:
        self._pricer = pricer

    def __missing__(self, ticks: int) -> tuple[Decimal, ...]:
        offsets = self._pricer.offsets(ticks)
        return self.setdefault(ticks, offsets) if abs(ticks) <= TICKS_KEPT else offsets


class Planner:
    def __init__(self, book: Rulebook, settlements: Settlements | None) -> None:
        self._book, self._settlements = book, settlements
        self._offsets: dict[object, Offsets] = {}

    def plan(self, case: Case) -> "Plan":
        plan = Plan(case, wants_prices=self._settlements is not None)
        try:
            pricer = plan.pricer = Pricer.of(self._book, case.standing)
        except NotPriced as reason:
            plan.why_unpriced = str(reason)
            return plan
        terms = (len(pricer.symbols), pricer.tick, pricer.convention, case.standing.venue)
        if terms not in self._offsets:
            self._offsets[terms] = Offsets(pricer)
        plan.offsets = self._offsets[terms]
        if self._settlements:
            plan.near, plan.far = [*_look_up(pricer, self._settlements), None][:2]
        return plan


def _listed_as(pricer: Pricer) -> Sequence[str]:
    """A marker is not the settlement, so it must be listed under the TAM symbol."""
    code, legs = pricer.standing.code, pricer.standing.legs
    return [code.symbol(leg) for leg in legs] or [code.root] if code and code.type is TradeType.TAM else pricer.symbols


def _look_up(pricer: Pricer, settlements: Settlements) -> list[Decimal | None]:
    symbols = _listed_as(pricer)
    prices = [settlements.of(symbol, pricer.standing.day) for symbol in symbols]
    # CME's file lists TAM symbols at zero, which is no price.
    return prices if symbols is pricer.symbols else [price or None for price in prices]


@dataclass(slots=True, eq=False)
class Plan:
    """`near` and `far` are the settlements from the settlement file, for rows that have none of their own."""

    case: Case
    wants_prices: bool
    pricer: Pricer | None = None
    offsets: Offsets | None = None
    why_unpriced: str = ""
    near: Decimal | None = None
    far: Decimal | None = None
    _outcomes: dict[object, Outcome] = field(default_factory=dict)

    def result(
        self, ticks: int, quantity: int | None, timing: Timing, near: Decimal | None, far: Decimal | None
    ) -> Result:
        near_price = far_price = unpriced = ""
        if near is not None or self.wants_prices:
            try:
                near_price, far_price = self._prices(ticks, near, far)
            except NotPriced as reason:
                unpriced = f" Not priced: {reason}."
        case = self.case
        key = (ticks if abs(ticks) > case.max_ticks else 0, quantity and quantity < case.minimum, timing, unpriced)
        if (outcome := self._outcomes.get(key)) is None:
            answer = case.decide(ticks, quantity, timing)
            outcome = Outcome(answer.reason, answer.message + unpriced, answer.certainty)
            if len(self._outcomes) < OUTCOMES_KEPT:
                self._outcomes[key] = outcome
        return outcome, near_price, far_price

    def _prices(self, ticks: int, near: Decimal | None, far: Decimal | None) -> tuple[str, str]:
        if self.offsets is None:
            raise NotPriced(self.why_unpriced)
        offsets = self.offsets[ticks]
        if near is None and (near := self.near) is None:
            raise self._no_price(0)
        # str() is several times quicker than format(), but gives a tiny number an exponent.
        near_price = str(near + offsets[0])
        if len(offsets) == 1:
            far_price = ""
        elif far is None and (far := self.far) is None:
            raise self._no_price(1)
        else:
            far_price = str(far + offsets[1])
        if "E" in near_price or "E" in far_price:
            return f"{Decimal(near_price):f}", far_price and f"{Decimal(far_price):f}"
        return near_price, far_price

    def _no_price(self, leg: int) -> NotPriced:
        pricer = cast(Pricer, self.pricer)
        return NotPriced(f"there is no {pricer.basis} for {_listed_as(pricer)[leg]} on that day")
