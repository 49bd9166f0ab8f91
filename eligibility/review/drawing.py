"""A chart as plain shapes and labels, which the page draws as SVG and a report draws as PDF. Y runs downwards."""

from dataclasses import dataclass, field
from typing import ClassVar, Literal, NamedTuple

Point = tuple[float, float]


class Ink(NamedTuple):
    """A shape with a `fill` is closed, and any other is a line."""

    stroke: str = ""
    fill: str = ""
    width: float = 1
    dashes: tuple[int, ...] = ()


class Shape(NamedTuple):
    ink: Ink
    points: list[Point]

    @property
    def svg_points(self) -> str:
        return " ".join(f"{x:.1f},{y:.1f}" for x, y in self.points)


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: Literal["start", "middle", "end"] = "start"


@dataclass
class Drawing:
    title: str
    # What it shows, for someone who cannot see it.
    description: str
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    width: ClassVar = 350
    height: ClassVar = 190
    font_size: ClassVar = 10


def box(ink: Ink, left: float, top: float, right: float, bottom: float) -> Shape:
    return Shape(ink, [(left, top), (right, top), (right, bottom), (left, bottom)])


def triangle(ink: Ink, x: float, y: float, radius: float, *, points_up: bool) -> Shape:
    rise = radius if points_up else -radius
    return Shape(ink, [(x, y - rise), (x + radius, y + rise * 0.7), (x - radius, y + rise * 0.7)])
