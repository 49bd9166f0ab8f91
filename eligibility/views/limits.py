"""The Rule 589 page."""

from typing import Any

from django.http import HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from eligibility.engine.market.vocabulary import BadInput
from eligibility.limits.chart import Chart
from eligibility.limits.example import example, has_made_up_quotes, made_up_terms
from eligibility.limits.finding import code_meant
from eligibility.limits.groups import caveats_of, group_of, groups_on
from eligibility.limits.questions import Question
from eligibility.limits.replays import run_replay
from eligibility.limits.typed import typed_actions, typed_quotes, uploaded_quotes
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.options import Options
from eligibility.web.caching import PublicRequest, public
from eligibility.web.downloads import download
from eligibility.web.rate_limits import export, rate_limited

from .base import explaining, page, show
from .forms import ReplayForm


# A replay changes nothing and needs no account, so there is nothing for a forged request to do.
@csrf_exempt
@public
@rate_limited("replays")
@require_http_methods(["GET", "HEAD", "POST"])
@explaining
def limits(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    is_example = request.method != "POST"
    form = ReplayForm(example(viewpoint) or None) if is_example else ReplayForm(request.POST)
    groups = groups_on(viewpoint.snapshot, viewpoint.day)
    context: dict[str, Any] = {"form": form, "is_example": is_example, "groups": groups, "caveats": caveats_of(*groups)}
    if form.is_valid():
        with form.reporting():
            context |= _calculate(viewpoint, form, request.FILES.get("file"))
    if code := request.GET.get("code", "").strip():
        try:
            meant = code_meant(viewpoint.snapshot, code, viewpoint.day)
            context |= {"code": meant, "found": group_of(viewpoint.snapshot, meant, viewpoint.day)}
        except ValueError as error:
            context |= {"code": code, "not_found": str(error)}
    return show(request, viewpoint, "limits.html", status=400 if form.errors and not is_example else 200, **context)


def _calculate(viewpoint: Viewpoint, form: ReplayForm, upload: Any) -> dict[str, Any]:
    # The file comes first, so that a fault in another field does not lose it.
    file, fields = form.quote_file(upload), form.cleaned_data
    question, options = Question.read(viewpoint.moved(fields), fields), Options.read(fields)
    answer = {"question": question, "made_up_terms": made_up_terms(fields)}
    if not (file or fields["quotes"]):
        return answer
    quotes = uploaded_quotes(file, options=options) if file else typed_quotes(fields["quotes"], options)
    try:
        replay = run_replay(question, quotes, typed_actions(fields["actions"]), fields["closing_time"])
    except BadInput as error:
        if file and "quotes" in error.errors:
            raise BadInput(file=error.errors["quotes"]) from None
        raise
    is_made_up = not file and has_made_up_quotes(fields["quotes"])
    return answer | {"replay": replay, "chart": Chart(replay), "quote_file": file, "is_made_up": is_made_up}


@page
@export
def limits_download(request: PublicRequest, asked: Viewpoint, kind: str) -> HttpResponse:
    from eligibility.exports.limits import FORMATS

    viewpoint = asked.on_trade_date()
    content_type, write = FORMATS[kind]
    return download(write(viewpoint), content_type, f"rule-589-{viewpoint.day}-r{viewpoint.revision.number}.{kind}")
