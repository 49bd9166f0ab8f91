"""A live preview beside a form."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.db import models
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.pages import page
from advisories.publishing.fields import ListField
from advisories.publishing.state import State
from eligibility.drafting.typed import Typed

from .facts import FactAdmin


class Previewer(NamedTuple):
    # It takes the record, the typed values and any date that was asked for.
    make: Callable[[State, Typed, str], Any]
    template: str
    invitation: str
    # Blank for a preview whose date is among the form's own fields.
    date_label: str = "From"


class PreviewedAdmin(FactAdmin):
    change_form_template = "admin/eligibility/previewed_form.html"
    previewer: Previewer

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        context["previewer"] = self.previewer
        if row := context["original"] or context["adminform"].form.predecessor:
            context["preview"] = self.previewer.make(
                DraftContext.of(request).state, row.values() | {"key": row.key}, ""
            )
        return super().render_change_form(request, context, *args, **kwargs)

    @page("preview/", "preview", require_POST)
    def preview_view(self, request: HttpRequest) -> HttpResponse:
        """What the form yields as it stands. Nothing is saved."""
        require(self.has_add_permission(request) or self.has_change_permission(request))
        state = DraftContext.of(request).state_at(request.POST.get("destination", ""))
        preview = self.previewer.make(state, self._typed(request), request.POST.get("preview_date", ""))
        template = "preview.html" if request.headers.get("X-Requested-With") else "preview_page.html"
        context = {"preview": preview, "previewer": self.previewer, "title": "Preview"}
        return admin_page(self, request, f"eligibility/{template}", **context)

    def _typed(self, request: HttpRequest) -> Typed:
        typed: dict[str, Any] = request.POST.dict()
        for name, field in self.model.value_fields().items():
            if isinstance(field, ListField):
                typed[name] = request.POST.getlist(name)
            elif isinstance(field, models.BooleanField):
                typed[name] = name in request.POST
        return typed
