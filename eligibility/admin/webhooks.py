"""Registering a consumer's webhook, and watching its deliveries."""

from contextlib import suppress
from datetime import datetime
from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.contrib import admin
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from advisories.publishing import revisions
from advisories.publishing.admin.base import require
from advisories.publishing.admin.confirming import ConfirmingAdmin
from advisories.publishing.admin.forms import LongList
from advisories.publishing.admin.pages import page
from advisories.publishing.publish import publishing_lock
from eligibility.alerts import posting, webhooks
from eligibility.alerts.choices import Choice
from eligibility.alerts.forms import CheckboxList, choice_fields, choice_in, values_of
from eligibility.alerts.models import Webhook
from eligibility.record.viewpoint import Viewpoint

PER_PAGE = 25


class WebhookForm(forms.ModelForm[Webhook]):
    url = forms.URLField(label="Address", max_length=500, assume_scheme="https", widget=forms.URLInput({"size": 80}))
    # Their choices depend on the record.
    asset_class = product = topic = CheckboxList("", {})

    class Meta:
        model = Webhook
        fields = ("name", "url", "is_on")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.state = revisions.newest().state
        self.initial = {**self.initial, **values_of(self.instance.choice if self.instance.pk else Choice(), self.state)}
        fields: dict[str, forms.Field] = {**choice_fields(self.state)}
        fields["product"].widget = LongList({"class": "long-list"}, fields["product"].widget.choices)
        fields["product"].help_text = "With no product and no asset class ticked, it hears of everything."
        self.fields |= fields

    def clean_url(self) -> str:
        url: str = self.cleaned_data["url"]
        parts = urlsplit(url)
        if parts.scheme not in posting.PORTS or "@" in parts.netloc:
            raise forms.ValidationError("Give an http or https address, without a user name or password.")
        # A name that does not resolve just now may later, and each delivery is checked again.
        with suppress(OSError, ValueError):
            try:
                posting.allowed_addresses(url)
            except posting.PrivateAddress as refusal:
                raise forms.ValidationError(str(refusal)) from None
        return url


@admin.register(Webhook)
class WebhookAdmin(ConfirmingAdmin):
    form = WebhookForm
    change_form_template = "admin/alerts/webhook_form.html"
    list_display = ("name", "host", "is_on", "follows", "failure", "waits_until")
    list_filter = ("is_on",)
    search_fields = ("name",)
    actions = None

    def get_fields(self, request: HttpRequest, obj: Webhook | None = None) -> tuple[str, ...]:
        """An address may hold a token, so those who only view see neither it nor the secret."""
        if obj and not self.has_change_permission(request):
            return ("name", "host", "is_on", "follows")
        return ("name", "url", "is_on", *(["secret"] if obj else []), "topic", "asset_class", "product")

    def get_readonly_fields(self, request: HttpRequest, obj: Webhook | None = None) -> tuple[str, ...]:
        return ("host", "follows", "secret")

    def host(self, webhook: Webhook) -> str:
        return urlsplit(webhook.url).netloc

    @admin.display(description="Receiver is busy until")
    def waits_until(self, webhook: Webhook) -> datetime | None:
        return webhook.paused_until if webhook.is_paused else None

    def follows(self, webhook: Webhook) -> str:
        return f"{webhook.choice.scope_words(revisions.newest().state)}: {', '.join(webhook.topics)}"

    def save_model(self, request: HttpRequest, obj: Webhook, form: Any, change: bool) -> None:
        obj.choose(choice_in(form.cleaned_data, form.state))
        with publishing_lock():
            if not change:
                obj.start_from(Viewpoint.present())
            elif obj.is_on and "is_on" in form.changed_data:
                webhooks.resume(obj)
            # The courier may have moved its place in the log since it was read.
            edited = ("name", "url", "is_on", "products", "asset_classes", "topics", "gave_up_at", "failure")
            obj.save(update_fields=[*edited, "outlook_revision"] if change else None)

    def response_add(self, request: HttpRequest, obj: Webhook, post_url_continue: Any = None) -> HttpResponse:
        self.message_user(request, "Registered. Give the secret to the consumer, and then send a test.")
        return redirect("admin:alerts_webhook_change", obj.pk)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        if webhook := context.get("original"):
            deliveries = webhook.deliveries.defer("body").order_by("-pk")
            context["deliveries"] = Paginator(deliveries, PER_PAGE).get_page(request.GET.get("page"))
        return super().render_change_form(request, context, *args, **kwargs)

    @page("<int:pk>/act/", "act", require_POST)
    def act_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        require(self.has_change_permission(request))
        webhook, by = get_object_or_404(Webhook, pk=pk), request.user.get_username()
        said = "It is on its way. Reload this page to see the answer."
        if "replace_secret" in request.POST:
            webhooks.replace_secret(webhook)
            self.log_change(request, webhook, "Replaced the secret.")
            said = (
                "The secret is replaced. Within a day, the consumer must take the new one and stop accepting the old."
            )
        elif again := request.POST.get("again"):
            if not again.isdecimal():
                raise Http404("There is no such delivery.")
            webhooks.send_again(get_object_or_404(webhook.deliveries, pk=again), by=by)
        else:
            webhooks.send_test(webhook, by=by)
        self.message_user(request, said)
        return redirect("admin:alerts_webhook_change", pk)
