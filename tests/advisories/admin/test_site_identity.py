import base64
import io

import feedparser
import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django_otp.plugins.otp_totp.models import TOTPDevice
from PIL import Image
from pypdf import PdfReader

from advisories.models import Blob, SiteIdentity
from advisories.publishing.models import Publication
from tasportal.operations.verification import findings
from tests.support import act, add, errors_of, form_at, live, newest_draft, page_at, pdf_text, send, submit, words_of

URL = "/admin/advisories/siteidentity/site/change/"
IDENTITY = {
    "name": "Rules & <Trades>",
    "contact": "Market Regulation",
    "contact_email": "desk@exchange.example",
    "footer": "© The <b>Exchange</b>",
}
CLOSING = "© The <b>Exchange</b> Contact: Market Regulation"


def picture(kind="PNG", size=(120, 40)):
    Image.new("RGB", size, "white").save(output := io.BytesIO(), kind)
    return output.getvalue()


def test_the_menu_opens_the_one_form_for_each_role(viewer, editor):
    for client in viewer, editor:
        page = client.get("/admin/advisories/siteidentity/", follow=True)
        assert (page.redirect_chain, "TAS Portal" in words_of(page)) == ([(URL, 302)], True)
    assert "Nothing has changed" in errors_of(submit(editor, URL, reason="No edit"))["__all__"]


def test_pages_files_feed_and_api_use_the_identity(publisher, client, api):
    assert "· TAS Portal</title>" in page_at(client, "/about/").text
    submit(publisher, URL, **IDENTITY, reason="Our own name")
    for url in "/about/", "/about/?revision=1", "/api/v1/docs/", "/nowhere/", "/admin/login/":
        page = client.get(url)
        assert "Rules &amp; &lt;Trades&gt;</title>" in page.text, url
        assert "TAS Portal" not in page.text, url
    assert CLOSING in words_of(page_at(client, "/about/"))
    for url in "/table.pdf?code=CLT", "/limits.pdf":
        content = page_at(client, url).content
        assert (PdfReader(io.BytesIO(content)).metadata.author, CLOSING in pdf_text(content)) == (
            IDENTITY["name"],
            True,
        )
    book = openpyxl.load_workbook(io.BytesIO(page_at(client, "/table.xlsx?code=CLT").content))
    assert (book.properties.creator, list(book["Table"].values)[-2][0]) == (IDENTITY["name"], IDENTITY["footer"])
    assert "PRODID:-//Rules & <Trades>//" in page_at(client, "/calendar.ics?code=CLT").text
    assert feedparser.parse(page_at(client, "/feed.atom").content).feed.author_detail.name == IDENTITY["name"]
    info = api("schema")["info"]
    assert info["title"] == "Rules & <Trades> API"
    assert info["contact"] == {"name": "Market Regulation", "email": "desk@exchange.example"}
    assert "issuer=Rules%20%26%20%3CTrades%3E" in TOTPDevice(user=publisher.user).config_url


def test_a_check_and_the_table_still_take_one_query(client, django_assert_num_queries):
    add(SiteIdentity, "site", **IDENTITY)
    page_at(client, "/about/")
    for url in "/api/v1/check/?symbol=CLTG27", "/api/v1/table/?code=CLT", "/check/?symbol=CLTG27", "/about/":
        with django_assert_num_queries(1):
            page_at(client, url)


@pytest.mark.postgresql
@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_logo_is_public_once_it_is_approved(editor, publisher, client, settings, kind):
    settings.REQUIRE_APPROVAL = True
    content = picture(kind)
    address = f"/logo/{Blob.digest_of(content)}/"
    submit(editor, URL, logo=SimpleUploadedFile("logo.gif", content), reason="Our logo")
    draft = newest_draft()
    assert base64.b64encode(content).decode() in page_at(publisher, f"{URL}?amendment={draft.pk}").text
    assert client.get(address).status_code == 404
    act(editor, draft, "submit")
    act(publisher, draft, "publish")
    assert page_at(client, "/about/").text.count(address) == page_at(publisher, "/admin/").text.count(address) == 2
    logo = page_at(client, address)
    assert (logo.content, logo["Content-Type"]) == (content, f"image/{kind.lower()}")
    assert "immutable" in logo["Cache-Control"]


def test_a_logo_stays_until_it_is_removed(publisher, client):
    submit(publisher, URL, logo=SimpleUploadedFile("logo.png", picture()), reason="Our logo")
    submit(publisher, URL, name="Rulebook", reason="Our name")
    assert (live(SiteIdentity, "site").logo_filename, Publication.objects.first().kind) == ("logo.png", "change")
    submit(publisher, URL, remove_logo="on", reason="No logo")
    assert "/logo/" not in page_at(client, "/about/").text
    Blob.objects.all().delete()
    assert findings() == ["The attached file logo.png is missing."]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a PNG or JPEG"),
        (picture("GIF"), "not a PNG or JPEG"),
        (picture()[:60], "damaged"),
        (picture("JPEG")[:30], "damaged"),
        (picture(size=(2001, 1)), "2,000 pixels"),
        (picture() + bytes(500 * 1024), "500 KB"),
    ],
    ids=range(6),
)
def test_a_bad_logo_is_refused_with_its_cause(editor, content, cause):
    assert (
        cause in errors_of(submit(editor, URL, logo=SimpleUploadedFile("logo.png", content), reason="A logo"))["logo"]
    )


def test_a_name_is_one_line(editor):
    assert "one line" in errors_of(submit(editor, URL, name="Rules\nand trades", reason="A name"))["name"]


def test_a_form_opened_on_the_defaults_does_not_undo_a_later_save(publisher):
    opened = form_at(publisher, URL)
    add(SiteIdentity, "site", name="Rulebook")
    assert "Someone changed this" in errors_of(send(publisher, URL, opened | {"footer": "Ours", "reason": "A"}))["name"]
