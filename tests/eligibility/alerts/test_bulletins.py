from importlib import import_module

import feedparser
import pytest
from django.apps import apps
from django.db import connection

from advisories.publishing.drafts import amendments
from advisories.publishing.models import Publication
from eligibility.alerts.bulletins import store
from eligibility.alerts.bulletins.entries import Entry, headline
from eligibility.alerts.bulletins.store import entries_of
from eligibility.alerts.models import Bulletin
from eligibility.models import CalendarDay, Caveat, Coverage, ExpiryOverride, LimitTerms, Product, Rule, SpecialHours
from eligibility.views import feed as feed_view
from tests.support import act, add, day, edit, newest_draft, page_at, submit

pytestmark = pytest.mark.django_db


def about(publication, code):
    found = (each for each in entries_of(publication) if code in (subject.code for subject in each.subjects))
    return {each.kind: each for each in found}


def newest_in_feed(client, query):
    feed = feedparser.parse(page_at(client, f"/feed.atom?{query}").content)
    assert not feed.bozo
    return int(feed.entries[0].link.split("/")[-2]), feed.entries[0].summary


def test_ra1510_4_is_told_as_copper_blocks_from_its_trade_date():
    publication = Publication.objects.get(document="2015-06-08-RA1510-4")
    (entry,) = entries_of(publication)
    assert (entry.subjects, entry.effective) == ((("HGT", "HG", "Metals"),), day("2015-07-06"))
    assert "Block minimum: 25 lots" in entry.words


def test_an_amendment_and_its_postponement_give_the_code_the_words_and_the_date(staff, client):
    values = {"effective_from": "2027-02-01", "max_ticks": 5, "destination": "new", "reason": "Narrower"}
    submit(staff, "/admin/eligibility/rule/NGT-2026/change-from/", **values)
    act(staff, draft := newest_draft(), "publish")
    number, summary = newest_in_feed(client, "product=NG")
    assert number == draft.publication_id > newest_in_feed(client, "product=CL")[0]
    for shown in summary, page_at(client, f"/publications/{number}/").text:
        assert all(words in shown for words in ("From trade date 2027-02-01", "NGT (", "Range: ±5 "))

    later = amendments.postpone(draft.publication, by=staff.user, to=day("2027-03-01"), reason="Not ready")
    (entry,) = entries_of(amendments.approve(later, by=staff.user, seen=later.fingerprint))
    assert (entry.kind, entry.effective) == ("postponed", day("2027-03-01"))
    assert "from 2027-02-01 to 2027-03-01" in entry.words
    assert "Range: ±5 " in entry.words


def test_a_holiday_reaches_the_feed_of_each_product_whose_days_it_moves(client):
    # Crude Oil ends three business days before the 25th, or before the business day that precedes it.
    publication = add(CalendarDay, "snow", calendar="US", day="2027-01-21")
    crude = about(publication, "CLT")
    assert crude["trade_date"].words == "2027-01-21 is no longer a trade date."
    assert "CLG27 moves from 2027-01-20 to 2027-01-19" in crude["last_day"].words
    assert set(about(publication, "GCT")) == {"trade_date"}
    number, summary = newest_in_feed(client, "product=CL")
    assert (number, "CLG27" in summary, "GCT" in summary) == (publication.number, True, False)


def test_a_moved_expiry_reaches_the_product_that_counts_from_it(client):
    publication = add(ExpiryOverride, "x", product="CL", contract_month="2027-02", last_trading_day="2027-01-15")
    assert about(publication, "CLT")["last_day"].effective == day("2027-01-15")
    assert newest_in_feed(client, "product=MCL")[0] == publication.number > newest_in_feed(client, "product=NG")[0]


def test_the_end_of_coverage_is_told_as_unknown_and_not_as_a_removal(client):
    publication = edit(Coverage, "COMEX-2026", effective_to="2027-01-29")
    (entry,) = about(publication, "GCT").values()
    assert (entry.kind, entry.effective, "become unknown" in entry.words) == ("coverage", day("2027-02-01"), True)
    assert (
        newest_in_feed(client, "asset_class=metals")[0] == publication.number > newest_in_feed(client, "product=CL")[0]
    )


def test_every_other_part_of_an_answer_is_compared():
    hours = add(SpecialHours, "eve", codes="CLT", day="2026-12-31", closes="12:00", zone="America/Chicago")
    assert about(hours, "CLT")["changed"].when == "On 2026-12-31"
    caveat = add(Caveat, "doubt", codes="CLT", text="Ask the desk.", effective_from="2027-01-04")
    assert about(caveat, "CLT")["caveat"].sentence == "CLT: New caveat: Ask the desk."
    assert "was: Reported" in about(edit(Rule, "CLT-2026", certainty="disputed"), "CLT")["sources"].words
    assert "Unit: pounds" in about(edit(Product, "CL", unit="pounds"), "CLT")["particulars"].words
    terms = LimitTerms.objects.filter(group__primary="CL").last()
    assert "Levels: 1, 2, 3, 4" in about(edit(LimitTerms, terms.key, levels="1 2 3 4"), "CL")["price_limits"].words
    assert entries_of(edit(Product, "CL", other_names="Texas tea")) == []


def test_a_fault_in_comparing_tells_every_product_to_look(monkeypatch):
    monkeypatch.setattr(store, "compare", lambda *args: 1 / 0)
    assert "could not be worked out" in about(edit(Rule, "CLT-2026", max_ticks=9), "GCT")["unknown"].words


def test_the_feed_works_out_only_the_bulletins_that_it_shows(client, monkeypatch):
    monkeypatch.setattr(feed_view, "MOST_PUBLICATIONS", 2)
    numbers = [edit(Rule, "CLT-2026", max_ticks=ticks).number for ticks in (9, 8, 7, 6)]
    known = Bulletin.objects.count()
    assert newest_in_feed(client, "")[0] == newest_in_feed(client, "product=CL")[0] == numbers[-1]
    assert Bulletin.objects.count() == known + 2


def test_a_bulletin_that_release_1_1_stored_still_gives_a_title():
    stored = [[["CLT", "CL", "Energy"]], "caveat", "New caveat: Ask the desk.", "2027-01-04", None]
    assert headline(None, [Entry.from_json(stored)]) == "CLT: New caveat: Ask the desk. From trade date 2027-01-04"


@pytest.mark.parametrize(
    ("document", "code", "words"),
    [
        ("26-energy-since-2016", "CLT", "is on record as eligible for TAS."),
        ("24-lists-of-2013", "CLT", "is on record as eligible for TAS."),
        ("2010-10-12-RA1005-4", "CLT", "is on record as eligible for TAS."),
        ("2015-05-08-15-148R", "ZCT", "becomes eligible for TAS."),
    ],
)
def test_a_code_becomes_eligible_only_on_a_day_when_it_is_known_to_start(document, code, words):
    entry = about(Publication.objects.get(document=document), code)["added"]
    assert words in entry.words
    assert entry.gist.lower() in words.lower()


def test_an_upgrade_forgets_the_bulletins_that_were_stored_in_earlier_words():
    publication = Publication.objects.get(document="26-energy-since-2016")
    stored = [[[["CLT", "CL", "Energy"]], "added", "CLT becomes eligible for TAS.", "2021-01-22", "2021-01-22"]]
    Bulletin.objects.update_or_create(digest=publication.digest, defaults={"entries": stored, "products": ["CL"]})
    migration = import_module("eligibility.alerts.migrations.0004_reword_bulletins")
    migration.forget_bulletins(apps, connection.schema_editor())
    assert "is on record as eligible" in about(publication, "CLT")["added"].words
