"""The audit page."""

from contextlib import suppress

from django.http import HttpResponse, HttpResponseBase
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from eligibility.engine.market.vocabulary import BadInput
from eligibility.exports.sample import sample_blotter
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.headers import likely_header
from eligibility.web.caching import PublicRequest, public
from eligibility.web.downloads import CSV, download
from eligibility.web.rate_limits import rate_limited
from eligibility.web.uploads import CONTENT_TYPES, report, unpacked_uploads, uploaded_audit

from .base import page, readable_viewpoint, show
from .forms import AuditForm, ColumnsForm


# An audit changes nothing and needs no account, so there is nothing for a forged request to do.
@csrf_exempt
@public
@rate_limited("uploads")
@require_http_methods(["GET", "HEAD", "POST"])
def audit(request: PublicRequest) -> HttpResponseBase:
    if request.method != "POST":
        return show(request, readable_viewpoint(request), "audit.html", form=AuditForm(initial=request.GET.dict()))
    form, mappings = AuditForm(request.POST), request.POST.getlist("column")
    response = _audited(request, form, mappings) if form.is_valid() else None
    if response is None:
        header = _header(request)
        columns = ColumnsForm(mappings, header) if header or any(mappings) else None
        response = show(request, request.present, "audit.html", form=form, columns=columns, status=400)
    response["Cache-Control"] = "no-store"
    return response


def _audited(request: PublicRequest, form: AuditForm, mappings: list[str]) -> HttpResponseBase | None:
    """None if it could not be done, and the form then says why."""
    # This imports polars, which a worker does without until it is asked for an audit.
    from .audit_results import advised, headings, results_of

    with form.reporting():
        viewpoint = request.present.moved(form.cleaned_data)
        with uploaded_audit(viewpoint, request.FILES, {**form.cleaned_data, "column": mappings}) as found:
            kind = request.POST.get("format", "")
            if kind in CONTENT_TYPES:
                return report(found, kind, for_excel=True)
            results = results_of(found, form.cleaned_data)
            columns = ColumnsForm(mappings, headings(found), found.file.columns)
            results["causes"] = [advised(cause, form, columns) for cause in results["findings"].causes]
            return show(request, viewpoint, "audit.html", form=form, columns=columns, **results)
    return None


def _header(request: PublicRequest) -> list[str]:
    """The first trade file's headings, from which to choose columns after a refusal."""
    for upload in request.FILES.getlist("file"):
        upload.seek(0)
    with suppress(BadInput), unpacked_uploads(request.FILES, ["file"]) as inputs:
        return likely_header(inputs["file"].sources[0]) if inputs else []
    return []


@page
def sample(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    return download(sample_blotter(viewpoint.on_trade_date()), CSV, "sample-blotter.csv")
