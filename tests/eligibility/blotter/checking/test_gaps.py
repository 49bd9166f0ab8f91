"""A file from a gap in the record."""

from types import SimpleNamespace

import polars as pl

from eligibility.blotter.audit import Audit
from eligibility.blotter.reports import summary
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from tests.support import day

BLOTTER = """account,symbol,date,price
A,CLTQ24,2024-06-03,0.02
A,CLTQ24,2024-06-04,0.02
B,CLTQ24,2024-06-04,0.15
B,CLTQ24,2024-06-04,
B,BZTU24,2024-06-04,0.02
B,BZTU24,2024-06-04,0.0025
"""


def audited(record, text):
    context = SimpleNamespace(book=record.book, day=day("2026-12-24"), revision=SimpleNamespace(number=1))
    audit = Audit(context, Source.from_bytes(text.encode(), "a.csv"), Options.read({"price_units": "quoted"}))
    return audit, pl.concat(batch.results for batch in audit.batches())


def test_likely_eligible_rows_are_parted_from_the_rest_and_are_still_exceptions(record):
    audit, results = audited(record, BLOTTER)
    assert list(results["likely"]) == ["eligible", "eligible", "ineligible", "", "eligible", ""]
    assert results["message"][3] == "The row has no price."
    assert summary.headline(audit) == "6 rows and 6 exceptions (3 to look at, 3 likely eligible)"
    assert [(each.name, each.need_a_look) for each in summary.tallies(audit)["account"]] == [("B", 3), ("A", 0)]


def test_like_days_in_a_gap_get_the_checks_own_answers(record, check):
    days = [*record.book.calendar.business_days(day("2020-04-13"), day("2020-04-30"))]
    days += record.book.calendar.business_days(day("2021-01-20"), day("2021-01-26"))
    orders = [(symbol, str(each)) for symbol in ("CLTK20", "CLTU20", "CLTH21", "GCTM20") for each in days]
    _, results = audited(record, "symbol,date\n" + "".join(f"{symbol},{each}\n" for symbol, each in orders))
    assert list(results["message"]) == [check(*order).message for order in orders]
