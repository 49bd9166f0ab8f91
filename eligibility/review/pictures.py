"""A lead's two charts: the position through the day, and the futures fills around the period."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta, tzinfo
from itertools import groupby
from typing import NamedTuple

from eligibility.engine.book.settlement_periods import DaysPeriod
from eligibility.engine.market.prose import counted

from .drawing import Drawing, Ink, Label, Point, Shape, box, triangle
from .leads import Lead
from .review import Fill

_LEFT, _RIGHT, _TOP, _BOTTOM = 50, Drawing.width - 14, 6, Drawing.height - 48
_GRID = Ink("#d5dce3", width=0.5)
_PERIOD, _BEFORE = Ink(fill="#f3cf6b"), Ink(fill="#fdf3d4")
# Dashes and shapes tell these apart in black and white too.
_RULE_524, _FUTURES = Ink("#0f5bad", width=1.8, dashes=(5, 2)), Ink("#17212b", width=1.4)
_BOUGHT, _SOLD = Ink("#ffffff", "#0f5bad", 0.5), Ink("#ffffff", "#a81d1d", 0.5)
_REFERENCE, _MATCH = Ink("#17212b", dashes=(2, 2)), Ink(fill="#f0b1b1")
_CLOCK_STEPS = [60 * minutes for minutes in (1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440)]
_MOST_TICKS = 6
# Fills on one side that fall in a square of this size are drawn as one, so thousands of them stay readable.
_CELL = 7


class _Scale(NamedTuple):
    low: float
    high: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


def position_chart(
    fills: Sequence[Fill], name: str, zone: tzinfo, period: DaysPeriod | None, matched_at: datetime | None
) -> Drawing:
    """`fills` are in order of time, and `name` says what those under Rule 524 are."""
    own, futures = ([fill for fill in fills if fill.is_rule_524 is kind] for kind in (True, False))
    drawing = Drawing(
        "Position through the day, in lots",
        f"{name}: {counted(len(own), 'fill')}, ending at {sum(fill.lots for fill in own):,} lots. "
        f"Futures: {counted(len(futures), 'fill')}, ending at {sum(fill.lots for fill in futures):,} lots.",
    )
    times = [fills[0].time, fills[-1].time, *(period[:2] if period else ())]
    margin = max((max(times) - min(times)) / 20, timedelta(minutes=2))
    x = _Scale((min(times) - margin).timestamp(), (max(times) + margin).timestamp(), _LEFT, _RIGHT)
    key = {name: _RULE_524, "Futures": _FUTURES}
    if period:
        _shade(drawing, x, _PERIOD, period.starts, period.ends)
        key["Period"] = _PERIOD
    if matched_at:
        _shade(drawing, x, _MATCH, matched_at, matched_at)
        key["Self-match"] = _MATCH
    lines = {_FUTURES: list(_steps(futures, x)), _RULE_524: list(_steps(own, x))}
    y = _value_axis(drawing, [lots for line in lines.values() for _, lots in line], _BOTTOM, least_step=1)
    _clock_axis(drawing, x, zone)
    drawing.shapes += (Shape(ink, [(at, y.at(lots)) for at, lots in line]) for ink, line in lines.items())
    _key(drawing, key)
    return drawing


def fills_chart(fills: Sequence[Fill], period: DaysPeriod, opens: datetime, lead: Lead) -> Drawing:
    """`opens` is when futures fills begin to count."""
    reference = lead.settlement
    margin = max((period.ends - opens) / 4, timedelta(minutes=1))
    first, last = opens - margin, period.ends + margin
    near = [fill for fill in fills if not fill.is_rule_524 and first <= fill.time <= last]
    prices = [fill.price for fill in near if fill.price is not None]
    bought, sold = (sum(max(sign * fill.lots, 0) for fill in near) for sign in (1, -1))
    drawing = Drawing(
        "Futures fills around the period, by price",
        f"{counted(len(near), 'fill')} around the period of {period.words}: {bought:,} lots bought and {sold:,} sold"
        + (f", at prices from {min(prices):.10g} to {max(prices):.10g}." if prices else "."),
    )
    x = _Scale(first.timestamp(), last.timestamp(), _LEFT, _RIGHT)
    key = {"Bought": _BOUGHT, "Sold": _SOLD, "Period": _PERIOD}
    if opens < period.starts:
        _shade(drawing, x, _BEFORE, opens, period.starts)
        key["Before"] = _BEFORE
    _shade(drawing, x, _PERIOD, period.starts, period.ends)
    # A spread's leg has no price of its own, so such fills stand in a row beneath the others.
    floor, unpriced = _BOTTOM - (20 if len(prices) < len(near) else 0), _BOTTOM - 9
    if floor < _BOTTOM:
        drawing.labels.append(Label(_LEFT - 4, unpriced + 3, "No price", "end"))
    if not near:
        drawing.labels.append(Label((_LEFT + _RIGHT) / 2, _BOTTOM / 2, "No futures fills at this time", "middle"))
    levels = prices if reference is None else [*prices, float(reference)]
    y = _value_axis(drawing, levels, floor) if levels else None
    _clock_axis(drawing, x, period.starts.tzinfo)
    if y and reference is not None:
        drawing.shapes.append(Shape(_REFERENCE, [(edge, y.at(float(reference))) for edge in (_LEFT, _RIGHT)]))
        key["Marker" if lead.marker else "Settlement"] = _REFERENCE
    places = [(x.at(f.time.timestamp()), y.at(f.price) if y and f.price is not None else unpriced) for f in near]
    drawing.shapes += _marks(near, places, [opens, period.starts, period.ends])
    _key(drawing, key)
    return drawing


def _steps(fills: Sequence[Fill], x: _Scale) -> Iterator[Point]:
    """The running position. Fills that share a place on the axis keep only their extremes and their end."""
    position = 0
    yield x.start, position
    for at, together in groupby(fills, lambda fill: round(x.at(fill.time.timestamp()))):
        # The two sides of one trade are at the same moment, and no position is held between them.
        moves = (sum(fill.lots for fill in same) for _, same in groupby(together, lambda fill: fill.time))
        reached = [position, *(position := position + lots for lots in moves)]
        for lots, _ in groupby((reached[0], min(reached), max(reached), position)):
            yield at, lots
    yield x.end, position


def _marks(fills: Sequence[Fill], places: Sequence[Point], edges: Sequence[datetime]) -> Iterator[Shape]:
    """A triangle grows with its lots, and the largest are on top. Fills across an edge are never drawn as one."""
    lots: Counter[tuple[bool, int, float, float]] = Counter()
    centres: dict[tuple[bool, int, float, float], Point] = {}
    for fill, (x, y) in zip(fills, places, strict=True):
        cell = fill.lots > 0, sum(fill.time >= edge for edge in edges), x // _CELL, y // _CELL
        lots[cell] += abs(fill.lots)
        centres.setdefault(cell, (x, y))
    most = max([1, *lots.values()])
    for cell, size in reversed(lots.most_common()):
        radius = 2.5 + 4.5 * math.sqrt(size / most)
        yield triangle(_BOUGHT if cell[0] else _SOLD, *centres[cell], radius, points_up=cell[0])


def _shade(drawing: Drawing, x: _Scale, ink: Ink, starts: datetime, ends: datetime) -> None:
    """Wide enough to see, even where it is half a minute of a whole day."""
    left, right = x.at(starts.timestamp()), x.at(ends.timestamp())
    spare = max(0, 4 - (right - left)) / 2
    drawing.shapes.append(box(ink, left - spare, _TOP, right + spare, _BOTTOM))


def _value_axis(drawing: Drawing, values: Sequence[float], floor: float, least_step: float = 1e-8) -> _Scale:
    low, high = min(values), max(values)
    margin = max((high - low) / 10 or abs(high) / 1000, least_step)
    y = _Scale(low - margin, high + margin, floor, _TOP)
    rough = max((y.high - y.low) / _MOST_TICKS, least_step)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= rough)
    decimals = max(0, -math.floor(math.log10(step)))
    for value in _multiples(step, y.low, y.high):
        drawing.shapes.append(Shape(_GRID, [(_LEFT, y.at(value)), (_RIGHT, y.at(value))]))
        drawing.labels.append(Label(_LEFT - 4, y.at(value) + 3, f"{value:,.{decimals}f}", "end"))
    return y


def _clock_axis(drawing: Drawing, x: _Scale, zone: tzinfo | None) -> None:
    step = next((each for each in _CLOCK_STEPS if (x.high - x.low) / each <= _MOST_TICKS), _CLOCK_STEPS[-1])
    shift = (datetime.fromtimestamp(x.high, zone).utcoffset() or timedelta()).total_seconds()
    drawing.shapes.append(Shape(Ink("#55626f", width=0.7), [(_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)]))
    for local in _multiples(step, x.low + shift, x.high + shift):
        at, moment = x.at(local - shift), datetime.fromtimestamp(local - shift, zone)
        drawing.shapes.append(Shape(_GRID, [(at, _TOP), (at, _BOTTOM + 3)]))
        drawing.labels.append(Label(at, _BOTTOM + 14, f"{moment:%a}" if step > 43200 else f"{moment:%H:%M}", "middle"))


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [step * times for times in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _key(drawing: Drawing, inks: dict[str, Ink]) -> None:
    x, y = 4.0, Drawing.height - 14
    for words, ink in inks.items():
        if ink in (_BOUGHT, _SOLD):
            drawing.shapes.append(triangle(ink, x + 8, y, 5, points_up=ink is _BOUGHT))
        else:
            drawing.shapes.append(
                box(ink, x + 2, y - 5, x + 14, y + 5) if ink.fill else Shape(ink, [(x, y), (x + 14, y)])
            )
        drawing.labels.append(Label(x + 17, y + 3.5, words))
        x += 28 + 5.6 * len(words)
