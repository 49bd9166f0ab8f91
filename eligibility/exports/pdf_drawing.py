"""A chart's shapes and labels, drawn for a PDF."""

from collections.abc import Sequence
from typing import Any

from reportlab.graphics import shapes
from reportlab.lib import colors

from eligibility.review.drawing import Drawing

from .fonts import BOLD, REGULAR, printable

_TITLE_HEIGHT = 16


def side_by_side(drawings: Sequence[Drawing]) -> Any:
    """Two fit across a landscape page."""
    sheet = shapes.Drawing(Drawing.width * len(drawings), Drawing.height + _TITLE_HEIGHT)
    sheet.initialFontName = REGULAR
    for place, drawing in enumerate(drawings):
        left = place * Drawing.width
        sheet.add(shapes.String(left + 4, Drawing.height + 3, drawing.title, fontName=BOLD, fontSize=9))
        for ink, points in drawing.shapes:
            flat = [each for x, y in points for each in (left + x, Drawing.height - y)]
            line = {"strokeColor": _colour(ink.stroke), "strokeWidth": ink.width, "strokeDashArray": ink.dashes or None}
            sheet.add(
                shapes.Polygon(flat, fillColor=_colour(ink.fill), **line) if ink.fill else shapes.PolyLine(flat, **line)
            )
        for x, y, text, anchor in drawing.labels:
            sheet.add(
                shapes.String(
                    left + x, Drawing.height - y, printable(text), textAnchor=anchor, fontName=REGULAR, fontSize=8
                )
            )
    return sheet


def _colour(code: str) -> Any:
    return colors.HexColor(code) if code else None
