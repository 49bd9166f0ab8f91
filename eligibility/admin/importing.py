"""The page that turns notices and filings, as text or PDF, into one draft."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import SimpleUploadedFile, UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from advisories.admin.attachments import LIMIT, validate_size
from advisories.importing.batch import Batch, Original
from advisories.importing.filing import read_filing
from advisories.importing.text import NotImported, pdf_text
from advisories.models import Blob, Exchange
from advisories.publishing import revisions
from advisories.publishing.admin.amendments import AmendmentAdmin
from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.draft_context import NEW_DRAFT, DraftContext
from advisories.publishing.admin.forms import DraftForm
from advisories.publishing.admin.pages import page, under_lock
from advisories.publishing.changes import Change, Problem
from advisories.publishing.state import State
from eligibility.record.lanes import Lane, needs
from eligibility.tabular.sheets import is_workbook
from eligibility.tabular.source import Source, Unreadable

IMPORT_PERMISSIONS = [
    f"advisories.{verb}_{model}" for verb in ("add", "change") for model in ("notice", "submission", "attachment")
]
_MOST_FILES = 50


class _SeveralFilesInput(forms.FileInput):
    allow_multiple_selected = True


class _SeveralFilesField(forms.Field):
    """The files are judged as they are read, so that each fault can name its file."""

    widget = _SeveralFilesInput

    def to_python(self, value: Any) -> list[UploadedFile]:
        return value if isinstance(value, list) else [value] if value else []


class UploadForm(forms.Form):
    """Reads the documents. That can take seconds, so it is validated before the publishing lock is taken."""

    file = _SeveralFilesField(
        label="Files", required=False, help_text=f"Text or PDF. Choose up to {_MOST_FILES}, of at most {LIMIT} each."
    )
    text = forms.CharField(label="Or paste the text", required=False, widget=forms.Textarea({"rows": 12}))

    originals: list[Original]

    def clean(self) -> None:
        if self.errors:
            return
        uploads, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if bool(uploads) == bool(text):
            raise forms.ValidationError({"file": "Either choose a file or paste the text."})
        if len(uploads) > _MOST_FILES:
            raise forms.ValidationError({"file": f"Choose at most {_MOST_FILES} files at a time."})
        exchanges = [exchange.code for exchange in revisions.newest().state.all(Exchange)]
        self.originals = []
        for upload in uploads or [SimpleUploadedFile("pasted.txt", text.encode())]:
            try:
                self.originals.append(_read(upload, exchanges))
            except (NotImported, Unreadable, forms.ValidationError) as error:
                cause = " ".join(error.messages) if isinstance(error, forms.ValidationError) else str(error)
                needs_name = uploads and not cause.startswith(upload.name)
                self.add_error("file" if uploads else "text", f"{upload.name}: {cause}" if needs_name else cause)
        if self.errors and len(uploads) > 1:
            self.add_error("file", "Nothing was imported. Choose the files again, with these mended or left out.")


def _read(upload: UploadedFile, exchanges: list[str]) -> Original:
    validate_size(upload)
    name, content = str(upload.name), upload.read()
    filing = read_filing(_text_of(name, content), exchanges)
    filing.require_number()
    return Original(name, content, filing)


def _text_of(name: str, content: bytes) -> str:
    if not content:
        raise NotImported("This file is empty.")
    source = Source.from_bytes(content, name)
    if b"%PDF-" in source.start[:1024]:
        return pdf_text(content)
    if is_workbook(source):
        raise NotImported("This is an Office file. Save it as PDF or as text.")
    with source.text() as text:
        return text.read()


class FilingForm(DraftForm):
    """Drafts what an UploadForm has read: in a draft of its own, unless another is chosen."""

    file = UploadForm.base_fields["file"]
    text = UploadForm.base_fields["text"]
    field_order = ["file", "text"]
    nothing_changed = "This has been imported already."

    imported: Batch

    def __init__(self, *args: Any, upload: UploadForm | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.upload = upload or UploadForm(self.data, self.files)
        self.fields["destination"].initial = NEW_DRAFT

    def propose(self, state: State) -> Sequence[Change]:
        if not self.upload.is_valid():
            raise forms.ValidationError(self.upload.errors.as_data())
        self.imported = Batch(self.upload.originals, state)
        return self.imported.changes

    def describe(self, problem: Problem) -> str:
        names = self.imported.files_behind((problem.model, problem.key)) if self.files else []
        return ": ".join(filter(None, (", ".join(names), super().describe(problem))))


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
            intro = (
                "Each document’s number, dates and text go into one draft, with its original. Nothing is public yet."
            )
            return admin_page(
                self, request, "publishing/confirm.html", form=form, title="Import a notice or filing", intro=intro
            )
        for original in upload.originals:
            Blob.store(original.content)
        draft = form.draft(form.imported.title, **form.imported.details)
        for remark in form.imported.remarks():
            messages.warning(request, remark)
        return redirect(draft.admin_url)
