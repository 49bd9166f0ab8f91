"""The Rule 589 page."""

from typing import Any

from django.http import HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from eligibility.blotter.source import Source
from eligibility.caching import PublicRequest, public
from eligibility.engine.terms import BadInput
from eligibility.forms import ReplayForm
from eligibility.limits.chart import Chart
from eligibility.limits.example import example
from eligibility.limits.groups import group_of, groups_on
from eligibility.limits.questions import Question, run_replay
from eligibility.limits.typed import typed_actions, typed_quotes, uploaded_quotes
from eligibility.rationing import export, rationed
from eligibility.viewpoint import Viewpoint

from .base import explaining, page, show
from .downloads import download


# A replay changes nothing and needs no account, so there is nothing for a forged request to do.
@csrf_exempt
@public
@rationed("replays")
@require_http_methods(["GET", "HEAD", "POST"])
@explaining
def limits(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    view, is_example = asked.on_trade_date(), request.method != "POST"
    form = ReplayForm((example(view) or None) if is_example else request.POST)
    context: dict[str, Any] = {"form": form, "is_example": is_example, "groups": groups_on(view.snapshot, view.day)}
    if form.is_valid():
        with form.reporting():
            context |= _calculate(view.moved(form.cleaned_data), form.cleaned_data, request.FILES.get("file"))
    if code := request.GET.get("code", "").strip():
        try:
            context |= {"code": code.upper(), "found": group_of(view.snapshot, code, view.day)}
        except ValueError as error:
            context |= {"code": code, "not_found": str(error)}
    return show(request, view, "limits.html", status=400 if form.errors and not is_example else 200, **context)


def _calculate(view: Viewpoint, fields: dict[str, Any], upload: Any) -> dict[str, Any]:
    question = Question.read(view, fields)
    if not (upload or fields["quotes"]):
        return {"question": question}
    quotes = uploaded_quotes(Source.from_upload(upload)) if upload else typed_quotes(fields["quotes"])
    try:
        replay = run_replay(question, quotes, typed_actions(fields["actions"]), fields["closing_time"])
    except BadInput as error:
        raise BadInput(
            **{"file" if upload and name == "quotes" else name: text for name, text in error.errors.items()}
        ) from None
    return {"question": question, "replay": replay, "chart": Chart(replay)}


@page
@export
def limits_download(request: PublicRequest, asked: Viewpoint, kind: str) -> HttpResponse:
    from eligibility.exports.limits import FORMATS

    view, (content_type, write) = asked.on_trade_date(), FORMATS[kind]
    return download(write(view), content_type, f"rule-589-{view.day}-r{view.revision.number}.{kind}")
