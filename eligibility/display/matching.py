"""Which codes a reader means by some text, and how closely each one fits. The table's filter and search share this."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum, auto

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import LAST_DATE

CONJUNCTIONS = ("and", "or", "&")
_TERM = re.compile(r'["“”]([^"“”]*)["“”]|([^\s"“”]+)')


class Fit(IntEnum):
    """The closest first."""

    SYMBOL = auto()
    NAME = auto()
    WORDS = auto()
    LOOSE = auto()
    NONE = auto()


def terms_of(text: str) -> tuple[str, ...]:
    """Its words and quoted phrases, in lower case."""
    terms = (phrase.strip() or word for phrase, word in _TERM.findall(text.casefold()))
    return tuple(filter(None, terms))


def at_word_start(*terms: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_])({'|'.join(map(re.escape, terms))})", re.IGNORECASE)


def roots_in(text: str, book: Rulebook) -> list[str]:
    """The roots of a symbol such as CLTG27, in whichever year. There are none if the text is no symbol."""
    try:
        return [leg.root for leg in book.legs_of(text, LAST_DATE)]
    except ValueError:
        return []


@dataclass(frozen=True)
class Root:
    """A code, or a futures symbol, which stands for all of its codes."""

    root: str

    def fit(self, code: Code) -> Fit:
        return Fit.SYMBOL if self.root in (code.root, code.product.symbol) else Fit.NONE


@dataclass(frozen=True)
class Words:
    """Words that must all be in a code's names. Beside another, a word may give its type or exchange."""

    terms: tuple[str, ...]

    def fit(self, code: Code) -> Fit:
        product = code.product
        qualifiers = (code.type.value, product.exchange.casefold(), "future", "futures")
        terms = [term for term in self.terms if term not in qualifiers] or self.terms
        symbols = code.code.casefold(), product.symbol.casefold()
        names = [name.casefold() for name in (*product.names, *product.other_names)]
        text = " | ".join((*symbols, code.marker, product.family, *names)).casefold()
        if not all(term in text for term in terms):
            return Fit.NONE
        if " ".join(terms) in symbols:
            return Fit.SYMBOL
        if " ".join(terms) in names:
            return Fit.NAME
        return Fit.WORDS if all(at_word_start(term).search(text) for term in terms) else Fit.LOOSE


class Lookup:
    """One product's words, or else a list of symbols and names, such as “CL,GC” or “gold crude”.

    Only a rulebook can tell the two apart. Without one, the text is one product's words.
    """

    def __init__(self, text: str, book: Rulebook | None = None) -> None:
        words = Words(terms_of(text))
        self.sought: list[Root | Words] = [words]
        if book and not _finds(words, book):
            self.sought = [each for part in text.split(",") for each in _sought_by(part, book)]

    def fit(self, code: Code) -> Fit:
        return min((each.fit(code) for each in self.sought), default=Fit.NONE)


def _finds(sought: Root | Words, book: Rulebook) -> bool:
    return any(sought.fit(code) is not Fit.NONE for code in book.codes)


def _known_roots(text: str, book: Rulebook) -> list[Root]:
    return [Root(root) for root in roots_in(text, book) if root in book.by_root or root in book.by_symbol]


def _sought_by(text: str, book: Rulebook) -> list[Root | Words]:
    """Nothing, unless every word is accounted for: “gold options” must not answer with the future."""
    if roots := _known_roots(text, book):
        return [*roots]
    sought: list[Root | Words] = []
    for words in _runs(terms_of(text), book):
        if roots := _known_roots(" ".join(words.terms), book):
            sought += roots
        elif _finds(words, book):
            sought.append(words)
        else:
            return []
    return sought


def _runs(terms: tuple[str, ...], book: Rulebook) -> Iterator[Words]:
    """The terms, cut wherever the next one cannot be about the same code."""
    run: tuple[str, ...] = ()
    for term in terms:
        if run and (term in CONJUNCTIONS or not _finds(Words((*run, term)), book)):
            yield Words(run)
            run = ()
        if term not in CONJUNCTIONS:
            run += (term,)
    if run:
        yield Words(run)
