"""The roots with which a symbol may begin: the exchange's codes, its futures symbols and vendors' roots."""

from collections.abc import Iterable, Sequence
from functools import lru_cache, partial

from .grouping import grouped
from .products import Code, Product, UnlistedCode
from .symbols import parse_symbol

SYMBOLS_KEPT = 4096


class Roots:
    def __init__(
        self, codes: Sequence[Code], products: Sequence[Product], unlisted: Sequence[UnlistedCode] = ()
    ) -> None:
        named_elsewhere = {each.code for each in unlisted}
        own = {code.root for code in codes} | {product.symbol for product in products} | named_elsewhere
        # The exchange's own roots always win, so none of them is here.
        self.of_vendors = {root: code for code in codes for root in code.vendor_roots if root not in own}
        # Those that only a Rule 524 trade has. A Matched Order's root is its future's too.
        marked = {code.root for code in codes if code.root != code.product.cleared_as} | named_elsewhere
        self.of_rule_524 = marked | {root for root, code in self.of_vendors.items() if code.root in marked}
        self.parse = lru_cache(SYMBOLS_KEPT)(partial(parse_symbol, known_roots={*own, *self.of_vendors}))
        self._places = {root: place for place, root in enumerate(dict.fromkeys(code.root for code in codes))}
        patterns = ((pattern, root) for root in self._places for pattern in _with_a_blank(root, width=1))
        self._by_pattern = grouped(patterns, lambda each: each[0])

    def swapped(self, typed: str) -> list[str]:
        """The codes that have two neighbouring letters the other way round: CLT for LCT."""
        return self._codes_among(typed[:n] + typed[n + 1] + typed[n] + typed[n + 2 :] for n in range(len(typed) - 1))

    def one_letter_from(self, typed: str) -> list[str]:
        """The codes with one letter changed, added or left out: CLT for CLX, CT or CLTT."""
        patterns = (*_with_a_blank(typed, width=1), *_with_a_blank(typed, width=0))
        changed_or_added = (root for pattern in patterns for _, root in self._by_pattern.get(pattern, ()))
        left_out = (typed[:n] + typed[n + 1 :] for n in range(len(typed)))
        return self._codes_among({*changed_or_added, *left_out} - {typed})

    def _codes_among(self, roots: Iterable[str]) -> list[str]:
        return sorted(self._places.keys() & roots, key=self._places.__getitem__)


def _with_a_blank(root: str, width: int) -> list[str]:
    """CL gives ?L and C? with a width of 1, and ?CL, C?L and CL? with a width of 0."""
    return [f"{root[:n]}?{root[n + width :]}" for n in range(len(root) + 1 - width)]
