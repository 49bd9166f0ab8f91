"""One search over codes, names, document numbers and text."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.urls import reverse

from advisories.models import Notice, RuleText, Submission
from advisories.publishing.state import State
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import series, unique
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Period
from eligibility.models import LimitContract
from eligibility.record.snapshot import Snapshot
from eligibility.record.viewpoint import Viewpoint

from .matching import Fit, Lookup, at_word_start, roots_in, terms_of

MOST_WORDS = 10
CONTEXT = 90
DOCUMENTS = ("Notice", "Submission", "Rule")


class Entry(NamedTuple):
    kind: str
    title: str
    url: str
    names: Sequence[str]
    text: str
    codes: Sequence[Code] = ()
    period: Period = Period()

    def url_from(self, viewpoint: Viewpoint) -> str:
        """With the reader's revision and, if the entry applies on it, the reader's date."""
        address = urlsplit(self.url)
        own = dict(parse_qsl(address.query))
        if viewpoint.day in self.period:
            own.pop("date", None)
        kept = viewpoint.query | own
        return address._replace(query=urlencode(kept)).geturl()


class Hit(NamedTuple):
    """A search result. Its `excerpt` alternates between text that does not match and text that does."""

    entry: Entry
    excerpt: list[str]


class Query:
    """A search's text, read in each way that it may be meant."""

    def __init__(self, state: State, text: str) -> None:
        book = Snapshot.of(state).book
        self.terms = [term.strip(",") or term for term in terms_of(text)[:MOST_WORDS]]
        self._starts = [at_word_start(term) for term in self.terms]
        self._lookup = Lookup(text, book)
        self._names = {_bare(name) for name in (text, *roots_in(text, book))} - {""}
        # A document's number may stand among other words, and may have a space in it: “RA 1510-4”.
        neighbours = ("".join(pair) for pair in pairwise(self.terms))
        self._numbers = {_bare(number) for number in (*self.terms, *neighbours)}

    def fit(self, entry: Entry) -> Fit:
        names = set(map(_bare, entry.names))
        if names & self._names:
            return Fit.SYMBOL
        if entry.kind in DOCUMENTS and names & self._numbers:
            return Fit.NAME
        as_product = min(map(self._lookup.fit, entry.codes), default=Fit.NONE)
        if as_product < Fit.LOOSE:
            return as_product
        heading = " ".join((entry.title, *entry.names))
        if self._is_in(heading):
            return Fit.WORDS
        return Fit.LOOSE if self._is_in(f"{heading} {entry.text}") else Fit.NONE

    def _is_in(self, text: str) -> bool:
        return all(start.search(text) for start in self._starts)


def search(state: State, query: str, year: int, day: date | None = None) -> list[Hit]:
    """The closest first. Among equals, what applies on the day leads; without a day, on the year's last."""
    asked, day = Query(state, query), day or date(year, 12, 31)
    if not asked.terms:
        return []
    fits = ((asked.fit(entry), entry) for entry in state.derived(_entries))
    ranked = sorted(fits, key=lambda each: (each[0], day not in each[1].period))
    return [Hit(entry, _excerpt(entry.text, asked.terms)) for fit, entry in ranked if fit is not Fit.NONE]


def _bare(name: str) -> str:
    """Without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", name.casefold())


def _excerpt(text: str, terms: Sequence[str]) -> list[str]:
    pattern = at_word_start(*terms)
    first = pattern.search(text)
    start = text.rfind(" ", 0, max(first.start() - CONTEXT, 0)) + 1 if first else 0
    end = text.find(" ", start + 3 * CONTEXT)
    return pattern.split(f"{'…' * bool(start)}{text[start:end] + '…' if end > 0 else text[start:]}")


def _plain(markdown: str) -> str:
    markdown = re.sub(r"\[([^][]*)\]\([^()]*\)", r"\1", markdown)
    return " ".join(re.sub(r"(?m)^#+ (.*)", r"\1.", markdown).translate(dict.fromkeys(map(ord, "*|"), " ")).split())


def _entries(state: State) -> list[Entry]:
    return [*_trade_types(), *_products(state), *_unlisted(state), *_documents(state), *_limits(state)]


def _trade_types() -> Iterator[Entry]:
    """These come first, because “TAS” is also the code of Dutch gas."""
    for each in TradeType:
        url = reverse("about", fragment=each.value)
        yield Entry(
            "Guide", f"What is {each.label}?", url, [each.label], "How it is priced, and how to read the table."
        )


def _products(state: State) -> Iterator[Entry]:
    book = Snapshot.of(state).book
    for product in book.products:
        codes = book.codes_of(product)
        text = ", ".join(filter(None, (product.exchange, product.asset_class, product.family))) + ". "
        text += "".join(
            f"{code.root}: {code.type.label}{f' ({code.marker})' if code.marker else ''}. " for code in codes
        )
        text += f"Formerly {series(product.names[1:])}. " if product.former_names else ""
        text += f"Also called {series(product.other_names, 'or')}. " if product.other_names else ""
        names = unique((product.symbol, *(code.root for code in codes), *product.names, *product.other_names))
        url = reverse("product", args=[product.symbol])
        yield Entry("Product", product.name, url, names, text + product.note, codes)


def _unlisted(state: State) -> Iterator[Entry]:
    for each in Snapshot.of(state).book.unlisted_codes:
        text = f"{each.words} A check answers “unknown”. {each.note}"
        yield Entry("Code", each.code, reverse("check", query={"symbol": each.code}), [each.code], text)


def _documents(state: State) -> Iterator[Entry]:
    for notice in state.all(Notice):
        title = f"{notice.number}: {notice.subject}" if notice.has_own_number else notice.cited_as
        yield Entry("Notice", title, notice.get_absolute_url(), [notice.number], _plain(notice.body))
    for filing in state.all(Submission):
        title = f"{filing.number}: {filing.description}"
        yield Entry("Submission", title, filing.get_absolute_url(), [filing.number], _plain(filing.summary))
    for version in state.all(RuleText):
        text, period = _plain(f"{version.title}. {version.text}"), Period(*version.span)
        yield Entry("Rule", str(version), version.get_absolute_url(), [version.rule], text, period=period)


def _limits(state: State) -> Iterator[Entry]:
    for row in state.all(LimitContract):
        query = {"code": row.code_list[0]} | ({"date": str(row.effective_to)} if row.effective_to else {})
        text = f"Rule 589: halts with {row.group.primary.symbol}. Chapter {row.chapter}. {row.codes}."
        url = reverse("limits", query=query)
        yield Entry("Price limits", row.name, url, row.code_list, text, period=Period(*row.span))
