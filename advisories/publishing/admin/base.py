"""The admin of a recorded model: the stock forms, with every save going through `publish` or into a draft."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils.text import capfirst

from .. import revisions
from ..changes import Change
from ..drafts.citing import as_published
from ..fields import ListField, target_of
from ..hooks import Intent
from ..models import Recorded
from ..periods.lineage import lineage_of
from ..row_names import in_words, name_in
from ..state import State
from .confirming import ConfirmingAdmin
from .draft_context import DraftContext
from .forms import DateInput, ProposalForm, TimeInput, reference_field
from .lists import DraftedList
from .pages import under_lock
from .record_form import RecordForm

PUBLISHING_FIELDS = ("destination", "reason", "opened")


def admin_page(model_admin: admin.ModelAdmin[Any], request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    shared = {**model_admin.admin_site.each_context(request), "opts": model_admin.opts}
    return TemplateResponse(request, f"admin/{template}", shared | context)


def require(allowed: bool) -> None:
    if not allowed:
        raise PermissionDenied


class RemovalForm(ProposalForm):
    row: Recorded

    def propose(self, state: State) -> Sequence[Change]:
        row = state.get(type(self.row), self.row.key)
        return [Change.removing(row)] if row else []

    @property
    def intent(self) -> Intent:
        return Intent([self.row])


class RecordedAdmin(ConfirmingAdmin):
    form = RecordForm
    change_form_template = "admin/publishing/record_form.html"
    view_on_site = False
    formfield_overrides = {
        models.DateField: {"widget": DateInput, "form_class": forms.DateField},
        models.TimeField: {"widget": TimeInput},
    }

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        return {name: action for name, action in super().get_actions(request).items() if name != "delete_selected"}

    def get_changelist(self, request: HttpRequest, **kwargs: Any) -> Any:
        return DraftedList

    def filterable_fields(self) -> set[Any]:
        """All of the record is public."""
        return {"pk", *(name for field in self.opts.fields for name in (field.name, field.attname))}

    def action_checkbox(self, obj: Any) -> Any:
        """Actions read the published table, and would pass over a row that is only in a draft."""
        is_only_drafted = obj._state.adding and not revisions.newest().state.get(self.model, obj.key)
        return "" if is_only_drafted else super().action_checkbox(obj)

    def get_preserved_filters(self, request: HttpRequest) -> str:
        """The links on a page that was opened in a draft, such as History and Delete, stay in that draft."""
        draft = urlencode({"amendment": request.GET["amendment"]}) if "amendment" in request.GET else ""
        return "&".join(filter(None, [super().get_preserved_filters(request), draft]))

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Any:
        state = DraftContext.of(request).state
        values = state.values(self.opts.label_lower, object_id)
        return state.build(self.model, object_id, values) if values else None

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        fieldsets = list(self.fieldsets or [(None, {"fields": list(self.model.value_fields())})])
        if obj is None or self.has_change_permission(request, obj):
            return [*fieldsets, ("Publishing", {"fields": PUBLISHING_FIELDS, "classes": ["publishing"]})]
        return [(name, {**part, "fields": [*map(self._in_words, part["fields"])]}) for name, part in fieldsets]

    def _in_words(self, name: Any) -> Any:
        """The stock read-only page would show a list as JSON."""
        if not isinstance(field := self.model.value_fields().get(name), ListField):
            return name
        return admin.display(
            lambda row: in_words(revisions.newest().state, field, getattr(row, name)), description=field.verbose_name
        )

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if target_of(db_field):
            return reference_field(DraftContext.of(request), db_field)
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        form.draft_context = DraftContext.of(request)
        return form

    changeform_view = under_lock(ConfirmingAdmin.changeform_view)
    changelist_view = under_lock(ConfirmingAdmin.changelist_view)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        verb = "Change" if form.base else "Add"
        obj.saved_in = form.deliver(f"{verb} {self.opts.verbose_name} {obj}")
        obj.key = form.changes[-1].key

    def log_addition(self, request: HttpRequest, obj: Any, message: Any) -> Any:
        """The publication log stands in for the admin's own."""

    log_change = log_addition

    def response_add(self, request: HttpRequest, obj: Any, post_url_continue: str | None = None) -> HttpResponse:
        return self.response_change(request, obj)

    def response_change(self, request: HttpRequest, obj: Any) -> HttpResponse:
        if "_continue" in request.POST:
            return redirect(self.url_name("change"), obj.key)
        if "_addanother" in request.POST:
            return redirect(self.url_name("add"))
        return redirect(obj.saved_in.admin_url) if obj.saved_in else self.response_post_save_change(request, obj)

    def url_name(self, view: str) -> str:
        return f"admin:{self.opts.app_label}_{self.opts.model_name}_{view}"

    def row_or_404(self, request: HttpRequest, object_id: str) -> Any:
        if not (row := self.get_object(request, unquote(object_id))):
            raise Http404(f"There is no such {self.opts.verbose_name}.")
        return row

    def confirm(self, request: HttpRequest, form: ProposalForm, title: str, **context: Any) -> HttpResponse:
        """A page that asks for a reason, and then delivers the form's changes."""
        if form.is_valid():
            draft = form.deliver(title, **context.pop("how", {}), effective=form.cleaned_data.get("effective"))
            return redirect(draft.admin_url if draft else self.url_name("changelist"))
        return admin_page(self, request, "publishing/confirm.html", form=form, title=capfirst(title), **context)

    @under_lock
    def delete_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        require(self.has_delete_permission(request))
        form = RemovalForm(request.POST or None, draft_context=DraftContext.of(request))
        form.row = self.row_or_404(request, object_id)
        intro = "Remove a row only if it should never have been entered. Earlier revisions and its history keep it."
        return self.confirm(request, form, f"Remove {self.opts.verbose_name} {form.row}", intro=intro)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        require(self.has_view_or_change_permission(request))
        if request.method not in ("GET", "HEAD"):
            return HttpResponseNotAllowed(["GET", "HEAD"])
        key = unquote(object_id)
        draft = DraftContext.of(request).shown
        if not (steps := lineage_of(self.model, key, as_published(draft.changes) if draft else ())):
            raise Http404(f"There is no such {self.opts.verbose_name}.")
        title = f"History of the {name_in(DraftContext.of(request).state, steps[0].changes[-1])}"
        return admin_page(self, request, "publishing/history.html", title=title, steps=steps, **extra_context or {})
