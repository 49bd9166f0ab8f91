"""The public pages speak the market's words, and not the record's own."""

import html
import re
from datetime import UTC, datetime

import pytest

from advisories.publishing.models import Publication
from eligibility.display.publications import in_public_words
from eligibility.record import snapshot
from tests.pages import PUBLIC_PAGES
from tests.support import page_at, pdf_text

pytestmark = pytest.mark.django_db

PRIVATE = re.compile(
    r"\b(?:[Ss]pans?|[Ss]ightings?|leans?|Product-Pages|TAS-Table-2026|Globex-20[0-9-]+|[A-Z]\w+-(?:FAQ|Blocks))\b"
    r"|ot on record: all pairs|(?<![0-9.])1 index points|[0-9]\.[0-9] dollars|First 21 months"
)


def private_words(text):
    return {text[max(found.start() - 30, 0) : found.end() + 30] for found in PRIVATE.finditer(text)}


def read_aloud(page):
    """The text, with the labels that a screen reader or a tooltip gives."""
    labels = re.findall(r'(?:aria-label|title)="([^"]*)"', page)
    return " ".join(html.unescape(" ".join([re.sub(r"<[^>]*>", " ", page), *labels])).split())


@pytest.mark.parametrize("url", PUBLIC_PAGES)
def test_no_public_page_uses_our_private_words(client, url):
    assert private_words(read_aloud(page_at(client, url).text)) == set()


def test_bundled_publications_are_reworded_for_the_public_and_kept_as_published(client, api):
    shown = [in_public_words(each) for each in Publication.objects.defer("changes")]
    assert private_words(" ".join(f"{each.title} {each.reason}" for each in shown)) == set()
    number = Publication.objects.get(document="31-ends-of-index-sightings").number
    assert "sighting" not in page_at(client, f"/publications/{number}/").text
    assert "sighting" in api("publications", since=number - 1)["results"][0]["title"]


def test_a_search_for_a_futures_own_symbol_offers_its_tas_symbol(client):
    assert 'Did you mean <a href="/check/?symbol=CLTG27">' in page_at(client, "/search/?q=clg27").text
    assert "Did you mean" not in page_at(client, "/search/?q=CLTG27").text


def test_the_check_gives_its_rule_in_real_months(client):
    text = read_aloud(page_at(client, "/check/?symbol=GCTG27&date=2026-12-22").text)
    assert "Months Feb27, Apr27, Jun27, Aug27, Oct27 First 5 active months" in text
    assert "Spreads 10 pairs Feb27/Apr27," in text


def test_the_pdf_names_its_sources_and_amounts_as_a_trader_would(client):
    text = " ".join(pdf_text(page_at(client, "/table.pdf?code=GCT,EST").content).split())
    assert private_words(text) == set()
    assert all(words in text for words in ("±10 ticks", "$0.10", "Any basis", "Nearest 21 quarters"))


def test_every_api_route_has_a_summary(client):
    paths = client.get("/api/v1/schema/").json()["paths"]
    assert [path for path, methods in paths.items() if not all(each.get("summary") for each in methods.values())] == []


def test_a_search_for_tas_leads_with_the_trade_type_and_still_finds_the_code(client):
    first, second = page_at(client, "/search/?q=TAS").context["results"][:2]
    assert (first[1], second[0].title.startswith("Dutch TTF")) == ("/about/#tas", True)


def test_the_real_price_limits_come_before_the_made_up_example(client):
    page = page_at(client, "/limits/").text
    assert page.index('id="groups"') < page.index("A worked example")


def test_a_verification_ages_by_the_calendar_and_not_by_the_trade_date(client, monkeypatch):
    """July 27 to December 26 is 152 days. Both days of that weekend belong to trade date December 28."""
    for day, age in (26, 152), (27, 153):
        monkeypatch.setattr(snapshot, "now", lambda day=day: datetime(2026, 12, day, 18, tzinfo=UTC))
        assert f"since 2026-07-27, {age} days ago" in page_at(client, "/").text
