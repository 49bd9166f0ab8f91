"""Changes beyond a code's terms, such as a holiday, in sentences.

A row reaches the pack only through a sentence written here. The rest, such as coverage, is the portal's own business.
"""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from advisories.models import Exchange
from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.market.months import month_names
from eligibility.engine.market.prose import counted, long_date, mid_sentence, series
from eligibility.engine.market.vocabulary import Period, Venue
from eligibility.record.builder import Builder
from eligibility.record.snapshot import Snapshot


class Statement(NamedTuple):
    """`topic` matches a statement with its earlier self, and is never printed."""

    topic: tuple[str, str]
    text: str
    period: Period = Period()

    @property
    def words(self) -> str:
        first, last = self.period.first, self.period.last
        dates = [f"from trade date {long_date(first)}"] if first != date.min else []
        dates += [] if self.period.is_open else [f"through {long_date(last)}"]
        return f"{self.text}, {' '.join(dates)}." if dates else f"{self.text}."


def other_changes(before: State, after: State) -> Iterator[str]:
    old, new = ({each.topic: each for each in _statements(state, before, after)} for state in (before, after))
    for topic, statement in new.items():
        earlier = old.get(topic)
        if earlier and earlier.text != statement.text:
            yield f"{statement.words} This replaces: {earlier.text}."
        elif earlier != statement:
            yield statement.words
    yield from (f"This no longer applies: {each.words}" for topic, each in old.items() if topic not in new)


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
                text = f"The nearest month of {code.root} rolls off after {builder.schedule(code.roll).words}"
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
            yield Statement(("expiry", row.key), f"Trading in {name} ends on {product.expiry.words}")
        if product.roll:
            yield Statement(("roll", row.key), f"The nearest month of {name} rolls off after {product.roll.words}")


def _days(state: State) -> Iterator[Statement]:
    for day in state.all(models.CalendarDay):
        kind = "business day" if day.is_business_day else "holiday"
        yield Statement(("day", day.key), f"{long_date(day.day)} is a {day.calendar.name} {kind}")
    for expiry in state.all(models.ExpiryOverride):
        contract = f"the {month_names([expiry.month.number])[0]} {expiry.month.year} {expiry.product.name} contract"
        yield Statement(("last day", expiry.key), f"Trading in {contract} ends on {long_date(expiry.last_trading_day)}")
    book = Snapshot.of(state).book
    for special in book.special_hours:
        text = f"For {_roots(state, special.codes)}, {special.words_for(long_date(special.day))}"
        yield Statement(("session", text), text)
    for early in book.early_closes:
        text = f"For {_roots(state, early.codes)}, Globex closes {early.words}"
        yield Statement(("early close", f"{text} {early.period.first}"), text, early.period)


def _conventions(state: State) -> Iterator[Statement]:
    for counting in state.all(models.LegCounting):
        text = f"At {_exchanges(state, counting.exchanges)}, both legs of a spread count towards the block minimum"
        yield Statement(("counting", counting.key), text, counting.period)
    for pricing in state.all(models.LegPricing):
        scope = _roots(state, pricing.codes) or _exchanges(state, pricing.exchanges)
        text = f"For {scope}, a spread's differential is taken off its far leg"
        if venues := series((Venue(venue).phrase for venue in pricing.nearby_venues), "or"):
            text += f", except that a positive one is added to the nearby leg when it trades {venues}"
        yield Statement(("pricing", pricing.key), text, pricing.period)


def _limits(state: State) -> Iterator[Statement]:
    for group in state.all(models.LimitGroup):
        exemption = mid_sentence(group.get_family_display().partition(": ")[2])
        text = f"{group.primary.name} is a primary contract under Rule 589, with {exemption}"
        yield Statement(("group", group.key), text, Period(*group.span))
    for contract in state.all(models.LimitContract):
        text = f"Under Rule 589, {contract} halts with {contract.group.primary.name}"
        yield Statement(("contract", contract.key), text, Period(*contract.span))
    for terms in state.all(models.LimitTerms):
        levels = f"limits of {terms.levels} from the prior settlement, " if terms.levels else ""
        monitoring, halt = counted(terms.monitoring, "second"), counted(terms.halt, "second")
        text = f"Under Rule 589, {terms.group.primary.name} has {levels}monitoring for {monitoring} and halts of {halt}"
        yield Statement(("levels", terms.key), text, Period(*terms.span))


def _roots(state: State, keys: Iterable[str]) -> str:
    return series(code.root for code in state.all(models.Code) if code.key in keys)


def _exchanges(state: State, keys: Iterable[str]) -> str:
    return series(exchange.code for exchange in state.all(Exchange) if exchange.key in keys)
