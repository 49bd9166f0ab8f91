"""The check form, and the price form that extends it."""

from typing import Any

from django.http import HttpResponse
from django.views.decorators.http import require_safe

from eligibility.api.check import read_order
from eligibility.api.price import price_order
from eligibility.caching import PublicRequest, public
from eligibility.forms import OrderForm, PriceForm

from .base import show


@public
@require_safe
def check(request: PublicRequest) -> HttpResponse:
    return _answer(request, OrderForm, "check.html")


@public
@require_safe
def price(request: PublicRequest) -> HttpResponse:
    return _answer(request, PriceForm, "price.html")


def _answer(request: PublicRequest, form_class: type[OrderForm], template: str) -> HttpResponse:
    view, result = request.present, dict[str, Any]()
    form = form_class(request.GET) if "symbol" in request.GET else form_class(initial=request.GET.dict())
    if form.is_valid():
        with form.reporting():
            view = view.moved(form.cleaned_data)
            order = read_order(view, form.cleaned_data)
            answer, view = view.snapshot.checker.check(order), view.on(order.trade_date)
            legs, notes = price_order(view, order, form.cleaned_data) if isinstance(form, PriceForm) else ([], [])
            code = view.snapshot.checker.case_of(order).standing.code
            rules = view.book.rules_on(code, view.day) if code else []
            result = {"answer": answer, "code": code, "rules": rules, "legs": legs, "notes": notes}
    return show(request, view, template, form=form, status=400 if form.errors else 200, **result)
