"""The publication log, and the drafts that can follow a publication."""

from typing import Any

from django.contrib import admin, messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from ..drafts import amendments
from ..drafts.follow_ups import FollowUps
from ..models import Amendment, Publication
from ..periods.lineage import changes_in
from ..validation import RefusedError
from .amendment_forms import FollowUpForm, PostponementForm
from .base import admin_page, require
from .confirming import ReadOnlyAdmin
from .draft_context import DraftContext
from .pages import page

FOLLOW_UPS: dict[str, tuple[Any, str]] = {
    "postpone": (amendments.postpone, "This makes a draft that moves the publication's effective date."),
    "correct": (amendments.correct, "This makes a draft for mending the publication. It is shown as a correction."),
    "undo": (amendments.undo, "This makes a draft that reverses the publication. Earlier revisions keep it."),
}


@admin.register(Publication)
class PublicationAdmin(ReadOnlyAdmin):
    list_display = ("number", "published_at", "author", "kind", "headline")
    list_display_links = ("number", "headline")
    list_filter = ("kind",)
    search_fields = ("title", "reason", "author")
    actions = None

    def get_queryset(self, request: HttpRequest) -> Any:
        return super().get_queryset(request).defer("changes")

    def publication(self, request: HttpRequest, object_id: str) -> Publication:
        if not (publication := self.get_object(request, object_id)):
            raise Http404("There is no such revision.")
        return publication

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        require(self.has_view_permission(request) and request.method != "POST")
        publication = self.publication(request, object_id)
        return admin_page(
            self,
            request,
            "publishing/publication.html",
            title=f"{publication}: {publication.headline}",
            publication=publication,
            changes=changes_in(publication),
            follow_ups=FollowUps(publication),
            amendment=Amendment.objects.filter(publication=publication).first(),
        )

    @page(rf"^(?P<object_id>[0-9]+)/(?P<verb>{'|'.join(FOLLOW_UPS)})/$", "sequel")
    def follow_up_view(self, request: HttpRequest, object_id: str, verb: str) -> HttpResponse:
        require(request.user.has_perm("publishing.add_amendment"))
        publication, draft_context = self.publication(request, object_id), DraftContext.of(request)
        if verb not in FollowUps(publication).verbs:
            messages.error(request, f"{publication} has no date to move, or can no longer be altered in that way.")
            return redirect("admin:publishing_publication_change", publication.pk)
        act, intro = FOLLOW_UPS[verb]
        form = (PostponementForm if verb == "postpone" else FollowUpForm)(request.POST or None, publication=publication)
        if form.is_valid():
            try:
                draft = act(publication, by=draft_context.user, **form.cleaned_data)
            except RefusedError as refusal:
                form.add_error("to" if "to" in form.fields else None, str(refusal))
            else:
                # A postponement or an undo is complete, and should not catch the next save.
                draft_context.work_on(None if draft.changes else draft)
                return redirect(draft.admin_url)
        title = f"{verb.capitalize()} revision {publication.number}: {publication.headline}"
        return admin_page(self, request, "publishing/confirm.html", form=form, title=title, intro=intro)
