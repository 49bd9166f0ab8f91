"""Comparing the answers before a publication with those after it."""

from advisories.publishing.models import Publication
from advisories.publishing.state import State

from . import days, limits, terms
from .entries import Entry, merged, narrowed
from .sides import BeforeAndAfter

ASPECTS = (
    *(terms.coverage, terms.caveats, terms.leg_prices, terms.particulars, terms.unlisted_codes),
    *(days.trade_dates, days.last_days, limits.price_limits, terms.settlement_periods),
)


def compare(publication: Publication, before: State, after: State) -> list[Entry]:
    sides = BeforeAndAfter(publication, before, after)
    new_terms = list(terms.terms(sides))
    # New terms come with a new source as a matter of course.
    told = {subject for entry in new_terms for subject in entry.subjects}
    grounds = narrowed(terms.grounds(sides), lambda subject: subject not in told)
    return merged(
        [*terms.adoptions(sides), *new_terms, *(entry for aspect in ASPECTS for entry in aspect(sides)), *grounds]
    )
