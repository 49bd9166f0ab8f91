"""The block minimum by which the later side of a gap judges an order."""

from dataclasses import replace
from typing import NamedTuple

from ..book.minimums import BlockMinimum, BlockTerms
from ..book.rulebook import Rulebook
from ..market.vocabulary import Venue
from .listing_status import ListingStatus


class NextMinimum(NamedTuple):
    terms: BlockTerms
    sources: tuple[str, ...]


def next_minimum(book: Rulebook, side: ListingStatus) -> NextMinimum | None:
    """For the later side of a gap, where the day's figure is only last known: the first figure on record after it.

    Gold's 200 lots of 2011 are followed by the 25 of 2026, so in 2024 the two sides disagree about a block of 50.
    """
    rule, day = side.rule, side.day
    if not (rule and side.venue is Venue.BLOCK and side.judged_by and side.judged_by.day > day):
        return None
    current = book.block_terms(rule, day)
    if not (current.dated and current.uses_dated(side.positions) and current.dated.is_last_known(day)):
        return None
    later = [
        NextMinimum(replace(current, day=each.period.first, dated=each), each.sources)
        for each in book.minimums_of(rule.code)
        if each.period.first > day and not each.is_last_known(each.period.first)
    ]
    later += [
        NextMinimum(replace(book.block_terms(each, each.period.first), counting=current.counting), each.sources)
        for each in book.rules_of(rule.code)
        if each.period.first > day and Venue.BLOCK in each.venues and each.block_minimum != BlockMinimum()
    ]
    return min(later, key=lambda each: each.terms.day, default=None)
