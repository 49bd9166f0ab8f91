"""Narrowing the table. The page, the API and every download take the same filters."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from django.http import QueryDict

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.fields import Field, Reader, by_name, choice_field, choice_reader, values_of
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import series
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Term, Venue
from eligibility.engine.table.listing import Row

from .matching import Fit, Lookup

LONGEST_SEARCH = 100
ALL_TYPES = tuple(TradeType)
HOME_TYPES = tuple(each for each in TradeType if each.traits.shown_by_default)
# A filter holds one choice under the parameter's own name, and several under its plural.
PLURALS = {"exchange": "exchanges", "asset_class": "asset_classes", "type": "types", "venue": "venues"}
SEVERAL = "Several take commas between them."


def _names(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\s,]+", text.upper()))


def _types(text: str) -> tuple[TradeType, ...]:
    read = choice_reader({**{each.value: (each,) for each in TradeType}, "all": ALL_TYPES})
    named = {each for name in _names(text) for each in read(name.lower())}
    return tuple(each for each in TradeType if each in named)


def _list_reader(choices: Iterable[str]) -> Reader:
    """Reads one choice or a comma list, and gives them in the order of the choices."""
    known = {each.lower(): each for each in choices}
    read_one = choice_reader(known)

    def read(text: str) -> tuple[str, ...]:
        # The name of an asset class may have a comma in it.
        names = [text] if text.lower() in known else text.strip(",").split(",")
        named = {read_one(name.strip()) for name in names}
        return tuple(each for each in known.values() if each in named)

    return read


def _terms_field(name: str, label: str, help: str, terms: type[Term]) -> Field:
    return replace(choice_field(name, label, f"{help} {SEVERAL}", terms), read=_list_reader(terms))


def _search_words(text: str) -> str:
    return " ".join(text.split())[:LONGEST_SEARCH]


FILTER_FIELDS = by_name(
    Field("exchange", "Exchange", f"Such as NYMEX. {SEVERAL}", str),
    Field("asset_class", "Asset class", f"Such as energy. {SEVERAL}", str),
    _terms_field("type", "Type", "Only this kind of trade.", TradeType),
    Field("types", "Types", "Several kinds, with commas between them, or “all”. Read when `type` is blank.", _types),
    _terms_field("venue", "Venue", "Only what may trade here.", Venue),
    Field("product", "Product", "One futures symbol, or several with commas between them.", _names),
    Field("code", "Code", "One code, or several with commas between them.", _names, other_names=("root",)),
    Field(
        "q",
        "Search",
        "Symbols, or words in a code or in any of a product's names.",
        _search_words,
        other_names=("symbol", "search", "query"),
    ),
)


def filter_fields(book: Rulebook) -> dict[str, Field]:
    """The filters, taking only the exchanges and asset classes that are on record."""
    fields = dict(FILTER_FIELDS)
    for name, on_record in ("exchange", book.exchanges), ("asset_class", book.asset_classes):
        fields[name] = replace(fields[name], read=_list_reader(on_record))
    return fields


def with_repeats_joined(query: QueryDict) -> dict[str, Any]:
    """“product=CL&product=NG” means “product=CL,NG”."""
    lists = (*PLURALS, "product", "code", "types")
    return query.dict() | {name: ",".join(filter(None, query.getlist(name))) for name in lists}


@dataclass(frozen=True)
class TableFilter:
    exchange: str = ""
    asset_class: str = ""
    type: TradeType | None = None
    venue: Venue | None = None
    product: tuple[str, ...] = ()
    code: tuple[str, ...] = ()
    q: str = ""
    types: tuple[TradeType, ...] = ()
    exchanges: tuple[str, ...] = ()
    asset_classes: tuple[str, ...] = ()
    venues: tuple[Venue, ...] = ()
    # The rulebook whose symbols and names `q` is read against.
    book: Rulebook | None = field(default=None, compare=False, repr=False)

    @classmethod
    def read(cls, query: QueryDict, book: Rulebook) -> "TableFilter":
        return cls.of(values_of(with_repeats_joined(query), filter_fields(book)), book)

    @classmethod
    def of(cls, values: Mapping[str, Any], book: Rulebook) -> "TableFilter":
        """`read`, for values that have been read."""
        given = dict(values)
        for name, plural in PLURALS.items():
            chosen = given.pop(name, ())
            if len(chosen) == 1:
                given[name] = chosen[0]
            elif chosen:
                given[plural] = chosen
        return cls(**given, book=book)

    @property
    def chosen_exchanges(self) -> tuple[str, ...]:
        return (self.exchange,) if self.exchange else self.exchanges

    @property
    def chosen_asset_classes(self) -> tuple[str, ...]:
        return (self.asset_class,) if self.asset_class else self.asset_classes

    @property
    def chosen_venues(self) -> tuple[Venue, ...]:
        return (self.venue,) if self.venue else self.venues

    @property
    def admitted_types(self) -> tuple[TradeType, ...]:
        return (self.type,) if self.type else self.types or ALL_TYPES

    @property
    def is_lookup(self) -> bool:
        """Whether the reader is looking for particular codes."""
        return bool(self.q or self.product or self.code)

    def on_home_page(self) -> "TableFilter":
        """The home page opens on the usual types. A look-up or an asset class covers them all."""
        if self.type or self.types or self.is_lookup or self.chosen_asset_classes:
            return self
        return self.of_types(HOME_TYPES)

    def of_types(self, types: tuple[TradeType, ...]) -> "TableFilter":
        return replace(self, type=None, types=types)

    def admits(self, code: Code) -> bool:
        product = code.product
        return (
            (not self.chosen_exchanges or product.exchange in self.chosen_exchanges)
            and (not self.chosen_asset_classes or product.asset_class in self.chosen_asset_classes)
            and code.type in self.admitted_types
            and (not self.product or product.symbol in self.product or product.key in self.product)
            and (not self.code or code.root in self.code)
            and (not self.q or self._lookup.fit(code) is not Fit.NONE)
        )

    def codes_in(self, book: Rulebook) -> list[Code]:
        return [code for code in book.codes if self.admits(code)]

    @cached_property
    def _lookup(self) -> Lookup:
        return Lookup(self.q, self.book)

    def rows(self, rows: Iterable[Row]) -> list[Row]:
        found = [row for row in rows if self.admits(row.code)]
        if venues := self.chosen_venues:
            found = [row.at(*venues) for row in found if any(venue in row.venues for venue in venues)]
        return self._closest_first(found) if self.q else found

    def _closest_first(self, rows: list[Row]) -> list[Row]:
        """An asset class stays together, as it does on the page."""
        ranked = sorted(rows, key=lambda row: self._lookup.fit(row.code))
        by_class = grouped(ranked, lambda row: row.code.product.asset_class)
        return [row for alike in by_class.values() for row in alike]

    @property
    def type_words(self) -> str:
        """Empty when every type is admitted."""
        return "" if self.admitted_types == ALL_TYPES else series(each.label for each in self.admitted_types)

    @property
    def words(self) -> str:
        labels = (self.type_words, series(venue.label for venue in self.chosen_venues))
        scope = (series(self.chosen_exchanges), series(self.chosen_asset_classes))
        search = f"matching “{self.q}”" if self.q else ""
        return ", ".join(filter(None, (*scope, *labels, *self.product, *self.code, search)))
