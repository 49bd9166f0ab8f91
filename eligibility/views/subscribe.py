"""Subscribing by mail, calendar or feed.

The forms carry no CSRF token. None acts on a cookie: a subscription changes only through the key in its own links.
"""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from eligibility.alerts import staff_mail, subscribing
from eligibility.alerts.choices import Choice
from eligibility.alerts.forms import values_of
from eligibility.alerts.short_choices import shortened
from eligibility.record.lanes import Lane, needs
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import View
from eligibility.web.rate_limits import rate_limited

from .subscribe_forms import ChoiceForm, SubscribeForm

NO_SUBSCRIPTION = "This link is incomplete or too old, or its subscription has ended. You can subscribe again."
_PRESS_A_BUTTON = "Nothing has been sent yet. Press “Subscribe” to hear by mail, or “Make the links” for a calendar."
CARRIED = ("everything", "product", "asset_class", "venue", "topic", "name")
# Google Calendar takes 255 characters, and the webcal link is two longer than the http address.
_LONGEST_CALENDAR_ADDRESS = 253


def personal(view: Callable[[HttpRequest, Viewpoint], HttpResponseBase]) -> View:
    """A page whose reply is for one reader."""

    @csrf_exempt
    @never_cache
    @require_http_methods(["GET", "HEAD", "POST"])
    def wrapper(request: HttpRequest) -> HttpResponseBase:
        present = Viewpoint.present()
        needs(Lane.WRITES if request.method == "POST" else Lane.PAGES)
        return view(request, present)

    return wrapper


def _show(request: HttpRequest, present: Viewpoint, name: str, status: int = 200, **context: Any) -> HttpResponse:
    context |= {"viewpoint": present, "mail_is_on": settings.MAIL_IS_ON}
    return render(request, f"subscribe/{name}.html", context, status=status)


@csrf_exempt
@rate_limited("subscriptions")
@personal
def subscribe(request: HttpRequest, present: Viewpoint) -> HttpResponse:
    if request.method != "POST":
        return _offer(request, present)
    # Enter does not tell which box it was pressed in. Without an email address it means the links, and with one we ask.
    if "links" in request.POST or ("enter" in request.POST and not request.POST.get("email")):
        chosen = {name: request.POST.getlist(name) for name in CARRIED}
        return redirect(f"{request.path}?{urlencode(chosen, doseq=True)}&links=#links")
    form = SubscribeForm(present.state, request.POST, is_for_mail=settings.MAIL_IS_ON)
    if "enter" in request.POST:
        form.add_error(None, _PRESS_A_BUTTON)
    if not (form.is_valid() and settings.MAIL_IS_ON):
        return _show(request, present, "form", form=form, status=400)
    subscribing.ask(form.cleaned_data["email"], form.choice, present)
    return _show(request, present, "asked")


def _offer(request: HttpRequest, present: Viewpoint) -> HttpResponse:
    asked = SubscribeForm(present.state, request.GET, is_for_mail=False)
    is_valid = asked.is_valid()
    initial = asked.cleaned_data | {"topic": asked.cleaned_data.get("topic") or Choice().topics}
    is_narrowed = bool(initial.get("product") or initial.get("asset_class"))
    initial["everything"] = not is_narrowed and (initial.get("everything") or "everything" not in request.GET)
    form = SubscribeForm(present.state, initial=initial, is_for_mail=True)
    if not is_valid:
        return _show(request, present, "form", form=form, asked=asked, status=400)
    if not (is_narrowed or initial["everything"]):
        return _show(request, present, "form", form=form)
    scope = asked.choice.scope_words(present.state)
    return _show(request, present, "form", form=form, scope=scope, **_links(request, asked))


def _links(request: HttpRequest, form: SubscribeForm) -> dict[str, Any]:
    def address(route: str, **query: str) -> str:
        given = urlencode({name: value for name, value in query.items() if value})
        return request.build_absolute_uri(reverse(route)) + (f"?{given}" if given else "")

    venue, name = ",".join(form.cleaned_data["venue"]), form.cleaned_data["name"]
    calendar = address("calendar", **form.filters, venue=venue, name=name)
    if len(calendar) > _LONGEST_CALENDAR_ADDRESS:
        choice = shortened(form.choice)
        names = (name[:length] for length in range(len(name), -1, -1))
        addresses = [address("calendar", choice=choice, venue=venue, name=each) for each in names]
        calendar = next((each for each in addresses if len(each) <= _LONGEST_CALENDAR_ADDRESS), addresses[-1])
    return {
        "calendar": calendar,
        "webcal": f"webcal:{calendar.partition(':')[2]}",
        "feed": address("feed", **form.filters),
    }


@personal
def confirm(request: HttpRequest, present: Viewpoint) -> HttpResponse:
    """Mail scanners open links, so it takes a press of a button."""
    if not (link := subscribing.read_link(request.GET.get("token", ""))):
        raise Http404(NO_SUBSCRIPTION)
    subscription, choice = link
    if request.method == "POST":
        subscribing.choose(subscription, choice)
    name = "chosen" if request.method == "POST" else "confirm"
    return _show(
        request, present, name, subscription=subscription, choice=choice, scope=choice.scope_words(present.state)
    )


@personal
def change(request: HttpRequest, present: Viewpoint) -> HttpResponse:
    if not (subscription := subscribing.with_key(request.GET.get("key", ""))):
        raise Http404(NO_SUBSCRIPTION)
    sent = request.POST if request.method == "POST" else None
    initial = {**values_of(subscription.choice, present.state), "everything": subscription.choice.is_everything}
    form = ChoiceForm(present.state, sent, initial=initial)
    if not form.is_valid():
        return _show(request, present, "change", subscription=subscription, form=form, status=400 if sent else 200)
    subscribing.choose(subscription, form.choice)
    scope = form.choice.scope_words(present.state)
    return _show(request, present, "chosen", subscription=subscription, choice=form.choice, scope=scope)


@personal
def unsubscribe(request: HttpRequest, present: Viewpoint) -> HttpResponse:
    """Any POST ends it, as RFC 8058 asks."""
    key = request.GET.get("key", "")
    subscription = subscribing.with_key(key)
    if request.method == "POST":
        subscribing.end(key)
    is_ended = bool(subscription) and request.method == "POST"
    return _show(request, present, "unsubscribe", subscription=subscription, is_ended=is_ended)


@personal
def staff(request: HttpRequest, present: Viewpoint) -> HttpResponse:
    if not (user := staff_mail.user_with(request.GET.get("token", ""))):
        raise Http404("This link is incomplete.")
    if request.method == "POST":
        staff_mail.switch(user, on="on" in request.POST)
    return _show(request, present, "staff", is_on=staff_mail.is_wanted_by(user))
