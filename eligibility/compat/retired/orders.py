"""Reading, checking and pricing an order from a viewpoint, as the API's modules did."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking import orders, replies
from eligibility.engine.checking.answers import Answer
from eligibility.engine.checking.pricing import Leg
from eligibility.engine.checking.trades import price_trade
from eligibility.engine.market.calendars import Calendar
from eligibility.record.viewpoint import Viewpoint


def read_order(view: Viewpoint, fields: Mapping[str, Any]) -> orders.Order:
    return orders.read_order(fields, view.book, view.day)


def checked(view: Viewpoint, answer: Answer) -> replies.Checked:
    return replies.checked(answer, view.revision.number)


def price_order(view: Viewpoint, order: orders.Order, fields: Mapping[str, Any]) -> tuple[list[Leg], list[str]]:
    return price_trade(view.snapshot.checker, order, fields)


def make_order(values: Mapping[str, Any], calendar: Calendar, today: date | None) -> orders.Order:
    return orders.order_of(values, Rulebook(calendar), today)
