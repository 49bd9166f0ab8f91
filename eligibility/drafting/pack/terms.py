"""A code's terms on one trade date, in the sentences of a filing."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from eligibility.engine.book.minimums import BlockMinimum
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule, tick_words
from eligibility.engine.book.selection import Seasons
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import NAMES
from eligibility.engine.market.prose import counted, mid_sentence, sentence, series, unique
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
        return self.eligibility, f"The block minimum is {self.minimum}." if self.minimum else "", self.hours

    @cached_property
    def eligibility(self) -> str:
        alike = grouped(self.rules, lambda rule: (_months(rule), _price(rule), _seasons_and_spreads(rule)))
        return " ".join(
            f"Eligible in {months}, {_venues(rules)}, {price}. {rest}".strip()
            for (months, price, rest), rules in alike.items()
        )

    @property
    def dealing(self) -> str:
        """Where and at what prices it trades."""
        alike = grouped(self.rules, _price)
        return " ".join(sentence(f"{_venues(rules)}, {price}.") for price, rules in alike.items())

    @property
    def takes_blocks(self) -> bool:
        return any(Venue.BLOCK in rule.venues for rule in self.rules)

    @cached_property
    def minimum(self) -> str:
        figures = {self.book.block_words(rule, self.day) for rule in self.rules}
        return "; ".join(sorted(figures - {"", BlockMinimum().words}))

    @cached_property
    def hours(self) -> str:
        found = (self.book.hours_on(rule.code, venue, self.day) for rule in self.rules for venue in rule.venues)
        return " ".join(unique(f"Order entry {each.venue.phrase} is {each.words}." for each in found if each))


def _venues(rules: list[Rule]) -> str:
    return series((venue.phrase for venue in Venue if any(venue in rule.venues for rule in rules)), "or")


def _months(rule: Rule) -> str:
    """What the record leaves in doubt is no part of a filing."""
    if not (rule.selection.positions or rule.selection.seasons):
        return gap(f"the eligible months of {rule.code.root}")
    certain = replace(rule.selection, following_extra_unknown=False, later_months_unknown=False, disputed_from_day=None)
    return f"the {mid_sentence(replace(certain, at_least=False).words)}"


def _price(rule: Rule) -> str:
    code, traits = rule.code, rule.code.type.traits
    unit = code.product.unit.removesuffix("s") if rule.tick == 1 else code.product.unit
    size = f" of {tick_words(rule.tick)} {unit}".rstrip() if rule.tick else ""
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
    spreads = "" if rule.spread_max_ticks is None else f" ({counted(rule.spread_max_ticks, 'tick')} for a spread)"
    return f"{price} or up to {counted(rule.max_ticks, 'tick')}{size} above or below it{spreads}"


def _seasons_and_spreads(rule: Rule) -> str:
    return " ".join([*_seasons(rule.selection.seasons), *_spreads(rule)])


def _seasons(seasons: Seasons) -> Iterator[str]:
    for contracts, numbers in grouped(range(len(seasons)), seasons.__getitem__).items():
        during = series(NAMES[number] for number in numbers)
        yield f"During {during}, they are {series(NAMES[number - 1] for number in contracts)}."


def _spreads(rule: Rule) -> Iterator[str]:
    words = mid_sentence(rule.spreads.words)
    if words == "all pairs":
        yield "Calendar spreads between any two of these months are eligible."
    elif rule.spreads:
        yield f"Counting from the nearest month, these calendar spreads are eligible: {words}."
    elif not rule.unknown_spreads:
        yield "Calendar spreads are not eligible."
    if rule.spreads and rule.spread_tick and rule.spread_tick != rule.tick:
        yield f"A spread's tick is {tick_words(rule.spread_tick)}."
