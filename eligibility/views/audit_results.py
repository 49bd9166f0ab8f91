"""What the audit page shows of a finished audit."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from eligibility.blotter.reports import summary
from eligibility.blotter.results import LEANS_ELIGIBLE
from eligibility.blotter.traced import TracedAudit
from eligibility.engine.market.vocabulary import Reason, Verdict
from eligibility.web.columns import COLUMN_LABELS, for_the_page

ROWS_SHOWN = 500
COLUMNS_SHOWN = 12
TALLIES_SHOWN = 50
RANKS = {Verdict.ELIGIBLE.value: 2, Verdict.NOT_APPLICABLE.value: 3}


def results_of(audit: TracedAudit, fields: Mapping[str, Any]) -> dict[str, Any]:
    """Runs the audit, and gives the template's context."""
    header = audit.file.header
    read_as = {name: COLUMN_LABELS.get(field, field) for field, name in audit.file.columns.items()}
    read_first = sorted(range(len(header)), key=lambda place: header[place] not in read_as)
    places = sorted(read_first[:COLUMNS_SHOWN])
    rows = _first_rows(audit, places)
    return {
        "audit": audit,
        "rows": rows,
        "trade_dates": audit.trade_dates,
        "header": [(header[place], read_as.get(header[place])) for place in places],
        "totals": sorted(summary.findings(audit), key=lambda total: RANKS.get(total[0].verdict, 0)),
        "likely_words": summary.LIKELY_ELIGIBLE,
        "warnings": [for_the_page(warning) for warning in summary.warnings(audit)],
        "notes": [for_the_page(note) for note in audit.notes],
        "tallies": summary.tallies(audit),
        "tally_head": summary.TALLY_HEAD,
        "not_applicable": summary.ranked(audit.not_applicable),
        "most": TALLIES_SHOWN,
        "command": audit.command(date=fields["date"], revision=fields["revision"]),
    }


def _first_rows(audit: TracedAudit, places: list[int]) -> list[dict[str, Any]]:
    """As many rows as the page shows: those to look at, the likely eligible, the eligible, and the not applicable."""
    rank = pl.when(LEANS_ELIGIBLE).then(1).otherwise(pl.col("verdict").replace_strict(RANKS, default=0))
    kept: list[pl.DataFrame] = []
    for batch in audit.batches():
        rows = batch.results.hstack(batch.cells.select(pl.nth(places)))
        kept = [pl.concat([*kept, rows]).sort(rank, maintain_order=True).head(ROWS_SHOWN)]
    return [_shown(row, places) for frame in kept for row in frame.fill_null("").to_dicts()]


def _shown(row: dict[str, Any], places: list[int]) -> dict[str, Any]:
    cells = [row[str(place)] for place in places]
    return {**row, "verdict": Reason(row["reason"]).verdict, "message": for_the_page(row["message"]), "cells": cells}
