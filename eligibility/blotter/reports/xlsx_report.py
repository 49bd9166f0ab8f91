"""An audit as a workbook."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO

import polars as pl

from eligibility.tabular.long_workbook import Column, LongWorkbook, Part, TooLarge

from ..audit import Audit
from ..results import Audited
from . import summary
from .typed_cells import number_column, own_columns

PRICES = ("leg_price", "far_leg_price")
WIDTHS = {"message": 90, "reason": 22}


def write_xlsx(audit: Audit, batches: Iterable[Audited], output: IO[bytes]) -> None:
    widths = [*own_widths(audit), *(WIDTHS.get(name, 15) for name in audit.result_columns)]
    with workbook_for(audit, output) as workbook:
        workbook.long_sheet("Audit", [*audit.file.header, *audit.result_columns], widths, _parts(audit, batches))
        totals = [(reason.value, count) for reason, count in summary.ranked(audit.totals)]
        facts = [
            ("need a look", audit.need_a_look),
            ("likely eligible", audit.likely_eligible),
            ("revision", audit.viewpoint.revision.number),
            ("layout", audit.file.layout),
            ("columns read", summary.columns_read(audit)),
            ("decided by the status log", audit.decided_by_log),
            *(("note", note) for note in summary.assumptions(audit)),
        ]
        sheet = workbook.list_sheet("Totals", ["reason", "rows"], [*totals, (), *facts], workbook.wrapped)
        sheet.set_column(0, 0, 26)
        sheet.set_column(1, 1, 110)
        add_tallies(workbook, audit)


@contextmanager
def workbook_for(audit: Audit, output: IO[bytes]) -> Iterator[LongWorkbook]:
    try:
        with LongWorkbook(output) as workbook:
            yield workbook
    except TooLarge:
        raise audit.file.source.refuse("The result is larger than a worksheet can hold. Ask for CSV.") from None


def own_widths(audit: Audit) -> list[int]:
    """Wide enough for a timestamp, since Excel shows a date that does not fit as ####."""
    return [min(max(len(name) + 4, 23), 40) for name in audit.file.header]


def add_tallies(workbook: LongWorkbook, audit: Audit) -> None:
    for group, tallies in summary.tallies(audit).items():
        rows = [(tally.name, *tally.counts) for tally in tallies]
        workbook.list_sheet(f"By {group}", [group.capitalize(), *summary.TALLY_HEAD], rows)
    if audit.not_applicable:
        sheet = workbook.list_sheet("Not applicable", ["Root or cause", "Rows"], summary.ranked(audit.not_applicable))
        sheet.set_column(0, 0, 50)


def _parts(audit: Audit, batches: Iterable[Audited]) -> Iterator[Part]:
    results = [number_column(name) if name in PRICES else Column(pl.col(name)) for name in audit.result_columns]
    for batch in batches:
        yield batch.results.hstack(batch.cells), [*own_columns(audit.file, batch), *results]
