"""Drafting, reviewing and publishing an amendment."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST, require_safe

from .. import hooks, revisions
from ..changes import Change
from ..drafts import amendments
from ..drafts.citing import as_published
from ..drafts.follow_ups import FollowUps
from ..drafts.review import Review
from ..drafts.sending_back import send_back
from ..models import Amendment, recorded_models
from ..models.amendment import DOCUMENTS
from ..periods.lineage import with_predecessors
from ..state import State
from ..validation import RefusedError
from .amendment_forms import DETAILS, AmendmentForm
from .base import admin_page, require
from .confirming import TICKS, ConfirmingAdmin
from .draft_context import DraftContext
from .pages import page, under_lock


@admin.register(Amendment)
class AmendmentAdmin(ConfirmingAdmin):
    form = AmendmentForm
    fields = (*DETAILS, "seen")
    list_display = ("review_link", "standing", "kind", "effective", "notice", "updated_at")
    list_display_links = None
    list_filter = ("status", "kind")
    search_fields = ("title", "reason", "notice", "submission")
    actions = None

    @admin.display(description="Title", ordering="title")
    def review_link(self, amendment: Amendment) -> str:
        return format_html('<a href="{}">{}</a>', amendment.admin_url, amendment.title)

    @admin.display(description="Status", ordering="status")
    def standing(self, amendment: Amendment) -> str:
        words = [amendment.get_status_display()]
        if amendment.publication:
            words += [word.lower() for word, _ in FollowUps(amendment.publication).events]
        elif amendment.status == Amendment.Status.DRAFT and amendment.send_backs.exists():
            words.append("sent back")
        return ", ".join(dict.fromkeys(words))

    def has_change_permission(self, request: HttpRequest, obj: Amendment | None = None) -> bool:
        return super().has_change_permission(request) and (obj is None or obj.is_open)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        state = DraftContext.of(request).live.apply(obj.changes if obj else ())
        for name, label in DOCUMENTS.items():
            rows = state.all(recorded_models()[label])
            form.base_fields[name] = forms.ChoiceField(
                choices=[("", "---------"), *((row.key, str(row)) for row in rows)],
                required=False,
                help_text=f"Leave blank to draft a new {name} in this amendment.",
            )
        return form

    @under_lock
    def changeform_view(self, request: HttpRequest, object_id: str | None = None, *args: Any, **kwargs: Any) -> Any:
        amendment = self.get_object(request, object_id) if object_id else None
        if amendment and not self.has_change_permission(request, amendment):
            require(request.method != "POST")
            return redirect(amendment.admin_url)
        return super().changeform_view(request, object_id, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Amendment, form: Any, change: bool) -> None:
        draft_context = DraftContext.of(request)
        details = {name: form.cleaned_data[name] for name in DETAILS}
        if not change:
            obj.save()
        if form.has_changed():
            amendments.describe(obj, by=draft_context.user, **details)
        draft_context.work_on(obj)

    def response_add(self, request: HttpRequest, obj: Amendment, post_url_continue: Any = None) -> HttpResponse:
        return redirect(obj.admin_url)

    response_change = response_add

    @page("<int:pk>/review/", "review", require_safe)
    def review_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        amendment, draft_context = amendment_or_404(request, pk), DraftContext.of(request)
        review = review_of(amendment, draft_context.live)
        changes = as_published(review.changes) if amendment.is_open else review.changes
        shows_preview = amendment.status != Amendment.Status.WITHDRAWN and not review.errors
        may_edit, is_sound = self.has_change_permission(request, amendment), not (review.errors or review.conflicts)
        bar = amendments.bar_to_publishing(amendment, draft_context.user)
        followed = amendment.follows.changes if amendment.follows else []
        return admin_page(
            self,
            request,
            "publishing/review.html",
            title=amendment.title,
            amendment=amendment,
            review=review,
            changes=with_predecessors(changes, review.after.tables),
            follow_ups=FollowUps(amendment.publication) if amendment.publication else None,
            may_edit=may_edit,
            may_submit=is_sound and may_edit and amendment.status == Amendment.Status.DRAFT,
            may_publish=is_sound and not bar,
            documents={field: _document(amendment, field, review.after) for field in DOCUMENTS},
            bar=bar,
            followed=[Change(**each) for each in followed if each["after"]],
            preview=hooks.domain.preview(request, amendment, review.before, review.after) if shows_preview else "",
        )

    @page("<int:pk>/act/", "act", require_POST)
    @under_lock
    def act_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        amendment, draft_context = amendment_or_404(request, pk), DraftContext.of(request)
        verb, seen, by = request.POST.get("verb", ""), request.POST.get("seen", ""), draft_context.user
        row_ids = list(zip(request.POST.getlist("model"), request.POST.getlist("key"), strict=False)) or [("", "")]
        comment = request.POST.get("comment", "")
        verbs = {
            "work": (lambda: draft_context.work_on(amendment), "Your saves now go to this draft."),
            "leave": (lambda: draft_context.work_on(None), "You have left the draft."),
            "drop": (
                lambda: amendments.drop(amendment, *row_ids, by=by),
                "The change was taken out.",
            ),
            "reapply": (lambda: amendments.reapply(amendment, by=by), "The edits now apply to the current rows."),
            "submit": (lambda: amendments.submit(amendment, seen=seen), "Submitted for review."),
            "send_back": (lambda: send_back(amendment, by=by, seen=seen, comment=comment), "Sent back to draft."),
            "withdraw": (lambda: amendments.withdraw(amendment, seen=seen), "Withdrawn."),
            "publish": (lambda: _publish(amendment, request), "Published."),
        }
        needed = {"publish": ["publish"], "send_back": ["publish", "change"]}.get(verb, ["change"])
        require(verb in verbs and any(by.has_perm(f"publishing.{name}_amendment") for name in needed))
        act, done = verbs[verb]
        was_working_on_it = draft_context.amendment == amendment
        try:
            act()
        except RefusedError as refusal:
            messages.error(request, str(refusal))
        else:
            messages.success(request, done)
            if verb == "submit" or (verb == "withdraw" and was_working_on_it):
                draft_context.work_on(None)
        then = request.GET.get("next", "")
        return redirect(
            then if then.startswith("/") and url_has_allowed_host_and_scheme(then, None) else amendment.admin_url
        )


def _document(amendment: Amendment, field: str, state: State) -> Any:
    return state.get(recorded_models()[DOCUMENTS[field]], getattr(amendment, field))


def _publish(amendment: Amendment, request: HttpRequest) -> None:
    context, seen = DraftContext.of(request), request.POST.get("seen", "")
    is_ready = amendment.is_open and seen == amendment.fingerprint
    if is_ready and not Review(amendment, context.live).is_accepted(request.POST.getlist(TICKS)):
        raise RefusedError("Nothing was published. Read each point at the top of this page, and tick its box.")
    amendments.approve(amendment, by=context.user, seen=seen)


def amendment_or_404(request: HttpRequest, pk: int) -> Amendment:
    require(any(request.user.has_perm(f"publishing.{name}_amendment") for name in ("view", "change", "publish")))
    if not (amendment := Amendment.objects.filter(pk=pk).first()):
        raise Http404("There is no such amendment.")
    return amendment


def review_of(amendment: Amendment, live: State) -> Review:
    """A published amendment is shown against the record as it stood just before."""
    before = revisions.numbered(amendment.publication_id - 1) if amendment.publication_id else None
    return Review(amendment, before.state if before else live)
