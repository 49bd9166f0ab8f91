"""The Rule 589 code that a reader means by a symbol or a name."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from eligibility.engine.market.prose import quoted, series
from eligibility.engine.market.symbols import parse_symbol
from eligibility.engine.rule589.limits import Group
from eligibility.record.snapshot import Snapshot

from .groups import groups_on


def code_meant(snapshot: Snapshot, text: str, day: date) -> str:
    """The text itself, if it means no code. Raises ValueError for a name that fits several groups."""
    groups = groups_on(snapshot, day)
    codes = {code for group in groups for code in group.codes}
    with suppress(ValueError):
        if (root := parse_symbol(text, day.year, codes)[0].root) in codes:
            return root
    trade_code = snapshot.book.code_of(text, day)
    if trade_code and trade_code.product.symbol in codes:
        return trade_code.product.symbol
    words = _words(text)
    for group in groups:
        if words in map(_words, (*group.primary.names, *group.primary.other_names)):
            return group.primary.symbol
    named = [code for group in groups if words and (code := next(_codes_named(group, words), ""))]
    if len(named) > 1:
        raise ValueError(f"{quoted(text)} fits several groups. Give a code, such as {series(named, 'or')}.")
    return named[0] if named else text


def _codes_named(group: Group, words: set[str]) -> Iterator[str]:
    """The closest name first."""
    for contract in sorted(group.contracts, key=lambda each: (not each.is_primary, len(each.name))):
        if words <= _words(contract.name):
            yield contract.codes[0]


def _words(name: str) -> set[str]:
    return {word.strip('"“”(),') for word in name.casefold().split()}
