"""The ticks, hours, last days and block minimums of a product's codes, as its page lists them."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from eligibility.engine.book.hours import EntryHours
from eligibility.engine.book.minimums import DatedMinimum
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.book.sessions import EarlyClose, SpecialHours
from eligibility.engine.diff.summaries import notes_on
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import Month
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import sentence, series
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.listing import Row

from .last_days import last_days
from .lines import lines_of


class Fact(NamedTuple):
    roots: str
    words: str
    ground: EntryHours | EarlyClose | SpecialHours


class Minimum(NamedTuple):
    """A block minimum from a rule, or from a document of its own."""

    roots: str
    when: str
    words: str
    ground: Rule | DatedMinimum
    is_used: bool


def said_once(statements: Iterable[tuple[Code, str]]) -> list[tuple[str, str]]:
    """Each statement, after the codes of which it is true."""
    alike = grouped(statements, lambda statement: statement[1])
    return [(", ".join(dict.fromkeys(code.root for code, _ in found)), words) for words, found in alike.items()]


def ticks_by_venue(row: Row) -> str:
    by_tick = grouped(lines_of(row), lambda line: line.tick_words)
    if len(by_tick) == 1:
        return next(iter(by_tick))
    phrases = {tick: (venue.phrase for line in lines for venue in line.venues) for tick, lines in by_tick.items()}
    return "; ".join(f"{tick} {series(dict.fromkeys(venues), 'or')}" for tick, venues in phrases.items())


def hours_facts(book: Rulebook, codes: Sequence[Code], day: date) -> list[Fact]:
    """The hours on a day, then the usual early closes, then the schedules of single days from that day on."""
    found = [fact for code in codes for fact in _hours_facts(book, code, day)]
    alike = grouped(found, lambda fact: (fact.words, fact.ground)).values()
    return [facts[0]._replace(roots=", ".join(fact.roots for fact in facts)) for facts in alike]


def _hours_facts(book: Rulebook, code: Code, day: date) -> Iterator[Fact]:
    for hours in book.hours_of(code):
        if day in hours.period:
            yield Fact(
                code.root, "; ".join([f"{sentence(hours.venue.phrase)}, {hours.words}", *notes_on(hours)]), hours
            )
    for early in book.early_closes_of(code):
        if day in early.period:
            yield Fact(code.root, f"In other years Globex has closed {early.words}", early)
    for special in sorted(book.special_hours_of(code), key=lambda each: each.day):
        if book.calendar.on_or_after(special.day) >= day:
            yield Fact(code.root, sentence(special.words), special)


def dated_minimums(book: Rulebook, codes: Sequence[Code]) -> list[tuple[str, DatedMinimum]]:
    """Each with the codes that it concerns, newest first."""
    newest_first = sorted(book.minimums, key=lambda each: each.period.first, reverse=True)
    found = ((", ".join(code.root for code in codes if code.key in each.codes), each) for each in newest_first)
    return [(roots, minimum) for roots, minimum in found if roots]


def minimums_on(rows: Sequence[Row]) -> list[tuple[str, str]]:
    """The block minimums of the rows' own day."""
    return said_once((row.code, line.minimum_words) for row in rows for line in lines_of(row) if line.block_minimum)


def minimums_over_time(book: Rulebook, codes: Sequence[Code], rows: Sequence[Row]) -> list[Minimum]:
    """Every figure on record, newest first. Those on which `rows` rest are marked as used."""
    terms = {key: each for row in rows for key, each in row.block_terms.items()}
    used = {each.dated for each in terms.values() if not each.own.lots}
    found = [
        Minimum(
            roots,
            f"As of {each.known_until.year}" if each.known_until else f"From {each.period.first}",
            each.words,
            each,
            each in used,
        )
        for roots, each in dated_minimums(book, codes)
    ]
    found += [
        Minimum(code.root, f"From {rule.period.first}", rule.block_minimum.words, rule, rule.key in terms)
        for code in codes
        for rule in book.rules_of(code)
        if Venue.BLOCK in rule.venues and (rule.block_minimum.lots or rule.block_minimum.by_position)
    ]
    return sorted(found, key=lambda each: each.ground.period.first, reverse=True)


def last_days_by_codes(
    book: Rulebook, rows: Sequence[Row], day: date, months: Sequence[Month]
) -> dict[str, tuple[tuple[date, ...], ...]]:
    """The last days of each month, under the codes that share them."""
    alike = grouped(
        [row for row in rows if row.windows and months], lambda row: last_days(row, book.calendar, day, months)
    )
    return {", ".join(row.code.root for row in sharing): days for days, sharing in alike.items()}
