"""Parts of the first audit, which gave its results row by row."""

import re
from collections.abc import Callable, Iterator
from datetime import date

from eligibility.blotter.audit import Audit
from eligibility.blotter.results import COLUMNS, Audited
from eligibility.engine.market.vocabulary import Reason
from eligibility.tabular.delimited import Batch
from eligibility.tabular.tables import FileTable, open_table

from .fields import LAYOUT
from .plans import Outcome, Result

PLANS_KEPT = 24_000
SECONDS = re.compile(r":(?<=[0-9]:[0-9]{2}:)[0-5][0-9](?:[.,][0-9]+)?(?![0-9])")
MONTH_COLUMNS = ("contract_month", "contract_year")
PlanKey = tuple[str, str | date, str, str, str]


class Pair(tuple[Batch, list[Result]]):
    """A batch and its results. It has the attributes of an Audited too, so that the writers take it."""


def _pair(audited: Audited) -> Pair:
    batch = Batch(audited.results["line"].to_list(), [list(row) for row in audited.cells.rows()])
    batch.progress = audited.progress
    rows = audited.results.select(COLUMNS[1:6]).rows()
    results = [
        (Outcome(Reason(reason), message, certainty), near, far) for reason, message, certainty, near, far in rows
    ]
    pair = Pair((batch, results))
    vars(pair).update(audited._asdict())
    return pair


def run(audit: Audit) -> Callable[[], Iterator[Pair]]:
    return lambda: map(_pair, audit.batches())


def table(audit: Audit) -> FileTable:
    return open_table(audit.file.source, LAYOUT)
