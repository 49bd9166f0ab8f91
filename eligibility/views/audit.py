"""The audit page."""

from django.http import HttpResponse, HttpResponseBase
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from eligibility.exports.sample import sample_blotter
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest, public
from eligibility.web.downloads import CSV, download
from eligibility.web.rate_limits import rate_limited
from eligibility.web.uploads import CONTENT_TYPES, report, uploaded_audit

from .base import page, show
from .forms import AuditForm, ColumnsForm
from .upload_page import upload_page


# An audit changes nothing and needs no account, so there is nothing for a forged request to do.
@csrf_exempt
@public
@rate_limited("uploads")
@require_http_methods(["GET", "HEAD", "POST"])
def audit(request: PublicRequest) -> HttpResponseBase:
    return upload_page(request, "audit.html", AuditForm, _audited)


def _audited(request: PublicRequest, form: AuditForm, mappings: list[str]) -> HttpResponseBase:
    # This imports polars, which a worker does without until it is asked for an audit.
    from .audit_results import advised, headings, results_of

    viewpoint = request.present.moved(form.cleaned_data)
    with uploaded_audit(viewpoint, request.FILES, {**form.cleaned_data, "column": mappings}) as found:
        kind = request.POST.get("format", "")
        if kind in CONTENT_TYPES:
            return report(found, kind, for_excel=True)
        results = results_of(found, form.cleaned_data)
        columns = ColumnsForm(mappings, headings(found), found.file.columns)
        results["causes"] = [advised(cause, form, columns) for cause in results["findings"].causes]
        return show(request, viewpoint, "audit.html", form=form, columns=columns, **results)


@page
def sample(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    return download(sample_blotter(viewpoint.on_trade_date()), CSV, "sample-blotter.csv")
