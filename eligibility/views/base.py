"""What every public page shares."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest, View, public


def page(view: Callable[..., HttpResponseBase]) -> View:
    """A cached GET view."""
    return public(require_safe(explaining(view)))


def explaining(view: Callable[..., HttpResponseBase]) -> View:
    """Give a view the viewpoint in its query, and explain bad input."""

    @wraps(view)
    def wrapper(request: PublicRequest, **kwargs: Any) -> HttpResponseBase:
        try:
            return view(request, request.present.moved(request.GET), **kwargs)
        except BadInput as error:
            return show(request, readable_viewpoint(request), "bad_input.html", errors=error.errors, status=400)

    return wrapper


def readable_viewpoint(request: PublicRequest) -> Viewpoint:
    """The viewpoint in the query, or else the present: for a page that must show even when its input is bad."""
    try:
        return request.present.moved(request.GET)
    except BadInput:
        return request.present


def show(
    request: PublicRequest, viewpoint: Viewpoint, template: str, *, status: int = 200, **context: Any
) -> HttpResponse:
    return render(request, template, {"viewpoint": viewpoint, **context}, status=status)
