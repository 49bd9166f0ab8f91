"""Writing a document as PDF."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any
from xml.sax.saxutils import escape

from reportlab import platypus
from reportlab.lib import colors, pagesizes
from reportlab.lib.styles import ParagraphStyle

from .document import Block, Document, Figure, Heading, Paragraph, Table, Text, runs_of
from .fonts import BOLD, REGULAR, printable, register_fonts
from .pdf_drawing import side_by_side

NAVY, WASH, LINE = (colors.HexColor(code) for code in ("#0b2545", "#e4ebf3", "#b9c3cd"))
BODY = ParagraphStyle("body", fontName=REGULAR, bulletFontName=REGULAR, fontSize=10, leading=14, spaceAfter=7)
BULLET = ParagraphStyle("bullet", BODY, leftIndent=18, bulletIndent=4, spaceAfter=4)
CELL = ParagraphStyle("cell", BODY, fontSize=8, leading=10, spaceAfter=0)
HEAD = ParagraphStyle("head", CELL, fontName=BOLD, textColor=colors.white)
HEADING = ParagraphStyle("heading", BODY, fontName=BOLD, textColor=NAVY, spaceBefore=10, keepWithNext=True)
HEADING_SIZES = {1: 16, 2: 12, 3: 10}
# In points. A row that is taller than this is split between pages.
_MOST_ROOM = 450
MARKUP = {
    "": "{}",
    "bold": "<b>{}</b>",
    "italic": "<i>{}</i>",
    "small": '<font size="7" color="#46525e">{}</font>',
    "gap": '<font backColor="#fff176">{}</font>',
    "added": '<font color="#0d4f25"><u>{}</u></font>',
    "removed": '<font color="#8f1717"><strike>{}</strike></font>',
}


def to_pdf(document: Document) -> bytes:
    register_fonts()
    output = io.BytesIO()
    size, margin = (pagesizes.landscape(pagesizes.LETTER), 36) if document.is_landscape else (pagesizes.LETTER, 60)
    margins = {"leftMargin": margin, "rightMargin": margin, "topMargin": margin, "bottomMargin": 50}
    template = platypus.SimpleDocTemplate(
        output,
        pagesize=size,
        title=document.title,
        author=document.author,
        invariant=True,
        initialFontName=REGULAR,
        **margins,
    )

    def footer(canvas: Any, _: Any) -> None:
        canvas.setFont(REGULAR, 8)
        canvas.drawString(margin + 6, 28, printable(document.footer))
        canvas.drawRightString(size[0] - margin - 6, 28, f"Page {canvas.getPageNumber()}")

    template.build(_story(document.blocks, template.width - 12), onFirstPage=footer, onLaterPages=footer)
    return output.getvalue()


def _story(blocks: Sequence[Block], width: float) -> list[Any]:
    """ReportLab would keep a heading with the whole of a table. It needs room only for the table's first row."""
    story: list[Any] = []
    for block in blocks:
        if isinstance(block, Table) and (kept := list(takewhile(lambda part: part.getKeepWithNext(), reversed(story)))):
            parts = [*kept, _table(replace(block, rows=block.rows[:1]), width)]
            room = sum(part.wrap(width, 0)[1] + part.getSpaceBefore() + part.getSpaceAfter() for part in parts)
            story.insert(-len(kept), platypus.CondPageBreak(min(room, _MOST_ROOM)))
            for part in kept:
                part.keepWithNext = False
        story += _parts(block, width)
    return story


def _markup(text: Text) -> str:
    marked = "".join(MARKUP[run.style].format(escape(printable(run.text))) for run in runs_of(text))
    return marked.replace("\n", "<br/>")


def _parts(block: Block, width: float) -> Iterator[Any]:
    match block:
        case Heading(text, level, on_new_page):
            yield from [platypus.PageBreak()] if on_new_page else []
            size = HEADING_SIZES[level]
            yield platypus.Paragraph(_markup(text), ParagraphStyle("h", HEADING, fontSize=size, leading=size * 1.25))
        case Paragraph(text, bullet, keeps_with_next):
            style = ParagraphStyle("p", BULLET if bullet else BODY, keepWithNext=keeps_with_next)
            yield platypus.Paragraph(_markup(text), style, bulletText=printable(bullet) or None)
        case Table():
            yield _table(block, width)
            yield platypus.Spacer(0, 8)
        case Figure(drawings):
            yield side_by_side(drawings)


def _table(table: Table, width: float) -> Any:
    rows = [[platypus.Paragraph(_markup(cell), HEAD) for cell in table.head]] if table.head else []
    style: list[Any] = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("LINEBELOW", (0, 0), (-1, -1), 0.4, LINE)]
    style += [("FONTNAME", (0, 0), (-1, -1), REGULAR)]
    style += [("BACKGROUND", (0, 0), (-1, 0), NAVY)] if table.head else []
    style += [(side, (0, 0), (-1, -1), 1) for side in ("LEFTPADDING", "RIGHTPADDING") if table.is_dense]
    for cells in table.rows:
        if len(cells) < len(table.widths):
            start, end = (0, len(rows)), (-1, len(rows))
            style += [("SPAN", start, end), ("BACKGROUND", start, end, WASH)]
        rows.append([platypus.Paragraph(_markup(cell), CELL) for cell in cells])
    widths = [width * share / sum(table.widths) for share in table.widths]
    return platypus.Table(rows, widths, style=style, repeatRows=int(bool(table.head)), splitInRow=200)
