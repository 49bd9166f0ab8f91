"""Filling in, from Globex's security definitions, the terms that the record lacks.

Globex defines instruments before they may trade, so a file never gives a code, a month, a spread, a venue or a range.
"""

from collections.abc import Callable, Mapping
from datetime import date
from functools import partial

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change, merged
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.vocabulary import Venue
from eligibility.record.snapshot import Snapshot

from ..terms import set_terms
from .code_terms import Offer, globex_rules, globex_units, spread_tick, status_group, tick
from .file_terms import FileTerms
from .last_days import last_trading_day


class Filling:
    """What a file of one trade date could fill in from another, `first`, and why it cannot fill in the rest."""

    def __init__(self, snapshot: Snapshot, in_file: Mapping[str, FileTerms], file_day: date, first: date) -> None:
        self._state, self.file_day, self.first = snapshot.state, file_day, first
        self._offers: list[tuple[str, Offer]] = []
        self.left_out: list[str] = []
        book = snapshot.book
        # Since the file was made, the exchange may have given a code to another product.
        codes = [
            each for each in book.codes if book.code(each.root, file_day) is each and globex_rules(book, each, first)
        ]
        for product, alike in grouped(codes, lambda code: code.product).items():
            self._consider(product.symbol, partial(last_trading_day, snapshot, alike, in_file, first))
            for code in (code for code in alike if code.root in in_file):
                for term in tick, spread_tick, globex_units, status_group:
                    self._consider(code.root, partial(term, code, globex_rules(book, code, first), in_file[code.root]))

    def _consider(self, name: str, find: Callable[[], Offer | None]) -> None:
        try:
            if offer := find():
                self._offers.append((name, offer))
        except ValidationError as error:
            self.left_out.append(f"{name}: {' '.join(error.messages)}")

    @property
    def filled(self) -> list[str]:
        """A line for each code or future."""
        by_name = grouped(self._offers, lambda each: each[0])
        return [f"{name}: {'; '.join(offer.words for _, offer in alike)}." for name, alike in by_name.items()]

    def changes(self) -> list[Change]:
        """Each rule keeps its source and its certainty, for the file does not vouch for the rule's other terms."""
        state, changes = self._state, list[Change]()
        alike = grouped((offer for _, offer in self._offers), lambda each: (tuple(each.terms.items()), each.last))
        for (terms, last), offers in alike.items():
            codes = [each.code.key for each in offers]
            new = set_terms(state, codes, dict(terms), self.first, last, only_at=[Venue.GLOBEX])
            state, changes = state.apply(new), changes + new
        return merged(changes)
