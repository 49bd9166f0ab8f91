"""The page between “Publish now” and publishing. It shows what would happen, and carries the form's values along."""

import hashlib
from collections.abc import Mapping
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

AS_SHOWN, GO_BACK = "publish_as_shown", "go_back"
NOT_CARRIED = ("csrfmiddlewaretoken", AS_SHOWN, held_files.FIELD)


class UnconfirmedError(Exception):
    """The author has not yet seen what these changes would do."""

    def __init__(self, review: Review) -> None:
        self.review = review


def require_confirmation(data: Mapping[str, Any], review: Review) -> None:
    if data.get(AS_SHOWN) != _fingerprint(review):
        raise UnconfirmedError(review)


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
        is_shown = lookup.partition("__")[0] in self.filterable_fields()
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
                return self._ask(request, error.review)
            if isinstance(response, HttpResponseRedirect):
                held_files.release(held)
            return response

        return wrapper

    def _ask(self, request: HttpRequest, review: Review) -> HttpResponse:
        carried = [(name, each) for name, values in request.POST.lists() if name not in NOT_CARRIED for each in values]
        if request.FILES:
            carried.append((held_files.FIELD, held_files.hold(request)))
        context = {
            **self.admin_site.each_context(request),
            "opts": self.opts,
            "title": f"Before you publish: {review.amendment.title}",
            "review": review,
            "changes": with_predecessors(as_published(review.changes), review.after.tables),
            "carried": carried,
            "fingerprint": _fingerprint(review),
            "is_asked_again": AS_SHOWN in request.POST,
        }
        response = TemplateResponse(request, "admin/publishing/publish_now.html", context)
        add_never_cache_headers(response)
        return response


class ReadOnlyAdmin(ConfirmingAdmin):
    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_add_permission = has_delete_permission = has_change_permission
