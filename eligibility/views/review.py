"""The page that reviews trading at the close."""

from django.http import HttpResponseBase
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from eligibility.web.caching import PublicRequest, public
from eligibility.web.columns import for_the_page
from eligibility.web.rate_limits import rate_limited
from eligibility.web.reviews import REVIEW_FORMATS, review_report, uploaded_review

from .base import show
from .forms import ColumnsForm, ReviewForm
from .upload_page import upload_page

_LEADS_SHOWN = 25
_FILLS_SHOWN = 20


# A review changes nothing and needs no account, so there is nothing for a forged request to do.
@csrf_exempt
@public
@rate_limited("uploads")
@require_http_methods(["GET", "HEAD", "POST"])
def review(request: PublicRequest) -> HttpResponseBase:
    return upload_page(request, "review.html", ReviewForm, _reviewed)


def _reviewed(request: PublicRequest, form: ReviewForm, mappings: list[str]) -> HttpResponseBase:
    # These import polars, which a worker does without until it is asked for a review.
    from eligibility.blotter.reports import scope
    from eligibility.review import summary
    from eligibility.review.exhibits import FILL_HEAD, exhibits, trade_dates

    viewpoint = request.present.moved(form.cleaned_data)
    with uploaded_review(viewpoint, request.FILES, {**form.cleaned_data, "column": mappings}) as found:
        if (kind := request.POST.get("format", "")) in REVIEW_FORMATS:
            return review_report(found, kind, for_excel=True)
        files = found.files.as_one
        results = {
            "review": found,
            "headline": summary.headline(found).removesuffix("."),
            "meaning": summary.NOT_A_VERDICT,
            "period": trade_dates(found),
            "warnings": [*map(for_the_page, summary.warnings(found))],
            "not_reviewed": summary.not_reviewed(found),
            "notes": [*scope.chosen(found.trace.chosen), *map(for_the_page, summary.assumptions(found))],
            "exhibits": exhibits(found, _LEADS_SHOWN, _FILLS_SHOWN),
            "fill_head": FILL_HEAD,
            "columns": ColumnsForm(mappings, files.header, files.columns),
            "layout": files.layout,
            "command": found.command,
        }
        return show(request, viewpoint, "review.html", status=200, form=form, **results)
