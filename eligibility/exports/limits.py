"""The table of Rule 589, as files."""

import io
from collections.abc import Callable, Iterator, Sequence

from eligibility.engine.market.prose import long_date, plain
from eligibility.engine.rule589.limits import Group
from eligibility.engine.rule589.replay import duration
from eligibility.limits.groups import caveats_of, groups_on
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.workbook import XLSX, Workbook
from eligibility.tabular.writing import write_csv

from .document import Block, Document, Heading, Paragraph, Table
from .pdf import to_pdf
from .table_notes import stamp_of

COLUMNS = ("primary", "product", "chapter", "codes", "role", "levels", "status", "trade_date", "revision", "caveats")


def _levels(group: Group) -> str:
    return ", ".join(map(plain, group.levels)) or "Not on record"


def _rows(viewpoint: Viewpoint) -> Iterator[Sequence[object]]:
    for group in groups_on(viewpoint.snapshot, viewpoint.day):
        facts = (
            _levels(group),
            "Last known" if group.is_last_known else "In force",
            viewpoint.day,
            viewpoint.revision.number,
            " ".join(caveats_of(group)),
        )
        for name, chapter, codes, is_primary in group.contracts:
            yield (
                group.primary.symbol,
                name,
                chapter,
                ", ".join(codes),
                "Primary" if is_primary else "Associated",
                *facts,
            )


def _xlsx(viewpoint: Viewpoint) -> bytes:
    output = io.BytesIO()
    with Workbook(output, created=viewpoint.revision.published_at, author=viewpoint.identity.name) as workbook:
        workbook.list_sheet("Rule 589", COLUMNS, _rows(viewpoint)).set_column(1, 1, 60)
    return output.getvalue()


def _pdf(viewpoint: Viewpoint) -> bytes:
    title = f"Special price fluctuation limits for {long_date(viewpoint.day)}"
    groups = groups_on(viewpoint.snapshot, viewpoint.day)
    blocks: list[Block] = [Heading(title, 1), *([] if groups else [Paragraph("No group is on record for this date.")])]
    for group in groups:
        periods = (
            f" Monitoring: {duration(group.monitoring)}. Halt: {duration(group.halt)}."
            if group.monitoring and group.halt
            else ""
        )
        facts = f"Levels: {_levels(group)}.{periods} Source: {viewpoint.snapshot.cite(group.sources)}."
        rows = [[each.name, each.chapter, ", ".join(each.codes)] for each in group.contracts]
        blocks += [
            Heading(f"Primary: {group.primary.symbol}"),
            Paragraph(" ".join([facts, *caveats_of(group)])),
            Table((5, 1, 3), rows, ("Product", "Chapter", "Codes")),
        ]
    blocks += map(Paragraph, viewpoint.identity.closing_lines)
    return to_pdf(Document(title, stamp_of(viewpoint), blocks, author=viewpoint.identity.name))


FORMATS: dict[str, tuple[str, Callable[[Viewpoint], str | bytes]]] = {
    "csv": ("text/csv; charset=utf-8", lambda viewpoint: write_csv([COLUMNS, *_rows(viewpoint)])),
    "xlsx": (XLSX, _xlsx),
    "pdf": ("application/pdf", _pdf),
}
