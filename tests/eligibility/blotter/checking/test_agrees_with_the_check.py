"""The audit decides alike days together. It must still give each day the answer that the check gives."""

import csv
import io
from types import SimpleNamespace

import pytest

from eligibility.blotter.audit import Audit
from eligibility.blotter.reports import write_csv
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from tests.support import day

COMPARED = ("verdict", "reason", "message", "certainty")
# The table is known for the first two quarters. The third runs from a gap into the 2026 edition.
QUARTERS = [("2026-10-01", "2026-12-31"), ("2015-06-01", "2015-08-31"), ("2026-06-01", "2026-08-31")]


def kind_of(book, code):
    rules = tuple((rule.period, rule.venues, rule.selection.words, rule.spread_words) for rule in book.rules_of(code))
    return code.type, code.rolling.readings, rules


def orders_of(record, first, last):
    """On every day: for each kind of code, the instruments that come or go in the quarter, and one that may not."""
    days = list(record.book.calendar.business_days(day(first), day(last)))
    # Dozens of codes differ only in name. One of each kind stands for them.
    kinds = {kind_of(record.book, code): code for code in record.book.codes}
    for code in kinds.values():
        rows = {record.lister.row(code, each): None for each in days}
        offered = [{each.symbol: each for each in row.instruments()} for row in rows if row]
        every = {symbol: each for some in offered for symbol, each in some.items()}
        moving = [each for symbol, each in every.items() if not all(symbol in some for some in offered)]
        outrights = [each for each in moving if len(each.legs) == 1]
        chosen = {each.symbol: each for each in (*outrights[:4], *moving[-1:], *list(every.values())[:1])}
        for instrument in chosen.values():
            venue = list(instrument.venues)[len(instrument.symbol) % len(instrument.venues)]
            order = {"symbol": instrument.symbol, "venue": venue.value, "type": code.type.value, "quantity": 60}
            yield from (order | {"date": each.isoformat()} for each in days)


def disagreements(record, check, orders):
    writer = csv.DictWriter(blotter := io.StringIO(), orders[0])
    writer.writeheader()
    writer.writerows(orders)
    context = SimpleNamespace(book=record.book, day=day(orders[0]["date"]), revision=SimpleNamespace(number=1))
    audit = Audit(context, Source.from_bytes(blotter.getvalue().encode(), "blotter"), Options())
    write_csv(audit, audit.batches(), report := io.BytesIO())
    for order, row in zip(orders, csv.DictReader(io.StringIO(report.getvalue().decode())), strict=True):
        answer = check(**order)
        if [row[name] for name in COMPARED] != [getattr(answer, name) for name in COMPARED]:
            yield order, row["message"], answer.message


@pytest.mark.parametrize(("first", "last"), QUARTERS)
def test_the_audit_agrees_with_the_check_on_every_day_of_a_quarter(record, check, first, last):
    orders = list(orders_of(record, first, last))
    assert len(orders) > 2000
    assert list(disagreements(record, check, orders))[:5] == []


def test_that_comparison_fails_if_the_audit_ignores_the_rules_months(record, check, monkeypatch):
    monkeypatch.setattr(Breakpoints, "_rules_that_judge", lambda *args: ())
    assert next(disagreements(record, check, list(orders_of(record, *QUARTERS[0]))))
