"""Markup in any staff-entered field shows as text on every page, feed and document."""

import io

import docx
import feedparser
from django.db import models

from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.models import recorded_models
from advisories.publishing.publish import publish
from eligibility.models import Product, Rule
from tests.pages import PUBLIC_ADDRESSES
from tests.support import act, live, page_at, pdf_text

MARKUP = "<i x>&\"'"
PRODUCTS_SHOWN = ("CL", "NG", "HG", "GC", "CJ", "ES")


def marked_up(row):
    free = (
        field
        for field in row.value_fields().values()
        if isinstance(field, (models.CharField, models.TextField)) and field.editable and not field.choices
        if not field._validators and field.name != "principle_notes"
    )
    return {field.name: (MARKUP + getattr(row, field.name))[: field.max_length] for field in free}


def test_markup_stays_text(staff, client):
    state = revisions.newest().state
    rows = [row for model in recorded_models().values() for row in state.all(model)]
    rows = [row for row in rows if not isinstance(row, Product) or row.symbol in PRODUCTS_SHOWN]
    marking = publish([Change.editing(row, **marked_up(row)) for row in rows], by=None, reason=MARKUP)
    changes = [Change.editing(live(Rule, "HG0-2026"), max_ticks=1, note=MARKUP)]
    details = {"notice": "RA1512-5", "submission": "15-308", "effective": "2027-01-04"}
    draft = amendments.start(by=staff.user, title=MARKUP, reason=MARKUP, changes=changes, **details)
    pages = [page_at(staff, draft.admin_url)]
    assert act(staff, draft, "publish") == "Published."

    admin_pages = ("/admin/", "/admin/eligibility/rule/", "/admin/eligibility/rule/HG0-2026/history/")
    public_pages = (*PUBLIC_ADDRESSES, f"/publications/{marking.number}/", "/search/?q=<i")
    pages += [page_at(staff, url) for url in admin_pages] + [page_at(client, url) for url in public_pages]
    pages = [page.text for page in pages if "html" in page["Content-Type"]]
    assert not any("<i x>" in page for page in pages)
    assert sum("&lt;i x&gt;" in page for page in pages) > 20

    entries = feedparser.parse(client.get("/feed.atom").content).entries
    assert {entry.title_detail.type for entry in entries if "<i x>" in entry.title} == {"text/plain"}
    assert "&lt;i x&gt;" in entries[0].summary
    pack = f"/admin/publishing/amendment/{draft.pk}/pack."
    assert "<i x>&" in pdf_text(staff.get(f"{pack}pdf").content)
    assert MARKUP in [
        paragraph.text for paragraph in docx.Document(io.BytesIO(staff.get(f"{pack}docx").content)).paragraphs
    ]
