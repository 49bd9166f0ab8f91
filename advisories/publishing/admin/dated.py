"""Ending dated rows, and starting their successors."""

from collections.abc import Callable, Iterable, Sequence
from operator import attrgetter
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from .. import hooks
from ..changes import Change
from ..hooks import Intent
from ..models import Dated
from ..periods.dating import ending
from ..state import State
from ..validation import validate_year
from .base import RecordedAdmin, require
from .draft_context import DraftContext
from .forms import DateInput, ProposalForm, reference_field
from .pages import page, under_lock

MOST_NAMED = 6


class EndForm(ProposalForm):
    effective = forms.DateField(
        label="From trade date",
        widget=DateInput,
        validators=[validate_year],
        help_text="The first day on which they no longer apply.",
    )
    delete_applied = forms.BooleanField(
        label="Delete them, as if they had never applied", required=False, widget=forms.HiddenInput
    )
    field_order = ["effective", "delete_applied", "source"]

    rows: Callable[[State], Iterable[Dated]]

    def propose(self, state: State) -> Sequence[Change]:
        day, source = self.cleaned_data["effective"], self.cleaned_data.get("source")
        rows, today = [row for row in self.rows(state) if row.span[1] >= day], hooks.domain.today()
        if applied := [row for row in rows if day <= row.span[0] <= today]:
            self._ask_before_deleting(applied)
        return [ending(state, row, day, source and source.key) for row in rows]

    @property
    def intent(self) -> Intent:
        state = self.draft_context.state_at(self.cleaned_data["destination"])
        return Intent([*self.rows(state)], self.cleaned_data["effective"])

    def _ask_before_deleting(self, applied: Sequence[Dated]) -> None:
        self.fields["delete_applied"].widget = forms.CheckboxInput()
        if not self.cleaned_data["delete_applied"]:
            question = "These have already applied, and that date would delete them. Check the date, or tick the box."
            raise forms.ValidationError({"delete_applied": [question, *map(str, applied)]})


class EndsRows(RecordedAdmin):
    """A list action that ends many dated rows at once."""

    actions = ["end_from_a_date"]
    ended_model: type[Dated]
    # Where a row of that model holds the key of a ticked one.
    ticked_key = "key"

    def rows_to_end(self, state: State, keys: set[str]) -> Iterable[Dated]:
        return (row for row in state.all(self.ended_model) if attrgetter(self.ticked_key)(row) in keys)

    def has_end_permission(self, request: HttpRequest) -> bool:
        opts = self.ended_model._meta
        return request.user.has_perm(f"{opts.app_label}.change_{opts.model_name}")

    @admin.action(description="Take out of the table from a date", permissions=["end"])
    def end_from_a_date(self, request: HttpRequest, queryset: QuerySet[Any]) -> HttpResponse:
        draft_context, rows = DraftContext.of(request), list(queryset)
        initial = {"effective": draft_context.amendment.effective if draft_context.amendment else None}
        form = EndForm(
            request.POST if "confirmed" in request.POST else None, draft_context=draft_context, initial=initial
        )
        form.rows = lambda state: self.rows_to_end(state, {row.key for row in rows})
        if field := self.ended_model.value_fields().get("ended_by"):
            form.fields["source"] = reference_field(draft_context, field)
            form.order_fields(form.field_order)
        names = "; ".join(row.short_name for row in rows) if len(rows) <= MOST_NAMED else f"{len(rows)} rows"
        hidden = [("action", "end_from_a_date"), *((ACTION_CHECKBOX_NAME, row.key) for row in rows)]
        intro = "Each ends on the trade date before. One that has not begun by then is removed."
        return self.confirm(request, form, f"Take {names} out of the table", intro=intro, rows=rows, hidden=hidden)


class InForce(admin.SimpleListFilter):
    """A list opens on what applies today. An action on ticked rows takes them whatever their dates."""

    title = parameter_name = "period"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("current", "In force today"), ("future", "Not yet in force"), ("past", "Ended"), ("all", "All dates")]

    def value(self) -> str:
        names_its_rows = ACTION_CHECKBOX_NAME in self.request.POST and self.request.POST.get("select_across") != "1"
        return super().value() or ("all" if names_its_rows else "current")

    def choices(self, changelist: Any) -> Any:
        """Without the stock “All”, which would only clear the choice."""
        return list(super().choices(changelist))[1:]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        today = hooks.domain.today()
        return {
            "current": queryset.exclude(effective_from__gt=today).exclude(effective_to__lt=today),
            "future": queryset.filter(effective_from__gt=today),
            "past": queryset.filter(effective_to__lt=today),
        }.get(self.value(), queryset)


class DatedAdmin(RecordedAdmin):
    """Adds “Change from a date”: the add form, filled in from the row that it ends."""

    not_inherited: Sequence[str] = ("certainty",)

    def get_list_filter(self, request: HttpRequest) -> Any:
        return [InForce, *super().get_list_filter(request)]

    @page("<path:predecessor>/change-from/", "change_from")
    @under_lock
    def change_from_view(self, request: HttpRequest, predecessor: str) -> HttpResponse:
        require(self.has_change_permission(request))
        context = {"title": "Change from a date", "predecessor": self.row_or_404(request, predecessor)}
        return self.changeform_view(request, extra_context=context)

    def predecessor(self, request: HttpRequest) -> Any:
        key = request.resolver_match.kwargs.get("predecessor") if request.resolver_match else None
        return self.row_or_404(request, key) if key else None

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        form.predecessor = self.predecessor(request)
        form.inherited = self.get_changeform_initial_data(request) if form.predecessor else {}
        return form

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        draft, predecessor = DraftContext.of(request).amendment, self.predecessor(request)
        # Left blank, these two become the documents of whichever draft the row is saved in.
        fresh = {"effective_from": draft.effective if draft else None, "source": None, "submission": None}
        if not predecessor:
            return fresh | super().get_changeform_initial_data(request)
        return {name: value for name, value in predecessor.values().items() if name not in self.not_inherited} | fresh

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        context["is_dated"] = True
        return super().render_change_form(request, context, *args, **kwargs)
