"""The check form, and the price form that extends it."""

from datetime import date
from typing import Any
from urllib.parse import urlencode

from django.http import HttpResponse
from django.views.decorators.http import require_safe

from eligibility.display.lines import lines_of
from eligibility.engine.book.caveats import Situation
from eligibility.engine.book.coverage import KnownDay
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.checking.answers import Answer, Unchecked
from eligibility.engine.checking.hints import symbols_meant
from eligibility.engine.checking.orders import PRICE_NOT_READ, Order, read_order
from eligibility.engine.checking.trades import PRICE_FIELDS, price_trade
from eligibility.engine.market.products import Code, Product
from eligibility.engine.market.prose import sentence
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from eligibility.record.viewpoint import AS_OF_FIELDS, Viewpoint
from eligibility.web.caching import PublicRequest, public

from .base import readable_viewpoint, show
from .forms import ANY_UNIT, OrderForm, PriceForm


@public
@require_safe
def check(request: PublicRequest) -> HttpResponse:
    return _answer(request, OrderForm, "check.html")


@public
@require_safe
def price(request: PublicRequest) -> HttpResponse:
    return _answer(request, PriceForm, "price.html")


def _answer(request: PublicRequest, form_class: type[OrderForm], template: str) -> HttpResponse:
    viewpoint = readable_viewpoint(request)
    found: dict[str, Any] = {}
    form = form_class.from_query(request.GET.dict())
    if form.is_valid():
        with form.reporting():
            viewpoint = request.present.moved(form.values)
            if meant := _meant(viewpoint, form.values):
                found = {"meant": meant}
            else:
                order = read_order(form.values, viewpoint.book, viewpoint.day)
                checked = _checked(viewpoint, order)
                viewpoint = viewpoint.on(order.trade_date)
                if isinstance(form, PriceForm):
                    checked["legs"], checked["notes"] = price_trade(viewpoint.snapshot.checker, order, form.values)
                found = checked | {"pinned_url": _pinned_url(request, viewpoint, form)}
    code = found.get("code") or viewpoint.book.code_of(request.GET.get("symbol", ""), viewpoint.day)
    form.unit = _unit_words(code.product) if code else ""
    form.name_prices(code.type if code else None)
    form.name_quoting_unit(_quoting_unit(code.product if code else None))
    return show(
        request,
        viewpoint,
        template,
        form=form,
        units=_units(viewpoint, form_class),
        order_query=urlencode({name: value for name, value in form.values.items() if name not in PRICE_FIELDS}),
        status=400 if form.errors else 200,
        **found,
    )


def _meant(viewpoint: Viewpoint, values: dict[str, str]) -> list[str]:
    """What to offer for a future's own symbol. Prices are left unread, for only a code says how they are written."""
    unpriced = {name: value for name, value in values.items() if name not in ("ticks", "price")}
    order = read_order(unpriced, viewpoint.book, viewpoint.day)
    return [] if order.is_matched_order else symbols_meant(viewpoint.book, order.symbol, order.trade_date)


def _pinned_url(request: PublicRequest, viewpoint: Viewpoint, form: OrderForm) -> str:
    """The address that gives this answer whenever it is opened."""
    order = {name: value for name, value in form.values.items() if name not in AS_OF_FIELDS}
    query = order | {"date": viewpoint.day, "revision": viewpoint.revision.number}
    return f"{request.path}?{urlencode(query)}"


def _units(viewpoint: Viewpoint, form_class: type[OrderForm]) -> dict[str, Any]:
    """For the script that names the price fields: each root's unit and type, and each type's labels."""
    book = viewpoint.book
    codes = {root: book.code(root, viewpoint.day) or uses[-1] for root, uses in book.by_root.items()}
    return {
        "roots": {
            root: (_unit_words(code.product), code.type, _quoting_unit(code.product)) for root, code in codes.items()
        },
        "otherwise": ("", "", _quoting_unit(None)),
        "basisTypes": [each for each in TradeType if not each.traits.has_range],
        "labels": {each or "": form_class.labels_for(each) for each in (None, *TradeType)},
    }


def _quoting_unit(product: Product | None) -> str:
    return sentence(product.unit) if product and product.unit else ANY_UNIT


def _unit_words(product: Product) -> str:
    if not product.unit:
        return "(unit not on record)"
    return f"({product.cleared_as}, in {product.unit})" if product.cleared_as else f"(in {product.unit})"


def _checked(viewpoint: Viewpoint, order: Order) -> dict[str, Any]:
    """The answer, with the order's code and that code's rules on the day."""
    checker = viewpoint.snapshot.checker
    answer = checker.check(order)
    status = checker.check_for(order).status
    code = status.code
    both_sides = _sides(viewpoint.book, code, status.venue, status.day) if code else []
    rows = viewpoint.snapshot.listing(order.trade_date).rows
    return {
        "answer": answer,
        "code": code,
        # Nearly every order comes without an entry time, so that alone is no cause for a warning.
        "left_out": [term for term in answer.unchecked if term is not Unchecked.ENTRY_HOURS],
        "unread_price": PRICE_NOT_READ if order.has_unread_price else "",
        "block_conditions": _block_conditions(viewpoint, code, answer) if code else [],
        "lines": [line for row in rows if row.code is code and not both_sides for line in lines_of(row)],
        "sides": both_sides,
    }


def _sides(book: Rulebook, code: Code, venue: Venue, day: date) -> list[tuple[str, KnownDay | None, tuple[Rule, ...]]]:
    """For an order in a gap: the nearest knowledge before and after, each with its rules at the order's venue."""
    sides = book.coverage_index.gap(code, day, venue)
    if not sides or not book.calendar.is_business_day(day):
        return []
    labelled = zip(("Before the gap", "After the gap"), sides, strict=True)
    return [(label, known, known.rules_at(venue) if known else ()) for label, known in labelled]


def _block_conditions(viewpoint: Viewpoint, code: Code, answer: Answer) -> list[str]:
    """What an eligible block must also meet, such as a fair basis."""
    caveats = viewpoint.book.caveats_on(code, answer.trade_date)
    conditions = (each for each in caveats if each.situation is Situation.ELIGIBLE and each.venues == {Venue.BLOCK})
    return [each.text for each in conditions if each.text in answer.caveats]
