"""A code's terms on one trade date, in the sentences of a filing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from eligibility.engine.book.caveats import Situation
from eligibility.engine.book.minimums import BlockTerms
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule, amount_words
from eligibility.engine.book.selection import LastDay, Seasons, Selection
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import NAMES, month_names
from eligibility.engine.market.prose import counted, mid_sentence, ordinal, sentence, series, unique
from eligibility.engine.market.vocabulary import Venue

from .gaps import gap


@dataclass
class FiledTerms:
    """Each sentence is empty where the code is not in the table, or the record does not tell."""

    book: Rulebook = field(repr=False)
    key: str
    day: date

    @cached_property
    def rules(self) -> list[Rule]:
        codes = (code for code in self.book.codes if code.key == self.key)
        return [rule for code in codes for rule in self.book.rules_on(code, self.day)]

    @property
    def sentences(self) -> tuple[str, str, str]:
        return (
            self.eligibility,
            f"The minimum quantity for a block trade is {self.minimum}." if self.minimum else "",
            self.hours,
        )

    @cached_property
    def eligibility(self) -> str:
        alike = grouped(self.rules, lambda rule: (_months(rule), _price(rule), _seasons_and_spreads(rule)))
        return " ".join(
            " ".join(
                filter(None, (f"Eligible in {months}, {_venues(rules)}, {price}.", rest, self._spread_venues(rules)))
            )
            for (months, price, rest), rules in alike.items()
        )

    @property
    def dealing(self) -> str:
        """Where and at what prices it trades."""
        alike = grouped(self.rules, _price)
        dealing = (sentence(f"{_venues(rules)}, {price}.") for price, rules in alike.items())
        return " ".join(filter(None, (*dealing, self._spread_venues(self.rules))))

    def _spread_venues(self, rules: list[Rule]) -> str:
        """A filing does not certify spreads at a venue for which the record leaves them open."""
        caveats = [each for rule in rules[:1] for each in self.book.caveats_on(rule.code, self.day)]
        doubts = [each for each in caveats if each.leaves_open and each.situation is Situation.SPREAD]
        venues = unique(venue for rule in rules if rule.spreads for venue in rule.venues)
        known = [Venue(venue).phrase for venue in venues if not any(each.applies_at(Venue(venue)) for each in doubts)]
        return f"Calendar spreads may be executed {series(known, 'or')}." if 0 < len(known) < len(venues) else ""

    @property
    def takes_blocks(self) -> bool:
        return any(Venue.BLOCK in rule.venues for rule in self.rules)

    @cached_property
    def minimum(self) -> str:
        blocks = (self.book.block_terms(rule, self.day) for rule in self.rules if Venue.BLOCK in rule.venues)
        return "; ".join(sorted({_minimum(each) for each in blocks if each.is_on_record}))

    @cached_property
    def hours(self) -> str:
        found = (self.book.hours_on(rule.code, venue, self.day) for rule in self.rules for venue in rule.venues)
        return " ".join(
            unique(
                f"Order entry {each.venue.phrase} is {each.words.replace('barred', 'prohibited')}."
                for each in found
                if each
            )
        )


def _minimum(terms: BlockTerms) -> str:
    """That a figure is only last known, or disputed, is our own remark and no part of a filing."""
    dated = terms.dated and replace(terms.dated, known_until=None, disputed_lots=None)
    return re.sub(r"\blot(s?)\b", r"contract\1", replace(terms, dated=dated).words)


def _venues(rules: list[Rule]) -> str:
    return series((venue.phrase for venue in Venue if any(venue in rule.venues for rule in rules)), "or")


def _months(rule: Rule) -> str:
    """What the record leaves in doubt is no part of a filing."""
    if not (rule.selection.positions or rule.selection.seasons):
        return gap(f"the eligible months of {rule.code.root}")
    selection, cycle = rule.selection, month_names(rule.selection.cycle)
    certain = replace(selection, following_extra_unknown=False, later_months_unknown=False, disputed_from_day=None)
    words = replace(certain, at_least=False, last_day=LastDay.ELIGIBLE, joins_on=None, is_quarterly=False).words
    if cycle:
        words = words.replace(f" of {', '.join(month_names(selection.cycle, 3))}", f" of the {series(cycle)} cycle")
    words = re.sub(r"(?<!spot )\bmonth", "contract month", mid_sentence(words))
    return f"the {words.replace('that vary by season', 'of the seasonal schedule')}"


def _around_the_roll(selection: Selection) -> Iterator[str]:
    if selection.last_day is not LastDay.ELIGIBLE and not selection.skips_spot:
        counted_from = ", on which day the months are counted from the next" * (selection.last_day is LastDay.SHIFTS)
        yield f"The spot month is not eligible on its last trading day{counted_from}."
    if selection.joins_on:
        day = f"the {ordinal(selection.joins_on)} day of the calendar month in which the nearest ceases to be eligible"
        yield f"The next contract month becomes eligible on {day}."


def _price(rule: Rule) -> str:
    code, traits = rule.code, rule.code.type.traits
    size = f" ({amount_words(rule.tick, code.product.unit)} each)" if rule.tick else ""
    if code.is_financing_spread:
        return f"at a financing spread, quoted in whole ticks{size}"
    if not traits.has_range:
        fixing = f" ({code.marker})" if code.marker else ""
        return f"at the {traits.reference}{fixing} plus a basis, which may be any whole number of ticks{size}"
    price = f"at the {code.marker} marker price" if code.marker else f"at the {traits.reference} price"
    if rule.max_ticks is None:
        return price
    if not rule.max_ticks:
        return f"{price} only"
    spreads = "" if rule.spread_max_ticks is None else f", or {counted(rule.spread_max_ticks, 'tick')} for a spread"
    return f"{price} or up to {counted(rule.max_ticks, 'tick')}{size} above or below it{spreads}"


def _seasons_and_spreads(rule: Rule) -> str:
    return " ".join([*_seasons(rule.selection.seasons), *_around_the_roll(rule.selection), *_spreads(rule)])


def _seasons(seasons: Seasons) -> Iterator[str]:
    for contracts, numbers in grouped(range(len(seasons)), seasons.__getitem__).items():
        during = series(NAMES[number] for number in numbers)
        yield f"During {during}, the eligible months are {series(NAMES[number - 1] for number in contracts)}."


def _spreads(rule: Rule) -> Iterator[str]:
    words = mid_sentence(rule.spreads.words)
    if words == "all pairs":
        yield "A calendar spread between any two of these months is eligible."
    elif rule.spreads:
        patterns = "; ".join(_pattern(each.words) for each in rule.spreads.patterns)
        yield f"With the nearest eligible month as month 1, the following calendar spreads are eligible: {patterns}."
    elif not rule.unknown_spreads:
        yield "Calendar spreads are not eligible."
    if rule.spreads and rule.spread_tick and rule.spread_tick != rule.tick:
        yield f"The tick of a calendar spread is {amount_words(rule.spread_tick, rule.code.product.unit)}."


def _pattern(words: str) -> str:
    """“Neighbours in 1-13” is filed as “consecutive months among months 1 through 13”."""
    words = re.sub(r"(?<=[0-9])/", " against ", words)
    words = re.sub(r"[0-9][0-9, -]*(?<=[0-9])", lambda run: f"month{'' if run[0].isdigit() else 's'} {run[0]}", words)
    return (
        words.replace("-", " through ")
        .replace("all pairs of", "any two of")
        .replace("neighbours in", "consecutive months among")
    )
