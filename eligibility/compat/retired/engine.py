"""Functions and attributes of the engine that the portal no longer uses."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from decimal import Decimal

from eligibility.engine.book.caveats import Caveat
from eligibility.engine.book.coverage import GapSides
from eligibility.engine.book.hours import EntryHours
from eligibility.engine.book.rulebook import LegPricing, Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.checking.instrument_check import InstrumentCheck
from eligibility.engine.checking.pricing import Pricer
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Venue
from eligibility.tabular.source import MEGABYTE, Source
from eligibility.tabular.tables import FileTable

DatedRows = Callable[[Rulebook, Code], Iterable[Caveat | LegPricing]]


def sides(book: Rulebook, code: Code | None, venue: Venue, day: date) -> GapSides:
    return book.coverage_index.sides(code, day, venue)


def eligible_months(rules: Sequence[Rule], day: date) -> set[Month]:
    return {month for rule in rules if (window := rule.window(day)) for month in window.months.eligible}


def turns_on_the_minute(hours: EntryHours) -> bool:
    times = [hours.opens, hours.closes, hours.sunday_opens, hours.disputed_close, hours.trade_date_turns]
    times += [edge for bar in hours.other_bars for edge in (bar.starts, bar.ends)]
    return not (hours.random_start.seconds % 60 or any(each.second or each.microsecond for each in times if each))


def offsets(pricer: Pricer) -> Callable[[int], tuple[Decimal, ...]]:
    return lambda ticks: pricer.shares(pricer.differential(ticks))


def minimum(check: InstrumentCheck) -> int:
    return (check._size.bounds().enough or 0) if check._size else 0


def hours(check: InstrumentCheck) -> EntryHours | None:
    return check._time.session.usual if check._time.session else None


def require_at_most(source: Source) -> Callable[[int], None]:
    def require(limit: int) -> None:
        if source.size > limit:
            raise source.refuse(f"This is larger than the limit of {limit // MEGABYTE} MB.")

    return require


def is_dated(book: Rulebook) -> Callable[[str, date], bool]:
    def on(exchange: str, day: date) -> bool:
        coverage = book.coverage_on(exchange, day)
        return not coverage or coverage.rules_began or bool(book.coverage_on(exchange, book.calendar.shift(day, -1)))

    return on


def block_words(rule: Rule) -> str:
    return rule.block_minimum.words if Venue.BLOCK in rule.venues else ""


def unread(table: FileTable) -> list[str]:
    return [name for index, name in enumerate(table.header) if name and index not in table.columns.values()]
