from typing import Any

from django import forms
from django.contrib import admin
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import content_disposition_header

from advisories.models import Attachment, Blob
from advisories.models.attachment import MAX_ATTACHMENT
from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.base import require
from advisories.publishing.admin.pages import page
from advisories.publishing.admin.record_form import RecordForm

LIMIT = f"{MAX_ATTACHMENT // 2**20} MB"


def validate_size(upload: UploadedFile) -> None:
    if (upload.size or 0) > MAX_ATTACHMENT:
        raise forms.ValidationError(f"This file is larger than the limit of {LIMIT}.")


def as_download(attachment: Attachment) -> HttpResponse:
    """Never shown in the browser, whatever the file claims to be."""
    disposition = content_disposition_header(as_attachment=True, filename=attachment.filename)
    return HttpResponse(attachment.content, "application/octet-stream", headers={"Content-Disposition": disposition})


class AttachmentForm(RecordForm):
    file = forms.FileField(required=False, validators=[validate_size], help_text=f"At most {LIMIT}.")

    content = b""

    def clean_file(self) -> None:
        if upload := self.cleaned_data["file"]:
            self.content = upload.read()
            self.instance.describe(upload.name, self.content)
        elif self.base is None:
            raise forms.ValidationError("Choose a file.")


@admin.register(Attachment)
class AttachmentAdmin(RecordedAdmin):
    form = AttachmentForm
    list_display = ("filename", "notice", "submission", "size")
    list_select_related = ("notice", "submission")
    search_fields = ("filename", "notice__number", "submission__number")
    readonly_fields = ("download",)

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        _, *publishing = super().get_fieldsets(request, obj)
        fields = [*(["download"] if obj else []), *(["file"] if publishing else []), "notice", "submission", "exhibit"]
        return [(None, {"fields": fields}), *publishing]

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Any:
        if row := super().get_object(request, object_id, from_field):
            row.query = request.GET.urlencode()
        return row

    @admin.display(description="Present file")
    def download(self, row: Any) -> str:
        url = reverse(self.url_name("download"), args=[row.key])
        return format_html('<a href="{}?{}">{}</a>', url, row.query, row.filename)

    @page("<path:object_id>/download/", "download")
    def download_view(self, request: HttpRequest, object_id: str) -> HttpResponse:
        require(self.has_view_permission(request))
        return as_download(self.row_or_404(request, object_id))

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if form.content:
            Blob.store(form.content)
        super().save_model(request, obj, form, change)
