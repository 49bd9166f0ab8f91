"""Changes beyond a code's terms, such as a holiday, in sentences.

A row reaches the pack only through a sentence written here. The rest, such as coverage, is the portal's own business.
So is a usual early close, which is a pattern that we have seen and no term of the exchange's.
"""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from advisories.models import Exchange
from advisories.publishing.changes import Change
from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.market.months import month_names
from eligibility.engine.market.prose import counted, long_date, mid_sentence, series
from eligibility.engine.market.vocabulary import Period, Venue
from eligibility.models.base import Cited
from eligibility.record.builder import Builder
from eligibility.record.snapshot import Snapshot

from .unconfirmed import Unconfirmed, is_ours

_NAMES = {"session": "a day's schedule", "counting": "how a spread's legs count", "pricing": "how legs are priced"}


class Statement(NamedTuple):
    """`topic` matches a statement with its earlier self, and is never printed."""

    topic: tuple[str, str]
    text: str
    period: Period = Period()
    # The row that it tells, if that has a certainty.
    row: Cited | None = None

    @property
    def words(self) -> str:
        first, last = self.period.first, self.period.last
        dates = [f"effective for trade date {long_date(first)}"] if first != date.min else []
        dates += [] if self.period.is_open else [f"through {long_date(last)}"]
        return f"{self.text}, {' '.join(dates)}." if dates else f"{self.text}."


def other_changes(before: State, after: State) -> Iterator[str]:
    return (words for words, _ in other_changes_and_doubts(before, after))


def other_changes_and_doubts(before: State, after: State) -> Iterator[tuple[str, Unconfirmed | None]]:
    old, new = ({each.topic: each for each in _statements(state, before, after)} for state in (before, after))
    for topic, statement in new.items():
        earlier, doubt = old.get(topic), _doubt(statement)
        if not earlier or earlier.words != statement.words:
            replaces = f"Previously: {earlier.text}." if earlier and earlier.text != statement.text else ""
            yield " ".join(filter(None, (statement.words, replaces, doubt.gap if doubt else ""))), doubt
    yield from ((f"The following is deleted: {each.words}", None) for topic, each in old.items() if topic not in new)


def _doubt(statement: Statement) -> Unconfirmed | None:
    if not ((row := statement.row) and is_ours(row.values())):
        return None
    return Unconfirmed(
        f"{row._meta.model_name}:{row.key}", _NAMES[statement.topic[0]], statement.words, Change.adding(row)
    )


def _statements(state: State, before: State, after: State) -> Iterator[Statement]:
    # A new product is told in the letter's table, so only those on both sides are compared.
    names = {row.key: row.name for row in after.all(models.Product) if before.get(models.Product, row.key)}
    builder = Builder(state)
    yield from _products(state, names)
    for code in state.all(models.Code):
        if code.product_id in names and before.get(models.Code, code.key) and after.get(models.Code, code.key):
            text = f"The {code.get_type_display()} code of {names[code.product_id]} is {code.root}"
            yield Statement(("code", code.key), text)
            if code.roll:
                day = builder.schedule(code.roll).words
                text = f"A contract month of {code.root} ceases to be the nearest month after {day}"
                yield Statement(("code's roll", code.key), text)
    yield from _days(state)
    yield from _conventions(state)
    yield from _limits(state)


def _products(state: State, names: dict[str, str]) -> Iterator[Statement]:
    for row in state.all(models.Product):
        if not (name := names.get(row.key)):
            continue
        product = Snapshot.of(state).book.by_symbol[row.symbol]
        yield Statement(("title", row.key), f"The contract is titled {row.name}")
        yield Statement(("months", row.key), f"{name} is listed for {series(month_names(row.months))}")
        if product.expiry:
            yield Statement(("expiry", row.key), f"Trading in {name} terminates on {product.expiry.words}")
        if product.roll:
            yield Statement(
                ("roll", row.key),
                f"A contract month of {name} ceases to be the nearest month after {product.roll.words}",
            )


def _days(state: State) -> Iterator[Statement]:
    for day in state.all(models.CalendarDay):
        kind = "business day" if day.is_business_day else "holiday"
        yield Statement(("day", day.key), f"{long_date(day.day)} is a {day.calendar.name} {kind}")
    for expiry in state.all(models.ExpiryOverride):
        contract = f"the {month_names([expiry.month.number])[0]} {expiry.month.year} {expiry.product.name} contract"
        yield Statement(
            ("last day", expiry.key), f"Trading in {contract} terminates on {long_date(expiry.last_trading_day)}"
        )
    for row, special in zip(state.all(models.SpecialHours), Snapshot.of(state).book.special_hours, strict=True):
        text = f"For {_roots(state, special.codes)}, {special.words_for(long_date(special.day))}"
        yield Statement(("session", text), text, row=row)


def _conventions(state: State) -> Iterator[Statement]:
    for counting in state.all(models.LegCounting):
        scope = (
            f"For {_roots(state, counting.codes)}" if counting.codes else f"At {_exchanges(state, counting.exchanges)}"
        )
        text = f"{scope}, both legs of a spread are counted toward the minimum quantity for a block trade"
        yield Statement(("counting", counting.key), text, counting.period, counting)
    for pricing in state.all(models.LegPricing):
        scope = _roots(state, pricing.codes) or _exchanges(state, pricing.exchanges)
        text = f"For {scope}, the differential of a spread is subtracted from the price of its deferred leg"
        if venues := series((Venue(venue).phrase for venue in pricing.nearby_venues), "or"):
            text += f", except that a positive differential {venues} is added to the price of the nearby leg"
        yield Statement(("pricing", pricing.key), text, pricing.period, pricing)


def _limits(state: State) -> Iterator[Statement]:
    for group in state.all(models.LimitGroup):
        exemption = mid_sentence(group.get_family_display().partition(": ")[2])
        text = f"{group.primary.name} is a primary contract under Rule 589, with {exemption}"
        yield Statement(("group", group.key), text, Period(*group.span))
    for contract in state.all(models.LimitContract):
        text = f"Under Rule 589, {contract} is an associated contract of {contract.group.primary.name}"
        yield Statement(("contract", contract.key), text, Period(*contract.span))
    for terms in state.all(models.LimitTerms):
        levels = f"limits of {terms.levels} from the prior settlement, " if terms.levels else ""
        monitoring, halt = counted(terms.monitoring, "second"), counted(terms.halt, "second")
        periods = f"a monitoring period of {monitoring} and a trading halt of {halt}"
        text = f"Under Rule 589, {terms.group.primary.name} is subject to {levels}{periods}"
        yield Statement(("levels", terms.key), text, Period(*terms.span))


def _roots(state: State, keys: Iterable[str]) -> str:
    return series(code.root for code in state.all(models.Code) if code.key in keys)


def _exchanges(state: State, keys: Iterable[str]) -> str:
    return series(exchange.code for exchange in state.all(Exchange) if exchange.key in keys)
