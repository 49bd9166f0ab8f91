"""The one form for the site's name, logo, contact and footer."""

import base64
import io
from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html

from advisories.models import Blob, SiteIdentity
from advisories.models.attachment import printable_name
from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.base import require
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.record_form import RecordForm
from advisories.publishing.changes import Change
from advisories.publishing.state import State

_MOST_KILOBYTES, _MOST_PIXELS = 500, 2000


def _media_type_of(content: bytes) -> str:
    """By what the file holds, whatever its name. An SVG is refused, because it can carry a script."""
    from PIL import JpegImagePlugin, PngImagePlugin

    is_png = content.startswith(b"\x89PNG")
    try:
        with (PngImagePlugin.PngImageFile if is_png else JpegImagePlugin.JpegImageFile)(io.BytesIO(content)) as image:
            if max(image.size) > _MOST_PIXELS:
                raise forms.ValidationError(f"This picture is more than {_MOST_PIXELS:,} pixels wide or high.")
            image.load()
    except (OSError, SyntaxError, ValueError):
        raise forms.ValidationError("This is not a PNG or JPEG picture, or it is damaged.") from None
    return "image/png" if is_png else "image/jpeg"


class SiteIdentityForm(RecordForm):
    logo = forms.FileField(
        label="New logo",
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg"}),
        help_text=f"PNG or JPEG, at most {_MOST_KILOBYTES} KB. It stands on dark blue, and is also the browser's icon.",
    )
    remove_logo = forms.BooleanField(label="Remove the present logo", required=False)

    content = b""

    class Meta:
        widgets = {"footer": forms.Textarea({"rows": 3, "class": "vLargeTextField"})}

    def clean_logo(self) -> None:
        if not (upload := self.cleaned_data["logo"]):
            return
        if upload.size > _MOST_KILOBYTES * 1024:
            raise forms.ValidationError(f"This file is larger than the limit of {_MOST_KILOBYTES} KB.")
        content, row = upload.read(), self.instance
        row.logo_type = _media_type_of(content)
        row.logo_filename, row.logo_digest, self.content = printable_name(upload.name), Blob.digest_of(content), content

    def clean_remove_logo(self) -> None:
        if self.cleaned_data["remove_logo"] and not self.content:
            self.instance.logo_filename = self.instance.logo_type = self.instance.logo_digest = ""

    def propose(self, state: State) -> Sequence[Change]:
        """The form opens on the defaults while there is no row, so its first save adds one."""
        if state.get(SiteIdentity, SiteIdentity.KEY):
            return super().propose(state)
        return [Change.adding(self.instance)] if self.instance.values() != SiteIdentity().values() else []


@admin.register(SiteIdentity)
class SiteIdentityAdmin(RecordedAdmin):
    form = SiteIdentityForm
    change_form_template = "admin/advisories/site_identity.html"
    readonly_fields = ("present_logo",)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def get_model_perms(self, request: HttpRequest) -> dict[str, bool]:
        return super().get_model_perms(request) | {"add": False}

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Any:
        defaults = SiteIdentity(key=object_id) if object_id == SiteIdentity.KEY else None
        return super().get_object(request, object_id, from_field) or defaults

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        _, *publishing = super().get_fieldsets(request, obj)
        logo = [*(["present_logo"] if obj.logo_digest else []), *(["logo"] if publishing else [])]
        logo += ["remove_logo"] if obj.logo_digest and publishing else []
        return [(None, {"fields": ["name", *logo, "contact", "contact_email", "footer"]}), *publishing]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        require(self.has_view_or_change_permission(request))
        return redirect(reverse(self.url_name("change"), args=[SiteIdentity.KEY], query=request.GET))

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> HttpResponse:
        require(self.has_change_permission(request))
        return self.changelist_view(request)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        context |= {
            "title": "Site identity",
            "subtitle": None,
            "show_save_and_add_another": False,
            "show_save_and_continue": False,
            "has_history": DraftContext.of(request).state.get(SiteIdentity, SiteIdentity.KEY) is not None,
        }
        return super().render_change_form(request, context, *args, **kwargs)

    @admin.display(description="Present logo")
    def present_logo(self, row: SiteIdentity) -> str:
        """It is written into the page, since a draft's logo has no public address."""
        if not (blob := Blob.objects.filter(pk=row.logo_digest).first()):
            return "None"
        source = f"data:{row.logo_type};base64,{base64.b64encode(blob.content).decode()}"
        return format_html('<img class="logo-sample" src="{}" alt="{}">', source, row.logo_filename)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if form.content:
            Blob.store(form.content)
        super().save_model(request, obj, form, change)
