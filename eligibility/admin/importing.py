"""The page that turns a notice or a filing, as text or PDF, into a draft."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from advisories.admin.attachments import LIMIT, validate_size
from advisories.importing.drafting import Import
from advisories.importing.filing import Filing, read_filing
from advisories.importing.text import NotImported, pdf_text
from advisories.models import Blob, Exchange
from advisories.publishing import revisions
from advisories.publishing.admin.amendments import AmendmentAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import NEW_DRAFT, DraftContext
from advisories.publishing.admin.forms import DraftForm
from advisories.publishing.admin.pages import page, under_lock
from advisories.publishing.changes import Change
from advisories.publishing.state import State
from eligibility.record.lanes import Lane, needs
from eligibility.tabular.sheets import is_workbook
from eligibility.tabular.source import Source, Unreadable

IMPORT_PERMISSIONS = [
    f"advisories.{verb}_{model}" for verb in ("add", "change") for model in ("notice", "submission", "attachment")
]


class UploadForm(forms.Form):
    """Reads the document. That can take seconds, so it is validated before the publishing lock is taken."""

    file = forms.FileField(required=False, validators=[validate_size], help_text=f"Text or PDF, at most {LIMIT}.")
    text = forms.CharField(label="Or paste the text", required=False, widget=forms.Textarea({"rows": 12}))

    filing: Filing
    filename: str
    original: bytes

    def clean(self) -> None:
        if self.errors:
            return
        upload, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if bool(upload) == bool(text):
            raise forms.ValidationError({"file": "Either choose a file or paste the text."})
        self.filename, self.original = (upload.name, upload.read()) if upload else ("pasted.txt", text.encode())
        exchanges = [exchange.code for exchange in revisions.newest().state.all(Exchange)]
        try:
            self.filing = read_filing(self._text(), exchanges)
            self.filing.require_number()
        except (NotImported, Unreadable) as error:
            raise forms.ValidationError({"file" if upload else "text": str(error)}) from None

    def _text(self) -> str:
        source = Source.from_bytes(self.original, self.filename)
        if b"%PDF-" in source.start[:1024]:
            return pdf_text(self.original)
        if is_workbook(source):
            raise NotImported("This is an Office file. Save it as PDF or as text.")
        with source.text() as text:
            return text.read()


class FilingForm(DraftForm):
    """Drafts what an UploadForm has read: in a draft of its own, unless another is chosen."""

    file = UploadForm.base_fields["file"]
    text = UploadForm.base_fields["text"]
    field_order = ["file", "text"]
    nothing_changed = "This document has been imported already."

    imported: Import
    original: bytes

    def __init__(self, *args: Any, upload: UploadForm | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.upload = upload or UploadForm(self.data, self.files)
        self.fields["destination"].initial = NEW_DRAFT

    def propose(self, state: State) -> Sequence[Change]:
        if not self.upload.is_valid():
            raise forms.ValidationError(self.upload.errors.as_data())
        self.original = self.upload.original
        self.imported = Import(self.upload.filing, self.upload.filename, self.original, state)
        return self.imported.changes


class ImportingAdmin(AmendmentAdmin):
    change_list_template = "admin/eligibility/amendment_list.html"

    @page("import/", "import")
    def import_view(self, request: HttpRequest) -> HttpResponse:
        require(request.user.has_perms(IMPORT_PERMISSIONS))
        if request.FILES:
            needs(Lane.STAFF_FILES)
        upload = UploadForm(request.POST or None, request.FILES or None)
        upload.full_clean()
        return self._import(request, upload)

    @under_lock
    def _import(self, request: HttpRequest, upload: UploadForm) -> HttpResponse:
        initial = {"reason": "Add the official text to the library."}
        draft_context = DraftContext.of(request)
        form = FilingForm(
            request.POST or None, request.FILES or None, draft_context=draft_context, initial=initial, upload=upload
        )
        if not form.is_valid():
            intro = "Its number, dates and text become a draft, with the original attached. Nothing is public yet."
            return admin_page(
                self, request, "publishing/confirm.html", form=form, title="Import a notice or filing", intro=intro
            )
        Blob.store(form.original)
        draft = form.draft(form.imported.title, **form.imported.details)
        for remark in form.imported.remarks():
            messages.warning(request, remark)
        return redirect(draft.admin_url)
