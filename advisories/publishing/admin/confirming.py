"""The page that asks before a form is saved. It shows what would happen, and carries the form's values along."""

import hashlib
from functools import wraps
from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.template.response import TemplateResponse
from django.urls import URLPattern
from django.utils.cache import add_never_cache_headers

from ..drafts.citing import as_published
from ..drafts.review import Review
from ..periods.lineage import with_predecessors
from . import held_files
from .once import View, once
from .pages import page_urls

AS_SHOWN, GO_BACK, TICKS = "publish_as_shown", "go_back", "accept"
NOT_CARRIED = ("csrfmiddlewaretoken", AS_SHOWN, TICKS, held_files.FIELD)


class UnconfirmedError(Exception):
    """The author has not yet seen what these changes would do."""

    def __init__(self, review: Review, is_for_a_draft: bool = False) -> None:
        self.review, self.is_for_a_draft = review, is_for_a_draft


def require_confirmation(data: Any, review: Review, *, is_for_a_draft: bool = False) -> None:
    """A draft is read before it is published, so a save into one stops only for a surprise."""
    is_read = is_for_a_draft or data.get(AS_SHOWN) == _fingerprint(review)
    if not is_read or (review.surprises and not review.is_accepted(data.getlist(TICKS))):
        raise UnconfirmedError(review, is_for_a_draft)


def _fingerprint(review: Review) -> str:
    return hashlib.sha256("\n".join([review.amendment.fingerprint, *review.warnings]).encode()).hexdigest()


class ConfirmingAdmin(admin.ModelAdmin[Any]):
    """Each of its forms acts once however often it is sent, and asks before it publishes."""

    def get_urls(self) -> list[URLPattern]:
        return [*page_urls(self), *super().get_urls()]

    @property
    def urls(self) -> list[URLPattern]:
        patterns = super().urls
        for pattern in patterns:
            pattern.callback = once(self._asking_first(pattern.callback))
        return patterns

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        """Only by what the list shows. Django would filter by any field, so a secret could be read letter by letter."""
        filters = {getattr(each, "parameter_name", "") for each in self.get_list_filter(request)}  # type: ignore[arg-type]
        is_shown = lookup in filters or lookup.partition("__")[0] in self.filterable_fields()
        return is_shown and super().lookup_allowed(lookup, value, request)  # type: ignore[arg-type]

    def filterable_fields(self) -> set[Any]:
        return {"pk", self.opts.pk.name, *self.list_display, *self.list_filter, *self.search_fields}

    def _asking_first(self, view: View) -> View:
        @wraps(view)
        def wrapper(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
            held = held_files.restore(request)
            try:
                response = view(request, *args, **kwargs)
            except UnconfirmedError as error:
                return self._ask(request, error.review, error.is_for_a_draft)
            if isinstance(response, HttpResponseRedirect):
                held_files.release(held)
            return response

        return wrapper

    def _ask(self, request: HttpRequest, review: Review, is_for_a_draft: bool) -> HttpResponse:
        carried = [(name, each) for name, values in request.POST.lists() if name not in NOT_CARRIED for each in values]
        if request.FILES:
            carried.append((held_files.FIELD, held_files.hold(request)))
        context = {
            **self.admin_site.each_context(request),
            "opts": self.opts,
            "title": f"Before you {'save' if is_for_a_draft else 'publish'}: {review.amendment.title}",
            "is_for_a_draft": is_for_a_draft,
            "review": review,
            "changes": with_predecessors(as_published(review.changes), review.after.tables),
            "carried": carried,
            "fingerprint": _fingerprint(review),
            "is_asked_again": request.POST.get(AS_SHOWN, _fingerprint(review)) != _fingerprint(review),
            "lacks_a_tick": request.POST.get(AS_SHOWN) == _fingerprint(review),
        }
        response = TemplateResponse(request, "admin/publishing/publish_now.html", context)
        add_never_cache_headers(response)
        return response


class ReadOnlyAdmin(ConfirmingAdmin):
    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_add_permission = has_delete_permission = has_change_permission
