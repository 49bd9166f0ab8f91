"""Notices and submissions."""

from datetime import date

from django.http import Http404, HttpResponse

from advisories.admin.attachments import as_download
from advisories.chain import chain_of
from advisories.models import Attachment, Exchange, Notice, Submission
from advisories.status import status_of, surely_stood
from advisories.tenure import end_of, start_of
from eligibility.display.notices import changes_citing, pending_of, standing_at
from eligibility.models import LimitContract, LimitGroup, LimitTerms
from eligibility.record.lookups import find_document
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show


@page
def advisories(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    state, day = viewpoint.state, viewpoint.day
    notices, others = [], []
    for notice in state.all(Notice):
        entry = notice, status_of(notice, state, day), surely_stood(notice, state, day)
        if notice.kind == Notice.Kind.ADVISORY:
            notices.append(entry)
        else:
            others.append(entry)
    return show(
        request,
        viewpoint,
        "advisories.html",
        standing=[(exchange, standing_at(viewpoint, exchange)) for exchange in state.all(Exchange)],
        notices=notices,
        others=others,
        submissions=viewpoint.state.all(Submission),
    )


@page
def advisory(request: PublicRequest, viewpoint: Viewpoint, number: str) -> HttpResponse:
    notice = find_document(viewpoint, Notice, number)
    return show(
        request,
        viewpoint,
        "advisory.html",
        notice=notice,
        standing=status_of(notice, viewpoint.state, viewpoint.day),
        is_certain=surely_stood(notice, viewpoint.state, viewpoint.day),
        start=start_of(notice, viewpoint.state),
        end=end_of(notice, viewpoint.state),
        pending=pending_of(viewpoint, notice),
        predecessors=notice.predecessors(viewpoint.state),
        successors=notice.successors(viewpoint.state),
        chain=chain_of(notice, viewpoint.state),
        attachments=viewpoint.state.where(Attachment, "notice_id", notice.key),
        steps=changes_citing(viewpoint, notice),
    )


@page
def submissions(request: PublicRequest, viewpoint: Viewpoint) -> HttpResponse:
    return show(request, viewpoint, "submissions.html", submissions=viewpoint.state.all(Submission))


@page
def submission(request: PublicRequest, viewpoint: Viewpoint, number: str) -> HttpResponse:
    found = find_document(viewpoint, Submission, number)
    notices = viewpoint.state.where(Notice, "submission_id", found.key)
    return show(
        request,
        viewpoint,
        "submission.html",
        submission=found,
        notices=notices,
        attachments=viewpoint.state.where(Attachment, "submission_id", found.key),
        steps=changes_citing(viewpoint, found),
        limit_days=_limit_days(viewpoint, found),
    )


def _limit_days(viewpoint: Viewpoint, submission: Submission) -> list[date]:
    """The trade dates on which the rows of Rule 589 that cite a submission start."""
    rows = (row for model in (LimitGroup, LimitContract, LimitTerms) for row in viewpoint.state.all(model))
    return sorted({row.effective_from for row in rows if submission.number in row.sources})


@page
def attachment(request: PublicRequest, viewpoint: Viewpoint, key: str) -> HttpResponse:
    if not (found := viewpoint.state.get(Attachment, key)):
        raise Http404("There is no such attachment.")
    return as_download(found)
