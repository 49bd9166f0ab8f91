"""What changed: between two trade dates, and from one publication to the next."""

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.urls import reverse
from django.utils.feedgenerator import Atom1Feed
from django.utils.html import format_html_join

from advisories.publishing.changes import Change
from advisories.publishing.models import Publication
from eligibility.api.changes import read_dates, uncovered
from eligibility.api.products import find_product
from eligibility.caching import PublicRequest
from eligibility.engine.changes import between
from eligibility.engine.prose import counted
from eligibility.engine.rulebook import grouped
from eligibility.product_log import revisions_touching
from eligibility.viewpoint import Viewpoint

from .base import page, show

PER_PAGE = 50


@page
def changes(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    first, last = read_dates(view, request.GET)
    steps, calendar = view.snapshot.steps, view.book.calendar
    if not request.GET.get("from") and not request.GET.get("to"):
        periods = [each.period.first for each in view.book.coverage if view.day in each.period]
        first, last = max(periods, default=view.day), max([view.day, *(step.seen for step in steps)])
    return show(
        request,
        view,
        "changes.html",
        first=first,
        last=last,
        steps=between(steps, first, last),
        uncovered=uncovered(view, first, last),
        days=[
            (calendar.shift(day, -1), day, alike)
            for day, alike in grouped(reversed(steps), lambda step: step.seen).items()
        ],
    )


@page
def publications(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    log = Publication.objects.filter(number__lte=view.revision.number).defer("changes")
    return show(request, view, "publications.html", log=Paginator(log, PER_PAGE).get_page(request.GET.get("page")))


@page
def publication(request: PublicRequest, view: Viewpoint, number: int) -> HttpResponse:
    if not 0 < number <= view.revision.number:
        raise Http404(f"There is no revision {number}.")
    found = Publication.objects.get(pk=number)
    return show(
        request, view, "publication.html", publication=found, changes=[Change(**each) for each in found.changes]
    )


@page
def feed(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    log, title = Publication.objects.filter(number__lte=view.revision.number), "TAS Portal publications"
    if symbol := request.GET.get("product"):
        product = find_product(view, symbol)
        log, title = log.filter(number__in=revisions_touching(view.state, product.symbol)), f"{title}: {product.name}"
    address = request.build_absolute_uri
    atom = Atom1Feed(
        title, address(reverse("publications")), "", feed_url=address(), feed_guid=address(), author_name="TAS Portal"
    )
    for each in log[:PER_PAGE]:
        paragraphs = (
            each.reason,
            f"{each.get_kind_display()}, with {counted(len(each.changes), 'change')} to the record.",
        )
        atom.add_item(
            title=f"{each}: {each.headline}" + (" (correction)" if each.kind == "correction" else ""),
            link=address(reverse("publication", args=[each.number])),
            # An Atom summary is HTML, so the text in it is escaped twice in all.
            description=format_html_join("", "<p>{}</p>", zip(paragraphs, strict=True)),
            unique_id=f"urn:sha256:{each.digest}",
            updateddate=each.published_at,
            categories=[each.kind],
        )
    return HttpResponse(atom.writeString("utf-8"), content_type=atom.content_type)
