"""The table as files. The writers are imported when first needed, which keeps a worker small."""

from collections.abc import Container, Iterable
from datetime import date

from django.http import HttpResponse

from eligibility.alerts.bulletins.entries import Subject
from eligibility.alerts.choices import Choice
from eligibility.alerts.short_choices import read_short_choice
from eligibility.display.changes import read_dates
from eligibility.display.filters import TableFilter
from eligibility.display.queries import ONE_DAY_QUERY, RANGE_QUERY
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput
from eligibility.exports.flat import excel_csv, table_csv
from eligibility.exports.instruments import instruments_csv
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest
from eligibility.web.downloads import CSV, download
from eligibility.web.rate_limits import export

from .base import page

LONGEST_NAME = 80
# From a day to the same day of the next year, with a leap day between.
_MOST_DAYS = 367


def _name(viewpoint: Viewpoint, extension: str) -> str:
    return f"tas-table-{viewpoint.day}-r{viewpoint.revision.number}.{extension}"


def _is_from_page(request: PublicRequest) -> bool:
    return request.GET.get("view") == "page"


def _wanted(request: PublicRequest, viewpoint: Viewpoint) -> TableFilter:
    """The page's buttons send its form, whose blanks mean the types on which the page opens."""
    ONE_DAY_QUERY.refuse(request.GET)
    given = TableFilter.read(request.GET, viewpoint.book)
    return given.on_home_page() if _is_from_page(request) else given


@page
@export
def table_as_csv(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    rows = _wanted(request, viewpoint).rows(viewpoint.listing.rows)
    write = excel_csv if _is_from_page(request) else table_csv
    return download(write(viewpoint, rows), CSV, _name(viewpoint, "csv"))


@page
@export
def table_as_xlsx(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    from eligibility.exports.table_workbook import table_workbook
    from eligibility.tabular.workbook import XLSX

    viewpoint = asked.on_trade_date()
    return download(table_workbook(viewpoint, _wanted(request, viewpoint)), XLSX, _name(viewpoint, "xlsx"))


@page
@export
def table_as_pdf(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    from eligibility.exports.pdf import to_pdf
    from eligibility.exports.table_paper import table_paper

    viewpoint = asked.on_trade_date()
    wanted = _wanted(request, viewpoint)
    paper = table_paper(viewpoint, wanted.rows(viewpoint.listing.rows), wanted.words, wanted)
    return download(to_pdf(paper), "application/pdf", _name(viewpoint, "pdf"))


@page
@export
def instruments_as_csv(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    RANGE_QUERY.refuse(request.GET)
    first, last = _range_of_dates(request, viewpoint)
    days = viewpoint.book.calendar.business_days(first, last)
    content = instruments_csv(viewpoint, TableFilter.read(request.GET, viewpoint.book), days)
    dates = first if first == last else f"{first}-to-{last}"
    return download(content, CSV, f"tas-instruments-{dates}-r{viewpoint.revision.number}.csv")


def _range_of_dates(request: PublicRequest, viewpoint: Viewpoint) -> tuple[date, date]:
    if not (request.GET.get("from") or request.GET.get("to")):
        day = viewpoint.on_trade_date().day
        return day, day
    if request.GET.get("date") or request.GET.get("trade_date"):
        raise BadInput(date="Give either date, or from and to, not both.")
    first, last = read_dates(viewpoint, request.GET, required=("from", "to"))
    if (days := (last - first).days + 1) > _MOST_DAYS:
        raise BadInput(to=f"One file covers a year at most, and these dates cover {days:,} days. Ask for each year.")
    return first, last


@page
@export
def calendar(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    from eligibility.exports.ical import USUAL_NAME, calendar_of

    wanted, book = TableFilter.read(request.GET, viewpoint.book), viewpoint.book
    _refuse_unknown("product", wanted.product, book.by_symbol)
    _refuse_unknown("code", wanted.code, book.by_root)
    choice = read_short_choice(request.GET["choice"]) if request.GET.get("choice") else Choice()
    is_chosen = choice.admits(viewpoint.state)
    codes = [code for code in wanted.codes_in(book) if is_chosen(Subject.of(code))]
    given = "".join(filter(str.isprintable, request.GET.get("name", ""))).strip()
    scope = wanted.words if choice.is_everything else choice.scope_words(viewpoint.state)
    name = given or ": ".join(filter(None, (USUAL_NAME, scope)))
    content = calendar_of(viewpoint, codes, wanted.chosen_venues, name[:LONGEST_NAME])
    return HttpResponse(content, content_type="text/calendar; charset=utf-8")


def _refuse_unknown(field: str, names: Iterable[str], known: Container[str]) -> None:
    for name in names:
        if name not in known:
            raise BadInput(**{field: f"No {field} is called {quoted(name)}."})
