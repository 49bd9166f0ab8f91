"""One order gets one answer, whether it is checked alone, in a batch or in a blotter."""

import csv
import io
import json
from datetime import date, datetime, timedelta, timezone

from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given, settings
from hypothesis import strategies as st

from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.market.months import Month
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from tests.edges import OUTCOMES, add_special_days, edge_orders

# A Saturday, a last trading day, the first day of Copper blocks, a gap in coverage, and days under each edition.
DAYS = ["2015-06-13", "2015-06-22", "2015-07-06", "2018-10-01", "2010-11-10", "2015-06-10", "2026-08-04", "2026-12-22"]
FAULTS = [{"ticks": 10_000}, {"quantity": 0}, {"venue": "moon"}, {"position": 121}, {"symbol": "CLT?"}]
CHICAGO_SUMMER = timezone(timedelta(hours=-5))
COMPARED = ("verdict", "reason", "message", "certainty")
REASONS_MET = {
    *("ok", "invalid", "no_record", "not_a_trade_date", "code_not_listed", "venue_not_allowed", "contract_expired"),
    *("month_not_eligible", "spread_not_listed", "ticks_out_of_range", "outside_entry_hours"),
}


def instrument(pick, code, day):
    """An outright, a spread, a position or a bare code."""
    is_matched_order = code.type is TradeType.MO
    root = code.product.symbol if is_matched_order else code.root
    near = Month(day.year, day.month).plus(pick.randint(-1, 4))
    far = near.plus(pick.randint(1, 3))
    outright = {"symbol": root + near.suffix}
    spread = {"symbol": f"{root}{near.suffix}-{root}{far.suffix}"}
    by_position = {"symbol": root, "position": pick.randint(1, 5)}
    named = pick.choice([outright, outright, spread, by_position, {"symbol": root}])
    return named | {"type": "mo"} if is_matched_order else named


def terms(pick, day):
    """Terms on both sides of the usual ranges, block minimums and entry hours. Some are left out."""
    moment = datetime(day.year, day.month, day.day, pick.randint(0, 14), pick.choice([0, 29, 31]), 0, 0, CHICAGO_SUMMER)
    optional = {
        "venue": pick.choice([*Venue, *[Venue.BLOCK] * 4]).value,
        "ticks": pick.choice([0, 1, -4, 5, 10, -10, 11, -11, 21]),
        "quantity": pick.choice([1, 1, 4, 24, 25, 49, 50, 100, 199, 200]),
    }
    when = pick.choice([{"date": str(day)}, {"time": moment.isoformat()}])
    return when | {name: value for name, value in optional.items() if pick.random() < 0.6}


def varied_orders(pick, record):
    """Each instrument comes back with other terms, since that is where an audit reuses a verdict."""
    orders = []
    for _ in range(5):
        day = date.fromisoformat(pick.choice(DAYS))
        listed = [code for code in record.book.codes if record.book.rules_on(code, day)]
        code = pick.choice(listed if listed and pick.random() < 0.9 else record.book.codes)
        named = instrument(pick, code, day)
        orders += [named | terms(pick, day) for _ in range(6)]
    orders.append(orders[0] | pick.choice(FAULTS))
    pick.shuffle(orders)
    return orders


def checked_alone(client, order):
    response = client.get("/api/v1/check/", order)
    if response.status_code == 400:
        return {"verdict": "invalid", "reason": "invalid"}
    return response.json()


def checked_in_a_batch(client, orders):
    return client.post("/api/v1/check/", {"orders": orders}, "application/json").json()["results"]


def audited(client, orders):
    blotter = io.StringIO()
    writer = csv.DictWriter(blotter, [name for name in ORDER_FIELDS if any(name in order for order in orders)])
    writer.writeheader()
    writer.writerows(orders)
    upload = SimpleUploadedFile("orders.csv", blotter.getvalue().encode())
    return json.loads(client.post("/api/v1/audit/", {"file": upload, "price_units": "quoted"}).getvalue())["results"]


def agreed_answers(client, orders):
    answers = [checked_alone(client, order) for order in orders]
    batch, rows = checked_in_a_batch(client, orders), audited(client, orders)
    for order, alone, in_batch, row in zip(orders, answers, batch, rows, strict=True):
        assert {name: in_batch[name] for name in alone} == alone, order
        if "and its price" in row["message"]:
            # The check does not read a price beside ticks. The audit does, and doubts a row that it would have passed.
            assert (order.keys() >= {"ticks", "price"}, row["verdict"]) == (True, "unknown"), order
            assert alone["verdict"] in ("eligible", "unknown"), order
            continue
        for name in alone.keys() & COMPARED:
            assert row[name] == alone[name], order
    return answers


def test_check_batch_and_audit_agree(record, client):
    reasons = set()

    @settings(max_examples=40)
    @given(st.randoms(use_true_random=True))
    def agree(pick):
        reasons.update(answer["reason"] for answer in agreed_answers(client, varied_orders(pick, record)))

    agree()
    assert reasons >= REASONS_MET


def test_they_agree_on_block_times_crypto_hours_and_special_days(client):
    add_special_days()
    outcomes = set()

    @settings(max_examples=5)
    @given(st.randoms(use_true_random=True))
    def agree(pick):
        outcomes.update((each["reason"], each["likely"]) for each in agreed_answers(client, edge_orders(pick, 15)))

    agree()
    assert outcomes >= OUTCOMES
