"""Writing a document as PDF."""

import io
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

from reportlab import platypus
from reportlab.lib import colors, pagesizes
from reportlab.lib.styles import ParagraphStyle

from .document import Block, Document, Heading, Paragraph, Table, Text, runs_of
from .fonts import BOLD, REGULAR, printable, register_fonts

NAVY, WASH, LINE = (colors.HexColor(code) for code in ("#0b2545", "#e4ebf3", "#b9c3cd"))
BODY = ParagraphStyle("body", fontName=REGULAR, bulletFontName=REGULAR, fontSize=10, leading=14, spaceAfter=7)
BULLET = ParagraphStyle("bullet", BODY, leftIndent=18, bulletIndent=4, spaceAfter=4)
CELL = ParagraphStyle("cell", BODY, fontSize=8, leading=10, spaceAfter=0)
HEAD = ParagraphStyle("head", CELL, fontName=BOLD, textColor=colors.white)
HEADING = ParagraphStyle("heading", BODY, fontName=BOLD, textColor=NAVY, spaceBefore=10)
HEADING_SIZES = {1: 16, 2: 12, 3: 10}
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

    story = [part for block in document.blocks for part in _parts(block, template.width - 12)]
    template.build(story, onFirstPage=footer, onLaterPages=footer)
    return output.getvalue()


def _markup(text: Text) -> str:
    marked = "".join(MARKUP[run.style].format(escape(printable(run.text))) for run in runs_of(text))
    return marked.replace("\n", "<br/>")


def _parts(block: Block, width: float) -> Iterator[Any]:
    match block:
        case Heading(text, level, on_new_page):
            yield platypus.PageBreak() if on_new_page else platypus.CondPageBreak(150)
            size = HEADING_SIZES[level]
            yield platypus.Paragraph(_markup(text), ParagraphStyle("h", HEADING, fontSize=size, leading=size * 1.25))
        case Paragraph(text, bullet, keeps_with_next):
            style = ParagraphStyle("p", BULLET if bullet else BODY, keepWithNext=keeps_with_next)
            yield platypus.Paragraph(_markup(text), style, bulletText=printable(bullet) or None)
        case Table():
            yield _table(block, width)
            yield platypus.Spacer(0, 8)


def _table(table: Table, width: float) -> Any:
    head, body = (_dense(HEAD), _dense(CELL)) if table.is_dense else (HEAD, CELL)
    rows = [[platypus.Paragraph(_markup(cell), head) for cell in table.head]] if table.head else []
    style: list[Any] = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("LINEBELOW", (0, 0), (-1, -1), 0.4, LINE)]
    style += [("FONTNAME", (0, 0), (-1, -1), REGULAR)]
    style += [("BACKGROUND", (0, 0), (-1, 0), NAVY)] if table.head else []
    style += [(side, (0, 0), (-1, -1), 1) for side in ("LEFTPADDING", "RIGHTPADDING") if table.is_dense]
    for cells in table.rows:
        if len(cells) < len(table.widths):
            start, end = (0, len(rows)), (-1, len(rows))
            style += [("SPAN", start, end), ("BACKGROUND", start, end, WASH)]
        rows.append([platypus.Paragraph(_markup(cell), body) for cell in cells])
    widths = [width * share / sum(table.widths) for share in table.widths]
    return platypus.Table(rows, widths, style=style, repeatRows=int(bool(table.head)), splitInRow=200)


def _dense(style: Any) -> Any:
    return ParagraphStyle("dense", style, fontSize=6.5, leading=9)
