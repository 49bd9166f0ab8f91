"""Finding what an address names. Each raises Http404."""

from typing import Any

from django.http import Http404

from advisories.models import Notice, Submission
from eligibility.engine.market.products import Product
from eligibility.engine.market.prose import quoted

from .viewpoint import Viewpoint


def find_product(viewpoint: Viewpoint, symbol: str) -> Product:
    by_key = (each for each in viewpoint.book.products if each.key == symbol.upper())
    if not (product := viewpoint.book.by_symbol.get(symbol.upper()) or next(by_key, None)):
        raise Http404(f"No product has the symbol {quoted(symbol)}.")
    return product


def find_document(viewpoint: Viewpoint, model: type[Notice] | type[Submission], number: str) -> Any:
    for document in viewpoint.state.all(model):
        if document.number.casefold() == number.casefold():
            return document
    raise Http404(f"No {model._meta.verbose_name} has the number {quoted(number)}.")
