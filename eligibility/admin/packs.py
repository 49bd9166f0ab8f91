"""An amendment's filing pack: its gaps, staff's own exhibits, its approval and its download."""

from typing import TYPE_CHECKING

from django import forms
from django.contrib import messages
from django.core.validators import RegexValidator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from advisories.admin.attachments import LIMIT, validate_size
from advisories.models import Attachment, Blob, PackApproval
from advisories.publishing.admin.amendments import AmendmentAdmin, amendment_or_404, review_of
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.pages import page
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.models import Amendment
from advisories.publishing.validation import CONTROL_CHARACTERS, RefusedError
from eligibility.drafting.impact import Impact
from eligibility.drafting.preview import earliest_date
from eligibility.models import Product
from eligibility.record.lanes import Lane, needs
from eligibility.web.downloads import download

if TYPE_CHECKING:
    from eligibility.drafting.pack import Pack

EXHIBIT_PERMISSIONS = ("publishing.change_amendment", "advisories.add_attachment")
_CONFIRMING_PERMISSIONS = ("publishing.change_amendment", "advisories.change_submission", "eligibility.change_rule")


class ExhibitForm(forms.Form):
    title = forms.CharField(
        max_length=150, validators=[RegexValidator(CONTROL_CHARACTERS, "Use plain text.", inverse_match=True)]
    )
    file = forms.FileField(validators=[validate_size], help_text=f"At most {LIMIT}. It is public once published.")


class PackAdmin(AmendmentAdmin):
    @page(r"^(?P<pk>[0-9]+)/pack\.(?P<kind>zip|docx|pdf)$", "pack")
    def pack_view(self, request: HttpRequest, pk: str, kind: str) -> HttpResponse:
        amendment = amendment_or_404(request, int(pk))
        needs(Lane.STAFF_FILES)
        from eligibility.drafting.pack import FORMATS

        if not (pack := _pack_of(request, amendment)):
            return redirect(amendment.admin_url)
        content_type, write = FORMATS[kind]
        return download(write(pack.papers), content_type, f"{pack.papers.name}.{kind}")

    @page("<int:pk>/pack/", "papers")
    def papers_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        amendment = amendment_or_404(request, pk)
        if not (pack := _pack_of(request, amendment)):
            return redirect(amendment.admin_url)
        verb = request.POST.get("verb")
        form = ExhibitForm(request.POST, request.FILES) if verb == "attach" else ExhibitForm()
        try:
            if verb == "approve":
                _approve(request, pack)
                return redirect(request.path)
            if verb == "confirm":
                _confirm(request, pack)
                return redirect(request.path)
            if form.is_valid():
                _attach(request, pack, form)
                return redirect(request.path)
        except RefusedError as refusal:
            messages.error(request, str(refusal))
        symbols = {change.code.product.symbol for change in pack.papers.contracts if not change.chapter}
        return admin_page(
            self,
            request,
            "eligibility/pack.html",
            title=f"Filing pack: {amendment}",
            amendment=amendment,
            pack=pack,
            form=form,
            may_edit=self.has_change_permission(request, amendment),
            earliest=earliest_date(pack.papers.impact),
            bar=_bar_to_approval(request, pack),
            without_chapter=[row for row in pack.papers.after.all(Product) if row.symbol in symbols],
        )

    @page("<int:pk>/earliest-date/act/", "earliest", require_POST)
    def earliest_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        amendment, context = amendment_or_404(request, pk), DraftContext.of(request)
        require(self.has_change_permission(request, amendment))
        review = review_of(amendment, context.live)
        try:
            if not review.errors and (day := earliest_date(Impact.of(amendment, review.before, review.after))):
                amendments.describe(amendment, by=context.user, effective=day)
                messages.success(request, f"The amendment now takes effect on {day}.")
        except RefusedError as refusal:
            messages.error(request, str(refusal))
        return redirect(amendment.admin_url)


def _pack_of(request: HttpRequest, amendment: Amendment) -> "Pack | None":
    # The PDF and DOCX libraries are slow to load, and most processes never need them.
    from eligibility.drafting.pack import Pack, Papers

    review = review_of(amendment, DraftContext.of(request).live)
    if review.errors or review.conflicts:
        messages.error(request, "Mend the amendment's errors and conflicts before making its papers.")
        return None
    return Pack(Papers(amendment, review.before, review.after))


def _bar_to_approval(request: HttpRequest, pack: "Pack") -> str:
    amendment = pack.papers.amendment
    if not amendment.is_open:
        return f"The amendment has been {amendment.status}."
    if pack.papers.uncovered:
        return "Without a letter, they cannot be approved here."
    if pack.gaps:
        return "Fill every gap first."
    return amendments.bar_to_publishing(amendment, DraftContext.of(request).user)


def _approve(request: HttpRequest, pack: "Pack") -> None:
    require(request.user.has_perm("publishing.publish_amendment"))
    if bar := _bar_to_approval(request, pack):
        raise RefusedError(bar)
    if request.POST.get("seen") != pack.digest:
        raise RefusedError("The papers have changed since you opened them. Read them again before you approve.")
    approver = {"by": DraftContext.of(request).user}
    PackApproval.objects.get_or_create(amendment=pack.papers.amendment, digest=pack.digest, defaults=approver)


def _confirm(request: HttpRequest, pack: "Pack") -> None:
    from eligibility.drafting.pack.unconfirmed import confirming

    require(request.user.has_perms(_CONFIRMING_PERMISSIONS))
    papers = pack.papers
    if not papers.submission.key:
        raise RefusedError("Add the submission first.")
    if request.POST.get("seen") != pack.digest:
        raise RefusedError("The papers have changed since you opened them. Read them again before you confirm.")
    if not (facts := [each for each in papers.unconfirmed if each.key in request.POST.getlist("fact")]):
        raise RefusedError("Tick each fact that you have checked.")
    changes = confirming(facts, papers.after, papers.submission, papers.notice.key)
    amendments.add(papers.amendment, changes, by=DraftContext.of(request).user)


def _attach(request: HttpRequest, pack: "Pack", form: ExhibitForm) -> None:
    require(request.user.has_perms(EXHIBIT_PERMISSIONS))
    papers, upload = pack.papers, form.cleaned_data["file"]
    if not papers.submission.key:
        raise RefusedError("Add the submission first.")
    row, content = Attachment(submission_id=papers.submission.key, exhibit=form.cleaned_data["title"]), upload.read()
    row.describe(upload.name, content)
    if any(each.digest == row.digest for each in papers.attached_exhibits):
        raise RefusedError("This file is an exhibit already.")
    Blob.store(content)
    amendments.add(papers.amendment, [Change.creating(row, papers.after)], by=DraftContext.of(request).user)
