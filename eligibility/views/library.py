"""Notices and submissions."""

from django.http import Http404, HttpResponse

from advisories.admin.attachments import as_download
from advisories.chain import chain_of
from advisories.models import Attachment, Notice, Submission
from advisories.status import status_of
from eligibility.api.documents import find_document
from eligibility.caching import PublicRequest
from eligibility.viewpoint import Viewpoint

from .base import page, show


@page
def advisories(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    notices = [(notice, status_of(notice, view.state, view.day)) for notice in view.state.all(Notice)]
    return show(
        request,
        view,
        "advisories.html",
        notices=[each for each in notices if each[0].kind == Notice.Kind.ADVISORY and not each[0].cited_only],
        others=[each for each in notices if each[0].kind != Notice.Kind.ADVISORY or each[0].cited_only],
        submissions=view.state.all(Submission),
    )


@page
def advisory(request: PublicRequest, view: Viewpoint, number: str) -> HttpResponse:
    notice = find_document(view, Notice, number)
    return show(
        request,
        view,
        "advisory.html",
        notice=notice,
        standing=status_of(notice, view.state, view.day),
        predecessors=notice.predecessors(view.state),
        successors=notice.successors(view.state),
        chain=chain_of(notice, view.state),
        attachments=view.state.where(Attachment, "notice_id", notice.key),
        steps=[step for step in view.snapshot.steps if notice.number in step.sources],
    )


@page
def submission(request: PublicRequest, view: Viewpoint, number: str) -> HttpResponse:
    found = find_document(view, Submission, number)
    notices = view.state.where(Notice, "submission_id", found.key)
    return show(
        request,
        view,
        "submission.html",
        submission=found,
        notices=notices,
        attachments=view.state.where(Attachment, "submission_id", found.key),
    )


@page
def attachment(request: PublicRequest, view: Viewpoint, key: str) -> HttpResponse:
    if not (found := view.state.get(Attachment, key)):
        raise Http404("There is no such attachment.")
    return as_download(found)


@page
def about(request: PublicRequest, view: Viewpoint) -> HttpResponse:
    return show(request, view, "about.html", coverage=view.book.coverage)
