"""The pages of the terms sheet, the holiday schedule and what is missing."""

from datetime import date

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from advisories.publishing import revisions
from advisories.publishing.admin import held_files
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.confirming import ConfirmingAdmin
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.pages import page
from eligibility.drafting.missing import Missing
from eligibility.drafting.sheets.holidays import holiday_sheet
from eligibility.drafting.sheets.writing import terms_sheet
from eligibility.record.lanes import Lane, needs
from eligibility.record.snapshot import Snapshot
from eligibility.web.downloads import download
from eligibility.web.uploads import CONTENT_TYPES

from .days import asked_day
from .rows import StaffTable
from .sheet_forms import HolidaySheetForm, TermsSheetForm, UploadForm

_TERMS = ("product", "code", "rule", "entryhours", "blockminimum", "caveat", "schedule")


class SheetPages(ConfirmingAdmin):
    @page(r"^(?P<name>terms|missing|holidays)\.(?P<kind>csv|xlsx)$", "sheet_download")
    def download_view(self, request: HttpRequest, name: str, kind: str) -> HttpResponse:
        require(self.has_view_permission(request))
        needs(Lane.STAFF_FILES)
        state, day = StaffTable.of(request).drafted.state, asked_day(request)
        if name == "holidays":
            content = holiday_sheet(state, day := _today(), kind)
        else:
            content = terms_sheet(state, day, kind, only_missing=name == "missing", revision=revisions.newest().number)
        return download(content, CONTENT_TYPES[kind], f"tas-{name}-{day}.{kind}")

    @page("missing/", "missing", require_safe)
    def missing_view(self, request: HttpRequest) -> HttpResponse:
        require(self.has_view_permission(request))
        table, day = StaffTable.of(request), asked_day(request)
        context = {"table": table, "day": day, "missing": Missing(table.drafted.state, day)}
        return admin_page(self, request, "table/missing.html", title=f"What is missing on {day}", **context)

    @page("sheet/", "terms_sheet")
    def terms_view(self, request: HttpRequest) -> HttpResponse:
        require(may_change(request, *_TERMS))
        return self._upload(request, TermsSheetForm, "terms_sheet", "The terms sheet")

    @page("holidays/", "holidays")
    def holidays_view(self, request: HttpRequest) -> HttpResponse:
        require(may_change(request, "specialhours"))
        return self._upload(request, HolidaySheetForm, "holidays", "The holiday schedule")

    def _upload(self, request: HttpRequest, kind: type[UploadForm], template: str, title: str) -> HttpResponse:
        if request.FILES:
            needs(Lane.STAFF_FILES)
        form = kind(request.POST or None, request.FILES or None, draft_context=DraftContext.of(request))
        if form.is_valid():
            draft = form.draft(form.upload.title, effective=form.upload.first)
            for note in form.upload.notes:
                messages.warning(request, note)
            return redirect(draft.admin_url)
        held = held_files.hold(request) if form.sheet else ""
        return admin_page(self, request, f"table/{template}.html", form=form, held=held, title=title)


def may_change(request: HttpRequest, *models: str) -> bool:
    return request.user.has_perms([f"eligibility.{verb}_{name}" for name in models for verb in ("add", "change")])


def _today() -> date:
    return Snapshot.newest().today()
