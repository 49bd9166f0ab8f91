from django.http import HttpResponse

from eligibility.display.search import search as find
from eligibility.engine.checking.hints import symbols_meant
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show


@page
def search(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    query = " ".join(request.GET.get("q", "").split())[:200]
    hits = find(viewpoint.state, query, viewpoint.day.year, viewpoint.day)
    results = [(entry, entry.url_from(viewpoint), excerpt) for entry, excerpt in hits]
    meant = symbols_meant(viewpoint.book, query, viewpoint.day)
    return show(request, viewpoint, "search.html", query=query, hits=hits, results=results, meant=meant)
