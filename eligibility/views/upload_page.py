"""What the audit's and the review's pages share: a form of trade files, its refusals and its choice of columns."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from django.http import HttpResponseBase

from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.headers import likely_header
from eligibility.web.caching import PublicRequest
from eligibility.web.uploads import unpacked_uploads

from .base import readable_viewpoint, show
from .forms import ColumnsForm, PublicForm

_Form = TypeVar("_Form", bound=PublicForm)


def upload_page(
    request: PublicRequest,
    template: str,
    form_class: type[_Form],
    run: Callable[[PublicRequest, _Form, list[str]], HttpResponseBase],
) -> HttpResponseBase:
    """`run` takes the valid form and the chosen columns. If it raises BadInput, the form says why."""
    if request.method != "POST":
        return show(request, readable_viewpoint(request), template, form=form_class(initial=request.GET.dict()))
    form, mappings = form_class(request.POST), request.POST.getlist("column")
    response = None
    if form.is_valid():
        with form.reporting():
            response = run(request, form, mappings)
    if response is None:
        header = _header(request)
        columns = ColumnsForm(mappings, header) if header or any(mappings) else None
        response = show(request, request.present, template, form=form, columns=columns, status=400)
    response["Cache-Control"] = "no-store"
    return response


def _header(request: PublicRequest) -> list[str]:
    """The first trade file's headings, from which to choose columns after a refusal."""
    for upload in request.FILES.getlist("file"):
        upload.seek(0)
    with suppress(BadInput), unpacked_uploads(request.FILES, ["file"]) as inputs:
        return likely_header(inputs["file"].sources[0]) if inputs else []
    return []
