"""A replay as the geometry of an SVG drawing."""

import math
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from eligibility.engine.market.calendars import NEW_YORK
from eligibility.engine.rule589.replay import EventKind

from .replays import Replay

LEFT, RIGHT, TOP, BOTTOM = 64, 984, 24, 372
MINUTE_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 240, 720, 1440)
MOST_TICKS = 10

Point = tuple[datetime, Decimal | None]


class Mark(NamedTuple):
    x: float
    y: float
    label: str


class Span(NamedTuple):
    x: float
    width: float
    kind: str


class Chart:
    def __init__(self, replay: Replay) -> None:
        terms, events = replay.terms, replay.events
        quotes = [quote for quote in replay.quotes if not quote.on_floor]
        times = [each.time for each in replay.quotes] + [each.time for each in events]
        margin = max((max(times) - min(times)) / 30, timedelta(seconds=30))
        self._first, self._last = min(times), max(times) + margin
        bands = [(self._first, terms.opening_band), *((event.time, event.band) for event in events)]
        prices = [price for quote in replay.quotes for price in (quote.bid, quote.offer) if price is not None]
        prices += [terms.prior_settlement, *(edge for _, band in bands if band for edge in band)]
        padding = float(max(prices) - min(prices)) / 20 or 1
        self._low, self._high = float(min(prices)) - padding, float(max(prices)) + padding

        self.paths = {
            "limit": self._steps((time, band.upper if band else None) for time, band in bands)
            + self._steps((time, band.lower if band else None) for time, band in bands),
            "settlement": self._steps([(self._first, terms.prior_settlement)]),
            "offer": self._steps((quote.time, quote.offer) for quote in quotes),
            "bid": self._steps((quote.time, quote.bid) for quote in quotes),
        }
        self.spans = list(self._spans(replay))
        triggers = [event for event in events if event.kind is EventKind.TRIGGER]
        self.triggers = [Mark(self._x(event.time), TOP - 10, str(n)) for n, event in enumerate(triggers, start=1)]
        self.prices, self.times = list(self._price_ticks()), list(self._time_ticks())

    def _x(self, time: datetime) -> float:
        return round(LEFT + (RIGHT - LEFT) * ((time - self._first) / (self._last - self._first)), 1)

    def _y(self, price: Decimal | float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (float(price) - self._low) / (self._high - self._low), 1)

    def _steps(self, points: Iterable[Point]) -> str:
        """Each value holds until the next. Of many in one pixel, the extremes and the last are drawn."""
        path, is_drawing = [], False
        for x, alike in groupby(points, lambda point: round(self._x(point[0]))):
            values = [value for _, value in alike]
            if is_drawing:
                path.append(f"H{x}")
            known = [value for value in values if value is not None]
            if len(known) > 2:
                known = [min(known), max(known), known[-1]]
            for value in known:
                path.append(f"V{self._y(value)}" if is_drawing else f"M{x},{self._y(value)}")
                is_drawing = True
            is_drawing = values[-1] is not None
        return "".join(path) + (f"H{RIGHT}" if is_drawing else "")

    def _spans(self, replay: Replay) -> Iterator[Span]:
        events = [event for event in replay.events if event.kind is not EventKind.FLOOR_LOCKED]
        for event, end in zip(events, [*(event.time for event in events[1:]), self._last], strict=False):
            if event.is_halted:
                yield Span(self._x(event.time), round(self._x(end) - self._x(event.time), 1), "halt")
            elif event.kind is EventKind.TRIGGER:
                until = min(end, event.time + replay.terms.monitoring)
                yield Span(self._x(event.time), round(self._x(until) - self._x(event.time), 1), "monitoring")

    def _price_ticks(self) -> Iterator[Mark]:
        rough = (self._high - self._low) / MOST_TICKS
        power = math.floor(math.log10(rough))
        step = next(factor * 10.0**power for factor in (1, 2, 5, 10) if factor * 10.0**power >= rough)
        for count in range(math.ceil(self._low / step), math.floor(self._high / step) + 1):
            yield Mark(LEFT, self._y(count * step), f"{count * step:.{max(-power, 0)}f}")

    def _time_ticks(self) -> Iterator[Mark]:
        minutes = (self._last - self._first).total_seconds() / 60
        step = 60 * next((each for each in MINUTE_STEPS if minutes / each <= MOST_TICKS), MINUTE_STEPS[-1])
        for stamp in range(math.ceil(self._first.timestamp() / step) * step, int(self._last.timestamp()), step):
            time = datetime.fromtimestamp(stamp, NEW_YORK)
            yield Mark(self._x(time), BOTTOM, f"{time:%H:%M}")
