"""What the audit gives its reports."""

from typing import NamedTuple

import polars as pl

from eligibility.engine.market.vocabulary import Verdict

# Added to each row, in this order.
COLUMNS = ("verdict", "reason", "message", "certainty", "leg_price", "far_leg_price", "likely", "unchecked")
# For the totals and the evidence report. `rule` is the rule's terms in words.
DETAILS = ("line", "symbol", "trade_date", "product", "account", "operator", "rule", "sources")
# For a finding. `time`, `quantity` and `price` are as written, and `field` is the one at fault in an invalid row.
# `counted_as` is a row's root, or why it was set aside.
TRADE = ("file", "role", "trade_id", "order_id", "side", "time", "venue", "quantity", "price", "field", "counted_as")
# The same terms as they were read. `moment` is in nanoseconds since 1970.
NUMBERS = ("moment", "ticks")
# An unknown row that the record allows on both sides of its gap.
LEANS_ELIGIBLE = pl.col("likely").eq_missing(Verdict.ELIGIBLE.value)


class Audited(NamedTuple):
    """Some rows of a file, in two frames of one height.

    `cells` has the file's own columns, as in Trades. `results` has COLUMNS, DETAILS and TRADE, as text but for `line`,
    and NUMBERS.
    """

    cells: pl.DataFrame
    results: pl.DataFrame
    progress: float = 0.0
