"""The check form."""

from django.http import HttpResponse
from django.views.decorators.http import require_safe

from eligibility.api.check import read_order
from eligibility.caching import PublicRequest, public
from eligibility.forms import OrderForm

from .base import show


@public
@require_safe
def check(request: PublicRequest) -> HttpResponse:
    view, result = request.present, {}
    form = OrderForm(request.GET) if "symbol" in request.GET else OrderForm(initial=request.GET.dict())
    if form.is_valid():
        with form.reporting():
            view = view.moved(form.cleaned_data)
            order = read_order(view, form.cleaned_data)
            answer, view = view.snapshot.checker.check(order), view.on(order.trade_date)
            code = view.snapshot.checker.case_of(order).standing.code
            rules = view.book.rules_on(code, view.day) if code else []
            result = {"answer": answer, "code": code, "rules": rules}
    return show(request, view, "check.html", form=form, status=400 if form.errors else 200, **result)
