"""What changed: between two trade dates, and from one publication to the next."""

from datetime import date

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse

from advisories.publishing.drafts.follow_ups import FollowUps
from advisories.publishing.models import Publication
from advisories.publishing.periods.lineage import changes_in
from eligibility.alerts.bulletins.store import entries_of
from eligibility.display.changes import read_dates
from eligibility.display.coverage import gap_words
from eligibility.display.filters import TableFilter
from eligibility.display.gaps import gap_of
from eligibility.display.publications import in_public_words
from eligibility.display.record_chart import chart_of
from eligibility.engine.diff.changes import RuleChange, between
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Certainty
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show

PER_PAGE = 50


@page
def changes(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    first, last = read_dates(viewpoint, request.GET)
    wanted, calendar = TableFilter.read(request.GET, viewpoint.book), viewpoint.book.calendar
    steps = [step for step in viewpoint.snapshot.steps if wanted.admits(step.code)]
    if not request.GET.get("from") and not request.GET.get("to"):
        first, last = _usual_span(viewpoint, steps)
    book, codes = viewpoint.book, wanted.codes_in(viewpoint.book)
    gaps = filter(None, (gap_of(book, day, codes, []) for day in (first, last)))
    missing = {name for gap in gaps for name in gap.exchanges}
    by_days = grouped(reversed(steps), lambda step: (step.after_day, step.seen, step.is_dated))
    return show(
        request,
        viewpoint,
        "changes.html",
        first=first,
        last=last,
        steps=between(steps, first, last),
        uncovered=[name for name in book.exchanges if name in missing],
        chart=chart_of(book, codes, first=first, last=min(last, viewpoint.today)),
        type_gap=gap_words(book, {code.type for code in codes}, first, last),
        wanted=wanted,
        types=list(TradeType),
        days=[
            (after_day or calendar.shift(day, -1), day, alike, _disputed(alike))
            for (after_day, day, _), alike in by_days.items()
        ],
    )


def _usual_span(viewpoint: Viewpoint, steps: list[RuleChange]) -> tuple[date, date]:
    """From the start of the latest whole table to the reader's date. Today's view takes in what is announced."""
    day = viewpoint.day
    starts = (each.period.first for each in viewpoint.book.coverage if each.is_whole_table)
    first = max((start for start in starts if start <= day), default=day)
    if day != viewpoint.today:
        return first, day
    return first, max([day, *(step.seen for step in steps)])


def _disputed(steps: list[RuleChange]) -> int:
    return sum(step.certainty is Certainty.DISPUTED for step in steps)


@page
def publications(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    log = Publication.objects.filter(number__lte=viewpoint.revision.number).defer("changes")
    shown = Paginator(log, PER_PAGE).get_page(request.GET.get("page"))
    return show(request, viewpoint, "publications.html", log=shown, publications=list(map(in_public_words, shown)))


@page
def publication(request: PublicRequest, viewpoint: Viewpoint, number: int) -> HttpResponse:
    if not 0 < number <= viewpoint.revision.number:
        raise Http404(f"There is no revision {number}.")
    found = Publication.objects.get(pk=number)
    return show(
        request,
        viewpoint,
        "publication.html",
        publication=in_public_words(found),
        entries=entries_of(found),
        changes=changes_in(found),
        follow_ups=FollowUps(found, through=viewpoint.revision.number),
    )
