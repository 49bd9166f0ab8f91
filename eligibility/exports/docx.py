"""Writing a document as DOCX."""

import io
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

from advisories.publishing.validation import CONTROL_CHARACTERS

from .document import Document, Heading, Paragraph, Run, Table, Text, runs_of

COLOURS = {"added": "0D4F25", "removed": "8F1717", "small": "46525E"}
HEADING_SIZES = {1: 16, 2: 12, 3: 10}


def to_docx(document: Document) -> bytes:
    file = _blank(document)
    section = file.sections[0]
    width = section.page_width - section.left_margin - section.right_margin
    for block in document.blocks:
        match block:
            case Heading(text, level, on_new_page):
                _write(file.add_heading(level=level), text).paragraph_format.page_break_before = on_new_page
            case Paragraph(text, "•"):
                _write(file.add_paragraph(style="List Bullet"), text)
            case Paragraph(text, bullet, keeps_with_next):
                layout = _write(file.add_paragraph(f"{bullet} " if bullet else ""), text).paragraph_format
                layout.keep_with_next = layout.keep_together = keeps_with_next or None
            case Table():
                _table(file, block, width)
    file.save(output := io.BytesIO())
    return output.getvalue()


def _blank(document: Document) -> Any:
    file: Any = docx.Document()
    file.core_properties.title = CONTROL_CHARACTERS.sub(" ", document.title)[:250]
    file.core_properties.author, file.core_properties.comments = document.author, ""
    file.styles["Normal"].font.name, file.styles["Normal"].font.size = "Arial", Pt(10)
    for level, size in HEADING_SIZES.items():
        font = file.styles[f"Heading {level}"].font
        font.size, font.color.rgb = Pt(size), RGBColor.from_string("0B2545")
    section = file.sections[0]
    section.left_margin = section.right_margin = Inches(0.9)
    if document.is_landscape:
        section.orientation = WD_ORIENT.LANDSCAPE
        section.page_width, section.page_height = section.page_height, section.page_width
    footer = _write(section.footer.paragraphs[0], [Run(f"{document.footer} Page ", "small")])
    footer._p.append(_element("w:fldSimple", instr="PAGE"))
    return file


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})


def _write(paragraph: Any, text: Text, size: float | None = None) -> Any:
    for content, style in runs_of(text):
        font = paragraph.add_run(CONTROL_CHARACTERS.sub(" ", content)).font
        font.bold, font.italic = style == "bold" or None, style == "italic" or None
        font.underline, font.strike = style == "added" or None, style == "removed" or None
        font.highlight_color = WD_COLOR_INDEX.YELLOW if style == "gap" else None
        points = 8 if style == "small" else size
        font.size = Pt(points) if points else None
        if style in COLOURS:
            font.color.rgb = RGBColor.from_string(COLOURS[style])
    return paragraph


def _table(file: Any, block: Table, width: int) -> None:
    table = file.add_table(0, len(block.widths), "Table Grid")
    table.autofit = False
    for column, share in zip(table.columns, block.widths, strict=True):
        column.width = int(width * share / sum(block.widths))
    head: list[list[Text]] = [[[Run(name, "bold")] for name in block.head]] if block.head else []
    for texts in (*head, *block.rows):
        row = table.add_row()
        is_head, spans = any(texts is each for each in head), len(texts) < len(block.widths)
        cells = [row.cells[0].merge(row.cells[-1])] if spans else row.cells
        row._tr.get_or_add_trPr().append(_element("w:tblHeader" if is_head else "w:cantSplit"))
        for cell, text in zip(cells, texts, strict=False):
            # Otherwise a heading and the table's head could end a page, with every row on the next.
            _write(cell.paragraphs[0], text, 8.5).paragraph_format.keep_with_next = is_head or spans or None
            if is_head or spans:
                cell._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", fill="E4EBF3"))
    file.add_paragraph()
