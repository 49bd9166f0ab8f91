"""Reading the table back from each page and file. A line is the nine terms of an opened row."""

import io
import re
from typing import NamedTuple

import lxml.html
import openpyxl
import pypdf

MONTH_CODES = dict(
    zip(
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],
        "FGHJKMNQUVXZ",
        strict=True,
    )
)
LABEL = re.compile(rf"({'|'.join(MONTH_CODES)})(\d\d)")


def squeezed(*texts):
    """Without the spaces and colons by which layouts differ."""
    return re.sub(r"[\s:]", "", "".join(str(text or "") for text in texts))


class PageLine(NamedTuple):
    root: str
    cells: list

    @property
    def texts(self):
        return [squeezed(cell.text_content()) for cell in self.cells]

    def symbols(self, column):
        """The months or spreads above a cell's small print, as Globex symbols."""
        listed = " ".join(self.cells[column].xpath("text()"))
        found = (LABEL.findall(word) for word in listed.split())
        return ["-".join(self.root + MONTH_CODES[name] + year for name, year in legs) for legs in found if legs]


def page_lines(page):
    lines = []
    for row in lxml.html.fromstring(page).xpath("//table[contains(@class, 'listing')]//tr[@data-code]"):
        opened = row.getnext()
        product, *last = opened.xpath(".//dd[@data-term]")
        for terms in opened.xpath(".//dl[@class='terms']"):
            lines.append(PageLine(row.get("data-code"), [row.find("th"), product, *terms.xpath(".//dd"), *last]))
    return lines


def page_footnotes(page):
    notes = lxml.html.fromstring(page).xpath("//*[@data-note]")
    return [squeezed(f"[{note.get('data-note')}]", note.xpath("span[not(@class)]/text()")[0]) for note in notes]


def grid_symbols(page, day):
    """Each block's months and spreads in the column of one day."""
    found = {}
    for table in lxml.html.fromstring(page).xpath("//table[contains(@class, 'grid')]"):
        heads = [cell.text_content() for cell in table.xpath("thead/tr[1]/*")]
        column = next(number for number, head in enumerate(heads) if day in head)
        for block in table.xpath("tbody[@data-code]"):
            cells = block.xpath(f"tr[th='Months' or th='Spreads']/*[{column + 1}]")
            text = " ".join(text for cell in cells for text in cell.itertext())
            found[block.get("data-code")] = set(re.findall(r"\S+[FGHJKMNQUVXZ]\d\d\b", text))
    return {root: symbols for root, symbols in found.items() if symbols}


def opening_sheet(content):
    return list(openpyxl.load_workbook(io.BytesIO(content)).active.values)


def sheet_lines(rows):
    _, *lines = (row for row in rows if row[1])
    return [_sheet_line(*line) for line in lines]


def _sheet_line(code, kind, product, months, spreads, ticks, tick, venues, minimum, roll, change, source, certainty):
    day = roll if isinstance(roll, str) else roll.date()
    columns = [code, kind], [product], [months], [spreads], [ticks, "Tick", tick], [venues], [minimum], [day, change]
    return [squeezed(*texts) for texts in (*columns, [source, certainty])]


def pdf_lines(content):
    """A cell is known by its left edge, and a line by the bold code that starts it. Also gives all of the text."""
    edges, lines = [], []

    def visit(text, matrix, _, font, size):
        if not text.strip() or size > 8:
            return
        edge, is_bold = round(matrix[4]), "Bold" in font["/BaseFont"]
        if len(edges) < 9:
            if is_bold and edge not in edges:
                edges.append(edge)
        elif is_bold and edge == edges[0] and text.strip() != "Code":
            lines.append([squeezed(text), *[""] * 8])
        elif not is_bold and edge in edges:
            lines[-1][edges.index(edge)] += squeezed(text)

    pages = [page.extract_text(visitor_text=visit) for page in pypdf.PdfReader(io.BytesIO(content)).pages]
    text = re.sub(r"Trade date \S+, revision.*?Page \d+", "", "".join(pages), flags=re.DOTALL)
    return [line for line in lines if line[1]], squeezed(text)
