"""What tests share, apart from fixtures."""

import base64
import csv
import hmac
import os
import re
import shutil
import subprocess
import time
from datetime import date
from html import unescape
from html.parser import HTMLParser
from pathlib import Path

import pytest
from django.contrib.messages import get_messages

from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.drafts.review import Review
from advisories.publishing.models import Amendment
from advisories.publishing.publish import publish
from eligibility.engine.checking.fields import read_fields
from eligibility.engine.checking.orders import ORDER_READERS, order_of

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
day = date.fromisoformat


def missing(what):
    """A developer's machine may lack something. CI may not."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not available")


def shared(name):
    return SHARED / name if (SHARED / name).exists() else missing(f"../shared/{name}")


def shared_rows(name):
    with shared(f"data/{name}").open(newline="") as file:
        return list(csv.DictReader(file))


def program(*names):
    return next(filter(None, map(shutil.which, names)), None) or missing(names[0])


def live(model, key):
    return revisions.newest().state.get(model, key)


def edit(model, key, **values):
    return publish([Change.editing(live(model, key), **values)], by=None, reason="A test's edit")


def add(model, key, **values):
    return publish([Change.adding(model.from_values(key, values))], by=None, reason="A test's row")


class FormValues(HTMLParser):
    """What a browser would send for a page's forms, untouched."""

    def __init__(self, response):
        super().__init__()
        self.values, self._open = {}, None
        self.feed(response.text.partition('id="content"')[2])

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        kind, name = attrs.get("type"), attrs.get("name")
        if tag == "input" and kind == "checkbox":
            if "checked" in attrs:
                self.values.setdefault(name, []).append(attrs.get("value", "on"))
        elif tag == "input" and kind == "hidden" and name in self.values:
            earlier = self.values[name]
            self.values[name] = [*(earlier if isinstance(earlier, list) else [earlier]), attrs.get("value", "")]
        elif tag == "input" and name and kind not in ("submit", "file"):
            self.values[name] = attrs.get("value", "")
        elif tag in ("select", "textarea"):
            self._open = (tag, name)
        elif tag == "option" and self._open and ("selected" in attrs or self._open[1] not in self.values):
            self.values[self._open[1]] = attrs.get("value", "")

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.values[self._open[1]] = data.removeprefix("\n")

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None


def page_at(client, url):
    """The page itself. An error page lacks most things, so it would pass any test that something is absent."""
    response = client.get(url)
    assert response.status_code == 200, url
    return response


def words_of(page):
    """What a reader sees of a response, or of a form's field."""
    return " ".join(unescape(re.sub("<[^>]+>", " ", getattr(page, "text", None) or str(page))).split())


def form_at(client, url):
    return FormValues(page_at(client, url)).values


def ticks_on(response):
    return re.findall(r'name="accept" value="(\w+)"', response.text)


def confirmation(response):
    """What the main button sends with every box ticked, if this is the page that asks before saving."""
    button = re.search(r'name="(publish_as_shown)" value="(\w+)"', response.text)
    return button and FormValues(response).values | {button[1]: button[2], "accept": ticks_on(response)}


def send(client, url, values):
    """Post a form, and confirm if it asks before publishing."""
    response = client.post(url, values)
    confirmed = confirmation(response)
    return client.post(url, confirmed) if confirmed else response


def fill_in(client, url, /, **values):
    """Save a form, and stop at the page that follows."""
    return client.post(url, form_at(client, url) | values)


def submit(client, url, /, **values):
    return send(client, url, form_at(client, url) | values)


def errors_of(response):
    assert response.status_code == 200, "The form was accepted"
    form = response.context["adminform"].form if "adminform" in response.context else response.context["form"]
    return {field: " ".join(messages) for field, messages in form.errors.items()}


def pdf_text(content):
    text = subprocess.run([program("pdftotext"), "-", "-"], input=content, capture_output=True, check=True).stdout
    return " ".join(text.decode().split())


def office_convert(path, extension):
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command = [
        program("soffice"),
        profile,
        "--headless",
        "--convert-to",
        extension,
        "--outdir",
        path.parent / "out",
        path,
    ]
    subprocess.run(command, capture_output=True, check=True)
    return path.parent / "out" / f"{path.stem}.{extension}"


def act(client, amendment, verb, **values):
    """Press a button on an amendment's page, and return what the portal says to it. None if it is forbidden."""
    amendment.refresh_from_db()
    if verb == "publish" and "accept" not in values and amendment.is_open:
        values["accept"] = [each.digest for each in Review(amendment, revisions.newest().state).surprises]
    values = {"verb": verb, "seen": amendment.fingerprint, **values}
    response = client.post(f"/admin/publishing/amendment/{amendment.pk}/act/", values)
    amendment.refresh_from_db()
    if response.status_code == 403:
        return None
    assert response.url == amendment.admin_url
    return [str(message) for message in get_messages(response.wsgi_request)][-1]


def newest_draft():
    return Amendment.objects.latest("pk")


def app_code(key, steps_ahead=0):
    """What an authenticator app shows: RFC 6238, worked out here without the library under test."""
    counter = (int(time.time()) // 30 + steps_ahead).to_bytes(8, "big")
    digest = hmac.digest(base64.b32decode(key.replace(" ", "")), counter, "sha1")
    number = int.from_bytes(digest[digest[-1] & 15 :][:4], "big") & 0x7FFFFFFF
    return f"{number % 10**6:06}"


def answer_of(snapshot, symbol, date=None, **fields):
    values = read_fields({"symbol": symbol, "date": date, **fields}, ORDER_READERS, ("symbol",))
    return snapshot.checker.check(order_of(values, snapshot.book, None))
