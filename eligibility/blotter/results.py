"""What the audit gives its reports."""

from typing import NamedTuple

import polars as pl

from eligibility.engine.market.vocabulary import Verdict

# Added to each row, in this order.
COLUMNS = ("verdict", "reason", "message", "certainty", "leg_price", "far_leg_price", "likely", "unchecked")
# For the totals and the evidence report. `rule` is the rule's terms in words.
DETAILS = ("line", "symbol", "trade_date", "product", "account", "operator", "rule", "sources")
# An unknown row that the record allows on both sides of its gap.
LEANS_ELIGIBLE = pl.col("likely").eq_missing(Verdict.ELIGIBLE.value)


class Audited(NamedTuple):
    """Some rows of a file, in two frames of one height.

    `cells` has the file's own columns, as in Trades. `results` has COLUMNS and DETAILS, as text but for `line`.
    """

    cells: pl.DataFrame
    results: pl.DataFrame
    progress: float = 0.0
