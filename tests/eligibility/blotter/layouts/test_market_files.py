"""The layouts that firms have, and the prices in them."""

import csv
import random
import shlex
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from types import SimpleNamespace

import polars as pl

from eligibility.blotter.audit import Audit
from eligibility.engine.checking.check import Checker
from eligibility.engine.checking.orders import read_order
from eligibility.engine.market.months import Month
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from tests.support import shared


def audited(record, blotter, settlements=None, status_log=None, **options):
    context = SimpleNamespace(book=record.book, day=date(2026, 12, 24))
    files = [each and Source.from_bytes(each, "file") for each in (blotter, settlements, status_log)]
    audit = Audit(context, files[0], Options.read(options), *files[1:])
    return audit, pl.concat(batch.results for batch in audit.batches())


def test_each_layout_gives_its_expected_results(record):
    found, expected = [], []
    for case in csv.DictReader(shared("data/trades/expected.csv").read_text().splitlines()):
        words = shlex.split(case["options"])
        options = {flag[2:].replace("-", "_"): value for flag, value in zip(words[::2], words[1::2], strict=True)}
        for name in options.keys() & {"settlements", "status_log"}:
            options[name] = shared(f"data/trades/{options[name]}").read_bytes()
        _, rows = audited(record, shared(f"data/trades/{case['file']}").read_bytes(), **options)
        rows = rows.filter(pl.col("reason") != "not_applicable")
        prices = list(map(Decimal, rows["leg_price"])) if case["leg_prices"] else []
        found.append((case["file"], rows["reason"].to_list(), prices))
        expected.append((case["file"], case["reasons"].split(), list(map(Decimal, case["leg_prices"].split()))))
    assert found == expected


PRICES = {
    "CLTG7,TAS+2,61.25": ("ok", "61.27"),
    "CLTG7,TAS-0.02,61.25": ("ok", "61.23"),
    "CLTG7,61.40,61.25": ("ticks_out_of_range", "61.40"),
    "CLTG7,0.02,0": ("ok", ""),
    "CLTG7,0.05,0.03": ("invalid", ""),
    "CLTG7,6127,61.25": ("invalid", ""),
    "CLTG7,,61.25": ("no_record", ""),
    "ZCTH7,4.4775,4.4725": ("ok", "447.75"),
    "TBTF7,3,90000": ("ok", "90003"),
}


def test_a_price_is_read_only_where_it_has_one_reading(record):
    text = "symbol,price,settlement,date\n" + "".join(f"{row},2026-12-22\n" for row in PRICES)
    assert audited(record, text.encode())[1].select("reason", "leg_price").rows() == list(PRICES.values())


def test_totals_leave_out_and_count_what_is_not_applicable(record):
    audit, _ = audited(record, shared("data/trades/desk.csv").read_bytes())
    assert (audit.exceptions, audit.not_applicable["ES"]) == (3, 1)
    assert audit.totals_by["account"] == {"A1": {"eligible": 1, "ineligible": 1}, "A2": {"ineligible": 2}}


def test_orders_that_are_decided_together_get_the_checks_answers(record):
    pick, book, orders = random.Random(524), record.book, []
    codes = [code for code in book.codes if code.code and not code.type.traits.uses_futures_symbol]
    for code in pick.sample(codes, 40):
        start = datetime(pick.choice([2011, 2015, 2026, 2026]), pick.randint(1, 12), 10, tzinfo=UTC)
        near = Month.of(start.date()).plus(pick.randint(0, 2))
        for _ in range(100):
            legs = pick.choice([[near], [near.plus(1)], [near, near.plus(1)]])
            moment = start + timedelta(minutes=pick.randrange(30 * 24 * 4) * 15, seconds=pick.choice([-1, 0, 60]))
            terms = {"venue": pick.choice(["globex", "block"]), "quantity": pick.choice([4, 13, 25, 50, 150, 4000])}
            orders.append(
                {"symbol": code.symbol(*legs), "time": moment.isoformat(), "ticks": pick.choice([0, 5, 11])} | terms
            )
    _, rows = audited(record, pl.DataFrame(orders).write_csv().encode())
    answers = map(Checker(book).check, (read_order(order, book, None) for order in orders))
    for order, row, answer in zip(orders, rows.select("reason", "message", "certainty").rows(), answers, strict=True):
        assert row == (answer.reason, answer.message, answer.certainty), order
