"""The pages under /admin/table/."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, reverse
from django.views.decorators.http import require_POST, require_safe

from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.pages import page, page_urls, under_lock
from advisories.publishing.models import Amendment, Kind
from eligibility import models
from eligibility.alerts.bulletins.entries import MOST_IN_A_SUBJECT, named
from eligibility.display.filters import TableFilter
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.vocabulary import BadInput

from ..product_copy import CopiesProducts
from .adoption import AdoptionPage
from .base_form import TermForm
from .days import asked_day
from .history import product_history
from .new_code import NewCodeForm
from .preview import preview_of
from .rows import StaffTable
from .sheets import SheetPages, may_change
from .terms import FORMS

_ON_THE_PRODUCT_PAGE = {term: (form.label, term) for term, form in FORMS.items() if term != "out"}
_IN_THE_TABLE = {
    **{term: _ON_THE_PRODUCT_PAGE[term] for term in ("months", "spreads", "range", "tick", "venues", "block_minimum")},
    "hours": ("Close", "close"),
}


class TableAdmin(SheetPages, AdoptionPage):
    """It is made for rules, whose permissions it goes by, and has none of the stock pages."""

    def get_urls(self) -> list[URLPattern]:
        """A product's symbol would match any other page's name, so those routes come last."""
        return sorted(page_urls(self), key=lambda url: str(url.pattern).startswith("<"))

    @page("", "table", require_safe)
    def table_view(self, request: HttpRequest) -> HttpResponse:
        require(self.has_view_permission(request))
        table = StaffTable.of(request)
        book, day = table.drafted.book, asked_day(request)
        try:
            wanted = TableFilter.read(request.GET, book).on_home_page()
        except BadInput as error:
            messages.error(request, " ".join(error.errors.values()))
            wanted = TableFilter().on_home_page()
        # The draft's own codes are shown whatever their type, and a search also finds those that are out of the table.
        codes = (
            code for code in book.codes if wanted.admits(code) or (table.entries_of(code) and not wanted.is_lookup)
        )
        rows = (table.row(code, day, _IN_THE_TABLE) for code in codes)
        shown = (row for row in rows if row.published or row.drafted or row.on_other_days or wanted.is_lookup)
        groups = grouped(shown, lambda row: row.code.product.asset_class)
        context = {"groups": groups.items(), "columns": _IN_THE_TABLE.values(), "wanted": wanted}
        return self._show(request, "table", day, title=f"The TAS Table on {day}", **context)

    @page("<str:symbol>/", "product", require_safe)
    def product_view(self, request: HttpRequest, symbol: str) -> HttpResponse:
        require(self.has_view_permission(request))
        table = StaffTable.of(request)
        snapshot, day, today = table.drafted, asked_day(request), table.published.today()
        if not (product := snapshot.book.by_symbol.get(symbol)):
            code = snapshot.book.code(symbol.upper(), day)
            if not (known := snapshot.book.by_symbol.get(symbol.upper()) or (code and code.product)):
                raise Http404("There is no such product.")
            return redirect(reverse(_route("product"), args=[known.symbol], query=request.GET))
        row = snapshot.state.where(models.Product, "symbol", symbol)[0]
        steps = [step for step in table.published.steps if step.code.product.symbol == symbol]
        codes = [table.row(code, day, _ON_THE_PRODUCT_PAGE) for code in snapshot.book.codes_of(product)]
        return self._show(
            request,
            "product",
            day,
            title=f"{product.name} ({symbol})",
            product=row,
            codes=sorted(codes, key=lambda each: not (each.drafted or each.published)),
            listed=[each.code.key for each in codes if each.drafted],
            coming=[step for step in steps if step.seen > today],
            earlier=[step for step in reversed(steps) if step.seen <= today],
            history=product_history(row),
            may_copy=CopiesProducts.may_copy(request),
        )

    @page("terms/change/", "term")
    @under_lock
    def term_view(self, request: HttpRequest) -> HttpResponse:
        if not (form := self._term_form(request, request.POST or None)):
            messages.error(request, "Tick at least one code, and choose what to change.")
            return redirect(_route("table"))
        names = named((code.root for code in form.codes), MOST_IN_A_SUBJECT)
        if form.is_valid():
            day, kind = (
                form.cleaned_data["effective"],
                Kind.CORRECTION if form.cleaned_data["is_correction"] else Kind.CHANGE,
            )
            draft = form.deliver(
                form.title.format(names=names, term=form.label.lower(), day=day),
                effective=day,
                kind=kind,
                has_own_title=False,
            )
            return _after_saving(draft, form.codes, day)
        table = StaffTable.of(request)
        keys, term = {code.key for code in form.codes}, request.GET["term"]
        rows = (table.row(code, form.day, {}) for code in table.drafted.book.codes if code.key in keys)
        now = grouped(rows, lambda row: row.drafted.get(term, "")).items()
        context = {"form": form, "now": now, "preview": preview_of(form, table.drafted)}
        return self._show(request, "term", form.day, title=f"{form.label}: {names}", **context)

    @page("terms/preview/", "term_preview", require_POST)
    def term_preview(self, request: HttpRequest) -> HttpResponse:
        """What the form yields as it stands, even before it has a date. Nothing is saved."""
        typed, table = request.POST.copy(), StaffTable.of(request)
        typed["effective"] = typed.get("effective") or str(asked_day(request))
        typed["is_correction"] = "on"
        if not (form := self._term_form(request, typed)):
            raise Http404("There is no such term or code.")
        return admin_page(self, request, "table/preview.html", preview=preview_of(form, table.drafted))

    @page("<str:symbol>/add-code/", "new_code")
    @under_lock
    def new_code_view(self, request: HttpRequest, symbol: str) -> HttpResponse:
        require(CopiesProducts.may_copy(request))
        context = DraftContext.of(request)
        if not (product := next(iter(context.state.where(models.Product, "symbol", symbol)), None)):
            raise Http404("There is no such product.")
        initial = {"like": request.GET.get("like")}
        form = NewCodeForm(request.POST or None, draft_context=context, product=product, initial=initial)
        if form.is_valid():
            day = form.cleaned_data["effective"]
            draft = form.deliver(f"Add {form.cleaned_data['code']} to {product.name}", effective=day)
            return _after_saving(draft, [models.Code(product=product)], day)
        return admin_page(self, request, "table/new_code.html", form=form, title=f"Add a code to {product.name}")

    def _term_form(self, request: HttpRequest, data: Any) -> TermForm | None:
        context = DraftContext.of(request)
        codes = [code for key in request.GET.getlist("code") if (code := context.state.get(models.Code, key))]
        if not (form := FORMS.get(request.GET.get("term", ""))):
            return None
        require(_may_use(request, form))
        return form(data, draft_context=context, codes=codes, day=asked_day(request)) if codes else None

    def _show(self, request: HttpRequest, name: str, day: date, **context: Any) -> HttpResponse:
        usable = {term: form.label for term, form in FORMS.items() if _may_use(request, form)}
        return admin_page(
            self, request, f"table/{name}.html", table=StaffTable.of(request), day=day, usable=usable, **context
        )


def _route(name: str) -> str:
    return f"admin:eligibility_rule_{name}"


def _may_use(request: HttpRequest, form: type[TermForm]) -> bool:
    return may_change(request, *(str(each._meta.model_name) for each in form.writes))


def _after_saving(draft: Amendment | None, codes: Any, day: date) -> HttpResponse:
    if draft:
        return redirect(draft.admin_url)
    symbols = {code.product.symbol for code in codes}
    route, args = ("product", [*symbols]) if len(symbols) == 1 else ("table", [])
    return redirect(reverse(_route(route), args=args, query={"date": day}))
