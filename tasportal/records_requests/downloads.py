"""The buttons and the download that an admin list gains."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.text import slugify

from advisories.publishing.admin.base import require
from advisories.publishing.admin.pages import page
from eligibility.record.lanes import Lane, needs
from eligibility.web.downloads import download
from eligibility.web.uploads import CONTENT_TYPES

from .files import Sheet


class Downloadable(admin.ModelAdmin[Any]):
    """Whoever may see the list may download it. The file is always whole, whatever the list's filters."""

    change_list_template = "admin/records_list.html"
    download_label: str

    def sheet(self) -> Sheet:
        raise NotImplementedError

    @page(r"^download\.(?P<kind>csv|xlsx)$", "download")
    def download_view(self, request: HttpRequest, kind: str) -> HttpResponse:
        require(self.has_view_permission(request))
        needs(Lane.STAFF_FILES)
        sheet = self.sheet()
        content = sheet.as_csv() if kind == "csv" else sheet.as_xlsx()
        return download(content, CONTENT_TYPES[kind], f"tas-{slugify(sheet.name)}-{timezone.localdate()}.{kind}")
