"""What the audit page shows of a finished audit."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

import polars as pl
from django.utils.html import format_html

from eligibility.blotter.reports import scope, summary
from eligibility.blotter.reports.finding import HEAD, Cell
from eligibility.blotter.reports.findings import SHARED_CAUSE, Cause, Findings
from eligibility.blotter.results import LEANS_ELIGIBLE, Audited
from eligibility.blotter.traced import TracedAudit
from eligibility.engine.market.prose import counted
from eligibility.engine.market.vocabulary import Certainty, Reason, Verdict
from eligibility.tabular.tables import TITLE_LINES
from eligibility.web.columns import COLUMN_LABELS, field_named_in, for_the_page

from .forms import AuditForm, ColumnsForm

ROWS_SHOWN = 500
COLUMNS_SHOWN = 12
TALLIES_SHOWN = 50
_FINDINGS_SHOWN = 200
RANKS = {Verdict.ELIGIBLE.value: 2, Verdict.NOT_APPLICABLE.value: 3}


def results_of(audit: TracedAudit, fields: Mapping[str, Any]) -> dict[str, Any]:
    """Runs the audit, and gives the template's context."""
    header = audit.file.header
    read_as = {name: COLUMN_LABELS.get(field, field) for field, name in audit.file.columns.items()}
    read_first = sorted(range(len(header)), key=lambda place: header[place] not in read_as)
    places = sorted(read_first[:COLUMNS_SHOWN])
    findings = Findings(audit, _FINDINGS_SHOWN)
    rows = _first_rows(findings.watching(audit.batches()), places)
    return {
        "audit": audit,
        "layout": audit.file.layout,
        "findings": findings,
        "finding_head": HEAD,
        "period": scope.period(audit),
        "not_examined": [for_the_page(words) for words in scope.not_examined(audit, findings)],
        "log_warnings": [for_the_page(warning) for warning in scope.warnings(audit)],
        "rows": rows,
        "trade_dates": audit.trade_dates,
        "header": [(header[place], read_as.get(header[place])) for place in places],
        "totals": sorted(findings.totals, key=lambda total: RANKS.get(total.verdict, 0)),
        "likely_words": summary.LIKELY_ELIGIBLE,
        "warnings": [for_the_page(warning) for warning in summary.warnings(audit)],
        "notes": [*scope.chosen(audit.chosen), *map(for_the_page, scope.assumed(audit))],
        "tallies": summary.tallies(audit),
        "tally_head": summary.tally_head(audit),
        "ordinary_words": scope.ORDINARY,
        "certainties": [certainty.meaning for certainty in Certainty],
        "not_applicable": summary.ranked(audit.not_applicable),
        "most": TALLIES_SHOWN,
        "command": audit.command(date=fields["date"], revision=fields["revision"]),
    }


def headings(audit: TracedAudit) -> list[str]:
    """Those to choose columns from: the table's own, and those of each part that naming a column would read."""
    names = list(audit.file.header)
    for part in audit.file.unread_parts:
        if field_named_in(part.advice):
            rows = [[cell for cell in text.split("|") if cell] for _, text in islice(part.lines(), TITLE_LINES)]
            widest: list[str] = max(rows, key=len, default=[])
            names += widest
    return names


def advised(cause: Cause, form: AuditForm, columns: ColumnsForm) -> dict[str, Any]:
    """A cause as the page shows it. Its advice goes to the field that mends it, if there is one."""
    name, advice = field_named_in(cause.advice), for_the_page(cause.advice)
    fields = {each.name: each for each in form} | {f"column-{each.name}": each for each in columns}
    if (field := fields.get(name)) is not None:
        words = f"{counted(cause.count, 'row')} could not be judged. {advice}"
        field.help_text = format_html('<strong class="mend">{}</strong> {}', words, field.help_text)
    rows = [{label: _for_the_page(cell) for label, cell in finding.cells.items()} for finding in cause.findings]
    return {"cause": cause, "rows": rows, "advice": advice, "field": field}


def _for_the_page(cell: Cell) -> Cell:
    return Cell(for_the_page(cell.text), tuple(map(for_the_page, cell.notes)))


def _first_rows(batches: Iterable[Audited], places: list[int]) -> list[dict[str, Any]]:
    """As many rows as the page shows: those to look at, the likely eligible, the eligible, and the not applicable."""
    rank = pl.when(LEANS_ELIGIBLE).then(1).otherwise(pl.col("verdict").replace_strict(RANKS, default=0))
    kept: list[pl.DataFrame] = []
    for batch in batches:
        rows = batch.results.hstack(batch.cells.select(pl.nth(places)))
        kept = [pl.concat([*kept, rows]).sort(rank, maintain_order=True).head(ROWS_SHOWN)]
    frames = (frame.with_columns(shared=SHARED_CAUSE).fill_null("") for frame in kept)
    return [_shown(row, places) for frame in frames for row in frame.to_dicts()]


def _shown(row: dict[str, Any], places: list[int]) -> dict[str, Any]:
    cells = [row[str(place)] for place in places]
    return {**row, "verdict": Reason(row["reason"]).verdict, "message": for_the_page(row["message"]), "cells": cells}
