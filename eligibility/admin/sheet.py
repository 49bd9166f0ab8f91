"""The spreadsheet round trip."""

from collections.abc import Sequence

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from advisories.publishing import revisions
from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.forms import DraftForm
from advisories.publishing.admin.pages import page
from advisories.publishing.changes import Change, Problem
from advisories.publishing.state import State
from eligibility.drafting import rule_sheet
from eligibility.record.lanes import Lane, needs
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, Options
from eligibility.tabular.source import Source, Unreadable
from eligibility.web.downloads import download
from eligibility.web.uploads import CONTENT_TYPES

MOST_ERRORS = 50


class SheetForm(DraftForm):
    file = forms.FileField(help_text="XLSX or CSV, as exported and then edited.")
    date_order = forms.ChoiceField(choices=[("", "As the file shows"), *DATE_ORDERS.items()], required=False)
    decimal_mark = forms.ChoiceField(choices=[("", "As the file shows"), *DECIMAL_MARKS.items()], required=False)
    field_order = ["file", "destination", "reason"]
    nothing_changed = "The file has no differences from the rules that were exported, so no draft was made."

    upload: rule_sheet.Upload

    def propose(self, state: State) -> Sequence[Change]:
        source = Source.from_upload(self.cleaned_data["file"])
        try:
            self.upload = rule_sheet.Upload(source, Options.read(self.cleaned_data), revisions.newest(), state)
        except Unreadable as error:
            raise forms.ValidationError({"file": str(error)}) from None
        if errors := self.upload.errors:
            more = [f"And {len(errors) - MOST_ERRORS} more."] if len(errors) > MOST_ERRORS else []
            raise forms.ValidationError([*errors[:MOST_ERRORS], *more])
        # Where the draft has already edited a rule, the file's edits go on top of its own.
        drafted = (
            change
            for change in self.upload.changes
            if state.values(*change.row_id) != self.draft_context.live.values(*change.row_id)
        )
        on_top = {change.row_id: change.onto(state.values(*change.row_id)) for change in drafted if change.before}
        return [on_top.get(change.row_id, change) for change in self.upload.changes]

    def describe(self, problem: Problem) -> str:
        if problem.model == rule_sheet.LABEL and problem.key in self.upload.lines:
            return self.upload.fault(self.upload.lines[problem.key], problem.field, problem.message)
        return super().describe(problem)


class RoundTrip(RecordedAdmin):
    change_list_template = "admin/eligibility/rule_list.html"

    @page(r"^export\.(?P<kind>csv|xlsx)$", "export")
    def export_view(self, request: HttpRequest, kind: str) -> HttpResponse:
        require(self.has_view_permission(request))
        needs(Lane.STAFF_FILES)
        revision = revisions.newest()
        content = (rule_sheet.to_csv if kind == "csv" else rule_sheet.to_xlsx)(revision)
        return download(content, CONTENT_TYPES[kind], f"tas-rules-r{revision.number}.{kind}")

    @page("import/", "import")
    def import_view(self, request: HttpRequest) -> HttpResponse:
        require(self.has_add_permission(request) and self.has_change_permission(request))
        if request.FILES:
            needs(Lane.STAFF_FILES)
        form = SheetForm(request.POST or None, request.FILES or None, draft_context=DraftContext.of(request))
        if form.is_valid():
            if ignored := form.upload.ignored_columns:
                messages.warning(request, f"These columns were not read: {', '.join(ignored)}.")
            return redirect(form.draft(f"Rule changes from {form.upload.table.source.name}").admin_url)
        intro = "The differences become a draft. A row without an id adds a rule, and a missing row removes nothing."
        return admin_page(self, request, "publishing/confirm.html", form=form, title="Import rules", intro=intro)
