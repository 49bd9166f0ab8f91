"""Products and their contracts."""

from datetime import date
from typing import TypedDict

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.display.fields import YEAR_FIELDS
from eligibility.engine.market import products
from eligibility.engine.market.fractions import Fractions
from eligibility.engine.market.months import Month
from eligibility.engine.market.prose import plain
from eligibility.engine.market.trade_types import TradeType
from eligibility.record.lookups import find_product
from eligibility.record.viewpoint import Viewpoint

from .base import PublicView, reply, responses
from .inputs import InputSerializer
from .parameters import ViewpointSerializer


class FormerName(TypedDict):
    name: str
    effective_to: date


class Code(TypedDict):
    code: str
    type: TradeType
    marker: str | None
    listed: bool
    reference: str
    is_financing_spread: bool
    roll_rule: str | None


class Product(TypedDict):
    symbol: str
    symbol_is_label: bool
    name: str
    former_names: list[FormerName]
    exchange: str
    asset_class: str
    listed_months: list[int]
    tick: str | None
    unit: str | None
    fractions: Fractions | None
    last_trading_day_rule: str | None
    roll_rule: str | None
    codes: list[Code]
    note: str
    family: str | None
    other_names: list[str]


class Products(TypedDict):
    revision: int
    results: list[Product]


class Contract(TypedDict):
    month: str
    symbol: str
    last_trading_day: date | None
    last_day_in_first_position: date | None


class Contracts(TypedDict):
    revision: int
    results: list[Contract]


class YearSerializer(InputSerializer):
    """A contract year."""

    described = YEAR_FIELDS


def _code(viewpoint: Viewpoint, code: products.Code) -> Code:
    is_listed = bool(viewpoint.book.rules_on(code, viewpoint.day))
    return {
        "code": code.code,
        "type": code.type,
        "marker": code.marker or None,
        "listed": is_listed,
        "reference": code.type.traits.reference,
        "is_financing_spread": code.is_financing_spread,
        "roll_rule": code.roll.words if code.roll else None,
    }


def _product(viewpoint: Viewpoint, product: products.Product) -> Product:
    return {
        "symbol": product.symbol,
        "symbol_is_label": product.symbol_is_label,
        "name": product.name_on(viewpoint.day),
        "former_names": [{"name": name, "effective_to": until} for until, name in product.former_names],
        "exchange": product.exchange,
        "asset_class": product.asset_class,
        "listed_months": sorted(product.listed_months) if product.has_calendar else [],
        "tick": plain(product.tick) if product.tick else None,
        "unit": product.unit or None,
        "fractions": product.fractions,
        "last_trading_day_rule": product.expiry.words if product.expiry else None,
        "roll_rule": product.roll.words if product.roll else None,
        "codes": [_code(viewpoint, code) for code in viewpoint.book.codes_of(product)],
        "note": product.note,
        "family": product.family or None,
        "other_names": list(product.other_names),
    }


class ProductListView(PublicView):
    @extend_schema(
        operation_id="products",
        summary="List the products",
        parameters=[ViewpointSerializer],
        responses=responses(Products),
    )
    def get(self, request: Request) -> HttpResponse:
        """Every product that has ever been in the table."""
        viewpoint = self.viewpoint()
        results = [_product(viewpoint, product) for product in viewpoint.book.products]
        return reply(Products(revision=viewpoint.revision.number, results=results))


class ProductView(PublicView):
    @extend_schema(
        operation_id="product",
        summary="Read one product",
        parameters=[ViewpointSerializer],
        responses=responses(Product, may_be_missing=True),
    )
    def get(self, request: Request, symbol: str) -> HttpResponse:
        """One product, by the Globex symbol of the future."""
        viewpoint = self.viewpoint()
        return reply(_product(viewpoint, find_product(viewpoint, symbol)))


class ContractsView(PublicView):
    @extend_schema(
        operation_id="contracts",
        summary="List a product's contracts for a year",
        parameters=[YearSerializer, ViewpointSerializer],
        responses=responses(Contracts, may_be_missing=True),
    )
    def get(self, request: Request, symbol: str) -> HttpResponse:
        """A year's contracts. There are none for a product whose calendar is not on record."""
        viewpoint = self.viewpoint()
        product = find_product(viewpoint, symbol)
        year = YearSerializer.read(request.query_params).get("year", viewpoint.day.year)
        months = [Month(year, number) for number in sorted(product.listed_months)]
        results = [
            Contract(
                month=str(month),
                symbol=product.symbol + month.suffix,
                last_trading_day=product.last_trading_day(month),
                last_day_in_first_position=product.roll_day(month),
            )
            for month in months
            if product.has_calendar
        ]
        return reply(Contracts(revision=viewpoint.revision.number, results=results))
