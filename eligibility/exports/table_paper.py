"""The table as a paper that can be attached to a filing."""

from collections.abc import Iterator, Sequence

from eligibility.display.cells import Cell, Cite, groups_of, line_cells, months_heading
from eligibility.display.filters import TableFilter
from eligibility.engine.table.listing import Row
from eligibility.record.viewpoint import Viewpoint

from .document import Block, Document, Heading, Paragraph, Run, Style, Table, Text
from .table_notes import NOTHING_LISTED, notes_of, stamp_of, title_of, warning_of

HEAD = ("Code", "Product", "Eligible months", "Spreads", "Range", "Venues", "Block minimum", "Next roll", "Source")
WIDTHS = (6.5, 14, 17.5, 24, 9, 7.5, 10.5, 9, 10.5)


def table_paper(
    viewpoint: Viewpoint, rows: Sequence[Row], filter_words: str, wanted: TableFilter | None = None
) -> Document:
    wanted = wanted or TableFilter()
    title, revision = title_of(viewpoint), viewpoint.revision.number
    scope = f"Showing only: {filter_words}." if filter_words else "All products."
    head = [name.replace("Eligible months", months_heading(rows)) for name in HEAD]
    blocks: list[Block] = [
        Heading(title, 1),
        Paragraph([Run(f"Revision {revision}. {scope} "), Run(warning_of(viewpoint, wanted), "bold")]),
        Table(WIDTHS, list(_body(rows, viewpoint.snapshot.cite)), head) if rows else Paragraph(NOTHING_LISTED),
    ]
    if notes := list(notes_of(viewpoint, rows, wanted)):
        blocks += [Heading("Notes"), *map(Paragraph, notes)]
    return Document(title, stamp_of(viewpoint), blocks, is_landscape=True, author=viewpoint.identity.name)


def _body(rows: Sequence[Row], cite: Cite) -> Iterator[Sequence[Text]]:
    for heading, entries in groups_of(rows):
        yield [[Run(heading, "bold")]]
        for entry in entries:
            for line in entry.lines:
                code, *others = line_cells(entry, line, cite)
                yield [_printed(code, "bold"), *map(_printed, others)]


def _printed(cell: Cell, style: Style = "") -> Text:
    return [Run(cell.main, style), Run(cell.text[len(cell.main) :], "small")]
