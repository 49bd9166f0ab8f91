from django.http import HttpResponse

from eligibility.caching import PublicRequest
from eligibility.search import search as find
from eligibility.viewpoint import Viewpoint

from .base import page, show


@page
def search(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    query = " ".join(request.GET.get("q", "").split())[:200]
    return show(request, view, "search.html", query=query, hits=find(view.state, query, view.day.year))
