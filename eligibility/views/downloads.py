"""The table as files. The writers are imported when first needed, which keeps a worker small."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from eligibility.caching import PublicRequest
from eligibility.engine.prose import quoted
from eligibility.engine.terms import BadInput
from eligibility.exports.flat import table_csv
from eligibility.filters import TableFilter
from eligibility.rationing import export
from eligibility.viewpoint import Viewpoint

from .base import page

CSV = "text/csv; charset=utf-8"


def download(content: str | bytes, content_type: str, filename: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=filename)
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})


def _name(view: Viewpoint, extension: str) -> str:
    return f"tas-table-{view.day}-r{view.revision.number}.{extension}"


@page
@export
def table_as_csv(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    view = asked.on_trade_date()
    rows = TableFilter.read(request.GET, view.book).rows(view.listing.rows)
    return download(table_csv(view, rows), CSV, _name(view, "csv"))


@page
@export
def table_as_xlsx(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    from eligibility.exports.table_workbook import table_workbook
    from eligibility.exports.workbook import XLSX

    view = asked.on_trade_date()
    return download(table_workbook(view, TableFilter.read(request.GET, view.book)), XLSX, _name(view, "xlsx"))


@page
@export
def table_as_pdf(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    from eligibility.exports.pdf import to_pdf
    from eligibility.exports.table_paper import table_paper

    view = asked.on_trade_date()
    wanted = TableFilter.read(request.GET, view.book)
    paper = table_paper(view, wanted.rows(view.listing.rows), wanted.words)
    return download(to_pdf(paper), "application/pdf", _name(view, "pdf"))


@page
@export
def calendar(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    from eligibility.exports.ical import calendar_of

    wanted, book = TableFilter.read(request.GET, view.book), view.book
    for field, names, known in ("product", wanted.product, book.by_symbol), ("code", wanted.code, book.by_root):
        if unknown := [name for name in names if name not in known]:
            raise BadInput(**{field: f"No {field} is called {quoted(unknown[0])}."})
    content = calendar_of(view, [code for code in book.codes if wanted.admits(code)])
    return HttpResponse(content, content_type="text/calendar; charset=utf-8")
