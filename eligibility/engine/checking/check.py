"""Deciding an order, with its reason, certainty and sources."""

from datetime import UTC, date, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ..book.hours import Timing
from ..book.rulebook import Rulebook
from ..market.vocabulary import Venue
from .answers import Answer
from .entry_clock import SECONDS_A_DAY, ClockDay, EntryClock
from .fields import in_range, read_time
from .gaps import between_sides
from .instrument_check import ANSWERS_KEPT, InstrumentCheck
from .listing_lookup import listing_status_of
from .listing_status import ListingStatus
from .orders import MAX_QUANTITY, MAX_TICKS, ORDER_FIELDS, PRICE_NOT_READ, Order, decimal_price, read_order
from .status_messages import StatusLog

PLAIN_FIELDS = frozenset({"symbol", "date", "venue", "ticks", "quantity", "time", "price"})
LONGEST_KEPT = 64


def _short(given: Any) -> Any:
    """What is read here is kept as a key, so a value with megabytes of padding must take the long way."""
    if len(str(given)) > LONGEST_KEPT:
        raise ValueError
    return given


@lru_cache(4096, typed=True)
def _read_kept(name: str, given: Any) -> Any:
    return ORDER_FIELDS[name].value_of(_short(given))


def _read_moment(given: Any) -> datetime:
    if type(given) is datetime and given.tzinfo:
        in_range(given.date())
        return given
    return read_time(str(given))


class GapCheck(InstrumentCheck):
    """An instrument's check in a gap, which puts each order to the rules of both sides."""

    __slots__ = ("_sides",)

    def __init__(self, book: Rulebook, status: ListingStatus) -> None:
        super().__init__(book, status)
        self._sides = [InstrumentCheck(book, side) for side in status.sides]

    @property
    def quantity_steps(self) -> set[int]:
        return {step for side in self._sides for step in side.quantity_steps}

    def answer(
        self,
        ticks: int,
        quantity: int | None,
        timing: Timing = Timing.NOT_GIVEN,
        moment: datetime | None = None,
        price: Decimal | None = None,
    ) -> Answer:
        answers = tuple([side.answer(ticks, quantity, timing, moment, price) for side in self._sides])
        if (answer := self._answers.get(answers)) is None:
            answer = between_sides(self._book, self.status, answers)
            if len(self._answers) < ANSWERS_KEPT:
                self._answers[answers] = answer
        return answer


def open_check(book: Rulebook, status: ListingStatus) -> InstrumentCheck:
    return GapCheck(book, status) if status.sides else InstrumentCheck(book, status)


class Checker:
    """Checks orders against one rulebook, and keeps the check of each instrument that it has met."""

    CHECKS_KEPT = 8192

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.instrument_check = lru_cache(self.CHECKS_KEPT)(self.new_check)
        self.clock = EntryClock(book)
        self._plain_check = lru_cache(self.CHECKS_KEPT)(self._read_check)
        self._plain_clock = lru_cache(self.CHECKS_KEPT)(self._read_clock)

    def new_check(
        self, symbol: str, day: date, venue: Venue, position: int | None, is_matched_order: bool
    ) -> InstrumentCheck:
        return open_check(self.book, listing_status_of(self.book, symbol, day, venue, position, is_matched_order))

    def check_for(self, order: Order) -> InstrumentCheck:
        return self.instrument_check(
            order.symbol, order.trade_date, order.venue, order.position, order.is_matched_order
        )

    def check(self, order: Order, log: StatusLog | None = None) -> Answer:
        """Raises BadInput for a malformed symbol."""
        check = self.check_for(order)
        timing = check.timing(order.time, log) if order.time else Timing.NOT_GIVEN
        answer = check.answer(order.ticks, order.quantity, timing, order.time, order.price)
        return answer._replace(caveats=(PRICE_NOT_READ, *answer.caveats)) if order.has_unread_price else answer

    def plain(
        self, symbol: Any, day: Any, venue: Any, ticks: Any, quantity: Any, time: Any = None, price: Any = None
    ) -> Answer | None:
        """The answer to an order of only the PLAIN_FIELDS, as they were given. None if it must be read in full.

        Nearly every order is one. This reads each instrument once, and takes a valid int or datetime as it is.
        """
        timing = Timing.NOT_GIVEN
        try:
            if time is not None:
                time = _read_moment(time)
                seconds = time.timestamp()
                trade_date, timing = self._plain_clock(symbol, venue, seconds // SECONDS_A_DAY).at(seconds)
                if day is not None and _read_kept("date", day) != trade_date:
                    return None
                day = trade_date
            check = self._plain_check(symbol, day, venue)
            if price is not None:
                if ticks is not None:
                    return None
                price = decimal_price("price", _read_kept("price", price) or Decimal(), check.status.code)
            if type(ticks) is not int or abs(ticks) > MAX_TICKS:
                ticks = _read_kept("ticks", ticks) or 0
            if type(quantity) is not int or not 0 < quantity <= MAX_QUANTITY:
                quantity = _read_kept("quantity", quantity)
        except (TypeError, ValueError):
            return None
        return check.answer(ticks, quantity, timing, time, price)

    def _read_check(self, symbol: Any, day: Any, venue: Any) -> InstrumentCheck:
        return self.check_for(self._read_instrument(symbol, day, venue))

    def _read_clock(self, symbol: Any, venue: Any, epoch_day: float) -> ClockDay:
        day = datetime.fromtimestamp(epoch_day * SECONDS_A_DAY, UTC).date()
        order = self._read_instrument(symbol, day, venue)
        if not (code := self.book.code_of(order.symbol, day)):
            raise ValueError("Only a code has hours.")
        return self.clock.day(code, order.venue, int(epoch_day))

    def _read_instrument(self, symbol: Any, day: Any, venue: Any) -> Order:
        return read_order({"symbol": _short(symbol), "date": _short(day), "venue": _short(venue)}, self.book, None)
