"""Reading a day's quotes and the exchange's actions, and taking them through the rule."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, tzinfo
from functools import cache
from typing import Any, TypeVar

from eligibility.engine.checking.fields import Field, by_name, values_of
from eligibility.engine.market.vocabulary import BadInput
from eligibility.engine.rule589.limits import Family
from eligibility.engine.rule589.replay import Action, Event, Measure, Quote, ReplayTerms, replay

from .fields import ACTION_FIELDS, CLOSING_TIME, QUOTE_FIELDS, ROW_TIME
from .questions import Question
from .quote_filter import QuoteFilter, zone_of

MAX_QUOTES = 100_000
MAX_ACTIONS = 100
LAST_MINUTES = timedelta(minutes=5)

# A row's number, as its owner counts them, and its fields.
Rows = Iterable[tuple[int, Any]]
Timed = TypeVar("Timed", Quote, Action)


@dataclass(frozen=True)
class Replay:
    terms: ReplayTerms
    quotes: list[Quote]
    events: list[Event]
    # How many quotes were of another contract or trade date, and what is to be said of them.
    left_out: int = 0
    notes: tuple[str, ...] = ()


def run_replay(question: Question, quote_rows: Rows, action_rows: Rows, closing_time: Any) -> Replay:
    terms = _terms(question, closing_time)
    action_fields = ACTION_FIELDS | by_name(question.timed(ROW_TIME))

    @cache
    def quote_fields(zone: tzinfo) -> dict[str, Field]:
        return QUOTE_FIELDS | by_name(question.timed(ROW_TIME, zone))

    quote_filter = QuoteFilter(question)
    rows = quote_filter.sift(quote_rows, MAX_QUOTES)
    quotes = _in_order("quotes", rows, lambda row: _quote(row, quote_fields(zone_of(row))), MAX_QUOTES, terms.closes)
    actions = _in_order("actions", action_rows, lambda row: _action(row, action_fields), MAX_ACTIONS, terms.closes)
    if not quotes:
        raise BadInput(quotes=quote_filter.nothing_left)
    return Replay(terms, quotes, replay(terms, quotes, actions), quote_filter.left_out, tuple(quote_filter.notes))


def _terms(question: Question, closing_time: Any) -> ReplayTerms:
    group, day = question.group, question.viewpoint.day
    if not (group.monitoring and group.halt):
        raise BadInput(product="The group's monitoring period and halt length are not on record for this date.")
    is_metals = group.family is Family.METALS
    if is_metals and group.primary.last_trading_day(question.month) == day:
        raise BadInput(lead_month="A metals contract is not the lead month on its last trading day (589.B(iv)).")
    closes = values_of({"closing_time": closing_time}, by_name(question.timed(CLOSING_TIME))).get("closing_time")
    is_exempt = bool(question.exemption)
    terms = ReplayTerms(
        question.prior_settlement, question.levels, group.monitoring, group.halt, is_exempt, closes=closes
    )
    is_in_delivery = question.delivery and day in question.delivery
    if is_metals and is_in_delivery and not is_exempt:
        if not closes:
            raise BadInput(closing_time="In a delivery period the last five minutes are exempt, so give the close.")
        return replace(terms, frozen_from=closes - LAST_MINUTES)
    return terms


def _in_order(field: str, rows: Rows, read: Callable[[Any], Timed], most: int, closes: datetime | None) -> list[Timed]:
    found: list[Timed] = []
    for number, row in rows:
        try:
            if not isinstance(row, dict):
                raise ValueError("Each is an object with a time.")
            item = read(row)
            if found and item.time < found[-1].time:
                raise ValueError("Its time is earlier than the row before. Put them in order of time.")
            if closes and item.time > closes:
                raise ValueError("Its time is after the close.")
            if len(found) == most:
                raise ValueError(f"There may be at most {most:,}.")
        except ValueError as error:
            raise BadInput(**{field: f"Row {number}: {error}"}) from None
        found.append(item)
    return found


def _quote(row: dict[str, Any], fields: Mapping[str, Field]) -> Quote:
    values = values_of({"offer": row.get("ask")} | row, fields)
    bid, offer = values.get("bid"), values.get("offer")
    if row.keys().isdisjoint(("bid", "offer", "ask")):
        raise ValueError("Give a bid, an offer or both.")
    if bid is not None and offer is not None and bid > offer:
        raise ValueError(f"The bid, {bid:f}, is above the offer, {offer:f}.")
    return Quote(values["time"], bid, offer, values.get("venue", False))


def _action(row: dict[str, Any], fields: Mapping[str, Field]) -> Action:
    values = values_of(row, fields)
    distance = values.get("distance")
    is_change = values["action"] is Measure.CHANGE
    if is_change != ("distance" in values) or (distance is not None and distance <= 0):
        raise ValueError("A change, and nothing else, takes a distance from the prior settlement of more than zero.")
    return Action(values["time"], values["action"], distance)
