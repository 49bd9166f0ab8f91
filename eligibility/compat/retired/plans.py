"""The first audit's checking and pricing of one row at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from eligibility.blotter.parsing.settlements import Settlements
from eligibility.compat.retired.engine import minimum
from eligibility.engine.book.hours import Timing
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.instrument_check import InstrumentCheck
from eligibility.engine.checking.orders import decimal_price
from eligibility.engine.checking.pricing import NotPriced, Pricer
from eligibility.engine.market.vocabulary import Reason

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
    """What each leg adds to its settlement, by the trade's ticks."""

    def __init__(self, pricer: Pricer) -> None:
        self._pricer = pricer

    def __missing__(self, ticks: int) -> tuple[Decimal, ...]:
        offsets = self._pricer.shares(self._pricer.differential(ticks))
        return self.setdefault(ticks, offsets) if abs(ticks) <= TICKS_KEPT else offsets


class Planner:
    def __init__(self, book: Rulebook, settlements: Settlements | None) -> None:
        self._book, self._settlements = book, settlements

    def plan(self, check: InstrumentCheck) -> "Plan":
        plan = Plan(check, check.max_ticks, minimum(check), wants_prices=self._settlements is not None)
        try:
            plan.pricer = Pricer.of(self._book, check.status)
        except NotPriced as reason:
            plan.why_unpriced = str(reason)
            return plan
        plan.offsets = Offsets(plan.pricer)
        if self._settlements:
            listed = [self._settlements.of(symbol, check.status.day) for symbol in plan.pricer.references]
            prices = [decimal_price("settlement", each, check.status.code) if each else None for each in listed]
            plan.near, plan.far = [*prices, None][:2]
        return plan


@dataclass(eq=False)
class Plan:
    """`near` and `far` are the settlements from the settlement file, for rows that have none of their own."""

    check: InstrumentCheck
    max_ticks: int
    minimum: int
    wants_prices: bool
    pricer: Pricer | None = None
    offsets: Offsets | None = None
    why_unpriced: str = ""
    near: Decimal | None = None
    far: Decimal | None = None

    def result(
        self, ticks: int, quantity: int | None, timing: Timing, near: Decimal | None, far: Decimal | None
    ) -> Result:
        answer = self.check.answer(ticks, quantity, timing)
        message, prices = answer.message, ["", ""]
        if near is not None or self.wants_prices:
            try:
                prices = [*self._prices(ticks, near or self.near, far or self.far), ""]
            except NotPriced as reason:
                message += f" Not priced: {reason}."
        return Outcome(answer.reason, message, answer.certainty), prices[0], prices[1]

    def _prices(self, ticks: int, *settlements: Decimal | None) -> Iterator[str]:
        if not self.pricer:
            raise NotPriced(self.why_unpriced)
        legs = zip(
            self.pricer.references, settlements, self.pricer.shares(self.pricer.differential(ticks)), strict=False
        )
        for symbol, settlement, offset in legs:
            if settlement is None:
                raise NotPriced(f"there is no {self.pricer.basis} for {symbol} on that day")
            yield f"{settlement + offset:f}"
